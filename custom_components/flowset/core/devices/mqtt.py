"""The MQTT side of one device."""

import math
from collections.abc import Callable
from contextlib import suppress
from datetime import tzinfo
from functools import partial

from ..clock import Clock
from ..config.points import Point
from .inputs import Inputs
from .outlook import Outlook
from .payloads import Payload
from .ports import LinkError, MqttPort, Unsubscribe
from .values import NoValueError, from_data

_REQUEST_EVERY_S = 60.0


class Mqtt:
    """Listens for every point, and asks for those that stay silent until asked."""

    def __init__(
        self, port: MqttPort, inputs: Inputs, keys: set[str], clock: Clock, zone: tzinfo
    ) -> None:
        self.port = port
        self.lost_at: float | None = None
        """Since when the broker has been away."""
        self._inputs, self._keys, self._clock, self._zone = inputs, keys, clock, zone
        self._points = inputs.device.points
        self._unsubscribes: list[Unsubscribe] = []
        asks = any(self._points[key].request_topic for key in keys)
        self.request_at = -math.inf if asks else math.inf

    async def start(self, on_news: Callable[[], None], on_back: Callable[[], None]) -> None:
        """`on_news`: a needed reading came, went or switched. `on_back`: the broker is back."""

        def on_connection(connected: bool) -> None:
            self.lost_at = None if connected else self.lost_at or self._clock.monotonic()
            if connected:
                self.request_at = -math.inf if self.request_at < math.inf else math.inf
                on_back()

        self.lost_at = None if self.port.connected else self._clock.monotonic()
        self._unsubscribes.append(self.port.on_connection(on_connection))
        topics: dict[str, list[str]] = {}
        for key in self._inputs.readings:
            if topic := self._points[key].topic:
                topics.setdefault(topic, []).append(key)
        for topic, keys in topics.items():
            callback = partial(self._on_message, keys, on_news)
            self._unsubscribes.append(await self.port.subscribe(topic, callback))

    def stop(self) -> None:
        while self._unsubscribes:
            self._unsubscribes.pop()()

    def _on_message(
        self, keys: list[str], on_news: Callable[[], None], _: str, data: bytes, retained: bool
    ) -> None:
        payload, now, news = Payload(data), self._clock.monotonic(), False
        for key in keys:
            point, reading = self._points[key], self._inputs.readings[key]
            if (outlook := self._inputs.outlooks.get(key)) and payload.digest != outlook.source:
                news |= _take_series(outlook, point, payload)
            if outlook and payload.only_series(point):
                continue  # the present value comes in messages of its own, if at all
            if retained and payload.digest == reading.digest:
                continue  # the broker's memory of a message is not a new measurement
            before = reading.value(now)
            reading.digest, reading.retained, reading.raw = payload.digest, retained, None
            try:
                reading.raw = payload.pick(point)
                value = from_data(point, reading.raw, payload.unit(point))
            except NoValueError as error:
                reading.drop(str(error))
            else:
                stamp = payload.stamp(point, self._zone)
                age_s = (self._clock.now() - stamp).total_seconds() if stamp else 0.0
                reading.take(value, now, max(age_s, 0.0))
            after = reading.value(now)
            gate = self._inputs.is_gate(key)
            news |= key in self._keys and after != before and (gate or before is None)
        if news:
            on_news()

    async def request(self, everything: bool = False) -> None:
        """Ask for the points that have a `request_topic`."""
        if self.request_at < math.inf:
            self.request_at = self._clock.monotonic() + _REQUEST_EVERY_S
        requests = {
            (point.request_topic, point.request_payload or ""): None
            for key, point in self._points.items()
            if point.request_topic and (everything or key in self._keys)
        }
        with suppress(LinkError):  # asked again when the broker is back
            for topic, payload in requests:
                await self.port.publish(topic, payload)


def _take_series(outlook: Outlook, point: Point, payload: Payload) -> bool:
    """Tell whether the point's series has changed."""
    before, outlook.source = outlook.series(), payload.digest
    try:
        if published := payload.series(point):
            outlook.take(published, beside_value=not payload.only_series(point))
    except NoValueError as error:
        outlook.refused = str(error)
    return outlook.series() != before

"""A site's MQTT sensors, published from the sensors' side."""

import asyncio
import json
from collections.abc import Mapping
from importlib.util import find_spec

from flowset.core.config import Site
from flowset.core.config.mqtt import Mqtt
from flowset.core.errors import InputError

from ...daemon.adapters.broker import Broker

_REPEAT_S = 300.0
_CONNECT_S = 20.0


def has_broker() -> bool:
    """Whether the `demo` extra is installed."""
    return find_spec("amqtt") is not None


class Topics:
    """Each sensor reports when it has moved by a tenth, and every few minutes anyway."""

    def __init__(self, site: Site, config: Mqtt) -> None:
        self._points = {
            f"{name}.{key}": (point.topic, point.path)
            for name, device in site.devices.items()
            for key, point in device.points.items()
            if point.topic
        }
        self._broker = Broker(config, cycle_s=1.0, announce=False)
        self._sent: dict[str, tuple[float | bool, float]] = {}

    async def start(self) -> None:
        connected = asyncio.Event()
        self._broker.on_connection(lambda up: connected.set() if up else self._sent.clear())
        self._broker.start()
        try:
            await asyncio.wait_for(connected.wait(), _CONNECT_S)
        except TimeoutError:
            raise InputError(f"no broker answers at {self._broker.config}") from None

    async def stop(self) -> None:
        await self._broker.stop()

    def show(self, readings: Mapping[str, float | bool | None], now_s: float) -> None:
        for reference, (topic, path) in self._points.items():
            if (value := readings.get(reference)) is None:
                continue
            value = value if isinstance(value, bool) else round(value, 1)
            last, sent_at = self._sent.get(reference, (None, now_s))
            if value != last or now_s - sent_at >= _REPEAT_S:
                payload = json.dumps({path: value} if path else value)
                if self._broker.send(topic, payload, retain=True):
                    self._sent[reference] = value, now_s

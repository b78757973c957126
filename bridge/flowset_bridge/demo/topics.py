"""A site's MQTT sensors, published from the sensors' side."""

import asyncio
import json
from collections.abc import Mapping
from importlib.util import find_spec

from flowset.core.config import Site
from flowset.core.config.mqtt import Mqtt
from flowset.core.errors import InputError

from ..daemon.adapters.broker import Broker
from ..simulator.forecasts import Series

_REPEAT_S = 300.0
_CONNECT_S = 20.0


def has_broker() -> bool:
    """Whether the `demo` extra is installed."""
    return find_spec("amqtt") is not None


class Topics:
    """Each sensor reports when it has moved by a tenth, and every few minutes anyway.

    A point with a series gets that, whenever it is new.
    """

    def __init__(self, site: Site, config: Mqtt) -> None:
        self._paths: dict[str, dict[str, str | None]] = {}
        for name, device in site.devices.items():
            for key, point in device.points.items():
                if point.topic:
                    self._paths.setdefault(point.topic, {})[f"{name}.{key}"] = point.path
        self._broker = Broker(config, cycle_s=1.0, announce=False)
        self._sent: dict[str, tuple[object, float]] = {}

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

    def show(
        self,
        readings: Mapping[str, float | bool | None],
        forecasts: Mapping[str, Series],
        now_s: float,
    ) -> None:
        for topic, paths in self._paths.items():
            news = {
                path: forecasts.get(reference) or _rounded(value)
                for reference, path in paths.items()
                if (value := readings.get(reference)) is not None
            }
            last, sent_at = self._sent.get(topic, (None, now_s))
            repeat = now_s - sent_at >= _REPEAT_S and not paths.keys() & forecasts.keys()
            if news and (news != last or repeat):
                parts = {path: _as_json(value) for path, value in news.items()}
                if self._broker.send(topic, json.dumps(parts.get(None, parts)), retain=True):
                    self._sent[topic] = news, now_s


def _rounded(value: float | bool) -> float | bool:
    return value if isinstance(value, bool) else round(value, 1)


def _as_json(value: Series | float | bool) -> object:
    if isinstance(value, tuple):
        return [{"start": start.isoformat(), "value": each} for start, each in value]
    return value

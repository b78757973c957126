"""The simulated plant, running by the clock behind a Modbus server and an MQTT broker."""

import asyncio
import socket
from collections.abc import Mapping
from contextlib import AsyncExitStack
from datetime import UTC, datetime
from typing import Any, Literal, Self

from flowset.core.config import parse_config
from flowset.core.config.kinds import Quantity

from ..simulator import Model, Plant
from ..simulator.result import Meter
from ..simulator.weather import Weather
from .clock import FastClock
from .registers import HOST, Registers
from .topics import Topics

_TICK_S = 5.0
_REAL_TICK_S = (0.005, 0.1)
_SENSORS_UNIT = 99


def free_port() -> int:
    with socket.socket() as probe:
        probe.bind((HOST, 0))
        return int(probe.getsockname()[1])


class ServedPlant:
    """Serves while it is entered. `mapping` is the site as a controller must be given it."""

    def __init__(
        self,
        mapping: Mapping[str, Any],
        model: Model | None = None,
        weather: Weather | None = None,
        start: datetime | None = None,
        *,
        speed: float = 1.0,
        modbus_port: int | None = None,
        broker: int | Literal["embedded"] | None = None,
    ) -> None:
        """`broker` is the port of one on loopback; with None, MQTT points become registers.

        A register holds no series, so there are then no forecasts.
        """
        self.modbus_port = modbus_port or free_port()
        self._embedded = broker == "embedded"
        self.broker_port = free_port() if broker == "embedded" else broker
        self.mapping = _rewired(mapping, self.modbus_port, self.broker_port)
        self.site = parse_config(self.mapping)
        self.plant = Plant(self.site, model, weather, start or datetime.now(UTC))
        self.meter = Meter(self.plant)
        self.clock = FastClock(self.plant.now, speed)
        self.outputs: Mapping[str, float | bool] = {}

    async def __aenter__(self) -> Self:
        async with AsyncExitStack() as stack:
            self._registers = Registers(self.site, self.modbus_port)
            await self._registers.start()
            stack.push_async_callback(self._registers.stop)
            if self._embedded and self.broker_port:
                from .embedded import embedded_broker

                await stack.enter_async_context(embedded_broker(self.broker_port))
            self._topics = Topics(self.site, self.site.mqtt) if self.site.mqtt else None
            if self._topics:
                stack.push_async_callback(self._topics.stop)
                await self._topics.start()
            await self._show()
            self._task = asyncio.create_task(self._run(), name="simulated plant")
            self._stack = stack.pop_all()
        return self

    async def __aexit__(self, *_: object) -> None:
        async with self._stack:
            self.check()
            self._task.cancel()
            await asyncio.wait([self._task])

    def check(self) -> None:
        """Raises whatever has stopped the plant."""
        if self._task.done():
            self._task.result()

    async def _run(self) -> None:
        least_s, most_s = _REAL_TICK_S
        while True:
            await asyncio.sleep(min(max(_TICK_S / self.clock.speed, least_s), most_s))
            seconds = self.clock.tick()
            self.outputs = await self._registers.outputs()
            self.plant.advance(self.outputs, seconds)
            self.meter.add(seconds)
            await self._show()

    async def _show(self) -> None:
        readings = self.plant.readings()
        await self._registers.show(readings)
        if self._topics:
            self._topics.show(readings, self.plant.forecasts(), self.plant.timestamp)


def _rewired(site: Mapping[str, Any], modbus_port: int, broker_port: int | None) -> dict[str, Any]:
    link = {"host": HOST, "port": modbus_port}
    devices = {}
    prices = {p for p, what in parse_config(site).series.items() if what is Quantity.PRICE}
    for place, (name, device) in enumerate(site["devices"].items()):
        if "modbus" in device:
            devices[name] = {**device, "modbus": link | {"unit": device["modbus"].get("unit", 1)}}
        elif broker_port:
            devices[name] = device
        else:
            points = {
                key: {"input": address, "type": "int16"}
                | {"scale": 0.001 if f"{name}.{key}" in prices else 0.1}
                for address, key in enumerate(device["points"])
            }
            devices[name] = {"modbus": link | {"unit": _SENSORS_UNIT + place}, "points": points}
    rewired = {**site, "devices": devices}
    if broker_port:
        rewired["mqtt"] = {**site.get("mqtt", {}), "host": HOST, "port": broker_port}
    else:
        rewired.pop("mqtt", None)
    return rewired

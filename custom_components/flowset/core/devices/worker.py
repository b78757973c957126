"""One device's task. Nothing that it waits for can hold up another device."""

import asyncio
import logging
import math
from collections.abc import Callable, Collection, Mapping

from ..alarms import Alarm
from ..clock import Clock
from ..config import Site
from .hand_back import HandBack, Parting
from .health import Health
from .inputs import Inputs
from .modbus import Modbus
from .mqtt import Mqtt
from .outputs import Outputs
from .ports import Ports
from .values import Value
from .writer import MODBUS, MQTT, Writer

_LOGGER = logging.getLogger(__name__)
_LONGEST_SLEEP_S = 60.0


class Worker:
    """Writes come first; a poll's blocks fill the time between them."""

    def __init__(
        self, name: str, site: Site, ports: Ports, clock: Clock, on_change: Callable[[], None]
    ) -> None:
        self.name, self._clock, self._on_change = name, clock, on_change
        device = site.devices[name]
        self.inputs = inputs = Inputs(name, site, ports, clock)
        self.outputs = outputs = Outputs(name, site, inputs)
        used = [key for key in device.points if f"{name}.{key}" in site.uses]
        self.sensors = [key for key in used if not site.uses[f"{name}.{key}"].writes]
        gates = [c.point for c in (*device.valid_if, *device.write_if)] if used else []
        needed = inputs.needed([*self.sensors, *outputs.reads(), *gates])

        self.modbus = self._mqtt = None
        cycle_s = site.cycle.total_seconds()
        if device.modbus and name in ports.modbus:
            self.modbus = Modbus(device.modbus, ports.modbus[name], inputs, needed, clock, cycle_s)
        if ports.mqtt and any(point.needs_broker for point in device.points.values()):
            self._mqtt = Mqtt(ports.mqtt, inputs, needed, clock, site.time_zone)
        self.writer = Writer(outputs, inputs, self.modbus, ports, clock, cycle_s)
        self._leaving = HandBack(self.writer, outputs, inputs, clock)
        self._late_at = -math.inf
        brokered = any(device.points[key].needs_broker for key in used)
        self._health = Health(
            name, inputs, self.writer, self.modbus, self._mqtt if brokered else None, self.sensors
        )

        self.idle = asyncio.Event()
        """Set while neither a poll nor a hand-back is under way."""
        self.poll_took_s = 0.0
        self._poll_began = 0.0
        self._wake = asyncio.Event()
        self._task: asyncio.Task[None] | None = None
        self._parting: Parting | None = None
        self._had_readings: set[str] = set()
        self._cut_off = False
        self._broken = False

    async def start(self) -> None:
        if self._mqtt:
            await self._mqtt.start(self._on_news, self._on_broker)
        self._task = asyncio.create_task(self._run(), name=f"flowset device {self.name}")

    async def stop(self) -> None:
        if self._mqtt:
            self._mqtt.stop()
        if task := self._task:
            self._task = None
            while not task.done():  # a library that is waiting for an answer may swallow one
                task.cancel()
                await asyncio.wait([task], timeout=0.1)
        self.idle.set()

    def command(self, values: Mapping[str, Value]) -> None:
        for key, value in values.items():
            self.outputs.all[key].wanted = value
        if self.writer.active_since is None:
            self.writer.active_since, self._parting = self._clock.monotonic(), None
            self._leaving.owed = {}
            if self.modbus and not self.modbus.polled and self._reads_first():
                self.poll()
        self._wake.set()

    def _reads_first(self) -> bool:
        outputs = self.outputs
        return bool(outputs.device.write_if) or any(
            any(outputs.prerequisites(output)) for output in outputs.real
        )

    def poll(self, everything: bool = False) -> bool:
        """Begin a poll; tell whether one has begun."""
        if not self.modbus or (self.modbus.polling and not everything):
            return False
        self.modbus.begin_poll(everything)
        if self.modbus.polling:
            self._poll_began = asyncio.get_running_loop().time()
            self.idle.clear()
            self._wake.set()
        return self.modbus.polling

    async def request_all(self) -> None:
        if self._mqtt:
            await self._mqtt.request(everything=True)

    def hand_back(self, parting: Parting) -> bool:
        """Begin handing back; tell whether there is anything to hand back."""
        if not parting.keys or (self.writer.active_since is None and not self._leaving.owed):
            return False
        self.writer.active_since, self._parting = None, parting
        self.idle.clear()
        self._wake.set()
        return True

    @property
    def handing_back(self) -> bool:
        return self._parting is not None

    def sample(self, now: float) -> None:
        for key in self.inputs.sample(now):
            if key in self.outputs.all:
                self.writer.reconnected(self.outputs.all[key].point.entity)
                self._wake.set()

    def readings(self, now: float) -> dict[str, Value | None]:
        self.sample(now)
        self._health.log_readings(now)
        return {f"{self.name}.{key}": self.inputs.value(key, now) for key in self.sensors}

    def alarms(self) -> list[Alarm]:
        self._health.check(self._clock.monotonic())
        return list(self._health.alarms)

    def unknown_outputs(self) -> list[str]:
        astray = self._health.astray
        return [f"{self.name}.{k}" for k in self.outputs.driven if k in astray] if astray else []

    def _on_broker(self) -> None:
        self.writer.reconnected(MQTT)
        self._on_news()

    def _on_news(self) -> None:
        self._review()
        self._wake.set()
        self._on_change()

    def _review(self) -> None:
        """Notice a gateway's return, and any change in the alarms."""
        now = self._clock.monotonic()
        cut_off = self.inputs.broken(self.inputs.device.valid_if, now) is not None
        if self._cut_off and not cut_off:
            self.writer.reconnected(None)
        self._cut_off = cut_off
        if self._health.check(now):
            self._on_change()

    async def _run(self) -> None:
        while self._task:
            self._wake.clear()
            try:
                again = await self._turn()
                self._broken = False
            except Exception:  # a fault in a port must not end the device's keep-alives for good
                if not self._broken:
                    _LOGGER.exception("Device %s failed unexpectedly", self.name)
                self._broken = True
                self.idle.set()
                await self._clock.sleep(1)
                continue
            if (wait := again - self._clock.monotonic()) > 0:
                await self._clock.wait(self._wake, min(wait, _LONGEST_SLEEP_S))
            else:
                await asyncio.sleep(0)

    async def _turn(self) -> float:
        """Do what is due; tell when more will be."""
        if self._parting:
            await self._hand_back(self._parting)
        if self.writer.active_since is not None:
            self.sample(self._clock.monotonic())
            self.writer.compare(polled=False)
        again = await self.writer.write_due()
        if self._mqtt:
            if self._mqtt.request_at <= self._clock.monotonic():
                await self._mqtt.request()
            again = min(again, self._mqtt.request_at)
        if self.modbus and self.modbus.polling and not self._parting:
            await self._read(self.modbus)
            again = -math.inf
        self._review()
        if self._leaving.owed and not self._parting:
            again = min(again, await self._hand_back_late())
        if not (self._parting or (self.modbus and self.modbus.polling)):
            self.idle.set()
        return again

    async def _read(self, modbus: Modbus) -> None:
        failures = modbus.outage.failures
        await modbus.read_next()
        if modbus.polling:
            return
        self.poll_took_s = asyncio.get_running_loop().time() - self._poll_began
        if failures and not modbus.outage.failures:
            self.writer.reconnected(MODBUS, stored=failures > 1)
        self.writer.compare(polled=True)
        now = self._clock.monotonic()
        had, points = self._had_readings, self.inputs.device.points
        self._had_readings = {
            key for key in self.sensors if points[key].table and not self.inputs.why(key, now)
        }
        if self._had_readings - had:
            self._on_change()

    async def _hand_back(self, parting: Parting) -> None:
        again = bool(self._leaving.owed)
        if self.modbus:
            self.modbus.seat.forgive()
        try:
            problems = await self._leaving.begin(parting)
        finally:
            self._parting = None
            self._release(parting.keys)
        if problems and not again:
            _LOGGER.warning("Device %s was not handed back: %s", self.name, "; ".join(problems))

    async def _hand_back_late(self) -> float:
        """Finish a hand-back once its device has returned; tell when to look again."""
        if self._cut_off or (self.modbus and self.modbus.outage.down):
            return math.inf
        if self._clock.monotonic() >= self._late_at:
            keys = [output.key for output in self._leaving.owed]
            try:
                problems = await self._leaving.pay()
            finally:
                self._release(keys)
            if not self._leaving.owed and problems:
                _LOGGER.warning("Device %s was not handed back: %s", self.name, "; ".join(problems))
            elif not self._leaving.owed and self.writer.active_since is None:
                _LOGGER.info("Device %s is handed back now", self.name)
        return self._late_at

    def _release(self, keys: Collection[str]) -> None:
        self.writer.release(keys)
        self._late_at = self._clock.monotonic() + self.writer.retry_s
        if self.modbus:
            self.modbus.polled = False

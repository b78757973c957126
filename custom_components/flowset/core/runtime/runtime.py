"""Runs a controller against real devices."""

import asyncio
import logging
from collections.abc import Callable, Mapping
from typing import Any

from ..alarms import Alarm, AlarmCode
from ..catalogue import Catalogue, Status
from ..clock import Clock
from ..config import Site
from ..control import Controller
from ..control.memory import damaged
from ..control.moment import Values
from ..control.parting import parting_outputs
from ..control.watch.causes import root_causes
from ..devices import Devices, Ports
from ..errors import SettingError
from .journal import log_alarms, log_end, log_reasons
from .saving import Saver, Store
from .settling import await_readings

_LOGGER = logging.getLogger(__name__)

_STALLED_CYCLES, _LEAST_STALL_S = 3, 15.0


class Runtime:
    """`values` holds the catalogue's values; listeners hear whenever any of them changes."""

    def __init__(
        self,
        site: Site,
        ports: Ports,
        store: Store,
        state: Mapping[str, Any] | None = None,
        *,
        clock: Clock | None = None,
        dry_run: bool = False,
        head_start_s: float = 0.0,
    ) -> None:
        """Raises `StateError` if `state` cannot be used. A dry run writes to no device.

        Saving a setting keeps the processor busy, so the writes that it causes get `head_start_s`.
        """
        self.site, self.clock, self.dry_run = site, clock or Clock(), dry_run
        self.controller = Controller(site, state)
        saved = state or {}
        self._control = saved.get("control", True)
        if not isinstance(self._control, bool):
            raise damaged("control")
        self._wake = asyncio.Event()
        self.devices = Devices(site, ports, self.clock, saved.get("devices"), self._wake.set)
        self._status = Status(self.controller, control=self._control and not dry_run)
        self.catalogue = Catalogue(self._status)
        self.values = self.catalogue.values()
        self.outputs: Mapping[str, float | bool] = {}

        self._saver = Saver(store, self.state, self.clock)
        self._listeners: list[Callable[[], None]] = []
        self._tasks: list[asyncio.Task[None]] = []
        self._handing_back = asyncio.Lock()
        self._decided = asyncio.Event()
        self._failed = self._stopped = self._succeeds = False
        self._unsaved_settings = 0
        self._logged: frozenset[Alarm] = frozenset()
        self._milestones = self._current_milestones()
        self._readings: Values | None = None
        self._commanded: Mapping[str, float | bool] = {}
        self._head_start_s = head_start_s
        self._step_at: float | None = None
        self._cycled_at = 0.0

    async def start(self) -> None:
        """Returns at once, whatever state the devices are in."""
        self._cycled_at = self.clock.monotonic()
        await self.devices.start()
        jobs = {"poll": self._poll(), "decide": self._decide(), "save": self._saver.run()}
        self._tasks = [
            asyncio.create_task(job, name=f"flowset {name}") for name, job in jobs.items()
        ]
        for task in self._tasks:
            task.add_done_callback(log_end)

    async def stop(self, *, hand_back: bool = True, successor: "Runtime | None" = None) -> None:
        """Without `hand_back` the outputs stay, for a runtime that takes over from `state()`.

        Given that `successor`, only the outputs that it does not drive are handed back.
        """
        if self._stopped:
            return
        self._stopped = True
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)
        try:
            if hand_back:
                await self._hand_back(successor.site if successor else None)
        finally:
            await self.devices.stop()
            if successor:
                self._saver.state = successor.state  # which may hold a newer setting by now
            await self._saver.save()

    def inherit(self, predecessor: "Runtime") -> None:
        """Before `start`: go on from what it showed, with no gap in the values or the log."""
        self._succeeds = predecessor._decided.is_set()
        self._status.alarms, self.values = predecessor.alarms, predecessor.values
        self._status.unknown, self._logged = predecessor._status.unknown, predecessor._logged
        self.values = self._values()

    async def taken_over(self) -> None:
        """After `inherit` and `start`: return once a stop would hand back the outputs in force."""
        if self._succeeds:
            await self._decided.wait()
            await asyncio.sleep(0)
            await self.devices.poll()  # a device's writes go before its reads

    async def set(self, key: str, value: Any) -> None:
        """Act on a setting at once, and show it only once it is saved. Raises `SettingError`."""
        await asyncio.shield(self.submit(key, value))

    def submit(self, key: str, value: Any) -> asyncio.Task[None]:
        """As `set`, without waiting: the task ends once the setting is saved and shown."""
        if self._stopped:
            raise SettingError(f"{key}: Flowset is stopping; try again when it is back")
        if key == "control" and self.dry_run:
            raise SettingError("control: this is a dry run; restart without --dry-run")
        self.catalogue.set(key, value, self.clock.now())
        if key == "control":
            self._control = self._status.control
        alone = not self._unsaved_settings
        self._unsaved_settings += 1
        if self._decided.is_set():
            self._step(hurried=True)
            if self._step_at is not None:
                self._wake.set()  # the loop is asleep on an older deadline
        # In a task: the devices write before the disk does, and no caller can leave it half done.
        return asyncio.create_task(self._keep(key, alone), name="flowset setting")

    async def _keep(self, key: str, alone: bool) -> None:
        try:
            await asyncio.sleep(self._head_start_s)
            if key == "control" and not self._control:
                await self._hand_back()
            # A BMS writes the same value again every few seconds, which would wear out an SD card.
            same = key in self.values and self.values[key] == self.catalogue.value(key)
            if not (alone and same):
                await self._saver.save()
        finally:
            self._unsaved_settings -= 1
            self._wake.set()
        self._publish()

    def add_listener(self, listener: Callable[[], None]) -> Callable[[], None]:
        """Returns the function that removes it again."""
        self._listeners.append(listener)
        return lambda: self._listeners.remove(listener)

    @property
    def alarms(self) -> tuple[Alarm, ...]:
        return self._status.alarms

    @property
    def stalled(self) -> bool:
        """Whether the loop has stopped deciding."""
        least_s = _LEAST_STALL_S * self.clock.speed  # devices answer in real time
        limit_s = max(_STALLED_CYCLES * self.site.cycle.total_seconds(), least_s)
        ended = self._stopped or any(task.done() for task in self._tasks)
        return ended or self._failed or self.clock.monotonic() - self._cycled_at > limit_s

    def state(self) -> dict[str, Any]:
        """The controller's state, whose version also covers the two keys added here."""
        return {
            **self.controller.state(),
            "control": self._control,
            "devices": self.devices.state(),
        }

    async def _poll(self) -> None:
        cycle_s = self.site.cycle.total_seconds()
        while True:
            began = self.clock.monotonic()
            await self.devices.poll()
            self._cycled_at = self.clock.monotonic()
            self._wake.set()
            await self.clock.sleep(max(began + cycle_s - self._cycled_at, cycle_s / 10))

    async def _decide(self) -> None:
        grace = not self._succeeds  # a predecessor has had it, and its values could lapse meanwhile
        await await_readings(self.controller, self.devices, self.clock, self._wake, grace=grace)
        self._decided.set()
        while True:
            self._wake.clear()
            self._step()
            if self._failed:
                await self._hand_back()
            await asyncio.sleep(0)
            self._publish()
            if self._step_at is None:
                await self._wake.wait()
            else:
                await self.clock.wait(self._wake, self._step_at - self.clock.monotonic())

    def _step(self, *, hurried: bool = False) -> None:
        """A hurried step keeps the last readings and passes on only changes; a full one follows."""
        self.controller.watching = not self._status.control
        self._step_at = None
        try:
            if not hurried or self._readings is None:
                self._readings = self.devices.readings()
            decision = self.controller.step(self.clock.now(), self._readings)
        except Exception:
            # A bug must not leave old outputs repeated for ever: the boiler gets control back.
            if not self._failed:
                _LOGGER.exception("Control failed, and is handed back until it works again")
            self._failed = True
            return
        if self._failed:
            _LOGGER.info("Control works again")
        self._failed = False
        self.outputs = decision.outputs
        if self._status.control and not self._handing_back.locked():
            known = self._commanded if hurried else {}
            self.devices.command({k: v for k, v in self.outputs.items() if v != known.get(k)})
            self._commanded = self.outputs
        if decision.step_within is not None:
            self._step_at = self.clock.monotonic() + decision.step_within.total_seconds()
        if not hurried and (milestones := self._current_milestones()) != self._milestones:
            self._milestones = milestones
            self._saver.save_soon()

    def _current_milestones(self) -> tuple[object, ...]:
        return (self.devices.revision, *self.controller.plant.milestones)

    async def _hand_back(self, successor: Site | None = None) -> None:
        tank = self.site.hot_water
        feeds = [p for p in (tank.valve, tank.pump) if p and self.outputs.get(p)] if tank else []
        if successor and any(point not in successor.uses for point in feeds):
            successor = None  # the boiler must be lowered before its charge is cut off
        async with self._handing_back:
            self._commanded = {}
            parting = parting_outputs(self.controller.plant, self.outputs)
            if successor is None:
                self.controller.plant.released()
            await self.devices.hand_back(parting, successor)

    @property
    def _inheriting(self) -> bool:
        """Until its own first decision, a successor shows its predecessor's."""
        return self._succeeds and not self._decided.is_set()

    def _values(self) -> dict[str, Any]:
        values = self.catalogue.values()
        if self._inheriting:
            return {key: self.values.get(key) if v is None else v for key, v in values.items()}
        return values

    def _find_alarms(self) -> None:
        moment = self.controller.moment
        found = [*self.devices.alarms(), *(moment.alarms if moment else ())]
        if self._saver.failing:
            found.append(Alarm(AlarmCode.STATE_NOT_SAVED))
        if self._failed:
            found.append(Alarm(AlarmCode.CONTROL_FAILED))
        self._status.alarms = root_causes(self.site, found)
        self._status.unknown = self.devices.unknown_outputs()
        self._logged = log_alarms(self._logged, self._status.alarms, found)

    def _publish(self) -> None:
        if self._unsaved_settings:
            return
        if self._failed or not self._inheriting:
            self._find_alarms()
        values = self._values()
        if values == self.values:
            return
        log_reasons(self.values, values)
        self.values = values
        for listener in list(self._listeners):
            try:
                listener()
            except Exception:
                _LOGGER.exception("A listener failed; control goes on")

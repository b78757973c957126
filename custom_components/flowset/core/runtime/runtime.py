"""Runs a controller against real devices."""

import asyncio
import logging
from collections.abc import Callable, Mapping
from datetime import timedelta
from typing import Any

from ..alarms import Alarm, AlarmCode
from ..catalogue import Catalogue, Status
from ..clock import Clock
from ..config import Site
from ..control import Controller
from ..control.memory import damaged
from ..control.parting import parting_outputs
from ..control.watch.causes import root_causes
from ..devices import Devices, Ports
from ..errors import SettingError
from .annunciator import AlarmEvent, Annunciator, Occurrence
from .commissioning import Commissioning, HandChange
from .journal import log_end, log_reasons
from .listeners import Listeners
from .saving import Saver, Store
from .settling import Latecomers, await_readings

_LOGGER = logging.getLogger(__name__)

_STALLED_CYCLES, _LEAST_STALL_S = 3, 15.0
# A device that is away or deaf is known as such within a few cycles and this.
_FINDING_S = 120.0
_USER = "a user"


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
    ) -> None:
        """Raises `StateError` if `state` cannot be used. A dry run writes to no device."""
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
        self._listeners: Listeners[[]] = Listeners()
        self._alarm_listeners: Listeners[[AlarmEvent]] = Listeners()
        self._hand_listeners: Listeners[[HandChange]] = Listeners()
        self._annunciator = Annunciator(self.clock, saved.get("alarms", ()))
        self._latecomers = Latecomers(site, self.clock)
        self._hand = Commissioning(self.controller, self.clock, self._hand_listeners.tell)
        self._tasks: list[asyncio.Task[None]] = []
        self._handing_back = asyncio.Lock()
        self._decided = asyncio.Event()
        self._failed = self._stopped = self._succeeds = False
        self._unsaved_settings = 0
        self._milestones = self._current_milestones()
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
        self._hand.release(None, "a reload" if successor else "a stop")
        try:
            if hand_back:
                await self._hand_back(successor.site if successor else None)
        finally:
            await self.devices.stop()
            if successor:
                self._saver.state = successor.state  # which may hold a newer setting by now
            await self._saver.save()

    def inherit(self, predecessor: "Runtime") -> None:
        """Before `start`: go on from what it showed, with no gap in the values or the log.

        The alarms' listeners come along.
        """
        self._succeeds = predecessor._decided.is_set()
        self._status.alarms, self.values = predecessor.alarms, predecessor.values
        self._status.unknown = predecessor._status.unknown
        self._status.unacknowledged = predecessor._status.unacknowledged
        self._annunciator = predecessor._annunciator
        self._alarm_listeners = predecessor._alarm_listeners
        self.values = self._values()

    async def taken_over(self) -> None:
        """After `inherit` and `start`: return once a stop would hand back the outputs in force."""
        if self._succeeds:
            await self._decided.wait()
            await asyncio.sleep(0)
            await self.devices.poll()  # a device's writes go before its reads

    async def set(self, key: str, value: Any, origin: str = _USER) -> None:
        """Act on a setting at once, and show it only once it is saved. Raises `SettingError`.

        `origin` says who acknowledges an alarm, or ends the outputs in hand.
        """
        await asyncio.shield(self.submit(key, value, origin))

    def submit(self, key: str, value: Any, origin: str = _USER) -> asyncio.Task[None]:
        """As `set`, without waiting: the task ends once the setting is saved and shown."""
        self._check_running(key)
        if key == "control" and self.dry_run:
            raise SettingError("control: this is a dry run; restart without --dry-run")
        status, unseen = self._status, self._status.unacknowledged
        self.catalogue.set(key, value, self.clock.now())
        self._annunciator.acknowledge((a for a in unseen if a not in status.unacknowledged), origin)
        self._hand.note_ends(origin)
        if key == "control":
            self._control = status.control
        alone = not self._unsaved_settings
        self._unsaved_settings += 1
        self._act()
        # In a task: the devices write before the disk does, and no caller can leave it half done.
        return asyncio.create_task(self._keep(key, alone), name="flowset setting")

    def hold(self, point: str, value: Any, span: timedelta | str, origin: str = _USER) -> None:
        """Put an output, `device.point`, in hand for a time. Raises `SettingError`.

        It needs control to be on, since the guards act through the other outputs.
        """
        self._check_running(point)
        if self.dry_run:
            raise SettingError(f"{point}: a dry run writes to no device; restart without --dry-run")
        if not self._status.control:
            raise SettingError(f"{point}: control is off, so nothing is written; turn it on first")
        if self._failed:
            raise SettingError(f"{point}: control has failed, and so have its guards; see the log")
        self._hand.hold(point, value, span, origin)
        self._act()
        self._publish()

    def release(self, point: str | None = None, origin: str = _USER) -> None:
        """Give an output in hand, or all of them, back to control. Raises `SettingError`."""
        self._check_running(point or "hand")
        self._hand.release(point, origin)
        self._act()
        self._publish()

    def holdable(self) -> list[dict[str, Any]]:
        """Every output with its range, its value, and under `hand` how it is held."""
        return self._hand.outputs()

    def _check_running(self, key: str) -> None:
        if self._stopped:
            raise SettingError(f"{key}: Flowset is stopping; try again when it is back")

    def _act(self) -> None:
        if self._decided.is_set():
            self._step()
            self._wake.set()  # the loop may be asleep on an older deadline

    async def _keep(self, key: str, alone: bool) -> None:
        try:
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
        return self._listeners.add(listener)

    def add_alarm_listener(self, listener: Callable[[AlarmEvent], None]) -> Callable[[], None]:
        """Hears of each alarm as it is raised, acknowledged and cleared, once `values` show it."""
        return self._alarm_listeners.add(listener)

    def add_hand_listener(self, listener: Callable[[HandChange], None]) -> Callable[[], None]:
        return self._hand_listeners.add(listener)

    @property
    def alarms(self) -> tuple[Alarm, ...]:
        """Those that stand and that no other explains, the critical ones first."""
        return self._status.alarms

    @property
    def standing(self) -> list[Occurrence]:
        """The occurrence of each of `alarms`."""
        return [each for alarm in self.alarms if (each := self._annunciator.open.get(alarm))]

    @property
    def open_alarms(self) -> list[Occurrence]:
        """All that have not cleared, even if another explains them or they cannot be judged."""
        return list(self._annunciator.open.values())

    @property
    def past_alarms(self) -> list[Occurrence]:
        """The last few that have cleared, the latest first."""
        return list(reversed(self._annunciator.past))

    @property
    def stalled(self) -> bool:
        """Whether the loop has stopped deciding."""
        least_s = _LEAST_STALL_S * self.clock.speed  # devices answer in real time
        limit_s = max(_STALLED_CYCLES * self.site.cycle.total_seconds(), least_s)
        ended = self._stopped or any(task.done() for task in self._tasks)
        return ended or self._failed or self.clock.monotonic() - self._cycled_at > limit_s

    def state(self) -> dict[str, Any]:
        """The controller's state, whose version also covers the keys added here."""
        return {
            **self.controller.state(),
            "control": self._control,
            "devices": self.devices.state(),
            "alarms": self._annunciator.state(),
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
        self._annunciator.expect(_STALLED_CYCLES * self.site.cycle.total_seconds() + _FINDING_S)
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

    def _step(self) -> None:
        self.controller.watching = not self._status.control
        self._step_at = None
        try:
            readings = self.devices.readings()
            self._latecomers.hear(readings)
            decision = self.controller.step(self.clock.now(), readings, self.devices.forecasts())
        except Exception:
            # A bug must not leave old outputs repeated for ever: the boiler gets control back.
            if not self._failed:
                _LOGGER.exception("Control failed, and is handed back until it works again")
            self._failed = True
            self._hand.release(None, "a failure of control")
            return
        if self._failed:
            _LOGGER.info("Control works again")
        self._failed = False
        self.outputs = decision.outputs
        self._hand.note_ends("its timer")
        if self._status.control and not self._handing_back.locked():
            self.devices.command(self.outputs)
        if decision.step_within is not None:
            self._step_at = self.clock.monotonic() + decision.step_within.total_seconds()
        if (milestones := self._current_milestones()) != self._milestones:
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
            plant = self.controller.plant
            parting = parting_outputs(plant, {**self.outputs, **plant.hand.displaced})
            if successor is None:
                plant.released()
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
        found = [a for a in found if a in self._annunciator.open or not self._latecomers.excuse(a)]
        if self._saver.failing:
            found.append(Alarm(AlarmCode.STATE_NOT_SAVED))
        if self._failed:
            found.append(Alarm(AlarmCode.CONTROL_FAILED))
        self._status.alarms = root_causes(self.site, found)
        self._status.unknown = self.devices.unknown_outputs()
        self._annunciator.review(self.site, self.alarms, found)
        self._status.unacknowledged = self._annunciator.unacknowledged(self.alarms)

    def _publish(self) -> None:
        if self._unsaved_settings:
            return
        if self._failed or not self._inheriting:
            self._find_alarms()
        if (values := self._values()) != self.values:
            log_reasons(self.values, values)
            self.values = values
            self._listeners.tell()
        for event in self._annunciator.take_news():
            self._saver.save_soon()
            self._alarm_listeners.tell(event)

"""What a circuit aims at, and the flow that it asks for."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from ...alarms import AlarmCode
from ...config.circuit import Circuit as CircuitConfig
from ...config.curves import Curve
from ..absence import Absence
from ..memory import Kept
from ..moment import HOUR, Moment, clamp
from ..orders import CircuitOrder
from ..outdoor import Outdoor
from ..reasons import CircuitReason as Reason
from ..room.room_control import RoomControl
from ..room.situation import Situation
from .delivery import Delivery
from .mixer import Mixer
from .override import Override
from .plan import Plan, plan, reduced

_SUMMER_BAND = 1.0
# Heating stops when it is as warm outside as the target, and starts again this far below.
_RESTART_DIFFERENCE = 1.0
# Free heat may keep a room this much warmer than the weather. A reading that stays warm although
# so many kelvin-hours more were withheld may lie beside a stove: the other rooms get some heat.
_FREE_HEAT, _MOST_WITHHELD_KH, _MOST_DROP = 12.0, 300.0, 4.0


class Aim(NamedTuple):
    """A plan, and the circumstances that it was made in. A two-step test gives `flow` itself."""

    plan: Plan
    at: Situation
    flow: float | None = None


@dataclass
class Circuit:
    """The setpoint's stages are `curve_flow`, `room_correction`, `boost`, then the limits."""

    config: CircuitConfig
    delivery: Kept[Delivery]
    # The highest `max_flow` among the boilers that heat.
    hottest: float
    tuning: Kept[RoomControl] = field(default_factory=RoomControl)
    override: Kept[Override] = field(default_factory=Override)
    summer: Kept[bool] = False
    warm_outside: Kept[bool] = False
    boost_asked_s: Kept[float | None] = None
    boost_until: Kept[float | None] = None
    withheld_kh: Kept[float] = 0.0
    # The heat that the room's reading adds to the curve's, as kelvins of colder weather.
    sway: Kept[float] = 0.0

    room: float | None = None
    target: float | None = None
    curve_flow: float | None = None
    room_correction: float = 0.0
    boost: float = 0.0
    situation: Situation | None = None

    @classmethod
    def of(cls, name: str, config: CircuitConfig, hottest: float) -> "Circuit":
        mixer = Mixer(config.mixer) if config.mixer else None
        return cls(config, Delivery(name, config, mixer), hottest)

    @property
    def setpoint(self) -> float | None:
        """As last driven, after the guards."""
        return self.delivery.setpoint

    @property
    def request(self) -> float | None:
        return self.delivery.request_for(self.setpoint, self.delivery.shut)

    @property
    def ceiling(self) -> float:
        return min(self.config.max_flow, self.hottest)

    def read(self, now: Moment, supply: float | None) -> None:
        config = self.config
        rooms = [now.sensor(point, AlarmCode.ROOM_SENSOR_LOST) for point in config.room_sensor]
        self.room = config.rooms.of([room for room in rooms if room is not None])
        self.delivery.read(now, now.sensor(config.flow_sensor, AlarmCode.FLOW_SENSOR_LOST), supply)

    def plan(self, now: Moment, outdoor: Outdoor, absence: Absence) -> Aim:
        config, tuning = self.config, self.tuning
        # A cold room ends the summer at the limit itself, without waiting for the band below it.
        at_once = now.first or (self.summer and tuning.is_cold(config, self.room))
        band = 0.0 if at_once else -_SUMMER_BAND if self.summer else _SUMMER_BAND
        self.summer = outdoor.slow > config.summer_limit + band
        contact = any(map(now.switch, config.window))
        self.situation = at = self._situation(now, outdoor, contact)
        override = self.override.step(now, config.mode, config.schedule, absence)
        planned = plan(config, now, absence, self._boosting(now), override)

        tuning.follow(config, at)
        free = at.calling and planned.reason not in (Reason.OFF, Reason.HOLIDAY, Reason.BOOST)
        if (flow := tuning.test(now, config, at, outdoor.slow, free)) is not None:
            return Aim(Plan(config.comfort, Reason.TWO_STEP_TEST), at, flow)
        planned = tuning.plan(now, config, at, planned, absence.holiday_until)
        if contact and planned.target is not None:
            planned = Plan(reduced(config), Reason.WINDOW_OPEN)
        return Aim(planned, at)

    def ask(self, now: Moment, aim: Aim) -> CircuitOrder:
        config, at = self.config, aim.at
        self.target = aim.plan.target
        self.curve_flow, self.room_correction, self.boost, self.sway = aim.flow, 0.0, 0.0, 0.0
        if aim.flow is None:
            wanted, reason = self._for_rooms(now, at, aim.plan.reason)
        else:
            wanted, reason = aim.flow, aim.plan.reason
        for_rooms = wanted if aim.flow is None and reason is not Reason.ROOM_WARM else None

        external = now.number(config.flow_demand)
        if self.target is not None and external and external > (wanted or 0):
            wanted, reason, for_rooms = external, Reason.EXTERNAL_DEMAND, None
        setpoint = None if wanted is None else clamp(wanted, config.min_flow, config.max_flow)
        self._observe(now, at, setpoint, for_rooms)
        return CircuitOrder(setpoint, reason)

    def learned_flow(self, room: float, outdoor: float, typed: Curve | None = None) -> float | None:
        """The learned curve's flow before any limit; `typed` previews another typed curve."""
        return self.tuning.learning.curve.flow(typed or self.config.curve, room, outdoor)

    def _situation(self, now: Moment, outdoor: Outdoor, contact: bool) -> Situation:
        config, delivery = self.config, self.delivery
        detected = self.tuning.window_seen(now, config, self.room)
        return Situation(
            room=self.room,
            doubted=any(point in now.doubted for point in config.room_sensor),
            outdoor=outdoor.effective,
            measured=outdoor.reading is not None,
            flow=delivery.flow,
            ceiling=self.ceiling,
            hindered=delivery.held_back or delivery.shut or delivery.after_charge or now.watching,
            window_open=contact or detected,
            calling=now.sensor(config.demand, AlarmCode.SENSOR_LOST) != 0,
        )

    def _for_rooms(self, now: Moment, at: Situation, reason: Reason) -> tuple[float | None, Reason]:
        """The flow temperature that the room target needs, before the limits."""
        target, withheld_kh, self.withheld_kh = self.target, self.withheld_kh, 0.0
        stages = self.tuning.correct(now, self.config, at, target)
        if target is None:
            return None, reason
        boosting = reason is Reason.BOOST
        self.warm_outside = target - at.outdoor <= _RESTART_DIFFERENCE * self.warm_outside
        self.curve_flow = self.learned_flow(target, at.outdoor)
        if self.summer and not boosting:
            return None, Reason.SUMMER
        if self.warm_outside or self.curve_flow is None:
            return None, Reason.WARM_OUTSIDE
        if not at.calling and not boosting:
            return None, Reason.NO_DEMAND
        load = target - at.outdoor
        if self.tuning.feedback.warm:
            self.sway = -load
            self.withheld_kh = max(0.0, withheld_kh + (load - _FREE_HEAT) * now.step_s / HOUR)
            if self.withheld_kh > _MOST_WITHHELD_KH and not at.window_open:
                least = min(target, self.config.comfort - _MOST_DROP)
                return self.learned_flow(least, at.outdoor), Reason.ROOM_WARM
            stopped = reason in (Reason.EARLY_STOP, Reason.WINDOW_OPEN)
            return None, reason if stopped else Reason.ROOM_WARM
        self.room_correction, self.boost = stages
        wanted = self.curve_flow + self.room_correction + self.boost
        added = min(wanted, at.ceiling) - min(self.curve_flow, at.ceiling)
        self.sway = max(load * added / max(self.curve_flow - target, 1.0), -load)
        return wanted, Reason.WINDOW_OPEN if at.window_open else reason

    def _observe(
        self, now: Moment, at: Situation, setpoint: float | None, for_rooms: float | None
    ) -> None:
        tuning = self.tuning
        needed = math.inf if for_rooms is None or self.curve_flow is None else self.curve_flow
        tuning.timing.water.step(now, at, setpoint, needed, self.config.learning)
        if self.config.room_sensor:
            target = None if tuning.two_step.running else self.target
            tuning.observe(now, self.config, at, target, for_rooms)

    def _boosting(self, now: Moment) -> bool:
        if self.boost_asked_s is not None:
            self.boost_until, self.boost_asked_s = now.clock + self.boost_asked_s, None
        if self.boost_until is not None and now.clock >= self.boost_until:
            self.boost_until = None
        return self.boost_until is not None

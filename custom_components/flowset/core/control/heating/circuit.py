"""What a circuit aims at, and the flow that it asks for."""

from collections.abc import Collection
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
from ..plan.offer import Offer
from ..reasons import CircuitReason as Reason
from ..room.planner import Planner
from ..room.room_control import RoomControl
from ..room.situation import Situation, Stages
from ..target import Target, reduced, target_now, unaided
from ..zones.zone import Zone
from ..zones.zone_control import ZoneControl
from .delivery import Delivery
from .mixer import Mixer
from .override import Override

_SUMMER_BAND = 1.0
# Heating stops when it is as warm outside as the target, and starts again this far below.
_RESTART_DIFFERENCE = 1.0
# Free heat may keep a room this much warmer than the weather. A reading that fails to fall although
# so many kelvin-hours more were withheld may lie beside a stove: the other rooms get some heat.
_FREE_HEAT, _MOST_WITHHELD_KH, _MOST_DROP = 12.0, 200.0, 4.0

_WITHOUT_CURVE = (
    Reason.SUMMER,
    Reason.WARM_OUTSIDE,
    Reason.FROST_PROTECTION,
    Reason.EXTERNAL_DEMAND,
)


class Surroundings(NamedTuple):
    """The rest of the plant, as far as a circuit's plan depends on it."""

    outdoor: Outdoor
    absence: Absence
    offer: Offer
    # Whether a source is making heat for the circuits, and whether something holds it back.
    running: bool
    limited: bool
    # The zones that the watch has found to stay cold.
    starved: Collection[str]


class Aim(NamedTuple):
    """A target, and the circumstances that it was set in. A two-step test gives `flow` itself."""

    target: Target
    at: Situation
    flow: float | None = None


@dataclass
class Circuit:
    """The setpoint's stages are `curve_flow`, the plan's `boost`, `room_correction` and limits."""

    config: CircuitConfig
    delivery: Kept[Delivery]
    # The highest `max_flow` among the boilers that heat.
    hottest: float
    tuning: Kept[RoomControl]
    zoning: Kept[ZoneControl | None]
    override: Kept[Override] = field(default_factory=Override)
    summer: Kept[bool] = False
    warm_outside: Kept[bool] = False
    boost_asked_s: Kept[float | None] = None
    boost_until: Kept[float | None] = None
    withheld_kh: Kept[float] = 0.0

    room: float | None = None
    target: float | None = None
    curve_flow: float | None = None
    room_correction: float = 0.0
    boost: float = 0.0
    situation: Situation | None = None

    @classmethod
    def of(cls, name: str, config: CircuitConfig, hottest: float) -> "Circuit":
        delivery = Delivery(name, config, Mixer(config.mixer) if config.mixer else None)
        zoning = ZoneControl.of(name, config) if config.zones else None
        return cls(config, delivery, hottest, RoomControl(Planner.of(config)), zoning)

    @property
    def setpoint(self) -> float | None:
        """As last driven, after the guards."""
        return self.delivery.setpoint

    @property
    def zones(self) -> Collection[Zone]:
        return self.zoning.rooms.zones.values() if self.zoning else ()

    @property
    def request(self) -> float | None:
        return self.delivery.request_for(self.setpoint, self.delivery.shut)

    @property
    def lasting_setpoint(self) -> float | None:
        """One that can be left for good: the curve's, without what a plan or a room adds."""
        config = self.config
        thermostat = self.situation is not None and not self.situation.calling
        if self.curve_flow is None or thermostat or self.delivery.reason in _WITHOUT_CURVE:
            return self.setpoint
        return clamp(self.curve_flow, config.min_flow, config.max_flow)

    @property
    def ceiling(self) -> float:
        return min(self.config.max_flow, self.hottest)

    def learned_flow(self, room: float, outdoor: float, typed: Curve | None = None) -> float | None:
        """The learned curve's flow before any limit; `typed` previews another typed curve."""
        return self.tuning.planner.curve.flow(typed or self.config.curve, room, outdoor)

    def read(self, now: Moment, supply: float | None, coasting: float | None) -> None:
        config = self.config
        if self.zoning:
            self.room = self.zoning.read(now)
        else:
            rooms = [now.sensor(point, AlarmCode.ROOM_SENSOR_LOST) for point in config.room_sensor]
            self.room = config.rooms.of([room for room in rooms if room is not None])
        own = now.sensor(config.flow_sensor, AlarmCode.FLOW_SENSOR_LOST)
        self.delivery.read(now, own, supply, coasting)

    def plan(self, now: Moment, around: Surroundings) -> Aim:
        config, tuning, outdoor, absence = self.config, self.tuning, around.outdoor, around.absence
        # A cold room ends the summer at the limit itself, without waiting for the band below it.
        at_once = now.first or (self.summer and tuning.is_cold(config, self.room))
        band = 0.0 if at_once else -_SUMMER_BAND if self.summer else _SUMMER_BAND
        self.summer = outdoor.slow > config.summer_limit + band
        contact = any(map(now.switch, config.window))
        self.situation = at = self._situation(now, around, contact)
        override = self.override.step(now, config.mode, config.schedule, absence)
        target = target_now(config, now, absence, self._boosting(now), override)
        if contact and target.room is not None:
            target = Target(reduced(config), Reason.WINDOW_OPEN)
        tuning.follow(config)
        if self.zoning:
            self.zoning.plan(now, config, at, tuning, target)
            return Aim(target, at)

        tuning.learn(now, config, at)
        free = at.calling and target.reason not in (Reason.OFF, Reason.HOLIDAY, Reason.BOOST)
        if (flow := tuning.test(now, config, at, outdoor.slow, free)) is not None:
            tuning.rest()
            return Aim(Target(config.comfort, Reason.TWO_STEP_TEST), at, flow)
        if target.room is None or contact or self.summer:
            tuning.rest()
        else:
            until = self.override.until if self.boost_until is None else now.at(self.boost_until)
            tuning.plan(now, config, at, target, until)
        if at.offer.heat_pump and (at.room is None or not config.room_feedback):
            target = unaided(config, target, at.outdoor, surplus=at.offer.surplus)
        return Aim(target, at)

    def ask(self, now: Moment, aim: Aim) -> CircuitOrder:
        config, at, tuning = self.config, aim.at, self.tuning
        self.target, reason = tuning.shown(config, at, aim.target)
        self.curve_flow, self.room_correction, self.boost = aim.flow, 0.0, 0.0
        wanted = aim.flow
        if aim.flow is None:
            wanted, reason = self._for_rooms(now, at, aim.target, reason)
        for_rooms = wanted if aim.flow is None and reason is not Reason.ROOM_WARM else None

        external = now.number(config.flow_demand)
        if self.target is not None and external and external > (wanted or 0):
            wanted, reason, for_rooms = external, Reason.EXTERNAL_DEMAND, None
        setpoint = None if wanted is None else clamp(wanted, config.min_flow, config.max_flow)
        needed = setpoint if for_rooms is None or self.curve_flow is None else self.curve_flow
        tuning.water.step(now, at, setpoint, needed or 0.0, config.learning)
        target = aim.target.room if aim.flow is None else None
        tuning.observe(now, at, target, None if for_rooms is None else setpoint)
        return CircuitOrder(setpoint, reason)

    def _situation(self, now: Moment, around: Surroundings, contact: bool) -> Situation:
        config, delivery, outdoor = self.config, self.delivery, around.outdoor
        detected = not self.zoning and self.tuning.window_seen(now, config, self.room)
        hindered = delivery.held_back or delivery.shut or delivery.after_charge
        return Situation(
            room=self.room,
            doubted=any(point in now.doubted for point in config.room_points),
            outdoor=outdoor.effective,
            actual=outdoor.bounded,
            measured=outdoor.reading is not None,
            flow=delivery.flow,
            ceiling=self.ceiling,
            hindered=hindered or now.watching or around.limited,
            window_open=contact or detected,
            calling=now.sensor(config.demand, AlarmCode.SENSOR_LOST) != 0,
            water=delivery.water,
            running=around.running,
            absence=around.absence,
            offer=around.offer,
            starved=around.starved,
        )

    def _for_rooms(
        self, now: Moment, at: Situation, aim: Target, reason: Reason
    ) -> tuple[float | None, Reason]:
        """The flow temperature that the rooms need, before the limits."""
        config, target, withheld_kh = self.config, self.target, self.withheld_kh
        self.withheld_kh = 0.0
        if target is None or aim.room is None:
            return None, reason
        boosting = reason is Reason.BOOST
        self.warm_outside = target - at.outdoor <= _RESTART_DIFFERENCE * self.warm_outside
        self.curve_flow = curve = self.learned_flow(target, at.outdoor)
        if self.summer and not boosting:
            return None, Reason.SUMMER
        if self.warm_outside or curve is None:
            return None, Reason.WARM_OUTSIDE
        if not at.calling and not boosting:
            return None, Reason.NO_DEMAND
        stages: Stages | Reason
        if self.zoning:
            stages = self.zoning.ask(now, config, at, self.tuning)
        else:
            stages = self.tuning.ask(now, config, at, aim.room, curve)
        if isinstance(stages, Stages):
            self.curve_flow, self.boost, self.room_correction = stages
            return sum(stages), Reason.WINDOW_OPEN if at.window_open else reason
        if self.zoning:
            return None, stages
        unexplained = (target - at.outdoor - _FREE_HEAT) * (
            not self.tuning.planner.house.cools(now)
        )
        self.withheld_kh = max(0.0, withheld_kh + unexplained * now.step_s / HOUR)
        if self.withheld_kh > _MOST_WITHHELD_KH and not at.window_open:
            least = min(target, config.comfort - _MOST_DROP)
            return self.learned_flow(least, at.outdoor), Reason.ROOM_WARM
        explains = reason in (Reason.EARLY_STOP, Reason.DEAR_HOURS, Reason.WINDOW_OPEN)
        return None, reason if explains else stages

    def _boosting(self, now: Moment) -> bool:
        if self.boost_asked_s is not None:
            self.boost_until, self.boost_asked_s = now.clock + self.boost_asked_s, None
        if self.boost_until is not None and now.clock >= self.boost_until:
            self.boost_until = None
        return self.boost_until is not None

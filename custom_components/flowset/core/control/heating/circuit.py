"""What a circuit asks of the boilers."""

import math
from dataclasses import dataclass, field

from ...alarms import AlarmCode
from ...config.circuit import Circuit as CircuitConfig
from ...config.circuit import Rooms
from ...config.curves import Curve
from ...config.site import Protection
from ..memory import Kept
from ..moment import Moment, clamp
from ..outdoor import Outdoor
from ..reasons import CircuitReason as Reason
from ..room.room_control import RoomControl
from ..room.situation import Situation
from .delivery import Delivery
from .frost import Frost
from .plan import Plan, plan, reduced

_SUMMER_BAND = 1.0
# Heating stops when it is as warm outside as the target, and starts again this far below.
_RESTART_DIFFERENCE = 1.0


@dataclass
class Circuit:
    """The setpoint's stages are `curve_flow`, `room_correction`, `boost`, then the limits."""

    config: CircuitConfig
    protection: Protection
    delivery: Kept[Delivery]
    # The highest `max_flow` among the boilers that heat.
    hottest: float = math.inf
    frost: Kept[Frost] = field(default_factory=Frost)
    tuning: Kept[RoomControl] = field(default_factory=RoomControl)
    summer: Kept[bool] = False
    warm_outside: Kept[bool] = False
    boost_asked_s: Kept[float | None] = None
    boost_until: Kept[float | None] = None

    room: float | None = None
    target: float | None = None
    curve_flow: float | None = None
    room_correction: float = 0.0
    boost: float = 0.0
    setpoint: float | None = None
    freezing: bool = False
    reason: Reason = Reason.OFF
    situation: Situation | None = None

    def step(self, now: Moment, outdoor: Outdoor, holiday_until: float | None) -> None:
        """Find `setpoint`, which is None without demand, and its reason."""
        config, tuning = self.config, self.tuning
        rooms = [now.sensor(point, AlarmCode.ROOM_SENSOR_LOST) for point in config.room_sensor]
        known = [room for room in rooms if room is not None]
        coldest = min(known, default=None)
        self.room = sum(known) / len(known) if known and config.rooms is Rooms.MEAN else coldest
        if not tuning.believes(config, self.room):
            self.room = None
            for point in config.room_sensor:
                now.alarm(AlarmCode.ROOM_SENSOR_LOST, point)

        # A cold room ends the summer at the limit itself, without waiting for the band below it.
        at_once = now.first or (self.summer and tuning.is_cold(config, self.room))
        band = 0.0 if at_once else -_SUMMER_BAND if self.summer else _SUMMER_BAND
        self.summer = outdoor.slow > config.summer_limit + band
        contact = any(map(now.switch, config.window))
        self.situation = at = self._situation(now, outdoor, contact)
        planned = plan(config, now, holiday_until is not None, self._boosting(now))

        tuning.follow(config)
        free = at.calling and planned.reason not in (Reason.OFF, Reason.HOLIDAY, Reason.BOOST)
        wanted = tuning.test(now, config, at, outdoor.slow, free)
        if wanted is None:
            planned = tuning.plan(now, config, at, planned, holiday_until)
            if contact and planned.target is not None:
                planned = Plan(reduced(config), Reason.WINDOW_OPEN)
            self.target, self.reason = planned
            wanted = for_rooms = self._for_rooms(now, at)
        else:
            self.target, self.reason, for_rooms = config.comfort, Reason.TWO_STEP_TEST, None
            self.curve_flow, self.room_correction, self.boost = wanted, 0.0, 0.0

        external = now.number(config.flow_demand)
        if self.target is not None and external and external > (wanted or 0):
            wanted, self.reason = external, Reason.EXTERNAL_DEMAND

        flow = self.delivery.flow
        frost = self.frost.request(self.protection, config.curve, outdoor, coldest, flow)
        # Without a reading, or while heating anyway, protection is a precaution and no emergency.
        self.freezing = self.frost.room or (flow is not None and flow < self.protection.frost_flow)
        self.freezing &= frost is not None
        if frost is not None and (wanted is None or (self.freezing and frost > wanted)):
            wanted, self.reason = frost, Reason.FROST_PROTECTION

        self.setpoint = None if wanted is None else clamp(wanted, config.min_flow, config.max_flow)
        self._observe(now, at, for_rooms if for_rooms == wanted else None)

    def learned_flow(self, room: float, outdoor: float, typed: Curve | None = None) -> float | None:
        """The learned curve's flow before any limit; `typed` previews another typed curve."""
        return self.tuning.learning.curve.flow(typed or self.config.curve, room, outdoor)

    def _situation(self, now: Moment, outdoor: Outdoor, contact: bool) -> Situation:
        config, delivery = self.config, self.delivery
        detected = self.tuning.window_seen(now, config, self.room)
        return Situation(
            room=self.room,
            outdoor=outdoor.effective,
            measured=outdoor.reading is not None,
            flow=delivery.flow,
            ceiling=min(config.max_flow, self.hottest),
            hindered=delivery.held_back or delivery.shut or delivery.after_charge or now.watching,
            window_open=contact or detected,
            calling=now.sensor(config.demand, AlarmCode.SENSOR_LOST) != 0,
        )

    def _for_rooms(self, now: Moment, at: Situation) -> float | None:
        """The flow temperature that the room target needs, before the limits."""
        self.curve_flow, self.room_correction, self.boost = None, 0.0, 0.0
        stages = self.tuning.correct(now, self.config, at, self.target)
        if self.target is None:
            return None
        boosting = self.reason is Reason.BOOST
        self.warm_outside = self.target - at.outdoor <= _RESTART_DIFFERENCE * self.warm_outside
        self.curve_flow = self.learned_flow(self.target, at.outdoor)
        if self.summer and not boosting:
            self.reason = Reason.SUMMER
        elif self.warm_outside or self.curve_flow is None:
            self.reason = Reason.WARM_OUTSIDE
        elif not at.calling and not boosting:
            self.reason = Reason.NO_DEMAND
        elif self.tuning.feedback.warm:
            if self.reason not in (Reason.EARLY_STOP, Reason.WINDOW_OPEN):
                self.reason = Reason.ROOM_WARM
        else:
            self.reason = Reason.WINDOW_OPEN if at.window_open else self.reason
            self.room_correction, self.boost = stages
            return self.curve_flow + self.room_correction + self.boost
        return None

    def _observe(self, now: Moment, at: Situation, for_rooms: float | None) -> None:
        tuning, water = self.tuning, self.tuning.timing.water
        needed = math.inf if for_rooms is None or self.curve_flow is None else self.curve_flow
        water.step(now, at, self.setpoint, needed, self.config.learning)
        if water.overdue:
            now.alarm(AlarmCode.SLOW_WARM_UP, self.delivery.name)
        if self.config.room_sensor:
            target = None if tuning.two_step.running else self.target
            tuning.observe(now, self.config, at, target, for_rooms)
            if tuning.cold.alarm:
                now.alarm(AlarmCode.ROOM_COLD, self.delivery.name)

    def _boosting(self, now: Moment) -> bool:
        if self.boost_asked_s is not None:
            self.boost_until, self.boost_asked_s = now.clock + self.boost_asked_s, None
        if self.boost_until is not None and now.clock >= self.boost_until:
            self.boost_until = None
        return self.boost_until is not None

    @property
    def request(self) -> float | None:
        """What the boilers must supply for this circuit."""
        delivery = self.delivery
        if self.setpoint is None or (delivery.shut and delivery.can_shut):
            return None
        regulates = delivery.mixer and self.config.flow_sensor and delivery.flow is not None
        margin = self.config.mixer.boiler_margin if regulates and self.config.mixer else 0.0
        return self.setpoint + margin

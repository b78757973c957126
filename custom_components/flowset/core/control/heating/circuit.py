"""What a circuit asks of the boilers."""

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
from ..room.learned_curve import LearnedCurve
from ..room.two_step import TwoStep
from ..room.warm_up import WarmUp
from ..room.water import Water
from .delivery import Delivery
from .frost import Frost
from .plan import plan

_SUMMER_BAND = 1.0
# Heating stops when it is as warm outside as the target, and starts again this far below.
_RESTART_DIFFERENCE = 1.0


@dataclass
class Circuit:
    """The setpoint's stages are `curve_flow`, `room_correction`, `boost`, then the limits."""

    config: CircuitConfig
    protection: Protection
    delivery: Kept[Delivery]
    frost: Kept[Frost] = field(default_factory=Frost)
    learned: Kept[LearnedCurve] = field(default_factory=LearnedCurve)
    water: Kept[Water] = field(default_factory=Water)
    warm_up: Kept[WarmUp] = field(default_factory=WarmUp)
    two_step: Kept[TwoStep] = field(default_factory=TwoStep)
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

    def step(self, now: Moment, outdoor: Outdoor, holiday_until: float | None) -> None:
        """Find `setpoint`, which is None without demand, and its reason."""
        config = self.config
        rooms = [now.sensor(point, AlarmCode.ROOM_SENSOR_LOST) for point in config.room_sensor]
        known = [room for room in rooms if room is not None]
        coldest = min(known, default=None)
        self.room = sum(known) / len(known) if known and config.rooms is Rooms.MEAN else coldest

        band = 0.0 if now.first else -_SUMMER_BAND if self.summer else _SUMMER_BAND
        self.summer = outdoor.slow > config.summer_limit + band
        self.target, self.reason = plan(config, now, holiday_until is not None, self._boosting(now))
        wanted = self._for_rooms(now, outdoor)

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

    def _for_rooms(self, now: Moment, outdoor: Outdoor) -> float | None:
        """The flow temperature that the room target needs, before the limits."""
        self.curve_flow = None
        calling = now.sensor(self.config.demand, AlarmCode.SENSOR_LOST)
        if self.target is None:
            return None
        boosting = self.reason is Reason.BOOST
        difference = self.target - outdoor.effective
        self.warm_outside = difference <= _RESTART_DIFFERENCE * self.warm_outside
        self.curve_flow = self.config.curve.flow(self.target, outdoor.effective)
        if self.summer and not boosting:
            self.reason = Reason.SUMMER
        elif self.warm_outside or self.curve_flow is None:
            self.reason = Reason.WARM_OUTSIDE
        elif calling == 0 and not boosting:
            self.reason = Reason.NO_DEMAND
        else:
            return self.curve_flow + self.room_correction + self.boost
        return None

    def learned_flow(self, room: float, outdoor: float, typed: Curve | None = None) -> float | None:
        """The learned curve's flow before any limit; `typed` previews another typed curve."""
        return self.learned.flow(typed or self.config.curve, room, outdoor)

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

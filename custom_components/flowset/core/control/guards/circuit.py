"""Keeps a circuit from freezing, and from water that is too hot for it."""

from dataclasses import dataclass, field

from ...alarms import AlarmCode
from ...config.site import Protection
from ..heating.circuit import Circuit
from ..memory import Kept
from ..moment import HOUR, MINUTE, Moment, clamp
from ..orders import CircuitOrder
from ..outdoor import Outdoor
from ..reasons import CircuitReason as Reason
from .frost import Frost

LIMIT_DIFFERENTIAL = 3.0
# A room this far below `frost_room`, or water this cold, shows that the protection is failing.
_FAILING, _NEAR_FREEZING = 2.0, 3.0
# A charge leaves the boiler full of hot water, which takes hours to cool while it stands. Those few
# litres may be let through after a wait, which is longer where the site states a `flow_limit`.
_PURGE_BELOW, _PURGE_AFTER_S = 75.0, (5 * MINUTE, 30 * MINUTE)
_LONG_SHUT_S = 45 * MINUTE
# Water that gets hotter this long after the circuit was shut can only be stopped at the boiler.
_SETTLES_S, _UNSTOPPED_S = 2 * MINUTE, 1.5 * HOUR


@dataclass
class CircuitGuard:
    circuit: Circuit
    frost: Kept[Frost] = field(default_factory=Frost)
    freezing_at: Kept[float | None] = None
    over_at: Kept[float | None] = None
    over_flow: Kept[float] = 0.0
    unstopped_at: Kept[float | None] = None

    def against_frost(
        self, now: Moment, order: CircuitOrder, limits: Protection, outdoor: Outdoor
    ) -> CircuitOrder:
        config, flow = self.circuit.config, self.circuit.delivery.flow
        room = min(
            (t for p in config.room_points if (t := now.heeded(p)) is not None), default=None
        )
        unwatched = self.circuit.room is None and order.setpoint is None
        frost = self.frost.request(
            limits, config.curve, outdoor, room=room, flow=flow, unwatched=unwatched
        )
        failing = room is not None and room < max(limits.frost_room - _FAILING, _NEAR_FREEZING)
        if failing or (flow is not None and flow < _NEAR_FREEZING):
            now.alarm(AlarmCode.FROST, self.circuit.delivery.name)

        # Without a reading, or while heating anyway, protection is a precaution and no emergency.
        freezing = self.frost.room or (flow is not None and flow < limits.frost_flow)
        if frost is None or not freezing:
            self.freezing_at = None
        elif self.freezing_at is None:
            self.freezing_at = now.clock
        if frost is None:
            return order
        if order.setpoint is None or (freezing and frost > order.setpoint):
            frost = clamp(frost, config.min_flow, config.max_flow)
            order = CircuitOrder(frost, Reason.FROST_PROTECTION)
        return order._replace(freezing=freezing)

    def against_heat(
        self, now: Moment, order: CircuitOrder, supply: float | None, supply_heated: bool
    ) -> CircuitOrder:
        """`supply_heated` says that others keep the supply hotter than this circuit bears."""
        config, delivery = self.circuit.config, self.circuit.delivery
        flow = own = now.heeded(config.flow_sensor)
        # A direct circuit's own sensor lies in still water once its pump is stopped.
        stopped = delivery.shut and config.pump
        if not config.mixer and (stopped or now.number(config.flow_sensor) is None):
            flow = max((t for t in (own, supply) if t is not None), default=None)
        limit = config.shut_above - LIMIT_DIFFERENTIAL * delivery.shut
        self._follow(now, own if own is not None and own > limit else None)
        if flow is None or flow <= limit:
            return order

        waiting = delivery.shut and delivery.can_shut and order.setpoint is not None
        waited_s = now.since(delivery.open_at) if waiting else 0.0
        if self.over_at is not None or waited_s > _LONG_SHUT_S:
            now.alarm(AlarmCode.FLOW_LIMIT, delivery.name)
        purges = not (config.mixer or supply_heated) and (own or 0.0) <= config.shut_above
        due = flow < _PURGE_BELOW and waited_s > _PURGE_AFTER_S[config.flow_limit is not None]
        return order._replace(shut=True, may_purge=purges and due)

    def _follow(self, now: Moment, over: float | None) -> None:
        """`over` is the circuit's own reading while that is over the limit."""
        if over is None:
            self.over_at = None
            return
        if self.over_at is None:
            self.over_at = now.clock
        if now.since(self.over_at) <= _SETTLES_S:
            self.over_flow = over
        elif over > self.over_flow:
            self.unstopped_at = now.clock

    def ceiling(self, now: Moment) -> float | None:
        """The hottest that the boilers may be, after this circuit could not be shut."""
        if now.since(self.unstopped_at) > _UNSTOPPED_S:
            return None
        now.alarm(AlarmCode.FLOW_LIMIT, self.circuit.delivery.name)
        return self.circuit.config.max_flow

"""Moves the schedule's changes of target ahead, by what the water and the building have shown."""

from dataclasses import dataclass, field
from functools import partial

from ...config.circuit import Circuit as CircuitConfig
from ..heating.plan import Plan, comfort_ends, following_comfort, next_comfort, reduced
from ..memory import Kept
from ..moment import Moment
from ..reasons import CircuitReason as Reason
from .early_stop import EarlyStop
from .optimum_start import OptimumStart
from .situation import Situation
from .warm_up import ARRIVED, WarmUp, fabric_s
from .water import Water

_AWAY = (Reason.REDUCED, Reason.HOLIDAY)


@dataclass
class Timing:
    """`flow` is always the curve's, for the comfort temperature."""

    water: Kept[Water] = field(default_factory=Water)
    warm_up: Kept[WarmUp] = field(default_factory=WarmUp)
    start: Kept[OptimumStart] = field(default_factory=OptimumStart)
    stop: Kept[EarlyStop] = field(default_factory=EarlyStop)
    # The timestamp at which comfort ended, or is to end.
    left: Kept[float | None] = None

    def plan(
        self,
        now: Moment,
        config: CircuitConfig,
        at: Situation,
        plan: Plan,
        flow: float,
        holiday_until: float | None,
    ) -> Plan:
        room = at.room
        active = config.optimum_start and config.reduced < config.comfort and room is not None
        away, home = active and plan.reason in _AWAY, active and plan.reason is Reason.COMFORT
        deficit = 0.0 if room is None else config.comfort - room
        due = next_comfort(config, now.local, holiday_until) if away else None
        ends = comfort_ends(config, now.local) if home else None
        early = self.stop.step(now, ends, deficit, config.comfort - at.outdoor)
        if plan.reason is Reason.COMFORT or self.left is None:
            self.left = ends or now.timestamp
        elif plan.reason is not Reason.BOOST:
            self.left = min(self.left, now.timestamp)
        if self.start.step(now, due, deficit, partial(self._lead_s, config, at, flow, due)):
            return Plan(config.comfort, Reason.WARM_UP)
        return Plan(reduced(config), Reason.EARLY_STOP) if early else plan

    def next_start(
        self,
        now: Moment,
        config: CircuitConfig,
        at: Situation,
        flow: float,
        holiday_until: float | None,
    ) -> float | None:
        due = following_comfort(config, now.local, holiday_until)
        if due is None or at.room is None or not config.optimum_start:
            return None
        deficit = config.comfort - at.room
        return self.start.forecast(now, due, deficit, partial(self._lead_s, config, at, flow, due))

    def _lead_s(
        self, config: CircuitConfig, at: Situation, flow: float, due: float | None, deficit: float
    ) -> float:
        water_s = self.water.seconds(config.comfort - deficit, flow, at.ceiling)
        return (
            water_s + self.warm_up.lead_s(deficit, at.ceiling - flow) + self._fabric_s(due, deficit)
        )

    def _fabric_s(self, due: float | None, deficit: float) -> float:
        return 0.0 if due is None or self.left is None else fabric_s(due - self.left, deficit)

    def observe(
        self,
        now: Moment,
        config: CircuitConfig,
        at: Situation,
        change: float,
        target: float,
        flow: float,
        heating: bool,
    ) -> None:
        """Time the room's rise or fall, after the target has moved by `change`."""
        room, warm_up = at.room, self.warm_up
        if room is None:
            warm_up.goal = self.stop.coast_from = None
            return
        if change > ARRIVED:
            water_s = self.water.seconds(room, flow, at.ceiling)
            due = None if self.start.began is None else self.start.due
            # A building that has cooled right through says nothing of an ordinary morning.
            extra_s = self._fabric_s(due, target - room)
            timed = due is not None and not extra_s and config.learning and not now.watching
            warm_up.begin(room, target, at.ceiling - flow, water_s + extra_s, timed)
        elif change < -ARRIVED and not heating:
            self.stop.begin(room, config.comfort)
        blind = now.watching or now.gap or not at.measured or not config.learning
        if blind or at.window_open:
            warm_up.timed, self.stop.coast_from = False, None
        warm_up.timed &= heating and not self.water.overdue
        warm_up.step(0.0 if at.hindered else now.step_s, room, target)
        self.stop.time(now, room, config.comfort - at.outdoor, heating)

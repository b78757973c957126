"""Keeps a circuit's model and its plan up to date."""

from dataclasses import dataclass, field

import numpy as np

from ...config.circuit import Circuit as CircuitConfig
from ..memory import Array, Kept, fingerprint
from ..model.emitter import FLOOR, RADIATORS, USUAL_LOAD, Emitter
from ..model.grid import QUARTER_S, effects
from ..model.house import Causes, House
from ..model.learned_curve import LearnedCurve
from ..model.supply import Supply
from ..moment import DAY, HOUR, Moment, clamp
from ..plan import comfort
from ..plan.heat import HeatPlan, Wish
from ..target import PUMP_LOAD
from .explain import Story, explain
from .feedback import gain_for
from .situation import Situation

# Without a reason to store heat, the plan keeps the room within this much above its target.
LEEWAY = 0.4
# The plan keeps the room above a line near its target. Free heat keeps it higher for much of the
# day, and a floor that stores heat more so, while a heat pump's charges let radiators dip below.
_AIM, _STORING_FLOOR_AIM, _PUMP_AIM = -0.03, -0.12, 0.05
# Prices that spread by this share of their mean keep a floor storing all the time.
_WIDE_SPREAD = 0.3
# A plan is made anew each half hour, or sooner if the room is this far from it.
_REPLAN_S, _OFF_PLAN = 2 * QUARTER_S, 0.2
_STALE = 12
# The plan leaves this share of what it may store to its own errors.
_MARGIN = 0.15
# The furthest that a room can lift the flow above the learned curve.
_REACH, _PUMP_REACH = 35.0, 20.0
# Valves may keep a room cold whatever the flow. Such hours teach nothing after a while, and raise
# the curve only so far above the typed one.
_COLD, _IN_VAIN_S, _UNPROVEN_RISE = 0.5, 8 * HOUR, 5.0
# While a thermostat ends its calls, it is what keeps the room below the target, not the flow.
_SATISFIED_S = 6 * HOUR
_HOTTEST_FLOOR = 55.0
_WARM_UP_QUARTERS = 8


@dataclass
class Planner:
    house: Kept[House]
    curve: Kept[LearnedCurve] = field(default_factory=LearnedCurve)
    supply: Kept[Supply] = field(default_factory=Supply)
    plan: Kept[HeatPlan] = field(default_factory=HeatPlan)
    story: Kept[Story] = field(default_factory=Story)
    planned_for: Kept[float] = 0.0
    # The warmest that the plan would make the room.
    highest: Kept[float] = 0.0
    # How far the learned curve lay above the room at the usual load, when that was last seen.
    curve_excess: Kept[float] = 0.0
    cold_s: Kept[float] = 0.0
    # How long such a room still counts as cold, through a night whose lower target it does reach.
    unproven_s: Kept[float] = 0.0
    satisfied_at: Kept[float | None] = None

    # Fingerprints of what the plan was made for.
    settings: Kept[int] = 0
    basis: Kept[int] = 0
    told: Kept[list[float]] = field(default_factory=list)

    _config: CircuitConfig | None = None

    @classmethod
    def of(cls, config: CircuitConfig) -> "Planner":
        floor = config.floor and config.max_flow <= _HOTTEST_FLOOR
        return cls(House(Emitter(FLOOR if floor else RADIATORS)))

    def flow(self, config: CircuitConfig, room: float, outdoor: float) -> float:
        """The learned curve, which ends at the room's temperature when no heat is needed."""
        flow = self.curve.flow(config.curve, room, outdoor)
        return room if flow is None else flow

    def reach(self, config: CircuitConfig, at: Situation) -> float:
        """The hottest flow that a room's reading can ask for."""
        reach = _PUMP_REACH if at.offer.heat_pump else _REACH
        return self.flow(config, config.comfort, at.outdoor) + reach

    def gain(self, config: CircuitConfig, at: Situation) -> float:
        return gain_for(self._excess(config) / USUAL_LOAD, at.offer.heat_pump)

    def _excess(self, config: CircuitConfig) -> float:
        return self.flow(config, 20.0, 20.0 - USUAL_LOAD) - 20.0

    def learn(
        self, now: Moment, config: CircuitConfig, at: Situation, *, cold: float, share: float = 1.0
    ) -> bool:
        """True after a lesson. `cold` is how far the room is below what it has been heated to."""
        house, outlook = self.house, at.offer.outlook
        if house.quarter is None and at.room is None:
            return False
        self.cold_s = self.cold_s + now.step_s if cold > _COLD else 0.0
        in_vain = self.cold_s > _IN_VAIN_S / 4
        self.unproven_s = DAY if in_vain else max(self.unproven_s - now.step_s, 0.0)
        sure = at.measured and config.learning and config.room_feedback and not now.watching
        sun = None if outlook.sun.now is None else outlook.sun.now / 100
        sure &= self.cold_s < _IN_VAIN_S
        causes = Causes(at.room, at.water, share, at.actual, sun, at.window_open, sure)
        if house.quarter is None:
            self._begin(now, config, causes)
        if config is not self._config:
            self._follow_settings(config)
        if at.doubted:
            house.building.disbelieve()
        if not at.calling:
            self.satisfied_at = now.clock
        if not house.step(now, causes):
            return False
        if not house.building.sound:
            self._begin(now, config, causes)
        self.supply.review(house.heat, self.at_limit(now))
        return house.learning

    def _begin(self, now: Moment, config: CircuitConfig, causes: Causes) -> None:
        target = config.comfort
        self.house.begin(now, causes, target, lambda load: self.flow(config, target, target - load))
        self.curve_excess, self.plan.start = self._excess(config), None

    def _follow_settings(self, config: CircuitConfig) -> None:
        """Whoever moves the typed curve means the flow to move with it."""
        excess = self._excess(config)
        moved = excess - self.curve_excess
        self.house.emitter.excess *= clamp(1 + moved / max(self.curve_excess, 2.0), 0.2, 5.0)
        if (settings := fingerprint(config)) != self.settings:
            self.plan.start = None
        self.curve_excess, self.settings, self._config = excess, settings, config

    def read_off(self, config: CircuitConfig, at: Situation) -> None:
        """Move the learned curve towards what the model says."""
        room = config.comfort
        load = clamp(room - at.outdoor, 8.0, 40.0)
        typed = config.curve.flow(room, room - load) or room
        most = max(typed + _UNPROVEN_RISE, self.flow(config, room, room - load))

        bias = 0.0 if self.supply.short_s else self.supply.bias

        def needed(load: float) -> float:
            return self.house.flow_for(room, room - load) + bias

        if not (self.cold_s or self.unproven_s) or needed(load) <= most:
            self.curve.follow(config.curve, room, load, needed, QUARTER_S)
            self.curve_excess = self._excess(config)

    def raise_curve(self, config: CircuitConfig, at: Situation, by: float, seconds: float) -> float:
        """Move it towards so much more in this weather, and give how far it went."""
        room = config.comfort
        load = clamp(room - at.outdoor, 8.0, 40.0)
        share = 1 + by / max(self.flow(config, room, room - load) - room, 2.0)

        def needed(load: float) -> float:
            return room + share * (self.flow(config, room, room - load) - room)

        moved = self.curve.follow(config.curve, room, load, needed, seconds)
        self.curve_excess = self._excess(config)
        return moved

    def due(self, now: Moment, at: Situation, target: float) -> bool:
        """Whether to make a plan now."""
        plan, quarter = self.plan, self.house.quarter
        basis = fingerprint(at.absence, at.offer.surplus, at.offer.source)
        if basis != self.basis:
            plan.start, self.basis = None, basis
        if quarter is None:
            return False
        if plan.start is not None and (target, at.offer.outlook.told) == (
            self.planned_for,
            self.told,
        ):
            in_time = quarter % _REPLAN_S and 0 < quarter - plan.start < _REPLAN_S
            on_plan = abs(self.house.room - plan.room_at(1.0)) <= _OFF_PLAN
            if plan.start == quarter or (in_time and on_plan):
                return False
        return now.may_plan()

    def make(
        self, now: Moment, config: CircuitConfig, at: Situation, target: float, targets: Array
    ) -> None:
        building, offer = self.house.building, at.offer
        need = building.need(float(targets.max()), float(offer.outlook.outdoor.ahead.mean()))
        assumed = building.need(config.comfort, config.comfort - PUMP_LOAD)
        most = self.supply.limit(need, assumed if offer.heat_pump else None)
        hottest = self.reach(config, at)
        led = config.room_feedback and at.room is not None
        if not led or now.since(self.satisfied_at) < _SATISFIED_S:
            hottest = self.flow(config, config.comfort, at.outdoor) + _UNPROVEN_RISE
        stores = led and offer.varies()
        above = max(config.store_rise, 0.1) if stores else LEEWAY
        self.planned_for, self.highest = target, max(float(targets.max()), config.comfort) + above
        floor = self.house.emitter.nature is FLOOR
        aim = _PUMP_AIM if offer.heat_pump and not floor else _AIM
        if floor and stores:
            aim += (_STORING_FLOOR_AIM - aim) * min(float(offer.prices().std()) / _WIDE_SPREAD, 1.0)
        lowest = comfort.lowest(targets, self.house.walls, floor=floor) + aim
        highest = self.highest - _MARGIN * above if offer.varies() else None
        self.plan.make(self.house, offer, Wish(lowest, highest, min(hottest, at.ceiling), most))
        self.told = offer.outlook.told
        self.story = explain(self.plan, offer, targets, self.story.reason)

    def drop(self) -> None:
        self.plan.start, self.story = None, Story()

    def position(self, now: Moment, target: float) -> float | None:
        """Where now lies in the plan, if there is one that still holds."""
        position = self.plan.position(now.timestamp)
        usable = self.plan.start is not None and target == self.planned_for
        return position if usable and 0 <= position < _STALE else None

    def at_limit(self, now: Moment) -> bool:
        position = self.position(now, self.planned_for)
        return position is not None and self.plan.heats.item(int(position)) > 0.95 * self.plan.limit

    def warm_up_rate(self, config: CircuitConfig, at: Situation) -> float | None:
        """Kelvins an hour, over the first two hours of full heat."""
        emitter, building = self.house.emitter, self.house.building
        if self.house.quarter is None:
            return None
        most = min(emitter.drive(at.ceiling - config.comfort), self.supply.most or np.inf)
        spare = max(most - max(building.need(config.comfort, at.outdoor), 0.0), 0.0)
        rises = effects(building.response)[_WARM_UP_QUARTERS - 1] @ emitter.nature.passing
        return float(spare * rises.sum() / (_WARM_UP_QUARTERS * QUARTER_S / HOUR))

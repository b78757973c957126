"""Follows a circuit's plan with bounded feedback, and heats a cold room whatever the plan says."""

from dataclasses import dataclass, field

from ...config.circuit import Circuit as CircuitConfig
from ..memory import Array, Kept
from ..moment import Moment, clamp
from ..plan import comfort
from ..reasons import CircuitReason as Reason
from ..target import Target
from .explain import IDLE
from .feedback import Feedback
from .planner import LEEWAY, Planner
from .situation import Situation, Stages
from .two_step import TwoStep
from .water import Water
from .window import Window

# From the first figure to the second below its target, a room comes to get the learned curve at
# least; from there to the third, the typed one.
_COLD = (0.25, 0.5, 2.0)
# Just over the plan's bound, so that one step of a sensor does not stop the heating.
_STOP_ABOVE = 0.15
# The circuit is switched off only for so many idle quarters. A boiler can idle without burning, so
# its room must be this far above the target too; a heat pump would run on at its least output.
_LEAST_REST, _REST_ABOVE = 4, 0.45
# At its limit the source is asked for this much more, to find out whether the limit holds.
_PROBE = 2.5
# With less than this share of the usual heat, a source may run hot at its least output.
_REAL_HEAT = 0.7


def _share(value: float, low: float, high: float) -> float:
    return clamp((value - low) / (high - low), 0.0, 1.0)


@dataclass
class RoomControl:
    planner: Kept[Planner]
    feedback: Kept[Feedback] = field(default_factory=Feedback)
    water: Kept[Water] = field(default_factory=Water)
    window: Kept[Window] = field(default_factory=Window)
    two_step: Kept[TwoStep] = field(default_factory=TwoStep)
    # The last step's target, and whether heat was asked for it.
    target: Kept[float | None] = None
    heating: Kept[bool] = False
    resting: Kept[bool] = False

    def forget(self, config: CircuitConfig) -> None:
        self.planner, self.water = Planner.of(config), Water()

    def follow(self, config: CircuitConfig) -> None:
        """What was learned on another curve, or from a sensor that is gone, no longer holds."""
        learned = self.planner.curve
        if not learned.fits(config.curve) if config.room_points else learned.shape:
            self.planner = Planner.of(config)

    def is_cold(self, config: CircuitConfig, room: float | None) -> bool:
        target = self.target if config.room_feedback else None
        return room is not None and target is not None and room < target - _COLD[0]

    def window_seen(self, now: Moment, config: CircuitConfig, room: float | None) -> bool:
        watched = config.room_feedback and self.target is not None
        return self.window.step(now, room if watched else None, self.target or 0.0)

    def learn(self, now: Moment, config: CircuitConfig, at: Situation) -> None:
        heated = self.heating and self.target is not None and at.room is not None
        cold = (self.target or 0.0) - (at.room or 0.0) if heated else 0.0
        if self.planner.learn(now, config, at, cold=cold):
            self.planner.read_off(config, at)

    def test(
        self, now: Moment, config: CircuitConfig, at: Situation, damped: float, free: bool
    ) -> float | None:
        """The flow that a two-step test holds; it needs the circuit `free` of other orders."""
        if not self.two_step.running:
            return None
        return self.two_step.step(
            now, config, at, lambda room: self.planner.flow(config, room, damped), damped, free
        )

    def rest(self) -> None:
        """There is nothing to plan for, or nothing to plan by."""
        self.planner.drop()
        self.resting, self.feedback.correction = False, 0.0

    def plan(
        self, now: Moment, config: CircuitConfig, at: Situation, target: Target, until: float | None
    ) -> None:
        """A target that is not the schedule's holds `until` that timestamp, or for good."""
        if self.planner.due(now, at, target.room or 0.0):
            targets = comfort.targets(config, at.offer, at.absence, target, until)
            self.planner.make(now, config, at, target.room or 0.0, targets)

    def shown(self, config: CircuitConfig, at: Situation, target: Target) -> Target:
        """The target as the plan has it. Without feedback, that can only begin comfort early."""
        story = self.planner.story.reason
        if story is None or target.reason not in comfort.SCHEDULED:
            return target
        if story is Reason.WARM_UP:
            return Target(config.comfort, story)
        return Target(target.room, story) if config.room_feedback and at.room else target

    def ask(
        self, now: Moment, config: CircuitConfig, at: Situation, target: float, curve: float
    ) -> Stages | Reason:
        """The flow that starts from `curve`, or why no heat is wanted."""
        planner, room = self.planner, at.room
        if room is None or not config.room_feedback:
            self.feedback.lose()
            return Stages(curve)
        position, slack = planner.position(now, target), planner.house.slack
        highest = target + LEEWAY if position is None else planner.highest
        if self.feedback.stops(room, highest + _STOP_ABOVE + slack):
            self.resting = True
            return Reason.ROOM_WARM
        if at.window_open:
            return Stages(curve)

        planned, path = curve, target
        if position is not None:
            plan, index = planner.plan, int(position)
            self.resting = self._rests(plan.heats[index:], room - target, at.offer.heat_pump)
            if self.resting:
                self.feedback.correction = 0.0
                return Reason.ROOM_WARM
            planned = plan.flows.item(index) + planner.supply.bias + _PROBE * planner.at_limit(now)
            path = plan.room_at(position)
        gain, error = planner.gain(config, at), path - room
        error -= clamp(error, -slack, slack)
        wanted = planned + self.feedback.step(now, error, gain, at.offer.heat_pump)
        if (cold := target - room - slack) > _COLD[0]:
            learned = planner.flow(config, target, at.outdoor)
            typed = max(config.curve.flow(target, at.outdoor) or target, learned)
            least = learned + (typed - learned) * _share(cold, *_COLD[1:]) + gain * min(cold, 1.0)
            wanted += max(least - wanted, 0.0) * _share(cold, *_COLD[:2])
        elif room > highest + slack:
            wanted = min(wanted, target)
        wanted = min(wanted, max(planner.reach(config, at), curve))
        return Stages(curve, planned - curve, wanted - planned)

    def _rests(self, heats: Array, surplus: float, heat_pump: bool) -> bool:
        """`heats` are those planned from now on, and `surplus` is the room's above its target."""
        if self.resting:
            if heat_pump:
                return heats.item(0) < 2 * IDLE and surplus > -_COLD[0]
            return (
                heats.item(0) < (_REAL_HEAT if surplus > _STOP_ABOVE else IDLE) and surplus > -0.1
            )
        idle = bool(heats[:_LEAST_REST].max() < IDLE)
        return idle and surplus > (-_COLD[0] if heat_pump else _REST_ABOVE)

    def observe(
        self, now: Moment, at: Situation, target: float | None, setpoint: float | None
    ) -> None:
        """`setpoint` is the flow for the rooms, if that is in force."""
        self.target, self.heating, planner = target, setpoint is not None, self.planner
        position = planner.position(now, planner.planned_for)
        real = position is not None and planner.plan.heats.item(int(position)) > _REAL_HEAT
        asked = min(setpoint, at.ceiling) if setpoint and real and not at.hindered else None
        planner.supply.step(now, asked, at.flow, at.running)

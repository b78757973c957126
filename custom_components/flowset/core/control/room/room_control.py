"""Joins a circuit's room algorithms, and decides which periods they may trust."""

from dataclasses import dataclass, field

from ...config.circuit import Circuit as CircuitConfig
from ..heating.plan import Plan
from ..memory import Kept
from ..moment import HOUR, MINUTE, Moment, approach
from .feedback import Feedback, gain_for
from .learning import Learning
from .situation import Situation
from .timing import Timing
from .two_step import TwoStep
from .warm_up import ARRIVED
from .window import Window

# The curve's slope is read over this much weather.
_SLOPE_SPAN = 20.0
# After a disturbance the room needs this long before its error means anything again.
_RECOVERY_S = 45 * MINUTE
# After a setback the walls give off heat for hours, which is no merit of the curve.
_SETBACK_S, _SETTLED = 4 * HOUR, 0.5
# While a thermostat ends its calls, it is what keeps the room below the target, not the curve.
_SATISFIED_S = 6 * HOUR
_FOLLOWS = 5.0
# Water that is hardly warmer than the room gives it nothing.
_LEAST_EXCESS = 1.0
# With less than this, free heat carries the building, and says nothing of its curve.
_REAL_LOAD = 3.0


@dataclass
class RoomControl:
    learning: Kept[Learning] = field(default_factory=Learning)
    feedback: Kept[Feedback] = field(default_factory=Feedback)
    timing: Kept[Timing] = field(default_factory=Timing)
    window: Kept[Window] = field(default_factory=Window)
    two_step: Kept[TwoStep] = field(default_factory=TwoStep)
    target: Kept[float | None] = None
    # The target, or a higher one that it lately had.
    past_target: Kept[float] = 0.0
    heating: Kept[bool] = False
    trusted: Kept[bool] = False
    disturbed_at: Kept[float | None] = None
    satisfied_at: Kept[float | None] = None
    # The room's reading and the feedback's integral, as they were when that reading last moved.
    proven: Kept[list[float]] = field(default_factory=list)

    comfort_flow: float = 0.0
    error: float = 0.0
    gain: float = 0.0
    correction: float = 0.0
    boost: float = 0.0

    def flow(self, config: CircuitConfig, room: float, outdoor: float) -> float:
        """The learned curve, which ends at the room's temperature when no heat is needed."""
        flow = self.learning.curve.flow(config.curve, room, outdoor)
        return room if flow is None else flow

    def forget_curve(self) -> None:
        self.learning, self.feedback.integral, self.proven = Learning(), 0.0, []

    def forget(self) -> None:
        self.forget_curve()
        self.timing = Timing(start=self.timing.start)

    def follow(self, config: CircuitConfig, at: Situation) -> None:
        """What was learned on another curve, or from a sensor gone or in doubt, no longer holds."""
        if self.learning.shape and not (config.room_sensor and self.learning.fits(config.curve)):
            self.forget_curve()
        if at.room is None:
            if at.doubted and len(self.proven) == 2:
                self.learning.take_back()
                self.feedback.integral, self.proven = self.proven[1], []
        elif self.proven[:1] != [at.room]:
            self.learning.confirm()
            self.proven = [at.room, self.feedback.integral]

    def is_cold(self, config: CircuitConfig, room: float | None) -> bool:
        target = self.target if config.room_feedback else None
        return room is not None and target is not None and room < target - ARRIVED

    def window_seen(self, now: Moment, config: CircuitConfig, room: float | None) -> bool:
        watched = config.room_feedback and self.target is not None
        return self.window.step(now, room if watched else None, self.target or 0.0)

    def test(
        self, now: Moment, config: CircuitConfig, at: Situation, damped: float, free: bool
    ) -> float | None:
        """The flow that a two-step test holds; it needs the circuit `free` of other orders."""
        if not self.two_step.running:
            return None
        self.feedback.lose()
        return self.two_step.step(
            now, config, at, lambda room: self.flow(config, room, damped), damped, free
        )

    def plan(
        self,
        now: Moment,
        config: CircuitConfig,
        at: Situation,
        plan: Plan,
        holiday_until: float | None,
    ) -> Plan:
        self.comfort_flow = self.flow(config, config.comfort, at.outdoor)
        return self.timing.plan(now, config, at, plan, self.comfort_flow, holiday_until)

    def correct(
        self, now: Moment, config: CircuitConfig, at: Situation, target: float | None
    ) -> tuple[float, float]:
        """The room correction and the boost."""
        self.error = self.correction = self.boost = 0.0
        if at.room is None or target is None or not config.room_feedback:
            self.feedback.lose()
            self.timing.warm_up.walls = None
            return 0.0, 0.0
        rise = self.flow(config, config.comfort, config.comfort - _SLOPE_SPAN) - config.comfort
        self.gain = gain_for(rise / _SLOPE_SPAN)
        steady = self.trusted and target == self.target
        self.error = self.feedback.sense(now, at.room, target, steady)
        boost = self.timing.warm_up.boost(now, at.room, target, self.heating, self.gain)
        if at.window_open:
            self.correction = self.feedback.integral
        else:
            self.correction, self.boost = self.feedback.correction(self.error, self.gain), boost
        return self.correction, self.boost

    def observe(
        self,
        now: Moment,
        config: CircuitConfig,
        at: Situation,
        target: float | None,
        wanted: float | None,
    ) -> None:
        """Learn from this step. `wanted` is the flow for the rooms, if that is in force."""
        heating = wanted is not None
        if at.room is None or at.hindered or at.window_open or now.gap:
            self.disturbed_at = now.clock
        if not at.calling:
            self.satisfied_at = now.clock
        if target is None:
            self.timing.warm_up.goal = self.timing.stop.coast_from = None
        else:
            # A circuit that was off warms up from wherever its room is.
            last = self.target if self.target is not None else min(at.room or target, target)
            self.timing.observe(now, config, at, target - last, target, self.comfort_flow, heating)
            faded = approach(self.past_target, target, now.elapsed_s, _SETBACK_S)
            self.past_target = max(target, faded)
        self.target, self.heating = target, heating

        self.trusted = (
            target is not None
            and config.room_feedback
            and now.since(self.disturbed_at) > _RECOVERY_S
            and (self.error <= 0 or now.since(self.satisfied_at) > _SATISFIED_S)
            and not self.timing.warm_up.under_way
            and self.past_target - target < _SETTLED
            and (heating or self.feedback.overshooting(now))
        )
        if self.trusted and target is not None:
            self._adjust(now, config, at, target, wanted)
        else:
            self.feedback.rest(now)

    def _adjust(
        self, now: Moment, config: CircuitConfig, at: Situation, target: float, wanted: float | None
    ) -> None:
        """The integral and the curve move only while the flow can follow them."""
        feedback, shortfall = self.feedback, self.timing.water.shortfall
        flow = self.flow(config, target, at.outdoor) + self.correction + self.boost
        too_high = flow >= at.ceiling or shortfall > _FOLLOWS
        too_low = flow <= max(config.min_flow, target + _LEAST_EXCESS) or shortfall < -_FOLLOWS
        if not (too_high if self.error > 0 else too_low):
            feedback.integrate(now, self.error, self.gain)

        typed = config.curve.flow(target, at.outdoor)
        if too_high or too_low or wanted is None or typed is None or flow < target + _REAL_LOAD:
            return
        if config.learning and at.measured:
            rise = typed - target - config.curve.shift
            if self.learning.note(now, rise, self.feedback.integral, self.error):
                feedback.add(-self.learning.conclude(now, config.curve, feedback.exhausted))

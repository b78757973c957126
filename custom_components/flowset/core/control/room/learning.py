"""Gathers trustworthy hours into lessons for the learned curve, and checks that they help."""

from dataclasses import dataclass, field, replace
from functools import lru_cache

from ...config.curves import Curve
from ..memory import Kept
from ..moment import DAY, HOUR, Moment
from .feedback import NEAR_ENOUGH
from .learned_curve import LearnedCurve

_LESSON_S = 6 * HOUR
# A room that is no colder than this, on average, has got what it needs.
_REACHED = NEAR_ENOUGH + 0.05
# Raising the curve this far must warm a cold room by this much.
_TRIAL_RISE, _TRIAL_ANSWER = 4.0, 0.2
_RETRY_S = 4 * DAY


@lru_cache(maxsize=64)
def _shape(typed: Curve) -> list[float]:
    plain = replace(typed, steepness=1.0, shift=0.0)
    return [round(plain.flow(20.0, outdoor) or 0.0, 1) for outdoor in (-10.0, 10.0)]


@dataclass
class Learning:
    """A room that valves keep cold asks for more heat for ever, so such raises are on trial."""

    curve: Kept[LearnedCurve] = field(default_factory=LearnedCurve)
    shape: Kept[list[float]] = field(default_factory=list)
    seconds: Kept[float] = 0.0
    rise: Kept[float] = 0.0
    correction: Kept[float] = 0.0
    error: Kept[float] = 0.0
    # The room's error, and the curve's factor and offset, as they were when the trial began.
    trial: Kept[list[float]] = field(default_factory=list)
    in_vain_at: Kept[float | None] = None
    # The curve's factor and offset, as they were when the room's reading last moved.
    proven: Kept[list[float]] = field(default_factory=list)

    def confirm(self) -> None:
        self.proven = [self.curve.factor, self.curve.offset]

    def take_back(self) -> None:
        """Undo what a stuck sensor has taught."""
        self.curve.factor, self.curve.offset = self.proven if len(self.proven) == 2 else (1.0, 0.0)
        self.seconds = 0.0

    def fits(self, typed: Curve) -> bool:
        """Whether this is the curve that was learned on, its steepness and shift aside."""
        return self.shape == _shape(typed)

    def note(self, now: Moment, rise: float, correction: float, error: float) -> bool:
        """Add a trustworthy step to the lesson's means; true once the lesson is complete."""
        if now.step_s > 0:
            self.seconds += now.step_s
            share = now.step_s / self.seconds
            self.rise += share * (rise - self.rise)
            self.correction += share * (correction - self.correction)
            self.error += share * (error - self.error)
        return self.seconds >= _LESSON_S

    def conclude(self, now: Moment, typed: Curve, exhausted: bool) -> float:
        """Move the curve, and give how much of the feedback's work it has taken over.

        `exhausted` is whether the feedback has no more to give.
        """
        self.seconds, self.shape = 0.0, _shape(typed)
        if self.error <= _REACHED:
            self.trial, self.in_vain_at = [], None
            return self.curve.learn(typed, self.rise, self.correction)
        if self.correction < 0:
            return self.curve.learn(typed, self.rise, self.correction)
        if exhausted and now.since(self.in_vain_at) > _RETRY_S:
            self._try_higher(now, typed)
        return 0.0

    def _try_higher(self, now: Moment, typed: Curve) -> None:
        curve = self.curve
        present = [self.error, curve.factor, curve.offset]
        if len(self.trial) != len(present):
            self.trial = present
        error, factor, offset = self.trial
        if (curve.factor - factor) * self.rise + curve.offset - offset >= _TRIAL_RISE:
            if error - self.error < _TRIAL_ANSWER:
                curve.factor, curve.offset = factor, offset
                self.trial, self.in_vain_at = [], now.clock
                return
            self.trial = present
        curve.learn(typed, self.rise, self.correction)

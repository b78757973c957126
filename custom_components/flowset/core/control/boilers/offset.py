"""Drives a unit that takes only an offset to a curve of its own."""

from dataclasses import dataclass

from ...config.points import Point
from ..memory import Kept
from ..moment import DAY, HOUR, MINUTE, Moment, clamp

# The range and step of a point that states none.
_USUAL_RANGE, _USUAL_STEP = 5.0, 0.5
# Its own setpoint answers at once, and its water only in time.
_SETPOINT_S, _WATER_S = 45 * MINUTE, 4 * HOUR
_LEAST_HOLD_S = 10 * MINUTE
# Some of a day's writes are left for switching off and on.
_SHARE_OF_BUDGET = 0.6


@dataclass
class Offset:
    """Its curve is taken to be the typed one, and `trim` learns how far that is out."""

    low: float
    high: float
    step: float
    hold_s: float
    value: Kept[float] = 0.0
    trim: Kept[float] = 0.0
    written_at: Kept[float | None] = None

    @classmethod
    def of(cls, point: Point) -> "Offset":
        low = -_USUAL_RANGE if point.min is None else point.min
        high = _USUAL_RANGE if point.max is None else point.max
        budget_s = DAY / (_SHARE_OF_BUDGET * point.daily_budget) if point.stored else 0.0
        return cls(low, high, point.step or _USUAL_STEP, max(budget_s, _LEAST_HOLD_S))

    def follow(
        self,
        now: Moment,
        setpoint: float | None,
        curve: float,
        own: float | None,
        flow: float | None,
    ) -> None:
        """Find the offset for a setpoint, or the lowest for none; `own` or `flow` answer it."""
        wanted = self.low if setpoint is None else setpoint - curve + self.trim
        answer = flow if own is None else own
        settled = now.since(self.written_at) > _LEAST_HOLD_S / 2
        if setpoint is not None and answer is not None and settled and not now.watching:
            # What the curve must be, for this offset to have given that answer.
            error = curve + self.value - answer - self.trim
            trim = self.trim + error * now.step_s / (_WATER_S if own is None else _SETPOINT_S)
            self.trim = clamp(trim, 2 * self.low - 10, 2 * self.high + 10)
        wanted = clamp(wanted, self.low, self.high)
        if abs(wanted - self.value) > 0.7 * self.step and now.since(self.written_at) >= self.hold_s:
            self.value = clamp(round(wanted / self.step) * self.step, self.low, self.high)
            self.written_at = now.clock

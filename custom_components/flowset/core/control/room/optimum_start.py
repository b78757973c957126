"""When to leave the reduced temperature, so that comfort is reached on time."""

from collections.abc import Callable
from dataclasses import dataclass

from ..memory import Kept
from ..moment import DAY, MINUTE, Moment

_MARGIN = 1.1
_LONGEST_LEAD_S = DAY
_SHOWN_S = 5 * MINUTE


@dataclass
class OptimumStart:
    """Times are timestamps, as the schedule's are."""

    began: Kept[float | None] = None
    due: Kept[float] = 0.0
    last_deficit: Kept[float] = 0.0

    def step(
        self, now: Moment, due: float | None, deficit: float, lead_s: Callable[[float], float]
    ) -> bool:
        """Whether to warm up now, for comfort at `due`. Once begun, a warm-up goes on."""
        if due is None or abs(due - self.due) > MINUTE or now.timestamp < (self.began or 0.0):
            self.began = None
        if self.began is None and due is not None and now.timestamp >= _start(due, lead_s(deficit)):
            self.began, self.due, self.last_deficit = now.timestamp, due, deficit
        return self.began is not None

    def forecast(
        self, now: Moment, due: float, deficit: float, lead_s: Callable[[float], float]
    ) -> float:
        """The room is expected to cool as far as it did last time."""
        if self.began is not None:
            return self.began
        start = _start(due, lead_s(max(deficit, self.last_deficit)))
        if start < now.timestamp:
            start = _start(due, lead_s(deficit))
        return -(-max(start, now.timestamp) // _SHOWN_S) * _SHOWN_S


def _start(due: float, lead_s: float) -> float:
    return due - min(_MARGIN * lead_s, _LONGEST_LEAD_S)

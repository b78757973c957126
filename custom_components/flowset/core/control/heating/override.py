"""A room target set by hand, which holds until what it replaced would have changed."""

from dataclasses import dataclass

from ...config.circuit import Mode
from ...config.schedule import Week
from ..absence import Absence
from ..memory import Kept
from ..moment import Moment, next_change


@dataclass
class Override:
    """`until` is a timestamp; without a schedule, only another mode or an absence ends it."""

    target: Kept[float | None] = None
    until: Kept[float | None] = None
    basis: Kept[str] = ""

    def set(self, target: float | None) -> None:
        self.target, self.until, self.basis = target, None, ""

    def step(self, now: Moment, mode: Mode, week: Week | None, absence: Absence) -> float | None:
        if self.target is None:
            return None
        basis = f"{mode} {absence.away} {absence.holiday_until is not None}"
        if not self.basis:
            self.basis = basis
            self.until = next_change(week, now.local) if week and mode is Mode.AUTO else None
        if basis != self.basis or (self.until is not None and now.timestamp >= self.until):
            self.set(None)
        return self.target

"""Whether nobody is at home: for a holiday, or for now."""

from dataclasses import dataclass
from typing import NamedTuple

from ..config.site import Away
from .memory import Kept
from .moment import Moment


class Absence(NamedTuple):
    """`holiday_until` is a timestamp."""

    holiday_until: float | None = None
    away: bool = False


@dataclass
class Presence:
    """`away` may also be set by hand, and then stands until somebody comes or the last one goes."""

    config: Away | None
    away: Kept[bool] = False
    empty: Kept[bool] = False
    seen_at: Kept[float | None] = None

    def step(self, now: Moment) -> None:
        if self.config is None:
            return
        # A contact that tells nothing must not leave people in the cold.
        if self.seen_at is None or any(now.switch(p) is not False for p in self.config.presence):
            self.seen_at = now.clock
        empty = now.since(self.seen_at) > self.config.delay.total_seconds()
        if empty != self.empty:
            self.away = self.empty = empty

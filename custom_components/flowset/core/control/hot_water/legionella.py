"""The disinfection, weekly or at another interval."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from ...alarms import AlarmCode
from ...config.hot_water import Legionella as LegionellaConfig
from ...config.schedule import DAYS
from ..memory import Kept
from ..moment import DAY, HOUR, LONGEST_STEP_S, Moment

# Heat from any source within this share of the interval makes the next run needless.
_CREDIT = 3 / 7
# A run that cannot succeed is tried for so long each day, rather than without end.
_ATTEMPT_S = 6 * HOUR
_OVERDUE_S = 2 * DAY


@dataclass
class Legionella:
    config: LegionellaConfig
    last_slot: Kept[float | None] = None
    last_success: Kept[float | None] = None
    due_at: Kept[float | None] = None
    attempt_at: Kept[float | None] = None
    hot_s: Kept[float | None] = None

    running: bool = False

    def step(self, now: Moment, coldest: float | None, allowed: bool) -> None:
        """`coldest` is the tank's lowest reading, or None unless every sensor has one."""
        self._credit(now, coldest)
        every_s = self.config.every.total_seconds()
        slot = self._latest_slot(now.local)
        if self.last_slot is None or self.last_slot > slot + every_s + DAY:
            self.last_slot = slot  # no past, or a clock that was far ahead
        if slot > self.last_slot:
            self.last_slot = slot
            last = self.last_success
            done = last is not None and abs(slot - last) < _CREDIT * every_s
            if not done and self.due_at is None:
                self.due_at = now.clock
        if self.due_at is not None and not allowed:
            self.due_at, self.attempt_at = now.clock, None  # it waits, and is not late
        elif self.due_at is not None and now.since(self.attempt_at) >= DAY:
            self.attempt_at = now.clock
        self.running = now.since(self.attempt_at) < _ATTEMPT_S
        if self.due_at is not None and now.since(self.due_at) > _OVERDUE_S:
            now.alarm(AlarmCode.LEGIONELLA_OVERDUE)

    def _credit(self, now: Moment, coldest: float | None) -> None:
        if coldest is None or coldest < self.config.target:
            self.hot_s = None
        elif self.hot_s is None or now.elapsed_s > LONGEST_STEP_S:
            self.hot_s = 0.0
        else:
            self.hot_s += now.elapsed_s
            if self.hot_s >= self.config.hold.total_seconds():
                self.last_success, self.due_at, self.attempt_at = now.timestamp, None, None

    def _latest_slot(self, local: datetime) -> float:
        """By timestamps, a time that the clocks skip or repeat still comes exactly once."""
        every = self.config.every
        # The calendar's first day was a Monday.
        late = (local.toordinal() - 1 - DAYS.index(self.config.day)) % every.days
        day = local.date() - timedelta(late)
        slot = datetime.combine(day, self.config.at, local.tzinfo)
        if slot.timestamp() > local.timestamp():
            slot -= every
        return slot.timestamp()

"""One point's write policy: when to write, and whether the device follows."""

import math
from collections import deque
from typing import NamedTuple

from ..config.points import Point
from .values import Value, Write

DAY_S = 86_400.0
# A step this large starts or ends a charge, or answers frost or overheating: it cannot wait.
_SAFETY_STEP = 5.0
_LOST_AFTER_MISSES, _LOST_AFTER_S = 3, 30.0
_SETTLE_S = 30.0


class Found(NamedTuple):
    """What a point held before Flowset wrote to it; `code` is as from `found_code`."""

    value: Value
    code: float | str | None


class Output:
    """Times are the clock's monotonic seconds."""

    def __init__(self, key: str, point: Point, witness: Point | None) -> None:
        """`witness` is the point that reads this one back."""
        self.key, self.point = key, point
        self.wanted: Value | None = None
        self.sent: Write | None = None
        self.sent_at = self.switched_at = -math.inf
        self.trusted = False
        """Whether the device is known to hold `sent`."""
        self.in_flight = False
        """A write was begun and never acknowledged: the device may hold either value."""
        self.resend_at = math.inf
        self.writes: deque[float] = deque(maxlen=point.daily_budget)
        self.starved = False
        self.restore: Found | None = None
        self.restore_until = math.inf
        self.misses, self.trouble = 0, ""

        default = 0.0 if witness and witness.table else _SETTLE_S
        self.settle_s = default if point.settle is None else point.settle.total_seconds()
        default = 1.0 if point.entity else max(0.5, (point.step or 0) / 2)
        self._tolerance = default if point.tolerance is None else point.tolerance
        self._repeat_s = point.repeat.total_seconds() if point.repeat else math.inf
        self._earlier: deque[tuple[float, Write]] = deque(maxlen=64)
        self._missed_since = self._quiet_until = -math.inf
        self._unconfirmed_since = math.inf
        self._refused: tuple[Write, float] | None = None

    def held(self, write: Write, now: float) -> Write:
        """The write, or the last one again while the device allows no switching."""
        wait = self.point.switch_interval
        if wait and self.sent and write.on != self.sent.on:
            return write if now >= self.switched_at + wait.total_seconds() else self.sent
        return write

    def due_at(self, write: Write, asked: Value | None, now: float) -> float:
        """When this write should go out; `asked` is its value before rounding."""
        self.starved = False
        if self._refused and self._refused[0] == write:
            return self._refused[1]
        sent = self.sent
        if sent is None or self.in_flight:
            return now
        if not self.point.stored:
            repeat_at = self.sent_at + self._repeat_s
            return now if write.raw != sent.raw else min(self.resend_at, repeat_at)
        due = self.resend_at
        if write.raw != sent.raw:
            if write.on != sent.on or write.value is None or sent.value is None:
                return now
            if self.point.value is not None and write.value != sent.value:
                return now  # a mode, without which the rest means something else
            if abs(write.value - sent.value) >= _SAFETY_STEP:
                return now
            if abs((asked or 0) - sent.value) >= self.point.deadband - 1e-6:
                due = min(due, self._rested_at)
        self.starved = due <= now < self._affordable_at
        return max(due, self._affordable_at)

    @property
    def _rested_at(self) -> float:
        last = self.writes[-1] if self.writes else -math.inf
        return last + self.point.min_interval.total_seconds()

    @property
    def _affordable_at(self) -> float:
        return self.writes[0] + DAY_S if len(self.writes) == self.writes.maxlen else -math.inf

    def spent(self, now: float) -> bool:
        return now < self._affordable_at

    def acknowledged(self, write: Write, began: float, now: float) -> None:
        if self.sent is None or self.resend_at < math.inf:
            self._quiet_until = now + self.settle_s
        if self.sent != write or not self.trusted:
            self._unconfirmed_since = min(self._unconfirmed_since, now)
        if self.sent and self.sent != write:
            self._earlier.append((now, self.sent))
        if self.sent and self.sent.on != write.on:
            self.switched_at = now
        if self.point.stored:
            self.writes.append(now)
        self.forgive()
        self.sent, self.sent_at, self.resend_at = write, began, math.inf
        self.trusted, self.in_flight = True, False

    def refused(self, write: Write, why: str, now: float, retry_s: float, *, busy: bool) -> None:
        soon = busy and self.misses < _LOST_AFTER_MISSES
        self._refused = write, now + (1.0 if soon else retry_s)
        self._miss(f"the device refuses it ({why})", now)

    def forgive(self) -> None:
        """Forget a refusal, once a write has gone through or an outage has ended."""
        if self._refused:
            self._refused, self.misses = None, 0

    @property
    def postponed(self) -> bool:
        """Whether what follows should wait for this write, which the device was too busy for."""
        return self._refused is not None and self.misses < _LOST_AFTER_MISSES

    def compare(self, seen: Value, at: float, now: float) -> bool:
        """Judge a read-back that was taken at `at`; tell whether it shows a new disagreement."""
        if not (sent := self._comparable):
            return False
        # A device that lags may still show what was written just before.
        recent = [write for until, write in self._earlier if until >= at - self.settle_s]
        if any(self.agrees(write, seen) for write in (sent, *recent)):
            self._unconfirmed_since = math.inf
            if self.misses:
                self.misses, self.resend_at = 0, math.inf
            return False
        if at <= self._quiet_until:
            return False
        shown = ("on" if seen else "off") if isinstance(seen, bool) else f"{seen:g}"
        self._try_again(f"it reads back as {shown}", now)
        return True

    def go_unanswered(self, why: str, now: float) -> bool:
        """There is no read-back; tell whether a write has newly waited too long for one."""
        patience_ends = max(self._quiet_until, self._unconfirmed_since + self.settle_s)
        if not self._comparable or now <= patience_ends:
            return False
        self._try_again(why, now)
        return True

    @property
    def _comparable(self) -> Write | None:
        sent = self.sent
        known = sent and sent.value is not None and self.trusted and not self._refused
        return sent if known else None

    def _try_again(self, trouble: str, now: float) -> None:
        self._miss(trouble, now)
        self._quiet_until = now + self.settle_s
        self.resend_at = self._rested_at if self.point.stored and self.misses > 1 else now

    def agrees(self, write: Write, seen: Value) -> bool:
        if write.value is None:
            return True
        if isinstance(write.value, bool):
            return bool(seen) == write.value
        if isinstance(seen, bool):
            return seen  # a flag by which the device says that it took the value
        return abs(seen - write.value) <= self._tolerance + 1e-6

    def _miss(self, trouble: str, now: float) -> None:
        if not self.misses:
            self._missed_since = now
        self.misses, self.trouble = self.misses + 1, trouble

    def lost(self, now: float) -> bool:
        return self.misses >= _LOST_AFTER_MISSES and now - self._missed_since >= _LOST_AFTER_S

    def release(self) -> None:
        """Flowset no longer drives the point, so anything may happen to it."""
        self.trusted = self.starved = False
        self.misses, self._refused, self._unconfirmed_since = 0, None, math.inf
        self._earlier.clear()

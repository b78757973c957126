"""Accelerated time."""

import time
from collections.abc import Callable
from datetime import datetime, timedelta

from flowset.core.clock import Clock

_LONGEST_TICK_S = 20.0
_OLDEST_READING_S = 120.0


class FastClock(Clock):
    """Runs at `speed` while it is ticked often enough, and waits for a machine that is too busy.

    Otherwise a stall of one second would age every reading by minutes, and raise alarms. It
    also waits for a controller that falls behind, if `lag_s` tells the age of its oldest reading.
    """

    def __init__(self, start: datetime, speed: float) -> None:
        self.speed, self._start = speed, start
        self.held = False
        self.lag_s: Callable[[], float] = lambda: 0.0
        self._limit_s = _OLDEST_READING_S
        self._seconds, self._ticked_at = 0.0, time.monotonic()

    def tick(self) -> float:
        """The seconds since the last tick."""
        before, now = self._seconds, time.monotonic()
        self._seconds, self._ticked_at = self._at(now), now
        if self._seconds + _LONGEST_TICK_S > self._limit_s:
            self._limit_s = self._seconds - self.lag_s() + _OLDEST_READING_S
        return self._seconds - before

    def monotonic(self) -> float:
        return self._at(time.monotonic())

    def now(self) -> datetime:
        return self._start + timedelta(seconds=self.monotonic())

    def _at(self, real_s: float) -> float:
        passed_s = real_s - self._ticked_at
        # Never slower than real time, or a controller that waits for the clock would wait for ever.
        fast_s = min(passed_s * self.speed, max(self._limit_s - self._seconds, passed_s))
        return self._seconds + (0.0 if self.held else min(fast_s, _LONGEST_TICK_S))

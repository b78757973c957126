"""Accelerated time."""

import time
from datetime import datetime, timedelta

from flowset.core.clock import Clock

_LONGEST_TICK_S = 20.0


class FastClock(Clock):
    """Runs at `speed` while it is ticked often enough, and waits for a machine that is too busy.

    Otherwise a stall of one second would age every reading by minutes, and raise alarms.
    """

    def __init__(self, start: datetime, speed: float) -> None:
        self.speed, self._start = speed, start
        self.held = False
        self._seconds, self._ticked_at = 0.0, time.monotonic()

    def tick(self) -> float:
        """The seconds since the last tick."""
        before, now = self._seconds, time.monotonic()
        self._seconds, self._ticked_at = self._at(now), now
        return self._seconds - before

    def monotonic(self) -> float:
        return self._at(time.monotonic())

    def now(self) -> datetime:
        return self._start + timedelta(seconds=self.monotonic())

    def _at(self, real_s: float) -> float:
        most_s = 0.0 if self.held else _LONGEST_TICK_S
        return self._seconds + min((real_s - self._ticked_at) * self.speed, most_s)

"""Stops the heating before comfort ends, by part of the time that the room then stays warm."""

from dataclasses import dataclass

from ..memory import Kept
from ..moment import HOUR, Moment

_DROP = 0.25
# A room that is this far below comfort gets its heat back.
_TOO_COOL = 0.45
_SHARE, _LONGEST_S = 0.5, 2 * HOUR
_SHORTER_WEIGHT, _LONGER_WEIGHT = 0.7, 0.2
_LEAST_DIFFERENCE = 5.0
_AT_TARGET = 0.25


@dataclass
class EarlyStop:
    # The hours that the room takes to lose `_DROP`, times how much colder it is outside.
    coast_kh: Kept[float] = 0.0
    coast_from: Kept[float | None] = None
    coast_s: Kept[float] = 0.0
    # The timestamp of the comfort period's end that was stopped for; each gets one try.
    tried: Kept[float] = 0.0
    stopped: Kept[bool] = False

    def step(self, now: Moment, ends: float | None, error: float, difference: float) -> bool:
        """Whether to stop now; `error` is how far the room is below comfort."""
        if ends is None or error > _TOO_COOL or ends - now.timestamp > _LONGEST_S:
            self.stopped = False
        elif abs(ends - self.tried) > _LONGEST_S and error < _AT_TARGET:
            early_s = _SHARE * HOUR * self.coast_kh / max(difference, _LEAST_DIFFERENCE)
            if ends - now.timestamp <= early_s:
                self.stopped, self.tried = True, ends
        return self.stopped

    def begin(self, room: float, comfort: float) -> None:
        """The heating stops after a comfort period; a sun-warmed room would mislead."""
        self.coast_from = room if abs(room - comfort) <= _AT_TARGET else None
        self.coast_s = 0.0

    def time(self, now: Moment, room: float, difference: float, heating: bool) -> None:
        if self.coast_from is None:
            return
        self.coast_s += now.step_s
        if heating or room <= self.coast_from - _DROP or self.coast_s > _LONGEST_S / _SHARE:
            seen_kh = self.coast_s / HOUR * max(difference, _LEAST_DIFFERENCE)
            weight = _SHORTER_WEIGHT if seen_kh < self.coast_kh else _LONGER_WEIGHT
            self.coast_kh += weight * (seen_kh - self.coast_kh)
            self.coast_from = None

"""Tells a sensor that repeats a warm reading from a room that is really warm."""

from dataclasses import dataclass

from ..memory import Kept
from ..moment import DAY, HOUR, Moment

# Free heat may keep a room this much warmer than its heating would.
_FREE_HEAT = 10.0
# Even a very heavy building loses a kelvin after so much missing heat.
_MISSING_KH = 240.0
_LEAST_S = DAY


@dataclass
class Stuck:
    """A room that is denied its heat in cold weather must cool, so its reading must move."""

    reading: Kept[float | None] = None
    seconds: Kept[float] = 0.0
    missing_kh: Kept[float] = 0.0

    @property
    def found(self) -> bool:
        return self.seconds >= _LEAST_S and self.missing_kh >= _MISSING_KH

    def moved(self, reading: float | None) -> bool:
        """A sensor that is lost and comes back with the same value has not moved."""
        if reading is None or reading == self.reading:
            return False
        self.reading, self.seconds, self.missing_kh = reading, 0.0, 0.0
        return True

    def count(self, now: Moment, unheated: float) -> None:
        """`unheated` is the part of the difference to outdoors that the heating leaves unmet."""
        self.seconds += now.step_s
        self.missing_kh += max(0.0, unheated - _FREE_HEAT) * now.step_s / HOUR

"""Smooths the room's reading, the more so once its sensor has shown itself coarse."""

from dataclasses import dataclass

from ..memory import Kept
from ..moment import MINUTE, Moment, approach

_FINE_S, _COARSE_S = 5 * MINUTE, 30 * MINUTE
# A sensor is coarse once it has changed this often in a row by no less than this.
_CHANGES, _LARGE_CHANGE = 16, 0.24
_NOISE, _ADVANCE = 0.15, 3.0


@dataclass
class Sensor:
    reading: Kept[float | None] = None
    smoothed: Kept[float] = 0.0
    large_changes: Kept[int] = 0

    @property
    def coarse(self) -> bool:
        return self.large_changes >= _CHANGES

    def step(self, now: Moment, reading: float) -> float:
        """The room temperature to control by."""
        last, self.reading = self.reading, reading
        if last is None:
            self.smoothed = reading
        elif reading != last:
            large = abs(reading - last) >= _LARGE_CHANGE
            self.large_changes = min(self.large_changes + 1, _CHANGES) if large else 0
        smoothing_s = _COARSE_S if self.coarse else _FINE_S
        self.smoothed = approach(self.smoothed, reading, now.elapsed_s, smoothing_s)
        # Hot water goes on heating after the setpoint falls, so a quick rise is taken in advance.
        rising = max(0.0, reading - self.smoothed - _NOISE)
        return self.smoothed + rising * (0.0 if self.coarse else _ADVANCE)

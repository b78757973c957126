"""Proportional feedback from the room, and the stop for a warm one. The model is the integral."""

from dataclasses import dataclass

from ..memory import Kept
from ..moment import MINUTE, Moment, approach, clamp

# A room 1 K too cold gets the heat of weather this much colder. The loop's gain is then alike in
# every building, however large its radiators or its floor.
_AUTHORITY = 10.0
_GAIN = (4.0, 12.0)
_MOST_ERROR = 1.0
_SMOOTHING_S = 5 * MINUTE
# A heat pump gets this share of the gain, and this much more smoothing.
_GENTLE = 0.4
_RESTART = 0.4


def gain_for(slope: float, heat_pump: bool) -> float:
    """Kelvins of flow per kelvin of room, for a curve that rises `slope` K per K outdoors."""
    return clamp(_AUTHORITY * slope * (_GENTLE if heat_pump else 1.0), *_GAIN)


@dataclass
class Feedback:
    correction: Kept[float] = 0.0
    warm: Kept[bool] = False

    def step(self, now: Moment, error: float, gain: float, heat_pump: bool) -> float:
        """`error` is how far the room is below where it should be."""
        share = _GENTLE if heat_pump else 1.0
        wanted = gain * clamp(error, -_MOST_ERROR, _MOST_ERROR)
        self.correction = approach(self.correction, wanted, now.elapsed_s, _SMOOTHING_S / share)
        return self.correction

    def stops(self, room: float, highest: float) -> bool:
        self.warm = room > highest - _RESTART * self.warm
        return self.warm

    def lose(self) -> None:
        self.correction, self.warm = 0.0, False

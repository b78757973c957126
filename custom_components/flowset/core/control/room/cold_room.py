"""Tells when a room stays cold although the heating has no more to give."""

from dataclasses import dataclass

from ..memory import Kept
from ..moment import HOUR, Moment

_COLD, _WARM_AGAIN = 1.0, 0.5
_RISING = 0.3
_PATIENCE_S = 4 * HOUR


@dataclass
class ColdRoom:
    seconds: Kept[float] = 0.0
    room: Kept[float] = 0.0

    @property
    def alarm(self) -> bool:
        return self.seconds >= _PATIENCE_S

    def step(self, now: Moment, room: float, error: float, at_limit: bool) -> None:
        if self.alarm and error > _WARM_AGAIN:
            return
        if error < _COLD or not at_limit or not self.seconds or room > self.room + _RISING:
            self.seconds, self.room = 0.0, room
        if error >= _COLD and at_limit:
            self.seconds += now.step_s

"""Heat warms a room."""

from dataclasses import dataclass

from ..memory import Kept
from ..moment import HOUR, Moment

_COLD, _WARM_AGAIN = 1.0, 0.5
# A room that is this cold needs no further proof.
DIRE = 16.5
_MOVED = 0.3
_PATIENCE_S = 4 * HOUR
# A room that has fallen this far meanwhile gets no heat at all.
_UNHEATED = 1.5


def is_dire(room: float, least: float) -> bool:
    """Colder than anybody means it to be, whose lowest target is `least`."""
    return room < min(least - 1, DIRE)


@dataclass
class ColdRoom:
    seconds: Kept[float] = 0.0
    # The room's temperature when the count began.
    room: Kept[float] = 0.0
    unheated: Kept[bool] = False

    @property
    def alarm(self) -> bool:
        return self.seconds >= _PATIENCE_S

    def clear(self) -> None:
        self.seconds, self.unheated = 0.0, False

    def step(
        self,
        now: Moment,
        room: float,
        error: float,
        *,
        grain: float,
        urgent: bool,
        slow: bool,
        fed: bool,
    ) -> None:
        """Time counts for more if `urgent`, and less for a `slow` floor. `fed` is a hot supply."""
        if not urgent:
            error -= grain / 2  # a coarse sensor gets the benefit of the doubt
        if self.alarm and error > _WARM_AGAIN:
            self.unheated = room < self.room - _UNHEATED and (fed or self.unheated)
            return
        if error < _COLD or not self.seconds or room > self.room + _MOVED:
            self.clear()
            self.room = room
        if error >= _COLD:
            urgent |= room < self.room - max(_MOVED, grain)
            self.seconds += (1.5 if urgent else 0.5 if slow else 1.0) * now.step_s

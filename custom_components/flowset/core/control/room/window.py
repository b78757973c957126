"""An open window, told from a room that cools faster than a building can."""

from dataclasses import dataclass

from ..memory import Kept
from ..moment import MINUTE, Moment, approach

_MEMORY_S = 15 * MINUTE
_DROP = 0.9
_RECOVERED = 0.5
# A room that is still cold after this needs heat, whatever the cause.
_LONGEST_S = 45 * MINUTE


@dataclass
class Window:
    recent: Kept[float | None] = None
    opened_at: Kept[float | None] = None

    def step(self, now: Moment, room: float | None, target: float) -> bool:
        if room is None:
            self.recent = self.opened_at = None
            return False
        # A sunny room that falls back to its target has no window open.
        room = min(room, target)
        recent = room if self.recent is None else min(self.recent, target)
        if room > target - _RECOVERED or now.since(self.opened_at) > _LONGEST_S:
            self.opened_at = None
        if self.opened_at is None and recent - room > _DROP and not now.gap:
            self.opened_at = now.clock
        self.recent = approach(recent, room, now.elapsed_s, _MEMORY_S)
        return self.opened_at is not None

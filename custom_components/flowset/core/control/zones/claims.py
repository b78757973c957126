"""What a room's valve and contacts claim, and for how long that is believed."""

from dataclasses import dataclass

from ..memory import Kept
from ..moment import HOUR, MINUTE, Moment

# A valve's own word counts within this much of its target; beyond it, the temperature's does.
_BELIEVED = 1.5
WIDE_OPEN = 0.8
# A valve goes from shut to open over about so many kelvins.
_BAND = 2.0
# Its weekly exercise is over within the first, and a position that has stuck proves nothing new.
_EXERCISE_S, _LONGEST_DOUBT_S = 10 * MINUTE, 6 * HOUR
# Longer than a night with the window open.
_LONGEST_AIRING_S = 12 * HOUR


@dataclass
class Claims:
    told: Kept[float | None] = None
    opening: Kept[float | None] = None
    # Counts until it has proved to modulate. One that only opens and shuts leaps for any reason.
    part_open_s: Kept[float] = 0.0
    belied_at: Kept[float | None] = None
    window_at: Kept[float | None] = None
    # The opening that the room's temperature has contradicted, until the valve moves.
    stuck_at: Kept[float | None] = None

    def read(
        self,
        now: Moment,
        told: float | None,
        opening: float | None,
        room: float | None,
        *,
        window: bool,
    ) -> None:
        """A valve that opens wide in a room that is warm enough aims higher than it tells."""
        modulates = self.part_open_s >= _EXERCISE_S
        if not modulates:
            part_open = 0 < (opening or 0.0) <= WIDE_OPEN
            self.part_open_s = self.part_open_s + now.step_s if part_open else 0.0
        if told is None or told != self.told or opening is None or opening <= WIDE_OPEN:
            self.belied_at = None
        elif self.opening is not None and self.opening <= WIDE_OPEN and room is not None:
            unexplained = _BAND * modulates * (opening - self.opening) + room - told
            self.belied_at = now.clock if unexplained > _BELIEVED else None
        self.told, self.opening = told, opening
        if not window:
            self.window_at = None
        elif self.window_at is None:
            self.window_at = now.clock

    def target(self, now: Moment) -> float | None:
        """The valve's own, unless its position belies it."""
        return None if _EXERCISE_S <= now.since(self.belied_at) < _LONGEST_DOUBT_S else self.told

    def weigh(self, says: float | None, cold: float | None, *, capped: bool) -> float | None:
        """How far the valve counts as open, in a room this far below its target.

        The valve does not know that its target is `capped`, and is not to blame for it.
        """
        if says != self.stuck_at or cold is None:
            self.stuck_at = None
        if says is not None and cold is not None and abs(cold) > _BELIEVED:
            if bool(says) != (cold > 0) and not capped:
                self.stuck_at = says
            return float(cold > 0)
        return says if self.stuck_at is None else None

    def airing(self, now: Moment) -> bool:
        return now.since(self.window_at) < _LONGEST_AIRING_S

    @property
    def window_open(self) -> bool:
        return self.window_at is not None

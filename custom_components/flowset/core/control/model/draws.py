"""The household's draws, as the fall of the tank's sensor in each hour of the last fortnight."""

from dataclasses import dataclass, field

import numpy as np

from ..memory import Array, Kept
from ..moment import Moment, clamp

_DAYS = 14
# Until a day has been seen, each of its hours counts with this.
_USUAL_FALL, _MOST_FALL = 0.8, 40.0


@dataclass
class Draws:
    falls: Kept[Array] = field(default_factory=lambda: np.full((24, _DAYS), _USUAL_FALL))
    # The hour being measured, counted in local time from the calendar's first day.
    hour: Kept[int | None] = None
    fall: Kept[float] = 0.0
    last: Kept[float | None] = None

    def step(self, now: Moment, tank: float | None, heated: bool) -> None:
        """Hours without a reading, or in which the household is away, leave what was known."""
        hour = 24 * now.local.toordinal() + now.local.hour
        if tank is None or now.gap:
            self.hour = None
        elif self.last is not None and not heated:
            self.fall += self.last - tank
        if hour != self.hour:
            if self.hour is not None:
                day, of_day = divmod(self.hour, 24)
                self.falls[of_day, day % _DAYS] = round(clamp(self.fall, 0.0, _MOST_FALL), 2)
            self.hour, self.fall = None if tank is None else hour, 0.0
        self.last = tank

    def ahead(self, minutes: Array) -> Array:
        """The falls for the hours that begin at these minutes of the week."""
        falls: Array = self.falls[(minutes // 60 % 24).astype(int)]
        return falls

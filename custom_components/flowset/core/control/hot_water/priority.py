"""The limit on how long hot water may keep the heating waiting."""

from dataclasses import dataclass

from ..memory import Kept
from ..moment import MINUTE, Moment

_LEAST_SLICE_S = 2 * MINUTE


@dataclass
class PriorityTimer:
    """Counts up while the heating waits, and down again at the same pace while it does not."""

    limit_s: float = 0.0
    waited_s: Kept[float] = 0.0
    heating_waits: Kept[bool] = False
    heating_turn: Kept[bool] = False

    def step(
        self,
        now: Moment,
        heating_wants: bool,
        waited: bool,
        changeover_s: float,
        *,
        from_now: bool = False,
    ) -> None:
        """Start the heating's turn early enough for the changeover to end within the limit.

        The heating has `waited` since the last step; or a boiler says that it waits `from_now`.
        """
        if waited or self.heating_waits:
            self.waited_s += now.step_s
        else:
            self.waited_s = max(0.0, self.waited_s - now.elapsed_s)
        self.heating_waits = from_now
        slice_s = max(self.limit_s - changeover_s - now.step_s, _LEAST_SLICE_S)
        if not heating_wants or self.waited_s == 0:
            self.heating_turn = False
        elif self.waited_s >= slice_s:
            self.heating_turn = True

    def may_begin(self, heating_wants: bool) -> bool:
        """A new charge waits until it could run for a useful time."""
        return not heating_wants or (not self.heating_turn and self.waited_s <= self.limit_s / 2)

"""Evidence that gathers with time."""

from dataclasses import dataclass

from ..memory import Kept
from ..moment import Moment


@dataclass
class Symptom:
    """Found once it has shown for long enough; it then stands until it has wholly faded."""

    share: Kept[float] = 0.0
    found: Kept[bool] = False

    def shows(self, now: Moment, within_s: float) -> None:
        self.share = min(1.0, self.share + now.step_s / within_s)
        self.found |= self.share >= 1

    def fades(self, now: Moment, within_s: float) -> None:
        self.share = max(0.0, self.share - now.step_s / within_s)
        self.found &= self.share > 0

    def clear(self) -> None:
        self.share, self.found = 0.0, False

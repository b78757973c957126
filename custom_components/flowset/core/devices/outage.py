"""Whether a way to a device is failing."""

import math
from dataclasses import dataclass


@dataclass
class Outage:
    """One failure is tried again at once; a second makes an outage."""

    failures: int = 0
    why: str = ""
    since: float = math.inf
    last: float = -math.inf

    @property
    def down(self) -> bool:
        return self.failures > 1

    def failed(self, why: object, now: float) -> None:
        self.failures += 1
        self.why, self.since, self.last = str(why) or "no answer", min(self.since, now), now

    def end(self) -> None:
        self.failures, self.since = 0, math.inf

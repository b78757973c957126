"""Whether a sensor lives. A living one moves when it should, and a stuck one is found by that."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from ..memory import Kept
from ..moment import DAY, HOUR, MINUTE, Moment, clamp
from .symptom import Symptom

FINEST, COARSEST = 0.1, 1.0
_LEARNING = 0.25
# After so many moves a sensor's grain is known.
_KNOWN = 5
# A reading that leapt has not moved on while it only jitters by this much.
_JITTER = 0.35
_UNKNOWN_LEAP_S = 2 * HOUR
_PLAUSIBLE_GRACE_S = 4 * DAY
# Cooler water than this may be at its surroundings' temperature, and need not move at all.
TEPID = 30.0


class Nature(NamedTuple):
    """A fine sensor cannot change by `leap` at once, and its doubt is an alarm after `grace_s`.

    Water does leap, so there a leap only makes a later doubt surer.
    """

    leap: float
    grace_s: float
    slow: bool
    # A pipe that has slowly gone cold is more likely a pump's or a burner's fault.
    tepid_grace_s: float | None = None


OUTDOOR = Nature(6.0, 3 * HOUR, slow=True)
ROOM = Nature(2.0, 6 * HOUR, slow=True)
# A valve's sensor feels its radiator, and may report only once an hour.
VALVE = Nature(4.0, 6 * HOUR, slow=True)
STORE = Nature(12.0, 10 * MINUTE, slow=False)
PIPE = STORE._replace(tepid_grace_s=12 * HOUR)


@dataclass
class Life:
    """`grain` is its usual change, so a coarse sensor, or one that reports on change, gets time."""

    nature: Nature
    value: Kept[float | None] = None
    present: Kept[bool] = False
    grain: Kept[float] = COARSEST
    moves: Kept[int] = 0
    came_by: Kept[float] = 0.0
    leapt: Kept[bool] = False
    overdue: Kept[Symptom] = field(default_factory=Symptom)
    doubted_s: Kept[float] = 0.0
    witness: Kept[float | None] = None

    moved: bool = False
    plausible: bool = False

    def read(self, now: Moment, reading: float | None) -> None:
        """A sensor that is lost and comes back with the same value has not moved."""
        unbroken, self.present = self.present and not now.gap, reading is not None
        self.plausible = False
        change = 0.0 if reading is None or self.value is None else reading - self.value
        self.moved = abs(change) > (_JITTER if self.leapt else 0.0)
        if self.value is None:
            self.value = reading
        elif self.moved:
            # The leap out of a doubt is a recovery.
            suspect = unbroken and not self.doubted
            leapt = suspect and abs(change) > self.nature.leap * (1 + 2.5 * self.grain)
            # The last move counts towards the grain only now: it may have been the fault itself.
            if self.came_by and not self.leapt:
                self.grain += _LEARNING * (clamp(abs(self.came_by), FINEST, COARSEST) - self.grain)
                self.moves = min(self.moves + 1, _KNOWN)
            self.value, self.came_by, self.leapt = reading, change, leapt
            self.witness, self.doubted_s = None, 0.0
            self.overdue.clear()
        if self.leapt and self.nature.slow and self.present:
            self.overdue.found |= self.known
            self.overdue.shows(now, _UNKNOWN_LEAP_S)

    @property
    def known(self) -> bool:
        return self.moves >= _KNOWN

    @property
    def reading(self) -> float | None:
        return self.value if self.present else None

    @property
    def doubted(self) -> bool:
        return self.overdue.found

    def must_move(self, now: Moment, within_s: float) -> None:
        """If things stay as they are, a living sensor moves within this time."""
        if self.present and not self.moved and within_s < math.inf:
            self.overdue.shows(now, within_s)

    def held_at(self, target: float | None) -> None:
        """A coarse sensor in a room that is held there may only rest within its dead band."""
        near = target is not None and abs((self.value or 0.0) - target) <= self.grain
        self.plausible = near and self.grain > _JITTER

    def left_behind(self, witness: float | None) -> float:
        """How far something that it must follow has moved since it last did."""
        if witness is None:
            return 0.0
        if self.witness is None:
            self.witness = witness
        return abs(witness - self.witness)

    def wait(self, now: Moment) -> bool:
        """Let a doubt age, and tell whether it has lasted long enough to accuse the sensor."""
        if not (self.doubted and self.present):
            return False
        tepid = (self.value or 0.0) < TEPID and not self.leapt
        grace_s = ((tepid and self.nature.tepid_grace_s) or self.nature.grace_s) * (
            1 + 4 * self.grain
        )
        slowly = self.plausible and not self.leapt
        self.doubted_s += now.step_s * (grace_s / _PLAUSIBLE_GRACE_S if slowly else 1.0)
        return self.doubted_s >= (grace_s / 4 if self.leapt else grace_s)

"""The curve that the building has shown it needs, as a correction to the typed one."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import lru_cache

from ...config.curves import Curve
from ..memory import Kept
from ..moment import DAY, clamp

_FACTOR, _OFFSET = (0.3, 3.0), (-10.0, 10.0)
# The ranges of the settings that adopting writes to.
_STEEPNESS, _SHIFT = (0.2, 4.0), (-20.0, 20.0)
# A curve is compared with another in weather this much colder than the room.
LOADS = (10.0, 30.0)
_FOLLOWS_S, _MOST_K_S = DAY, 4.0 / DAY


@lru_cache(maxsize=256)
def _shape(typed: Curve) -> list[float]:
    plain = replace(typed, steepness=1.0, shift=0.0)
    return [round(plain.flow(20.0, outdoor) or 0.0, 1) for outdoor in (-10.0, 10.0)]


@dataclass
class LearnedCurve:
    """`factor` multiplies the typed steepness, and `offset` adds to the typed shift.

    It moves slowly and within bounds, since it is what heats the house when the sensors fail.
    """

    factor: Kept[float] = 1.0
    offset: Kept[float] = 0.0
    shape: Kept[list[float]] = field(default_factory=list)

    def flow(self, typed: Curve, room: float, outdoor: float) -> float | None:
        flow = typed.flow(room, outdoor)
        if flow is None:
            return None
        return flow + (self.factor - 1) * (flow - room - typed.shift) + self.offset

    def steepness(self, typed: Curve) -> float:
        return clamp(typed.steepness * self.factor, *_STEEPNESS)

    def shift(self, typed: Curve) -> float:
        return clamp(typed.shift + self.offset, *_SHIFT)

    def fits(self, typed: Curve) -> bool:
        """Whether this is the curve that was learned on, its steepness and shift aside."""
        self.shape = self.shape or _shape(typed)
        return self.shape == _shape(typed)

    def follow(
        self, typed: Curve, room: float, load: float, needed: Callable[[float], float], s: float
    ) -> float:
        """For `s` seconds, towards the flows `needed` by load. Gives how far it moved at `load`."""
        mild, cold, rise = (
            max((typed.flow(room, room - each) or room) - room - typed.shift, 1.0)
            for each in (*LOADS, load)
        )
        low, high, wanted = (needed(each) - room - typed.shift for each in (*LOADS, load))
        slope = (high - low) / (cold - mild) if cold > mild + 1 else self.factor
        offset = clamp(wanted - clamp(slope, *_FACTOR) * rise, *_OFFSET)
        factor = clamp((wanted - offset) / rise, *_FACTOR)
        before = self.factor * rise + self.offset
        share = min(s / _FOLLOWS_S, _MOST_K_S * s / max(abs(factor * rise + offset - before), 1e-6))
        self.factor += share * (factor - self.factor)
        self.offset += share * (offset - self.offset)
        self.factor = self.steepness(typed) / typed.steepness
        self.offset = self.shift(typed) - typed.shift
        return self.factor * rise + self.offset - before

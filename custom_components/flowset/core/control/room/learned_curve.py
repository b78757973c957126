"""The curve that the building has shown it needs, as a correction to the typed one."""

from dataclasses import dataclass

from ...config.curves import Curve
from ..memory import Kept
from ..moment import clamp

_FACTOR, _OFFSET = (0.3, 3.0), (-10.0, 10.0)
# The ranges of the settings that adopting writes to.
_STEEPNESS, _SHIFT = (0.2, 4.0), (-20.0, 20.0)
# Standard deviations: of a typed curve's two errors, of their drift per lesson, and of a lesson.
_FACTOR_DOUBT, _OFFSET_DOUBT = 0.25, 3.0
_FACTOR_DRIFT, _OFFSET_DRIFT = 0.005, 0.08
_NOISE = 3.0
_LARGEST_STEP = 1.0


@dataclass
class LearnedCurve:
    """`factor` multiplies the typed steepness, and `offset` adds to the typed shift.

    The two are fitted by a Kalman filter, so a level is told from a slope once the weather has
    varied, and the curve moves less the more it has seen.
    """

    factor: Kept[float] = 1.0
    offset: Kept[float] = 0.0
    factor_variance: Kept[float] = _FACTOR_DOUBT**2
    offset_variance: Kept[float] = _OFFSET_DOUBT**2
    covariance: Kept[float] = 0.0

    def flow(self, typed: Curve, room: float, outdoor: float) -> float | None:
        flow = typed.flow(room, outdoor)
        if flow is None:
            return None
        return flow + (self.factor - 1) * (flow - room - typed.shift) + self.offset

    def steepness(self, typed: Curve) -> float:
        return clamp(typed.steepness * self.factor, *_STEEPNESS)

    def shift(self, typed: Curve) -> float:
        return clamp(typed.shift + self.offset, *_SHIFT)

    def learn(self, typed: Curve, rise: float, missing: float) -> float:
        """The curve was `missing` K too low where the typed one lies `rise` K above the room.

        Gives how far it has moved there.
        """
        by_factor = self.factor_variance * rise + self.covariance
        by_offset = self.covariance * rise + self.offset_variance
        doubt = max(by_factor * rise + by_offset, _OFFSET_DRIFT**2)
        total = doubt + _NOISE**2
        wanted = missing * doubt / total
        step = clamp(wanted, -_LARGEST_STEP, _LARGEST_STEP)
        factor, offset = self.factor, self.offset
        self.factor = clamp(factor + step * by_factor / doubt, *_FACTOR)
        self.offset = clamp(offset + step * by_offset / doubt, *_OFFSET)
        self.factor = self.steepness(typed) / typed.steepness
        self.offset = self.shift(typed) - typed.shift
        # A lesson that was only partly taken has not made the curve any surer.
        if step == wanted:
            self.factor_variance -= by_factor**2 / total
            self.offset_variance -= by_offset**2 / total
            self.covariance -= by_factor * by_offset / total
            self.factor_variance += _FACTOR_DRIFT**2
            self.offset_variance += _OFFSET_DRIFT**2
        return (self.factor - factor) * rise + self.offset - offset

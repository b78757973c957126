"""From flow temperatures to heat, and back.

Heat is counted in kelvins: by the curve that the model began with, a heat of 20 keeps the room 20 K
above the weather. So no size, power or meter is needed.
"""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..memory import Array, Kept
from .grid import QUARTERS, effects, kept_share

USUAL_LOAD = 20.0


class Nature(NamedTuple):
    """`water` is the resistance from the water to the mass, against that from mass to room."""

    exponent: float
    water: float
    keep: float
    # The effect of each quarter's heat on what the mass gives off in each later one.
    passing: Array

    @classmethod
    def of(cls, exponent: float, water: float, hours: float) -> "Nature":
        keep = float(kept_share(hours))
        return cls(exponent, water, keep, effects((1 - keep) * keep**QUARTERS))


FLOOR = Nature.of(exponent=1.1, water=1.0, hours=3.0)
RADIATORS = Nature.of(exponent=1.25, water=0.25, hours=0.4)


@dataclass
class Emitter:
    """`excess` is the flow above the room that gives the usual load; `output` what leaves now."""

    nature: Nature
    excess: Kept[float] = 20.0
    output: Kept[float] = 0.0

    def drive(self, excess: float) -> float:
        """The heat that water so much warmer than the room would give in the long run."""
        return float(
            USUAL_LOAD * (max(excess, 0.0) / max(self.excess, 1.0)) ** self.nature.exponent
        )

    def excess_for(self, drive: Any) -> Any:
        return self.excess * (np.maximum(drive, 0.0) / USUAL_LOAD) ** (1 / self.nature.exponent)

    def taken(self, drive: float) -> float:
        """The heat that it takes from the water in a quarter: more while its mass is cold."""
        _, water, keep, _ = self.nature
        return max(0.0, ((1 + water) * drive - keep * self.output) / (water + 1 - keep))

    def move(self, heat: float) -> None:
        self.output += (1 - self.nature.keep) * (heat - self.output)

    def fading(self) -> Array:
        """Its output in the quarters to come, if it gets no more heat."""
        return self.output * self.nature.keep ** (QUARTERS + 1.0)

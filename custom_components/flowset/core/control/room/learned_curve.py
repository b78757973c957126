"""The curve that the building has shown it needs, as a correction to the typed one."""

from dataclasses import dataclass

from ...config.curves import Curve
from ..memory import Kept


@dataclass
class LearnedCurve:
    factor: Kept[float] = 1.0
    offset: Kept[float] = 0.0

    def flow(self, typed: Curve, room: float, outdoor: float) -> float | None:
        flow = typed.flow(room, outdoor)
        if flow is None:
            return None
        return flow + (self.factor - 1) * (flow - room - typed.shift) + self.offset

    def steepness(self, typed: Curve) -> float:
        return typed.steepness * self.factor

    def shift(self, typed: Curve) -> float:
        return typed.shift + self.offset

"""Radiators or a floor: water passes three equal sections, which give heat by an exponent."""

import math
from functools import lru_cache
from typing import NamedTuple

from flowset.core.config.curves import Curve, RadiatorCurve

from .model import Emitter, ZoneModel

DESIGN_ROOM = 20.0
_SECTIONS = 3
# Water, metal and screed for each watt of design output.
_CAPACITY_J_K = {Emitter.PANEL: 45.0, Emitter.CAST_IRON: 115.0, Emitter.FLOOR: 1800.0}
_HOTTEST_FLOOR = 42.0


class Design(NamedTuple):
    """The temperatures that hold 20 °C in the design weather."""

    outdoor: float
    flow: float
    return_: float
    emitter: Emitter
    exponent: float

    @property
    def excess(self) -> float:
        """Of the emitters' mean over the room."""
        return (self.flow + self.return_) / 2 - DESIGN_ROOM


def design(curve: Curve, model: ZoneModel) -> Design:
    """The emitters for which the typed curve is right, unless the model says otherwise."""
    typed = curve if isinstance(curve, RadiatorCurve) else None
    outdoor = typed.design_outdoor if typed else -12.0
    typed_flow = max(curve.flow(DESIGN_ROOM, outdoor) or 0.0, DESIGN_ROOM + 4)
    flow = model.design_flow or typed_flow
    emitter = model.emitter or (Emitter.FLOOR if typed_flow <= _HOTTEST_FLOOR else Emitter.PANEL)
    cooling, exponent = 0.3, 1.1 if emitter is Emitter.FLOOR else 1.3
    if typed:
        hot, cool = typed.flow_and_return(DESIGN_ROOM, outdoor)
        cooling, exponent = min((hot - cool) / (hot - DESIGN_ROOM), 0.9), typed.exponent
    return Design(outdoor, flow, flow - cooling * (flow - DESIGN_ROOM), emitter, exponent)


class Emitters:
    """`design_w_k` is the water that passes while their valve is open."""

    def __init__(self, rated: Design, design_w: float, temperature: float) -> None:
        self.design_w_k = design_w / (rated.flow - rated.return_)
        self.sections = [temperature] * _SECTIONS
        self._section_j_k = _CAPACITY_J_K[rated.emitter] * design_w / _SECTIONS
        self._rating, self._power = _rating(rated) * self.design_w_k, rated.exponent - 1
        self._lines: list[tuple[float, float, float]] = []

    @property
    def mean(self) -> float:
        return sum(self.sections) / _SECTIONS

    @property
    def stored_j(self) -> float:
        return self._section_j_k * sum(self.sections)

    def ask(self, water_w_k: float, room: float, seconds: float) -> tuple[float, float]:
        """a and b, where the return will be a + b × the flow temperature."""
        held_w_k = self._section_j_k / seconds
        a, b, self._lines = 0.0, 1.0, []
        for section in self.sections:
            giving_w_k = self._rating * math.pow(abs(section - room), self._power)
            whole = held_w_k + water_w_k + giving_w_k
            a = (held_w_k * section + giving_w_k * room + water_w_k * a) / whole
            b *= water_w_k / whole
            self._lines.append((a, b, giving_w_k))
        return a, b

    def take(self, flow: float, room: float) -> float:
        """The watts that the room gets."""
        heat_w = 0.0
        for index, (a, b, giving_w_k) in enumerate(self._lines):
            self.sections[index] = section = a + b * flow
            heat_w += giving_w_k * (section - room)
        return heat_w


@lru_cache
def _rating(rated: Design) -> float:
    """A section's output for each W/K of water flow, such that the design return is met."""
    low, high = 0.0, 10.0
    for _ in range(50):
        rating, excess = (low + high) / 2, rated.return_ - DESIGN_ROOM
        for _ in range(_SECTIONS):
            excess += rating * math.pow(excess, rated.exponent)
        low, high = (rating, high) if excess < rated.flow - DESIGN_ROOM else (low, rating)
    return low

"""A heating circuit: its pump, its mixing valve, and radiators or a floor."""

import math
import random
from typing import NamedTuple

from flowset.core.config.circuit import Circuit as CircuitConfig
from flowset.core.config.curves import Curve, RadiatorCurve
from flowset.core.config.site import Building

from .header import Answer
from .model import Emitter, Ledger, Outputs, ZoneModel
from .zone import Zone

_ROOM = 20.0
_SECTIONS = 3
# Water, metal and screed for each watt of design output.
_CAPACITY_J_K = {Emitter.PANEL: 45.0, Emitter.CAST_IRON: 115.0, Emitter.FLOOR: 1800.0}
_HOTTEST_FLOOR = 42.0
_SENSOR_LAG_S, _STILL_WATER_S = 20.0, 1200.0
_VALVE_BAND, _VALVE_LEAK = 2.0, 0.02


class Design(NamedTuple):
    """The temperatures that hold 20 °C in the design weather."""

    outdoor: float
    flow: float
    return_: float
    emitter: Emitter
    exponent: float


def design(curve: Curve, model: ZoneModel) -> Design:
    """The emitters for which the typed curve is right, unless the model says otherwise."""
    typed = curve if isinstance(curve, RadiatorCurve) else None
    outdoor = typed.design_outdoor if typed else -12.0
    typed_flow = max(curve.flow(_ROOM, outdoor) or 0.0, _ROOM + 4)
    flow = model.design_flow or typed_flow
    emitter = model.emitter or (Emitter.FLOOR if typed_flow <= _HOTTEST_FLOOR else Emitter.PANEL)
    cooling, exponent = 0.3, 1.1 if emitter is Emitter.FLOOR else 1.3
    if typed:
        hot, cool = typed.flow_and_return(_ROOM, outdoor)
        cooling, exponent = min((hot - cool) / (hot - _ROOM), 0.9), typed.exponent
    return Design(outdoor, flow, flow - cooling * (flow - _ROOM), emitter, exponent)


class Circuit:
    """The water passes three equal sections, each of which gives heat by the emitter's exponent."""

    def __init__(
        self,
        config: CircuitConfig,
        model: ZoneModel,
        building: Building,
        design_w: float,
        ledger: Ledger,
        rng: random.Random,
    ) -> None:
        self.config, self.design_w = config, design_w
        self.design = rated = design(model.curve or config.curve, model)
        self.zone = Zone(
            model,
            building,
            design_w=design_w,
            design_difference=_ROOM - rated.outdoor,
            comfort=config.comfort,
            ledger=ledger,
            rng=rng,
        )
        self.design_w_k = design_w / (rated.flow - rated.return_)
        self._section_j_k = _CAPACITY_J_K[rated.emitter] * design_w / _SECTIONS
        self._rating = _rating(rated) * self.design_w_k
        self._travel_s = config.mixer.travel_time.total_seconds() if config.mixer else 1.0
        self._sections = [self.zone.room] * _SECTIONS
        self._lines: list[tuple[float, float, float]] = []
        self._mixed = (0.0, 1.0)
        self._seconds = 0.0
        self.flow = self.flow_reading = self.zone.room
        self.position = 0.0 if config.mixer else 1.0
        self.pumping = self.supplied = False
        self.heat_w = 0.0

    @property
    def return_(self) -> float:
        return self._sections[-1]

    @property
    def stored_j(self) -> float:
        return self._section_j_k * sum(self._sections) + self.zone.stored_j

    def settle(self, outdoor: float) -> None:
        """Start as warm as this weather has kept the emitters; a cold floor would take a day."""
        zone, rated = self.zone, self.design
        load = zone.settle(outdoor) / self.design_w
        excess = ((rated.flow + rated.return_) / 2 - _ROOM) * math.pow(load, 1 / rated.exponent)
        self.flow = self.flow_reading = zone.room + excess
        self._sections = [self.flow] * _SECTIONS

    def ask(self, outputs: Outputs, seconds: float, driven: bool, open_share: float) -> Answer:
        """`driven` is whether a boiler's pump runs; `open_share` is what a diverter leaves."""
        config, room = self.config, self.zone.room
        self.pumping = bool(outputs.get(config.pump)) if config.pump else driven
        share = self._move_mixer(outputs, seconds) * open_share
        water_w_k = self.design_w_k if self.pumping and (config.pump or open_share) else 0.0
        if (valves_at := self.zone.model.valves_at) is not None:
            water_w_k *= min(max(0.5 + (valves_at - room) / _VALVE_BAND, _VALVE_LEAK), 1.0)
        self.supplied, self._seconds = bool(water_w_k and share), seconds

        # Each section's next temperature is a + b × the circuit's flow temperature.
        held_w_k, power = self._section_j_k / seconds, self.design.exponent - 1
        a, b, self._lines = 0.0, 1.0, []
        for section in self._sections:
            giving_w_k = self._rating * math.pow(abs(section - room), power)
            whole = held_w_k + water_w_k + giving_w_k
            a = (held_w_k * section + giving_w_k * room + water_w_k * a) / whole
            b *= water_w_k / whole
            self._lines.append((a, b, giving_w_k))
        back = 1 - (1 - share) * b
        self._mixed = mixed_a, mixed_b = (1 - share) * a / back, share / back
        return share * water_w_k, a + b * mixed_a, b * mixed_b

    def take(self, supply: float) -> None:
        flow, room, heat_w = self._mixed[0] + self._mixed[1] * supply, self.zone.room, 0.0
        for index, (a, b, giving_w_k) in enumerate(self._lines):
            self._sections[index] = section = a + b * flow
            heat_w += giving_w_k * (section - room)
        self.heat_w = heat_w
        if self._lines[0][1]:
            self.flow = flow
        else:
            self.flow += (room - self.flow) * self._seconds / (self._seconds + _STILL_WATER_S)
        lag = math.exp(-self._seconds / _SENSOR_LAG_S)
        self.flow_reading = self.flow + (self.flow_reading - self.flow) * lag

    def _move_mixer(self, outputs: Outputs, seconds: float) -> float:
        """The valve's mean position over the step."""
        mixer, before = self.config.mixer, self.position
        if mixer is None:
            return 1.0
        if mixer.position:
            way = outputs.get(mixer.position, 0.0) / 100 - before
        else:
            way = bool(outputs.get(mixer.open or "")) - bool(outputs.get(mixer.close or ""))
        most = seconds / self._travel_s
        self.position = min(max(before + min(max(way, -most), most), 0.0), 1.0)
        moved = self.position - before
        return self.position - moved * abs(moved) / most / 2


def _rating(rated: Design) -> float:
    """A section's output for each W/K of water flow, such that the design return is met."""
    low, high = 0.0, 10.0
    for _ in range(50):
        rating, excess = (low + high) / 2, rated.return_ - _ROOM
        for _ in range(_SECTIONS):
            excess += rating * math.pow(excess, rated.exponent)
        low, high = (rating, high) if excess < rated.flow - _ROOM else (low, rating)
    return low

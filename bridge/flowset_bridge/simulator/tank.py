"""The hot-water tank, with all that heats it and draws on it."""

import math

from flowset.core.config.hot_water import HotWater

from .draws import Running, Taps
from .header import Answer
from .layers import COUNT, Layers
from .model import COLD_WATER, PLANT_ROOM, Ledger, Outputs

# The coil gives its power to a tank this much cooler than the flow, which it cools by the spread.
BOILER_COIL, HEAT_PUMP_COIL = (32.0, 15.0), (9.0, 6.0)
_EXCHANGER_EFFECTIVENESS, _EXCHANGER_LEAST_DIFFERENCE = 0.8, 20.0
_HEATER_W_PER_L = 12.0
_CIRCULATION_W_K_PER_L = 0.012
_COLLECTOR_M2_PER_L = 0.018
# For a square metre. The collector faces the sun, so it gets more than level ground does.
_COLLECTOR_GAIN, _COLLECTOR_LOSS_W_K, _COLLECTOR_J_K, _SOLAR_COIL_W_K = 0.9, 5.0, 8000.0, 40.0
_SOLAR_COIL, _HEATER = range(2), range(2, 3)


class Tank:
    """`top` is what the taps get; `upper` and `lower` are at the sensors."""

    def __init__(
        self,
        config: HotWater,
        volume_l: float,
        power_kw: float,
        coil: tuple[float, float],
        start: float,
        ledger: Ledger,
    ) -> None:
        self.config, self._volume_l, self._ledger = config, volume_l, ledger
        self.layers = Layers(volume_l, start, ledger)
        self._power_w = power_kw * 1000
        self._coil_w_k, self.design_w_k = (self._power_w / kelvin for kelvin in coil)
        # With solar, the boiler heats the upper part and leaves the bottom to the sun.
        self._coil = range(3, 5) if config.solar and not config.exchanger_pump else range(3)
        self._upper = 5 if config.lower_sensor or config.solar else 3
        self._lower = 4 if self._coil.start else 1
        self._taken = (0.0, 0.0, 0.0)
        self._seconds = 0.0
        self.return_ = self.collector = PLANT_ROOM
        self.heat_w = self.heater_j = self.solar_j = 0.0

    @property
    def top(self) -> float:
        return self.layers.temperatures[-1]

    @property
    def upper(self) -> float:
        return self.layers.temperatures[self._upper]

    @property
    def lower(self) -> float:
        return self.layers.temperatures[self._lower]

    @property
    def bottom(self) -> float:
        return self.layers.temperatures[0]

    def ask(self, outputs: Outputs, seconds: float, share: float) -> Answer:
        """`share` is how much of the boiler side's water flows."""
        config, layers = self.config, self.layers
        water_w_k = share * self.design_w_k
        if not config.exchanger_pump:
            cool = sum(layers.temperatures[self._coil.start : self._coil.stop]) / len(self._coil)
            giving_w_k = share * self._coil_w_k
            giving_w_k /= 1 + giving_w_k * seconds / (layers.layer_j_k * len(self._coil))
        elif outputs.get(config.exchanger_pump):
            # The tank side's flow is regulated, so that the power stays constant.
            cool, hot = self.bottom, config.charge_flow or config.target + config.charge_boost
            giving_w_k = share * self._power_w / max(hot - cool, _EXCHANGER_LEAST_DIFFERENCE)
            giving_w_k = min(giving_w_k, _EXCHANGER_EFFECTIVENESS * layers.layer_j_k / seconds)
        else:
            cool = giving_w_k = 0.0
        self._taken, self._seconds = (water_w_k, giving_w_k, cool), seconds
        cooling = giving_w_k / water_w_k if water_w_k else 0.0
        return water_w_k, cooling * cool, 1 - cooling

    def take(self, supply: float) -> None:
        water_w_k, giving_w_k, cool = self._taken
        self.heat_w = giving_w_k * (supply - cool)
        if water_w_k:
            self.return_ = supply - self.heat_w / water_w_k
        if self.heat_w and self.config.exchanger_pump:
            warmed = cool + _EXCHANGER_EFFECTIVENESS * (supply - cool)
            water_j_k = giving_w_k / _EXCHANGER_EFFECTIVENESS * self._seconds
            self.layers.push(water_j_k, warmed, from_top=True)
        elif self.heat_w:
            self.layers.heat(self.heat_w * self._seconds, self._coil)

    def advance(self, outputs: Outputs, seconds: float, outdoor: float, sun_w_m2: float) -> None:
        """Everything but the boiler and the taps."""
        config, layers = self.config, self.layers
        self.heat_w = 0.0
        layers.rest(seconds)
        if config.heater and outputs.get(config.heater.switch):
            joules = _HEATER_W_PER_L * self._volume_l * seconds
            layers.heat(joules, _HEATER)
            self.heater_j += joules
            self._ledger.gained += joules
        if config.circulation and outputs.get(config.circulation.pump):
            joules = _CIRCULATION_W_K_PER_L * self._volume_l * (self.top - PLANT_ROOM) * seconds
            layers.heat(-joules, range(COUNT - 2, COUNT))
            self._ledger.lost += joules
        if config.solar:
            self._collect(bool(outputs.get(config.solar.pump)), seconds, outdoor, sun_w_m2)

    def draw(self, taps: Taps, draw: Running, joules: float) -> None:
        """The tap mixes hot water down; below its useful temperature it runs no faster."""
        layers = self.layers
        pieces = math.ceil(joules / (max(draw.useful - COLD_WATER, 1.0) * layers.layer_j_k))
        for _ in range(pieces):
            top = self.top
            water_j_k = joules / pieces / max(max(top, draw.useful) - COLD_WATER, 1.0)
            layers.push(water_j_k, COLD_WATER, from_top=False)
            taps.served(draw, water_j_k * (top - COLD_WATER), top)
            self._ledger.lost += water_j_k * (top - COLD_WATER)

    def _collect(self, pumping: bool, seconds: float, outdoor: float, sun_w_m2: float) -> None:
        held_w_k, coil_w_k = _COLLECTOR_J_K / seconds, _SOLAR_COIL_W_K * pumping
        given_w = held_w_k * self.collector + _COLLECTOR_GAIN * sun_w_m2
        given_w += _COLLECTOR_LOSS_W_K * outdoor + coil_w_k * self.bottom
        self.collector = given_w / (held_w_k + _COLLECTOR_LOSS_W_K + coil_w_k)
        if pumping:
            area_m2 = _COLLECTOR_M2_PER_L * self._volume_l
            joules = area_m2 * coil_w_k * (self.collector - self.bottom) * seconds
            self.layers.heat(joules, _SOLAR_COIL)
            self.solar_j += joules
            self._ledger.gained += joules

"""A buffer tank between the boilers and the circuits."""

from collections.abc import Sequence

from .header import Answer, Consumer
from .layers import Layers
from .model import Ledger

_LITRES_PER_KW = 40.0
_CHARGING_SPREAD = 15.0
# A wood boiler's loading valve lets out water at least this hot, and its safety cooler opens here.
_WOOD_FLOW, _WOOD_SPREAD, _WOOD_HOTTEST = 75.0, 10.0, 105.0


class Buffer:
    """Set `outside_w` for heat that nobody controls, as from a wood boiler."""

    def __init__(
        self,
        power_kw: float,
        volume_l: float | None,
        circuits_w_k: float,
        tank_w_k: float,
        ledger: Ledger,
    ) -> None:
        self.layers = Layers(volume_l or _LITRES_PER_KW * power_kw, 35.0, ledger)
        self.outside_w, self._ledger = 0.0, ledger
        self._pump_w_k = max(power_kw * 1000 / _CHARGING_SPREAD, circuits_w_k)
        self._water_j_k = 0.0
        # No step may move more than one layer.
        self.longest_step_s = self.layers.layer_j_k / max(self._pump_w_k, circuits_w_k + tank_w_k)

    @property
    def upper(self) -> float:
        return self.layers.temperatures[-2]

    @property
    def lower(self) -> float:
        return self.layers.temperatures[1]

    def ask(self, pumping: bool, seconds: float) -> Answer:
        self._water_j_k = self._pump_w_k * seconds * pumping
        return self._pump_w_k * pumping, self.layers.temperatures[0], 0.0

    def take(self, supply: float) -> None:
        if self._water_j_k:
            self.layers.push(self._water_j_k, supply, from_top=True)

    def feed(self, circuits: Sequence[tuple[Consumer, Answer]], seconds: float) -> None:
        supply = self.layers.temperatures[-1]
        water_w_k = back_w = 0.0
        for circuit, (taken_w_k, a, b) in circuits:
            circuit.take(supply)
            water_w_k += taken_w_k
            back_w += taken_w_k * (a + b * supply)
        if water_w_k:
            self.layers.push(water_w_k * seconds, back_w / water_w_k, from_top=False)
        self.layers.rest(seconds)
        self._take_outside_heat(self.outside_w * seconds)

    def _take_outside_heat(self, joules: float) -> None:
        layers = self.layers
        while joules > 1 and (cool := layers.temperatures[0]) + _WOOD_SPREAD < _WOOD_HOTTEST:
            rise = max(_WOOD_FLOW - cool, _WOOD_SPREAD)
            piece_j = min(joules, layers.layer_j_k * rise)
            layers.push(piece_j / rise, cool + rise, from_top=True)
            self._ledger.gained += piece_j
            joules -= piece_j

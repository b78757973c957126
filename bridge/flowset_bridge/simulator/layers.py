"""Stored water in layers, from the bottom up."""

from .model import PLANT_ROOM, WATER_J, Ledger

COUNT = 8
# The slow losses are worked out only this often, which keeps an idle tank cheap.
_REST_S = 300.0


class Layers:
    """Water is measured by its heat capacity, in J/K."""

    def __init__(self, volume_l: float, temperature: float, ledger: Ledger) -> None:
        self.temperatures = [temperature] * COUNT
        self.layer_j_k = volume_l * WATER_J / COUNT
        # 1.5 W/K for 200 l, growing with the surface.
        self._loss_w_k: float = 1.5 * (volume_l / 200) ** (2 / 3) / COUNT
        self._ledger, self._rested_s = ledger, 0.0

    @property
    def stored_j(self) -> float:
        return self.layer_j_k * sum(self.temperatures)

    def push(self, water_j_k: float, temperature: float, *, from_top: bool) -> None:
        """Let in up to one layer's worth at one end, and as much out at the other."""
        share, layers = water_j_k / self.layer_j_k, self.temperatures
        for index in range(COUNT - 1, -1, -1) if from_top else range(COUNT):
            leaving = layers[index]
            layers[index] = leaving + share * (temperature - leaving)
            temperature = leaving
        self._stratify()

    def heat(self, joules: float, layers: range) -> None:
        for index in layers:
            self.temperatures[index] += joules / len(layers) / self.layer_j_k
        self._stratify()

    def rest(self, seconds: float) -> None:
        self._rested_s += seconds
        if self._rested_s >= _REST_S:
            share = self._loss_w_k * self._rested_s / self.layer_j_k
            self._ledger.lost += share * (self.stored_j - self.layer_j_k * COUNT * PLANT_ROOM)
            self.temperatures = [t + share * (PLANT_ROOM - t) for t in self.temperatures]
            self._rested_s = 0.0

    def _stratify(self) -> None:
        """Warm water under cooler water rises and mixes with it."""
        if self.temperatures == sorted(self.temperatures):
            return
        blocks: list[tuple[float, int]] = []
        for total in self.temperatures:
            count = 1
            while blocks and blocks[-1][0] * count > total * blocks[-1][1]:
                below, below_count = blocks.pop()
                total, count = total + below, count + below_count
            blocks.append((total, count))
        self.temperatures = [total / count for total, count in blocks for _ in range(count)]

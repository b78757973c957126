"""What a room loses, and what its radiators give."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from . import curves
from .solve import least

_AIR_J_PER_M3_K = 1.2 * 1010
_WATER_J_PER_KG_K = 4190
# From this ratio of return to flow excess upwards, the trade takes arithmetic means.
_ARITHMETIC_FROM = 0.7


def u_value(resistances: Iterable[float]) -> float:
    """W/(m²·K), from the resistances of the layers and of both surfaces."""
    return 1 / sum(resistances)


def air_loss_w(volume_m3: float, changes_per_h: float, difference: float, recovery: float) -> float:
    """The heat that leaves with the air, less the share that is recovered."""
    return volume_m3 * changes_per_h * _AIR_J_PER_M3_K * difference / 3600 * (1 - recovery)


class Rerated(NamedTuple):
    """A radiator at other temperatures; `ratio` is the return's excess over the flow's."""

    return_: float
    ratio: float
    output_w: float


@dataclass(frozen=True)
class Radiator:
    """A catalogue rating. The radiator always carries its rated water flow."""

    output_w: float
    flow: float
    return_: float
    room: float
    exponent: float

    @property
    def water_kg_s(self) -> float:
        return self.output_w / (_WATER_J_PER_KG_K * (self.flow - self.return_))

    @property
    def _log_mean(self) -> float:
        return curves.log_mean_excess(self.flow, self.return_, self.room)

    def rerate(self, flow: float, room: float, taken_w: float) -> Rerated | None:
        """The trade's rule; None if the water cannot give up `taken_w` above room temperature."""
        return_ = flow - taken_w / (self.water_kg_s * _WATER_J_PER_KG_K)
        if return_ <= room:
            return None
        ratio = (return_ - room) / (flow - room)
        if ratio >= _ARITHMETIC_FROM:
            share = (flow + return_ - 2 * room) / (self.flow + self.return_ - 2 * self.room)
        else:
            share = curves.log_mean_excess(flow, return_, room) / self._log_mean
        return Rerated(return_, ratio, self.output_w * math.pow(share, self.exponent))

    def settled_w(self, flow: float, room: float) -> float:
        """The output at which the water gives up as much as the radiator gives off."""
        spread, excess = self.flow - self.return_, self._log_mean
        load = least(
            lambda q: curves.radiator(room, q, spread, excess, self.exponent)[0] >= flow, 0, 1000
        )
        return load * self.output_w


def needed_water(radiators: Sequence[Radiator], room: float, loss_w: float) -> tuple[float, float]:
    """The flow at which a room's radiators cover its loss, and their mixed return."""
    flow = least(lambda f: sum(r.settled_w(f, room) for r in radiators) >= loss_w, room, 1000)
    return flow, flow - loss_w / (sum(r.water_kg_s for r in radiators) * _WATER_J_PER_KG_K)

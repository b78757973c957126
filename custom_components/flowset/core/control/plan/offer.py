"""What heat will cost, and when there will be any, from the source that comes first."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...physics.sources import efficiency
from ..memory import Array
from ..model.grid import AHEAD, QUARTER_S, QUARTERS
from .outlook import Outlook

# Prices that spread by less than this share of their mean are not worth storing heat for.
_FLAT = 0.05
# Heat is never planned as free: a negative price buys no more than the rooms and the tank can use.
_LEAST_PRICE = 0.05
# Spare solar power is taken to last for so many quarters, and to cost this share of the usual.
_SURPLUS_QUARTERS, _SURPLUS_PRICE = 8, 0.2


class Offer(NamedTuple):
    """`charges` are the timestamps between which hot water is expected to take the source."""

    outlook: Outlook
    source: str
    heat_pump: bool
    surplus: bool
    charges: Sequence[tuple[float, float]] = ()

    def free(self) -> Array:
        """The share of each quarter that is left to the rooms."""
        begins, free = self.outlook.start + QUARTER_S * QUARTERS, np.ones(AHEAD)
        for first, last in self.charges:
            overlap = np.minimum(begins + QUARTER_S, last) - np.maximum(begins, first)
            free -= np.clip(overlap / QUARTER_S, 0.0, free)
        return free

    def prices(self) -> Array:
        """For each quarter, against a usual price of 1."""
        expected = self.outlook.prices.get(self.source)
        told = expected.ahead if expected else np.ones(AHEAD)
        usual = float(np.abs(told).mean())
        prices: Array = np.maximum(told / usual, _LEAST_PRICE) if usual else np.ones(AHEAD)
        if self.surplus:
            prices[:_SURPLUS_QUARTERS] = np.minimum(prices[:_SURPLUS_QUARTERS], _SURPLUS_PRICE)
        return prices

    def varies(self) -> bool:
        return bool(np.ptp(self.prices()) > _FLAT)

    def bought(self, flow: Any, outdoor: Any) -> Any:
        """The energy that a kWh of heat takes."""
        return 1 / efficiency(self.heat_pump, flow, outdoor)

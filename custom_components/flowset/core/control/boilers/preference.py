"""Which sources come first: by the user's word, by the cost of their heat, or by their kind."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...config.boiler import Cascade
from ...physics.sources import efficiency
from ..memory import Kept
from ..plan.outlook import Outlook
from .boiler import Boiler

# Heat that costs within this factor of the cheapest is as good, and more so while it comes first.
_AS_CHEAP, _STILL_AS_CHEAP = 1.02, 1.1
_CHANGEOVER_BAND = 1.0


@dataclass
class Preference:
    config: Cascade
    first: Kept[list[str]] = field(default_factory=list)
    changed_over: Kept[bool] = False

    def step(
        self,
        boilers: Sequence[Boiler],
        outlook: Outlook,
        outdoor: float,
        flow: float,
        surplus: bool,
    ) -> None:
        config, limit = self.config, self.config.changeover
        self.changed_over = (
            limit is not None and outdoor < limit + _CHANGEOVER_BAND * self.changed_over
        )
        prices = {b.name: price for b in boilers if (price := outlook.price(b.name)) is not None}
        if config.prefer:
            first = [b.name for b in boilers if b.name == config.prefer]
        elif len(prices) == len(boilers) and not (self.changed_over or surplus):
            costs = {
                b.name: prices[b.name] / efficiency(b.config.heat_pump, flow, outdoor)
                for b in boilers
            }
            least = min(costs.values())
            staying = [
                n for n in self.first if n in costs and _within(costs[n], least, _STILL_AS_CHEAP)
            ]
            first = staying or [n for n, cost in costs.items() if _within(cost, least, _AS_CHEAP)]
        else:
            first = [b.name for b in boilers if b.config.heat_pump]
        if self.changed_over:
            first = [b.name for b in boilers if b.name not in first]
        self.first = first

    def among(self, boilers: Sequence[Boiler]) -> list[Boiler]:
        return [boiler for boiler in boilers if boiler.name in self.first] or list(boilers)


def _within(cost: float, least: float, factor: float) -> bool:
    return cost <= least + (factor - 1) * abs(least)

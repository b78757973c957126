"""A source's energy, heat and cost: from its meters, or else reckoned from what it reports."""

from dataclasses import dataclass

from ...config.boiler import Boiler
from ...physics.sources import efficiency
from ..memory import Kept
from ..moment import HOUR, Moment

# A ratio of powers below this is one of noise, or of pumps and electronics.
_RUNNING_KW = 0.1


@dataclass
class Energy:
    energy_kwh: Kept[float] = 0.0
    heat_kwh: Kept[float] = 0.0
    cost: Kept[float] = 0.0

    # As measured.
    input_kw: float | None = None
    heat_kw: float | None = None

    @property
    def cop(self) -> float | None:
        if self.input_kw is None or self.heat_kw is None or self.input_kw < _RUNNING_KW:
            return None
        return max(self.heat_kw, 0.0) / self.input_kw

    def step(
        self,
        now: Moment,
        config: Boiler,
        share: float,
        flow: float,
        outdoor: float,
        price: float | None,
    ) -> None:
        """`share` is how much of its power it seems to give. A silent meter adds nothing."""
        self.input_kw, self.heat_kw = now.number(config.input_power), now.number(config.heat_power)
        if not (config.input_power or config.heat_power or config.power_kw) or now.gap:
            return
        gives = float(efficiency(config.heat_pump, flow, outdoor))
        if config.heat_power:
            heat_kw = self.heat_kw or 0.0
        elif config.input_power:
            heat_kw = (kw := self.input_kw or 0.0) * gives * (kw >= _RUNNING_KW)
        else:
            heat_kw = share * (config.power_kw or 0.0)
        input_kw = (self.input_kw or 0.0) if config.input_power else heat_kw / gives
        hours = now.step_s / HOUR
        self.energy_kwh += max(input_kw, 0.0) * hours
        self.heat_kwh += max(heat_kw, 0.0) * hours
        self.cost += max(input_kw, 0.0) * hours * (price or 0.0)

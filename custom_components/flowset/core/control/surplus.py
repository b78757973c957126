"""Whether solar power is to spare, through passing clouds and the heat pump's own starts."""

from dataclasses import dataclass

from ..config.boiler import Surplus as SurplusConfig
from .memory import Kept
from .moment import HOUR, MINUTE, Moment, approach

_MEAN_S, _LEAST_S = 10 * MINUTE, 30 * MINUTE
# No day's sun lasts longer, so such a point is stuck.
_LONGEST_S = 16 * HOUR


@dataclass
class Surplus:
    config: SurplusConfig | None
    spare: Kept[bool] = False
    mean_kw: Kept[float] = 0.0
    switched_at: Kept[float | None] = None

    on: bool = False

    def step(self, now: Moment) -> None:
        config = self.config
        if config is None:
            return
        if config.switch:
            spare = bool(now.switch(config.switch))
        else:
            # Once it is being used, it lasts for as long as next to nothing is bought.
            power_kw = now.number(config.power)
            power_kw = -config.above_kw if power_kw is None else power_kw
            self.mean_kw = approach(self.mean_kw, power_kw, now.elapsed_s, _MEAN_S)
            spare = self.mean_kw > (config.above_kw / 20 if self.spare else config.above_kw)
        if spare != self.spare and (spare or now.since(self.switched_at) >= _LEAST_S):
            self.spare, self.switched_at = spare, now.clock
        self.on = self.spare and now.since(self.switched_at) < _LONGEST_S

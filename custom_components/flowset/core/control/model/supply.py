"""What the source makes of a setpoint: how far below it runs, and the most heat that it has."""

from dataclasses import dataclass

from ..memory import Kept
from ..moment import HOUR, MINUTE, Moment, approach, clamp

_MOST_BIAS, _SETTLES_S = 5.0, 30 * MINUTE
# A flow that lags may only be short of power, so the bias is slow to rise and quick to fall.
_RISES_S, _FALLS_S = 24 * HOUR, 3 * HOUR
_SHORT, _SHORT_S = 1.0, 45 * MINUTE
# In each quarter a limit rises by the first share if all was asked and given, else by the second.
_PROBING, _FORGETTING = 1.01, 1.0003
_SINKING = 0.9
# However little was seen, the plan counts on this share of what the room needs.
_LEAST_SHARE = 0.7
_NO_LIMIT = 1000.0


@dataclass
class Supply:
    """`bias` is added to a planned flow, so that the water comes as planned."""

    bias: Kept[float] = 0.0
    behind: Kept[float] = 0.0
    most: Kept[float | None] = None
    steady_s: Kept[float] = 0.0
    short_s: Kept[float] = 0.0

    def step(self, now: Moment, setpoint: float | None, flow: float | None, running: bool) -> None:
        """`setpoint` is None unless real heat is asked for, and nothing else hinders the source."""
        if setpoint is None or flow is None or now.gap:
            self.steady_s = self.short_s = 0.0
            return
        self.steady_s += now.step_s
        behind = setpoint - flow
        short = running and behind > self.bias + _SHORT
        self.short_s = self.short_s + now.step_s if short else 0.0
        if self.steady_s > _SETTLES_S:
            self.behind = approach(self.behind, behind, now.step_s, _SETTLES_S)
            slowness_s = _RISES_S if self.behind > self.bias else _FALLS_S
            seen = approach(self.bias, self.behind, now.step_s, slowness_s)
            most = max(self.bias, _MOST_BIAS / 2) if self.short_s > _SHORT_S else _MOST_BIAS
            self.bias = clamp(seen, 0.0, most)

    def review(self, heat: float, at_limit: bool) -> None:
        """At the end of a quarter, in which `heat` was given."""
        if self.short_s >= _SHORT_S:
            self.most = heat if self.most is None else max(heat, _SINKING * self.most)
        elif self.most is not None:
            grows = _PROBING if at_limit and self.steady_s and not self.short_s else _FORGETTING
            self.most = min(max(self.most, heat if at_limit else 0.0, 1.0) * grows, _NO_LIMIT)

    def limit(self, need: float, assumed: float | None) -> float:
        if self.most is None:
            self.most = assumed
        return max(_NO_LIMIT if self.most is None else self.most, _LEAST_SHARE * need, 1.0)

"""How fast a circuit's water warms, and whether it follows its setpoint."""

import math
from dataclasses import dataclass
from datetime import timedelta

from ...physics.warm_up import time_to
from ..memory import Kept
from ..moment import HOUR, MINUTE, Moment, approach, clamp
from .situation import Situation

# The source at full power would take the water this far past the highest flow temperature.
_RESERVE = 10.0
_LEAST_RISE, _ARRIVED = 10.0, 3.0
_TIME_CONSTANT_S = (2 * MINUTE, 3 * HOUR)
_WEIGHT = 0.3
# Long enough to even out a burner's cycles.
_MEAN_S = HOUR
_FAR_BELOW = 8.0
_PATIENCE, _GRACE_S = 2.0, 45 * MINUTE


@dataclass
class Water:
    time_constant_s: Kept[float] = HOUR
    # How far the flow has lately been below its setpoint.
    shortfall: Kept[float] = 0.0
    rise_from: Kept[float | None] = None
    rise_s: Kept[float] = 0.0
    overdue_in_s: Kept[float | None] = None

    def seconds(self, start: float, goal: float, ceiling: float) -> float:
        """How long the water takes from one temperature to another."""
        tau = timedelta(seconds=self.time_constant_s)
        time = time_to(min(goal, ceiling), start, ceiling + _RESERVE, tau)
        return time.total_seconds() if time else 0.0

    @property
    def overdue(self) -> bool:
        return self.overdue_in_s is not None and self.overdue_in_s <= 0

    def step(
        self, now: Moment, at: Situation, setpoint: float | None, needed: float, learn: bool
    ) -> None:
        """`needed` is the flow without any boost, which a sound plant must be able to reach."""
        if setpoint is None or at.flow is None or now.watching or now.gap:
            self.rise_from = self.overdue_in_s = None
            self.shortfall = approach(self.shortfall, 0.0, now.elapsed_s, _MEAN_S)
        elif at.hindered:
            self.rise_from = None
        else:
            goal = min(setpoint, at.ceiling)
            self.shortfall = approach(self.shortfall, goal - at.flow, now.step_s, _MEAN_S)
            self._watch(now, at.flow, min(goal, needed), at.ceiling)
            self._time_rise(now, at.flow, goal, at.ceiling, learn)

    def _watch(self, now: Moment, flow: float, goal: float, ceiling: float) -> None:
        if flow > goal - (_FAR_BELOW / 2 if self.overdue else _FAR_BELOW):
            self.overdue_in_s = None
        elif self.overdue_in_s is None:
            self.overdue_in_s = _GRACE_S + _PATIENCE * self.seconds(flow, goal, ceiling)
        else:
            self.overdue_in_s = max(0.0, self.overdue_in_s - now.step_s)

    def _time_rise(
        self, now: Moment, flow: float, goal: float, ceiling: float, learn: bool
    ) -> None:
        if self.rise_from is None or self.overdue:
            self.rise_from, self.rise_s = flow if goal - flow > _LEAST_RISE else None, 0.0
            return
        self.rise_s += now.step_s
        if flow < goal - _ARRIVED:
            return
        start, self.rise_from = self.rise_from, None
        end, top = min(flow, goal), ceiling + _RESERVE
        if learn and end - start > _LEAST_RISE - _ARRIVED:
            seen_s = clamp(self.rise_s / math.log((top - start) / (top - end)), *_TIME_CONSTANT_S)
            self.time_constant_s += _WEIGHT * (seen_s - self.time_constant_s)

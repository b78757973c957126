"""Charging ahead of need, by the tank's measured reheat rate."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from ...config.hot_water import HotWater
from ...config.schedule import DAY_MIN, Slot
from ...physics.warm_up import WATER_WH_PER_KG_K
from ..memory import Kept
from ..moment import HOUR, MINUTE, Moment, clamp, next_change

_WATER_KWH = WATER_WH_PER_KG_K / 1000  # for a litre and a kelvin
# Until a charge has been measured, and without a volume and a power to go by.
_USUAL_RATE_K_H = 30.0
_LEAST_RISE = 3.0
_LEARNING = 0.3
_MARGIN_S = 10 * MINUTE
_LONGEST_LEAD_S = 6 * HOUR
# A tank this close to its target is not worth a start.
_NEARLY_HOT = 2.0


@dataclass
class Ahead:
    measured_k_h: Kept[float | None] = None

    starts_at: float | None = None

    def learn(self, rise: float, seconds: float) -> None:
        if rise >= _LEAST_RISE and seconds >= MINUTE:
            rate = clamp(rise / seconds * HOUR, 1.0, 300.0)
            known = self.measured_k_h or rate
            self.measured_k_h = known + _LEARNING * (rate - known)

    def rate_k_h(self, config: HotWater) -> float:
        if self.measured_k_h:
            return self.measured_k_h
        if config.volume_l and config.power_kw:
            return config.power_kw / (config.volume_l * _WATER_KWH)
        return _USUAL_RATE_K_H

    def for_window(self, config: HotWater, now: Moment, tank: float, slice_s: float) -> bool:
        """Whether to start now for the tank to be hot when the schedule's next slot opens."""
        opens_at = next_change(config.schedule, now.local) if config.schedule else None
        return opens_at is not None and self.by(opens_at, config, now, tank, slice_s)

    def by(self, due_at: float, config: HotWater, now: Moment, tank: float, slice_s: float) -> bool:
        """Whether to start now for the tank to be hot at this timestamp."""
        if tank > config.target - _NEARLY_HOT:
            return False
        needed_s = (config.target - tank) / self.rate_k_h(config) * HOUR
        # A charge longer than one slice of priority alternates with the heating.
        needed_s *= 2.5 if needed_s > slice_s else 1.25
        self.starts_at = due_at - min(needed_s + _MARGIN_S, _LONGEST_LEAD_S)
        return now.timestamp >= self.starts_at

    def in_peak(self, config: HotWater, now: Moment) -> bool:
        """Whether the stated draw takes so much of the supply that the tank need not gain."""
        minute, stretches = now.week_minute % DAY_MIN, _two_days(config.draws_kw)
        draw_kw = sum(kw for start, end, kw in stretches if start <= minute < end)
        mean_kw = sum((end - start) * kw for start, end, kw in stretches) / (2 * DAY_MIN)
        supply_kw = self.rate_k_h(config) * (config.volume_l or 0.0) * _WATER_KWH
        return draw_kw > max(supply_kw / 4, mean_kw)

    def for_draws(self, config: HotWater, now: Moment, tank: float) -> bool:
        """Whether the tank holds less than the largest gap to come between draw and supply."""
        if not config.draws_kw or not config.volume_l:
            return False
        capacity_kwh_k = config.volume_l * _WATER_KWH
        supply_kw = self.rate_k_h(config) * capacity_kwh_k
        minute = now.week_minute % DAY_MIN
        gap_kwh = largest_kwh = 0.0
        for start, end, draw_kw in _two_days(config.draws_kw):
            hours = (min(end, minute + DAY_MIN) - max(start, minute)) / 60
            gap_kwh += (draw_kw - supply_kw) * max(hours, 0.0)
            largest_kwh = max(largest_kwh, gap_kwh)
        needed = config.target - config.differential + largest_kwh / capacity_kwh_k
        return largest_kwh > 0 and tank <= min(needed, config.target - _NEARLY_HOT)


@lru_cache(maxsize=8)
def _two_days(draws: tuple[tuple[Slot, float], ...]) -> list[tuple[int, int, float]]:
    """The profile as adjoining stretches of steady draw, from one midnight to the next but one."""
    slots = [(a + day, b + day, kw) for (a, b), kw in draws for day in (-DAY_MIN, 0, DAY_MIN)]
    edges = sorted({0, 2 * DAY_MIN, *(edge for a, b, _ in slots for edge in (a, b))})
    return [
        (start, end, sum(kw for a, b, kw in slots if a <= start < b))
        for start, end in pairwise(edges)
    ]

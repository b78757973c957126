"""One quantity by quarters: as forecast, or where nothing is, as it was the day before."""

import math
from dataclasses import dataclass, field

import numpy as np

from ..memory import Array, Kept
from ..model.grid import AHEAD, QUARTER_S, QUARTERS
from ..moment import DAY, HOUR, Series

_A_DAY = 96
_UNTOLD = np.full(AHEAD, math.nan)
_FORGOTTEN_S = 2 * DAY
# A value before a longer gap than this does not stand for the whole gap.
_LONGEST_SLOT_S = DAY


def _slot(timestamp: float) -> int:
    return int(timestamp // QUARTER_S) % _A_DAY


def by_quarters(series: Series, start: float, low: float, high: float) -> Array:
    """The mean in each quarter from `start`; NaN where the series has no plausible value."""
    times = np.array([time.timestamp() for time, _ in series])
    if not len(times) or (np.diff(times) <= 0).any():
        return np.full(AHEAD, math.nan)
    values = np.array([math.nan if value is None else value for _, value in series], dtype=float)
    values[(values < low) | (values > high)] = math.nan
    lasts = np.diff(times, append=2 * times[-1] - times[-2] if len(times) > 1 else times[0] + HOUR)
    moments = start + QUARTER_S * (np.arange(3 * AHEAD) + 0.5) / 3
    index = np.maximum(np.searchsorted(times, moments, side="right") - 1, 0)
    since = moments - times[index]
    known = (since >= 0) & (since < np.minimum(lasts[index], _LONGEST_SLOT_S))
    means: Array = np.where(known, values[index], math.nan).reshape(AHEAD, 3).mean(axis=1)
    return means


@dataclass
class Expected:
    """`ahead` means something only while it is `known`; `day` holds the last day's values."""

    ahead: Kept[Array] = field(default_factory=lambda: np.zeros(AHEAD))
    known: Kept[bool] = False
    day: Kept[Array] = field(default_factory=lambda: np.zeros(_A_DAY))
    noted_at: Kept[float | None] = None

    @property
    def now(self) -> float | None:
        return self.ahead.item(0) if self.known else None

    def step(self, start: float, told: Array, present: float | None, past: Array = _UNTOLD) -> None:
        """`told` is NaN where the forecast says nothing; `past` is what it says from a day ago."""
        untold, slots = np.isnan(told), (_slot(start) + QUARTERS[:_A_DAY]) % _A_DAY
        if present is None and not untold[0]:
            present = told.item(0)
        self.known = self.noted_at is not None and abs(start - self.noted_at) < _FORGOTTEN_S
        if not self.known and (present is not None or not untold.all()):
            usual = (present or 0.0) if untold.all() else told[~untold].mean()
            self.known = True
            self.day[slots] = np.where(np.isnan(past[:_A_DAY]), usual, past[:_A_DAY])
        first = np.where(untold[:_A_DAY], self.day[slots], told[:_A_DAY])
        rest = np.where(untold[_A_DAY:], first[: AHEAD - _A_DAY], told[_A_DAY:])
        self.ahead = np.concatenate([first, rest]) * self.known
        if present is not None:
            self.day[slots[0]], self.noted_at = present, start

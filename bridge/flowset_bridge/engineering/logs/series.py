"""Readings in order of time, and how long each is good for."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from flowset.core.physics.building import Floats

_LEAST_HOLD_S = 3 * 3600
_OUTAGE_S = 12 * 3600


@dataclass(frozen=True)
class Series:
    """Readings in order of time. Each is good from `seconds` (since 1970) for `lasts_s`."""

    name: str
    seconds: Floats
    values: Floats
    lasts_s: NDArray[np.float32]
    rows: NDArray[np.int32]

    def at(self, seconds: Floats) -> Floats:
        """The reading in force at each time, or NaN."""
        latest = np.searchsorted(self.seconds, seconds, "right") - 1
        good = (latest >= 0) & (seconds - self.seconds[latest] < self.lasts_s[latest])
        return np.where(good, self.values[latest], np.nan)


class Readings(NamedTuple):
    """In order of time. NaN is a row without a reading."""

    seconds: Floats
    values: Floats
    rows: NDArray[np.int32]

    def only(self, chosen: NDArray[np.bool_] | NDArray[np.intp]) -> "Readings":
        return Readings(self.seconds[chosen], self.values[chosen], self.rows[chosen])


def silences(times: Iterable[Floats]) -> Floats:
    """The times after which the whole log falls silent: the logger was off, or the log ends."""
    times = list(times)
    hours = np.unique(np.concatenate([np.unique(each // 3600) for each in times])) * 3600
    ends = hours[:-1][np.diff(hours) > _OUTAGE_S] + 3600
    return np.append(ends, max(each[-1] for each in times) + 1)


def lasts_s(readings: Readings, ends: Floats) -> Floats:
    """A sample bridges a few missing ones. A change holds until the next, while the log goes on."""
    seconds, values, _ = readings
    good = ~np.isnan(values)
    steps = np.diff(seconds[good])
    usual = float(np.median(steps[steps > 0])) if steps.any() else 1.0
    lasts = np.minimum(np.append(steps, usual), max(_LEAST_HOLD_S, 1.5 * usual))
    if _on_change(values[good], steps, usual):
        alive = ends[np.searchsorted(ends, seconds, "right")] - seconds
        lasts = np.maximum(lasts, np.minimum(np.diff(seconds, append=np.inf), alive)[good])
    return np.asarray(lasts)


def _on_change(values: Floats, steps: Floats, usual: float) -> bool:
    """Samples come at an even pace and repeat their values; changes do neither."""
    if len(steps) < 2:
        return False
    uneven = np.mean(np.abs(steps - usual) > 0.25 * usual) > 0.1
    return bool(uneven and np.mean(np.diff(values) == 0) < 0.02)

"""Stretches of a log in which a sensor stood still."""

from collections.abc import Iterator

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from flowset.core.physics.building import Floats

# For how many hours a living sensor may stay within how many kelvins.
_STILL = {"outdoor": (18, 0.25), "flow": (18, 0.01), "room": (48, 0.01)}


def frozen(key: str, hourly: Floats, readings: Floats) -> Iterator[NDArray[np.intp]]:
    """The hours of each stretch. A sensor that never moves is left for the fit to refuse."""
    hours, within_k = _STILL[key]
    if not (readings * 2 % 1).any():  # it counts in whole or half degrees
        hours *= 2
    known = np.flatnonzero(np.isfinite(hourly))
    values = hourly[known]
    if len(known) < hours or np.ptp(values) <= within_k:
        return
    quiet = np.ptp(sliding_window_view(values, hours), axis=1) <= within_k
    edges = np.flatnonzero(np.diff(quiet, prepend=False, append=False)).reshape(-1, 2)
    low, high = np.quantile(values, (0.1, 0.9))
    for start, end in edges:
        at_a_limit = key == "flow" and not low < values[start] < high
        if not at_a_limit:
            yield known[start : end + hours - 1]

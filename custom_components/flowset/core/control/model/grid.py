"""The quarters of an hour in which the model learns and the plan looks ahead."""

import numpy as np

from ..memory import Array

QUARTER_S = 900.0
AHEAD = 128
QUARTERS = np.arange(AHEAD)
_SINCE = QUARTERS[:, None] - QUARTERS


def quarter_of(timestamp: float) -> float:
    """The timestamp at which this one's quarter began."""
    return timestamp - timestamp % QUARTER_S


def kept_share(hours: Array | float) -> Array:
    """What is left after a quarter, of something that fades with this time constant."""
    return np.asarray(np.exp(-0.25 / hours))


def effects(response: Array) -> Array:
    """The matrix that takes a series of causes to their effects, given the effect of the first."""
    matrix: Array = np.concatenate([response, np.zeros(AHEAD)])[_SINCE]
    return matrix

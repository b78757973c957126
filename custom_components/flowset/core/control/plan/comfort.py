"""The room targets of the quarters to come."""

import numpy as np

from ...config.circuit import Circuit, Mode
from ..absence import Absence
from ..memory import Array
from ..model.grid import AHEAD, QUARTER_S, QUARTERS
from ..reasons import CircuitReason as Reason
from ..target import Target, reduced
from .offer import Offer

# Nobody says when they will be back, so a heat pump stays within this many quarters of comfort.
_RECOVERY = 32
# Walls that have cooled further than nights cool them get so many quarters more for each kelvin,
# with radiators and with a floor: the model has seldom seen such a warm-up.
_NIGHTLY, _EARLY = 2.0, (8, 24)
# Comfort may begin and end this much cooler, over so many quarters.
_EASE, _EASING = 0.2, 4


SCHEDULED = (Reason.COMFORT, Reason.REDUCED, Reason.HOLIDAY, Reason.AWAY)


def targets(
    config: Circuit, offer: Offer, absence: Absence, target: Target, until: float | None = None
) -> Array:
    """A `target` that is not the schedule's holds `until` that timestamp, or for good."""
    outlook = offer.outlook
    middles = outlook.start + QUARTER_S * (QUARTERS + 0.5)
    home = outlook.scheduled(config.schedule if config.mode is Mode.AUTO else None)
    home *= config.mode not in (Mode.REDUCED, Mode.OFF)
    if absence.holiday_until is not None:
        home *= middles >= absence.holiday_until
    elif absence.away:
        home[: _RECOVERY if offer.heat_pump else AHEAD] = 0
    if not config.optimum_start or target.reason not in SCHEDULED:
        until = until or np.inf
    held = (QUARTERS == 0) | (middles < (until or 0.0))
    return np.where(held, target.room or 0.0, np.where(home, config.comfort, reduced(config)))


def lowest(targets: Array, walls: float, *, floor: bool) -> Array:
    """For the end of each quarter, when the next one's target must already be met."""
    if early := int(min(_EARLY[floor] * max(targets.max() - walls - _NIGHTLY, 0.0), AHEAD / 2)):
        padded = np.append(targets, np.full(early, targets[-1]))
        targets = np.lib.stride_tricks.sliding_window_view(padded, early + 1).max(axis=1)
    due = np.maximum(targets, np.append(targets[1:], targets[-1]))
    ease = np.zeros(AHEAD)
    for edge in np.flatnonzero(np.diff(targets) * (not floor)):
        near = _EASE * np.maximum(1 - abs(QUARTERS - edge) / _EASING, 0.0)
        ease = np.maximum(ease, near * (due == due[edge]))
    return np.asarray(due - ease)

"""When to charge the tank, by dynamic programming over the temperature at its sensor."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..memory import Array
from ..model.grid import AHEAD, QUARTER_S
from ..moment import HOUR
from .offer import Offer

HOURS = 30
# A start costs as much as so many kelvins of charge, and each kelvin under the reserve so many.
_START, _RISK = 4.0, 1.0
# The tank loses this share of each further kelvin in an hour.
_STANDING_LOSS = 0.007
# The source runs this much above the tank, for so many quarters.
_ABOVE_TANK, _CHARGE_QUARTERS = 7.0, 6
_DEPTH = 15


class Range(NamedTuple):
    """A charge begins no higher than `restart`, and ends from `target` to `top`.

    Below each hour's `reserve` the tank is charged whatever it costs.
    """

    reserve: Array
    restart: float
    target: float
    top: float


class Charge(NamedTuple):
    """It begins so many quarters from now."""

    quarters: int
    start: float
    goal: float


def hours_from(start: float) -> NDArray[np.int_]:
    """The quarters in which the hours begin: this one at once, and the others by the clock."""
    return np.asarray(np.maximum(4 * np.arange(HOURS) - int(start % HOUR // QUARTER_S), 0))


def plan_charges(offer: Offer, tank: float, span: Range, falls: Array) -> list[Charge]:
    """The charges of the day to come. `falls` holds the past days' falls for each hour ahead."""
    levels = np.arange(np.floor(span.reserve.min()) - _DEPTH, span.top + 0.5)
    goals = levels >= min(span.target, levels[-1])
    at = hours_from(offer.outlook.start)
    prices = np.convolve(offer.prices(), np.ones(_CHARGE_QUARTERS) / _CHARGE_QUARTERS)
    prices = prices[_CHARGE_QUARTERS - 1 : AHEAD][at, None]
    kelvin = prices * offer.bought(levels + _ABOVE_TANK, offer.outlook.outdoor.ahead[at, None])
    filling, usual = kelvin.cumsum(axis=1), float(kelvin.mean())

    # Backwards through the hours: what it will cost from here on to be at each level.
    cost = -kelvin.mean(axis=0).cumsum()
    savings, aims = np.zeros((HOURS, len(levels))), np.zeros(HOURS)
    for hour in reversed(range(HOURS)):
        reserve, filled = span.reserve[hour], filling[hour] + _START * kelvin[hour, -1]
        after = levels[:, None] - falls[hour]
        # A tank that runs low within the hour is charged then, and at that hour's price.
        forced = (filled + cost)[goals].min() - filling[hour]
        waiting = np.interp(after, levels, np.where(levels < reserve, forced, cost))
        waiting += _RISK * usual * np.maximum(reserve - after, 0.0)
        waiting = waiting.mean(axis=1) + _STANDING_LOSS * (levels - span.target) * kelvin[hour]
        totals = (filled + waiting)[goals]
        charging = totals.min() - filling[hour]
        savings[hour], aims[hour] = waiting - charging, levels[goals][totals.argmin()]
        charges = (levels < reserve) | ((levels <= span.restart) & (charging < waiting))
        cost = np.where(charges, charging, waiting)

    found = []
    for hour in range(24):
        pays = tank <= span.restart and np.interp(tank, levels, savings[hour]) > 0
        if pays or tank < span.reserve[hour]:
            found.append(Charge(int(at[hour]), tank, float(aims[hour])))
            tank = float(aims[hour])
        tank -= float(falls[hour].mean())
    return found

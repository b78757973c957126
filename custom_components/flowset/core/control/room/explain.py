"""Says in a word what a plan is doing."""

from dataclasses import dataclass

import numpy as np

from ..memory import Array, Kept
from ..model.grid import QUARTER_S
from ..plan.heat import HeatPlan
from ..plan.offer import Offer
from ..reasons import CircuitReason as Reason

# Less than this share of the usual heat is none.
IDLE = 0.08
_ABOVE = 0.25
# Prices are compared with those within so many quarters, and differ by this share or not at all.
_SOON, _DIFFERENT = 32, 1.15
_EARLY = 8


@dataclass
class Story:
    """`reason` is None where the target says it all. The times are timestamps."""

    reason: Kept[Reason | None] = None
    warm_up_at: Kept[float | None] = None
    dear_from: Kept[float | None] = None


def explain(plan: HeatPlan, offer: Offer, targets: Array, before: Reason | None) -> Story:
    prices, heating, start = offer.prices(), plan.heats > IDLE, offer.outlook.start
    warms = _warm_up(plan, targets)
    warm_up_at = None if warms is None else start + QUARTER_S * warms
    dear = prices[:_SOON] > max(prices[0] * _DIFFERENT, 0.9 * prices[:_SOON].max())
    reason, dear_from = None, None
    more = before is Reason.STORING or plan.rooms[:_SOON].max() > targets.max() + _ABOVE
    stores = more and plan.heats[0] > 1 and plan.room > targets[0] - _ABOVE
    if heating[0] and offer.surplus:
        reason = Reason.SURPLUS
    elif stores and dear.any():
        reason, dear_from = Reason.STORING, start + QUARTER_S * int(dear.argmax())
    elif warms == 0:
        reason = Reason.WARM_UP
    elif not heating[0] and targets[:_EARLY].min() < targets[0]:
        reason = Reason.EARLY_STOP
    elif not heating[0] and prices[0] > _DIFFERENT * prices[:_SOON].min() and heating[:_SOON].any():
        reason = Reason.DEAR_HOURS
    return Story(reason, warm_up_at, dear_from)


def _warm_up(plan: HeatPlan, targets: Array) -> int | None:
    """The quarter from which the heat is for the next rise of the target."""
    rises = np.flatnonzero(np.diff(targets) > 0)
    if not len(rises):
        return None
    first = rise = int(rises[0]) + 1
    low = targets[rise - 1]
    while first and targets[first - 1] == low and plan.heats[first - 1] > IDLE:
        if plan.rooms[first - 1] < low + _ABOVE:
            break
        first -= 1
    return first

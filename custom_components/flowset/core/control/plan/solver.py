"""A small convex quadratic programme, solved by a primal-dual interior-point method."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..memory import Array

_MOST_ROUNDS, _CLOSE_ENOUGH, _TO_THE_EDGE = 30, 2e-3, 0.99


class Limit(NamedTuple):
    """`rows @ x <= most`. Going over by d costs `weight` · d², and without one is barred."""

    rows: Array
    most: Array
    weight: float = np.inf


def minimise(curvature: Array, slope: Array, limits: Sequence[Limit], start: float) -> Array:
    """The x for which x·curvature·x + slope·x, plus what the limits cost, is least."""
    hessian = curvature + curvature.T
    hessian += max(0.0, -float(np.linalg.eigvalsh(hessian)[0])) * np.eye(len(slope))
    rows = np.vstack([limit.rows for limit in limits])
    most = np.concatenate([limit.most for limit in limits])
    give = np.concatenate([np.full(len(limit.most), 0.5 / limit.weight) for limit in limits])
    x = np.full(len(slope), start)
    room, force = np.maximum(most - rows @ x, 1.0), np.ones(len(most))
    centring = 0.2
    for _ in range(_MOST_ROUNDS):
        over = rows @ x + room - give * force - most
        gap = float(room @ force) / len(most)
        if gap < _CLOSE_ENOUGH and np.abs(over).max() < 10 * _CLOSE_ENOUGH:
            break
        # Newton's step towards room · force = centring · gap, with all but x eliminated.
        wanted = centring * gap / force - room
        stiffness = force / (room + give * force)
        pull = hessian @ x + slope + (force + stiffness * (over + wanted)) @ rows
        dx = np.linalg.solve(hessian + (rows.T * stiffness) @ rows, -pull)
        dforce = stiffness * (rows @ dx + over + wanted)
        droom = wanted - room / force * dforce
        nearest = min(float((droom / room).min()), float((dforce / force).min()))
        share = min(1.0, _TO_THE_EDGE / max(-nearest, 1e-9))
        x, room, force = x + share * dx, room + share * droom, force + share * dforce
        centring = 0.05 if share > 0.8 else 0.2
    return x

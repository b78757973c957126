"""Heating curves: the flow temperature that holds a room target at an outdoor temperature.

Each function is for an outdoor temperature below the room target.
"""

import math
from collections.abc import Sequence
from itertools import pairwise


def log_mean_excess(flow: float, return_: float, room: float) -> float:
    """The logarithmic mean of the water's excess over the room."""
    return (flow - return_) / math.log((flow - room) / (return_ - room))


def radiator(
    room: float, load: float, design_spread: float, design_excess: float, exponent: float
) -> tuple[float, float]:
    """Flow and return at constant water flow; `load` is the share of the rated output needed."""
    spread = load * design_spread
    excess = design_excess * math.pow(load, 1 / exponent)
    flow = room + spread / -math.expm1(-spread / excess)
    return flow, flow - spread


def equithermal(room: float, outdoor: float, constant: float) -> float:
    """The straight line through the room target that the two-step test measures."""
    return constant * room + (1 - constant) * outdoor


def equithermal_constant(flow_step: float, room_step: float, outdoor_step: float = 0.0) -> float:
    """The constant from how flow, room and outdoor differ between two settled steps."""
    return (flow_step - outdoor_step) / (room_step - outdoor_step)


def table(points: Sequence[tuple[float, float]], outdoor: float) -> float:
    """Straight lines between (outdoor, flow) points sorted by outdoor; level beyond the ends."""
    if outdoor <= points[0][0]:
        return points[0][1]
    for (left, left_flow), (right, right_flow) in pairwise(points):
        if outdoor <= right:
            return left_flow + (right_flow - left_flow) * (outdoor - left) / (right - left)
    return points[-1][1]


def polynomial(a: float, b: float, c: float, outdoor: float) -> float:
    """a·O² + b·O + c, held level past its turning point so that it never rises with O."""
    if a:
        turn = -b / (2 * a)
        outdoor = max(outdoor, turn) if a < 0 else min(outdoor, turn)
    return (a * outdoor + b) * outdoor + c


def viessmann(room: float, outdoor: float, slope: float, level: float) -> float:
    """Viessmann's slope and level, in the form that PyViCare uses."""
    d = room - outdoor
    return room + level + slope * d * (1.4347 - 0.021 * d + 0.0002479 * d * d)


def vaillant(room: float, outdoor: float, slope: float) -> float:
    """Vaillant's slope, as owners have fitted it to the maker's chart."""
    return room + 2.55 * math.pow(slope * (room - outdoor), 0.78)

"""The nearest curve of another family."""

from collections.abc import Callable
from typing import Any

import numpy as np

from flowset.core.config.curves import FAMILIES, AnyCurve, Curve
from flowset.core.config.kinds import Number
from flowset.core.config.sections import check, keys
from flowset.core.errors import ConfigError, InputError
from flowset.core.physics.building import Floats

# Curves are compared up to this far below the room, where the heating season ends.
_LEAST_DIFFERENCE = 5

# For each family: the key that sets its steepness, its decimals, and the key that moves it.
_KNOBS = {
    "radiator": ("design_flow", 1, "shift"),
    "constant": ("constant", 2, "shift"),
    "viessmann": ("slope", 2, "level"),
    "vaillant": ("slope", 2, "shift"),
}


def season(room: float, design_outdoor: float) -> Floats:
    return np.linspace(design_outdoor, max(room - _LEAST_DIFFERENCE, design_outdoor + 1), 55)


def flows(curve: Curve, room: float, outdoor: Floats) -> Floats:
    """At the room temperature, a curve is given the value that it tends to."""
    return np.array([curve.flow(room, min(float(each), room - 1e-5)) for each in outdoor])


def polynomial(curve: Curve, room: float, design_outdoor: float) -> list[float]:
    """The least-squares parabola through 17 points, from design weather to the room temperature."""
    outdoor = np.linspace(design_outdoor, room, 17)
    a, b, c = np.polyfit(outdoor, flows(curve, room, outdoor), 2)
    return [round(float(a), 5) + 0.0, round(float(b), 4), round(float(c), 3)]


def convert(curve: Curve, family: str, room: float, design_outdoor: float) -> Curve:
    """Raises `InputError` if no curve of the family is near."""
    given: dict[str, Any] = {"type": family}
    if "design_room" in keys(FAMILIES[family]):
        given["design_room"] = room
    if family == "radiator":
        given["design_outdoor"] = design_outdoor
    if family == "polynomial":
        given["coefficients"] = polynomial(curve, room, design_outdoor)
    elif family == "points":
        steps = np.union1d(np.arange(-50, room - 1, 5.0), [design_outdoor, room - 1])
        steps = steps[steps >= min(design_outdoor, -20)].astype(np.float64)
        points = zip(steps.tolist(), flows(curve, room, steps).round(1).tolist(), strict=True)
        given["points"] = {outdoor: flow for outdoor, flow in points if flow <= 110}
    else:
        outdoor = season(room, design_outdoor)
        given |= _nearest(given, flows(curve, room, outdoor), lambda c: flows(c, room, outdoor))
    try:
        return check(AnyCurve(), given)
    except ConfigError as error:
        raise InputError(f"no {family} curve is like this one ({error}); try points") from None


def _nearest(
    given: dict[str, Any], target: Floats, evaluate: Callable[[Curve], Floats]
) -> dict[str, float]:
    """The knobs with the smallest largest difference. Few enough settings exist to try them all."""
    known = keys(FAMILIES[given["type"]])
    steep, decimals, move = _KNOBS[given["type"]]
    steep_range, move_range = known[steep].kind, known[move].kind
    assert isinstance(steep_range, Number) and isinstance(move_range, Number)
    lowest = max(steep_range.low, given.get("design_room", -1) + 1)
    trials = []
    for value in np.arange(lowest, steep_range.high + 1e-9, 10.0**-decimals).round(decimals):
        misses = target - evaluate(check(AnyCurve(), given | {steep: float(value)}))
        middle = round(float(misses.max() + misses.min()) / 2, 1)
        offset = min(max(middle, move_range.low), move_range.high)
        trials.append((float(np.abs(misses - offset).max()), float(value), offset))
    _, value, offset = min(trials)
    return {steep: value, move: offset}

"""A curve's table, its polynomial for a PLC, and its likeness in another family."""

import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from flowset.core.config.curves import (
    FAMILIES,
    AnyCurve,
    ConstantCurve,
    Curve,
    PointsCurve,
    RadiatorCurve,
)
from flowset.core.config.sections import check, keys
from flowset.core.errors import ConfigError, InputError
from flowset.core.physics import curves

from ..plotting import BLUE, GREY, RED, figure
from ..report import Report
from . import convert

_LEAST_ROOM_STEP = 1.0
# Without --type, a key that only one family has tells which is meant.
_TELLING = {"constant": "constant", "points": "points", "coefficients": "polynomial"}


def two_step_constant(steps: Sequence[Sequence[float]]) -> float:
    """Each step is a flow, the room at which it settled, and perhaps the outdoor temperature."""
    if len(steps) != 2 or len(steps[0]) != len(steps[1]):
        raise InputError("give --step twice, both as FLOW/ROOM or both as FLOW/ROOM/OUTDOOR")
    flow, room, outdoor = [*(a - b for a, b in zip(*steps, strict=True)), 0.0][:3]
    if any(step[0] <= step[1] for step in steps):
        raise InputError("--step: a flow must be warmer than its room; write FLOW/ROOM")
    if abs(room - outdoor) < _LEAST_ROOM_STEP:
        raise InputError(
            "--step: the room moved by less than 1 K against the outdoor temperature; "
            "open the radiator valves, and take flows that lie further apart"
        )
    constant = curves.equithermal_constant(flow, room, outdoor)
    if not 1.05 <= constant <= 6:
        raise InputError(
            f"--step: these steps give a constant of {constant:.2f}, and buildings have 1.05 to 6; "
            "repeat the test in steady weather, with no airing or other heat"
        )
    return round(constant, 2)


def from_options(family: str | None, options: dict[str, Any], design_outdoor: float) -> Curve:
    given = {key: value for key, value in options.items() if value is not None}
    if family is None and "slope" in given:
        raise InputError("a slope differs by maker; add --type viessmann or --type vaillant")
    family = family or next((_TELLING[key] for key in given if key in _TELLING), "radiator")
    known = keys(FAMILIES[family])
    if foreign := [key for key in given if key not in known]:
        raise InputError(f"{_flag(foreign[0])} is not part of a {family} curve; remove it")
    if "design_outdoor" in known:
        given["design_outdoor"] = design_outdoor
    try:
        return check(AnyCurve(), {"type": family, **given})
    except ConfigError as error:
        lines = (f"{_flag(str(p.path[0]))}: {p.message}" for p in error.problems)
        raise InputError("\n".join(lines).replace("this key is", "this is")) from None


def _flag(key: str) -> str:
    return "--" + key.replace("_", "-")


def site_form(curve: Curve) -> dict[str, Any]:
    """A curve as a person would write it."""
    form = AnyCurve().dump(curve)
    if isinstance(curve, RadiatorCurve):
        return {"type": "radiator", "design_outdoor": curve.design_outdoor} | form
    return form | {"points": dict(curve.points)} if isinstance(curve, PointsCurve) else form


def _return(curve: Curve, room: float, outdoor: float) -> float | None:
    """Only a radiator curve knows its return. A shift changes the spread with the output."""
    flow = curve.flow(room, outdoor)
    if flow is None or not isinstance(curve, RadiatorCurve):
        return None
    plain_flow, plain_return = curve.flow_and_return(room, outdoor)
    return room + (plain_return - room) * (flow - room) / (plain_flow - room)


def flow_table(
    report: Report,
    curve: Curve,
    room: float,
    design_outdoor: float,
    outdoors: Sequence[float] = (),
    other: Curve | None = None,
) -> None:
    steps = range(2 * math.floor(design_outdoor / 2) + 2, math.ceil(room) - 3, 2)
    rows = [
        {"outdoor": o, "flow": curve.flow(room, o), "return": _return(curve, room, o)}
        | ({"converted": other.flow(room, o)} if other else {})
        for o in outdoors or (design_outdoor, *steps)
    ]
    report.data["curve"] = rows
    shown = [key for key in rows[0] if key != "return" or isinstance(curve, RadiatorCurve)]
    report.table(
        [f"{key.capitalize()} °C" for key in shown],
        [["–" if row[key] is None else f"{row[key]:.1f}" for key in shown] for row in rows],
    )


def calculate(
    curve: Curve,
    room: float,
    design_outdoor: float,
    outdoors: Sequence[float],
    to: str | None,
    plot: Path | None,
) -> Report:
    other = convert.convert(curve, to, room, design_outdoor) if to else None
    report = Report(paste={"curve": site_form(other or curve)}, place="under the circuit")
    report.data = {"comfort": room, "given": site_form(curve)}
    report.say(f"The {site_form(curve)['type']} curve for a room at {room:g} °C")
    if isinstance(curve, ConstantCurve):
        report.facts([("Equithermal constant", f"{curve.constant:g}")])
    flow_table(report, curve, room, design_outdoor, outdoors, other)

    season = convert.season(room, design_outdoor)
    flows = convert.flows(curve, room, season)
    a, b, c = convert.polynomial(curve, room, design_outdoor)
    miss = float(np.abs(np.polyval([a, b, c], season) - flows).max())
    report.data["polynomial"] = {"coefficients": [a, b, c], "largest_difference": miss}
    terms = f"{a:.5f}*O*O {b:+.4f}*O {c:+.3f}".replace(" +", " + ").replace(" -", " - ")
    report.say(f"For a PLC, with O the outdoor temperature, within {miss:.1f} K:\nflow = {terms}")
    if other:
        misses = np.abs(convert.flows(other, room, season) - flows)
        worst, at = float(misses.max()), float(season[misses.argmax()])
        report.data["conversion"] = {"type": to, "largest_difference": worst, "at_outdoor": at}
        report.say(
            f"From {season[0]:g} to {season[-1]:g} °C, the nearest {to} curve differs by "
            f"{worst:.1f} K at most, at {at:.1f} °C."
        )
    if flows[0] > 95:
        report.warnings.append(f"{flows[0]:.0f} °C is more than any circuit takes; check the curve")
    if plot:
        with figure(plot, f"Heating curve for a room at {room:g} °C") as (axes,):
            axes.plot(season, flows, color=RED, label="flow")
            if isinstance(curve, RadiatorCurve):
                returns = np.array([_return(curve, room, outdoor) for outdoor in season])
                axes.plot(season, returns, color=BLUE, label="return")
            if other:
                axes.plot(season, convert.flows(other, room, season), "--", color=GREY, label=to)
            axes.set(xlabel="Outdoor (°C)", ylabel="Water (°C)")
    return report

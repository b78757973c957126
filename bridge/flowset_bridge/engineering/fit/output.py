"""A fit as a report and as a plot."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from flowset.core.config.curves import AnyCurve
from flowset.core.config.sections import check
from flowset.core.errors import ConfigError

from ..plotting import BLUE, GREY, RED, figure
from ..report import Report
from .result import Fit

_MILD = 10


def _title(fit: Fit) -> str:
    if fit.room is None:
        return "The curve that the controller ran"
    return f"The curve that this building needs for a room at {fit.room:g} °C"


def describe(fit: Fit, design_outdoor: float, notes: Sequence[str]) -> Report:
    curve = [
        {"outdoor": float(outdoor), "flow": round(float(flow), 1), "margin": round(float(by), 1)}
        for outdoor, flow, by in zip(fit.outdoor, fit.flow, fit.margin, strict=True)
    ]
    design = next((point for point in curve if point["outdoor"] == design_outdoor), None)
    low, high = fit.covered
    doubts = [f"this curve cannot be trusted: {doubt}" for doubt in fit.doubts]
    report = Report(warnings=doubts, place="under the circuit")
    report.data = {
        "kind": "ran" if fit.room is None else "needed",
        "trusted": not fit.doubts,
        "design_outdoor": design_outdoor,
        "design_flow": design and design["flow"],
        "design_margin": design and design["margin"],
        "outdoor_range": [round(low, 1), round(high, 1)],
        "rows_used": fit.rows_used,
        "days_used": fit.days_used,
        "curve": curve,
    }
    answer = "too far from the logged weather to tell"
    if design:
        answer = f"{design['flow']:.1f} ± {design['margin']:.1f} °C"
    report.say(_title(fit))
    report.facts(
        [
            (f"Flow at {design_outdoor:g} °C", answer),
            ("Outdoor range covered", f"{low:.1f} to {high:.1f} °C"),
            ("Used", f"{fit.rows_used} rows, {fit.days_used} days"),
            *_evidence(fit, report.data),
        ]
    )
    shown = [p for p in curve if p["outdoor"] % 5 == 0 or p is design or p in (curve[0], curve[-1])]
    report.table(
        ["Outdoor °C", "Flow °C", "± K (95 %)", ""],
        [
            [
                f"{point['outdoor']:g}",
                f"{point['flow']:.1f}",
                f"{point['margin']:.1f}",
                "" if low <= point["outdoor"] <= high else "extrapolated",
            ]
            for point in shown
        ],
    )
    if not fit.doubts:
        _offer(report, fit, {point["outdoor"]: point["flow"] for point in shown}, design_outdoor)
    report.warnings += [*notes, *fit.notes]
    return report


def _evidence(fit: Fit, data: dict[str, Any]) -> list[tuple[str, str]]:
    if fit.lag_h is None or fit.gains is None:
        data["share_on_curve"] = round(fit.share_on_curve or 0, 2)
        return [("Hours within 3 K of it", f"{fit.share_on_curve:.0%}")]
    data |= {"comfort": fit.room, "lag_h": round(fit.lag_h), "gains": round(fit.gains, 1)}
    facts = [
        ("Thermal lag", f"about {fit.lag_h:.0f} h"),
        ("Sun and people give", f"{fit.gains:.1f} K"),
    ]
    data["validation"] = None
    if test := fit.validation:
        days = len(test.measured)
        rms, of_mean = round(test.rms, 2), round(test.rms_of_mean, 2)
        data["validation"] = {"days": days, "rms": rms, "rms_of_mean": of_mean}
        error = f"{rms:.2f} K RMS (the earlier mean misses by {of_mean:.2f} K)"
        facts.append((f"Error on {days} held-back days", error))
    return facts


def _offer(report: Report, fit: Fit, points: dict[float, float], design_outdoor: float) -> None:
    """A site's curve stays level beyond its points."""
    if min(points) > design_outdoor:
        report.warnings.append(
            f"no lines for the site file: they would stop rising at {min(points):g} °C, and leave "
            "the building cold in frost. Log colder weather, or give --room"
        )
        return
    if max(points) < _MILD:
        report.warnings.append(
            f"these lines stop falling at {max(points):g} °C, and overheat the building in mild "
            "weather; add a point such as 20: 20"
        )
    curve: dict[str, Any] = {"type": "points", "points": points}
    if fit.room not in (None, 20):
        curve["design_room"] = fit.room
    try:
        check(AnyCurve(), curve)
    except ConfigError as error:
        report.warnings.append(f"no site file takes this curve ({error})")
    else:
        report.paste = {"curve": curve}


def draw(fit: Fit, path: Path) -> None:
    title = _title(fit) + (" (not to be trusted)" if fit.doubts else "")
    with figure(path, title, rows=2 if fit.validation else 1, same_x=False) as axes:
        top = axes[0]
        top.axvspan(*fit.covered, color=GREY, alpha=0.1, lw=0, label="outdoor range covered")
        label = "logged hours" if fit.room is None else "logged days, whatever the room was"
        top.plot(*fit.logged, ".", color=GREY, ms=4, alpha=0.6, label=label, rasterized=True)
        top.plot(fit.outdoor, fit.flow, color=RED, label="curve, with its 95 % range")
        band = fit.flow - fit.margin, fit.flow + fit.margin
        top.fill_between(fit.outdoor, *band, color=RED, alpha=0.2, lw=0)
        top.set(xlabel="Outdoor (°C)", ylabel="Flow (°C)")
        if test := fit.validation:
            when = test.seconds.astype(np.int64).astype("datetime64[s]")
            axes[1].plot(when, test.measured, ".-", color=GREY, label="measured")
            axes[1].plot(
                when, test.predicted, ".-", color=BLUE, label="predicted from earlier days"
            )
            axes[1].set(ylabel="Room, daily mean (°C)")

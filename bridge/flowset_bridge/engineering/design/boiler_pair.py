"""How a pair of boilers covers heating and hot water."""

from flowset.core.errors import InputError
from flowset.core.physics.storage import Pair

from ..report import Report

# Mild weather, as a share of the design load.
_LEAST_LOAD = 0.2


def describe(
    report: Report, pair: Pair, least_kw: float | None, most_kw: float, both_charge: bool
) -> None:
    least_kw = _LEAST_LOAD * most_kw if least_kw is None else least_kw
    if least_kw > most_kw:
        raise InputError("--least-heating-kw must not be above --heating-kw")
    small, large = pair.hot_water_kw, pair.heating_kw
    covered = pair.most_heating_kw >= most_kw * (1 - 1e-9)
    joins = most_kw > large
    cycling = pair.cycling(least_kw, most_kw)
    carried = max(least_kw, small * pair.lowest_share), min(small, most_kw)
    carries = pair.helps and small < large and carried[0] < carried[1]

    verdict = []
    if not covered:
        verdict.append(
            f"Too small: after hot water, {pair.most_heating_kw:.4g} kW is left for a heating "
            f"load of {most_kw:g} kW."
        )
    if not pair.helps:
        verdict.append(f"The {small:g} kW boiler charges all day, and cannot help to heat.")
    if carries:
        verdict.append(
            f"The hot-water boiler also carries mild weather, from {carried[0]:g} to "
            f"{carried[1]:g} kW."
        )
    if joins and covered:
        verdict.append(f"The hot-water boiler joins the heating above {large:g} kW.")
    verdict += [f"The heating cycles from {low:g} to {high:g} kW." for low, high in cycling]
    if not cycling:
        verdict.append("The heating modulates over its whole range.")
    if both_charge:
        minutes = min(60, 60 * report.data["peak_kw"] / (small + large))
        verdict.append(
            f"Both charge, for {minutes:.0f} min an hour at the peak, and the heating waits. "
            "In summer both run for hot water."
        )
    report.say("\n".join(verdict))
    report.data["boilers"] = {
        "covers_heating": covered,
        "hot_water_boiler_helps": pair.helps,
        "joins_at_peak": joins and covered,
        "mild_weather_kw": carried if carries else None,
        "cycling_kw": cycling,
        "verdict": verdict,
    }

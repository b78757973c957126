"""How long the water of a heating system takes to warm."""

from dataclasses import dataclass
from datetime import timedelta
from pathlib import Path

from flowset.core.errors import InputError
from flowset.core.physics import warm_up

from ..plotting import GREY, RED, figure
from ..report import Report, spoken

_HOUR = timedelta(hours=1)
_SHORTEST, _LONGEST = timedelta(seconds=10), timedelta(hours=100)


@dataclass(frozen=True, kw_only=True)
class System:
    """The options of `flowset design warm-up`."""

    power_kw: float | None
    water_kg: float | None
    metal_kg: float | None
    time_constant: timedelta | None
    design_flow: float
    design_return: float
    room: float
    start: float | None
    to: float | None
    after: timedelta | None


def _time_constant(system: System, mean: float) -> timedelta:
    power, water, metal = masses = system.power_kw, system.water_kg, system.metal_kg
    if system.time_constant and masses == (None, None, None):
        return system.time_constant
    if system.time_constant or power is None or water is None or metal is None:
        raise InputError("give either --time-constant, or --power-kw, --water-kg and --metal-kg")
    tau = warm_up.time_constant(water, metal, power * 1000, mean, system.room)
    if not _SHORTEST <= tau <= _LONGEST:
        raise InputError(
            f"these masses give a time constant of {tau / _HOUR:.2g} h, where 0.3 to 2 h is usual; "
            "check that the power is in kW and the masses are in kg"
        )
    return tau


def calculate(system: System, plot: Path | None) -> Report:
    if not system.room < system.design_return < system.design_flow:
        raise InputError(
            f"--design-return must lie between --room ({system.room:g}) "
            f"and --design-flow ({system.design_flow:g})"
        )
    mean = (system.design_flow + system.design_return) / 2
    start = system.room if system.start is None else system.start
    limit = f"at rated power the water only approaches {mean:g} °C, its rated mean"
    if start >= mean:
        raise InputError(f"--start is too high: {limit}; start below that")
    tau = _time_constant(system, mean)
    report = Report({"time_constant_h": tau / _HOUR, "rated_mean": mean, "start": start})
    facts = [
        ("Time constant", f"{tau / _HOUR:.2f} h"),
        ("The mean water approaches", f"{mean:g} °C"),
    ]
    if system.to is not None:
        time = warm_up.time_to(system.to, start, mean, tau)
        if time is None:
            raise InputError(f"{system.to:g} °C is never reached: {limit}; ask for less")
        report.data["time_h"] = time / _HOUR
        facts.append(
            (f"From {start:g} to {system.to:g} °C", f"{time / _HOUR:.2f} h ({spoken(time)})")
        )
    if system.after is not None:
        reached = warm_up.temperature_after(system.after, start, mean, tau)
        report.data["temperature"] = reached
        facts.append((f"After {spoken(system.after)}", f"{reached:.1f} °C"))
    report.facts(facts)

    def course(steps: int) -> list[tuple[timedelta, float]]:
        times = (tau * (4 * step / steps) for step in range(steps + 1))
        return [(time, warm_up.temperature_after(time, start, mean, tau)) for time in times]

    report.table(["Time", "Mean water °C"], [[spoken(t), f"{water:.1f}"] for t, water in course(8)])
    if plot:
        with figure(plot, "Warm-up at rated power") as (axes,):
            times, waters = zip(*course(100), strict=True)
            axes.plot([time / _HOUR for time in times], waters, color=RED, label="mean water")
            axes.axhline(mean, color=GREY, ls="--", label="rated mean")
            axes.set(xlabel="Hours", ylabel="°C")
    return report

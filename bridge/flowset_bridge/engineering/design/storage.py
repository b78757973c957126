"""The storage for a power, the power for a storage, and the times of charging."""

import math
from dataclasses import dataclass
from datetime import timedelta
from itertools import accumulate, groupby
from pathlib import Path
from typing import Any

from flowset.core.config.hot_water import HotWater
from flowset.core.config.schedule import MOST_SLOTS, format_slot
from flowset.core.config.sections import build
from flowset.core.errors import ConfigError, InputError
from flowset.core.physics import storage, tank

from ..plotting import BLUE, GREY, RED, figure
from ..report import Report, spoken
from . import boiler_pair
from .file import load_design

_MOST_LISTED = 8
# A tap is taken to run for this long.
_TAP_MIN = 5


@dataclass(frozen=True, kw_only=True)
class Plant:
    """The options of `flowset design storage`."""

    file: Path | None
    daily_kwh: float | None
    power_kw: float | None
    storage_kwh: float | None
    volume_l: float | None
    refills: int | None
    minutes_per_hour: int
    cold: float
    target: float
    boilers_kw: tuple[float, float] | None
    both_charge: bool
    heating_kw: float | None
    least_heating_kw: float | None
    modulation: float

    def __post_init__(self) -> None:
        if self.target <= self.cold:
            raise InputError("--target must be above --cold")
        if sum(size is not None for size in (self.storage_kwh, self.volume_l, self.refills)) > 1:
            raise InputError("give only one of --storage-kwh, --volume-l and --refills")
        if (self.boilers_kw is None) != (self.heating_kw is None):
            raise InputError("--boilers-kw and --heating-kw go together; give both")
        if self.boilers_kw and self.power_kw:
            raise InputError("--boilers-kw gives the charging power; leave out --power-kw")
        if not self.boilers_kw and (self.both_charge or self.least_heating_kw is not None):
            raise InputError("--both-charge and --least-heating-kw need --boilers-kw")

    @property
    def rise(self) -> float:
        return self.target - self.cold


def _draw(plant: Plant, report: Report) -> list[float]:
    day = storage.day_of(storage.BLOCK_OF_FLATS)
    if plant.file:
        design, report.warnings = load_design(plant.file)
        taps = [((at, at + _TAP_MIN), kwh * 60 / _TAP_MIN) for at, kwh in design.taps_kwh]
        day = storage.day_of([*design.draws_kw, *taps])
        if sum(day) < 1:
            raise InputError(f"{plant.file}: nothing is drawn; add `draws_kw` or `taps_kwh`")
    scale = plant.daily_kwh * 60 / sum(day) if plant.daily_kwh else 1
    return [power * scale for power in day]


def _size(plant: Plant, draw: list[float]) -> tuple[float, float]:
    """Power and storage: each as given, or the least for the other."""
    minutes = plant.minutes_per_hour
    least_kw = storage.least_power_kw(draw, minutes)
    power, held = plant.power_kw, plant.storage_kwh
    if plant.boilers_kw:
        power = sum(plant.boilers_kw) if plant.both_charge else plant.boilers_kw[0]
    if plant.volume_l:
        held = tank.heat_kwh(plant.volume_l, plant.rise)
    if plant.refills:
        held = storage.refill_kwh(draw, plant.refills)
    if power is not None and power < least_kw * (1 - 1e-9):
        raise InputError(
            f"{power:g} kW cannot supply {sum(draw) / 60:.4g} kWh a day, whatever the tank; "
            f"that takes {_up(least_kw):g} kW or more"
        )
    if held is None:
        power = power or least_kw
        return power, storage.storage_kwh(draw, storage.supply_of(power, minutes))
    enough_kw = storage.power_kw(draw, held, minutes)
    if enough_kw is None:
        raise InputError(f"{held:.4g} kWh run out between two charges, at any power; store more")
    needed = storage.storage_kwh(draw, storage.supply_of(power or enough_kw, minutes))
    if needed > held * (1 + 1e-3):
        raise InputError(
            f"{held:.4g} kWh run out at {power:g} kW; store {_up(needed):g} kWh "
            f"({tank.litres(needed, plant.rise):.0f} l), or charge with {_up(enough_kw):g} kW"
        )
    return power or enough_kw, held


def _up(value: float) -> float:
    return math.ceil(value * 10 - 1e-6) / 10


def calculate(plant: Plant, plot: Path | None) -> Report:
    report = Report(place="under hot_water")
    draw = _draw(plant, report)
    power_kw, held_kwh = _size(plant, draw)
    supply = storage.supply_of(power_kw, plant.minutes_per_hour)
    given = storage.supplied(draw, supply, held_kwh)
    times = [format_slot(span) for span in storage.charging_times(given)]
    daily_kwh, volume_l = sum(draw) / 60, tank.litres(held_kwh, plant.rise)
    refill = timedelta(hours=held_kwh / power_kw)
    report.data = {
        "daily_kwh": daily_kwh,
        "peak_kw": max(draw),
        "power_kw": power_kw,
        "storage_kwh": held_kwh,
        "volume_l": volume_l,
        "refill_min": refill / timedelta(minutes=1),
        "charging_h": daily_kwh / power_kw,
        "charging_times": times,
    }
    listed = ", ".join(times) if len(times) <= _MOST_LISTED else f"{len(times)} times a day"
    report.facts(
        [
            ("Drawn in a day", f"{daily_kwh:.4g} kWh, at up to {max(draw):.4g} kW"),
            ("Charging power", f"{power_kw:.1f} kW"),
            (
                "Storage",
                f"{held_kwh:.4g} kWh, or {volume_l:.0f} l warmed by {plant.rise:g} K",
            ),
            ("Refilled, with no draw, in", spoken(refill)),
            ("At full power each day", spoken(timedelta(hours=daily_kwh / power_kw))),
            ("Charging", listed),
        ]
    )
    if plant.boilers_kw and plant.heating_kw:
        pair = storage.Pair(*plant.boilers_kw, plant.modulation / 100, daily_kwh)
        boiler_pair.describe(
            report, pair, plant.least_heating_kw, plant.heating_kw, plant.both_charge
        )
    if volume_l < 5:
        report.warnings.append(
            "the curves need no storage, but they hide the peaks of single taps: a tank is still "
            "needed. Size it with --refills or --minutes-per-hour"
        )
    else:
        _offer(report, plant, draw, power_kw, volume_l)
    if plot:
        _plot(draw, given, held_kwh, plot)
    return report


def _slots(draw: list[float]) -> dict[str, float]:
    slots, start = {}, 0
    for power, minutes in groupby(draw):
        end = start + len(list(minutes))
        if power:
            slots[format_slot((start, end))] = float(f"{power:.4g}")
        start = end
    return slots


def _offer(report: Report, plant: Plant, draw: list[float], power: float, volume_l: float) -> None:
    slots = _slots(draw)
    if len(slots) > MOST_SLOTS:
        hours = [sum(draw[hour * 60 : hour * 60 + 60]) / 60 for hour in range(24)]
        slots = _slots([hours[minute // 60] for minute in range(storage.MINUTES)])
    paste: dict[str, Any] = {"target": plant.target, "volume_l": round(volume_l)}
    paste |= {"power_kw": _up(power), "draws_kw": slots}
    try:
        build(HotWater, paste | {"sensor": "any.sensor"})
    except ConfigError as error:
        report.warnings.append(f"no site file takes this tank ({error})")
    else:
        report.paste = paste


def _plot(draw: list[float], given: list[float], held_kwh: float, path: Path) -> None:
    hours = [minute / 60 for minute in range(storage.MINUTES + 1)]
    drawn, supplied = (
        list(accumulate((p / 60 for p in day), initial=0.0)) for day in (draw, given)
    )
    at_midnight = max(out - into for out, into in zip(drawn, supplied, strict=True))
    supplied = [heat + at_midnight for heat in supplied]
    with figure(path, f"Supply and draw, with {held_kwh:.4g} kWh of storage", 2) as (heat, power):
        heat.plot(hours, supplied, color=RED, label="supplied, with what midnight's tank held")
        heat.plot(hours, drawn, color=BLUE, label="drawn")
        heat.fill_between(hours, drawn, supplied, color=GREY, alpha=0.2, lw=0, label="in the tank")
        heat.set(ylabel="Heat since midnight (kWh)")
        power.stairs(given, hours, color=RED, fill=True, alpha=0.4, label="supply")
        power.stairs(draw, hours, color=BLUE, lw=1.5, label="draw")
        power.set(xlabel="Hour", ylabel="Power (kW)", xlim=(0, 24), xticks=range(0, 25, 3))

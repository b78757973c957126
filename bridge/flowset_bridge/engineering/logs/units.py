"""The unit of a log's temperatures: as it states, or as its values allow."""

import re
import unicodedata
from collections.abc import Mapping
from enum import StrEnum
from typing import NamedTuple

import numpy as np

from flowset.core.errors import InputError
from flowset.core.physics.building import Floats

from .measures import FLOW, OUTDOOR, ROOM, Measure

_STATED = re.compile(
    r"(?:°|\bdeg(?:rees?)?)[ _]?([cfk])(?:elsius|ahrenheit|elvin)?\b|[(\[]o?([cfk])[)\]]"
    r"|^o?([cfk])$|_(?:deg_?)?([cf])$|\b(c)elsius|\b(f)ahrenheit|\b(k)elvin"
)
_WARMEST_WINTER, _HOTTEST_SUMMER = 22, 42


class Unit(StrEnum):
    C = "C"
    F = "F"
    K = "K"

    @property
    def symbol(self) -> str:
        return "K" if self is Unit.K else f"°{self}"

    def to_celsius(self, values: Floats) -> Floats:
        if self is Unit.C:
            return values
        return (values - 32) / 1.8 if self is Unit.F else values - 273.15


class Column(NamedTuple):
    """Temperatures as they were logged."""

    measure: Measure
    seconds: Floats
    values: Floats
    stated: Unit | None


def tidy(text: str) -> str:
    return unicodedata.normalize("NFKC", text[:200].replace("º", "°")).strip().lower()


def stated_unit(heading: str) -> Unit | None:
    """The unit in a heading such as `Flow (°F)`."""
    match = _STATED.search(tidy(heading))
    return Unit("".join(filter(None, match.groups())).upper()) if match else None


def infer_units(columns: Mapping[str, Column]) -> dict[str, Unit]:
    """The unit of each column: as stated, as evident, or as the others. Raises `InputError`."""
    # Distinct values, so that a logger's code for "no reading" counts only once.
    medians = {name: float(np.nanmedian(np.unique(c.values))) for name, c in columns.items()}
    # A flow of 350 may as well be in tenths of a degree; only the weather tells kelvins.
    kelvins = any(c.measure is OUTDOOR and 230 < medians[n] < 310 for n, c in columns.items())
    known = {
        name: unit
        for name, column in columns.items()
        if (unit := column.stated or _evident(column.measure, medians[name], kelvins))
    }
    seen = set(known.values()) - {Unit.K}
    for name, column in columns.items():
        if name in known:
            continue
        # An outdoor median of 10 would be an arctic winter in °F.
        odd = medians[name] < 15 if Unit.F in seen else not seen and _too_warm(column)
        if len(seen) > 1 or (column.measure is OUTDOOR and odd):
            raise InputError(
                f"{name}: values around {medians[name]:g} could be °C or °F; "
                "give --unit, or add (°C) or (°F) to each column's name"
            )
        known[name] = next(iter(seen), Unit.C)
    return known


def _evident(measure: Measure, median: float, kelvins: bool) -> Unit | None:
    """The unit, where a heated building's values allow only one."""
    if kelvins and measure.low < median - 273.15 < measure.high:
        return Unit.K
    celsius_below, fahrenheit_above = {ROOM: (40, 45), FLOW: (60, 100)}.get(measure, (-25, 40))
    if median < celsius_below:
        return Unit.C
    return Unit.F if fahrenheit_above < median < measure.high * 1.8 + 32 else None


def _too_warm(weather: Column) -> bool:
    """Whether, read as °C, this would be strange weather for a building that needs heating."""
    real = (weather.values > -80) & (weather.values < 130)
    values, day = weather.values[real], weather.seconds[real] / 86400 % 365.25
    if not values.size:
        return False
    january, july = values[(day < 75) | (day > 305)], values[abs(day - 195) < 60]
    winter = july if january.size and july.size and july.mean() < january.mean() else january
    return bool(
        np.median(values) > 27
        or np.quantile(values, 0.98) > _HOTTEST_SUMMER
        or (winter.size and np.quantile(winter, 0.95) > _WARMEST_WINTER)
    )

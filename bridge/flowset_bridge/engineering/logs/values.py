"""Cells to numbers, and numbers to °C."""

import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

from flowset.core.errors import InputError


class Unit(StrEnum):
    C = "C"
    F = "F"


@dataclass(frozen=True)
class Measure:
    """What a column holds: its plausible range, and a pattern for the names that it goes by."""

    low: float
    high: float
    names: str
    temperature: bool = True


OUTDOOR = Measure(-60, 55, r"outdoor|outside|\bout\b|\boat\b|\btemp|dry ?bulb|au(ss|ß)en|venk")
FLOW = Measure(0.01, 130, r"flow|supply|vorlauf")  # exactly 0 is a logger with no reading
ROOM = Measure(2, 40, r"room|indoor|inside|raum")
SUN = Measure(-20, 1500, r"\bsun\b|solar|radiation|irradiance|\bghi\b|global", temperature=False)
SWITCH = Measure(0, math.inf, r"pump", temperature=False)

GAP = math.nan
UNREADABLE = math.inf

_GAPS = re.compile(r"[-–—?*.]*|#.*|n/?a|n\.a\.?|nan|null|none|nil|unavailable|unknown|no data")
_NUMBER = re.compile(
    r"([-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?)\s*(?:(?:°|o|deg)?\s*([cf])|°|%|w/m2)?"
    r"(?:\s*\{ok\})?"
)
_STATES = dict.fromkeys(("on", "true", "yes", "open", "active", "running", "ein", "an"), 1.0)
_STATES |= dict.fromkeys(("off", "false", "no", "closed", "inactive", "stopped", "aus"), 0.0)
_UNIT = re.compile(
    r"(?:°|\bdeg(?:rees?)?)[ _]?([cf])(?:elsius|ahrenheit)?\b|[(\[]o?([cf])[)\]]|^o?([cf])$"
    r"|_(?:deg_?)?([cf])$|\b(c)elsius|\b(f)ahrenheit"
)


def _tidy(text: str) -> str:
    return unicodedata.normalize("NFKC", text[:200].replace("º", "°")).strip().lower()


def stated_unit(heading: str) -> Unit | None:
    """The unit in a heading such as `Flow (°F)`."""
    match = _UNIT.search(_tidy(heading))
    return Unit("".join(filter(None, match.groups())).upper()) if match else None


class Numbers(dict[str, float]):
    """A column's cells as numbers. Logs repeat their values, so each text is parsed once."""

    def __init__(self, measure: Measure) -> None:
        self._words = _STATES if measure is SWITCH else {}
        self.units: set[Unit] = set()

    def __missing__(self, cell: str) -> float:
        if len(self) > 50_000:
            self.clear()
        try:
            number = float(cell.replace(",", "."))
        except ValueError:
            number = self._spelled(_tidy(cell).replace("−", "-").lstrip("'"))
        self[cell] = number
        return number

    def _spelled(self, text: str) -> float:
        text = re.sub(r"^(?:\(([\d.,]+)\)|([\d.,]+)-)$", r"-\1\2", text)  # a spreadsheet's minus
        if match := _NUMBER.fullmatch(text):
            if match[2]:
                self.units.add(Unit(match[2].upper()))
            return float(match[1].replace(",", "."))
        return GAP if _GAPS.fullmatch(text) else self._words.get(text, UNREADABLE)


def _evident_unit(measure: Measure, median: float) -> Unit | None:
    """The unit, where a heated building's values allow only one."""
    celsius_below, fahrenheit_above = {ROOM: (40, 45), FLOW: (60, 100)}.get(measure, (-25, 40))
    if median < celsius_below:
        return Unit.C
    return Unit.F if fahrenheit_above < median < measure.high * 1.8 + 32 else None


def infer_units(
    columns: Mapping[str, tuple[Measure, float]], stated: Mapping[str, Unit]
) -> dict[str, Unit]:
    """The unit of each column, given with its median: as stated, as evident, or as the others."""
    known = {
        name: unit
        for name, (measure, median) in columns.items()
        if (unit := stated.get(name) or _evident_unit(measure, median))
    }
    seen = set(known.values())
    for name, (measure, median) in columns.items():
        if name in known:
            continue
        # An outdoor median of 10 would be an arctic winter in °F, and one of 30 no winter in °C.
        odd = median < 15 if Unit.F in seen else median > 27 and not seen
        if len(seen) > 1 or (measure is OUTDOOR and odd):
            raise InputError(
                f"{name}: values around {median:g} could be °C or °F; "
                "give --unit, or add (°C) or (°F) to each column's name"
            )
        known[name] = next(iter(seen), Unit.C)
    return known

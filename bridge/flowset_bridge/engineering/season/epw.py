"""EnergyPlus weather files, also as a spreadsheet saves them again."""

import csv
import math
import re
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from flowset.core.config.kinds import show
from flowset.core.config.text import detect
from flowset.core.errors import InputError

YEAR = 2026
"""A typical year's months come from different years, so all are put into this one."""

_MOST_BYTES = 64 * 1024**2
_MONTH, _DAY, _HOUR, _MINUTE, _DRY_BULB, _GLOBAL = 1, 2, 3, 4, 6, 13
_DATA_ROW = re.compile(r"""[\s"']*\d{1,4}[\s"']*([,;\t|])[\s"']*\d{1,2}[\s"']*\1""")
_GAPS = ("", "na", "n/a", "nan", "null", "-", "#n/a")


class Records(NamedTuple):
    """In order of time, which is in seconds since 1970 on the local standard clock."""

    seconds: list[float]
    values: list[float]


def is_epw(path: Path) -> bool:
    """By its name, or by its first word."""
    try:
        with path.open("rb") as file:
            start = file.read(200)
        first = start.decode(detect(start).name, "ignore")
    except (OSError, InputError):
        first = ""  # the reader will say what is wrong
    return path.suffix.lower() == ".epw" or bool(re.search(r'(?m)^[ "]*LOCATION[",;\t]', first))


def read_epw(path: Path) -> tuple[Records, Records, list[str]]:
    """The dry-bulb temperature, the global radiation, and notes. Raises `InputError`."""
    try:
        with path.open("rb") as file:
            data = file.read(_MOST_BYTES + 1)
        if len(data) > _MOST_BYTES:
            raise InputError("it is larger than 64 MB; an EPW file holds one year")
        # A damaged letter in a place's name is no reason to refuse the numbers.
        return _parse(data.decode(detect(data).name, "replace"))
    except OSError as error:
        raise InputError(f"{path} cannot be read ({error.strerror}); check the path") from None
    except (InputError, csv.Error) as error:
        raise InputError(f"{path}: {error}") from None


def _parse(text: str) -> tuple[Records, Records, list[str]]:
    outdoor: dict[float, float] = {}
    sun: dict[float, float] = {}
    missing = 0
    for number, line in enumerate(text.splitlines(), 1):
        if not (match := _DATA_ROW.match(line)):
            continue
        cells = next(csv.reader([line.strip()], delimiter=match[1], skipinitialspace=True))
        try:
            seconds, temperature, radiation = _row(cells)
        except ValueError as error:
            raise InputError(f"line {number}: {error}; restore the original file") from None
        if seconds is None:
            continue
        if outdoor.get(seconds, temperature) != temperature and temperature <= 70:
            raise InputError(f"line {number} repeats a time; keep one year in the file")
        # The format's codes for a missing value are 99.9 and 9999.
        if -70 <= temperature <= 70:
            outdoor[seconds] = temperature
        else:
            missing += 1
        if radiation <= 1500:
            sun[seconds - 1800] = radiation  # it is summed over the hour before
    if len(outdoor) < 2:
        raise InputError("there are no rows of EPW weather; if this is a table, name it .csv")
    notes = [f"{missing} rows have no temperature, and were left out"] if missing else []
    return _records(outdoor), _records(sun or {0.0: 0.0}), notes


def _row(cells: list[str]) -> tuple[float | None, float, float]:
    if len(cells) <= _GLOBAL:
        raise ValueError(f"there are {len(cells)} fields, where an EPW row has 35")
    month, day, hour, minute = (_number(cells[i]) for i in (_MONTH, _DAY, _HOUR, _MINUTE))
    if (month, day) == (2, 29):
        return None, math.nan, math.nan
    try:
        midnight = datetime(YEAR, int(month), int(day), tzinfo=UTC)
    except (ValueError, OverflowError):
        raise ValueError(f"there is no day {day:g} in month {month:g}") from None
    if not 0 <= hour <= 24:
        raise ValueError(f"there is no hour {hour:g}")
    # Hour 1 ends at 01:00, and a minute counts within it.
    seconds = midnight.timestamp() + 3600 * hour + (60 * minute - 3600 if 0 < minute < 60 else 0)
    return seconds, _number(cells[_DRY_BULB]), _number(cells[_GLOBAL])


def _number(cell: str) -> float:
    text = cell.strip(" '\xa0").replace(",", ".").replace("−", "-")
    try:
        return math.nan if text.lower() in _GAPS else float(text)
    except ValueError:
        raise ValueError(f"{show(cell)} is not a number") from None


def _records(by_time: dict[float, float]) -> Records:
    seconds = sorted(by_time)
    return Records(seconds, [by_time[each] for each in seconds])

"""Collecting a log's cells into arrays, a chunk at a time."""

import math
from array import array
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from flowset.core.config.kinds import show
from flowset.core.errors import InputError

from . import times
from .measures import Measure
from .table import Row, Table
from .units import Unit
from .values import FAULTY, UNREADABLE, Numbers, faulty

Floats = NDArray[np.float64]
_MOST_DATES = 40_000


@dataclass
class Skipped:
    """Cells that could not be read: how many, and the first."""

    count: int = 0
    first: str = ""

    def add(self, line: int, cell: str, count: int = 1) -> None:
        self.first = self.first or f"line {line}: {show(cell)}"
        self.count += count


class _Dates(dict[str, float]):
    """A date's number in the log, from 0, or else a count's seconds since 1970, or else NaN."""

    def __missing__(self, text: str) -> float:
        # A count is new in every row, so it is not kept. Only 20260131 is a number and a date.
        if (len(text) != 8 and text.replace(".", "", 1).isdecimal()) or not times.readings(text):
            count = times.counted(text)
            return count.seconds if count else math.nan
        if len(self) >= _MOST_DATES:
            raise InputError(f"holds more than {_MOST_DATES} dates; export a shorter time")
        self[text] = len(self)
        return self[text]


class _Clocks(dict[str, float]):
    """Seconds from midnight, or NaN."""

    def __missing__(self, text: str) -> float:
        if text[8:9] == "." and text[9:12].isdecimal():  # milliseconds make every row new
            return self[text[:8] + text[9:].lstrip("0123456789")]
        if len(self) > times.DAY_S:
            self.clear()
        clock = times.clock(text) if text else times.Clock(0)
        seconds = self[text] = clock.seconds if clock else math.nan
        return seconds


def _look_up(table: dict[str, float], cells: Sequence[str]) -> Floats:
    return np.fromiter(map(table.__getitem__, cells), np.float64, len(cells))


class Calendar:
    """The dates and times of day of all of a log's files, whose dates are in one order."""

    def __init__(self) -> None:
        self.dates, self.clocks = _Dates(), _Clocks()
        self.first_places: list[str] = []

    def midnights(self, order: times.DateOrder | None) -> Floats:
        """Seconds since 1970 by each date's number, and a last 0 for the counts."""
        days = times.settle(list(self.dates), self.first_places, order) if self.dates else []
        return np.array([*days, 0], np.float64) * times.DAY_S


class Stamps:
    """The times in one column of a table, or in a date column and a clock column."""

    def __init__(self, columns: tuple[int, ...], table: Table, calendar: Calendar) -> None:
        self._columns, self._label, self._calendar = columns, table.label, calendar
        sample = [row for row in table.sample if len(row) > max(columns)]
        self._bare_hours = times.bare_hours([row[columns[0]] for row in sample])
        self.zoned = not self._bare_hours and any(times.zoned(r[columns[-1]]) for r in sample[:9])
        self._numbers, self._seconds = array("i"), array("d")
        self.skipped = Skipped()

    def add(self, lines: Sequence[int], rows: list[Row]) -> None:
        first, last, calendar = self._columns[0], self._columns[-1], self._calendar
        cells = [row[first] for row in rows]
        whole = [f"{cell.strip()}00" for cell in cells] if self._bare_hours else cells
        days, clocks = times.split_stamps(whole)
        dates = _look_up(calendar.dates, days)
        seconds = _look_up(calendar.clocks, clocks if first == last else [r[last] for r in rows])
        numbered = dates < _MOST_DATES
        seconds += np.where(numbered, 0, dates)
        for number in range(len(calendar.first_places), len(calendar.dates)):
            line = lines[int(np.argmax(dates == number))]
            calendar.first_places.append(f"{self._label}: line {line}")
        for place in np.flatnonzero(np.isnan(seconds)).tolist():
            if cells[place].strip():
                self.skipped.add(lines[place], " ".join(rows[place][i] for i in self._columns))
        self._numbers.frombytes(np.where(numbered, dates, -1).astype(np.int32).tobytes())
        self._seconds.frombytes(seconds.tobytes())

    def finish(self, midnights: Floats) -> Floats:
        """Hands over the seconds since 1970 for each row; NaN where it has no time."""
        seconds = np.frombuffer(self._seconds)
        seconds += midnights[np.frombuffer(self._numbers, np.int32)]
        self._numbers, self._seconds = array("i"), array("d")
        return seconds


class Cells:
    """The values of one column or point of a table, with the numbers of their rows."""

    def __init__(self, name: str, measure: Measure, stamps: Stamps, status: int | None) -> None:
        self.name, self.measure, self.stamps, self._status = name, measure, stamps, status
        self.numbers = Numbers(measure)
        self.unit: Unit | None = None
        self.blank_is_gap = False
        self.skipped, self.faulty = Skipped(), Skipped()
        self._rows, self._values = array("i"), array("d")

    def add(
        self, numbers: NDArray[np.int32], lines: Sequence[int], rows: list[Row], cells: list[str]
    ) -> None:
        values = _look_up(self.numbers, cells)
        marks = cells
        if self._status is not None:
            marks = [row[self._status] for row in rows]
            if bad := {mark for mark in set(marks) if faulty(mark, self.measure.temperature)}:
                values[[mark in bad for mark in marks]] = FAULTY
        for code, tally, shown in ((UNREADABLE, self.skipped, cells), (FAULTY, self.faulty, marks)):
            if (found := np.flatnonzero(values == code)).size:
                tally.add(lines[found[0]], shown[found[0]], found.size)
                values[found] = np.nan
        if np.isnan(values).any():  # an empty cell is no news, unlike a mark for "no reading"
            said = [bool(cell.strip()) or self.blank_is_gap for cell in cells]
            numbers, values = numbers[said], values[said]
        self._rows.frombytes(numbers.tobytes())
        self._values.frombytes(values.tobytes())

    def finish(self) -> tuple[NDArray[np.int32], Floats]:
        """Hands over the row numbers and values; NaN is a gap."""
        rows, values = np.frombuffer(self._rows, np.int32), np.frombuffer(self._values)
        self._rows, self._values = array("i"), array("d")
        return rows, values

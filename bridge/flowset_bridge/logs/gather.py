"""Collecting a log's cells into arrays, a chunk at a time."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from flowset.core.config.kinds import show
from flowset.core.errors import InputError

from . import times
from .table import Row
from .values import Measure, Numbers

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


class Stamps:
    """The times in one column, or in a date column and a clock column."""

    def __init__(self, columns: tuple[int, ...]) -> None:
        self._columns = columns
        self._dates: dict[str, int] = {}  # numbered from 1; 0 is no date, -1 a wrong one
        self._first_lines: dict[str, int] = {}
        self._ids: list[NDArray[np.int32]] = []
        self._seconds: list[Floats] = []
        self.skipped = Skipped()
        self.zoned = False

    def add(self, lines: Sequence[int], rows: list[Row]) -> None:
        first, last = self._columns[0], self._columns[-1]
        ids, seconds = [], []
        for line, row in zip(lines, rows, strict=True):
            day, time = times.split_stamp(row[first])
            if last != first:
                time = row[last]
            number = self._dates.get(day) or self._number(day, line)
            clock = times.clock(time) if time else times.Clock(0)
            if number < 0 and clock:
                count = times.counted(day)
                number, clock = 0, count and count._replace(seconds=count.seconds + clock.seconds)
            if clock is None:
                number, clock = 0, times.Clock(math.nan)
                if row[first].strip():
                    self.skipped.add(line, " ".join(row[i] for i in self._columns))
            self.zoned |= clock.zoned
            ids.append(number)
            seconds.append(clock.seconds)
        self._ids.append(np.array(ids, np.int32))
        self._seconds.append(np.array(seconds, np.float64))

    def _number(self, day: str, line: int) -> int:
        # A count is new in every row; only 20260131 is a date as well as a number.
        if (len(day) != 8 and day.replace(".", "", 1).isdecimal()) or not times.readings(day):
            return -1
        if len(self._dates) >= _MOST_DATES:
            raise InputError(f"holds more than {_MOST_DATES} dates; export a shorter time")
        self._first_lines[day] = line
        self._dates[day] = len(self._dates) + 1
        return self._dates[day]

    def finish(self, order: times.DateOrder | None) -> Floats:
        """Seconds since 1970 for each row; NaN where it has no time."""
        lines = list(self._first_lines.values())
        days = times.settle(list(self._dates), lines, order) if lines else []
        midnights = np.array([0, *days], np.float64) * times.DAY_S
        return np.concatenate(self._seconds) + midnights[np.concatenate(self._ids)]


class Cells:
    """The values of one quantity, with the numbers of their rows."""

    def __init__(self, name: str, measure: Measure, stamps: Stamps) -> None:
        self.name, self.measure, self.stamps = name, measure, stamps
        self.numbers = Numbers(measure)
        self.skipped = Skipped()
        self._rows = [np.empty(0, np.int32)]
        self._values: list[Floats] = [np.empty(0)]

    def add(self, rows: NDArray[np.int32], lines: Sequence[int], cells: list[str]) -> None:
        values = np.fromiter(map(self.numbers.__getitem__, cells), np.float64, len(cells))
        if (wrong := np.flatnonzero(np.isinf(values))).size:
            self.skipped.add(lines[wrong[0]], cells[wrong[0]], wrong.size)
            values[wrong] = np.nan
        self._rows.append(rows)
        self._values.append(values)

    def finish(self) -> tuple[NDArray[np.int32], Floats]:
        """Row numbers and values; NaN is a gap."""
        rows, values = np.concatenate(self._rows), np.concatenate(self._values)
        self._rows, self._values = [], []
        return rows, values

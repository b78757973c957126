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


class _Dates(dict[str, float]):
    """A date's number in the log, from 0, or else a count's seconds since 1970, or else NaN."""

    zoned = False

    def __missing__(self, text: str) -> float:
        # A count is new in every row, so it is not kept. Only 20260131 is a number and a date.
        if (len(text) != 8 and text.replace(".", "", 1).isdecimal()) or not times.readings(text):
            count = times.counted(text)
            self.zoned |= bool(count and count.zoned)
            return count.seconds if count else math.nan
        if len(self) >= _MOST_DATES:
            raise InputError(f"holds more than {_MOST_DATES} dates; export a shorter time")
        self[text] = len(self)
        return self[text]


class _Clocks(dict[str, float]):
    """Seconds from midnight, or NaN."""

    zoned = False

    def __missing__(self, text: str) -> float:
        if text[8:9] == "." and text[9:12].isdecimal():  # milliseconds make every row new
            return self[text[:8] + text[9:].lstrip("0123456789")]
        if len(self) > times.DAY_S:
            self.clear()
        clock = times.clock(text) if text else times.Clock(0)
        self.zoned |= bool(clock and clock.zoned)
        seconds = self[text] = clock.seconds if clock else math.nan
        return seconds


def _look_up(table: dict[str, float], cells: Sequence[str]) -> Floats:
    return np.fromiter(map(table.__getitem__, cells), np.float64, len(cells))


class Stamps:
    """The times in one column, or in a date column and a clock column."""

    def __init__(self, columns: tuple[int, ...]) -> None:
        self._columns = columns
        self._dates, self._clocks = _Dates(), _Clocks()
        self._first_lines: list[int] = []
        self._numbers, self._seconds = array("i"), array("d")
        self.skipped = Skipped()

    @property
    def zoned(self) -> bool:
        return self._dates.zoned or self._clocks.zoned

    def add(self, lines: Sequence[int], rows: list[Row]) -> None:
        first, last = self._columns[0], self._columns[-1]
        cells = [row[first] for row in rows]
        days, clocks = zip(*map(times.split_stamp, cells), strict=True)
        dates = _look_up(self._dates, days)
        seconds = _look_up(self._clocks, clocks if first == last else [row[last] for row in rows])
        numbered = dates < _MOST_DATES
        seconds += np.where(numbered, 0, dates)
        for number in range(len(self._first_lines), len(self._dates)):
            self._first_lines.append(lines[int(np.argmax(dates == number))])
        for place in np.flatnonzero(np.isnan(seconds)).tolist():
            if cells[place].strip():
                self.skipped.add(lines[place], " ".join(rows[place][i] for i in self._columns))
        self._numbers.frombytes(np.where(numbered, dates, -1).astype(np.int32).tobytes())
        self._seconds.frombytes(seconds.tobytes())

    def finish(self, order: times.DateOrder | None) -> Floats:
        """Seconds since 1970 for each row; NaN where it has no time."""
        days = times.settle(list(self._dates), self._first_lines, order) if self._dates else []
        midnights = np.array([*days, 0], np.float64) * times.DAY_S
        seconds = np.frombuffer(self._seconds)
        seconds += midnights[np.frombuffer(self._numbers, np.int32)]
        return seconds


class Cells:
    """The values of one quantity, with the numbers of their rows."""

    def __init__(self, name: str, measure: Measure, stamps: Stamps) -> None:
        self.name, self.measure, self.stamps = name, measure, stamps
        self.numbers = Numbers(measure)
        self.skipped = Skipped()
        self._rows, self._values = array("i"), array("d")

    def add(self, rows: NDArray[np.int32], lines: Sequence[int], cells: list[str]) -> None:
        values = _look_up(self.numbers, cells)
        if (wrong := np.flatnonzero(np.isinf(values))).size:
            self.skipped.add(lines[wrong[0]], cells[wrong[0]], wrong.size)
            values[wrong] = np.nan
        self._rows.frombytes(rows.tobytes())
        self._values.frombytes(values.tobytes())

    def finish(self) -> tuple[NDArray[np.int32], Floats]:
        """Hands over the row numbers and values; NaN is a gap."""
        rows, values = np.frombuffer(self._rows, np.int32), np.frombuffer(self._values)
        self._rows, self._values = array("i"), array("d")
        return rows, values

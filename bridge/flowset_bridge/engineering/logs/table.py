"""A file's rows: its separator, and where the headings end and the data begins."""

import csv
import io
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from itertools import islice
from typing import IO

from flowset.core.errors import InputError

from . import times

START_SIZE = 1024**2
_START_ROWS = 300
_SAMPLE_ROWS = 100
_CHUNK_CELLS = 8000
# The comma comes late because it may be a decimal mark, the space last because dates hold it.
_SEPARATORS = "\t;|, "

Row = list[str]


class NoRows(InputError):
    """The text holds no table of times and values."""


class Holds(Enum):
    """What a cell says about time."""

    STAMP = auto()
    DATE = auto()
    CLOCK = auto()
    COUNT = auto()


def holds(cell: str) -> Holds | None:
    day, clock = times.split_stamp(cell)
    if not clock:
        return Holds.DATE if times.readings(day) else Holds.COUNT if times.counted(day) else None
    if times.clock(clock) is None:
        return None
    return Holds.STAMP if times.readings(day) else None if day.strip() else Holds.CLOCK


@dataclass(frozen=True)
class Table:
    """An open file. `headings` are the rows above the data, `sample` its first rows."""

    label: str
    names: Sequence[str]
    file: IO[str]
    separator: str
    headings: list[Row]
    sample: list[Row]
    skip: int

    @property
    def titles(self) -> list[str]:
        """The lines above the headings that hold one cell."""
        return [row[0] for row in self.headings[:-1] if not "".join(row[1:]).strip()]

    def chunks(self) -> Iterator[tuple[Sequence[int], list[Row]]]:
        """The data rows with their line numbers, a chunk at a time."""
        self.file.seek(0)
        reader = csv.reader(self.file, delimiter=self.separator, skipinitialspace=True)
        size = max(1, _CHUNK_CELLS // len(self.sample[0]))
        try:
            list(islice(reader, self.skip))
            line = reader.line_num + 1
            while rows := list(islice(reader, size)):
                plain = range(line, reader.line_num + 1)
                yield plain if len(plain) == len(rows) else self._lines(line, rows), rows
                line = reader.line_num + 1
        except csv.Error:
            raise InputError(
                f"line {reader.line_num}: a cell has no end; look for a stray quote above this line"
            ) from None

    def _lines(self, line: int, rows: list[Row]) -> list[int]:
        """Where cells hold line breaks: a remark may, but a stray quote would swallow rows."""
        lines = []
        for row in rows:
            lines.append(line)
            inner = [part for cell in row for part in cell.split("\n")[1:]]
            if any(_dated(part.split(self.separator)) for part in inner):
                raise InputError(f"line {line}: a quote is opened and not closed; remove it")
            line += 1 + len(inner)
        return lines


def _dated(row: Row) -> set[int]:
    if len(row) < 2:
        return set()
    return {i for i, cell in enumerate(row[:500]) if holds(cell) not in (None, Holds.CLOCK)}


def _first_data_row(rows: list[Row]) -> int | None:
    """The first of a run of rows with a date in the same column; export details make no run."""
    filled = [(i, _dated(row)) for i, row in enumerate(rows) if "".join(row).strip()]
    for place, (index, columns) in enumerate(filled):
        following = [dated for _, dated in filled[place + 1 : place + 8]]
        for column in columns:
            hits = [column in dated for dated in following]
            # A lone miss is a damaged row, unless it is all words: then it is the heading.
            worded = any(
                not hit and sum(map(_is_word, rows[i])) >= max(2, len(rows[index]) - 1)
                for hit, (i, _) in zip(hits[:4], filled[place + 1 :], strict=False)
            )
            if sum(hits) >= len(hits) - 2 and (any(hits) or not hits) and not worded:
                return index
    return None


def _is_word(cell: str) -> bool:
    return cell.strip()[:1].isalpha() and holds(cell) is None


def lay_out(label: str, names: Sequence[str], file: IO[str]) -> Table:
    """Raises `NoRows`."""
    file.seek(0)
    start = file.read(START_SIZE)
    if not start.strip():
        raise NoRows("is empty; check that it is the right file")
    for separator in _SEPARATORS:
        reader = csv.reader(io.StringIO(start), delimiter=separator, skipinitialspace=True)
        try:
            rows = list(islice(reader, _START_ROWS))
        except csv.Error:
            continue
        if (first := _first_data_row(rows)) is not None:
            headings = [row for row in rows[:first] if "".join(row).strip()]
            sample = [row for row in rows[first : first + _SAMPLE_ROWS] if _dated(row)]
            return Table(label, names, file, separator, headings, sample, first)
    raise NoRows(
        f"has no rows with a date in its first {_START_ROWS} lines; "
        "a log needs a column of times such as 2026-01-31 06:30, and rows of values"
    )

"""A file's rows: its encoding, its separator, and where the headings end and the data begins."""

import csv
import io
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from enum import Enum, auto
from itertools import islice
from pathlib import Path
from typing import TextIO

from flowset.core.config.text import detect
from flowset.core.errors import InputError

from . import times

MOST_BYTES = 2 * 1024**3
_START_BYTES = 1024**2
_START_ROWS = 300
_CHUNK_CELLS = 8000
# The comma comes late because it may be a decimal mark, the space last because dates hold it.
_SEPARATORS = "\t;|, "

Row = list[str]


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

    file: TextIO
    separator: str
    headings: list[Row]
    sample: list[Row]
    skip: int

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


@contextmanager
def open_table(path: Path) -> Iterator[Table]:
    """Raises `InputError`."""
    try:
        with path.open("rb") as raw:
            if not raw.seekable():
                raise InputError("is a pipe; save it as a file")
            if path.stat().st_size > MOST_BYTES:
                raise InputError("is larger than 2 GB; export fewer columns or a shorter time")
            start = raw.read(_START_BYTES)
            encoding = detect(start).name
            file = io.TextIOWrapper(raw, encoding, errors="replace")
            yield _lay_out(file, start.decode(encoding, "replace"))
    except OSError as error:
        message = f"cannot be read ({error.strerror}); check the path and its permissions"
        raise InputError(message) from None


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


def _lay_out(file: TextIO, start: str) -> Table:
    if not start.strip():
        raise InputError("is empty; check that it is the right file")
    for separator in _SEPARATORS:
        text = io.StringIO(start, newline=None)
        reader = csv.reader(text, delimiter=separator, skipinitialspace=True)
        try:
            rows = list(islice(reader, _START_ROWS))
        except csv.Error:
            continue
        if (first := _first_data_row(rows)) is not None:
            headings = [row for row in rows[:first] if "".join(row).strip()]
            return Table(file, separator, headings, [r for r in rows[first:] if _dated(r)], first)
    raise InputError(
        f"has no rows with a date in its first {_START_ROWS} lines; "
        "a log needs a column of times such as 2026-01-31 06:30, and rows of values"
    )

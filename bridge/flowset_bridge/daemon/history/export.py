"""The stored trends as CSV."""

import math
from collections.abc import Iterator
from datetime import UTC, datetime
from functools import lru_cache
from itertools import chain
from pathlib import Path

from .reader import FOR_EVER, reading
from .records import HOUR_S, Layout, unpack


def csv_lines(state_dir: Path, since: int = 0) -> Iterator[str]:
    """The heading and the rows, oldest first, each with its line break. Raises `InputError`.

    `time` is in UTC, and each other column is a key of the catalogue. A row is a minute's sample,
    or before the oldest of those an hour's mean. Flags are 0 and 1, and unknown values are empty.
    """
    with reading(state_dir) as reader:
        newest_first = reversed(reader.layouts().values())
        keys = list(dict.fromkeys(column.key for layout in newest_first for column in layout))
        # Ids and states hold nothing that would need quotes.
        yield ",".join(["time", *keys]) + "\n"
        minutes_from = reader.first("minutes") or FOR_EVER
        layout: Layout = ()
        for sample in chain(
            reader.samples("hours", since, minutes_from - HOUR_S + 1),
            reader.samples("minutes", since),
        ):
            if sample.layout is not layout:
                layout = sample.layout
                own = {column.key: place for place, column in enumerate(layout)}
                places = [own.get(key, -1) for key in keys]
                choices = [(own[column.key], column.options) for column in layout if column.options]
            if numbers := unpack(sample):
                cells = ["" if math.isnan(n) else _cell(n) for n in numbers] + [""]
                for place, options in choices:
                    cells[place] = cells[place] and options[int(numbers[place])]
                yield ",".join([iso(sample.at), *(cells[place] for place in places)]) + "\n"


def iso(at: float) -> str:
    return datetime.fromtimestamp(at, UTC).isoformat(timespec="seconds")


@lru_cache(maxsize=8192)
def _cell(number: float) -> str:
    """With the digits that its four bytes hold."""
    return f"{number + 0.0:.{7 if abs(number) < 1e6 else 12}g}"

"""Stored trends as evenly spaced means, for drawing."""

import math
from collections.abc import Sequence
from itertools import filterfalse, groupby
from typing import NamedTuple

from .reader import Reader, Table
from .records import DAY_S, HOUR_S, MINUTE_S, Layout, picking, unpack


class Span(NamedTuple):
    step_s: int
    steps: int


SPANS = {
    "week": Span(20 * MINUTE_S, 7 * 72),
    "month": Span(2 * HOUR_S, 30 * 12),
    "year": Span(DAY_S, 365),
}


def means(
    reader: Reader, keys: Sequence[str], start: int, span: Span
) -> dict[str, list[float | None]]:
    """For each key, the mean of each step from `start`; None where nothing is known."""
    found: dict[str, list[float | None]] = {key: [None] * span.steps for key in keys}
    table: Table = "hours" if span.step_s >= HOUR_S else "minutes"
    samples = reader.samples(table, start, start + span.step_s * span.steps)
    layout: Layout = ()
    for step, within in groupby(samples, lambda sample: (sample.at - start) // span.step_s):
        known: dict[str, list[float]] = {key: [] for key in keys}
        for _, alike in groupby(within, lambda sample: id(sample.layout)):
            rows = list(alike)
            if rows[0].layout is not layout:
                layout = rows[0].layout
                own, shape = [c.key for c in layout if c.key in known], picking(layout, known)
            columns = zip(*filter(None, (unpack(row, shape) for row in rows)), strict=True)
            for key, numbers in zip(own, columns, strict=False):
                known[key] += filterfalse(math.isnan, numbers)
        for key, values in known.items():
            found[key][step] = round(sum(values) / len(values), 1) if values else None
    return found

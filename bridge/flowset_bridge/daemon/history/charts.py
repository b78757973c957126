"""Stored trends as evenly spaced means, for drawing."""

import math
from collections.abc import Sequence
from itertools import groupby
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
        for sample in within:
            if sample.layout is not layout:
                layout = sample.layout
                own, shape = [c.key for c in layout if c.key in known], picking(layout, known)
            for key, number in zip(own, unpack(sample, shape) or (), strict=False):
                if not math.isnan(number):
                    known[key].append(number)
        for key, values in known.items():
            found[key][step] = round(sum(values) / len(values), 1) if values else None
    return found

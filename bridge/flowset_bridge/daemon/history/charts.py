"""Stored trends as evenly spaced means, for drawing."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from .reader import Reader
from .records import DAY_S, HOUR_S, MINUTE_S, Layout, unpack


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
    sums = {key: [0.0] * span.steps for key in keys}
    counts = {key: [0] * span.steps for key in keys}
    layout: Layout = ()
    places: dict[str, int] = {}
    end = start + span.step_s * span.steps
    for sample in reader.samples("hours" if span.step_s >= HOUR_S else "minutes", start, end):
        if sample.layout is not layout:
            layout = sample.layout
            places = {column.key: at for at, column in enumerate(layout) if column.key in sums}
        step = (sample.at - start) // span.step_s
        for key, number in zip(places, unpack(sample, [*places.values()]) or (), strict=False):
            if not math.isnan(number):
                sums[key][step] += number
                counts[key][step] += 1
    return {
        key: [round(s / n, 1) if n else None for s, n in zip(sums[key], counts[key], strict=True)]
        for key in keys
    }

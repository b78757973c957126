"""What the history keeps. Times are Unix times."""

import json
import math
import struct
import zlib
from collections import Counter
from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from flowset.core.catalogue import Catalogue, Type
from flowset.core.config.kinds import show
from flowset.core.runtime import HandChange

MINUTE_S, HOUR_S, DAY_S = 60, 3600, 86_400
HAND = "hand:"


class Column(NamedTuple):
    """A trended value. A flag is stored as 0 or 1, and a choice as its place among `options`."""

    key: str
    options: tuple[str, ...] = ()

    def number(self, value: Any) -> float:
        if value is None or (self.options and value not in self.options):
            return math.nan
        return float(self.options.index(value) if self.options else value)


Layout = tuple[Column, ...]


class Sample(NamedTuple):
    """One number for each column; NaN is unknown."""

    at: int
    layout: Layout
    data: bytes


class Change(NamedTuple):
    """A setting's new value, or what an action was sent.

    For an output in hand, the key is `HAND` and its point, and the value None at the end.
    """

    at: float
    key: str
    value: Any
    origin: str
    action: bool = False

    def __str__(self) -> str:
        if self.key.startswith(HAND):
            held = self.value or {"value": None, "for": None}
            point = self.key.removeprefix(HAND)
            return str(HandChange(point, held["value"], held["for"], self.origin))
        what = f"sent {show(self.value)}" if self.action else f"set to {json.dumps(self.value)}"
        return f"{self.key}: {what} by {self.origin}"


class Standing(NamedTuple):
    """The alarms that stand from this time on, each as its code and subject.

    `acknowledged` holds when, by whom, and the alarm.
    """

    at: float
    alarms: frozenset[tuple[str, str]]
    acknowledged: frozenset[tuple[float, str | None, str, str]] = frozenset()


@dataclass
class Batch:
    """What is written in one transaction."""

    samples: list[Sample] = field(default_factory=list)
    alarms: list[Standing] = field(default_factory=list)
    changes: list[Change] = field(default_factory=list)


def layout_of(catalogue: Catalogue) -> Layout:
    trended = (Type.NUMBER, Type.FLAG, Type.CHOICE, Type.ZONE)
    entries = catalogue.entries.items()
    return tuple(Column(key, e.options) for key, e in entries if e.spec.type in trended)


def sample(at: int, layout: Layout, values: Mapping[str, Any]) -> Sample:
    return Sample(at, layout, pack([column.number(values.get(column.key)) for column in layout]))


def pack(numbers: Sequence[float]) -> bytes:
    return zlib.compress(struct.pack(f"<{len(numbers)}f", *numbers))


def picking(layout: Layout, keys: Container[str]) -> struct.Struct:
    """For `unpack`, to skip all other columns."""
    return struct.Struct("<" + "".join("f" if column.key in keys else "4x" for column in layout))


def unpack(sample: Sample, shape: struct.Struct | None = None) -> Sequence[float] | None:
    """Its numbers; None if the disk has garbled it."""
    try:
        raw = zlib.decompress(sample.data)
        return shape.unpack(raw) if shape else struct.unpack(f"<{len(sample.layout)}f", raw)
    except (zlib.error, struct.error, TypeError):
        return None


def summary(at: int, samples: Sequence[Sample]) -> Sample:
    """Each number's mean, each flag's share of the time, and each choice's commonest state."""
    known: dict[Column, list[float]] = {column: [] for column in samples[-1].layout}
    for layout in {id(each.layout): each.layout for each in samples}.values():
        rows = [row for each in samples if each.layout is layout and (row := unpack(each))]
        for column, numbers in zip(layout, zip(*rows, strict=True), strict=False):
            known.get(column, []).extend(n for n in numbers if not math.isnan(n))
    return Sample(at, samples[-1].layout, pack([_typical(*item) for item in known.items()]))


def _typical(column: Column, numbers: list[float]) -> float:
    if not numbers:
        return math.nan
    if column.options:
        return Counter(numbers).most_common(1)[0][0]
    return round(sum(numbers) / len(numbers), 2)

"""What a point says of the hours to come."""

from bisect import bisect_right
from dataclasses import dataclass
from datetime import UTC, datetime, tzinfo
from functools import cached_property
from typing import NamedTuple

Series = tuple[tuple[datetime, float], ...]
"""As control takes it: each value holds until the next, and the last as long as the one before."""

_BRIDGED_S = 3 * 3600


class Slot(NamedTuple):
    """Times are seconds since 1970."""

    start: float
    end: float
    value: float


@dataclass(frozen=True)
class Forecast:
    """Sorted slots that do not overlap. A short gap is bridged, and a long one ends a series."""

    slots: tuple[Slot, ...] = ()

    @cached_property
    def _stretches(self) -> list[tuple[list[Slot], Series]]:
        stretches: list[list[Slot]] = []
        for before, slot in zip((None, *self.slots), self.slots, strict=False):
            if before is None or slot.start - before.end > _BRIDGED_S:
                stretches.append([])
            elif slot.start > before.end:
                stretches[-1].append(Slot(before.end, slot.start, (before.value + slot.value) / 2))
            stretches[-1].append(slot)
        return [(slots, _series(slots)) for slots in stretches]

    def _stretch(self, now: datetime) -> tuple[list[Slot], Series]:
        at = now.timestamp()
        return next((each for each in self._stretches if each[0][-1].end > at), ([], ()))

    def series(self, now: datetime) -> Series:
        """The unbroken stretch that holds now, or else the next; empty once all have run out."""
        return self._stretch(now)[1]

    def value(self, now: datetime) -> float | None:
        slots, _ = self._stretch(now)
        after = bisect_right(slots, now.timestamp(), key=lambda slot: slot.start)
        return slots[after - 1].value if after else None

    def following(self, older: "Forecast", now: datetime) -> "Forecast":
        """With what an older one says of the time until this begins, as the hour under way."""
        if not self.slots:
            return self
        at, first = now.timestamp(), self.slots[0].start
        kept = [s._replace(end=min(s.end, first)) for s in older.slots if s.start < first]
        return Forecast((*(slot for slot in kept if slot.end > at), *self.slots))

    def describe(self, now: datetime, zone: tzinfo, unit: str) -> str:
        """What its series covers, for people."""

        def local(timestamp: float) -> str:
            return f"{datetime.fromtimestamp(timestamp, zone):%Y-%m-%d %H:%M}"

        if not (slots := self._stretch(now)[0]):
            return (
                f"the series ran out at {local(self.slots[-1].end)}" if self.slots else "no series"
            )
        values = [slot.value for slot in slots]
        span = f"{min(values):z.4g} to {max(values):z.4g} {unit}".strip()
        gap = "" if slots[-1] is self.slots[-1] else ", and then a gap"
        return f"a series of {span} from {local(slots[0].start)} to {local(slots[-1].end)}{gap}"


def _series(slots: list[Slot]) -> Series:
    starts, last = [(slot.start, slot.value) for slot in slots], slots[-1]
    if len(slots) < 2 or last.end - last.start != last.start - slots[-2].start:
        starts.append(((last.start + last.end) / 2, last.value))  # two halves tell where it ends
    return tuple((datetime.fromtimestamp(start, UTC), value) for start, value in starts)

"""Weekly schedules, in local time."""

import re
from bisect import bisect_right
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import voluptuous as vol

from .kinds import Kind, minute_of_day, show
from .sections import as_mapping

DAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
_FULL_DAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
DAY_MIN = 1440
MOST_SLOTS = 48

Slot = tuple[int, int]


@dataclass(frozen=True)
class Week:
    """Each day's slots in minutes from its midnight; a slot may end on the next day."""

    days: tuple[tuple[Slot, ...], ...]

    @cached_property
    def edges(self) -> list[int]:
        """Alternating starts and ends over three weeks, of which the middle one is asked about."""
        edges: list[int] = []
        for day in range(-7, 14):
            for start, end in self.days[day % 7]:
                start, end = start + day * DAY_MIN, end + day * DAY_MIN
                if edges and start <= edges[-1]:
                    edges[-1] = max(edges[-1], end)
                else:
                    edges += [start, end]
        return edges

    def covers(self, minute: float) -> bool:
        """Whether this minute of the week, from Monday's midnight, lies in a slot."""
        return bisect_right(self.edges, minute) % 2 == 1

    def minutes_to_change(self, minute: float) -> float | None:
        """Wall-clock minutes until `covers` changes, or None if it never does."""
        if len(self.edges) <= 2:
            return None
        return self.edges[bisect_right(self.edges, minute)] - minute


def parse_slot(text: Any) -> Slot:
    """Start and end of `06:00-08:00`; an end before the start lies on the next day."""
    times = re.split(r"[-–—]", text) if isinstance(text, str) else []
    start, end = map(minute_of_day, times) if len(times) == 2 else (None, None)
    if start is None or end is None or start == DAY_MIN:
        raise vol.Invalid(f'expected times such as "06:00-08:00", not {show(text)}')
    if start == end:
        raise vol.Invalid(f'{show(text)} has no length; for the whole day use "00:00-24:00"')
    return start, end if end > start else end + DAY_MIN


def format_slot(slot: Slot) -> str:
    start, end = slot[0], slot[1] if slot[1] <= DAY_MIN else slot[1] - DAY_MIN
    return f"{start // 60:02}:{start % 60:02}-{end // 60:02}:{end % 60:02}"


def _days(key: Any) -> set[int]:
    text = str(key).lower().replace(" ", "").replace("–", "-")
    if text == "daily":
        return set(range(7))
    found: set[int] = set()
    for part in text.split(","):
        ends = [name[:3] if name in _FULL_DAYS else name for name in part.split("-")]
        if len(ends) > 2 or not set(ends) <= set(DAYS):
            raise vol.Invalid("unknown days; use daily, one of mon to sun, or a range like mon-fri")
        first, last = DAYS.index(ends[0]), DAYS.index(ends[-1])
        found |= {(first + step) % 7 for step in range((last - first) % 7 + 1)}
    return found


def _slots(value: Any) -> set[Slot]:
    texts = value.split(",") if isinstance(value, str) and value.strip() else value or []
    if not isinstance(texts, list | tuple) or len(texts) > MOST_SLOTS:
        raise vol.Invalid(f'expected a list of up to {MOST_SLOTS} times such as "06:00-08:00"')
    return {parse_slot(text) for text in texts}


class Schedule(Kind):
    """Days to lists of times. Where entries overlap, the one that names fewer days holds."""

    def __call__(self, value: Any) -> Week | None:
        entries = []
        for key, slots in as_mapping(value).items():
            try:
                entries.append((_days(key), _slots(slots)))
            except vol.Invalid as invalid:
                raise vol.Invalid(invalid.msg, [str(key)[:60]]) from None
        week = []
        for day in range(7):
            mine = [(len(days), slots) for days, slots in entries if day in days]
            fewest = min((width for width, _ in mine), default=0)
            week.append(
                tuple(sorted({s for width, slots in mine if width == fewest for s in slots}))
            )
        return Week(tuple(week)) if entries else None

    def dump(self, value: Week) -> dict[str, list[str]]:
        return {
            name: [format_slot(slot) for slot in slots]
            for name, slots in zip(DAYS, value.days, strict=True)
        }

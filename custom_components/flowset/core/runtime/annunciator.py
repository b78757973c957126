"""The life of each alarm: raised, perhaps acknowledged, and cleared."""

import math
from collections import deque
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from enum import StrEnum
from typing import Any, NamedTuple

from ..alarms import Alarm, AlarmCode
from ..catalogue.texts import texts
from ..clock import Clock
from ..config import Site
from ..control.memory import damaged
from .journal import BLINDING, log_cleared, log_raised, log_unjudged
from .parts import called, parts_of

MOST_PAST = 50


class Words(NamedTuple):
    title: str
    advice: str


@dataclass(frozen=True)
class Occurrence:
    """One alarm, from its coming to its going. Times are timestamps; see `parts` for the parts."""

    alarm: Alarm
    parts: tuple[str, ...]
    came: float
    went: float | None = None
    acknowledged: float | None = None
    acknowledged_by: str | None = None

    def words(self, language: str = "en", subject: str | None = None) -> Words:
        """`subject` is what to call the alarm's subject, if a shell knows better than its id."""
        words = texts(language)["alarms"][self.alarm.code]
        advice = words["advice"].replace("{subject}", subject or self.alarm.subject)
        return Words(words["title"], advice)

    def as_dict(self) -> dict[str, Any]:
        """Plain data, with its times in ISO 8601."""
        return {
            "code": self.alarm.code.value,
            "subject": self.alarm.subject,
            "severity": self.alarm.severity.value,
            "parts": list(self.parts),
            "came": _iso(self.came),
            "went": _iso(self.went),
            "acknowledged": _iso(self.acknowledged),
            "acknowledged_by": self.acknowledged_by,
        }


class EventKind(StrEnum):
    RAISED = "raised"
    ACKNOWLEDGED = "acknowledged"
    CLEARED = "cleared"


class AlarmEvent(NamedTuple):
    kind: EventKind
    occurrence: Occurrence


class Annunciator:
    """An alarm stays open while it is hidden by its cause, or cannot be judged.

    After a restart, one that nobody has acknowledged is raised again.
    """

    def __init__(self, clock: Clock, saved: Any) -> None:
        """Raises `StateError`."""
        self._clock = clock
        known = _restored(saved)
        self.open = {each.alarm: each for each in known if each.went is None}
        self.past = deque((each for each in known if each.went is not None), MOST_PAST)
        self._news: list[AlarmEvent] = []
        self._found: frozenset[Alarm] = frozenset()
        self._untold = set(self.open)
        self._blinded: dict[Alarm, frozenset[Alarm]] = {}
        self.expect(math.inf)

    def expect(self, within_s: float) -> None:
        """A new runtime needs this long to find the open alarms again."""
        self._expected = set(self.open)
        self._expected_until = math.inf if math.isinf(within_s) else self._in(within_s)

    def review(self, site: Site, shown: Sequence[Alarm], found: Collection[Alarm]) -> None:
        """`found` also holds those that their cause hides."""
        now = self._clock.now().timestamp()
        for alarm in shown:
            if alarm not in self.open or alarm in self._untold:
                self._raise(site, alarm, now)
        self._expected.difference_update(found)
        if self._expected and self._in(0) > self._expected_until:
            self._expected.clear()
        newly_blind = frozenset(a for a in found if a.code in BLINDING and a not in self._found)
        self._blinded = {
            alarm: lost
            for alarm, lost in self._blinded.items()
            if alarm not in found and not lost.isdisjoint(found)
        }
        for alarm in sorted(self.open.keys() - {*found, *self._expected, *self._blinded}):
            if newly_blind and alarm in self._found and alarm.code not in BLINDING:
                self._blinded[alarm] = newly_blind
                log_unjudged(alarm)
            else:
                self._clear(alarm, now)
        self._found = frozenset(found)

    def acknowledge(self, alarms: Iterable[Alarm], by: str) -> None:
        now = self._clock.now().timestamp()
        for alarm in self.unacknowledged(alarms):
            self.open[alarm] = replace(self.open[alarm], acknowledged=now, acknowledged_by=by)
            self._news.append(AlarmEvent(EventKind.ACKNOWLEDGED, self.open[alarm]))

    def unacknowledged(self, alarms: Iterable[Alarm]) -> tuple[Alarm, ...]:
        return tuple(a for a in alarms if a in self.open and self.open[a].acknowledged is None)

    def take_news(self) -> list[AlarmEvent]:
        news, self._news = self._news, []
        return news

    def state(self) -> list[dict[str, Any]]:
        return [each.as_dict() for each in (*self.past, *self.open.values())]

    def _in(self, seconds: float) -> float:
        return self._clock.monotonic() + seconds

    def _raise(self, site: Site, alarm: Alarm, now: float) -> None:
        self._untold.discard(alarm)
        known = self.open.get(alarm) or Occurrence(alarm, (), now)
        self.open[alarm] = each = replace(known, parts=parts_of(site, alarm))
        log_raised(alarm, each.words(subject=called(site, alarm)).advice)
        if each.acknowledged is None:
            self._news.append(AlarmEvent(EventKind.RAISED, each))

    def _clear(self, alarm: Alarm, now: float) -> None:
        self._untold.discard(alarm)
        self.past.append(each := replace(self.open.pop(alarm), went=now))
        log_cleared(alarm)
        self._news.append(AlarmEvent(EventKind.CLEARED, each))


def _iso(at: float | None) -> str | None:
    return None if at is None else datetime.fromtimestamp(at, UTC).isoformat(timespec="seconds")


def _timestamp(iso: str | None) -> float | None:
    return None if iso is None else datetime.fromisoformat(iso).timestamp()


def _restored(saved: Any) -> list[Occurrence]:
    """A later release's codes are left out."""
    try:
        return [
            Occurrence(
                Alarm(AlarmCode(each["code"]), str(each["subject"])),
                tuple(map(str, each["parts"])),
                datetime.fromisoformat(each["came"]).timestamp(),
                _timestamp(each["went"]),
                _timestamp(each["acknowledged"]),
                each["acknowledged_by"] and str(each["acknowledged_by"]),
            )
            for each in saved
            if each["code"] in tuple(AlarmCode)
        ]
    except (LookupError, TypeError, ValueError, OverflowError):
        raise damaged("alarms") from None

"""Alarm events that wait for their way out."""

import asyncio
import json
import logging
from collections import deque
from typing import Any

from flowset.core.config import Site
from flowset.core.runtime import AlarmEvent, Occurrence
from flowset.core.runtime.parts import called

_LOGGER = logging.getLogger(__name__)

MOST_WAITING = 500


class Outbox:
    """Oldest first. When it is full, the oldest gives way."""

    def __init__(self, name: str) -> None:
        self._name, self._overflowed = name, False
        self.waiting: deque[AlarmEvent] = deque(maxlen=MOST_WAITING)
        self._filled = asyncio.Event()

    def add(self, event: AlarmEvent) -> None:
        if len(self.waiting) == MOST_WAITING and not self._overflowed:
            _LOGGER.warning("Too many alarms wait for %s; the oldest are dropped", self._name)
            self._overflowed = True
        self.waiting.append(event)
        self._filled.set()

    async def first(self) -> AlarmEvent:
        """It stays until it is `done`, so a reload in mid-send loses nothing."""
        while not self.waiting:
            self._overflowed = False
            self._filled.clear()
            await self._filled.wait()
        return self.waiting[0]

    def done(self, event: AlarmEvent) -> None:
        if self.waiting and self.waiting[0] is event:
            self.waiting.popleft()


def worded(site: Site, occurrence: Occurrence) -> dict[str, Any]:
    words = occurrence.words(subject=called(site, occurrence.alarm))
    return occurrence.as_dict() | words._asdict()


def payload(site: Site, event: AlarmEvent) -> str:
    whole = {"event_type": event.kind, "site": site.name}
    return json.dumps(whole | worded(site, event.occurrence))

"""The one way in for settings from outside: each change is told with its origin."""

import asyncio
from collections.abc import Callable
from typing import Any

from flowset.core.catalogue import Type
from flowset.core.errors import SettingError
from flowset.core.runtime import Runtime

from ..daemon.history.records import Change

_LONGEST_SENT = 100


class Settings:
    """`held` names who holds a setting against all other senders."""

    def __init__(self, runtime: Runtime, tell: Callable[[Change], None]) -> None:
        self.runtime, self._tell = runtime, tell
        self.held: dict[str, str] = {}

    async def change(self, key: str, value: Any, origin: str) -> None:
        """Return once the setting is saved. Raises `SettingError`."""
        await asyncio.shield(self.submit(key, value, origin))

    def check_free(self, key: str) -> None:
        if holder := self.held.get(key):
            raise SettingError(f"{key}: it is held by {holder}; relinquish it there first")

    def submit(
        self, key: str, value: Any, origin: str, *, holder: bool = False
    ) -> asyncio.Task[None]:
        """As `change`, without waiting. A value that is only repeated is no change."""
        if not holder:
            self.check_free(key)
        catalogue = self.runtime.catalogue
        entry = catalogue.entries.get(key)
        action = entry is None or entry.spec.type is Type.ACTION
        before = None if action else catalogue.value(key)
        task = self.runtime.submit(key, value, origin)
        # Read now: by the time of the save, a later setting may have replaced it.
        after = str(value).strip()[:_LONGEST_SENT] if action else catalogue.value(key)
        if action or after != before:
            self._tell(Change(self.runtime.clock.now().timestamp(), key, after, origin, action))
        return task

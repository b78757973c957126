"""Saves the state: at once after a setting, and otherwise seldom, to spare SD cards."""

import asyncio
import logging
from collections.abc import Callable
from typing import Any, Protocol

from ..clock import Clock

_LOGGER = logging.getLogger(__name__)

ROUTINE_S = 3600.0
# For a change that matters, and after a failure.
SOON_S = 60.0


class Store(Protocol):
    """Where a shell keeps the state."""

    async def save(self, state: dict[str, Any]) -> None:
        """Return once the state would survive a crash. Raises `OSError`."""


class Saver:
    def __init__(self, store: Store, state: Callable[[], dict[str, Any]], clock: Clock) -> None:
        self._store, self.state, self._clock = store, state, clock
        self._lock = asyncio.Lock()
        self._asked = self._covered = 0
        self._soon = asyncio.Event()
        self.failing = False

    async def save(self) -> None:
        """Save now. Callers that arrive during a save share the next one."""
        self._asked = ticket = self._asked + 1
        async with self._lock:
            if self._covered >= ticket:
                return
            covers = self._asked
            try:
                await self._store.save(self.state())
            except OSError as error:
                if not self.failing:
                    _LOGGER.error("Cannot save the state (%s); control goes on", error)
                self.failing = True
                self.save_soon()
            else:
                if self.failing:
                    _LOGGER.info("The state is saved again")
                self.failing = False
            self._covered = covers

    def save_soon(self) -> None:
        self._soon.set()

    async def run(self) -> None:
        while True:
            await self._clock.wait(self._soon, ROUTINE_S)
            self._soon.clear()
            # Shielded: a store that writes in a thread must finish before the last save begins.
            await asyncio.shield(self.save())
            await self._clock.sleep(SOON_S)

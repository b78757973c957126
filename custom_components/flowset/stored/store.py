"""Keeps a plant's state in Home Assistant's storage."""

import logging
from contextlib import suppress
from pathlib import Path
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.json import json_bytes_sorted
from homeassistant.helpers.storage import Store
from homeassistant.util import dt as dt_util

from ..const import DOMAIN
from ..core.errors import StateError

_LOGGER = logging.getLogger(__name__)

STORE_VERSION = 1


class StateStore:
    def __init__(self, hass: HomeAssistant, entry_id: str) -> None:
        self._hass, self._saving = hass, True
        key = f"{DOMAIN}.{entry_id}"
        self._store = Store[dict[str, Any]](hass, STORE_VERSION, key, atomic_writes=True)

    async def load(self) -> dict[str, Any] | None:
        """Raises `StateError`. Home Assistant itself sets aside a file that is not JSON."""
        try:
            return await self._store.async_load()
        except (HomeAssistantError, KeyError, TypeError, NotImplementedError) as error:
            raise StateError("the saved state is damaged, or comes from a newer release") from error

    async def save(self, state: dict[str, Any]) -> None:
        """Home Assistant only logs a full disk, so the state is read back to raise an alarm."""
        if not self._saving:
            return
        wanted = json_bytes_sorted(state)
        await self._store.async_save(state)
        with suppress(StateError):
            if json_bytes_sorted(await self.load()) == wanted:
                return
        raise OSError("Home Assistant could not write it")

    async def remove(self) -> None:
        await self._store.async_remove()

    async def set_aside(self, why: StateError) -> None:
        """Keep an unusable file from being overwritten."""
        path = Path(self._store.path)
        aside = path.with_name(f"{path.name}.unusable.{dt_util.utcnow():%Y%m%dT%H%M%S}")
        try:
            await self._hass.async_add_executor_job(path.rename, aside)
        except OSError as error:
            self._saving = False
            _LOGGER.error("Starting afresh, without saving (%s): %s", error.strerror, why)
        else:
            _LOGGER.error("Starting afresh; the old state is kept as %s: %s", aside, why)

"""Keeps a plant's state in Home Assistant's storage."""

import logging
from pathlib import Path
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.storage import Store
from homeassistant.util import dt as dt_util
from homeassistant.util.file import WriteError

from ..const import DOMAIN
from ..core.errors import StateError

_LOGGER = logging.getLogger(__name__)

STORE_VERSION = 1


class StateStore(Store[dict[str, Any]]):
    def __init__(self, hass: HomeAssistant, entry_id: str) -> None:
        super().__init__(hass, STORE_VERSION, f"{DOMAIN}.{entry_id}", atomic_writes=True)

    async def load(self) -> dict[str, Any] | None:
        """Raises `StateError`. Home Assistant itself sets aside a file that is not JSON."""
        try:
            return await self.async_load()
        except (HomeAssistantError, KeyError, TypeError, NotImplementedError) as error:
            raise StateError("the saved state is damaged, or comes from a newer release") from error

    async def save(self, state: dict[str, Any]) -> None:
        await self.async_save(state)

    async def _async_write_data(self, data: dict[str, Any]) -> None:
        """Home Assistant would only log a full disk; the core raises an alarm and tries again."""
        try:
            await super()._async_write_data(data)
        except WriteError as error:
            raise OSError(str(error)) from error

    async def set_aside(self, why: StateError) -> None:
        """Keep an unusable file from being overwritten."""
        path = Path(self.path)
        aside = path.with_name(f"{path.name}.unusable.{dt_util.utcnow():%Y%m%dT%H%M%S}")
        try:
            await self.hass.async_add_executor_job(path.rename, aside)
        except OSError as error:
            self.make_read_only()
            _LOGGER.error("Starting afresh, without saving (%s): %s", error.strerror, why)
        else:
            _LOGGER.error("Starting afresh; the old state is kept as %s: %s", aside, why)

"""The latest series of each weather and price entity, shared by all plants and forms."""

import asyncio
import logging
import math
from datetime import date, timedelta
from typing import Any

from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..core.devices.ports import Published
from . import tariffs, weather

_LOGGER = logging.getLogger(__name__)

_FEEDS: HassKey[dict[str, "Feed"]] = HassKey(f"{DOMAIN}_feeds")
# After a failure it asks again soon, and then ever more seldom.
_USUAL_S, _FIRST_RETRY_S, _CALL_S = 1800.0, 60.0, 20.0
# The day-ahead auction is over at about this hour.
_PUBLISHED_AT = 13
_SHORTEST_DAY_H = 23


def feed_of(hass: HomeAssistant, entity_id: str) -> "Feed":
    feeds = hass.data.setdefault(_FEEDS, {})
    if entity_id not in feeds:
        feeds[entity_id] = Feed(hass)
    return feeds[entity_id]


class Feed:
    """It calls an action only while it is read, and keeps what it has when one fails."""

    def __init__(self, hass: HomeAssistant) -> None:
        self.error: str | None = None
        self._hass = hass
        self._published: Published | None = None
        self._days: dict[date, Any] = {}
        self._asked_at, self._wait_s = -math.inf, _USUAL_S
        self._task: asyncio.Task[None] | None = None

    def read(self, state: State) -> Published | None:
        """The same object for as long as the series is the same. Never waits."""
        if state.domain != "weather" and not tariffs.supplier_of(self._hass, state):
            self._take(Published(tariffs.listed(self._hass, state)))
        elif not 0 <= dt_util.utcnow().timestamp() - self._asked_at < self._wait_s:
            self._ask(state)
        return self._published

    async def async_refresh(self, state: State) -> None:
        """For somebody who waits, and who may just have mended what was wrong."""
        if self.error:
            self._ask(state)
        self.read(state)
        if self._task:
            await asyncio.shield(self._task)

    def _take(self, published: Published) -> None:
        if published != self._published:
            self._published = published

    def _ask(self, state: State) -> None:
        if self._task is None or self._task.done():
            self._asked_at = dt_util.utcnow().timestamp()
            job = self._async_fetch(state)
            self._task = self._hass.async_create_background_task(job, f"{DOMAIN} series")

    async def _async_fetch(self, state: State) -> None:
        try:
            async with asyncio.timeout(_CALL_S):
                if supplied := tariffs.supplier_of(self._hass, state):
                    published = await self._async_prices(*supplied)
                else:
                    published = await weather.async_fetch(self._hass, state)
        except Exception as error:  # another integration's action can raise anything
            self._fail(state, str(error) or type(error).__name__)
            return
        if published is None:
            self._fail(state, "its answer is empty")
            return
        if self.error:
            _LOGGER.info("%s tells of the coming hours again", state.entity_id)
        self.error, self._wait_s = None, _USUAL_S
        self._take(published)

    def _fail(self, state: State, why: str) -> None:
        if not self.error:
            _LOGGER.warning("Cannot get the coming hours from %s: %s", state.entity_id, why)
        self._wait_s = min(2 * self._wait_s, _USUAL_S) if self.error else _FIRST_RETRY_S
        self.error = why

    async def _async_prices(
        self, supplier: tariffs.Supplier, entity: er.RegistryEntry
    ) -> Published | None:
        """A day that has come whole does not change, and is not asked for again."""
        now = dt_util.now(supplier.zone)
        today, tomorrow = now.date(), now.date() + timedelta(days=1)
        days = self._days = {day: each for day, each in self._days.items() if day >= today}
        for day in (today, tomorrow) if now.hour >= _PUBLISHED_AT else (today,):
            if len(days.get(day, ())) < _SHORTEST_DAY_H:
                try:
                    days[day] = await supplier.ask(self._hass, entity, day)
                except Exception as error:
                    if day == today:
                        raise
                    _LOGGER.debug("%s has no prices for tomorrow yet: %s", entity.entity_id, error)
        return Published(tuple(days.values()), supplier.unit) if any(days.values()) else None

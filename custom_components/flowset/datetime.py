"""The catalogue's times that can be set, such as the end of a holiday."""

from datetime import datetime

from homeassistant.components.datetime import DateTimeEntity
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import FlowsetConfigEntry
from .entity import CatalogueEntity, async_add_entries

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: FlowsetConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    async_add_entries(hass, entry, add, Platform.DATETIME, FlowsetDateTime)


class FlowsetDateTime(CatalogueEntity, DateTimeEntity):
    @property
    def native_value(self) -> datetime | None:
        return None if self._value is None else datetime.fromisoformat(self._value)

    async def async_set_value(self, value: datetime) -> None:
        """The entity cannot be emptied, so a time that is past clears it."""
        await self._set(value if value > self.runtime.clock.now() else None)

"""The catalogue's choices that can be set."""

from homeassistant.components.select import SelectEntity
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import FlowsetConfigEntry
from .entity import CatalogueEntity, async_add_entries

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: FlowsetConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    async_add_entries(hass, entry, add, Platform.SELECT, FlowsetSelect)


class FlowsetSelect(CatalogueEntity, SelectEntity):
    @property
    def options(self) -> list[str]:
        return list(self.spec.options)

    @property
    def current_option(self) -> str | None:
        return None if self._value is None else str(self._value)

    async def async_select_option(self, option: str) -> None:
        await self._set(option)

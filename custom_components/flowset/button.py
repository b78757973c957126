"""The catalogue's actions."""

from homeassistant.components.button import ButtonEntity
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import FlowsetConfigEntry
from .entity import CatalogueEntity, async_add_entries

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: FlowsetConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    async_add_entries(hass, entry, add, Platform.BUTTON, FlowsetButton)


class FlowsetButton(CatalogueEntity, ButtonEntity):
    async def async_press(self) -> None:
        await self._set(True)

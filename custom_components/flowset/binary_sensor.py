"""The catalogue's flags."""

from homeassistant.components.binary_sensor import BinarySensorEntity
from homeassistant.components.binary_sensor.const import BinarySensorDeviceClass
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import FlowsetConfigEntry
from .entity import CatalogueEntity, async_add_entries

PARALLEL_UPDATES = 0

# By the last word of the name.
_CLASSES = {
    "alarm": BinarySensorDeviceClass.PROBLEM,
    "fault": BinarySensorDeviceClass.PROBLEM,
    "frost": BinarySensorDeviceClass.COLD,
    **dict.fromkeys(("valve", "actuator"), BinarySensorDeviceClass.OPENING),
    **dict.fromkeys(
        ("pump", "circulation", "heater", "heating", "charging"), BinarySensorDeviceClass.RUNNING
    ),
}


async def async_setup_entry(
    hass: HomeAssistant, entry: FlowsetConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    async_add_entries(hass, entry, add, Platform.BINARY_SENSOR, FlowsetBinarySensor)


class FlowsetBinarySensor(CatalogueEntity, BinarySensorEntity):
    @property
    def device_class(self) -> BinarySensorDeviceClass | None:
        return _CLASSES.get(self.item.text_key.rpartition("_")[2])

    @property
    def is_on(self) -> bool | None:
        return None if self._value is None else bool(self._value)

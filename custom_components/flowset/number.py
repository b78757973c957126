"""The catalogue's numbers that can be set."""

from homeassistant.components.number import NumberDeviceClass, NumberEntity, NumberMode
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import FlowsetConfigEntry
from .core.catalogue import Entry, Unit
from .entity import CatalogueEntity, async_add_entries

PARALLEL_UPDATES = 0

_CLASSES: dict[Unit | None, NumberDeviceClass] = {
    Unit.CELSIUS: NumberDeviceClass.TEMPERATURE,
    Unit.KELVIN: NumberDeviceClass.TEMPERATURE_DELTA,
    Unit.MINUTES: NumberDeviceClass.DURATION,
    Unit.HOURS: NumberDeviceClass.DURATION,
}


async def async_setup_entry(
    hass: HomeAssistant, entry: FlowsetConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    async_add_entries(hass, entry, add, Platform.NUMBER, FlowsetNumber)


class FlowsetNumber(CatalogueEntity, NumberEntity):
    _attr_mode = NumberMode.BOX

    def __init__(self, hass: HomeAssistant, entry: FlowsetConfigEntry, item: Entry) -> None:
        super().__init__(hass, entry, item)
        self._attr_device_class = _CLASSES.get(self.spec.unit)
        self._attr_native_unit_of_measurement = self.scale.unit or None
        self._attr_native_step = self.spec.step
        if item.range:
            self._attr_native_min_value = self.scale.shown(item.range[0])
            self._attr_native_max_value = self.scale.shown(item.range[1])

    @property
    def native_value(self) -> float | None:
        return None if self._value is None else self.scale.shown(self._value)

    async def async_set_native_value(self, value: float) -> None:
        await self._set(round(self.scale.meant(value), 2))

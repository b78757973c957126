"""The catalogue's values that can only be read."""

from datetime import datetime
from typing import Any

from homeassistant.components.sensor import SensorDeviceClass, SensorEntity, SensorStateClass
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import DOMAIN, FlowsetConfigEntry
from .core.alarms import AlarmCode
from .core.catalogue import Entry, Type, Unit
from .entity import CatalogueEntity, async_add_entries
from .stored.plan import unique_id

PARALLEL_UPDATES = 0

NO_ALARM = NO_ZONE = "none"
_CLASSES: dict[Unit | None, SensorDeviceClass] = {
    Unit.CELSIUS: SensorDeviceClass.TEMPERATURE,
    Unit.KELVIN: SensorDeviceClass.TEMPERATURE_DELTA,
    Unit.BAR: SensorDeviceClass.PRESSURE,
    Unit.MINUTES: SensorDeviceClass.DURATION,
    Unit.HOURS: SensorDeviceClass.DURATION,
    Unit.KILOWATT: SensorDeviceClass.POWER,
    Unit.KILOWATT_HOURS: SensorDeviceClass.ENERGY,
    Unit.MONEY: SensorDeviceClass.MONETARY,
}


async def async_setup_entry(
    hass: HomeAssistant, entry: FlowsetConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    async_add_entries(hass, entry, add, Platform.SENSOR, _sensor)


def _sensor(hass: HomeAssistant, entry: FlowsetConfigEntry, item: Entry) -> CatalogueEntity:
    kinds = {
        Type.CHOICE: ChoiceSensor,
        Type.TIME: TimeSensor,
        Type.ALARMS: AlarmsSensor,
        Type.ZONE: ZoneSensor,
    }
    sensor: CatalogueEntity = kinds.get(item.spec.type, NumberSensor)(hass, entry, item)
    return sensor


class NumberSensor(CatalogueEntity, SensorEntity):
    def __init__(self, hass: HomeAssistant, entry: FlowsetConfigEntry, item: Entry) -> None:
        super().__init__(hass, entry, item)
        spec = self.spec
        self._attr_device_class = _CLASSES.get(spec.unit)
        self._attr_native_unit_of_measurement = self.scale.unit or None
        other = SensorStateClass.TOTAL if spec.unit is Unit.MONEY else SensorStateClass.MEASUREMENT
        self._attr_state_class = SensorStateClass.TOTAL_INCREASING if spec.counter else other
        self._attr_suggested_display_precision = spec.digits

    @property
    def native_value(self) -> float | None:
        return None if self._value is None else self.scale.shown(self._value)


class ChoiceSensor(CatalogueEntity, SensorEntity):
    _attr_device_class = SensorDeviceClass.ENUM
    _unrecorded_attributes = frozenset({"explanation"})

    @property
    def options(self) -> list[str]:
        return list(self.spec.options)

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        """The same code again, which the translations turn into a whole sentence."""
        return {"explanation": self._value}

    @property
    def native_value(self) -> str | None:
        return None if self._value is None else str(self._value)


class ZoneSensor(CatalogueEntity, SensorEntity):
    """A room, by the name of its device."""

    @property
    def native_value(self) -> str:
        wanted = (DOMAIN, unique_id(self.entry, f"{self.part}.zones.{self._value}"))
        devices = dr.async_entries_for_config_entry(dr.async_get(self.hass), self.entry.entry_id)
        room = next((d for d in devices if self._value and wanted in d.identifiers), None)
        return str(room.name_by_user or room.name) if room else NO_ZONE


class TimeSensor(CatalogueEntity, SensorEntity):
    _attr_device_class = SensorDeviceClass.TIMESTAMP

    @property
    def native_value(self) -> datetime | None:
        return None if self._value is None else datetime.fromisoformat(self._value)


class AlarmsSensor(CatalogueEntity, SensorEntity):
    """Shows the first alarm, and lists them all for automations."""

    _attr_device_class = SensorDeviceClass.ENUM
    _unrecorded_attributes = frozenset({"alarms"})

    @property
    def options(self) -> list[str]:
        return [NO_ALARM, *map(str, AlarmCode)]

    @property
    def native_value(self) -> str:
        return str(self._value[0]).partition(":")[0] if self._value else NO_ALARM

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        return {"alarms": self._value or []}

"""What all entities share: which platform shows a catalogue entry, on which device."""

from collections.abc import Callable, Iterable
from typing import Any

from homeassistant.components.climate import ClimateEntity
from homeassistant.components.water_heater import WaterHeaterEntity
from homeassistant.const import EntityCategory, Platform, UnitOfTemperature
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import DOMAIN, FlowsetConfigEntry
from .coordinator import async_listen, async_set
from .core.catalogue import Entry, Group, Level, Spec, Type, Unit
from .core.catalogue.zone import Room
from .core.runtime import Runtime
from .stored.plan import part_title, unique_id
from .wording.units import Scale, scale_for
from .wording.words import Words

# For each type: the platform that shows it, and the one that also sets it.
_PLATFORMS = {
    Type.NUMBER: (Platform.SENSOR, Platform.NUMBER),
    Type.FLAG: (Platform.BINARY_SENSOR, Platform.SWITCH),
    Type.CHOICE: (Platform.SENSOR, Platform.SELECT),
    Type.ZONE: (Platform.SENSOR, Platform.SENSOR),
    Type.TIME: (Platform.SENSOR, Platform.DATETIME),
    Type.ALARMS: (Platform.SENSOR, Platform.SENSOR),
    Type.ACTION: (Platform.BUTTON, Platform.BUTTON),
}
ALARM_EVENT = "alarm_event"

# The catalogue's main entries start enabled. These are the exceptions: what a household sets or
# the card recalls from the recorder, and what another entity shows anyway, or few look at.
_EVERYDAY = frozenset({"plant_control", "circuit_comfort", "circuit_reduced", "circuit_target"})
_SPARE = frozenset(
    {
        *("plant_away", "plant_acknowledge"),
        *("boiler_enabled", "boiler_return", "boiler_flame", "boiler_modulation"),
        *("circuit_mode", "circuit_heating", "circuit_boost", "circuit_next_warm_up"),
        *("hot_water_mode", "hot_water_charging", "hot_water_valve", "hot_water_pump"),
        "zone_mode",
    }
)
# A number is a reading if its name ends in one of these. Others may simply not apply at present.
_READINGS: tuple[str, ...] = (
    "temperature",
    "flow",
    "return",
    "room",
    "collector",
    "pressure",
    "modulation",
)
_READINGS += ("mixer", "power", "position")


def platform_of(spec: Spec[Any]) -> Platform | None:
    """None for a schedule, which the card and the forms edit."""
    platforms = _PLATFORMS.get(spec.type)
    return platforms[spec.write is not None or spec.read is None] if platforms else None


def _is_enabled_at_first(item: Entry) -> bool:
    name = item.text_key
    return name in _EVERYDAY or (item.spec.level is Level.MAIN and name not in _SPARE)


def _subentry_id(entry: FlowsetConfigEntry, part: str) -> str | None:
    """A zone belongs to its circuit's."""
    owner = ".".join(part.split(".")[:2])
    return next((s.subentry_id for s in entry.subentries.values() if s.unique_id == owner), None)


def _room_name(entry: FlowsetConfigEntry, words: Words, room: Room) -> str:
    name = room.zone.name
    if name in room.circuit.config.zones:
        return part_title(name, room.config.name)
    return words.subject(entry.runtime_data.site, name)


def _room_area(entry: FlowsetConfigEntry, words: Words, room: Room) -> str | None:
    point = entry.runtime_data.site.point(room.config.temperature or "")
    return (point and point.entity and words.area(point.entity)) or None


@callback
def async_register_plant(hass: HomeAssistant, entry: FlowsetConfigEntry, words: Words) -> None:
    """Make a device of the plant and of each part, and drop what it has lost."""
    items = entry.runtime_data.catalogue.entries
    parts = {item.part_key: item for item in items.values()}
    boilers = entry.runtime_data.site.boilers
    models = {f"boilers.{name}": words(str(boiler.kind)) for name, boiler in boilers.items()}
    devices = dr.async_get(hass)
    plant = devices.async_get_or_create(
        config_entry_id=entry.entry_id,
        identifiers={(DOMAIN, unique_id(entry, ""))},
        manufacturer="Flowset",
        name=entry.title,
    )
    made: dict[str | None, dr.DeviceEntry] = {}
    for subentry in entry.subentries.values():
        if subentry.unique_id in parts:
            made[subentry.subentry_id] = devices.async_get_or_create(
                config_entry_id=entry.entry_id,
                config_subentry_id=subentry.subentry_id,
                identifiers={(DOMAIN, unique_id(entry, str(subentry.unique_id)))},
                name=subentry.title,
                model=models.get(str(subentry.unique_id)),
                via_device_id=plant.id,
            )
    for key, item in parts.items():
        if item.group is Group.ZONE:
            devices.async_get_or_create(
                config_entry_id=entry.entry_id,
                config_subentry_id=_subentry_id(entry, key),
                identifiers={(DOMAIN, unique_id(entry, key))},
                name=_room_name(entry, words, item.subject),
                suggested_area=_room_area(entry, words, item.subject),
                via_device_id=made[_subentry_id(entry, key)].id,
            )
    known = {(DOMAIN, unique_id(entry, key)) for key in parts}
    for device in dr.async_entries_for_config_entry(devices, entry.entry_id):
        if known.isdisjoint(device.identifiers) and device.config_subentry_id in made:
            devices.async_remove_device(device.id)
    entities = er.async_get(hass)
    wanted = {unique_id(entry, key) for key in (*items, *parts, ALARM_EVENT)}
    for registered in er.async_entries_for_config_entry(entities, entry.entry_id):
        if registered.unique_id not in wanted:
            entities.async_remove(registered.entity_id)


class FlowsetEntity(Entity):
    """Writes its state only when one of the values that it shows has changed."""

    _attr_has_entity_name = True
    _attr_should_poll = False

    def __init__(
        self, entry: FlowsetConfigEntry, part: str, key: str, watched: Iterable[str]
    ) -> None:
        self.entry, self.part = entry, part
        self._attr_unique_id = unique_id(entry, key)
        self._attr_device_info = dr.DeviceInfo(identifiers={(DOMAIN, unique_id(entry, part))})
        self._watched = tuple(watched)
        self._shown: list[Any] = []

    @property
    def runtime(self) -> Runtime:
        return self.entry.runtime_data

    async def async_added_to_hass(self) -> None:
        self._shown = self._values()
        self.async_on_remove(async_listen(self.hass, self.entry, self._on_change))

    def _values(self) -> list[Any]:
        return [self.available, *(self.runtime.values.get(key) for key in self._watched)]

    @callback
    def _on_change(self) -> None:
        if (values := self._values()) != self._shown:
            self._shown = values
            self.async_write_ha_state()


class PartEntity(FlowsetEntity):
    """The main entity of a circuit, a room or the hot water, made of several entries."""

    _attr_name = None
    _attr_native_temperature_unit: str = UnitOfTemperature.CELSIUS

    def __init__(
        self, entry: FlowsetConfigEntry, part: str, names: Iterable[str], others: Iterable[str] = ()
    ) -> None:
        """`names` are of the part's entries that it shows, and `others` are whole keys."""
        super().__init__(entry, part, part, (*(f"{part}.{name}" for name in names), *others))

    @property
    def native_current_temperature(self) -> float | None:
        raise NotImplementedError

    @property
    def native_target_temperature(self) -> float | None:
        raise NotImplementedError

    # Home Assistant 2026.10 asks for the names without `native`; in later releases they are final.
    if not all(hasattr(c, "native_temperature_unit") for c in (ClimateEntity, WaterHeaterEntity)):
        _attr_temperature_unit: str = UnitOfTemperature.CELSIUS

        @property
        def current_temperature(self) -> float | None:
            return self.native_current_temperature

        @property
        def target_temperature(self) -> float | None:
            return self.native_target_temperature

    def _get(self, name: str) -> Any:
        return self.runtime.values.get(f"{self.part}.{name}")

    async def _set(self, name: str, value: Any) -> None:
        await async_set(self.entry, f"{self.part}.{name}", value)

    def _range(self, name: str) -> tuple[float, float]:
        return self.runtime.catalogue.entries[f"{self.part}.{name}"].range or (0.0, 100.0)


class CatalogueEntity(FlowsetEntity):
    """One entry of the catalogue."""

    def __init__(self, hass: HomeAssistant, entry: FlowsetConfigEntry, item: Entry) -> None:
        super().__init__(entry, item.part_key, item.key, [item.key])
        self.item, self.spec = item, item.spec
        self._attr_translation_key = item.name_key
        # Home Assistant converts temperatures by itself, but not their differences.
        unit = item.unit or ""
        self.scale = Scale(unit) if unit == Unit.CELSIUS else scale_for(hass, unit)
        if item.spec.level is not Level.MAIN:
            category = EntityCategory.CONFIG if item.writable else EntityCategory.DIAGNOSTIC
            self._attr_entity_category = category
        self._attr_entity_registry_enabled_default = _is_enabled_at_first(item)

    @property
    def available(self) -> bool:
        """Not before the first decision, nor without the reading or the output that it shows."""
        if self.item.writable or self._value is not None:
            return True
        measured = self.spec.type is Type.NUMBER and self.item.text_key.endswith(_READINGS)
        lost = measured or self.spec.type is Type.FLAG
        return not lost and self.runtime.controller.moment is not None

    @property
    def _value(self) -> Any:
        return self.runtime.values.get(self.item.key)

    async def _set(self, value: Any) -> None:
        await async_set(self.entry, self.item.key, value)


@callback
def async_add(
    entry: FlowsetConfigEntry,
    add: AddConfigEntryEntitiesCallback,
    entities: Iterable[FlowsetEntity],
) -> None:
    """Add each entity under the subentry of its part."""
    by_part: dict[str, list[FlowsetEntity]] = {}
    for entity in entities:
        by_part.setdefault(entity.part, []).append(entity)
    for part, group in by_part.items():
        add(group, config_subentry_id=_subentry_id(entry, part))


@callback
def async_add_entries(
    hass: HomeAssistant,
    entry: FlowsetConfigEntry,
    add: AddConfigEntryEntitiesCallback,
    platform: Platform,
    make: Callable[[HomeAssistant, FlowsetConfigEntry, Entry], CatalogueEntity],
) -> None:
    """Add the catalogue's entries that belong to this platform."""
    items = entry.runtime_data.catalogue.entries.values()
    async_add(entry, add, (make(hass, entry, i) for i in items if platform_of(i.spec) is platform))

"""The points and entities that can serve a key."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from homeassistant.const import ATTR_DEVICE_CLASS, ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.selector import EntitySelector, selector

from ..const import DOMAIN
from ..core.config.boiler import Boiler
from ..core.config.devices import Device, Point
from ..core.config.kinds import Quantity, Reference
from ..core.config.point_kinds import PRESSURE_UNITS, PRICE_UNITS, Unit, find_unit
from ..core.config.sections import keys
from ..core.devices import PointStatus
from ..ports import abilities
from ..ports.misfits import misfit
from ..ports.tariffs import price_entities
from ..ports.weather import forecast_types
from ..stored.entity_points import PEOPLE, domains_for, is_entity
from ..stored.plan import part_title
from ..wording.words import Words
from .fields import Field
from .layout import Row

_TEMPERATURES = {Unit.CELSIUS, Unit.FAHRENHEIT, Unit.KELVIN}
_UNITS = {
    Quantity.PERCENT: {Unit.PERCENT},
    Quantity.POWER: {Unit.WATT, Unit.KILOWATT},
    Quantity.PRESSURE: set(PRESSURE_UNITS),
    Quantity.PRICE: set(PRICE_UNITS),
    Quantity.SUN: {Unit.WATT_PER_M2},
}
# Contacts of one meaning: their domains, and the device classes of their binary sensors.
_CONTACTS = {
    "window": (("binary_sensor", "input_boolean"), (None, "window", "door", "opening")),
    "presence": ((*PEOPLE, "binary_sensor", "input_boolean"), (None, "presence", "occupancy")),
}
# What a point carries, by a word in its name. A boiler's points are named as its keys.
_NAMED = {
    "outdoor": Quantity.OUTDOOR,
    "room": Quantity.ROOM,
    **dict.fromkeys(("flow", "return", "tank", "buffer"), Quantity.WATER),
}
_OF_BOILERS = {name: k.kind for name, k in keys(Boiler).items() if isinstance(k.kind, Reference)}
_BOILER_FORMS = ("boiler", "own_entities")
_AIR = (Quantity.ROOM, Quantity.OUTDOOR)
# A thermostat that goes no lower than this is for water.
_COOLEST_WATER = 18.0


class _Entities(EntitySelector):
    """Lists only what fits, and leaves it to the form to say why another entity does not."""

    def __call__(self, data: Any) -> str | list[str]:
        return EntitySelector({"multiple": self.config["multiple"]})(data)


@dataclass(frozen=True)
class Pickers:
    hass: HomeAssistant
    words: Words
    devices: Mapping[str, Device]
    statuses: Mapping[str, PointStatus]

    def field(self, row: Row, use: Reference, chosen: Sequence[str], *, multiple: bool) -> Field:
        """Home Assistant's own picker, unless a device's points must stand in the same list."""
        labels, states = dict(self._points(row, use)), list(self._entities(row, use))
        if use.quantity is Quantity.PRICE:
            states = price_entities(self.hass, states)
        if not labels and all(map(is_entity, chosen)):
            listed = sorted({*(state.entity_id for state in states), *chosen})
            return Field(_Entities({"include_entities": listed, "multiple": multiple}))
        states.sort(key=lambda state: (self.words.area(state.entity_id) or "\uffff", state.name))
        labels |= {state.entity_id: self._label(state) for state in states}
        labels |= {value: self.words.entity(value) for value in chosen if value not in labels}
        config: dict[str, Any] = {
            "options": [{"value": value, "label": label} for value, label in labels.items()],
            "mode": "dropdown",
            "multiple": multiple,
        }
        return Field(selector({"select": config}))

    def _points(self, row: Row, use: Reference) -> Iterator[tuple[str, str]]:
        for name, device in () if row.name == "thermostats" else self.devices.items():
            plumbing = _plumbing(device)
            for key, point in device.points.items():
                if (
                    key not in plumbing
                    and _point_suits(point, use)
                    and _means(device, key, row, use)
                ):
                    label = f"{part_title(name, device.name)}: {self.words.point(key)}"
                    status = self.statuses.get(f"{name}.{key}")
                    if status and status.value is not None:
                        label += f" ({self.words.reading(status.value, status.unit)})"
                    yield f"{name}.{key}", label

    def _entities(self, row: Row, use: Reference) -> Iterator[State]:
        registry = er.async_get(self.hass)
        domains, classes = _CONTACTS.get(row.name, (domains_for(use), None))
        # A gateway's entities are often marked as settings or diagnostics; a pump's are not.
        homely = row.owner not in _BOILER_FORMS and use.quantity in (*_AIR, Quantity.SWITCH)
        for state in self.hass.states.async_all(domains):
            known = registry.async_get(state.entity_id)
            if known and (known.platform == DOMAIN or (homely and _is_minor(known, use))):
                continue
            if row.name == "thermostats":
                suits = state.domain == "climate" and self._heats_a_room(state)
            elif row.name == "forecast":
                suits = bool(forecast_types(state))
            elif use.quantity is Quantity.PRICE:
                suits = True  # they are judged together
            elif classes and state.domain == "binary_sensor":
                suits = state.attributes.get(ATTR_DEVICE_CLASS) in classes
            else:
                suits = _unit_suits(state, use) and self._can_take(state, row, use)
            if suits:
                yield state

    def _heats_a_room(self, state: State) -> bool:
        modes = state.attributes.get("hvac_modes")
        heats = not modes or {"heat", "auto", "heat_cool"} & set(modes)
        return bool(heats) and abilities.limits(self.hass, state).low < _COOLEST_WATER

    def _can_take(self, state: State, row: Row, use: Reference) -> bool:
        """The first set-up has one field for a setpoint and for an offset."""
        why = misfit(self.hass, state, use.quantity) if use.writes else None
        return not why or (why, row.owner, row.name) == (
            "is_offset",
            "own_entities",
            "flow_setpoint",
        )

    def _label(self, state: State) -> str:
        name = ": ".join(filter(None, (self.words.area(state.entity_id), state.name)))
        unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        try:
            return f"{name} ({self.words.number(float(state.state))} {unit})" if unit else name
        except ValueError:
            return name


def _is_minor(entity: er.RegistryEntry, use: Reference) -> bool:
    """Such as a child lock, or the temperature of a chip. A phone's tracker is a diagnostic too."""
    outdoors = use.quantity is Quantity.OUTDOOR and "out" in entity.entity_id
    return entity.entity_category is not None and entity.domain not in PEOPLE and not outdoors


def _plumbing(device: Device) -> set[str]:
    """The points that only serve the device's other points."""
    found: set[Any] = {condition.point for condition in (*device.valid_if, *device.write_if)}
    for point in device.points.values():
        found |= {point.min_from, point.max_from, point.read_back}
        found |= {c.point for c in point.valid_if} - _OF_BOILERS.keys()
    return found


def _point_suits(point: Point, use: Reference) -> bool:
    if not (point.writable if use.writes else point.readable):
        return False
    if use.quantity is Quantity.SWITCH:
        return point.binary or (point.unit is None and point.scale == 1)
    return not point.binary and point.unit in (None, *_UNITS.get(use.quantity, _TEMPERATURES))


def _means(device: Device, key: str, row: Row, use: Reference) -> bool:
    """Whether a point's name leaves it open that it is what the field asks for."""
    if use.series:
        return not {"price", "forecast", "sun"}.isdisjoint(key.split("_"))
    if row.owner == "zone" and device.profile and not use.writes:
        return key == row.name
    if known := _OF_BOILERS.get(key):
        fits = known.quantity is use.quantity and known.writes == use.writes
        if row.owner in _BOILER_FORMS or key == "own_setpoint":
            return fits and key == row.name
        return fits and not use.writes and use.quantity is Quantity.WATER
    if key.endswith(("_setpoint", "_code", "_mode")) and not use.writes:
        return False
    named = [quantity for word, quantity in _NAMED.items() if word in key.split("_")]
    if named and use.quantity is not Quantity.SWITCH:
        return use.quantity in named
    heats = device.points.keys() & {"flow_setpoint", "flow_offset", "heat_enable"}
    return not (device.profile and heats and (row.name in _CONTACTS or use.quantity in _AIR))


def _unit_suits(state: State, use: Reference) -> bool:
    """A helper may lack its unit; a sensor without one is hardly a measurement."""
    if state.domain not in ("sensor", "number", "input_number"):
        return True
    if state.attributes.get(ATTR_DEVICE_CLASS) in ("battery", "humidity"):
        return False
    if state.domain == "number" and use.quantity in _AIR:
        return False  # a calibration or a limit
    if (unit := state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)) is None:
        return state.domain != "sensor"
    return find_unit(unit) in _UNITS.get(use.quantity, _TEMPERATURES)

"""The points and entities that can serve a key, in one list, with what they read now."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.selector import selector

from ..const import DOMAIN
from ..core.config.devices import Device, Point
from ..core.config.kinds import Quantity, Reference
from ..core.config.point_kinds import PRESSURE_UNITS, Unit, find_unit
from ..core.devices import PointStatus
from ..stored.entity_points import domains_for
from ..stored.plan import part_title
from ..wording.units import scale_for
from ..wording.words import Words
from .fields import Field

_TEMPERATURES = {Unit.CELSIUS, Unit.FAHRENHEIT, Unit.KELVIN}
_POWERS = {Unit.WATT, Unit.KILOWATT}
_UNITS = {
    Quantity.PERCENT: {Unit.PERCENT},
    Quantity.POWER: _POWERS,
    Quantity.PRESSURE: set(PRESSURE_UNITS),
}


def reading(hass: HomeAssistant, words: Words, value: float | bool, unit: str | None) -> str:
    if isinstance(value, bool):
        return words("on" if value else "off")
    scale = scale_for(hass, unit or "")
    return f"{words.number(scale.shown(value))} {scale.unit}".strip()


@dataclass(frozen=True)
class Pickers:
    hass: HomeAssistant
    words: Words
    devices: Mapping[str, Device]
    statuses: Mapping[str, PointStatus]

    def field(self, use: Reference, chosen: Iterable[str], *, multiple: bool) -> Field:
        labels = dict(self._points(use)) | dict(sorted(self._entities(use), key=lambda e: e[1]))
        labels |= {value: self.words.entity(value) for value in chosen if value not in labels}
        config: dict[str, Any] = {
            "options": [{"value": value, "label": label} for value, label in labels.items()],
            "mode": "dropdown",
            "multiple": multiple,
        }
        return Field(selector({"select": config}))

    def _points(self, use: Reference) -> Iterator[tuple[str, str]]:
        for name, device in self.devices.items():
            for key, point in device.points.items():
                if _point_suits(key, point, use):
                    label = f"{part_title(name, device.name)}: {self.words.point(key)}"
                    status = self.statuses.get(f"{name}.{key}")
                    if status and status.value is not None:
                        label += f" ({reading(self.hass, self.words, status.value, status.unit)})"
                    yield f"{name}.{key}", label

    def _entities(self, use: Reference) -> Iterator[tuple[str, str]]:
        registry = er.async_get(self.hass)
        for state in self.hass.states.async_all(domains_for(use)):
            registered = registry.async_get(state.entity_id)
            if (registered and registered.platform == DOMAIN) or not _entity_suits(state, use):
                continue
            unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
            try:
                now = f" ({self.words.number(float(state.state))} {unit})" if unit else ""
            except ValueError:
                now = ""
            yield state.entity_id, state.name + now


def _point_suits(key: str, point: Point, use: Reference) -> bool:
    if not (point.writable if use.writes else point.readable):
        return False
    if use.quantity is Quantity.SWITCH:
        return point.binary or (point.unit is None and point.scale == 1)
    if point.binary or (key.endswith(("_setpoint", "_code", "_mode")) and not use.writes):
        return False
    return point.unit is None or point.unit in _UNITS.get(use.quantity, _TEMPERATURES)


def _entity_suits(state: State, use: Reference) -> bool:
    """A helper may lack its unit; a sensor without one is hardly a measurement."""
    if state.domain not in ("sensor", "number", "input_number"):
        return True
    if (unit := state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)) is None:
        return state.domain != "sensor"
    return find_unit(unit) in _UNITS.get(use.quantity, _TEMPERATURES)

"""Makes a room of a thermostat, with whatever else Home Assistant knows of that room."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from homeassistant.const import ATTR_DEVICE_CLASS, ATTR_UNIT_OF_MEASUREMENT, PERCENTAGE
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..ports.thermostats import DERIVED, POSITIONS
from ..stored.plan import free_id
from ..wording.words import Words

# How a position's name ends, the best first. Opening degrees and limits are settings.
_POSITIONS = ("valve_position", *POSITIONS, "heating_demand", "position")
_SETTING = re.compile(r"(^|_)(max|min|maximum|minimum|default|target)_(valve_)?position$")
# A valve's own finding; `window_detection` and `open_window` only switch the detection on.
_OWN_WINDOWS = {"binary_sensor": ("window_open", "window"), "sensor": ("window_open_internal",)}
_WINDOW_WORD = re.compile(r"window|fenster|okno", re.I)


def thermostat_of(zone: Mapping[str, Any]) -> str | None:
    """The climate entity that a room follows."""
    target = str(zone.get("target"))
    return target if target.startswith("climate.") and "actuator" not in zone else None


def thermostats_of(circuit: Mapping[str, Any]) -> list[str]:
    return [found for zone in circuit.get("zones", {}).values() if (found := thermostat_of(zone))]


def with_thermostats(
    hass: HomeAssistant, words: Words, circuit: Mapping[str, Any], chosen: Iterable[str]
) -> dict[str, Any]:
    """The circuit with a room for just these thermostats. One that it has stays as it is."""
    chosen, had = list(dict.fromkeys(chosen)), thermostats_of(circuit)
    zones = {
        n: z for n, z in circuit.get("zones", {}).items() if thermostat_of(z) in (None, *chosen)
    }
    areas = [words.area(entity_id) for entity_id in chosen]
    for entity_id, area in zip(chosen, areas, strict=True):
        if entity_id not in had:
            name = area if area and areas.count(area) == 1 else words.entity(entity_id)
            zones[free_id(name, zones)] = {"name": name, **_room(hass, entity_id)}
    # What has become a room's must no longer speak for the whole circuit.
    windows = [contact for zone in zones.values() for contact in _as_list(zone.get("window"))]
    sensors = _as_list(circuit.get("room_sensor"))
    changed = {
        "zones": zones,
        "room_sensor": [each for each in sensors if _behind(hass, each) not in chosen],
        "window": [each for each in _as_list(circuit.get("window")) if each not in windows],
    }
    return {k: v for k, v in {**circuit, **changed}.items() if v or k not in changed}


def valves_as_sensors(hass: HomeAssistant, circuit: Mapping[str, Any]) -> list[str]:
    """The thermostats behind its room sensors. A lone one may well be the house's, on a wall."""
    behind = (_behind(hass, each) for each in _as_list(circuit.get("room_sensor")))
    states = (hass.states.get(entity_id) for entity_id in dict.fromkeys(behind) if entity_id)
    found = [s.entity_id for s in states if s and "cool" not in s.attributes.get("hvac_modes", ())]
    return found if found[1:] or any("position" in _room(hass, each) for each in found) else []


def _as_list(given: Any) -> list[str]:
    return [given] if isinstance(given, str) else list(given or ())


def _behind(hass: HomeAssistant, sensor: str) -> str | None:
    """The thermostat whose own temperature this is."""
    if sensor.startswith("climate."):
        return sensor
    found = _thermostats(hass, er.async_get(hass).async_get(sensor))
    return found[0] if len(found) == 1 else None


def _room(hass: HomeAssistant, entity_id: str) -> dict[str, Any]:
    state = hass.states.get(entity_id) or State(entity_id, "unavailable")
    room: dict[str, Any] = dict.fromkeys(("temperature", "target", "call", "enabled"), entity_id)
    if state.attributes.get("current_temperature") is None and state.attributes.get("hvac_action"):
        del room["temperature"]
    entity = er.async_get(hass).async_get(entity_id)
    own, near = _belongings(hass, entity), list(_in_area(hass, entity))
    # Where a thermostat stands for a room, its valve is another device of the same integration.
    kin = [e for e in near if entity and e.config_entry_id == entity.config_entry_id]
    valves = _positions(hass, [e for e in kin if not _thermostats(hass, e)])
    told = {name: [entity_id] * (DERIVED[name](state) is not None) for name in DERIVED}
    if found := [*_positions(hass, own), *told["position"], *(valves if len(valves) == 1 else ())]:
        room["position"] = found[0]
    windows = [e.entity_id for e in own if _ends(e, _OWN_WINDOWS.get(e.domain, ()))]
    windows += [e.entity_id for e in (*own, *near) if _is_window(hass, e)] + told["window"]
    return room | ({"window": list(dict.fromkeys(windows))} if windows else {})


def _of_device(hass: HomeAssistant, entity: er.RegistryEntry | None) -> list[er.RegistryEntry]:
    device_id = entity and entity.device_id
    return er.async_entries_for_device(er.async_get(hass), device_id) if device_id else []


def _thermostats(hass: HomeAssistant, entity: er.RegistryEntry | None) -> list[str]:
    return [e.entity_id for e in _of_device(hass, entity) if e.domain == "climate"]


def _belongings(hass: HomeAssistant, entity: er.RegistryEntry | None) -> list[er.RegistryEntry]:
    """Its device's entities; of a device with several thermostats, those named after it."""
    found = _of_device(hass, entity)
    names = [each.removeprefix("climate.") for each in _thermostats(hass, entity)]

    def owner(other: er.RegistryEntry) -> str:
        fitting = (n for n in names if other.entity_id.partition(".")[2].startswith(f"{n}_"))
        return f"climate.{max(fitting, key=len, default='')}"

    return [e for e in found if entity and (len(names) == 1 or owner(e) == entity.entity_id)]


def _in_area(hass: HomeAssistant, entity: er.RegistryEntry | None) -> Iterator[er.RegistryEntry]:
    devices = dr.async_get(hass)

    def area(each: er.RegistryEntry) -> str | None:
        device = devices.async_get(each.device_id or "")
        return each.area_id or (device.area_id if device else None)

    if entity and (wanted := area(entity)):
        for other in er.async_get(hass).entities.values():
            if not other.disabled and other.platform != DOMAIN and area(other) == wanted:
                yield other


def _names(entity: er.RegistryEntry) -> list[str]:
    own = entity.unique_id.removesuffix("_zigbee2mqtt").replace("-", "_")
    return [entity.translation_key or "", own, entity.entity_id.replace(".", "_")]


def _ends(entity: er.RegistryEntry, ends: Iterable[str]) -> bool:
    return any(f"_{name}".endswith(f"_{end}") for name in _names(entity) for end in ends)


def _attribute(hass: HomeAssistant, entity: er.RegistryEntry, name: str) -> Any:
    state = hass.states.get(entity.entity_id)
    return state.attributes.get(name) if state else None


def _positions(hass: HomeAssistant, entities: list[er.RegistryEntry]) -> list[str]:
    """The best first. Tado and Homematic IP call theirs just "heating"."""
    shares = [
        entity
        for domain in ("sensor", "number")
        for entity in entities
        if entity.domain == domain
        and _attribute(hass, entity, ATTR_UNIT_OF_MEASUREMENT) == PERCENTAGE
        and not any(map(_SETTING.search, _names(entity)))
    ]
    found = [entity for end in _POSITIONS for entity in shares if _ends(entity, [end])]
    found += [entity for entity in shares if entity.translation_key == "heating"]
    return list(dict.fromkeys(entity.entity_id for entity in found))


def _is_window(hass: HomeAssistant, entity: er.RegistryEntry) -> bool:
    """Many contacts call themselves doors, whatever they are stuck to."""
    state = hass.states.get(entity.entity_id)
    if state is None or entity.domain != "binary_sensor" or _ends(entity, ["window_detection"]):
        return False
    kind = state.attributes.get(ATTR_DEVICE_CLASS)
    return kind == "window" or (
        kind in ("door", "opening") and bool(_WINDOW_WORD.search(state.name))
    )

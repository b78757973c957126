"""Home Assistant's entities as points of a site."""

import re
import zlib
from dataclasses import replace
from typing import Any

from ..core.config import Site
from ..core.config.devices import Leave
from ..core.config.kinds import Quantity, Reference

SWITCHES = ("switch", "input_boolean")
NUMBERS = ("number", "input_number")
THERMOSTATS = ("climate", "water_heater")
PEOPLE = ("person", "device_tracker", "zone")
_DOMAINS = (
    *SWITCHES,
    *NUMBERS,
    *THERMOSTATS,
    *PEOPLE,
    "sensor",
    "binary_sensor",
    "weather",
    "event",
)
_HEATING, _OPEN = ["heating", "preheating"], ["open", "external_open", "on", "true"]
_NOT_HEATING_MODES = ["off", "cool", "dry", "fan_only"]
# How a room's keys read its thermostat.
_OF_A_ROOM: dict[str, dict[str, Any]] = {
    "target": {"attribute": "temperature"},
    "position": {"attribute": "position"},
    "call": {"attribute": "call", "on_values": _HEATING},
    "enabled": {"attribute": "state", "off_values": _NOT_HEATING_MODES},
    "window": {"attribute": "window", "on_values": _OPEN},
}
_FORETELLING = ("weather", "sensor")
_LONGEST_ID = 64


def is_entity(reference: object) -> bool:
    match = re.fullmatch(r"([a-z_]+)\.[a-z_0-9]+", reference) if type(reference) is str else None
    return match is not None and match[1] in _DOMAINS


def domains_for(use: Reference) -> tuple[str, ...]:
    """The kinds of entity that can serve as such a point."""
    if use.quantity is Quantity.SWITCH:
        return (*SWITCHES, *THERMOSTATS) if use.writes else ("binary_sensor", *SWITCHES, "climate")
    if use.series:
        return ("sensor", *NUMBERS, "event") if use.quantity is Quantity.PRICE else _FORETELLING
    if use.quantity in (Quantity.PERCENT, Quantity.PRESSURE, Quantity.OFFSET):
        return NUMBERS if use.writes else ("sensor", *NUMBERS)
    if use.writes:
        return (*NUMBERS, *THERMOSTATS)
    others = {
        Quantity.OUTDOOR: ("weather",),
        Quantity.ROOM: ("climate",),
        Quantity.TARGET: ("climate",),
        Quantity.WATER: THERMOSTATS,
    }
    return ("sensor", *NUMBERS, *others.get(use.quantity, ()))


def entity_point(entity_id: str, use: Reference, key: str = "") -> dict[str, Any]:
    """A thermostat has several values, so the use and the key that names it decide the point."""
    point: dict[str, Any] = {"entity": entity_id}
    domain = entity_id.partition(".")[0]
    if domain in PEOPLE:  # a zone's state is the number of people in it
        return point | ({"off_values": [0]} if domain == "zone" else {"on_values": ["home"]})
    if domain == "weather" and use.quantity is Quantity.SUN:
        return point | {"attribute": "sun"}  # it has none, so only its series counts
    if domain == "sensor" and key == "window":
        return point | {"on_values": _OPEN}
    if domain not in THERMOSTATS:
        return point
    if key in _OF_A_ROOM and not use.writes:
        return point | _OF_A_ROOM[key]
    if use.quantity is not Quantity.SWITCH:
        return point | ({"attribute": "temperature", "read_back": True} if use.writes else {})
    if use.writes:
        return point | {"attribute": "state", "off_values": ["off"], "read_back": True}
    return point | {"attribute": "hvac_action", "on_values": _HEATING}


def add_entity(devices: dict[str, Any], point: dict[str, Any]) -> str:
    """Give the entity a device of its own, since it comes and goes by itself; name its point."""
    device = point["entity"].replace(".", "-")
    if len(device) > _LONGEST_ID:
        device = f"{device[: _LONGEST_ID - 8]}{zlib.crc32(device.encode()):08x}"
    points = devices.setdefault(device, {}).setdefault("points", {})
    name = point.get("attribute", "value")
    while points.setdefault(name, point) != point:  # such as one price with two fees
        name += "_"
    return f"{device}.{name}"


def with_restores(site: Site) -> Site:
    """The entities that make and move the heat are put back as they were found.

    The others, such as a tank's valve or its electric heater, are not safe to leave on.
    """
    references = [part.pump for part in (*site.circuits.values(), site.buffer) if part]
    for boiler in site.boilers.values():
        references += [*boiler.calls, boiler.dhw_setpoint, boiler.dhw_enable, boiler.boiler_pump]
    devices = dict(site.devices)
    for reference in filter(None, references):
        name, _, key = reference.partition(".")
        device, point = devices[name], devices[name].points[key]
        shows_it = point.domain not in THERMOSTATS or point.attribute in ("temperature", "state")
        unsaid = key not in device.hand_back and point.on_stop is None
        if point.entity and point.readable and shows_it and unsaid:
            devices[name] = replace(device, hand_back={**device.hand_back, key: Leave.RESTORE})
    return replace(site, devices=devices)

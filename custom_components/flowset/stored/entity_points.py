"""Home Assistant's entities as points of a site."""

import re
import zlib
from typing import Any

from ..core.config.kinds import Quantity, Reference

SWITCHES = ("switch", "input_boolean")
NUMBERS = ("number", "input_number")
THERMOSTATS = ("climate", "water_heater")
_DOMAINS = (*SWITCHES, *NUMBERS, *THERMOSTATS, "sensor", "binary_sensor", "weather")
_LONGEST_ID = 64


def is_entity(reference: object) -> bool:
    match = re.fullmatch(r"([a-z_]+)\.[a-z_0-9]+", reference) if type(reference) is str else None
    return match is not None and match[1] in _DOMAINS


def domains_for(use: Reference) -> tuple[str, ...]:
    """The kinds of entity that can serve as such a point."""
    if use.quantity is Quantity.SWITCH:
        return (*SWITCHES, *THERMOSTATS) if use.writes else ("binary_sensor", *SWITCHES, "climate")
    if use.quantity in (Quantity.PERCENT, Quantity.PRESSURE):
        return NUMBERS if use.writes else ("sensor", *NUMBERS)
    if use.writes:
        return (*NUMBERS, *THERMOSTATS)
    others = {
        Quantity.OUTDOOR: ("weather",),
        Quantity.ROOM: ("climate",),
        Quantity.WATER: THERMOSTATS,
    }
    return ("sensor", *NUMBERS, *others.get(use.quantity, ()))


def entity_point(entity_id: str, use: Reference) -> dict[str, Any]:
    """The point for this use of an entity. A thermostat has several values, so the use decides."""
    point: dict[str, Any] = {"entity": entity_id}
    if entity_id.partition(".")[0] not in THERMOSTATS:
        return point
    if use.quantity is not Quantity.SWITCH:
        return point | ({"attribute": "temperature", "read_back": True} if use.writes else {})
    if use.writes:
        return point | {"attribute": "state", "off_values": ["off"], "read_back": True}
    return point | {"attribute": "hvac_action", "on_values": ["heating"]}


def add_entity(devices: dict[str, Any], entity_id: str, use: Reference) -> str:
    """Give the entity a device of its own, since it comes and goes by itself; name its point."""
    device = entity_id.replace(".", "-")
    if len(device) > _LONGEST_ID:
        device = f"{device[: _LONGEST_ID - 8]}{zlib.crc32(device.encode()):08x}"
    point = entity_point(entity_id, use)
    name = point.get("attribute", "value")
    devices.setdefault(device, {}).setdefault("points", {}).setdefault(name, point)
    return f"{device}.{name}"

"""One discovery message for the plant, each boiler, each circuit, each zone and the hot water."""

import re
from collections import defaultdict
from collections.abc import Iterator

from flowset.core.catalogue import Catalogue, Entry, Group
from flowset.core.config import Site
from flowset.core.config.mqtt import Mqtt

from ..names import kind_name, part_name
from ..release import RELEASE
from .entities import Config, alarm_event, climate, entities, water_heater


def _level(text: str, gap: bytes = b"/") -> str:
    """Within the few characters that Home Assistant allows here; no two texts give the same."""
    escaped = re.sub(rb"[^A-Za-z0-9%b]" % gap, lambda one: b"-%02x" % one[0][0], text.encode())
    return escaped.decode().replace("/", "_")


def topic(mqtt: Mqtt, device: str) -> str:
    """All of a site's messages lie under one level, which a broker's rules can name."""
    return f"{mqtt.discovery_prefix}/device/{_level(mqtt.prefix)}/{device}/config"


def messages(site: Site, mqtt: Mqtt, catalogue: Catalogue) -> Iterator[tuple[str, Config]]:
    parts: dict[tuple[Group, str], dict[str, Entry]] = defaultdict(dict)
    for entry in catalogue.entries.values():
        parts[entry.group, entry.part][entry.spec.name] = entry
    prefix = mqtt.prefix
    for (group, part), entries in parts.items():
        found = [config for entry in entries.values() for config in entities(prefix, entry)]
        if group is Group.PLANT:
            found.append(alarm_event(prefix))
        elif group is Group.CIRCUIT:
            found.append(climate(prefix, entries, "room", "heating"))
        elif group is Group.ZONE and "comfort" in entries:
            found.append(climate(prefix, entries, "temperature", "actuator"))
        elif group is Group.HOT_WATER:
            found.append(water_heater(prefix, entries))
        yield (
            topic(mqtt, f"{group}_{_level(part, b'_')}" if part else group),
            {
                "device": _device(site, prefix, next(iter(entries.values())))
                | {"sw_version": RELEASE},
                "origin": {"name": "Flowset", "sw_version": RELEASE},
                "availability_topic": f"{prefix}/status",
                "state_topic": f"{prefix}/state",
                "components": {c["unique_id"].removeprefix(f"{prefix}:"): c for c in found},
            },
        )


def _device(site: Site, prefix: str, entry: Entry) -> Config:
    """The device of the part that the entry belongs to."""
    device: Config = {"manufacturer": "Flowset", "model": kind_name(entry)}
    if entry.group is Group.PLANT:
        return device | {"identifiers": [prefix], "name": site.name}
    circuit = f"{prefix}:{Group.CIRCUIT}:{entry.part.partition('.')[0]}"
    return device | {
        "identifiers": [f"{prefix}:{entry.group}:{entry.part}"],
        "name": f"{site.name} {part_name(entry)}",
        "via_device": circuit if entry.group is Group.ZONE else prefix,
    }

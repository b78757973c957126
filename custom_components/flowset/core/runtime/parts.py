"""Which part of the plant a point or an alarm belongs to.

A part is named by what its keys in the catalogue begin with: `boilers.main`, `circuits.floor`,
`circuits.floor.zones.bath`, `hot_water`, or nothing for the plant as a whole.
"""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from ..alarms import OF_BOILERS, OF_DEVICES, OF_THE_TANK, OF_ZONES, Alarm
from ..catalogue.zone import zone_key
from ..config import Site
from ..config.circuit import Zone
from ..config.kinds import Reference
from ..config.sections import Section, leaves


class Role(NamedTuple):
    """`key` is the site-file key that names the point, within its part."""

    point: str
    part: str
    key: str
    kind: Reference


def roles(site: Site) -> Iterator[Role]:
    for path, kind, point in leaves(Section(Site), site):
        if isinstance(kind, Reference):
            depth = {"boilers": 2, "circuits": 2, "hot_water": 1}.get(str(path[0]), 0)
            part, key = (".".join(map(str, names)) for names in (path[:depth], path[depth:]))
            yield Role(point, part, key, kind)


def parts_of(site: Site, alarm: Alarm) -> tuple[str, ...]:
    """An alarm of a point or a device concerns every part that uses it; a zone's, its circuit."""
    code, subject = alarm
    name = subject.partition(".")[0]
    if code in OF_ZONES:
        found = [zone_key(subject), f"circuits.{name}"]
    elif code in OF_DEVICES:
        found = [*_users(site, lambda point: point.startswith(f"{subject}."))]
    elif site.point(subject):
        found = [*_users(site, lambda point: point == subject)]
    elif name in site.boilers and (code in OF_BOILERS or name not in site.circuits):
        found = [f"boilers.{name}"]
    elif name in site.circuits:
        found = [f"circuits.{name}"]
    else:
        found = ["hot_water"] if code in OF_THE_TANK else []
    return tuple(dict.fromkeys(found)) or ("",)


def _users(site: Site, meant: Callable[[str], bool]) -> Iterator[str]:
    for name, circuit in site.circuits.items():
        for id_, zone in circuit.every_zone.items():
            used = (p for _, kind, p in leaves(Section(Zone), zone) if isinstance(kind, Reference))
            if any(map(meant, used)):
                yield zone_key(f"{name}.{id_}")
    yield from (role.part for role in roles(site) if meant(role.point))


def called(site: Site, alarm: Alarm) -> str:
    """Its subject for people: a room goes by its name, and everything else by its id."""
    name, _, id_ = alarm.subject.partition(".")
    circuit = site.circuits.get(name) if alarm.code in OF_ZONES else None
    zone = circuit.every_zone.get(id_) if circuit else None
    return (zone.name or id_) if zone else alarm.subject

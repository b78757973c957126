"""Which part of the plant a point or an alarm belongs to.

A part is named by what its keys in the catalogue begin with: `boilers.main`, `circuits.floor`,
`hot_water`, or nothing for the plant as a whole.
"""

from collections.abc import Iterator
from typing import NamedTuple

from ..alarms import OF_BOILERS, OF_DEVICES, OF_THE_TANK, Alarm
from ..config import Site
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
    """An alarm of a point or a device concerns every part that uses it."""
    code, subject = alarm
    name = subject.partition(".")[0]
    if code in OF_DEVICES:
        found = [role.part for role in roles(site) if role.point.startswith(f"{subject}.")]
    elif site.point(subject):
        found = [role.part for role in roles(site) if role.point == subject]
    elif name in site.boilers and (code in OF_BOILERS or name not in site.circuits):
        found = [f"boilers.{name}"]
    elif name in site.circuits:
        found = [f"circuits.{name}"]
    else:
        found = ["hot_water"] if code in OF_THE_TANK else []
    return tuple(dict.fromkeys(found)) or ("",)

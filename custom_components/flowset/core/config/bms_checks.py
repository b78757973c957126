"""What a whole site must keep to for a BMS's sake."""

from collections.abc import Iterable, Iterator, Mapping

from ..errors import Problem
from .bms import BOILER_BLOCKS, CIRCUIT_BLOCKS
from .kinds import suggest
from .site import Site


def bms_problems(site: Site) -> Iterator[Problem]:
    """What would keep a BMS from reaching every part and supplying every `bms` point."""
    yield from _input_problems(site)
    zones = [f"{name}.{zone}" for name, c in site.circuits.items() for zone in c.every_zone]
    for section, own in (("bms", site.bms), ("bacnet", site.bacnet)):
        if own:
            boilers = {name: own.boiler_block(name) for name in site.boilers}
            circuits = {name: own.circuit_block(name) for name in (*site.circuits, *zones)}
            yield from _block_problems(section, "boilers", boilers, own.boilers, BOILER_BLOCKS)
            yield from _block_problems(section, "circuits", circuits, own.circuits, CIRCUIT_BLOCKS)


def _block_problems(
    section: str, key: str, blocks: Mapping[str, int], chosen: Iterable[str], count: int
) -> Iterator[Problem]:
    for name in chosen:
        if name not in blocks:
            yield Problem((section, key, name), f"is not among the {key}; {suggest(name, blocks)}")
    if len(blocks) > count:
        yield Problem((section,), f"has blocks for {count} circuits and zones; divide the site")
        return
    free = (number for number in range(1, count + 1) if number not in blocks.values())
    owners: dict[int, str] = {}
    kind = "register" if section == "bms" else "object"
    for name, number in blocks.items():
        if (owner := owners.setdefault(number, name)) != name:
            yield Problem(
                (section, key),
                f"'{owner}' and '{name}' would share {kind} block {number}; give the newer "
                f"one a free block under {section}.{key}, such as `{name}: {next(free)}`",
            )


def _input_problems(site: Site) -> Iterator[Problem]:
    owners: dict[int, str] = {}
    for name, device in site.devices.items():
        for key, point in device.points.items():
            if point.bms is None:
                continue
            path, reference = ("devices", name, "points", key), f"{name}.{key}"
            if not (site.bms and site.bms.writers):
                mend = "add `bms: {writers: [...]}` with the BMS's IP address"
                yield Problem((*path, "bms"), f"no client may write this point; {mend}")
            if (owner := owners.setdefault(point.bms, reference)) != reference:
                yield Problem((*path, "bms"), f"'{owner}' has this number too; choose another")
            if point.scale != 1 or point.line:
                scaling = "line" if point.line else "scale"
                yield Problem((*path, scaling), "a BMS always writes tenths; remove this key")

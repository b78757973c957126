"""The bridge's Modbus TCP server, and which block of its registers each part has."""

import re
import zlib
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from ipaddress import IPv4Network, IPv6Network, ip_network
from typing import TYPE_CHECKING, Annotated, Any

import voluptuous as vol

from ..errors import Problem
from .kinds import Integer, Kind, Text, show, suggest
from .sections import Named, Several

if TYPE_CHECKING:
    from .site import Site

BOILER_BLOCKS, CIRCUIT_BLOCKS = 20, 300


class Network(Kind):
    """An IP address, or a network with its prefix length."""

    def __call__(self, value: Any) -> IPv4Network | IPv6Network:
        try:
            return ip_network(Text()(value))
        except ValueError:
            form = "an IP address such as 192.168.1.20, or a network such as 192.168.1.0/24"
            raise vol.Invalid(f"expected {form}, not {show(value)}") from None

    def dump(self, value: IPv4Network | IPv6Network) -> str:
        return str(value)


@dataclass(frozen=True, kw_only=True)
class Blocks:
    """`boilers` and `circuits` give parts a block number of the user's choice."""

    boilers: Annotated[Mapping[str, int], Named(Integer(1, BOILER_BLOCKS))] = field(
        default_factory=dict
    )
    circuits: Annotated[Mapping[str, int], Named(Integer(1, CIRCUIT_BLOCKS))] = field(
        default_factory=dict
    )

    def boiler_block(self, name: str) -> int:
        return self.boilers.get(name) or _derived(name, BOILER_BLOCKS)

    def circuit_block(self, name: str) -> int:
        return self.circuits.get(name) or _derived(name, CIRCUIT_BLOCKS)


@dataclass(frozen=True, kw_only=True)
class Bms(Blocks):
    host: Annotated[str, Text()] = "127.0.0.1"
    port: Annotated[int, Integer(1, 65535)] = 1502
    writers: Annotated[tuple[IPv4Network | IPv6Network, ...], Several(Network())] = ()


def _derived(name: str, blocks: int) -> int:
    """From the id alone, so that no other part and no saved state can move it. Never change this.

    Ids that differ only in a closing number, as zone1 and zone2 do, get neighbouring blocks.
    """
    stem = re.sub(r"[0-9]+$", "", name)
    return (zlib.crc32(stem.encode()) + int(name[len(stem) :] or 0)) % blocks + 1


def bms_problems(site: "Site") -> Iterator[Problem]:
    """What would keep a BMS from reaching every part and supplying every `bms` point."""
    yield from _input_problems(site)
    for section, own in (("bms", site.bms), ("bacnet", site.bacnet)):
        if own:
            boilers = {name: own.boiler_block(name) for name in site.boilers}
            circuits = {name: own.circuit_block(name) for name in site.circuits}
            yield from _block_problems(section, "boilers", boilers, own.boilers, BOILER_BLOCKS)
            yield from _block_problems(section, "circuits", circuits, own.circuits, CIRCUIT_BLOCKS)


def _block_problems(
    section: str, key: str, blocks: Mapping[str, int], chosen: Iterable[str], count: int
) -> Iterator[Problem]:
    for name in chosen:
        if name not in blocks:
            yield Problem((section, key, name), f"is not among the {key}; {suggest(name, blocks)}")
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


def _input_problems(site: "Site") -> Iterator[Problem]:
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

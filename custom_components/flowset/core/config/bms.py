"""The bridge's Modbus TCP server, and which block of its registers each part has."""

import re
import zlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from ipaddress import IPv4Network, IPv6Network, ip_network
from typing import Annotated, Any

import voluptuous as vol

from .kinds import Id, Integer, Kind, Text, show
from .sections import Named, Several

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


class _CircuitOrZone(Kind):
    def __call__(self, value: Any) -> str:
        return ".".join(map(Id(), value.split(".", 2) if isinstance(value, str) else [value]))


_CIRCUITS = Named(Integer(1, CIRCUIT_BLOCKS), CIRCUIT_BLOCKS, _CircuitOrZone())


@dataclass(frozen=True, kw_only=True)
class Blocks:
    """`boilers` and `circuits` give parts a block number of the user's choice.

    The addresses end with the circuits' blocks, so a zone takes one of those, as `circuit.zone`.
    """

    boilers: Annotated[Mapping[str, int], Named(Integer(1, BOILER_BLOCKS))] = field(
        default_factory=dict
    )
    circuits: Annotated[Mapping[str, int], _CIRCUITS] = field(default_factory=dict)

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

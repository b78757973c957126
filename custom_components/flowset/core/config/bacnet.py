"""The bridge's BACnet/IP device."""

from dataclasses import dataclass
from ipaddress import IPv4Interface, IPv4Network, IPv6Network
from typing import Annotated, Any

import voluptuous as vol

from .bms import Blocks, Network
from .kinds import Integer, Kind, Text, show
from .sections import Several


class OwnAddress(Kind):
    """An IPv4 address. The prefix length that BACnet tools ask for is allowed, and not needed."""

    def __call__(self, value: Any) -> str:
        text = Text()(value)
        try:
            return str(IPv4Interface("127.0.0.1" if text == "localhost" else text).ip)
        except ValueError:
            form = "this computer's IPv4 address, such as 192.168.1.5"
            raise vol.Invalid(f"expected {form}, not {show(value)}") from None


@dataclass(frozen=True, kw_only=True)
class Bacnet(Blocks):
    """Without `writers` of its own it has those of `bms`."""

    host: Annotated[str, OwnAddress()] = "127.0.0.1"
    port: Annotated[int, Integer(1, 65535)] = 47808
    device_id: Annotated[int, Integer(0, 4_194_302)]
    writers: Annotated[tuple[IPv4Network | IPv6Network, ...] | None, Several(Network())] = None

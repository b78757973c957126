"""The device's UDP port, under the library's stack.

The library's own retries a busy port in silence, shares one with another program, hears no
broadcast without a prefix length, and never answers a loopback client that has its port number.
"""

import asyncio
import logging
import socket
from contextvars import ContextVar
from ipaddress import IPv4Address, IPv4Interface

from bacpypes3 import pdu
from bacpypes3.comm import Server

_LOGGER = logging.getLogger(__name__)

SENDER: ContextVar[IPv4Address] = ContextVar("sender")
"""Whose datagram is being handled. The address within a forwarded or routed one is only a claim."""

_BACNET_IP = b"\x81"
_MOST_AT_ONCE = 64


class Link(Server, asyncio.DatagramProtocol):  # type: ignore[misc]
    def __init__(self, host: str, port: int) -> None:
        super().__init__()
        self._own, self._broadcast = (host, port), _broadcast_address(host)
        self._transports: list[asyncio.DatagramTransport] = []
        self._tasks: set[asyncio.Task[None]] = set()
        self.address = pdu.IPv4Address(self._own)

    async def open(self) -> None:
        """Raises `OSError`."""
        await self._listen(self._own, shared=False)
        if self._broadcast:  # all the devices on this computer must hear those
            for address in (self._broadcast, "255.255.255.255"):
                await self._listen((address, self._own[1]), shared=True)

    async def close(self) -> None:
        transports, self._transports = self._transports, []
        for transport in transports:
            transport.abort()
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, asyncio.sleep(0), return_exceptions=True)

    async def _listen(self, address: tuple[str, int], *, shared: bool) -> None:
        port = socket.socket(type=socket.SOCK_DGRAM)
        try:
            port.setsockopt(socket.SOL_SOCKET, socket.SO_BROADCAST, 1)
            port.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, shared)
            port.bind(address)
        except OSError:
            port.close()
            raise
        loop = asyncio.get_running_loop()
        self._transports.append((await loop.create_datagram_endpoint(lambda: self, sock=port))[0])

    def datagram_received(self, data: bytes, addr: tuple[str, int]) -> None:
        if data.startswith(_BACNET_IP) and addr != self._own and len(self._tasks) < _MOST_AT_ONCE:
            task = asyncio.create_task(self._take(data, addr))
            self._tasks.add(task)
            task.add_done_callback(self._tasks.discard)

    async def _take(self, data: bytes, sender: tuple[str, int]) -> None:
        SENDER.set(IPv4Address(sender[0]))
        try:
            source = pdu.IPv4Address(sender)
            await self.response(pdu.PDU(data, source=source, destination=self.address))
        except Exception as error:  # the library raises all kinds at a malformed frame
            _LOGGER.debug("Ignored a BACnet frame from %s: %r", sender[0], error)

    async def indication(self, frame: pdu.PDU) -> None:
        """Send it. A device on loopback sends no broadcast."""
        host, port = self._own
        if frame.pduDestination.addrType != pdu.Address.localBroadcastAddr:
            octets = frame.pduDestination.addrAddr
            target = (socket.inet_ntoa(octets[:4]), int.from_bytes(octets[4:]))
        elif IPv4Address(host).is_loopback:
            return
        else:
            target = (self._broadcast or "255.255.255.255", port)
        if self._transports:
            self._transports[0].sendto(frame.pduData, target)


def _broadcast_address(host: str) -> str | None:
    """Of the host's network: the one that the system lets no ordinary socket aim at.

    Nothing is sent. A socket on 0.0.0.0 hears broadcasts anyway.
    """
    if IPv4Address(host).is_loopback or IPv4Address(host).is_unspecified:
        return None
    for length in range(30, 7, -1):
        address = str(IPv4Interface((host, length)).network.broadcast_address)
        with socket.socket(type=socket.SOCK_DGRAM) as probe:
            try:
                probe.connect((address, 9))
            except PermissionError:
                return address
            except OSError:
                continue
    return None

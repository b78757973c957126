"""Listens for a BMS, and decides who may write."""

import asyncio
import logging
from collections.abc import Sequence
from contextlib import suppress
from ipaddress import IPv4Address, IPv6Address, ip_address

from flowset.core.config.bms import Bms
from flowset.core.devices.ports import RefusedError
from flowset.core.errors import SettingError

from .bank import Bank
from .protocol import HEADER, LONGEST_REQUEST, Code, answer, refusal

_LOGGER = logging.getLogger(__name__)

MOST_CLIENTS = 32
_MOST_COMPLAINTS = 100


class Server:
    """Serves while it is entered. Entering raises `OSError` if the port cannot be had."""

    _listener: asyncio.Server

    def __init__(self, config: Bms, bank: Bank) -> None:
        self.config, self.bank = config, bank
        self._clients: dict[asyncio.StreamWriter, asyncio.Task[None]] = {}
        """The one that has been silent longest comes first."""
        self._complaints: set[tuple[object, ...]] = set()

    async def __aenter__(self) -> None:
        self._listener = await asyncio.start_server(
            self._accept, self.config.host, self.config.port, start_serving=False
        )
        await self._listener.start_serving()
        host, port, writers = self.config.host, self.config.port, self.config.writers
        _LOGGER.info("The BMS's server is at %s:%d%s", host, port, "" if writers else ", read-only")

    async def __aexit__(self, *_: object) -> None:
        self._listener.close()
        tasks = list(self._clients.values())
        for writer in self._clients:
            writer.transport.abort()
        await asyncio.gather(*tasks, return_exceptions=True)

    def complain(self, client: object, address: int, why: str) -> None:
        """Once for each client and register, since a BMS tries again for ever."""
        if (client, address) not in self._complaints and len(self._complaints) < _MOST_COMPLAINTS:
            self._complaints.add((client, address))
            _LOGGER.warning("Refused a write from %s to register %d: %s", client, address, why)

    def _accept(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        if not self._listener.is_serving():
            writer.transport.abort()
            return
        # A BMS that restarts leaves its old connection open, so a new one is never turned away.
        if len(self._clients) >= MOST_CLIENTS:
            oldest = next(iter(self._clients))
            del self._clients[oldest]
            oldest.transport.abort()
        self._clients[writer] = asyncio.create_task(self._serve(reader, writer))

    async def _serve(self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter) -> None:
        try:
            with suppress(OSError, asyncio.IncompleteReadError):
                if peer := writer.get_extra_info("peername"):
                    await self._converse(reader, writer, _Client(self, ip_address(peer[0])))
        finally:
            self._clients.pop(writer, None)
            writer.close()

    async def _converse(
        self, reader: asyncio.StreamReader, writer: asyncio.StreamWriter, client: "_Client"
    ) -> None:
        while writer in self._clients:
            self._clients[writer] = self._clients.pop(writer)
            number, protocol, length, unit = HEADER.unpack(await reader.readexactly(HEADER.size))
            if protocol or not 1 <= length - 1 <= LONGEST_REQUEST:
                return
            reply = await client.reply(await reader.readexactly(length - 1))
            writer.write(HEADER.pack(number, protocol, len(reply) + 1, unit) + reply)
            await writer.drain()
            await asyncio.sleep(0)  # a client with many requests queued must not hold up control


class _Client:
    def __init__(self, server: Server, address: IPv4Address | IPv6Address) -> None:
        self._server, self._bank, self._address = server, server.bank, address

    async def reply(self, request: bytes) -> bytes:
        try:
            return await answer(request, self)
        except RefusedError as refused:
            return refusal(request, refused.code)
        except Exception:
            _LOGGER.exception("A request from %s failed; control goes on", self._address)
            return refusal(request, Code.DEVICE_FAILURE)

    def read_bits(self, address: int, count: int) -> list[bool]:
        return self._bank.read_bits(address, count)

    def read_words(self, address: int, count: int) -> list[int]:
        return self._bank.read_words(address, count)

    async def write_words(self, address: int, words: Sequence[int]) -> None:
        if not any(self._address in network for network in self._server.config.writers):
            self._server.complain(self._address, address, "that address is not in bms.writers")
            raise RefusedError(Code.ILLEGAL_FUNCTION)
        try:
            await self._bank.write_words(address, words, f"Modbus from {self._address}")
        except SettingError as error:
            self._server.complain(self._address, address, str(error))
            raise RefusedError(Code.ILLEGAL_VALUE) from None

"""Listens for a BMS, and decides who may write."""

import asyncio
import logging
from collections.abc import Sequence
from contextlib import suppress
from ipaddress import IPv4Address, IPv6Address, ip_address

from flowset.core.config.bms import Bms
from flowset.core.devices.ports import RefusedError
from flowset.core.errors import SettingError

from ..listener import Listener
from .bank import Bank
from .protocol import HEADER, LONGEST_REQUEST, Code, answer, refusal

_LOGGER = logging.getLogger(__name__)

MOST_CLIENTS = 32
_SILENCE_S = 3600.0  # some systems poll only every quarter of an hour
_MOST_COMPLAINTS = 100


class Server:
    """Serves while it is entered. Entering raises `OSError` if the port cannot be had."""

    def __init__(self, config: Bms, bank: Bank) -> None:
        self.config, self.bank = config, bank
        self._clients: dict[asyncio.StreamWriter, asyncio.Task[None]] = {}
        self._complaints: set[tuple[object, ...]] = set()
        self._closed = False
        self._listener = Listener(
            (config.host, config.port),
            lambda: asyncio.StreamReaderProtocol(asyncio.StreamReader(), self._accept),
            most=MOST_CLIENTS,
            silence_s=_SILENCE_S,
        )

    async def __aenter__(self) -> None:
        await self._listener.__aenter__()
        host, port, writers = self.config.host, self.config.port, self.config.writers
        _LOGGER.info("The BMS's server is at %s:%d%s", host, port, "" if writers else ", read-only")

    async def __aexit__(self, *_: object) -> None:
        self._closed = True
        await self._listener.__aexit__()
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
        if self._closed:
            writer.transport.abort()
            return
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
        while True:
            number, protocol, length, unit = HEADER.unpack(await reader.readexactly(HEADER.size))
            if protocol or not 1 <= length - 1 <= LONGEST_REQUEST:
                return
            request = await reader.readexactly(length - 1)
            self._listener.heard(writer.transport)
            reply = await client.reply(request)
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

"""One Modbus connection, which carries one request at a time.

pymodbus builds and parses the frames and drives the serial port. Its client is not used: that
hides why a connection failed, waits out the time-out after a hang-up, leaves no gap between serial
frames, and takes a late RTU answer for the next request's.
"""

import asyncio
import logging
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple, cast

from pymodbus.framer import FramerRTU, FramerSocket
from pymodbus.pdu import DecodePDU, ModbusPDU, bit_message, register_message

from flowset.core.config.links import Framing, ModbusLink, Parity
from flowset.core.devices.ports import LinkError

from .causes import cause

# It would log every skipped frame; the core logs each outage once.
logging.getLogger("pymodbus.logging").setLevel(logging.CRITICAL)

_LONGEST_FRAME = 264
_BITS_PER_BYTE = 11
_LEAST_GAP_S = 0.00175
# The functions whose answer is a copy of the request, each with the read of the same table.
_MIRRORED: dict[int, type[ModbusPDU]] = {
    5: bit_message.ReadCoilsRequest,
    6: register_message.ReadHoldingRegistersRequest,
}


class _HungUpError(LinkError):
    def __init__(self) -> None:
        super().__init__("the connection was lost")


class Wire(NamedTuple):
    """What units must have in common to share a connection."""

    place: str
    port: int | None
    rtu: bool
    serial: tuple[int, Parity, int] | None

    @classmethod
    def of(cls, link: ModbusLink) -> "Wire":
        if link.serial:
            return cls(link.serial, None, True, (link.baud, link.parity, link.stop_bits))
        return cls(str(link.host).lower(), link.port, link.framing is Framing.RTU, None)

    def __str__(self) -> str:
        return self.place if self.serial else f"{self.place}:{self.port}"


class _Connection(asyncio.Protocol):
    """Hands on what arrives while a request waits, and discards the rest."""

    def __init__(self) -> None:
        self.made = asyncio.Event()
        self.lost = False
        self.heard_at = 0.0
        self.waiting: tuple[asyncio.Future[ModbusPDU], Callable[[bytes], None]] | None = None

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        self.made.set()

    def data_received(self, data: bytes) -> None:
        self.heard_at = asyncio.get_running_loop().time()
        if self.waiting and not self.waiting[0].done():
            self.waiting[1](data)

    def connection_lost(self, exc: Exception | None) -> None:
        self.lost = True
        if self.waiting and not self.waiting[0].done():
            self.waiting[0].set_exception(_HungUpError())


class Line:
    """Connects when it is first needed, and again after any failure."""

    def __init__(self, wire: Wire) -> None:
        self._wire = wire
        self._framer = (FramerRTU if wire.rtu else FramerSocket)(DecodePDU(False))
        self._byte_s = _BITS_PER_BYTE / wire.serial[0] if wire.serial else 0.0
        self._turn = asyncio.Lock()
        self._open: tuple[asyncio.Transport, _Connection] | None = None
        self._transaction = self._hang_ups = 0
        self._quiet_until: dict[int, float] = {}
        self._echoes: bool | None = None if wire.rtu else False
        """Whether the RS-485 adapter hears its own requests, as some do."""

    @property
    def hang_ups(self) -> int:
        """How often the other end has closed the connection."""
        return self._hang_ups + bool(self._open and self._open[1].lost)

    @property
    def _is_open(self) -> bool:
        return bool(self._open and not self._open[1].lost)

    def close(self) -> None:
        if self._open:
            self._hang_ups = self.hang_ups
            self._open[0].abort()  # a write that is still unsent must not arrive late
            self._open = None

    async def ask(
        self, request: ModbusPDU, fits: Callable[[ModbusPDU], bool], timeout_s: float
    ) -> ModbusPDU:
        """The answer that `fits`, or a Modbus exception. Raises `LinkError`."""
        if self._wire.serial and not self._is_open:
            self._echoes = None
        try:
            if self._echoes is None and (read := _MIRRORED.get(request.function_code)):
                await self._listen_for_echo(
                    read(address=request.address, count=1), request, timeout_s
                )
            return await self._ask(request, fits, timeout_s)
        except TimeoutError:
            if self._echoes and request.function_code in _MIRRORED:
                self._echoes = None  # the adapter may have been swapped
            raise LinkError(f"no usable answer within {timeout_s:g} s") from None

    async def _listen_for_echo(self, read: ModbusPDU, write: ModbusPDU, timeout_s: float) -> None:
        """Only a request that differs from its answer can show an echo."""
        read.dev_id = write.dev_id
        try:
            await self._ask(read, lambda _: True, timeout_s)
        except TimeoutError:
            if self._echoes:
                raise  # else it may be a device that only takes writes

    async def _ask(
        self, request: ModbusPDU, fits: Callable[[ModbusPDU], bool], timeout_s: float
    ) -> ModbusPDU:
        loop = asyncio.get_running_loop()
        if (wait_s := self._quiet_until.pop(request.dev_id, 0.0) - loop.time()) > 0:
            await asyncio.sleep(wait_s)
        async with self._turn:
            if self._is_open and not self._wire.serial:
                # A server that hangs up after each answer may be doing so just now.
                with suppress(_HungUpError):
                    return await self._attempt(request, fits, timeout_s)
            return await self._attempt(request, fits, timeout_s)

    async def _attempt(
        self, request: ModbusPDU, fits: Callable[[ModbusPDU], bool], timeout_s: float
    ) -> ModbusPDU:
        transport, connection = await self._connect(timeout_s)
        try:
            return await self._exchange(transport, connection, request, fits, timeout_s)
        except (TimeoutError, asyncio.CancelledError):
            if self._wire.rtu:
                # RTU answers carry no number, so a late one must find nobody waiting.
                self._quiet_until[request.dev_id] = asyncio.get_running_loop().time() + timeout_s
            if not self._wire.serial:
                self.close()  # it may be half open, or hold the rest of a cut frame
            raise
        finally:
            connection.waiting = None

    async def _connect(self, timeout_s: float) -> tuple[asyncio.Transport, _Connection]:
        if self._open and self._is_open:
            return self._open
        self.close()
        loop, wire, connection = asyncio.get_running_loop(), self._wire, _Connection()
        try:
            async with asyncio.timeout(timeout_s):
                if wire.serial:
                    from pymodbus.transport.serialtransport import create_serial_connection

                    baud, parity, stop_bits = wire.serial
                    transport, _ = await create_serial_connection(
                        loop, lambda: connection, wire.place, baud, 8, parity[0].upper(), stop_bits
                    )
                else:
                    port = cast(int, wire.port)
                    transport, _ = await loop.create_connection(
                        lambda: connection, wire.place, port
                    )
        except Exception as error:  # pyserial also raises ValueError and termios.error
            raise LinkError(f"cannot open {wire}: {cause(error)}") from None
        self._open = transport, connection
        await connection.made.wait()
        return self._open

    async def _exchange(
        self,
        transport: asyncio.Transport,
        connection: _Connection,
        request: ModbusPDU,
        fits: Callable[[ModbusPDU], bool],
        timeout_s: float,
    ) -> ModbusPDU:
        loop = asyncio.get_running_loop()
        if self._wire.serial:
            gap_s = max(3.5 * self._byte_s, _LEAST_GAP_S)
            await asyncio.sleep(connection.heard_at + gap_s - loop.time())
        if connection.lost:
            raise _HungUpError
        if not self._wire.rtu:
            request.transaction_id = self._transaction = self._transaction % 0xFFFF + 1
        answer: asyncio.Future[ModbusPDU] = loop.create_future()
        frame, buffer, echoed = self._framer.buildFrame(request), b"", False
        may_echo = self._wire.rtu and (self._echoes or request.function_code not in _MIRRORED)

        def receive(data: bytes) -> None:
            nonlocal buffer, echoed
            buffer = (buffer + data)[-2 * _LONGEST_FRAME :]
            if may_echo and not echoed and frame in buffer:
                buffer, echoed, self._echoes = buffer.partition(frame)[2], True, True
            if found := self._find(buffer, request, fits):
                self._echoes = echoed
                answer.set_result(found)

        connection.waiting = answer, receive
        transport.write(frame)
        # On a slow line the frames themselves take longer than the device does.
        travel_s = (len(frame) + 8 + 2 * request.count) * self._byte_s
        async with asyncio.timeout(timeout_s + travel_s):
            return await answer

    def _find(
        self, data: bytes, request: ModbusPDU, fits: Callable[[ModbusPDU], bool]
    ) -> ModbusPDU | None:
        """Look for the answer wherever it may begin, since noise or a stale frame can lead it."""
        unit, function = request.dev_id, request.function_code
        opening = bytes([unit]) if self._wire.rtu else request.transaction_id.to_bytes(2) + b"\0\0"
        start = -1
        while (start := data.find(opening, start + 1)) >= 0:
            if not (pdu := self._parse(data[start:], function)):
                continue
            try:
                found = self._framer.decoder.decode(pdu)
            except Exception:  # pymodbus lets struct's errors through, among others
                continue
            if found and (found.isError() or fits(found)):
                return found
        return None

    def _parse(self, data: bytes, function: int) -> bytes:
        """The PDU of a whole, sound frame of this function at the start of the data."""
        place = 1 if self._wire.rtu else 7
        if len(data) < place + 2 or data[place] & 0x7F != function:
            return b""
        pdu = self._framer.decode(data)[3]
        return pdu if data.startswith(pdu, place) else b""

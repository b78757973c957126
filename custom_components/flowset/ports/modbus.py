"""One unit on a Modbus connection that Home Assistant shares between integrations."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress
from typing import Literal, TypeVar
from weakref import WeakValueDictionary

from modbus_connection import (
    ModbusConnectionError,
    ModbusError,
    ModbusExceptionError,
    ModbusProtocolError,
    ModbusSerialParams,
    ModbusTcpParams,
    ModbusUnit,
)

from ..core.config.links import Framing, ModbusLink, Parity
from ..core.devices.ports import LinkError, RefusedError

T = TypeVar("T")

_PARITIES: dict[Parity, Literal["N", "E", "O"]] = {
    Parity.NONE: "N",
    Parity.EVEN: "E",
    Parity.ODD: "O",
}
# What Home Assistant gives RTU over TCP; other settings would not share its connection.
_SOCKET_BAUD = 115_200
# The library asks a busy device again for a minute, and holds the whole line meanwhile.
_SPARE_S = 12.0
_TIMEOUTS_BEFORE_RECONNECT = 3
# So many hang-ups in a row are a habit, not a restart.
_HABIT = 3
_BUSY = 6
_GARBLED = "the answer is garbled; if the RS-485 adapter echoes requests, switch that off"


def link_params(link: ModbusLink) -> ModbusTcpParams | ModbusSerialParams:
    if link.host is None:
        return ModbusSerialParams(
            device=str(link.serial),
            baudrate=link.baud,
            parity=_PARITIES[link.parity],
            stopbits=1 if link.stop_bits == 1 else 2,
        )
    if link.framing is Framing.RTU:
        host = f"[{link.host}]" if ":" in link.host else link.host
        device = f"socket://{host.lower()}:{link.port}"
        return ModbusSerialParams(device=device, baudrate=_SOCKET_BAUD)
    return ModbusTcpParams(host=link.host, port=link.port)


class _Wire:
    """What Flowset's units on one connection share: their turns, and what they learn of it."""

    def __init__(self) -> None:
        self._turn = asyncio.Lock()
        self._hang_ups = 0

    async def ask(self, unit: ModbusUnit, request: Callable[[ModbusUnit], Awaitable[T]]) -> T:
        """A server that hangs up after each answer fails the request that follows at once."""
        async with self._turn:
            if self._hang_ups >= _HABIT:
                await unit.disconnect()  # or the library would log an error each time
            if not unit.connected:
                return await request(unit)
            try:
                answer = await request(unit)
            except ModbusConnectionError:
                await unit.disconnect()
                answer = await request(unit)
                self._hang_ups += 1
            else:
                self._hang_ups = 0
            return answer


_WIRES: WeakValueDictionary[ModbusTcpParams | ModbusSerialParams, _Wire] = WeakValueDictionary()


class UnitPort:
    """Without a unit, because another integration uses the line otherwise, every call fails."""

    def __init__(self, link: ModbusLink, unit: ModbusUnit | None) -> None:
        self._link, self._unit = link, unit
        self._timeouts = 0
        self._wire = _WIRES.setdefault(link_params(link), _Wire())
        self._may_echo = bool(link.serial) or link.framing is Framing.RTU
        if unit:
            unit.require_timeout(link.timeout.total_seconds())

    async def _ask(self, request: Callable[[ModbusUnit], Awaitable[T]]) -> T:
        if self._unit is None:
            raise LinkError(f"{self._link} is in use with other link settings")
        task = asyncio.create_task(self._answer(self._unit, request), name="flowset modbus")
        task.add_done_callback(lambda done: done.cancelled() or done.exception())
        try:
            await asyncio.wait([task])
        finally:
            # Closing waits for an attempt to connect, which would log an error if it were left.
            if self._unit.connected:
                task.cancel()
        return task.result()

    async def _answer(self, unit: ModbusUnit, request: Callable[[ModbusUnit], Awaitable[T]]) -> T:
        try:
            async with asyncio.timeout(self._link.timeout.total_seconds() + _SPARE_S):
                answer = await self._wire.ask(unit, request)
        except ModbusExceptionError as error:
            self._timeouts = 0
            raise RefusedError(int(error.exception_code or 0)) from error
        except TimeoutError as error:
            await self._timed_out(unit)
            raise LinkError(f"no answer from {self._link}") from error
        except (ModbusError, OSError, ValueError) as error:
            raise LinkError(str(error).partition("): ")[2] or str(error)) from error
        self._timeouts = 0
        return answer

    async def _timed_out(self, unit: ModbusUnit) -> None:
        """A gateway can keep a socket open and never answer on it again."""
        self._timeouts += 1
        if self._link.host and self._timeouts % _TIMEOUTS_BEFORE_RECONNECT == 0:
            with suppress(ModbusError):
                await unit.disconnect()

    async def _read(self, request: Callable[[ModbusUnit], Awaitable[T]]) -> T:
        answer = await self._ask(request)
        self._may_echo = False
        return answer

    async def _rule_out_echo(self) -> None:
        """The answer to a single write is a copy of it, so an adapter's echo would pass for one.

        The library can read nothing through such an adapter; the echo of this read is a bad frame.
        """
        if not self._may_echo:
            return
        try:
            await self.read_holding_registers(0, 1)
        except RefusedError:
            pass
        except LinkError as error:
            if isinstance(error.__cause__, ModbusProtocolError):
                raise LinkError(_GARBLED) from error
            if not isinstance(error.__cause__, TimeoutError):  # it may only take writes
                raise
        self._may_echo = False

    async def read_holding_registers(self, address: int, count: int) -> list[int]:
        return await self._read(lambda unit: unit.read_holding_registers(address, count))

    async def read_input_registers(self, address: int, count: int) -> list[int]:
        return await self._read(lambda unit: unit.read_input_registers(address, count))

    async def read_coils(self, address: int, count: int) -> list[bool]:
        return await self._read(lambda unit: unit.read_coils(address, count))

    async def read_discrete_inputs(self, address: int, count: int) -> list[bool]:
        return await self._read(lambda unit: unit.read_discrete_inputs(address, count))

    async def write_register(self, address: int, value: int) -> None:
        await self._rule_out_echo()
        try:
            await self._ask(lambda unit: unit.write_register(address, value))
        except LinkError as error:
            # Some devices put off a write by echoing another value; only the text tells.
            if "Expected response to match request" in str(error):
                raise RefusedError(_BUSY) from error
            raise

    async def write_registers(self, address: int, values: list[int]) -> None:
        await self._ask(lambda unit: unit.write_registers(address, values))

    async def write_coil(self, address: int, value: bool) -> None:
        await self._rule_out_echo()
        await self._ask(lambda unit: unit.write_coil(address, value))

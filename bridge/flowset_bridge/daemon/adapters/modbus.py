"""The core's Modbus ports: TCP, RTU on a serial port, and RTU over TCP."""

import asyncio
import math
from collections.abc import Callable

from pymodbus.pdu import ModbusPDU, bit_message, register_message

from flowset.core.config import Site
from flowset.core.config.links import ModbusLink
from flowset.core.devices.ports import LinkError, ModbusPort, RefusedError

from .modbus_line import Line, Wire

# Some gateways hang up after every answer, or whenever they are idle.
_TELL_EVERY_S = 60.0


class Unit:
    """One device on a line."""

    def __init__(self, line: Line, link: ModbusLink) -> None:
        self._line, self._unit = line, link.unit
        self._timeout_s = link.timeout.total_seconds()
        self._hang_ups, self._told_at = line.hang_ups, -math.inf

    async def read_holding_registers(self, address: int, count: int) -> list[int]:
        return await self._registers(register_message.ReadHoldingRegistersRequest, address, count)

    async def read_input_registers(self, address: int, count: int) -> list[int]:
        return await self._registers(register_message.ReadInputRegistersRequest, address, count)

    async def read_coils(self, address: int, count: int) -> list[bool]:
        return await self._bits(bit_message.ReadCoilsRequest, address, count)

    async def read_discrete_inputs(self, address: int, count: int) -> list[bool]:
        return await self._bits(bit_message.ReadDiscreteInputsRequest, address, count)

    async def write_register(self, address: int, value: int) -> None:
        kind = register_message.WriteSingleRegisterRequest
        await self._write(kind(address=address, registers=[value]))

    async def write_registers(self, address: int, values: list[int]) -> None:
        kind = register_message.WriteMultipleRegistersRequest
        await self._write(kind(address=address, registers=values))

    async def write_coil(self, address: int, value: bool) -> None:
        await self._write(bit_message.WriteSingleCoilRequest(address=address, bits=[value]))

    async def _registers(self, kind: type[ModbusPDU], address: int, count: int) -> list[int]:
        request = kind(address=address, count=count)
        return (await self._ask(request, lambda answer: len(answer.registers) == count)).registers

    async def _bits(self, kind: type[ModbusPDU], address: int, count: int) -> list[bool]:
        request = kind(address=address, count=count)
        answer = await self._ask(request, lambda answer: 0 <= len(answer.bits) - count < 8)
        return answer.bits[:count]

    async def _write(self, request: ModbusPDU) -> None:
        # Not the value, which a device may limit; and Fröling answers an early write with 0xFFFF.
        await self._ask(request, lambda answer: answer.address in (request.address, 0xFFFF))

    async def _ask(self, request: ModbusPDU, fits: Callable[[ModbusPDU], bool]) -> ModbusPDU:
        request.dev_id = self._unit
        now = asyncio.get_running_loop().time()
        try:
            if self._line.hang_ups > self._hang_ups and now >= self._told_at + _TELL_EVERY_S:
                # It may have restarted. The core tries again at once, and renews its outputs.
                self._told_at = now
                raise LinkError("the connection was lost")
            answer = await self._line.ask(request, fits, self._timeout_s)
        except LinkError:
            self._hang_ups = self._line.hang_ups
            raise
        if answer.isError():
            raise RefusedError(answer.exception_code)
        return answer


class Lines:
    """The Modbus connections of a process. Devices on one link share one."""

    def __init__(self) -> None:
        self._lines: dict[Wire, Line] = {}

    def ports(self, site: Site) -> dict[str, ModbusPort]:
        """A port for each Modbus device. Nothing is opened yet."""
        ports: dict[str, ModbusPort] = {}
        for name, device in site.devices.items():
            if link := device.modbus:
                wire = Wire.of(link)
                ports[name] = Unit(self._lines.setdefault(wire, Line(wire)), link)
        return ports

    def close(self, keep: Site | None = None) -> None:
        """Close every connection that `keep` does not use."""
        devices = keep.devices.values() if keep else ()
        used = {Wire.of(device.modbus) for device in devices if device.modbus}
        for wire in self._lines.keys() - used:
            self._lines.pop(wire).close()

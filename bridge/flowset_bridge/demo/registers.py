"""A site's Modbus points, served from the devices' side."""

from collections.abc import Mapping

from pymodbus.server import ModbusTcpServer
from pymodbus.simulator import DataType, SimData, SimDevice

from flowset.core.config import Site
from flowset.core.config.point_kinds import Table
from flowset.core.config.points import Point
from flowset.core.devices import values, words
from flowset.core.errors import InputError

HOST = "127.0.0.1"
_READ_FUNCTION = {Table.COIL: 1, Table.DISCRETE: 2, Table.HOLDING: 3, Table.INPUT: 4}
_BITS = (Table.COIL, Table.DISCRETE)
_NO_VALUE = 0x8000


class Registers:
    """One server on loopback, with a unit for each device."""

    def __init__(self, site: Site, port: int) -> None:
        self._port = port
        self._places: dict[str, tuple[int, Table, Point]] = {
            f"{name}.{key}": (device.modbus.unit, point.table, point)
            for name, device in site.devices.items()
            for key, point in device.points.items()
            if device.modbus and point.table
        }
        self._outputs = [p for p, use in site.uses.items() if use.writes and p in self._places]
        units = sorted({unit for unit, _, _ in self._places.values()})
        self._server = ModbusTcpServer([self._device(unit) for unit in units], address=(HOST, port))

    async def start(self) -> None:
        try:
            await self._server.serve_forever(background=True)
        except RuntimeError:
            raise InputError(f"the simulated plant cannot listen on port {self._port}") from None

    async def stop(self) -> None:
        await self._server.shutdown()  # type: ignore[no-untyped-call,unused-ignore]

    async def outputs(self) -> dict[str, float | bool]:
        """What the controller has written."""
        return {
            reference: values.from_word(self._places[reference][2], await self._word(reference))
            for reference in self._outputs
        }

    async def show(self, readings: Mapping[str, float | bool | None]) -> None:
        for reference in readings.keys() & self._places.keys():
            (unit, table, point), value = self._places[reference], readings[reference]
            if value is None:
                word = int(point.invalid[0]) & 0xFFFF if point.invalid else _NO_VALUE
            else:
                raw = float(values.encode(point, value, point.unit, limited=False).raw)
                rest = await self._word(reference) if words.is_part(point) else 0
                word = words.pack(point, raw, rest)
            data = [bool(word & 1)] if table in _BITS else words.split(point, word)
            await self._server.async_setValues(unit, _READ_FUNCTION[table], point.address, data)

    async def _word(self, reference: str) -> int:
        unit, table, point = self._places[reference]
        function = _READ_FUNCTION[table]
        data = await self._server.async_getValues(unit, function, point.address, point.width)
        return words.join(point, data)

    def _device(self, unit: int) -> SimDevice:
        def block(table: Table) -> list[SimData]:
            points = [p for u, t, p in self._places.values() if (u, t) == (unit, table)]
            size = max((point.address + point.width for point in points), default=1)
            if table in _BITS:
                return [SimData(0, values=[False] * (size // 16 + 2) * 16, datatype=DataType.BITS)]
            return [SimData(0, values=[0] * size, datatype=DataType.REGISTERS)]

        tables = block(Table.COIL), block(Table.DISCRETE), block(Table.HOLDING), block(Table.INPUT)
        return SimDevice(unit, tables)

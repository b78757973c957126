"""Asks one Modbus link who is there, and what their registers hold. It has no way to write."""

import asyncio
import math
import struct
from collections.abc import AsyncIterator, Awaitable, Callable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from flowset.core.config.links import ModbusLink
from flowset.core.config.point_kinds import Table
from flowset.core.devices.ports import LinkError, RefusedError
from flowset.core.errors import InputError

from .adapters.modbus import Unit
from .adapters.modbus_line import Line, Wire

# A gateway's own word that nobody answered behind it.
_NOBODY = (10, 11)
_NO_SUCH_FUNCTION = 1
_BLOCK = 16
_MOST_SILENCES = 8
_USUAL_GAPS = {0x8000, 0x7FFF, 0xFFFF}

Read = Callable[[int, int], Awaitable[Sequence[int]]]


class Scan:
    """Its methods raise `InputError` if the link cannot be opened."""

    def __init__(self, link: ModbusLink) -> None:
        self._link, self._line = link, Line(Wire.of(link))

    def close(self) -> None:
        self._line.close()

    async def is_there(self, unit: int) -> bool:
        """A refusal is an answer too."""
        try:
            await self._reader(unit, Table.HOLDING)(0, 1)
        except RefusedError as refused:
            return refused.code not in _NOBODY
        except LinkError:
            return False
        return True

    async def read(
        self, unit: int, table: Table, addresses: range
    ) -> AsyncIterator[tuple[int, int | str]]:
        """Each address with its content, or why it has none. One gap spoils a whole request."""
        read, silences = self._reader(unit, table), 0
        queue = [addresses[at : at + _BLOCK] for at in range(0, len(addresses), _BLOCK)]
        while queue:
            block = queue.pop(0)
            found: Sequence[int | str]
            try:
                found, silences = [int(n) for n in await read(block.start, len(block))], 0
            except (RefusedError, LinkError) as error:
                code = error.code if isinstance(error, RefusedError) else None
                silent = code is None or code in _NOBODY
                silences = silences + 1 if silent else 0
                if silences > _MOST_SILENCES:
                    mend = "check the unit, the wiring and the line's settings"
                    raise InputError(
                        f"unit {unit} does not answer at {block.start}; {mend}"
                    ) from None
                if len(block) > 1 and code != _NO_SUCH_FUNCTION:
                    queue[:0] = [range(address, address + 1) for address in block]
                    continue
                found = ["no answer" if silent else f"refused, exception {code}"] * len(block)
            for place, address in enumerate(block):
                yield address, found[place]

    def _reader(self, number: int, table: Table) -> Read:
        async def read(address: int, count: int) -> Sequence[int]:
            # A new one each time: an old one reports a gateway's hang-up as a failure.
            unit = Unit(self._line, replace(self._link, unit=number))
            readers: dict[Table, Read] = {
                Table.HOLDING: unit.read_holding_registers,
                Table.INPUT: unit.read_input_registers,
                Table.COIL: unit.read_coils,
                Table.DISCRETE: unit.read_discrete_inputs,
            }
            await asyncio.sleep(self._link.pause.total_seconds())
            try:
                return await readers[table](address, count)
            except LinkError as error:
                if str(error).startswith("cannot open"):
                    raise InputError(
                        f"{error}; check the link, and stop a daemon that uses it"
                    ) from None
                raise

        return read


def meanings(word: int, following: int | None) -> Iterator[dict[str, Any]]:
    """The ways to read a register that give a value which a heating plant could have.

    Each has that value in words, and the keys of a point that would read it so.
    """
    if word in _USUAL_GAPS:
        yield {"value": "no sensor", "point": {"invalid": word}}
    signed = (word ^ 0x8000) - 0x8000
    if word in (0, 1):
        yield {"value": "on" if word else "off", "point": {}}
    else:
        for scale, least in ((1, 0), (0.1, 1), (0.01, 10), (1 / 256, 10)):
            fits = -40 <= signed * scale <= 110 and abs(signed * scale) >= least
            if fits and word not in _USUAL_GAPS:
                point = {"type": "int16"} | ({} if scale == 1 else {"scale": scale})
                yield {"value": f"{signed * scale:.4g}", "point": point}
    if following is not None:
        for order, pair in (("high_first", (word, following)), ("low_first", (following, word))):
            (number,) = struct.unpack(">f", struct.pack(">HH", *pair))
            if math.isfinite(number) and -40 <= number <= 1000 and abs(number) >= 0.1:
                yield {"value": f"{number:.4g}", "point": {"type": "float32", "word_order": order}}

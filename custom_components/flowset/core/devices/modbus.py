"""The Modbus side of one device."""

import math
from collections import deque
from collections.abc import Awaitable, Callable, Collection, Sequence
from contextlib import suppress
from functools import partial

from ..clock import Clock
from ..config.links import ModbusLink
from ..config.point_kinds import Table
from ..config.points import Point
from . import words
from .blocks import Block, plan
from .inputs import Inputs
from .outage import Outage
from .ports import LinkError, ModbusPort, RefusedError
from .seat import Seat, T
from .values import NoValueError, from_word

# A gateway's ways to say that the device behind it does not answer.
_UNREACHABLE = (0x0A, 0x0B)
_BAD_ADDRESS = (2, 3)


class BusyError(Exception):
    """The device asks to be asked again later."""


class Modbus:
    """Polls one block at a time, so that a write never waits for a whole poll."""

    def __init__(
        self,
        link: ModbusLink,
        port: ModbusPort,
        inputs: Inputs,
        keys: set[str],
        clock: Clock,
        cycle_s: float,
    ) -> None:
        self.outage, self.seat = Outage(), Seat(link, clock, cycle_s)
        self.polled = False
        """Whether a whole poll has come through since the link last failed."""
        self._link, self._port, self._inputs, self._clock = link, port, inputs, clock
        self._points, self._keys = inputs.device.points, keys
        self._alone: set[str] = set()
        self._suspects: set[str] = set()
        self._absent: set[str] = set()
        self._blocks = self._plan(keys)
        self._queue: deque[Block] = deque()
        self._answered = False
        self._refusal: RefusedError | None = None
        self._held: dict[int, int] = {}
        self._free_at = -math.inf

    def _plan(self, keys: Collection[str]) -> list[Block]:
        return plan(self._points, keys, self._link, self._alone)

    @property
    def polling(self) -> bool:
        return bool(self._queue)

    def begin_poll(self, everything: bool = False) -> None:
        if everything:
            blocks = self._plan(self._inputs.readings)
            self._queue.extend(blocks)
        elif not self._queue:
            self._queue.extend(self._blocks)
            self._answered, self._refusal = False, None

    async def read_next(self) -> None:
        """Read the poll's next block."""
        block = self._queue[0]
        try:
            registers = await self._read(block)
        except LinkError as error:
            return self._fail(error)
        except BusyError:
            self._answered = True
            self._queue.popleft()
        except RefusedError as error:
            self._queue.popleft()
            self._refused(block, error)
        else:
            self._answered = True
            self._queue.popleft()
            self._take(block, registers)
        if not self._queue:
            self._finish_poll()
        return None

    def _finish_poll(self) -> None:
        alone = set(self._alone)
        if self._refusal and not self._answered:
            # All was refused, so it is the device that fails, not an address.
            self._alone.clear()
            self.outage.failed(self._refusal, self._clock.monotonic())
            self.polled = self._refusal.code in _BAD_ADDRESS
        else:
            # If no point was to blame, it was what lay between them, and they stay apart.
            if self._suspects & self._absent:
                self._alone -= self._suspects - self._absent
            self.outage.end()
            self.polled = True
        if self._suspects or alone != self._alone:
            self._blocks = self._plan(self._keys)
        self._suspects, self._absent = set(), set()

    def _fail(self, error: LinkError) -> None:
        self.outage.failed(error, self._clock.monotonic())
        if self.outage.down:
            self._queue.clear()
            self.polled = False
            for key, reading in self._inputs.readings.items():
                if self._points[key].table:
                    reading.drop(f"the device does not answer ({self.outage.why})")

    def _refused(self, block: Block, error: RefusedError) -> None:
        addresses = {self._points[key].address for key in block.keys}
        if error.code in _BAD_ADDRESS and len(addresses) > 1:
            # One address that this model lacks must not cost its neighbours their readings.
            self._alone.update(block.keys)
            self._suspects.update(block.keys)
            self._queue.extendleft(reversed(self._plan(block.keys)))
            return
        self._refusal = error
        self._absent.update(block.keys)
        for key in block.keys:
            self._inputs.readings[key].drop(f"the device refuses the address ({error})")

    def _take(self, block: Block, registers: Sequence[int]) -> None:
        now = self._clock.monotonic()
        for key in block.keys:
            point, reading = self._points[key], self._inputs.readings[key]
            first = point.address - block.address
            reading.raw = word = words.join(point, registers[first : first + point.width])
            try:
                reading.take(from_word(point, word), now)
            except NoValueError as error:
                reading.drop(str(error))

    async def _read(self, block: Block) -> Sequence[int]:
        reads: dict[Table, Callable[[int, int], Awaitable[Sequence[int]]]] = {
            Table.HOLDING: self._port.read_holding_registers,
            Table.INPUT: self._port.read_input_registers,
            Table.COIL: self._port.read_coils,
            Table.DISCRETE: self._port.read_discrete_inputs,
        }
        read = partial(reads[block.table], block.address, block.size)
        registers = await self._request(read, probe=True)
        if len(registers) < block.size:
            raise LinkError("the answer was cut short")
        if block.table is Table.HOLDING:
            self._held.update(enumerate(registers[: block.size], block.address))
        return registers

    async def write(self, parts: Sequence[tuple[Point, float]]) -> None:
        """Write a coil or a register, which several points may share."""
        point, raw = parts[0]
        if point.table is Table.COIL:
            write = partial(self._port.write_coil, point.address, bool(raw))
            return await self._request(write, probe=not self._blocks)
        if point.readable and words.is_part(point):
            # The rest of the register is someone else's, and may have changed since the poll.
            with suppress(RefusedError):
                await self._read(Block(Table.HOLDING, point.address, point.width, ()))
        addresses = range(point.address, point.address + point.width)
        word = words.join(point, [self._held.get(address, 0) for address in addresses])
        for part, number in parts:
            word = words.pack(part, number, word)
        registers = words.split(point, word)
        if len(registers) == 1 and self._link.write_function == 6:
            write = partial(self._port.write_register, point.address, registers[0])
        else:
            write = partial(self._port.write_registers, point.address, registers)
        await self._request(write, probe=not self._blocks)
        self._held.update(zip(addresses, registers, strict=True))
        return None

    async def _request(self, request: Callable[[], Awaitable[T]], *, probe: bool) -> T:
        async def ask() -> T:
            try:
                return await request()
            except RefusedError as error:
                raise self._meaning(error) from None
            finally:
                self._free_at = self._clock.monotonic() + self._link.pause.total_seconds()

        if self._link.pause and (wait := self._free_at - self._clock.monotonic()) > 0:
            await self._clock.sleep(wait)
        return await self.seat.turn(ask, probe=probe)

    def _meaning(self, error: RefusedError) -> Exception:
        if error.code in self._link.busy_codes:
            return BusyError(str(error))
        return LinkError(str(error)) if error.code in _UNREACHABLE else error

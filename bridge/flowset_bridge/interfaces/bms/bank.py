"""What reading and writing the registers does to a running plant."""

import asyncio
from collections.abc import Iterator, Sequence
from typing import Any

from flowset.core.catalogue import Catalogue, Status, Type
from flowset.core.config.bms import Blocks
from flowset.core.control import Controller
from flowset.core.devices.ports import RefusedError
from flowset.core.devices.reading import PLAUSIBLE
from flowset.core.devices.values import NoValueError, from_data
from flowset.core.errors import SettingError

from ..settings import Settings
from .layout import (
    ALARM_WORDS,
    BLOCK,
    HEARTBEAT,
    INPUTS,
    MAP_VERSION,
    PART_ALARMS,
    VERSION,
    alarm_bits,
    block_start,
    lay_out,
    parts,
)
from .protocol import Code
from .register import NO_VALUE, Register
from .supplied import Supplied


class Bank:
    """The registers of one runtime. They are worked out when asked for, so idling costs nothing."""

    def __init__(self, settings: Settings, supplied: Supplied) -> None:
        runtime = settings.runtime
        self._settings, self._runtime, self._supplied = settings, runtime, supplied
        registers = lay_out(runtime.site, runtime.catalogue)
        self._at = {r.address + word: r for r in registers for word in range(r.width)}
        self._blocks = {address // BLOCK for address in self._at}
        blocks = runtime.site.bms or Blocks()
        self._parts = {block_start(blocks, e): e.part_key for e in parts(runtime.catalogue)}
        self._heartbeat: int | None = None

    def read_bits(self, address: int, count: int) -> list[bool]:
        if address + count > 16 * len(ALARM_WORDS):
            raise RefusedError(Code.ILLEGAL_ADDRESS)
        alarms = self._alarms()
        return [bool(alarms >> bit & 1) for bit in range(address, address + count)]

    def read_words(self, address: int, count: int) -> list[int]:
        """Gaps within a block read as no value, so that one request can fetch a whole part."""
        if not {address // BLOCK, (address + count - 1) // BLOCK} <= self._blocks:
            raise RefusedError(Code.ILLEGAL_ADDRESS)
        return [self._word(at) for at in range(address, address + count)]

    def _word(self, address: int) -> int:
        if address in ALARM_WORDS:
            return self._alarms() >> 16 * ALARM_WORDS.index(address) & 0xFFFF
        slot = address % BLOCK
        if slot in PART_ALARMS and (part := self._parts.get(address - slot)) is not None:
            return self._alarms(part) >> 16 * PART_ALARMS.index(slot) & 0xFFFF
        if register := self._at.get(address):
            return register.encode(self._value(register))[address - register.address]
        return NO_VALUE

    def _alarms(self, part: str | None = None) -> int:
        bits, standing = alarm_bits(), self._runtime.standing
        return sum({1 << bits[a.alarm.code] for a in standing if part is None or part in a.parts})

    def _value(self, register: Register) -> Any:
        runtime = self._runtime
        if register is VERSION:
            return MAP_VERSION
        if register is HEARTBEAT:
            if not runtime.stalled:
                self._heartbeat = int(runtime.clock.monotonic() / runtime.clock.speed) % NO_VALUE
            return self._heartbeat
        if register.address in INPUTS:
            sample = self._supplied.read(str(INPUTS.index(register.address)), None)
            lapsed = runtime.devices.readings().get(register.key, True) is None
            return None if sample is None or lapsed else sample.value
        return runtime.values.get(register.key)

    async def write_words(self, address: int, words: Sequence[int], sender: str) -> None:
        """Take all of the values or none. Raises `RefusedError` or `SettingError`."""
        pieces = list(self._split(address, words))
        values = {register: register.decode(own) for register, own in pieces}
        inputs = {r: value for r, value in values.items() if r.address in INPUTS}
        settings = {r.key: v for r, v in values.items() if r not in inputs and self._is_news(r, v)}
        for register, value in inputs.items():
            self._check_input(register, value)
        if len(settings) > 1:
            self._rehearse(settings)
        # Gathered, they all take effect before any device is written to, and share one save.
        await asyncio.gather(*(self._settings.change(k, v, sender) for k, v in settings.items()))
        for register, value in inputs.items():
            self._supplied.supply(INPUTS.index(register.address), value)

    def _split(self, start: int, words: Sequence[int]) -> Iterator[tuple[Register, Sequence[int]]]:
        done = 0
        while done < len(words):
            register = self._at.get(start + done)
            if not register or not register.writable or register.address != start + done:
                raise RefusedError(Code.ILLEGAL_ADDRESS)
            if done + register.width > len(words):
                raise RefusedError(Code.ILLEGAL_ADDRESS)
            yield register, words[done : done + register.width]
            done += register.width

    def _is_news(self, register: Register, value: Any) -> bool:
        """Many a BMS writes its values again every few seconds; each save wears the disk."""
        if register.type is Type.ACTION:
            return value is not None
        return register.encode(value) != register.encode(self._runtime.values[register.key])

    def _check_input(self, register: Register, value: Any) -> None:
        """Judged as the core will judge it, after the point's own unit and offset."""
        site = self._runtime.site
        point, use = site.point(register.key), site.uses.get(register.key)
        if value is None or not point or not use or use.quantity not in PLAUSIBLE:
            return
        limits = PLAUSIBLE[use.quantity]
        try:
            reading = from_data(point, value)
        except NoValueError:
            return
        if not limits.low <= reading <= limits.high:
            raise SettingError(f"{register.key}: {reading:g} {limits.unit} is not plausible")

    def _rehearse(self, settings: dict[str, Any]) -> None:
        """On a copy of the controller, since one setting can limit another."""
        runtime = self._runtime
        copy = Catalogue(Status(Controller(runtime.site, runtime.controller.state())))
        for key, value in settings.items():
            self._settings.check_free(key)
            copy.set(key, value, runtime.clock.now())

"""Modbus requests and their answers.

pymodbus's server is not used. Its datastore never learns which client is asking, which the list
of writers needs, and the handler that knows is private and differs between 3.13 and 3.16.
"""

import struct
from collections.abc import Sequence
from enum import IntEnum
from typing import Protocol

from flowset.core.devices.ports import RefusedError

HEADER = struct.Struct(">HHHB")
"""Transaction, protocol, the number of bytes that follow with the unit, and the unit."""
LONGEST_REQUEST = 253

_MOST_BITS, _MOST_READ, _MOST_WRITTEN = 2000, 125, 123


class Function(IntEnum):
    READ_DISCRETE = 2
    READ_HOLDING = 3
    READ_INPUT = 4
    WRITE_ONE = 6
    WRITE_SEVERAL = 16


class Code(IntEnum):
    """The exceptions of the Modbus specification."""

    ILLEGAL_FUNCTION = 1
    ILLEGAL_ADDRESS = 2
    ILLEGAL_VALUE = 3
    DEVICE_FAILURE = 4


class Data(Protocol):
    """What one client may read and write. Each method may raise `RefusedError`."""

    def read_bits(self, address: int, count: int) -> list[bool]: ...
    def read_words(self, address: int, count: int) -> list[int]: ...
    async def write_words(self, address: int, words: Sequence[int]) -> None: ...


def refusal(request: bytes, code: int) -> bytes:
    return bytes((request[0] | 0x80, code))


async def answer(request: bytes, data: Data) -> bytes:
    """Both are a function code and what follows it. Raises `RefusedError`."""
    function, body = request[0], request[5:]
    if function not in tuple(Function):
        raise RefusedError(Code.ILLEGAL_FUNCTION)
    _require(len(request) >= 5)
    address, count = struct.unpack_from(">HH", request, 1)
    if function == Function.WRITE_ONE:
        _require(not body)
        await data.write_words(address, [count])
        return request
    if function == Function.WRITE_SEVERAL:
        _require(1 <= count <= _MOST_WRITTEN and len(body) - 1 == 2 * count == body[0])
        await data.write_words(address, struct.unpack(f">{count}H", body[1:]))
        return request[:5]
    if function == Function.READ_DISCRETE:
        _require(1 <= count <= _MOST_BITS and not body)
        bits = sum(on << place for place, on in enumerate(data.read_bits(address, count)))
        found = bits.to_bytes((count + 7) // 8, "little")
    else:
        _require(1 <= count <= _MOST_READ and not body)
        found = struct.pack(f">{count}H", *data.read_words(address, count))
    return bytes((function, len(found))) + found


def _require(well_formed: bool) -> None:
    if not well_formed:
        raise RefusedError(Code.ILLEGAL_VALUE)

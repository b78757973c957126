"""Numbers in Modbus registers."""

import math
import struct
from collections.abc import Sequence

from ..config.point_kinds import Byte, DataType, WordOrder
from ..config.points import Point


def join(point: Point, registers: Sequence[int]) -> int:
    """A point's registers as one unsigned number."""
    if point.width == 1:
        return int(registers[0])
    high, low = registers if point.word_order is WordOrder.HIGH_FIRST else reversed(registers)
    return high << 16 | low


def split(point: Point, word: int) -> list[int]:
    if point.width == 1:
        return [word]
    registers = [word >> 16, word & 0xFFFF]
    return registers if point.word_order is WordOrder.HIGH_FIRST else registers[::-1]


def is_part(point: Point) -> bool:
    """Whether the point leaves some of its register to others."""
    return point.bit is not None or point.type.bits == 8


def _field(point: Point) -> tuple[int, int]:
    """The point's lowest bit, and how many it has."""
    shift = 8 if point.byte is Byte.HIGH else 0
    return (shift, point.type.bits) if point.bit is None else (shift + point.bit, 1)


def unpack(point: Point, word: int) -> float:
    shift, bits = _field(point)
    number = word >> shift & (1 << bits) - 1
    if bits > 1 and point.type is DataType.FLOAT32:
        return float(struct.unpack(">f", number.to_bytes(4))[0])
    if bits > 1 and point.type.startswith("int") and number >> bits - 1:
        return number - (1 << bits)
    return number


def pack(point: Point, number: float, word: int = 0) -> int:
    """The word with the point's part of it set to this number."""
    shift, bits = _field(point)
    if bits > 1 and point.type is DataType.FLOAT32:
        return int.from_bytes(struct.pack(">f", number))
    mask = (1 << bits) - 1
    return word & ~(mask << shift) | (int(number) & mask) << shift


def fit(point: Point, number: float) -> float:
    """The nearest number that the point's type can hold, so that nothing wraps round."""
    if point.type is DataType.FLOAT32:
        return number
    low = -(1 << point.type.bits - 1) if point.type.startswith("int") else 0
    return min(max(math.floor(number + 0.5 + 1e-9), low), low + (1 << point.type.bits) - 1)

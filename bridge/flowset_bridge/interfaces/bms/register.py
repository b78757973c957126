"""One value of the register map, and how it stands on the wire."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

from flowset.core.catalogue import Type
from flowset.core.errors import SettingError

NO_VALUE = 0x8000


@dataclass(frozen=True)
class Register:
    """16 bits, or if `wide` 32 with the high word first. It holds value × `per_unit`."""

    address: int
    key: str
    name: str
    type: Type = Type.NUMBER
    part: str = ""
    wide: bool = False
    signed: bool = True
    per_unit: int = 1
    unit: str = ""
    writable: bool = False
    range: tuple[float, float] | None = None
    options: tuple[str, ...] = ()
    optional: bool = False
    zones: tuple[tuple[str, int], ...] = ()

    @property
    def width(self) -> int:
        return 2 if self.wide else 1

    @property
    def no_value(self) -> int:
        """The lowest number if it is signed, and otherwise the highest."""
        size: int = 0x10000**self.width
        return -size // 2 if self.signed else size - 1

    def encode(self, value: Any) -> tuple[int, ...]:
        """A value too large for the register saturates: wrapping round would mislead."""
        none = self.no_value
        low, high = (none + 1, -none - 1) if self.signed else (0, none - 1)
        if self.type is Type.ZONE:
            number = dict(self.zones).get(value, 0)
        else:
            number = none if value is None else min(max(self._number(value), low), high)
        return (number >> 16 & 0xFFFF, number & 0xFFFF)[-self.width :]

    def _number(self, value: Any) -> int:
        if self.type is Type.CHOICE:
            return self.options.index(value)
        if self.type is Type.TIME:
            return round(datetime.fromisoformat(value).timestamp())
        if self.type is Type.ALARMS:
            return len(value)
        return round(float(value) * self.per_unit)

    def decode(self, words: Sequence[int]) -> Any:
        """None for the no-value code. Raises `SettingError` for what the register cannot hold."""
        if tuple(words) == self.encode(None):
            return None
        number = words[0] << 16 | words[1] if self.wide else (words[0] ^ 0x8000) - 0x8000
        if number == 0 and (self.optional or self.type is Type.TIME):
            return None
        if self.type is Type.TIME:
            return datetime.fromtimestamp(number, UTC).isoformat()
        if self.options:
            self._require(number, 0, len(self.options) - 1)
            return self.options[number]
        if self.type is Type.FLAG or (self.type is Type.ACTION and self.range is None):
            self._require(number, 0, 1)
            return bool(number)
        if self.range:
            self._require(number / self.per_unit, *self.range)
        return number / self.per_unit

    def _require(self, value: float, low: float, high: float) -> None:
        if not low <= value <= high:
            raise SettingError(f"{self.key}: {value:g} is out of range; use {low:g} to {high:g}")

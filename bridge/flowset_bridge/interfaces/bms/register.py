"""One value of the register map, and how it stands on the wire."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from typing import Any

from flowset.core.catalogue import Type
from flowset.core.errors import SettingError

NO_VALUE = 0x8000
NO_VALUE_WIDE = 0xFFFF_FFFF
_LARGEST = 0x7FFF


@dataclass(frozen=True)
class Register:
    """An int16, or if `wide` a uint32 with its high word first. It holds value × `per_unit`."""

    address: int
    key: str
    name: str
    type: Type = Type.NUMBER
    part: str = ""
    wide: bool = False
    per_unit: int = 1
    unit: str = ""
    writable: bool = False
    range: tuple[float, float] | None = None
    options: tuple[str, ...] = ()
    optional: bool = False

    @property
    def width(self) -> int:
        return 2 if self.wide else 1

    def encode(self, value: Any) -> tuple[int, ...]:
        """A value too large for the register saturates: wrapping round would mislead."""
        if value is None:
            return divmod(NO_VALUE_WIDE, 0x10000) if self.wide else (NO_VALUE,)
        number = self._number(value)
        if self.wide:
            return divmod(min(max(number, 0), NO_VALUE_WIDE - 1), 0x10000)
        return (min(max(number, -_LARGEST), _LARGEST) & 0xFFFF,)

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

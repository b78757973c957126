"""The kinds of value that only points and devices have."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, NamedTuple

import voluptuous as vol

from .kinds import Choice, Flag, Id, Integer, Kind, Number, Text, show

ANY_NUMBER = Number(-1e10, 1e10)


class Table(StrEnum):
    """The four Modbus tables, by their keys."""

    HOLDING = "holding"
    INPUT = "input"
    COIL = "coil"
    DISCRETE = "discrete"


class DataType(StrEnum):
    UINT16 = "uint16"
    INT16 = "int16"
    UINT8 = "uint8"
    INT8 = "int8"
    UINT32 = "uint32"
    INT32 = "int32"
    FLOAT32 = "float32"

    @property
    def bits(self) -> int:
        return int(self.lstrip("uintfloa"))


class Byte(StrEnum):
    LOW = "low"
    HIGH = "high"


class WordOrder(StrEnum):
    HIGH_FIRST = "high_first"
    LOW_FIRST = "low_first"


class Access(StrEnum):
    READ = "read"
    WRITE = "write"
    BOTH = "both"


class Unit(StrEnum):
    """The units that are converted to °C, bar, kW or a price for a kWh."""

    CELSIUS = "°C"
    FAHRENHEIT = "°F"
    KELVIN = "K"
    BAR = "bar"
    MILLIBAR = "mbar"
    PASCAL = "Pa"
    HECTOPASCAL = "hPa"
    KILOPASCAL = "kPa"
    PSI = "psi"
    PERCENT = "%"
    WATT = "W"
    KILOWATT = "kW"
    WATT_PER_M2 = "W/m²"
    PER_KWH = "/kWh"
    PER_MWH = "/MWh"
    PER_WH = "/Wh"
    CENTS_PER_KWH = "c/kWh"
    CENTS_PER_MWH = "c/MWh"
    CENTS_PER_WH = "c/Wh"


TEMPERATURE_UNITS = frozenset({Unit.CELSIUS, Unit.FAHRENHEIT, Unit.KELVIN})
PRESSURE_UNITS = frozenset(
    {Unit.BAR, Unit.MILLIBAR, Unit.PASCAL, Unit.HECTOPASCAL, Unit.KILOPASCAL, Unit.PSI}
)
PRICE_UNITS = frozenset(unit for unit in Unit if unit.endswith("Wh"))
_PRICE = re.compile(r"([^/\d]{0,12}?)\.?\s*/\s*([km]?wh)", re.I)
_HUNDREDTHS = re.compile(r"GBp|(?i:c|ct|(euro)?cents?|¢|p|pence|gbx|[øöo]re|snt|gr|rp|rappen)")

_UNITS = {unit.lstrip("°").lower(): unit for unit in Unit} | {
    "℃": Unit.CELSIUS,
    "℉": Unit.FAHRENHEIT,
    "w/m2": Unit.WATT_PER_M2,
    "celsius": Unit.CELSIUS,
    "fahrenheit": Unit.FAHRENHEIT,
}


def find_unit(text: object) -> Unit | None:
    """The unit that a device or a person means, however its degree sign came out.

    Of a currency, it matters only whether it is a hundredth, as cents and pence are.
    """
    if not isinstance(text, str):
        return None
    if price := _PRICE.fullmatch(text.strip()):
        return _UNITS[f"{'c' if _HUNDREDTHS.fullmatch(price[1]) else ''}/{price[2].lower()}"]
    return _UNITS.get(text.strip("°º ").lower())


class UnitChoice(Choice):
    def __call__(self, value: Any) -> StrEnum:
        return find_unit(value) or super().__call__(value)


@dataclass(frozen=True)
class Topic(Kind):
    """An MQTT topic. Only one that is listened to may have wildcards."""

    wildcards: bool = False

    def __call__(self, value: Any) -> str:
        topic = Text(500)(value)
        plain = re.sub(r"(?<![^/])(\+(?![^/])|#$)", "", topic) if self.wildcards else topic
        if {"+", "#"} & set(plain):
            mend = "use + or # only as a whole level" if self.wildcards else "remove the + or #"
            raise vol.Invalid(f"{show(value)} cannot be a topic; {mend}")
        return topic


class EntityId(Kind):
    def __call__(self, value: Any) -> str:
        if not isinstance(value, str) or not re.fullmatch(r"[a-z_0-9]+\.[a-z_0-9]+", value.strip()):
            raise vol.Invalid(f"expected an entity such as sensor.outdoor, not {show(value)}")
        return value.strip()


class Raw(Kind):
    """What stands on the wire: a number, or a payload's text."""

    def __call__(self, value: Any) -> float | str:
        if isinstance(value, bool):
            return str(value).lower()
        for kind in (Integer(-(2**32), 2**32), ANY_NUMBER, Text(1000)):
            try:
                raw: float | str = kind(value)
            except vol.Invalid:
                continue
            return raw
        raise vol.Invalid(f"expected a number or one line of text, not {show(value)}")


class RawPairs(Kind):
    """For some raw values, another each."""

    def __call__(self, value: Any) -> tuple[tuple[float | str, float | str], ...]:
        if not isinstance(value, Mapping) or len(value) > 100:
            raise vol.Invalid("expected up to 100 pairs of raw values, as {7: 2, 8: 6}")
        return tuple((Raw()(one), Raw()(other)) for one, other in value.items())

    def dump(self, value: tuple[tuple[float | str, float | str], ...]) -> dict[str, float | str]:
        return {str(one): other for one, other in value}


class Value(Kind):
    """What an output can be: a number, or on or off."""

    def __call__(self, value: Any) -> float | bool:
        for kind in (ANY_NUMBER, Flag()):
            try:
                return kind(value)
            except vol.Invalid:
                continue
        raise vol.Invalid(f"expected a number, on or off, not {show(value)}")


class ReadBack(Kind):
    """True, false, or the name of another point."""

    def __call__(self, value: Any) -> bool | str:
        try:
            return Flag()(value)
        except vol.Invalid:
            return Id()(value)


class Condition(NamedTuple):
    """A point of the same device, and whether it must be on or off."""

    point: str
    on: bool

    def __str__(self) -> str:
        return self.point if self.on else f"not {self.point}"


class ConditionKind(Kind):
    def __call__(self, value: Any) -> Condition:
        text = Text()(value)
        return Condition(Id()(text.removeprefix("not ").strip()), not text.startswith("not "))

    def dump(self, value: Condition) -> str:
        return str(value)


class Line(Kind):
    """Two pairs of a value and its raw number."""

    def __call__(self, value: Any) -> tuple[tuple[float, float], tuple[float, float]]:
        match value:
            case [[a, raw_a], [b, raw_b]]:
                a, raw_a, b, raw_b = map(ANY_NUMBER, (a, raw_a, b, raw_b))
                if a < b and raw_a != raw_b:
                    return (a, raw_a), (b, raw_b)
                raise vol.Invalid("the two ends must differ, with the lower value first")
        raise vol.Invalid("expected two pairs of value and raw number, as [[20, 2], [80, 10]]")

    def dump(self, value: tuple[tuple[float, float], ...]) -> list[list[float]]:
        return [list(end) for end in value]

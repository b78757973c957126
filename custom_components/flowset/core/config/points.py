"""A point: one value that a device gives or takes."""

from dataclasses import dataclass
from datetime import timedelta
from functools import cached_property
from typing import Annotated

from .kinds import Choice, Duration, Flag, Id, Integer, Number, Text
from .point_kinds import (
    ANY_NUMBER,
    Access,
    Byte,
    Condition,
    ConditionKind,
    DataType,
    EntityId,
    Line,
    Raw,
    RawPairs,
    ReadBack,
    Table,
    Topic,
    Unit,
    UnitChoice,
    Value,
    WordOrder,
)
from .sections import Several, keys, require

SOURCES = (*map(str, Table), "topic", "command_topic", "entity", "bms", "virtual")
"""The keys that say where a point is."""

_ADDRESS = Integer(0, 65535)
_SWITCHES = ("switch", "input_boolean")
_NUMBERS = ("number", "input_number")
_THERMOSTATS = ("climate", "water_heater")
_REGISTERS = ("holding", "input")
_OF_OUTPUTS = (
    "repeat",
    "stored",
    "value",
    "value_from",
    "min_from",
    "max_from",
    "on_stop",
    "enabled_by",
)
# Keys that mean something only beside one of these others.
_NEEDS = {
    **dict.fromkeys(("type", "byte", "word_order", "bit"), _REGISTERS),
    **dict.fromkeys(("index", "count", "stride"), tuple(map(str, Table))),
    **dict.fromkeys(("path", "field", "unit_path", "time_path", "request_topic"), ("topic",)),
    **dict.fromkeys(("write_on", "write_off"), ("holding", "command_topic", "entity")),
    "request_payload": ("request_topic",),
    **dict.fromkeys(("payload", "restore_as"), ("command_topic",)),
    "attribute": ("entity",),
    "enabled_by": ("write_off",),
    "only_with": ("value", "value_from"),
}


@dataclass(frozen=True, kw_only=True)
class Point:
    """Where a point is, how its raw value is read, and how it must be written."""

    holding: Annotated[int | None, _ADDRESS] = None
    input: Annotated[int | None, _ADDRESS] = None
    coil: Annotated[int | None, _ADDRESS] = None
    discrete: Annotated[int | None, _ADDRESS] = None
    type: Annotated[DataType, Choice(DataType)] = DataType.UINT16
    byte: Annotated[Byte, Choice(Byte)] = Byte.LOW
    word_order: Annotated[WordOrder, Choice(WordOrder)] = WordOrder.HIGH_FIRST
    bit: Annotated[int | None, Integer(0, 31)] = None
    index: Annotated[int, Integer(1, 250)] = 1
    count: Annotated[int | None, Integer(1, 64)] = None
    stride: Annotated[int | None, Integer(1, 10_000)] = None

    topic: Annotated[str | None, Topic(wildcards=True)] = None
    path: Annotated[str | None, Text()] = None
    field: Annotated[int | None, Integer(0, 99)] = None
    unit_path: Annotated[str | None, Text()] = None
    time_path: Annotated[str | None, Text()] = None
    request_topic: Annotated[str | None, Topic()] = None
    request_payload: Annotated[str | None, Text()] = None
    command_topic: Annotated[str | None, Topic()] = None
    payload: Annotated[str | None, Text(1000)] = None

    entity: Annotated[str | None, EntityId()] = None
    attribute: Annotated[str | None, Text()] = None
    bms: Annotated[int | None, Integer(0, 99)] = None
    virtual: Annotated[bool, Flag()] = False
    access: Annotated[Access, Choice(Access)] = Access.BOTH

    scale: Annotated[float, ANY_NUMBER] = 1.0
    offset: Annotated[float, ANY_NUMBER] = 0.0
    line: Annotated[tuple[tuple[float, float], tuple[float, float]] | None, Line()] = None
    unit: Annotated[Unit | None, UnitChoice(Unit)] = None
    invalid: Annotated[tuple[float | str, ...], Several(Raw())] = ()
    zero: Annotated[tuple[float | str, ...], Several(Raw())] = ()
    on_values: Annotated[tuple[float | str, ...], Several(Raw())] = ()
    off_values: Annotated[tuple[float | str, ...], Several(Raw())] = ()
    invert: Annotated[bool, Flag()] = False
    valid_if: Annotated[tuple[Condition, ...], Several(ConditionKind())] = ()
    max_age: Annotated[timedelta | None, Duration("0.1s", "365d")] = None

    min: Annotated[float | None, ANY_NUMBER] = None
    max: Annotated[float | None, ANY_NUMBER] = None
    min_from: Annotated[str | None, Id()] = None
    max_from: Annotated[str | None, Id()] = None
    step: Annotated[float | None, Number(0.001, 1000)] = None
    write_on: Annotated[float | str | None, Raw()] = None
    write_off: Annotated[float | str | None, Raw()] = None
    enabled_by: Annotated[str | None, Id()] = None
    value: Annotated[float | bool | None, Value()] = None
    value_from: Annotated[str | None, Id()] = None
    only_with: Annotated[str | None, Id()] = None
    on_stop: Annotated[float | bool | None, Value()] = None
    restore_as: Annotated[tuple[tuple[float | str, float | str], ...], RawPairs()] = ()
    repeat: Annotated[timedelta | None, Duration("0.1s", "1d")] = None
    stored: Annotated[bool, Flag()] = False
    deadband: Annotated[float, Number(0, 5, "K")] = 1.0
    min_interval: Annotated[timedelta, Duration("0s", "1d")] = timedelta(minutes=15)
    daily_budget: Annotated[int, Integer(1, 2000)] = 48
    switch_interval: Annotated[timedelta | None, Duration("1s", "2h")] = None
    read_back: Annotated[bool | str | None, ReadBack()] = None
    tolerance: Annotated[float | None, Number(0, 100, "K")] = None
    settle: Annotated[timedelta | None, Duration("0s", "1h")] = None

    difference: bool = False
    """The site uses it for a difference of temperatures, to which no unit's zero applies."""

    def __post_init__(self) -> None:
        given = {name for name, key in keys(Point).items() if getattr(self, name) != key.default}
        sources = [source for source in SOURCES if source in given]
        if sources != ["topic", "command_topic"]:
            mend = "give one of holding, input, coil, discrete, topic, command_topic, entity or bms"
            require(sources, "topic", f"the point has no address; {mend}")
            require(len(sources) == 1, sources[-1], f"cannot stand beside `{sources[0]}`; keep one")
        for key, others in _NEEDS.items():
            mend = " or ".join(f"`{other}`" for other in others)
            require(key not in given or given & set(others), key, f"needs {mend} beside it")
        for key in given & {"deadband", "min_interval", "daily_budget"}:
            require(self.stored, key, "applies to a stored point; add `stored: true`")
        for key in given.intersection(_OF_OUTPUTS):
            require(self.writable, key, "applies to a point that can be written; remove it")
        require(not (self.stored and self.repeat), "repeat", "would wear out a stored point")
        require(self.readable or self.read_back is not True, "read_back", "has nothing to read")
        require(
            "{value}" in (self.payload or "{value}"), "payload", "has no {value} in it; add one"
        )
        self._check_numbers(given)

    def _check_numbers(self, given: set[str]) -> None:
        require(self.scale, "scale", "cannot be 0")
        require(not self.line or not given & {"scale", "offset"}, "line", "replaces scale, offset")
        require(self.min is None or self.max is None or self.min <= self.max, "min", "is above max")
        require((self.bit or 0) < self.type.bits, "bit", f"is outside a {self.type}; count from 0")
        require(self.byte is Byte.LOW or self.type.bits == 8, "byte", "needs type uint8 or int8")
        if self.table is None:
            return
        last = self.address + ((self.count or 1) - 1) * (self.stride or self.width) + self.width - 1
        require(last <= 65535, str(self.table), "runs past the last address, 65535")
        for key in ("invalid", "zero", "on_values", "off_values", "write_on", "write_off"):
            codes = value if isinstance(value := getattr(self, key), tuple) else (value,)
            require(not any(isinstance(code, str) for code in codes), key, "expected numbers")

    @cached_property
    def table(self) -> Table | None:
        return next((table for table in Table if getattr(self, table) is not None), None)

    @cached_property
    def address(self) -> int:
        """The first register or bit on the wire."""
        first: int = getattr(self, self.table) if self.table else 0
        return first + (self.index - 1) * (self.stride or self.width)

    @cached_property
    def width(self) -> int:
        return 2 if self.type.bits == 32 else 1

    @property
    def domain(self) -> str:
        return (self.entity or "").partition(".")[0]

    @cached_property
    def readable(self) -> bool:
        has_source = self.table or self.topic or self.entity or self.bms is not None
        return bool(has_source) and self.access is not Access.WRITE

    @cached_property
    def writable(self) -> bool:
        return self.access is not Access.READ and (
            self.table in (Table.HOLDING, Table.COIL)
            or self.command_topic is not None
            or self.domain in (*_SWITCHES, *_NUMBERS, *_THERMOSTATS)
            or (self.entity is not None and self.access is Access.WRITE)
            or self.virtual
        )

    @cached_property
    def binary(self) -> bool:
        return (
            self.table in (Table.COIL, Table.DISCRETE)
            or self.bit is not None
            or self.write_on is not None
            or bool(self.on_values or self.off_values or self.invert or self.virtual)
            or (self.domain in (*_SWITCHES, "binary_sensor") and not self.attribute)
        )

    @property
    def needs_broker(self) -> bool:
        return bool(self.topic or self.command_topic)

    @property
    def reads_itself_back(self) -> bool:
        """A thermostat entity's state is its mode, which says nothing of the value written."""
        if self.read_back is None:
            return self.readable and self.domain not in _THERMOSTATS
        return self.read_back is True

    @property
    def place(self) -> str:
        """The address, for people."""
        if self.table:
            return f"{self.table} {self.address}" + ("" if self.bit is None else f" bit {self.bit}")
        if self.bms is not None:
            return f"bms {self.bms}"
        where = self.topic or self.command_topic or self.entity or "virtual"
        return f"{where} {self.path or self.attribute or ''}".strip()

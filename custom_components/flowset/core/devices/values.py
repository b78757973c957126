"""From what stands on the wire to a value in °C, bar or kW, and back."""

import math
import re
from collections.abc import Iterable
from typing import NamedTuple

from ..config.kinds import show
from ..config.point_kinds import PRICE_UNITS, Table, Unit, find_unit
from ..config.points import Point
from . import words

Value = float | bool
Range = tuple[float, float]
UNBOUNDED: Range = (-math.inf, math.inf)

# For each unit: its zero, and the size of its step in the unit that control uses.
_UNITS: dict[Unit | None, tuple[float, float]] = {
    Unit.FAHRENHEIT: (32.0, 1 / 1.8),
    Unit.KELVIN: (273.15, 1.0),
    Unit.MILLIBAR: (0.0, 1e-3),
    Unit.PASCAL: (0.0, 1e-5),
    Unit.HECTOPASCAL: (0.0, 1e-3),
    Unit.KILOPASCAL: (0.0, 1e-2),
    Unit.PSI: (0.0, 0.0689476),
    Unit.WATT: (0.0, 1e-3),
    Unit.PER_MWH: (0.0, 1e-3),
    Unit.PER_WH: (0.0, 1e3),
    Unit.CENTS_PER_KWH: (0.0, 1e-2),
    Unit.CENTS_PER_MWH: (0.0, 1e-5),
    Unit.CENTS_PER_WH: (0.0, 10.0),
}
_WORDS = dict.fromkeys(("on", "true", "yes", "online"), True) | dict.fromkeys(
    ("off", "false", "no", "offline"), False
)
# A number, then its unit or a label as in "1 - Comfort".
_NUMBER = re.compile(r"([-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?)(?: - .*|\s*(.*))", re.I)


class NoValueError(Exception):
    """There is no reading; the message says why."""


def from_word(point: Point, word: int) -> Value:
    """The value of a coil, or of a point's registers joined into one unsigned number."""
    whole = (word, word - (1 << 16 * point.width))
    if any(code in whole for code in point.invalid):
        raise NoValueError("the device sends its no-value code")
    number = words.unpack(point, word)
    return _interpret(point, number, (*whole, number), point.unit)


def from_data(point: Point, data: object, unit: Unit | None = None) -> Value:
    """The value of a payload's field or an entity's state. Its own unit overrules the point's."""
    if not isinstance(data, str | int | float):
        hint = "; name its key under `path`" if isinstance(data, dict | list) else ""
        raise NoValueError(f"{show(data)} is not a value{hint}")
    text = str(data)[:200].strip().replace("−", "-").lower()
    number: Value | None = _WORDS.get(text)
    if (match := _NUMBER.fullmatch(text)) and (not match[2] or find_unit(match[2])):
        number, unit = float(match[1].replace(",", ".")), find_unit(match[2]) or unit
    forms = (text,) if isinstance(number, bool) else (text, number)
    if _among(forms, point.invalid):
        raise NoValueError("the device sends its no-value code")
    if number is None and (not text or text in ("nan", "none", "unknown", "unavailable")):
        raise NoValueError(f"{show(data)} is not a value")
    return _interpret(point, number, forms, unit or point.unit)


def _among(forms: tuple[object, ...], codes: Iterable[float | str | None]) -> bool:
    return any(
        code is not None and (code.lower() if isinstance(code, str) else code) in forms
        for code in codes
    )


def _interpret(
    point: Point, number: Value | None, forms: tuple[object, ...], unit: Unit | None
) -> Value:
    if _among(forms, point.zero):
        return 0.0
    if point.binary:
        if _among(forms, point.on_values or (point.write_on,)):
            number = True
        elif _among(forms, point.off_values or (point.write_off,)):
            number = False
        elif point.on_values or point.off_values:
            number = None if point.on_values and point.off_values else not point.on_values
    if number is None or not math.isfinite(number):
        raise NoValueError(f"{show(forms[0])} is not a value")
    if point.binary or isinstance(number, bool):
        return bool(number) != point.invert
    return _from_raw(point, number, unit)


def line(point: Point) -> tuple[float, float]:
    """The scale and the offset."""
    if point.line is None:
        return point.scale, point.offset
    (low, raw_low), (high, raw_high) = point.line
    scale = (high - low) / (raw_high - raw_low)
    return scale, low - scale * raw_low


def measure(unit: Unit | None) -> tuple[float, float]:
    """Its zero, and the size of its step."""
    return _UNITS.get(unit, (0.0, 1.0))


def _measure(point: Point, unit: Unit | None) -> tuple[float, float]:
    zero, size = measure(unit)
    return 0.0 if point.difference else zero, size


def _from_raw(point: Point, raw: float, unit: Unit | None) -> float:
    (scale, offset), (zero, size) = line(point), _measure(point, unit)
    return round((raw * scale + raw_offset(offset, unit) - zero) * size, 4) + 0.0


def raw_offset(offset: float, unit: Unit | None) -> float:
    """A price's offset is a fee for each kWh, since a value and its series may differ in unit."""
    return offset / measure(unit)[1] if unit in PRICE_UNITS else offset


class Write(NamedTuple):
    """What goes on the wire, and the value that it stands for, if any."""

    raw: float | str
    value: Value | None
    on: bool = True


def switch(point: Point, on: bool) -> Write:
    """A switch's write, or a setpoint's while it is not enabled."""
    closed = on != point.invert
    raw = point.write_on if closed else point.write_off
    value: Value | None = on
    if point.enabled_by and not point.binary:
        value = _from_raw(point, raw, point.unit) if isinstance(raw, int | float) else None
    if point.command_topic and not isinstance(raw, str):
        raw = _payload(point, ("ON" if closed else "OFF") if raw is None else raw)
    return Write(closed if raw is None else raw, value, on)


def encode(
    point: Point,
    value: Value,
    unit: Unit | None,
    *,
    limited: bool = True,
    within: Range = UNBOUNDED,
) -> Write:
    """The write for a value: within the point's range, on its step, and within its type.

    `within` is a range that the device itself has named, which has the last word.
    """
    if point.binary or isinstance(value, bool):
        return switch(point, bool(value))
    (scale, offset), (zero, size) = line(point), _measure(point, unit)
    low, high = (point.line[0][0], point.line[1][0]) if point.line else (-math.inf, math.inf)
    low = max(low, -math.inf if point.min is None else point.min / size + zero)
    high = min(high, math.inf if point.max is None else point.max / size + zero)
    own = value / size + zero
    if limited:
        least, most = (round(limit / size + zero, 3) for limit in within)
        low, high = min(max(low, least), most), min(max(high, least), most)
        own = min(max(own, low), high)
        if step := point.step:
            own = math.floor(own / step + 0.5) * step
            own += step * ((own < low - 1e-6) - (own > high + 1e-6))
    raw = (own - offset) / scale
    raw = words.fit(point, raw) if point.table else round(raw, 2) + 0.0
    return Write(_payload(point, raw) if point.command_topic else raw, _from_raw(point, raw, unit))


def for_shell(point: Point, write: Write, unit: Unit) -> Write:
    """A shell converts a difference to an entity's `unit` as if it were a temperature."""
    if not point.difference or isinstance(write.raw, str):
        return write
    zero, size = measure(unit)
    return write._replace(raw=write.raw - zero * size)


def found_code(point: Point, raw: object) -> float | str | None:
    """What must be written to put back a raw reading, where its value alone would not do.

    A switch may stand for many modes, as on for both "heat" and "auto".
    """
    if point.table:
        return (
            words.unpack(point, raw) if point.table is Table.HOLDING and type(raw) is int else None
        )
    text = str(raw).strip().lower()
    number = float(text) if re.fullmatch(r"-?\d{1,9}(\.\d+)?", text) else None
    if point.binary and point.attribute == "state" and number is None:
        return str(raw)  # a thermostat's mode
    for code, written in point.restore_as:
        if _among((text, number), [code]):
            return written
    listed = (*point.on_values, *point.off_values)
    if listed and not {point.write_on, point.write_off}.intersection(listed):
        return None  # it is told in other words than it speaks
    if isinstance(point.write_on, int | float):
        return number
    known = (code for code in listed if point.command_topic and _among((text, number), [code]))
    return next(known, None)


def from_code(point: Point, code: float | str, value: Value) -> Write:
    """The write of a `found_code`, which was read as this value."""
    raw = _payload(point, code) if point.command_topic and not isinstance(code, str) else code
    return Write(raw, value, value is not False)


def _payload(point: Point, raw: float | str) -> str:
    text = raw if isinstance(raw, str) else f"{raw:.12g}"
    return (point.payload or "{value}").replace("{value}", text)

"""The kinds of value that a key can hold: how each is read, checked and written back."""

import difflib
import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import time, timedelta
from enum import StrEnum
from typing import Any
from zoneinfo import ZoneInfo, available_timezones

import voluptuous as vol


def show(value: object) -> str:
    """A user's value for a message: short, on one line, and never the contents of a section."""
    if value is None:
        return "nothing"
    if isinstance(value, dict | list | tuple):
        return "a section" if isinstance(value, dict) else "a list"
    if isinstance(value, int) and abs(value) > 10**20:
        return "a huge number"
    text = repr(value)
    return text if len(text) <= 60 else f"{text[:59]}…"


def suggest(word: object, known: Iterable[str]) -> str:
    """The end of a message about an unknown word: the nearest known one, or else all of them."""
    options = list(known)
    if close := difflib.get_close_matches(str(word)[:100].lower(), options, n=1):
        return f"did you mean '{close[0]}'?"
    if not options:
        return "there is none to choose from"
    return "use one of " + ", ".join(options[:40]) + (", …" if len(options) > 40 else "")


class Kind:
    """A voluptuous validator that can also write its value back as plain data."""

    def __call__(self, value: Any) -> Any:
        raise NotImplementedError

    def dump(self, value: Any) -> Any:
        return value

    def of(self, value: Any) -> "Kind":
        """Where a key takes values of several kinds, the kind of this one."""
        return self


_NUMBER = re.compile(r"([-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d{1,3})?)\s*(.*)", re.I | re.S)
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2},\d{3}")


@dataclass(frozen=True)
class Number(Kind):
    """A number in a range. As text it may have a decimal comma and its unit."""

    low: float
    high: float
    unit: str = ""

    def __call__(self, value: Any) -> float:
        number = self._from_text(value) if isinstance(value, str) else value
        if isinstance(number, bool) or not isinstance(number, int | float):
            raise vol.Invalid(f"expected a number, not {show(value)}")
        if not self.low <= number <= self.high:
            span = f"{self.low:g} to {self.high:g} {self.unit}".strip()
            raise vol.Invalid(f"{show(value)} is out of range; use {span}")
        return float(number)

    def _from_text(self, text: str) -> float | None:
        match = _NUMBER.fullmatch(text.strip().replace("−", "-"))
        if not match:
            return None
        if _GROUPED.fullmatch(match[1]) and self.high >= 1000:
            raise vol.Invalid(f"{show(text)} can be read two ways; write it without the comma")
        number = float(match[1].replace(",", "."))
        unit = match[2].replace("º", "°").lstrip("° ").upper()
        if unit == "F" and self.unit in ("°C", "K"):
            return round((number - 32 * (self.unit == "°C")) / 1.8, 2)
        same = ("", self.unit.lstrip("°").upper(), "C" if self.unit == "K" else "")
        return number if unit in same else None


def temperature(low: float, high: float) -> Number:
    return Number(low, high, "°C")


def difference(low: float, high: float) -> Number:
    return Number(low, high, "K")


@dataclass(frozen=True)
class Integer(Kind):
    """A whole number in a range; as text it may be hexadecimal."""

    low: int
    high: int

    def __call__(self, value: Any) -> int:
        number = value
        if isinstance(value, str) and re.fullmatch(r"-?(\d{1,18}|0x[\da-f]{1,16})", value, re.I):
            number = int(value, 16 if "x" in value.lower() else 10)
        if isinstance(number, float) and math.isfinite(number) and number.is_integer():
            number = int(number)
        if isinstance(number, bool) or not isinstance(number, int):
            raise vol.Invalid(f"expected a whole number, not {show(value)}")
        if not self.low <= number <= self.high:
            raise vol.Invalid(f"{show(value)} is out of range; use {self.low} to {self.high}")
        return number


class Flag(Kind):
    """True or false, in any of the usual words."""

    def __call__(self, value: Any) -> bool:
        word = str(value).strip().lower() if isinstance(value, str | int) else None
        if word in ("true", "yes", "on", "1"):
            return True
        if word in ("false", "no", "off", "0"):
            return False
        raise vol.Invalid(f"expected true or false, not {show(value)}")


@dataclass(frozen=True)
class Text(Kind):
    """One line of text. A secret is never repeated in a message."""

    longest: int = 200
    secret: bool = False

    def __call__(self, value: Any) -> str:
        if isinstance(value, bool) or not isinstance(value, str | int | float):
            raise vol.Invalid("expected text; put it in quotes")
        text = str(value) if self.secret else str(value).strip()
        if not 0 < len(text) <= self.longest:
            raise vol.Invalid(f"expected 1 to {self.longest} characters")
        if re.search(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]", text):
            raise vol.Invalid("expected one line of text, without control characters")
        return text


@dataclass(frozen=True)
class Choice(Kind):
    """One member of an enumeration."""

    options: type[StrEnum]

    def __call__(self, value: Any) -> StrEnum:
        word = "off" if value is False else value  # YAML 1.1 reads a bare `off` as false
        for option in self.options:
            if isinstance(word, str) and word.strip().lower() == option.lower():
                return option
        raise vol.Invalid(f"{show(value)} is not known; {suggest(value, map(str, self.options))}")

    def dump(self, value: StrEnum) -> str:
        return value.value


_SECONDS = {"ms": 0.001} | {
    word: seconds
    for words, seconds in (
        ("s sec secs second seconds", 1),
        ("m min mins minute minutes", 60),
        ("h hr hour hours", 3600),
        ("d day days", 86400),
    )
    for word in words.split()
}
_SPAN = r"(\d{1,9}(?:[.,]\d{1,9})?)\s*([a-z]+)\s*"


def format_duration(span: timedelta) -> str:
    """The shortest exact form, such as 90s or 2h."""
    seconds = span.total_seconds()
    for unit in ("d", "h", "min", "s"):
        if seconds and seconds % _SECONDS[unit] == 0:
            return f"{seconds / _SECONDS[unit]:.0f}{unit}"
    return f"{seconds:.10g}s"


def _seconds(text: str) -> float | None:
    text = text.strip().lower()
    if text == "0":
        return 0.0
    if not re.fullmatch(f"(?:{_SPAN}){{1,4}}", text):
        return None
    parts = re.findall(_SPAN, text)
    if any(unit not in _SECONDS for _, unit in parts):
        return None
    return sum(float(count.replace(",", ".")) * _SECONDS[unit] for count, unit in parts)


@dataclass(frozen=True)
class Duration(Kind):
    """A time with its unit, such as 90s, 10min or 1h 30min; the bounds are written alike."""

    low: str
    high: str

    @property
    def bounds_s(self) -> tuple[float, float]:
        return _seconds(self.low) or 0.0, _seconds(self.high) or 0.0

    def __call__(self, value: Any) -> timedelta:
        seconds = _seconds(str(value)) if isinstance(value, str) or value == 0 else None
        if seconds is None:
            raise vol.Invalid(
                f"expected a time with its unit, such as 90s, 10min or 2h, not {show(value)}"
            )
        low, high = self.bounds_s
        if not low <= seconds <= high:
            raise vol.Invalid(f"{show(value)} is out of range; use {self.low} to {self.high}")
        return timedelta(seconds=seconds)

    def dump(self, value: timedelta) -> str:
        return format_duration(value)


def minute_of_day(text: str) -> int | None:
    """Minutes since midnight for 00:00 to 24:00, or None."""
    match = re.fullmatch(r"\s*(\d{1,2})[:.]([0-5]\d)(?::00)?\s*", text)
    minute = int(match[1]) * 60 + int(match[2]) if match else None
    return minute if minute is not None and minute <= 1440 else None


class TimeOfDay(Kind):
    """A local time such as 02:30."""

    def __call__(self, value: Any) -> time:
        minute = minute_of_day(value) if isinstance(value, str) else None
        if minute is None:
            raise vol.Invalid(f'expected a time of day such as "02:30", not {show(value)}')
        return time(minute // 60 % 24, minute % 60)

    def dump(self, value: time) -> str:
        return f"{value:%H:%M}"


class TimeZone(Kind):
    """A zone of the tz database."""

    def __call__(self, value: Any) -> ZoneInfo:
        try:
            return ZoneInfo(Text()(value))
        except (KeyError, ValueError, OSError):
            zones = {zone.lower(): zone for zone in available_timezones()}
            close = difflib.get_close_matches(str(value).lower(), zones, n=1)
            mend = f"did you mean '{zones[close[0]]}'?" if close else "use one like Europe/Prague"
            raise vol.Invalid(f"{show(value)} is not a time zone; {mend}") from None

    def dump(self, value: ZoneInfo) -> str:
        return value.key


class Id(Kind):
    """A name that is safe in references, topics and unique ids."""

    def __call__(self, value: Any) -> str:
        if isinstance(value, bool) or not re.fullmatch(r"\w[\w-]{0,63}", str(value)):
            raise vol.Invalid(
                f"{show(value)} cannot be an id; use up to 64 letters, digits, _ and -, "
                "and put anything else under `name`"
            )
        return str(value)


class Quantity(StrEnum):
    """What a point carries, which decides its unit and what is plausible for it."""

    OUTDOOR = "outdoor"
    ROOM = "room"
    WATER = "water"
    COLLECTOR = "collector"
    PRESSURE = "pressure"
    PERCENT = "percent"
    SWITCH = "switch"
    POWER = "power"  # kW
    OFFSET = "offset"  # K
    TARGET = "target"  # a thermostat's setting in °C, which may jump
    SUN = "sun"  # global radiation in W/m²
    PRICE = "price"  # for a kWh


@dataclass(frozen=True)
class Reference(Kind):
    """A point, as `device.point`. With `series`, what it says of the hours to come is used."""

    quantity: Quantity
    writes: bool = False
    series: bool = False

    def __call__(self, value: Any) -> str:
        if not isinstance(value, str) or not re.fullmatch(r"[\w-]+\.[\w-]+", value.strip()):
            raise vol.Invalid(f"expected a point, written device.point, not {show(value)}")
        return value.strip()


OUTDOOR_SENSOR = Reference(Quantity.OUTDOOR)
ROOM_SENSOR = Reference(Quantity.ROOM)
WATER_SENSOR = Reference(Quantity.WATER)
CONTACT = Reference(Quantity.SWITCH)
POWER = Reference(Quantity.POWER)
SETPOINT = Reference(Quantity.WATER, writes=True)
RELAY = Reference(Quantity.SWITCH, writes=True)

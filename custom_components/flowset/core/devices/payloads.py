"""What an MQTT message says."""

import json
import zlib
from datetime import UTC, datetime, tzinfo
from functools import cached_property

from ..config.point_kinds import Unit, find_unit
from ..config.points import Point
from .ports import Published
from .values import NoValueError

MOST_BYTES = 256 * 1024
MOST_DEPTH = 32

_TIME_KEYS = ("last_seen", "timestamp", "time", "Time", "ts")
# An earlier stamp is an uptime, or comes from a clock that was never set.
_EARLIEST = datetime(2020, 1, 1, tzinfo=UTC)


class Payload:
    """One message, parsed once for all the points on its topic."""

    def __init__(self, data: bytes) -> None:
        self.digest = zlib.crc32(data)
        self._data = data

    @cached_property
    def _content(self) -> object:
        if len(self._data) > MOST_BYTES:
            return NoValueError("the message is larger than 256 kB")
        try:
            text = self._data.decode("utf-8-sig")
        except UnicodeDecodeError:
            text = self._data.decode("latin-1")
        text = text.rstrip("\0")
        too_deep = NoValueError(f"the message is nested more than {MOST_DEPTH} deep")
        try:
            content = json.loads(text, parse_int=float)
        except RecursionError:
            return too_deep
        except ValueError:
            return text
        return too_deep if _too_deep(content) else content

    def pick(self, point: Point) -> object:
        """The point's part of the message. Raises `NoValueError`."""
        found = self._content
        if isinstance(found, NoValueError):
            raise NoValueError(*found.args)
        if point.path:
            if not isinstance(found, dict | list):
                raise NoValueError("the message is not valid JSON with keys")
            if (found := _follow(found, point.path)) is None:
                raise NoValueError(f"the message has no value at '{point.path}'")
        if point.field is not None:
            fields = str(found).split(";", point.field + 1)
            if point.field >= len(fields):
                raise NoValueError(f"the message has no field {point.field}")
            found = fields[point.field]
        return found

    def series(self, point: Point) -> Published | None:
        """What stands at the point's path, or else beside its value. Raises `NoValueError`."""
        if not self._data.strip(b" \t\r\n\0") or self._content is None:
            return Published(())
        if isinstance(self._content, NoValueError):
            raise NoValueError(*self._content.args)
        if isinstance(found := self._content, str) and found.lstrip().startswith(("[", "{")):
            raise NoValueError("the message is not valid JSON")
        if not isinstance(found, dict | list):
            return None
        if point.path and isinstance(part := _follow(found, point.path), dict | list):
            # Its name and the keys around it may tell its unit.
            name = point.path.rpartition(".")[2]
            found = {
                key: value
                for key, value in (found.items() if isinstance(found, dict) else ())
                if key == f"{name}_units" or not isinstance(value, dict | list)
            } | {name: part}
        unit = _follow(self._content, point.unit_path) if point.unit_path else None
        return Published((found,), unit if isinstance(unit, str) else None)

    def only_series(self, point: Point) -> bool:
        """Whether the point's part of the message is more than a single value."""
        return isinstance(_follow(self._content, point.path or ""), dict | list)

    def unit(self, point: Point) -> Unit | None:
        return find_unit(_follow(self._content, point.unit_path)) if point.unit_path else None

    def stamp(self, point: Point, zone: tzinfo) -> datetime | None:
        """When the message says that it was measured.

        A time without a zone counts only if the point asks for it: many devices are left on the
        wrong one.
        """
        if point.time_path:
            return _time(_follow(self._content, point.time_path), zone)
        found = self._content if isinstance(self._content, dict) else {}
        return next((stamp for key in _TIME_KEYS if (stamp := _time(found.get(key), None))), None)


def _children(data: object) -> list[object]:
    return list(data.values()) if isinstance(data, dict) else data if isinstance(data, list) else []


def _too_deep(data: object) -> bool:
    level = [data]
    for _ in range(MOST_DEPTH + 1):
        if not (level := [child for item in level for child in _children(item)]):
            return False
    return True


def _follow(data: object, path: str) -> object:
    """Follow keys, list positions, and `key=value` for the child that has it."""
    while path and data is not None:
        if isinstance(data, dict) and path in data:  # a key may hold a dot
            return data[path]
        step, _, path = path.partition(".")
        key, equals, wanted = step.partition("=")
        if equals:
            children = (child for child in _children(data) if isinstance(child, dict))
            data = next((child for child in children if _same(child.get(key), wanted)), None)
        elif isinstance(data, list) and step.isdecimal():
            data = data[int(step)] if int(step) < len(data) else None
        else:
            data = data.get(step) if isinstance(data, dict) else None
    return data


def _same(value: object, text: str) -> bool:
    return (f"{value:.15g}" if isinstance(value, float) else str(value)).lower() == text.lower()


def _time(data: object, zone: tzinfo | None) -> datetime | None:
    try:
        if isinstance(data, float):
            stamp = datetime.fromtimestamp(data / 1000 if data > 1e11 else data, UTC)
        elif isinstance(data, str):
            stamp = datetime.fromisoformat(data)
        else:
            return None
        stamp = stamp if stamp.tzinfo else stamp.replace(tzinfo=zone)
        return stamp if stamp.tzinfo and stamp >= _EARLIEST else None
    except (ValueError, OverflowError, OSError):
        return None

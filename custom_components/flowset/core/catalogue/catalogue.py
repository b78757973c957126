"""The entries of one plant: read them all, or set one."""

import json
from collections.abc import Collection, Iterator, Mapping, Sequence
from datetime import UTC, datetime
from typing import Any

import voluptuous as vol

from ..config.kinds import Duration, Flag, Number, show, suggest
from ..errors import SettingError
from . import boiler, circuit, hot_water, plant, tuning, zone
from .entry import Entry, Group, Spec, Status, Type

SPECS: Mapping[Group, Sequence[Spec[Any]]] = {
    Group.PLANT: plant.SPECS,
    Group.BOILER: boiler.SPECS,
    Group.CIRCUIT: circuit.SPECS + tuning.SPECS,
    Group.ZONE: zone.SPECS,
    Group.HOT_WATER: hot_water.SPECS,
}
_LONGEST_TEXT = 10_000
_FURTHEST_DAYS = 3660


class Catalogue:
    """`entries` is keyed by dotted names such as `circuits.radiators.comfort`."""

    def __init__(self, status: Status) -> None:
        self._status = status
        self.entries = {entry.key: entry for entry in self._entries()}

    def _entries(self) -> Iterator[Entry]:
        controller = self._status.controller
        whole, site = controller.plant, controller.site
        parts: list[tuple[Group, str, str, Any]] = [(Group.PLANT, "", "", whole)]
        parts += [
            (Group.BOILER, n, f"boilers.{n}.", b) for n, b in whole.boiler_room.boilers.items()
        ]
        for name, each in whole.circuits.items():
            parts.append((Group.CIRCUIT, name, f"circuits.{name}.", each))
            parts += [
                (Group.ZONE, z.subject, f"{zone.zone_key(z.subject)}.", zone.Room(each, z))
                for z in each.zones
            ]
        if whole.hot_water:
            parts.append((Group.HOT_WATER, "", "hot_water.", whole.hot_water))
        for group, name, prefix, part in parts:
            pump = group is Group.BOILER and part.config.heat_pump
            for spec in SPECS[group]:
                if spec.present(part) and spec.needs(site):
                    key, span = prefix + spec.name, spec.range
                    if _is_site_key(spec) and isinstance(
                        kind := controller.settings.kind(key), Number
                    ):
                        span = (kind.low, kind.high)
                    zones = zone.names(part.config) if spec.type is Type.ZONE else {}
                    yield Entry(key, group, name, spec, span, site.currency, pump, zones, part)

    def values(self) -> dict[str, Any]:
        """Every entry but the actions, as plain data, rounded so that noise makes no change."""
        entries = self.entries.items()
        return {key: self._value(e) for key, e in entries if e.spec.type is not Type.ACTION}

    def value(self, key: str) -> Any:
        return self._value(self.entries[key])

    def _value(self, entry: Entry) -> Any:
        spec, controller = entry.spec, self._status.controller
        if spec.read is None:
            setting = controller.settings.value(entry.key)
            return spec.otherwise(entry.subject) if setting is None else setting
        if controller.moment is None and not entry.writable and spec.type is not Type.ALARMS:
            return None
        value = spec.read(entry.subject, self._status)
        if value is None:
            return None
        if spec.type is Type.NUMBER:
            return round(value, digits) + 0.0 if (digits := spec.digits) else round(value)
        if spec.type is Type.TIME:
            return datetime.fromtimestamp(round(value), UTC).isoformat()
        return str(value) if spec.type is Type.CHOICE else value

    def set(self, key: str, value: Any, now: datetime) -> None:
        """Change a setting or start an action; the value may be text. Raises `SettingError`."""
        entry = self.entries.get(key)
        if entry is None:
            settings = [entry.key for entry in self.entries.values() if entry.writable]
            raise SettingError(f"there is no setting {show(key)}; {suggest(key, settings)}")
        if not entry.writable:
            raise SettingError(f"{key} can only be read")
        try:
            value = self._read(entry, _unwrapped(value), now)
        except vol.Invalid as invalid:
            raise SettingError(f"{key}: {invalid.msg}") from None
        if entry.spec.write:
            entry.spec.write(entry.subject, self._status, value)
        else:
            self._status.controller.settings.change(key, value)

    def _read(self, entry: Entry, value: Any, now: datetime) -> Any:
        """The site's schema checks its own keys; this checks the rest."""
        spec = entry.spec
        if _is_site_key(spec):
            return value
        if spec.targets and isinstance(value, str):
            return _target(entry, value, spec.targets(self._status))
        if spec.type is Type.ACTION:
            return _argument(entry, value)
        if spec.type is Type.TIME:
            return _time(value, now.astimezone(self._status.controller.site.time_zone))
        if spec.optional and _is_nothing(value):
            return None
        if spec.type is Type.NUMBER and entry.range:
            return Number(*entry.range, spec.unit or "")(value)
        if spec.type is Type.CHOICE and value not in spec.options:
            raise vol.Invalid(f"{show(value)} is not known; {suggest(value, spec.options)}")
        return Flag()(value) if spec.type is Type.FLAG else value


def _is_site_key(spec: Spec[Any]) -> bool:
    return spec.read is None and spec.write is None


def _unwrapped(value: Any) -> Any:
    """Text may be JSON, as `"auto"`, `null` or a schedule is."""
    if not isinstance(value, str):
        return value
    if len(value) > _LONGEST_TEXT:
        raise vol.Invalid(f"is longer than {_LONGEST_TEXT} characters")
    text = value.strip()
    if text == "null" or text.startswith(('"', "{")):
        try:
            return json.loads(text)
        except (ValueError, RecursionError):
            raise vol.Invalid("is not valid JSON; check its quotes and brackets") from None
    return text


def _argument(entry: Entry, value: Any) -> float | bool:
    """True to start as usual, False to cancel, or for a timed action its minutes."""
    if value is None or value == "" or str(value).lower() == "press":
        return True
    if entry.range is None or isinstance(value, bool) or str(value).isalpha():
        return Flag()(value)
    if isinstance(value, str) and value[-1].isalpha():
        value = Duration("0s", "1000d")(value).total_seconds() / 60
    return Number(*entry.range, entry.spec.unit or "")(value)


def _target(entry: Entry, text: str, names: Collection[str]) -> str | float | bool:
    try:
        return text if text in names else _argument(entry, text)
    except vol.Invalid:
        raise vol.Invalid(
            f"there is no {show(text)} now; {suggest(text, ['on', *names])}"
        ) from None


def _is_nothing(value: Any) -> bool:
    return str(value).lower() in ("", "off", "none", "false", "0", "0.0")


def _time(value: Any, local: datetime) -> datetime | None:
    """A time to come. A bare date means its beginning, and without a zone the site's holds."""
    if _is_nothing(value):
        return None
    try:
        when = value if isinstance(value, datetime) else datetime.fromisoformat(str(value))
    except ValueError:
        form = "a date such as 2027-01-31 or 2027-01-31T16:00, or off"
        raise vol.Invalid(f"expected {form}, not {show(value)}") from None
    when = when if when.tzinfo else when.replace(tzinfo=local.tzinfo)
    if not 0 <= (when - local).days <= _FURTHEST_DAYS:
        raise vol.Invalid(
            f"{show(str(value))} is past, or over ten years away; give a later date or off"
        )
    return when


def nest(values: Mapping[str, Any]) -> dict[str, Any]:
    """Values nested by the dots in their keys."""
    root: dict[str, Any] = {}
    for key, value in values.items():
        *parents, name = key.split(".")
        node = root
        for parent in parents:
            node = node.setdefault(parent, {})
        node[name] = value
    return root

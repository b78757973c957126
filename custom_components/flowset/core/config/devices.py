"""Devices: their points, alone or on top of a profile."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from datetime import timedelta
from enum import StrEnum
from functools import cache, partial
from pathlib import Path
from typing import Annotated, Any

import voluptuous as vol

from ..errors import ConfigError, Problem
from .kinds import Duration, Id, Kind, Text, show, suggest
from .links import ModbusLink
from .point_kinds import Condition, ConditionKind, Value
from .points import SOURCES, Point
from .profiles import (
    BUILT_IN,
    Profile,
    SourceKind,
    UncheckedSection,
    profile_files,
    profile_texts,
    read_profile,
)
from .sections import Named, Section, Several, as_mapping, check, require

__all__ = ["Device", "Point", "Profile", "list_profiles", "parse_devices", "profile_texts"]


class Leave(StrEnum):
    """Ways to hand a point back, other than by writing a value."""

    SILENCE = "silence"
    RESTORE = "restore"


class Parting(Kind):
    """What a point is handed back with: a `Leave`, a value, or a payload's text."""

    def __call__(self, value: Any) -> float | bool | str:
        try:
            return Value()(value)
        except vol.Invalid:
            text = Text()(value)
        return Leave(text) if text in tuple(Leave) else text

    def dump(self, value: float | bool | str) -> float | bool | str:
        return str(value) if isinstance(value, Leave) else value


@dataclass(frozen=True, kw_only=True)
class Device:
    """Points that come and go together, and the order in which they are written."""

    name: Annotated[str | None, Text()] = None
    profile: Annotated[str | None, Text()] = None
    parameters: Annotated[Mapping[str, Any], UncheckedSection()] = field(default_factory=dict)
    modbus: Annotated[ModbusLink | None, Section(ModbusLink)] = None
    points: Annotated[Mapping[str, Point], Named(Section(Point), most=1000)] = field(
        default_factory=dict
    )
    max_age: Annotated[timedelta | None, Duration("0.1s", "365d")] = None
    valid_if: Annotated[tuple[Condition, ...], Several(ConditionKind())] = ()
    write_if: Annotated[tuple[Condition, ...], Several(ConditionKind())] = ()
    take_over: Annotated[tuple[str, ...], Several(Id())] = ()
    turn_off: Annotated[tuple[str, ...], Several(Id())] = ()
    hand_back: Annotated[Mapping[str, float | bool | str], Named(Parting())] = field(
        default_factory=dict
    )

    kind: SourceKind | None = None
    """What its profile says it is, if that says so."""
    warnings: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        require(self.points, "points", "there are none; add `points` or a `profile`")
        require(self.profile or not self.parameters, "parameters", "these need a `profile`")
        require(
            self.modbus or not any(point.table for point in self.points.values()),
            "modbus",
            "the device has Modbus points; add `modbus: {host: ...}` or `modbus: {serial: ...}`",
        )


@dataclass(frozen=True)
class _DeviceKind(Kind):
    profile_dir: Path | None

    def __call__(self, value: Any) -> Device:
        given = as_mapping(value)
        if given.get("profile") is None:
            return _finish(Section(Device)(given))
        return _on_profile(self._profile(given["profile"]), given)

    def _profile(self, name: Any) -> Profile:
        files = profile_files(self.profile_dir)
        if not isinstance(name, str) or name.strip() not in files:
            message = f"there is no profile {show(name)}; {suggest(name, files)}"
            raise vol.Invalid(message, ["profile"])
        try:
            return _tried(files[name.strip()])
        except ConfigError as error:
            raise vol.Invalid(str(error), ["profile"]) from None


def parse_devices(raw: Any, profile_dir: Path | None) -> dict[str, Device]:
    """The `devices` section. Raises `ConfigError`. Reads the files of the profiles it names."""
    devices: dict[str, Device] = check(Named(_DeviceKind(profile_dir)), raw, ("devices",))
    if problems := list(_clashes(devices)):
        raise ConfigError(problems)
    return devices


def list_profiles(profile_dir: Path | None = None) -> dict[str, Profile]:
    """Every profile by its id, each checked in full. Raises `ConfigError`. Reads files."""
    return {name: _tried(file) for name, file in profile_files(profile_dir).items()}


def _tried(file: Path) -> Profile:
    """A profile is tried by itself first, so that its mistakes are not blamed on the site."""
    return _try_built_in(file) if file.parent == BUILT_IN else _try(file)


def _try(file: Path) -> Profile:
    profile = read_profile(file)
    given: dict[str, Any] = {
        "profile": profile.id,
        "parameters": {name: parameter.sample for name, parameter in profile.parameters.items()},
        "modbus": {"host": "localhost"} if "modbus" in profile.device else None,
    }
    try:
        device = check(partial(_on_profile, profile), given, ("device",))
    except ConfigError as error:
        raise ConfigError(error.problems, str(file)) from None
    return replace(profile, points=tuple(device.points))


_try_built_in = cache(_try)


def _on_profile(profile: Profile, given: Mapping[str, Any]) -> Device:
    own = {key: value for key, value in given.items() if value is not None}
    for key in ("parameters", "modbus", "points"):
        require(isinstance(own.get(key, {}), Mapping), key, "expected keys and values")
    own["parameters"] = _parameters(profile, own.get("parameters", {}))
    base = profile.fill(own["parameters"])
    if "modbus" in own:
        own["modbus"] = base.get("modbus", {}) | _present(own["modbus"])
    base.pop("modbus", None)
    points = base["points"]
    for name, point in own.pop("points", {}).items():
        if point is False and name in points:
            del points[name]
        elif isinstance(point, Mapping) and isinstance(points.get(name), Mapping):
            points[name] = point if point.keys() & set(SOURCES) else points[name] | _present(point)
        else:
            points[name] = point
    device: Device = Section(Device)(base | own)
    gone = profile.device.get("points", {}).keys() - points.keys()
    warning = f"cannot fail safe. If Flowset falls silent: {profile.on_silence}"
    return _finish(
        replace(
            device,
            take_over=tuple(name for name in device.take_over if name not in gone),
            turn_off=tuple(name for name in device.turn_off if name not in gone),
            hand_back={name: how for name, how in device.hand_back.items() if name not in gone},
            kind=profile.kind,
            warnings=() if profile.fails_safe else (warning,),
        )
    )


def _present(mapping: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in mapping.items() if value is not None}


def _parameters(profile: Profile, given: Mapping[str, Any]) -> dict[str, Any]:
    for name in given.keys() - profile.parameters.keys():
        hint = suggest(name, profile.parameters)
        raise vol.Invalid(f"unknown key; {hint}", ["parameters", show(name).strip("'")])
    values = {}
    for name, parameter in profile.parameters.items():
        value = parameter.default if given.get(name) is None else given[name]
        try:
            if value is not None:
                values[name] = parameter.read(value)
            elif parameter.required:
                raise vol.Invalid(f"this key is required; add it. {parameter.description}")
        except vol.Invalid as invalid:
            raise vol.Invalid(invalid.msg, ["parameters", name]) from None
    return values


def _finish(device: Device) -> Device:
    """Spell out the points that have a `count`, then check the names that refer to points."""
    points: dict[str, Point] = {}
    rows: dict[str, list[str]] = {}
    for name, point in device.points.items():
        if point.count is None:
            points[name] = point
        for n in range(1, (point.count or 0) + 1):
            source = point.value_from and f"{point.value_from}_{n}"
            one = replace(point, count=None, index=point.index + n - 1, value_from=source)
            points.setdefault(f"{name}_{n}", one)
            rows.setdefault(name, []).append(f"{name}_{n}")
    device = replace(
        device,
        points=points,
        take_over=tuple(one for name in device.take_over for one in rows.get(name, [name])),
        turn_off=tuple(one for name in device.turn_off for one in rows.get(name, [name])),
        hand_back={
            one: v for name, v in device.hand_back.items() for one in rows.get(name, [name])
        },
    )
    if errors := [vol.Invalid(message, list(path)) for path, message in _misnamed(device)]:
        raise vol.MultipleInvalid(errors)
    return device


def _misnamed(device: Device) -> Iterator[tuple[tuple[str, ...], str]]:
    # Each name with its place, and what the point that it names must allow.
    named: list[tuple[tuple[str, ...], object, str]] = []
    for key in ("valid_if", "write_if"):
        named += [((key,), condition.point, "read") for condition in getattr(device, key)]
    for key in ("take_over", "turn_off", "hand_back"):
        named += [((key,), name, "written") for name in getattr(device, key)]
    for name, point in device.points.items():
        named += [(("points", name, "valid_if"), c.point, "") for c in point.valid_if]
        named += [
            (("points", name, "read_back"), point.read_back, "read"),
            (("points", name, "value_from"), point.value_from, "read"),
            (("points", name, "min_from"), point.min_from, "read"),
            (("points", name, "max_from"), point.max_from, "read"),
            (("points", name, "enabled_by"), point.enabled_by, "written"),
            (("points", name, "only_with"), point.only_with, "written"),
        ]
        how = device.hand_back.get(name)
        if how is Leave.RESTORE and not point.readable:
            yield ("hand_back", name), "cannot be restored, since it cannot be read"
        if type(how) is str and not point.command_topic:
            yield ("hand_back", name), "expected a number, on, off, restore or silence"
    for path, target, done in named:
        if not isinstance(target, str):
            continue
        found = device.points.get(target)
        if found is None:
            yield path, f"the device has no point '{target}'; {suggest(target, device.points)}"
        elif not {"read": found.readable, "written": found.writable}.get(done, True):
            yield path, f"'{target}' cannot be {done}; name another point"


def _clashes(devices: Mapping[str, Device]) -> Iterator[Problem]:
    """One serial line has one speed."""
    lines: dict[str, tuple[str, tuple[object, ...]]] = {}
    for name, device in devices.items():
        if (link := device.modbus) and link.serial:
            settings = (link.baud, link.parity, link.stop_bits)
            first, theirs = lines.setdefault(link.serial, (name, settings))
            if settings != theirs:
                mend = "give both the same baud, parity and stop_bits"
                yield Problem(
                    ("devices", name, "modbus"), f"shares its port with '{first}'; {mend}"
                )

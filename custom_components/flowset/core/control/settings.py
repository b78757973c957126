"""Values changed at run time, which override the site's until the site's own value changes."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, Protocol

from ..config.kinds import Kind
from ..config.sections import check, keys
from ..errors import ConfigError, SettingError
from .memory import damaged
from .plant import Plant


class _Part(Protocol):
    config: Any


class Settings:
    """A key is a site-file key, such as `circuits.radiators.curve.shift`."""

    def __init__(self, plant: Plant) -> None:
        self._parts: dict[str, _Part] = {f"circuits.{n}": c for n, c in plant.circuits.items()}
        for name, circuit in plant.circuits.items():
            zones = (zone for zone in circuit.zones if zone.name in circuit.config.zones)
            self._parts |= {f"circuits.{name}.zones.{zone.name}": zone for zone in zones}
        if plant.hot_water:
            self._parts["hot_water"] = plant.hot_water.tank
        self._filed = {prefix: part.config for prefix, part in self._parts.items()}
        self._touched: set[str] = set()

    def change(self, key: str, value: Any) -> None:
        """Check the value as the site file's would be, and use it. Raises `SettingError`."""
        prefix, path = self._split(key)
        part = self._parts[prefix]
        try:
            part.config = check(lambda v: _replaced(part.config, path, v), value)
        except ConfigError as error:
            raise SettingError(f"{key}: {error.problems[0].message}") from None
        self._touched.add(key)

    def value(self, key: str) -> Any:
        """The value in force, as plain data."""
        prefix, path = self._split(key)
        return _dumped(self._parts[prefix].config, path)

    def kind(self, key: str) -> Kind:
        prefix, path = self._split(key)
        section = self._filed[prefix]
        for name in path[:-1]:
            section = getattr(section, name)
        return keys(type(section))[path[-1]].kind

    def state(self) -> dict[str, Any]:
        """The settings that differ from the site's, each with the site's value that it replaces."""
        changed = {}
        for key in sorted(self._touched):
            prefix, path = self._split(key)
            if (value := self.value(key)) != _dumped(self._filed[prefix], path):
                changed[key] = {"value": value, "filed": self._basis(prefix, path)}
        return changed

    def restore(self, saved: Any) -> None:
        if not isinstance(saved, Mapping):
            raise damaged("settings")
        for key, entry in saved.items():
            if not isinstance(entry, Mapping) or not {"value", "filed"} <= entry.keys():
                raise damaged(f"settings.{key}")
            # A setting is dropped if the site no longer has its key, or no longer allows it.
            with suppress(KeyError, TypeError, SettingError):
                if entry["filed"] == self._basis(*self._split(key)):
                    self.change(key, entry["value"])

    def _basis(self, prefix: str, path: list[str]) -> Any:
        """A curve's shift and steepness were chosen for that whole curve, and lapse with it."""
        return _dumped(self._filed[prefix], path[:1])

    @staticmethod
    def _split(key: str) -> tuple[str, list[str]]:
        words = key.split(".")
        count = 1 if words[0] != "circuits" else 4 if words[2:3] == ["zones"] else 2
        return ".".join(words[:count]), words[count:] or [""]


def _replaced(section: Any, path: list[str], value: Any) -> Any:
    key = keys(type(section))[path[0]]
    if path[1:]:
        new = _replaced(getattr(section, key.attribute), path[1:], value)
    else:
        new = (
            None if value is None and key.default is None and not key.required else key.kind(value)
        )
    return replace(section, **{key.attribute: new})


def _dumped(section: Any, path: list[str]) -> Any:
    key = keys(type(section))[path[0]]
    value = getattr(section, key.attribute)
    if path[1:]:
        return _dumped(value, path[1:])
    return None if value is None else key.kind.dump(value)

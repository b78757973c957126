"""Devices and their points."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .sections import as_mapping, check


@dataclass(frozen=True, kw_only=True)
class Point:
    readable: bool
    writable: bool
    binary: bool
    stored: bool
    needs_broker: bool


@dataclass(frozen=True, kw_only=True)
class Device:
    points: Mapping[str, Point]
    warnings: tuple[str, ...] = ()


def parse_devices(raw: Any, profile_dir: Path | None) -> dict[str, Device]:
    """The `devices` section. Raises `ConfigError`."""
    return {
        name: Device(
            points={
                key: Point(
                    readable=bool(point.keys() - {"command_topic"}),
                    writable=bool(point.keys() & {"holding", "coil", "command_topic"}),
                    binary=bool(point.keys() & {"coil", "discrete"}),
                    stored=False,
                    needs_broker=bool(point.keys() & {"topic", "command_topic"}),
                )
                for key, point in device["points"].items()
            }
        )
        for name, device in check(as_mapping, raw, ("devices",)).items()
    }

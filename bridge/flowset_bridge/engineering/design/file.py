"""The design file: a survey of rooms, and a day of hot-water draws."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated, Any

import voluptuous as vol

from flowset.core.config.hot_water import Draws
from flowset.core.config.kinds import (
    Id,
    Integer,
    Kind,
    Number,
    Text,
    TimeOfDay,
    show,
    suggest,
    temperature,
)
from flowset.core.config.schedule import Slot
from flowset.core.config.sections import Named, Section, Several, as_mapping, build, check, require
from flowset.core.config.yaml_file import read_yaml
from flowset.core.physics import heat_loss

DESIGN_VERSION = 1

_U = Number(0.05, 7, "W/m²K")
_RESISTANCE = Number(0.0001, 30, "m²K/W")


@dataclass(frozen=True, kw_only=True)
class Layer:
    """One material of a construction."""

    name: Annotated[str | None, Text()] = None
    thickness_mm: Annotated[float | None, Number(0.5, 3000, "mm")] = None
    conductivity: Annotated[float | None, Number(0.003, 60, "W/mK")] = None
    resistance: Annotated[float | None, _RESISTANCE] = None

    def __post_init__(self) -> None:
        measured = (self.thickness_mm, self.conductivity)
        require(
            not any(measured) if self.resistance else all(measured),
            "resistance",
            "give either `resistance`, or both `thickness_mm` and `conductivity`",
        )

    @property
    def m2_k_per_w(self) -> float:
        return self.resistance or (self.thickness_mm or 0) / 1000 / (self.conductivity or 1)


@dataclass(frozen=True, kw_only=True)
class Construction:
    """Layers between two surfaces; the surfaces' defaults are those of an outside wall."""

    layers: Annotated[tuple[Layer, ...], Several(Section(Layer))]
    inside: Annotated[float, _RESISTANCE] = 0.13
    outside: Annotated[float, _RESISTANCE] = 0.04

    def __post_init__(self) -> None:
        require(self.layers, "layers", "the list is empty; add a layer")

    @property
    def u(self) -> float:
        layers = (layer.m2_k_per_w for layer in self.layers)
        return heat_loss.u_value((self.inside, *layers, self.outside))


@dataclass(frozen=True, kw_only=True)
class Surface:
    """A wall, floor, roof, window or door. `beyond` is the temperature on its other side."""

    name: Annotated[str | None, Text()] = None
    area_m2: Annotated[float, Number(0.01, 20_000, "m²")]
    construction: Annotated[str | None, Id()] = None
    u: Annotated[float | None, _U] = None
    beyond: Annotated[float | None, temperature(-50, 40)] = None

    def __post_init__(self) -> None:
        one = (self.construction is None) != (self.u is None)
        require(one, "construction", "give either `construction` or `u`")


@dataclass(frozen=True, kw_only=True)
class Radiator:
    """An output from a catalogue, at EN 442's temperatures unless others are given."""

    output_w: Annotated[float, Number(10, 500_000, "W")]
    flow: Annotated[float, temperature(25, 110)] = 75.0
    return_: Annotated[float, temperature(20, 100)] = 65.0
    room: Annotated[float, temperature(10, 30)] = 20.0
    exponent: Annotated[float, Number(1, 1.6)] = 1.3

    def __post_init__(self) -> None:
        require(
            self.room < self.return_ < self.flow,
            "return",
            f"must lie between the rating's room ({self.room:g}) and flow ({self.flow:g})",
        )


@dataclass(frozen=True, kw_only=True)
class Room:
    name: Annotated[str | None, Text()] = None
    comfort: Annotated[float | None, temperature(5, 30)] = None
    volume_m3: Annotated[float, Number(0.5, 200_000, "m³")]
    air_changes: Annotated[float, Number(0, 20)] = 0.5
    heat_recovery: Annotated[float, Number(0, 100, "%")] = 0.0
    walls: Annotated[tuple[Surface, ...], Several(Section(Surface))] = ()
    windows: Annotated[tuple[Surface, ...], Several(Section(Surface))] = ()
    radiators: Annotated[tuple[Radiator, ...], Several(Section(Radiator))] = ()

    def __post_init__(self) -> None:
        fraction = 0 < self.heat_recovery <= 1
        require(not fraction, "heat_recovery", "is in per cent; write 80 for four fifths")


class Taps(Kind):
    """Single draws in kWh, by time of day."""

    def __call__(self, value: Any) -> tuple[tuple[int, float], ...]:
        taps = [(TimeOfDay()(at), Number(0, 5000, "kWh")(n)) for at, n in as_mapping(value).items()]
        return tuple((at.hour * 60 + at.minute, kwh) for at, kwh in taps)


class Version(Kind):
    def __call__(self, value: Any) -> int:
        if (version := Integer(1, 10_000)(value)) > DESIGN_VERSION:
            raise vol.Invalid(
                f"this release reads {DESIGN_VERSION}, not {version}; upgrade Flowset"
            )
        return version


@dataclass(frozen=True, kw_only=True)
class Design:
    """A checked design file."""

    version: Annotated[int, Version()]
    name: Annotated[str | None, Text()] = None
    design_outdoor: Annotated[float, temperature(-50, 10)] = -12.0
    comfort: Annotated[float, temperature(12, 30)] = 20.0
    constructions: Annotated[Mapping[str, Construction], Named(Section(Construction))] = field(
        default_factory=dict
    )
    rooms: Annotated[Mapping[str, Room], Named(Section(Room), 1000)] = field(default_factory=dict)
    draws_kw: Annotated[tuple[tuple[Slot, float], ...], Draws()] = ()
    taps_kwh: Annotated[tuple[tuple[int, float], ...], Taps()] = ()

    def __post_init__(self) -> None:
        dangling = [
            vol.Invalid(
                f"there is no construction {show(name)}; {suggest(name, self.constructions)}",
                ["rooms", room_id, key, place, "construction"],
            )
            for room_id, room in self.rooms.items()
            for key, surfaces in (("walls", room.walls), ("windows", room.windows))
            for place, surface in enumerate(surfaces)
            if (name := surface.construction) and name not in self.constructions
        ]
        if dangling:
            raise vol.MultipleInvalid(dangling[:100])

    def u(self, surface: Surface) -> float:
        return surface.u or self.constructions[surface.construction or ""].u


def _parse(data: Any) -> Design:
    if (version := check(as_mapping, data).get("version")) is not None:
        check(Version(), version, ("version",))  # a newer file's keys would only confuse
    return build(Design, data)


def load_design(path: Path) -> tuple[Design, list[str]]:
    """A design file and its warnings. Raises `ConfigError`."""
    document = read_yaml(path)
    return document.parse(_parse), document.warnings

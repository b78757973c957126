"""A heating circuit."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import timedelta
from enum import StrEnum
from functools import cached_property
from typing import Annotated

from .curves import AnyCurve, Curve, RadiatorCurve
from .kinds import (
    CONTACT,
    RELAY,
    ROOM_SENSOR,
    WATER_SENSOR,
    Choice,
    Duration,
    Flag,
    Id,
    Quantity,
    Reference,
    Text,
    difference,
    temperature,
)
from .schedule import Schedule, Week
from .sections import Named, Section, Several, require

_ROOM_TARGET = temperature(5, 30)
_RADIATOR_FLOW = 80.0
# A curve is a floor's if it needs no more than the first of these in design weather; with a floor's
# exponent, the second.
_FLOOR_FLOWS, _FLOOR_EXPONENT = (40.0, 45.0), 1.2


class Mode(StrEnum):
    """Auto follows the schedule. Off keeps only frost protection."""

    AUTO = "auto"
    COMFORT = "comfort"
    REDUCED = "reduced"
    OFF = "off"


class Rooms(StrEnum):
    """How several room sensors make one temperature."""

    MEAN = "mean"
    COLDEST = "coldest"

    def of(self, readings: Sequence[float]) -> float | None:
        if not readings:
            return None
        return sum(readings) / len(readings) if self is Rooms.MEAN else min(readings)


@dataclass(frozen=True, kw_only=True)
class Mixer:
    """A mixing valve, driven by a position of 0 to 100 % or by two relays."""

    position: Annotated[str | None, Reference(Quantity.PERCENT, writes=True)] = None
    open: Annotated[str | None, RELAY] = None
    close: Annotated[str | None, RELAY] = None
    travel_time: Annotated[timedelta, Duration("10s", "15min")] = timedelta(minutes=2)
    boiler_margin: Annotated[float, difference(0, 30)] = 8.0

    def __post_init__(self) -> None:
        relays = [self.open, self.close]
        require(
            not any(relays) if self.position else all(relays),
            "position",
            "give either `position`, or both `open` and `close`",
        )

    @property
    def outputs(self) -> tuple[str | None, ...]:
        return self.position, self.open, self.close


@dataclass(frozen=True, kw_only=True)
class Zone:
    """A room with a thermostat of its own; with an `actuator`, Flowset is that thermostat.

    Each point left out is bound to the point of that name on `device`. A zone without a `target`
    point aims at its own `comfort` and `reduced` by its own `schedule`, or else at the circuit's.
    """

    name: Annotated[str | None, Text()] = None
    device: Annotated[str | None, Id()] = None
    temperature: Annotated[str | None, ROOM_SENSOR] = None
    target: Annotated[str | None, Reference(Quantity.TARGET)] = None
    position: Annotated[str | None, Reference(Quantity.PERCENT)] = None
    call: Annotated[str | None, CONTACT] = None
    enabled: Annotated[str | None, CONTACT] = None
    window: Annotated[tuple[str, ...], Several(CONTACT)] = ()
    sets_flow: Annotated[bool, Flag()] = True
    actuator: Annotated[str | None, RELAY] = None
    mode: Annotated[Mode, Choice(Mode)] = Mode.AUTO
    comfort: Annotated[float | None, _ROOM_TARGET] = None
    reduced: Annotated[float | None, _ROOM_TARGET] = None
    schedule: Annotated[Week | None, Schedule()] = None


@dataclass(frozen=True, kw_only=True)
class Circuit:
    """Radiators or a floor with one curve and one schedule."""

    name: Annotated[str | None, Text()] = None
    curve: Annotated[Curve, AnyCurve()]
    mode: Annotated[Mode, Choice(Mode)] = Mode.AUTO
    comfort: Annotated[float, _ROOM_TARGET] = 20.0
    reduced: Annotated[float, _ROOM_TARGET] = 17.0
    schedule: Annotated[Week | None, Schedule()] = None
    summer_limit: Annotated[float, temperature(5, 35)] = 17.0
    boost_rise: Annotated[float, difference(0, 5)] = 2.0
    store_rise: Annotated[float, difference(0, 4)] = 1.0
    min_flow: Annotated[float, temperature(5, 90)] = 5.0
    max_flow_: Annotated[float | None, temperature(20, 95)] = None
    flow_limit: Annotated[float | None, temperature(22, 110)] = None
    room_sensor: Annotated[tuple[str, ...], Several(ROOM_SENSOR)] = ()
    rooms: Annotated[Rooms, Choice(Rooms)] = Rooms.MEAN
    room_feedback: Annotated[bool, Flag()] = True
    learning: Annotated[bool, Flag()] = True
    optimum_start: Annotated[bool, Flag()] = True
    window: Annotated[tuple[str, ...], Several(CONTACT)] = ()
    flow_sensor: Annotated[str | None, WATER_SENSOR] = None
    demand: Annotated[str | None, CONTACT] = None
    flow_demand: Annotated[str | None, WATER_SENSOR] = None
    pump: Annotated[str | None, RELAY] = None
    overrun: Annotated[timedelta, Duration("0s", "1h")] = timedelta(minutes=3)
    mixer: Annotated[Mixer | None, Section(Mixer)] = None
    zones: Annotated[Mapping[str, Zone], Named(Section(Zone), most=40)] = field(
        default_factory=dict
    )
    actuator_time: Annotated[timedelta | None, Duration("0s", "15min")] = None

    def __post_init__(self) -> None:
        require(self.min_flow <= self.max_flow, "min_flow", "is above max_flow; lower it")
        require(self.shut_above > self.max_flow, "flow_limit", "must be above max_flow; raise it")
        require(
            self.flow_sensor or not self.mixer,
            "flow_sensor",
            "a mixed circuit needs a sensor after its valve; add one",
        )

    @cached_property
    def room_points(self) -> tuple[str, ...]:
        """Every room temperature that it knows."""
        points = (*self.room_sensor, *(zone.temperature for zone in self.zones.values()))
        return tuple(dict.fromkeys(filter(None, points)))

    @cached_property
    def every_zone(self) -> Mapping[str, Zone]:
        """A room sensor beside the zones stands for a room with no valve, named as its point."""
        sensed = {zone.temperature for zone in self.zones.values()}
        plain = {p: Zone(temperature=p) for p in self.room_sensor if self.zones and p not in sensed}
        return dict(self.zones) | plain

    @cached_property
    def own_dials(self) -> bool:
        """Whether every room has a thermostat that tells its target, so `comfort` moves none."""
        return bool(self.zones) and all(zone.target for zone in self.every_zone.values())

    @cached_property
    def _design_flow(self) -> float:
        typed = self.curve if isinstance(self.curve, RadiatorCurve) else None
        return self.curve.flow(20.0, typed.design_outdoor if typed else -12.0) or 0.0

    @cached_property
    def floor(self) -> bool:
        """Whether the curve is that of a heated floor."""
        linear = isinstance(self.curve, RadiatorCurve) and self.curve.exponent < _FLOOR_EXPONENT
        return round(self._design_flow) <= _FLOOR_FLOWS[linear]

    @cached_property
    def max_flow(self) -> float:
        """Left out, a floor gets up to 10 K above its design flow, as far as a screed bears."""
        if self.max_flow_ is not None:
            return self.max_flow_
        if not self.floor:
            return _RADIATOR_FLOW
        design = self._design_flow
        most = round(min(design + 10, max(design + 3, _FLOOR_FLOWS[1])))
        return max(min(most, (self.flow_limit or _RADIATOR_FLOW) - 3), self.min_flow)

    @property
    def shut_above(self) -> float:
        """The flow temperature that shuts the circuit."""
        if self.flow_limit is not None:
            return self.flow_limit
        floor = self.max_flow_ is None and self.max_flow < _RADIATOR_FLOW
        return self.max_flow + (6 if floor else 8)

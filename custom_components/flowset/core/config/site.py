"""One plant, whole."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import timedelta
from enum import StrEnum
from functools import cached_property
from typing import Annotated, Any
from zoneinfo import ZoneInfo

import voluptuous as vol

from .bacnet import Bacnet
from .bms import Bms
from .boiler import Boiler, Buffer, Cascade, Serves, Surplus
from .circuit import Circuit
from .devices import Device, Point
from .hot_water import HotWater
from .kinds import (
    CONTACT,
    OUTDOOR_SENSOR,
    Choice,
    Duration,
    Flag,
    Integer,
    Kind,
    Quantity,
    Reference,
    Text,
    TimeZone,
    temperature,
)
from .mqtt import Mqtt
from .price import Currency
from .sections import Named, Section, Several, leaves, require
from .web import Web
from .webhook import Webhook

SITE_VERSION = 1


class Building(StrEnum):
    """How much heat the building stores."""

    LIGHT = "light"
    MEDIUM = "medium"
    HEAVY = "heavy"


class Version(Kind):
    def __call__(self, value: Any) -> int:
        version = Integer(1, 10_000)(value)
        if version > SITE_VERSION:
            raise vol.Invalid(
                f"this release reads version {SITE_VERSION}, not {version}; upgrade Flowset"
            )
        return version


@dataclass(frozen=True, kw_only=True)
class Outdoor:
    """Where the outdoor temperature comes from."""

    sensor: Annotated[tuple[str, ...], Several(OUTDOOR_SENSOR)]
    forecast: Annotated[str | None, Reference(Quantity.OUTDOOR, series=True)] = None
    sun: Annotated[str | None, Reference(Quantity.SUN, series=True)] = None
    fallback: Annotated[float, temperature(-40, 30)] = 0.0
    hold: Annotated[timedelta, Duration("0s", "7d")] = timedelta(hours=6)
    damping: Annotated[timedelta, Duration("0s", "5d")] = timedelta(hours=21)

    def __post_init__(self) -> None:
        require(self.sensor, "sensor", "the list is empty; name at least one point")


@dataclass(frozen=True, kw_only=True)
class Away:
    """The rooms are kept reduced once every `presence` contact has been off for `delay`."""

    presence: Annotated[tuple[str, ...], Several(CONTACT)]
    delay: Annotated[timedelta, Duration("0s", "1d")] = timedelta(minutes=30)


@dataclass(frozen=True, kw_only=True)
class Protection:
    """Frost limits, which hold in every mode, and the weekly exercise."""

    frost_outdoor: Annotated[float, temperature(-10, 10)] = 1.0
    frost_room: Annotated[float, temperature(4, 15)] = 8.0
    frost_flow: Annotated[float, temperature(5, 20)] = 10.0
    frost_tank: Annotated[float, temperature(4, 15)] = 5.0
    exercise: Annotated[bool, Flag()] = True


@dataclass(frozen=True, kw_only=True)
class Site:
    """A checked site file. Its attributes are not public API."""

    version: Annotated[int, Version()]
    name: Annotated[str, Text()] = "Flowset"
    time_zone: Annotated[ZoneInfo, TimeZone()] = field(default_factory=lambda: ZoneInfo("UTC"))
    currency: Annotated[str | None, Currency()] = None
    cycle: Annotated[timedelta, Duration("0.05s", "5min")] = timedelta(seconds=10)
    building: Annotated[Building, Choice(Building)] = Building.MEDIUM
    mqtt: Annotated[Mqtt | None, Section(Mqtt)] = None
    web: Annotated[Web | None, Section(Web)] = None
    webhook: Annotated[Webhook | None, Section(Webhook)] = None
    bms: Annotated[Bms | None, Section(Bms)] = None
    bacnet: Annotated[Bacnet | None, Section(Bacnet)] = None
    outdoor: Annotated[Outdoor, Section(Outdoor)]
    boilers: Annotated[Mapping[str, Boiler], Named(Section(Boiler), most=16)]
    cascade: Annotated[Cascade, Section(Cascade)] = field(default_factory=Cascade)
    buffer: Annotated[Buffer | None, Section(Buffer)] = None
    circuits: Annotated[Mapping[str, Circuit], Named(Section(Circuit))] = field(
        default_factory=dict
    )
    hot_water: Annotated[HotWater | None, Section(HotWater)] = None
    surplus: Annotated[Surplus | None, Section(Surplus)] = None
    away: Annotated[Away | None, Section(Away)] = None
    protection: Annotated[Protection, Section(Protection)] = field(default_factory=Protection)

    devices: Mapping[str, Device] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()

    def point(self, reference: str) -> Point | None:
        device, _, point = reference.partition(".")
        return self.devices[device].points.get(point) if device in self.devices else None

    @cached_property
    def uses(self) -> Mapping[str, Reference]:
        """The points that control reads or writes, and as what."""
        return dict(sorted(self._references, key=lambda use: (use[1].writes, not use[1].series)))

    @cached_property
    def series(self) -> Mapping[str, Quantity]:
        """The points whose forecasts control takes."""
        return {point: use.quantity for point, use in self._references if use.series}

    @cached_property
    def _references(self) -> list[tuple[str, Reference]]:
        return [(v, k) for _, k, v in leaves(Section(Site), self) if isinstance(k, Reference)]

    @cached_property
    def interlocks(self) -> tuple[tuple[str, str], ...]:
        """Pairs of outputs that must never be on together."""
        mixers = [circuit.mixer for circuit in self.circuits.values() if circuit.mixer]
        return tuple((m.open, m.close) for m in mixers if m.open and m.close)

    @cached_property
    def tank_reach(self) -> float:
        """The hottest that the boilers can make the tank, as far as their limits tell."""
        boilers = [b for b in self.boilers.values() if b.serves is not Serves.HEATING]

        def most(reference: str | None) -> float:
            point = self.point(reference or "")
            return math.inf if point is None or point.max is None else point.max

        if self.self_charging:
            return max(most(boiler.dhw_setpoint) for boiler in boilers)
        return max((min(b.max_flow, most(b.flow_setpoint)) for b in boilers), default=0.0) - 3

    @cached_property
    def self_charging(self) -> bool:
        """Whether a boiler charges the tank by itself, given only a setpoint and an enable."""
        tank = self.hot_water
        return (
            tank is not None
            and not (tank.valve or tank.pump)
            and any(
                (boiler.dhw_setpoint or boiler.dhw_enable) and boiler.serves is not Serves.HEATING
                for boiler in self.boilers.values()
            )
        )

"""The hot-water tank and its sources."""

from dataclasses import dataclass
from datetime import time, timedelta
from enum import StrEnum
from typing import Annotated, Any

import voluptuous as vol

from .circuit import Mode
from .kinds import (
    RELAY,
    WATER_SENSOR,
    Choice,
    Duration,
    Flag,
    Kind,
    Number,
    Quantity,
    Reference,
    TimeOfDay,
    difference,
    temperature,
)
from .schedule import DAYS, MOST_SLOTS, Schedule, Slot, Week, format_slot, parse_slot
from .sections import Section, as_mapping, require


class Priority(StrEnum):
    """What the heating gets while the tank is charged."""

    ABSOLUTE = "absolute"
    SHIFTING = "shifting"
    PARALLEL = "parallel"


class Day(StrEnum):
    MON, TUE, WED, THU, FRI, SAT, SUN = DAYS


@dataclass(frozen=True, kw_only=True)
class Legionella:
    """A disinfection, weekly on `day` unless `every` says otherwise."""

    day: Annotated[Day, Choice(Day)] = Day.SUN
    at: Annotated[time, TimeOfDay()] = time(2, 30)
    every: Annotated[timedelta, Duration("1d", "90d")] = timedelta(days=7)
    target: Annotated[float, temperature(55, 80)] = 65.0
    hold: Annotated[timedelta, Duration("1min", "3h")] = timedelta(minutes=30)

    def __post_init__(self) -> None:
        require(not self.every % timedelta(days=1), "every", "give whole days, such as 1d or 14d")


@dataclass(frozen=True, kw_only=True)
class Heater:
    """An electric heater, and when it takes the boiler's place."""

    switch: Annotated[str, RELAY]
    in_summer: Annotated[bool, Flag()] = False
    on_fault: Annotated[bool, Flag()] = True
    schedule: Annotated[Week | None, Schedule()] = None


@dataclass(frozen=True, kw_only=True)
class Solar:
    """A solar collector that heats the bottom of the tank."""

    collector_sensor: Annotated[str, Reference(Quantity.COLLECTOR)]
    pump: Annotated[str, RELAY]
    tank_sensor: Annotated[str | None, WATER_SENSOR] = None
    start_difference: Annotated[float, difference(2, 30)] = 8.0
    stop_difference: Annotated[float, difference(1, 25)] = 4.0
    max_tank: Annotated[float, temperature(40, 95)] = 70.0
    max_collector: Annotated[float, temperature(80, 200)] = 120.0
    hold_back: Annotated[float, difference(0, 30)] = 8.0

    def __post_init__(self) -> None:
        require(
            self.stop_difference < self.start_difference,
            "stop_difference",
            f"must be below start_difference ({self.start_difference:g}); lower it",
        )


@dataclass(frozen=True, kw_only=True)
class Circulation:
    """A pump that keeps the taps' pipes warm."""

    pump: Annotated[str, RELAY]
    schedule: Annotated[Week | None, Schedule()] = None


class Draws(Kind):
    """The power drawn as hot water, in kW, by time of day."""

    def __call__(self, value: Any) -> tuple[tuple[Slot, float], ...]:
        given = as_mapping(value)
        if len(given) > MOST_SLOTS:
            raise vol.Invalid(f"there are {len(given)} times; the most is {MOST_SLOTS}")
        return tuple((parse_slot(slot), Number(0, 50_000, "kW")(kw)) for slot, kw in given.items())

    def dump(self, value: tuple[tuple[Slot, float], ...]) -> dict[str, float]:
        return {format_slot(slot): power_kw for slot, power_kw in value}


@dataclass(frozen=True, kw_only=True)
class HotWater:
    """Charged through `valve` or `pump`; with neither, by the boiler's own hot-water points."""

    sensor: Annotated[str | None, WATER_SENSOR] = None
    lower_sensor: Annotated[str | None, WATER_SENSOR] = None
    return_sensor: Annotated[str | None, WATER_SENSOR] = None
    mode: Annotated[Mode, Choice(Mode)] = Mode.AUTO
    target: Annotated[float, temperature(20, 75)] = 55.0
    reduced: Annotated[float, temperature(10, 75)] = 40.0
    differential: Annotated[float, difference(1, 20)] = 5.0
    schedule: Annotated[Week | None, Schedule()] = None
    charge_ahead: Annotated[bool, Flag()] = True
    charge_flow: Annotated[float | None, temperature(30, 95)] = None
    charge_boost: Annotated[float, difference(3, 40)] = 20.0
    end_spread: Annotated[float, difference(1, 20)] = 3.0
    timeout: Annotated[timedelta, Duration("5min", "2d")] = timedelta(minutes=90)
    priority: Annotated[Priority, Choice(Priority)] = Priority.ABSOLUTE
    priority_limit: Annotated[timedelta | None, Duration("5min", "12h")] = None
    store_rise: Annotated[float, difference(0, 25)] = 5.0
    valve: Annotated[str | None, RELAY] = None
    valve_time: Annotated[timedelta, Duration("0s", "4min")] = timedelta(seconds=30)
    pump: Annotated[str | None, RELAY] = None
    exchanger_pump: Annotated[str | None, RELAY] = None
    overrun: Annotated[timedelta, Duration("0s", "10min")] = timedelta(minutes=3)
    volume_l: Annotated[float | None, Number(5, 100_000, "l")] = None
    power_kw: Annotated[float | None, Number(0.5, 50_000, "kW")] = None
    draws_kw: Annotated[tuple[tuple[Slot, float], ...], Draws()] = ()
    legionella: Annotated[Legionella | None, Section(Legionella)] = None
    heater: Annotated[Heater | None, Section(Heater)] = None
    solar: Annotated[Solar | None, Section(Solar)] = None
    circulation: Annotated[Circulation | None, Section(Circulation)] = None

    def __post_init__(self) -> None:
        for key in ("valve", "pump", "lower_sensor", "legionella", "heater", "solar", "draws_kw"):
            require(self.sensor or not getattr(self, key), "sensor", f"`{key}` needs a tank sensor")
        require(
            self.volume_l or not self.draws_kw, "volume_l", "`draws_kw` needs the tank's volume"
        )
        require(
            self.valve or self.pump or not self.exchanger_pump,
            "exchanger_pump",
            "this is the tank side's pump; give the boiler side's `pump` or `valve` too",
        )
        require(
            self.charge_flow is None or self.charge_flow > self.target,
            "target",
            f"must be below charge_flow ({self.charge_flow or 0:g}), or a charge never ends",
        )

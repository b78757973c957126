"""Boilers, and what joins them to the circuits."""

from dataclasses import dataclass
from datetime import timedelta
from enum import StrEnum
from typing import Annotated

from .kinds import (
    CONTACT,
    POWER,
    RELAY,
    SETPOINT,
    WATER_SENSOR,
    Choice,
    Duration,
    Flag,
    Id,
    Number,
    Quantity,
    Reference,
    Text,
    difference,
    temperature,
)
from .price import Price, Tariff
from .profiles import SourceKind
from .sections import require


class Serves(StrEnum):
    """What a boiler is piped to."""

    HEATING = "heating"
    BOTH = "both"
    HOT_WATER = "hot_water"


@dataclass(frozen=True, kw_only=True)
class Boiler:
    """A heat source. Each point left out is bound to the point of that name on `device`."""

    name: Annotated[str | None, Text()] = None
    device: Annotated[str | None, Id()] = None
    kind: Annotated[SourceKind | None, Choice(SourceKind)] = None
    serves: Annotated[Serves, Choice(Serves)] = Serves.BOTH
    price: Annotated[Tariff | None, Price()] = None
    power_kw: Annotated[float | None, Number(1, 50_000, "kW")] = None
    min_flow: Annotated[float, temperature(5, 90)] = 20.0
    max_flow: Annotated[float, temperature(20, 95)] = 80.0
    overheat: Annotated[float | None, temperature(30, 110)] = None
    min_return: Annotated[float | None, temperature(20, 75)] = None
    min_pressure_bar: Annotated[float, Number(0, 10, "bar")] = 0.8
    min_run: Annotated[timedelta, Duration("0s", "2h")] = timedelta(minutes=4)
    min_rest: Annotated[timedelta, Duration("0s", "2h")] = timedelta(minutes=3)
    differential: Annotated[float, difference(2, 30)] = 8.0
    long_cycles: Annotated[bool, Flag()] = True
    off_setpoint: Annotated[float, temperature(0, 90)] = 0.0
    overrun: Annotated[timedelta, Duration("0s", "1h")] = timedelta(minutes=3)
    own_pump: Annotated[bool, Flag()] = False

    flow: Annotated[str | None, WATER_SENSOR] = None
    return_: Annotated[str | None, WATER_SENSOR] = None
    flame: Annotated[str | None, CONTACT] = None
    modulation: Annotated[str | None, Reference(Quantity.PERCENT)] = None
    pressure: Annotated[str | None, Reference(Quantity.PRESSURE)] = None
    low_pressure: Annotated[str | None, CONTACT] = None
    fault: Annotated[str | None, CONTACT] = None
    dhw_active: Annotated[str | None, CONTACT] = None
    defrost: Annotated[str | None, CONTACT] = None
    lock_out: Annotated[str | None, CONTACT] = None
    power_limit: Annotated[str | None, CONTACT] = None
    input_power: Annotated[str | None, POWER] = None
    heat_power: Annotated[str | None, POWER] = None
    own_setpoint: Annotated[str | None, WATER_SENSOR] = None
    flow_setpoint: Annotated[str | None, SETPOINT] = None
    flow_offset: Annotated[str | None, Reference(Quantity.OFFSET, writes=True)] = None
    heat_enable: Annotated[str | None, RELAY] = None
    dhw_setpoint: Annotated[str | None, SETPOINT] = None
    dhw_enable: Annotated[str | None, RELAY] = None
    boiler_pump: Annotated[str | None, RELAY] = None
    bypass_pump: Annotated[str | None, RELAY] = None

    def __post_init__(self) -> None:
        most = f"max_flow ({self.max_flow:g})"
        require(self.min_flow <= self.max_flow, "min_flow", f"is above {most}; lower it")
        require(self.overheats_at > self.max_flow, "overheat", f"must be above {most}; raise it")

    @property
    def calls(self) -> tuple[str | None, ...]:
        """The outputs by which it is called for heat."""
        return self.flow_setpoint, self.flow_offset, self.heat_enable

    @property
    def heat_pump(self) -> bool:
        return self.kind is SourceKind.HEAT_PUMP

    @property
    def regulates(self) -> bool:
        """Whether it holds a flow temperature by itself; otherwise Flowset is its thermostat."""
        return bool(self.flow_setpoint or self.flow_offset or self.heat_pump)

    @property
    def overheats_at(self) -> float:
        if self.overheat is not None:
            return self.overheat
        # A boiler with controls of its own runs hotter than `max_flow` when it makes hot water.
        makes_hot_water = self.dhw_active or self.dhw_setpoint or self.dhw_enable
        least = 95.0 if makes_hot_water else 85.0 if self.regulates else 0.0
        return min(max(self.max_flow + 15, least), 100.0)


@dataclass(frozen=True, kw_only=True)
class Cascade:
    """How several boilers share the heating."""

    flow_sensor: Annotated[str | None, WATER_SENSOR] = None
    prefer: Annotated[str | None, Id()] = None
    changeover: Annotated[float | None, temperature(-30, 20)] = None
    add_after_kmin: Annotated[float, Number(10, 2000, "K·min")] = 120.0
    drop_after_kmin: Annotated[float, Number(5, 2000, "K·min")] = 30.0
    delay: Annotated[timedelta, Duration("0s", "2h")] = timedelta(minutes=10)
    rotate_after: Annotated[timedelta, Duration("1h", "100d")] = timedelta(hours=100)


@dataclass(frozen=True, kw_only=True)
class Buffer:
    """A buffer tank between the boilers and the circuits."""

    sensor: Annotated[str, WATER_SENSOR]
    lower_sensor: Annotated[str | None, WATER_SENSOR] = None
    differential: Annotated[float, difference(1, 30)] = 5.0
    pump: Annotated[str | None, RELAY] = None
    feeds_tank: Annotated[bool, Flag()] = False
    overheat: Annotated[float, temperature(50, 110)] = 95.0


@dataclass(frozen=True, kw_only=True)
class Surplus:
    """Solar power to spare, told by a switch or by the power that goes to the grid."""

    switch: Annotated[str | None, CONTACT] = None
    power: Annotated[str | None, POWER] = None
    above_kw: Annotated[float, Number(0.1, 1000, "kW")] = 1.5

    def __post_init__(self) -> None:
        require(bool(self.switch) != bool(self.power), "switch", "give either `switch` or `power`")

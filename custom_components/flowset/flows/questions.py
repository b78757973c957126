"""What the forms ask beside the keys of the site file, as sections of the same kind."""

from dataclasses import dataclass
from datetime import timedelta
from enum import StrEnum
from typing import Annotated, Any

from ..core.config.kinds import (
    CONTACT,
    OUTDOOR_SENSOR,
    RELAY,
    ROOM_SENSOR,
    SETPOINT,
    WATER_SENSOR,
    Choice,
    Duration,
    Flag,
    Integer,
    Number,
    Quantity,
    Reference,
    Text,
    temperature,
)
from ..core.config.links import ModbusLink
from ..core.config.point_kinds import Topic
from ..core.config.schedule import Schedule
from ..core.config.sections import Section, Several
from ..stored.preferences import Dial
from .fields import Chosen, Options


class Emitter(StrEnum):
    RADIATORS = "radiators"
    LARGE_RADIATORS = "large_radiators"
    FLOOR = "floor"


class Charging(StrEnum):
    NONE = "none"
    COMBI = "combi"
    BOILER = "boiler"
    VALVE = "valve"
    PUMP = "pump"


class Registers(StrEnum):
    INPUT = "input"
    HOLDING = "holding"


class Source(StrEnum):
    MODBUS = "modbus"
    MQTT = "mqtt"
    ENTITY = "entity"


def listed(choices: type[StrEnum], *without: StrEnum) -> Options:
    labels = {str(c): str(c) for c in choices if c not in without}
    return Options(labels, choices.__name__.lower(), as_list=True)


_ADDRESS = Integer(0, 65535)
_REPEAT = Duration("1s", "1d")
ROOM_THERMOSTATS = Several(Reference(Quantity.TARGET), most=40)


@dataclass(kw_only=True)
class Linked:
    modbus: Annotated[ModbusLink, Section(ModbusLink)]


@dataclass(kw_only=True)
class OwnModbus(Linked):
    flow_setpoint: Annotated[int | None, _ADDRESS] = None
    heat_enable: Annotated[int | None, _ADDRESS] = None
    flow: Annotated[int | None, _ADDRESS] = None
    outdoor: Annotated[int | None, _ADDRESS] = None
    tank: Annotated[int | None, _ADDRESS] = None
    dhw_valve: Annotated[int | None, _ADDRESS] = None
    table: Annotated[Registers, Choice(Registers)] = Registers.INPUT
    scale: Annotated[float, Number(0.001, 10)] = 0.1
    repeat: Annotated[timedelta | None, _REPEAT] = None
    stored: Annotated[bool, Flag()] = False


@dataclass(kw_only=True)
class OwnMqtt:
    flow_setpoint: Annotated[str | None, Topic()] = None
    heat_enable: Annotated[str | None, Topic()] = None
    flow: Annotated[str | None, Topic(wildcards=True)] = None
    outdoor: Annotated[str | None, Topic(wildcards=True)] = None
    tank: Annotated[str | None, Topic(wildcards=True)] = None
    dhw_valve: Annotated[str | None, Topic()] = None
    repeat: Annotated[timedelta | None, _REPEAT] = None
    stored: Annotated[bool, Flag()] = False


@dataclass(kw_only=True)
class OwnEntities:
    flow_setpoint: Annotated[str | None, SETPOINT] = None
    heat_enable: Annotated[str | None, RELAY] = None
    flow: Annotated[str | None, WATER_SENSOR] = None
    flame: Annotated[str | None, CONTACT] = None
    dhw_setpoint: Annotated[str | None, SETPOINT] = None
    dhw_enable: Annotated[str | None, RELAY] = None
    repeat: Annotated[timedelta | None, _REPEAT] = None
    stored: Annotated[bool, Flag()] = False


@dataclass(kw_only=True)
class FirstHeating:
    outdoor: Annotated[str | None, OUTDOOR_SENSOR] = None
    emitter: Annotated[Emitter, listed(Emitter)] = Emitter.RADIATORS
    design_outdoor: Annotated[float, temperature(-50, 10)] = -12.0
    thermostats: Annotated[tuple[str, ...], ROOM_THERMOSTATS] = ()
    room_sensor: Annotated[str | None, ROOM_SENSOR] = None
    comfort: Annotated[float, temperature(5, 30)] = 20.0
    reduced: Annotated[float, temperature(5, 30)] = 17.0
    schedule: Annotated[Any, Schedule()] = None
    topic: Annotated[str | None, Topic(wildcards=True)] = None
    path: Annotated[str | None, Text()] = None
    design_flow: Annotated[float | None, temperature(22, 95)] = None
    design_return: Annotated[float | None, temperature(15, 94)] = None
    max_flow: Annotated[float | None, temperature(20, 95)] = None
    pump: Annotated[str | None, RELAY] = None


@dataclass(kw_only=True)
class FirstHotWater:
    charging: Annotated[Charging, listed(Charging)] = Charging.NONE
    target: Annotated[float, temperature(20, 75)] = 55.0
    sensor: Annotated[str | None, WATER_SENSOR] = None
    switch: Annotated[str | None, RELAY] = None


@dataclass(kw_only=True)
class Tariff:
    entity: Annotated[str | None, Reference(Quantity.PRICE, series=True)] = None
    fixed: Annotated[float | None, Number(-1000, 100_000)] = None
    bands: Annotated[str | None, Chosen({"text": {"multiline": True}})] = None
    fee: Annotated[float | None, Number(-1000, 100_000)] = None
    tax: Annotated[float | None, Number(0, 100, "%")] = None


@dataclass(kw_only=True)
class Thermostats:
    dial: Annotated[Dial, listed(Dial)] = Dial.TEMPORARY


@dataclass(kw_only=True)
class Notifications:
    notify: Annotated[
        list[str] | None, Chosen({"entity": {"filter": {"domain": "notify"}, "multiple": True}})
    ] = None


@dataclass(kw_only=True)
class SiteFile:
    file: Annotated[str | None, Chosen({"file": {"accept": ".yaml,.yml"}})] = None
    text: Annotated[str | None, Chosen({"text": {"multiline": True}})] = None

"""The forms, and the questions that are no keys of the site file."""

from dataclasses import dataclass
from datetime import timedelta
from enum import StrEnum
from typing import Annotated, Any

from ..core.config import Site
from ..core.config.boiler import Boiler, Buffer, Cascade
from ..core.config.circuit import Circuit
from ..core.config.curves import FAMILIES
from ..core.config.devices import Device
from ..core.config.hot_water import HotWater
from ..core.config.kinds import (
    OUTDOOR_SENSOR,
    RELAY,
    ROOM_SENSOR,
    WATER_SENSOR,
    Choice,
    Duration,
    Flag,
    Integer,
    Kind,
    Number,
    Text,
    temperature,
)
from ..core.config.links import ModbusLink
from ..core.config.point_kinds import Topic
from ..core.config.points import Point
from ..core.config.schedule import Schedule
from ..core.config.sections import Key, Section, keys
from ..core.config.site import Outdoor, Protection
from ..entity_points import domains_for
from .fields import Chosen, Options
from .layout import EXPERT, Layout, Row


class Emitter(StrEnum):
    RADIATORS = "radiators"
    LARGE_RADIATORS = "large_radiators"
    FLOOR = "floor"


class Charging(StrEnum):
    NONE = "none"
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


def _listed(choices: type[StrEnum]) -> Options:
    return Options({str(c): str(c) for c in choices}, choices.__name__.lower(), as_list=True)


def _entity(boiler_key: str) -> Chosen:
    use: Any = keys(Boiler)[boiler_key].kind
    return Chosen({"entity": {"filter": {"domain": list(domains_for(use))}}})


def question(owner: str, name: str, kind: Kind, default: Any = None, required: bool = True) -> Row:
    return Row("", name, (name,), Key(name, kind, required, default), owner)


_ADDRESS = Integer(0, 65535)
_REPEAT = Duration("1s", "1d")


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
    flow_setpoint: Annotated[str | None, _entity("flow_setpoint")] = None
    heat_enable: Annotated[str | None, _entity("heat_enable")] = None
    flow: Annotated[str | None, _entity("flow")] = None
    flame: Annotated[str | None, _entity("flame")] = None
    dhw_setpoint: Annotated[str | None, _entity("dhw_setpoint")] = None
    dhw_enable: Annotated[str | None, _entity("dhw_enable")] = None
    repeat: Annotated[timedelta | None, _REPEAT] = None
    stored: Annotated[bool, Flag()] = False


@dataclass(kw_only=True)
class FirstHeating:
    outdoor: Annotated[str | None, OUTDOOR_SENSOR] = None
    emitter: Annotated[Emitter, _listed(Emitter)] = Emitter.RADIATORS
    design_outdoor: Annotated[float, temperature(-50, 10)] = -12.0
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
    charging: Annotated[Charging, _listed(Charging)] = Charging.NONE
    target: Annotated[float, temperature(20, 75)] = 55.0
    sensor: Annotated[str | None, WATER_SENSOR] = None
    switch: Annotated[str | None, RELAY] = None


@dataclass(kw_only=True)
class SiteFile:
    file: Annotated[str | None, Chosen({"file": {"accept": ".yaml,.yml"}})] = None
    text: Annotated[str | None, Chosen({"text": {"multiline": True}})] = None


_LINK = "modbus.host modbus.port modbus.unit"
_SERIAL = {"serial": "modbus.framing modbus.serial modbus.baud modbus.parity modbus.stop_bits"}
_MORE = "outdoor tank dhw_valve"
MODBUS = Layout(Linked, _LINK, _SERIAL)
OWN_MODBUS = Layout(
    OwnModbus,
    f"{_LINK} flow_setpoint heat_enable flow",
    {**_SERIAL, "more": _MORE, "registers": "table scale repeat stored"},
)
OWN_MQTT = Layout(OwnMqtt, "flow_setpoint heat_enable flow", {"more": _MORE})
ENTITIES = Layout(
    OwnEntities, "flow_setpoint heat_enable flow", {"more": "flame dhw_setpoint dhw_enable"}
)
FIRST_HEATING = Layout(
    FirstHeating,
    "outdoor emitter design_outdoor room_sensor",
    {"times": "comfort reduced schedule", "outdoor_topic": "topic path"},
)
FIRST_HOT_WATER = Layout(FirstHotWater)
SITE_FILE = Layout(SiteFile)

NAME = question("", "name", Text())
CONTROL = question("", "control", Flag(), True, required=False)
EMITTER = question("", "emitter", _listed(Emitter), Emitter.RADIATORS, required=False)
POINT_SOURCE = question("", "source", _listed(Source), Source.ENTITY, required=False)
EXPORTED = question("", "exported", Chosen({"text": {"multiline": True}}), required=False)


def boiler_choice(options: Options) -> Row:
    return question("", "boiler", options)


def device_choice(options: Options) -> Row:
    return question("", "kind", options)


def point_choice(options: Options) -> Row:
    return question("", "point", options)


PLANT = Layout(
    Site,
    "building",
    without="version name mqtt web bms outdoor boilers cascade buffer circuits hot_water "
    "protection",
)
SECTIONS = {
    "outdoor": Layout(Outdoor, "sensor fallback"),
    "protection": Layout(Protection),
    "cascade": Layout(Cascade),
    "buffer": Layout(Buffer),
}
BOILER = Layout(
    Boiler,
    "name device serves power_kw min_flow max_flow",
    {
        "outputs": "flow_setpoint heat_enable dhw_setpoint dhw_enable boiler_pump bypass_pump",
        "inputs": "flow return flame modulation pressure low_pressure fault dhw_active",
    },
)
_CURVE_TYPE = Key("type", Options({name: name for name in FAMILIES}, "curve"), False, "radiator")
CIRCUIT = Layout(
    Circuit,
    "name room_sensor comfort reduced schedule max_flow",
    {
        "wiring": "pump flow_sensor demand flow_demand window",
        "tuning": "room_feedback learning optimum_start rooms",
    },
    without="curve",
    extra=(Row(EXPERT, "curve_type", ("curve", "type"), _CURVE_TYPE, "circuit"),),
)
CURVES = {
    name: Layout(
        family,
        " ".join(key for key, spec in keys(family).items() if spec.required)
        + {"radiator": " design_return design_outdoor", "viessmann": " level"}.get(name, ""),
    )
    for name, family in FAMILIES.items()
}
HOT_WATER = Layout(
    HotWater,
    "sensor valve pump target reduced schedule",
    {
        "charging": "priority differential charge_flow charge_boost timeout lower_sensor "
        "return_sensor end_spread exchanger_pump valve_time overrun",
        "ahead": "charge_ahead volume_l power_kw draws_kw",
    },
)
DEVICE = Layout(Device, "name max_age", without="profile parameters modbus points")

_OF_MODBUS = "holding input coil discrete type byte word_order bit index count stride"
_OF_MQTT = (
    "topic path field unit_path time_path request_topic request_payload command_topic payload"
)
_OF_ENTITY = "entity attribute"
_WRITING = {
    "writing": "min max step repeat stored deadband min_interval daily_budget read_back tolerance "
    "settle write_on write_off enabled_by switch_interval value value_from on_stop"
}
POINTS = {
    Source.MODBUS: Layout(
        Point,
        "holding input coil discrete type scale unit",
        _WRITING,
        without=f"{_OF_MQTT} {_OF_ENTITY} bms",
    ),
    Source.MQTT: Layout(
        Point,
        "topic path command_topic payload unit max_age",
        _WRITING,
        without=f"{_OF_MODBUS} {_OF_ENTITY} bms",
    ),
    Source.ENTITY: Layout(
        Point, "entity attribute max_age", _WRITING, without=f"{_OF_MODBUS} {_OF_MQTT} bms"
    ),
}

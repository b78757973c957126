"""The layout of each form."""

from typing import Any

from ..core.config import Site
from ..core.config.boiler import Boiler, Buffer, Cascade, Surplus
from ..core.config.circuit import Circuit, Zone
from ..core.config.curves import FAMILIES
from ..core.config.devices import Device
from ..core.config.hot_water import HotWater
from ..core.config.kinds import (
    Flag,
    Kind,
    Text,
)
from ..core.config.points import Point
from ..core.config.profiles import SourceKind
from ..core.config.sections import Key, keys
from ..core.config.site import Away, Outdoor, Protection
from .fields import Chosen, Options
from .layout import EXPERT, Layout, Row
from .questions import (
    ROOM_THERMOSTATS,
    Emitter,
    FirstHeating,
    FirstHotWater,
    Linked,
    Notifications,
    OwnEntities,
    OwnModbus,
    OwnMqtt,
    SiteFile,
    Source,
    Tariff,
    Thermostats,
    listed,
)


def _question(owner: str, name: str, kind: Kind, default: Any = None, required: bool = True) -> Row:
    return Row("", name, (name,), Key(name, kind, required, default), owner)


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
    "outdoor emitter design_outdoor thermostats room_sensor",
    {"times": "comfort reduced schedule", "outdoor_topic": "topic path"},
)
FIRST_HOT_WATER = Layout(FirstHotWater)
SITE_FILE = Layout(SiteFile)

NAME = _question("", "name", Text())
CONTROL = _question("", "control", Flag(), True, required=False)
EMITTER = _question("", "emitter", listed(Emitter), Emitter.RADIATORS, required=False)
KIND = _question(
    "first",
    "kind",
    Options({k: k for k in map(str, SourceKind)}, "source_kind", as_list=True),
    SourceKind.BOILER,
    required=False,
)
POINT_SOURCE = _question("", "source", listed(Source), Source.ENTITY, required=False)
THERMOSTATS = _question("", "thermostats", ROOM_THERMOSTATS, required=False)
EXPORTED = _question("", "exported", Chosen({"text": {"multiline": True}}), required=False)


def boiler_choice(options: Options) -> Row:
    return _question("", "boiler", options)


def device_choice(options: Options) -> Row:
    return _question("", "kind", options)


def part_choice(options: Options) -> Row:
    return _question("", "part", options)


def room_choice(options: Options) -> Row:
    return _question("", "room", options)


def point_choice(options: Options) -> Row:
    return _question("", "point", options)


PLANT = Layout(
    Site,
    "building",
    without="version name mqtt web webhook bms bacnet outdoor boilers cascade buffer circuits "
    "hot_water protection surplus away",
)
SECTIONS = {
    "outdoor": Layout(Outdoor, "sensor forecast fallback"),
    "protection": Layout(Protection),
    "cascade": Layout(Cascade, "prefer changeover flow_sensor"),
    "buffer": Layout(Buffer, "sensor lower_sensor pump feeds_tank"),
    "surplus": Layout(Surplus),
    "away": Layout(Away),
}
PREFERENCES = {"thermostats": Layout(Thermostats), "notifications": Layout(Notifications)}
BOILER = Layout(
    Boiler,
    "name device kind serves power_kw min_flow max_flow",
    {
        "outputs": "flow_setpoint flow_offset heat_enable dhw_setpoint dhw_enable boiler_pump "
        "bypass_pump",
        "inputs": "flow return flame modulation pressure low_pressure fault dhw_active",
        "heat_pump": "input_power heat_power defrost lock_out power_limit own_setpoint",
    },
    without="price",
)
TARIFF = Layout(Tariff, "entity fixed bands", {"on_top": "fee tax"})
_CURVE_TYPE = Key("type", Options({name: name for name in FAMILIES}, "curve"), False, "radiator")
CIRCUIT = Layout(
    Circuit,
    "name room_sensor comfort reduced schedule max_flow",
    {
        "wiring": "pump flow_sensor demand flow_demand window",
        "tuning": "room_feedback learning optimum_start rooms",
    },
    without="curve zones",
    extra=(Row(EXPERT, "curve_type", ("curve", "type"), _CURVE_TYPE, "circuit"),),
)
ROOM = Layout(
    Zone,
    "name temperature actuator window sets_flow",
    {
        "own_times": "comfort reduced schedule mode",
        "own_valve": "target position call enabled device",
    },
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
        "charging": "priority priority_limit differential charge_flow charge_boost timeout "
        "lower_sensor return_sensor end_spread exchanger_pump valve_time overrun",
        "ahead": "charge_ahead volume_l power_kw draws_kw",
    },
)
DEVICE = Layout(Device, "name max_age", without="profile parameters modbus points")

_OF_MODBUS = "holding input coil discrete type byte word_order bit index count stride"
_OF_MQTT = (
    "topic path field unit_path time_path request_topic request_payload command_topic payload"
)
_OF_ENTITY = "entity attribute"
_NOT_IN_FORMS = "bms min_from max_from only_with restore_as"
_WRITING = {
    "writing": "min max step repeat stored deadband min_interval daily_budget read_back tolerance "
    "settle write_on write_off enabled_by switch_interval value value_from on_stop"
}
POINTS = {
    Source.MODBUS: Layout(
        Point,
        "holding input coil discrete type scale unit",
        _WRITING,
        without=f"{_OF_MQTT} {_OF_ENTITY} {_NOT_IN_FORMS}",
    ),
    Source.MQTT: Layout(
        Point,
        "topic path command_topic payload unit max_age",
        _WRITING,
        without=f"{_OF_MODBUS} {_OF_ENTITY} {_NOT_IN_FORMS}",
    ),
    Source.ENTITY: Layout(
        Point,
        "entity attribute max_age",
        _WRITING,
        without=f"{_OF_MODBUS} {_OF_MQTT} {_NOT_IN_FORMS}",
    ),
}

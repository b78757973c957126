"""Turns the first set-up's few answers into the parts of a plant."""

import math
from collections.abc import Mapping
from typing import Any

from homeassistant.core import HomeAssistant

from ..core.config.boiler import Boiler
from ..core.config.kinds import Quantity
from ..core.config.points import Point
from ..core.config.profiles import SourceKind
from ..core.config.sections import keys
from ..ports import abilities
from ..ports.misfits import reach
from ..stored.entity_points import entity_point
from .base import FormError
from .questions import Charging, Emitter

_EMITTERS: dict[str, dict[str, Any]] = {
    Emitter.RADIATORS: {"curve": {"design_flow": 70}, "max_flow": 75},
    Emitter.LARGE_RADIATORS: {"curve": {"design_flow": 55}, "max_flow": 65},
    Emitter.FLOOR: {"curve": {"design_flow": 35, "exponent": 1.1}, "max_flow": 45},
}
# A heat pump is cheapest low and steady: cooler water, and hardly any setback.
HEAT_PUMP_FLOW = 55.0
HEAT_PUMP_HEATING = {"emitter": Emitter.LARGE_RADIATORS.value, "reduced": 19.0}
HEAT_PUMP_TANK = {"target": 50.0}
_SENSORS = ("flow", "outdoor", "tank")
_SWITCHES = ("heat_enable", "dhw_valve")
_ROOM_ABOVE_DESIGN_K = 5


def modbus_points(answers: Mapping[str, Any]) -> dict[str, Any]:
    number = {"type": "int16", "scale": answers.get("scale", 0.1), "unit": "°C"}
    table = answers.get("table", "input")
    read_only = {"access": "read"} if table == "holding" else {}
    points = {n: {table: answers[n], **number, **read_only} for n in _SENSORS if n in answers}
    points |= {name: {"coil": answers[name]} for name in _SWITCHES if name in answers}
    if "flow_setpoint" in answers:
        points["flow_setpoint"] = {"holding": answers["flow_setpoint"], **number}
    return _with_policy(points, answers)


def mqtt_points(answers: Mapping[str, Any]) -> dict[str, Any]:
    points = {n: {"topic": answers[n], "unit": "°C"} for n in _SENSORS if n in answers}
    written = ("flow_setpoint", *_SWITCHES)
    points |= {name: {"command_topic": answers[name]} for name in written if name in answers}
    return _with_policy(points, answers)


def entity_points(hass: HomeAssistant, answers: Mapping[str, Any]) -> dict[str, Any]:
    """A number around zero is taken as an offset to the unit's own curve."""
    uses: dict[str, Any] = {name: key.kind for name, key in keys(Boiler).items()}
    named = [name for name in answers if name in uses and name != "kind"]
    points = {name: entity_point(answers[name], uses[name]) for name in named}
    points = _with_policy(points, answers)
    state = hass.states.get(answers.get("flow_setpoint", ""))
    if state and abilities.is_offset(hass, state):
        low, high = abilities.limits(hass, state, difference=True)
        points["flow_offset"] = points.pop("flow_setpoint") | {"min": low, "max": high}
    return points


def _with_policy(points: dict[str, Any], answers: Mapping[str, Any]) -> dict[str, Any]:
    if not points.keys() & {"flow_setpoint", "heat_enable"}:
        raise FormError("nothing_to_drive")
    if "flow_setpoint" in points:
        points["flow_setpoint"] |= {k: answers[k] for k in ("repeat", "stored") if k in answers}
        if answers.get("kind") == SourceKind.HEAT_PUMP and "repeat" not in answers:
            points["flow_setpoint"]["stored"] = True  # most keep it in memory that wears out
    return points


def flow_range(hass: HomeAssistant, setpoint: Point | None) -> abilities.Limits:
    """What a flow setpoint can take, as far as that is known."""
    low, high = reach(hass, setpoint, Quantity.WATER) or (-math.inf, math.inf)
    if setpoint and setpoint.max is not None:
        high = min(high, setpoint.max)
    return abilities.Limits(low, high)


def flow_limits(kind: SourceKind, takes: abilities.Limits, design_flow: float) -> dict[str, float]:
    """A heat source's limits, where they differ from the usual ones."""
    usual = Boiler()
    most = max(HEAT_PUMP_FLOW, design_flow) if kind is SourceKind.HEAT_PUMP else usual.max_flow
    most = max(min(most, takes.high), usual.min_flow)
    limits = {"min_flow": min(max(usual.min_flow, takes.low), most), "max_flow": most}
    return {key: value for key, value in limits.items() if value != getattr(usual, key)}


def circuit(answers: Mapping[str, Any]) -> dict[str, Any]:
    """A circuit with the usual temperatures of its emitter, where no others are given."""
    usual = _EMITTERS[answers.get("emitter", Emitter.RADIATORS)]
    design = {key: value for key, value in answers.items() if key.startswith("design_")}
    curve = usual["curve"] | design
    most = min(max(usual["max_flow"], curve["design_flow"] + _ROOM_ABOVE_DESIGN_K), 95)
    own = ("room_sensor", "comfort", "reduced", "schedule", "max_flow", "pump")
    return {"curve": curve, "max_flow": most} | {key: answers[key] for key in own if key in answers}


def hot_water(answers: Mapping[str, Any], boiler_points: set[str]) -> dict[str, Any] | None:
    charging = answers.get("charging", Charging.NONE)
    if charging == Charging.NONE:
        return None
    tank = {key: answers[key] for key in ("sensor", "target") if key in answers}
    if charging == Charging.COMBI:
        tank.pop("sensor", None)  # that of its tap water, which is cold between draws
    if charging in (Charging.COMBI, Charging.BOILER):
        if not boiler_points & {"dhw_setpoint", "dhw_enable"}:
            raise FormError("boiler_cannot_charge")
        return tank
    if not {"sensor", "switch"} <= answers.keys():
        raise FormError("tank_incomplete")
    return tank | {str(charging): answers["switch"]}

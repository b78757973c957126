"""Turns the first set-up's few answers into the parts of a plant."""

from collections.abc import Mapping
from typing import Any

from ..core.config.boiler import Boiler
from ..core.config.sections import keys
from ..stored.entity_points import entity_point
from .base import FormError
from .questions import Charging, Emitter

_EMITTERS: dict[str, dict[str, Any]] = {
    Emitter.RADIATORS: {"curve": {"design_flow": 70}, "max_flow": 75},
    Emitter.LARGE_RADIATORS: {"curve": {"design_flow": 55}, "max_flow": 65},
    Emitter.FLOOR: {"curve": {"design_flow": 35, "exponent": 1.1}, "max_flow": 45},
}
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


def entity_points(answers: Mapping[str, Any]) -> dict[str, Any]:
    uses: dict[str, Any] = {name: key.kind for name, key in keys(Boiler).items()}
    points = {name: entity_point(answers[name], uses[name]) for name in answers if name in uses}
    return _with_policy(points, answers)


def _with_policy(points: dict[str, Any], answers: Mapping[str, Any]) -> dict[str, Any]:
    if not points.keys() & {"flow_setpoint", "heat_enable"}:
        raise FormError("nothing_to_drive")
    if "flow_setpoint" in points:
        points["flow_setpoint"] |= {k: answers[k] for k in ("repeat", "stored") if k in answers}
    return points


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
    if charging == Charging.BOILER:
        if not boiler_points & {"dhw_setpoint", "dhw_enable"}:
            raise FormError("boiler_cannot_charge")
        return tank
    if not {"sensor", "switch"} <= answers.keys():
        raise FormError("tank_incomplete")
    return tank | {str(charging): answers["switch"]}

"""Catalogue entries as the entities of Home Assistant's MQTT integration."""

import json
from collections.abc import Iterator, Mapping
from typing import Any

from flowset.core.catalogue import Entry, Level, Type, Unit
from flowset.core.catalogue.texts import texts
from flowset.core.runtime import EventKind

from ..names import entry_name

Config = dict[str, Any]

_MEASURES = {
    Unit.CELSIUS: "temperature",
    Unit.BAR: "pressure",
    Unit.MINUTES: "duration",
    Unit.HOURS: "duration",
    Unit.KILOWATT: "power",
    Unit.KILOWATT_HOURS: "energy",
    Unit.MONEY: "monetary",
}
_FLAGS = {"alarm": "problem", "fault": "problem", "outdoor.frost": "cold", "actuator": "opening"}
_LONGEST_STATE = 255


def _value(key: str) -> str:
    """A Jinja expression. It gives None, not an error, while a reload adds or removes the part."""
    *parents, name = key.split(".")
    return "value_json" + "".join(f".get('{p}', {{}})" for p in parents) + f".get('{name}')"


def _template(expression: str) -> str:
    return f"{{{{ {expression} }}}}"


def _command(prefix: str, key: str) -> str:
    return f"{prefix}/set/{key.replace('.', '/')}"


def entities(prefix: str, entry: Entry) -> Iterator[Config]:
    """None for a schedule, which no platform can edit; two for a setting that can be cleared."""
    spec = entry.spec
    if spec.type is Type.SCHEDULE:
        return
    config: Config = {
        "unique_id": f"{prefix}:{entry.key}",
        "name": entry_name(entry),
    }
    # Nothing else here sets a number that is optional.
    level = Level.MAIN if spec.optional else spec.level
    if level is not Level.MAIN:
        is_setting = entry.writable and level is Level.CONFIG
        config["entity_category"] = "config" if is_setting else "diagnostic"
    if level is Level.DETAIL:
        config["enabled_by_default"] = False
    if entry.writable:
        config["command_topic"] = _command(prefix, entry.key)
    if spec.type is Type.ACTION:
        yield config | {"platform": "button"}
        return
    yield config | {"value_template": _template(_value(entry.key))} | _by_type(entry)
    if entry.writable and (spec.optional or spec.type is Type.TIME):
        yield config | {
            "platform": "button",
            "unique_id": f"{config['unique_id']}.clear",
            "name": f"{config['name']}: clear",
            "payload_press": "off",
        }


def _by_type(entry: Entry) -> Config:
    spec, value = entry.spec, _value(entry.key)
    if spec.type is Type.NUMBER:
        return _number(entry)
    if spec.type is Type.FLAG:
        on_off = {"value_template": _template(f"{{true: 'ON', false: 'OFF'}}.get({value})")}
        if entry.writable:
            return {"platform": "switch", **on_off}
        return {"platform": "binary_sensor", **on_off, **_class(_FLAGS.get(spec.name))}
    if spec.type is Type.CHOICE:
        kind = (
            {"platform": "select"} if entry.writable else {"platform": "sensor", **_class("enum")}
        )
        return {**kind, "options": list(spec.options)}
    if spec.type is Type.ZONE:
        names = json.dumps(dict(entry.zones), ensure_ascii=False)
        return {"platform": "sensor", "value_template": _template(f"{names}.get({value}, 'none')")}
    if spec.type is Type.TIME:
        if entry.writable:
            return {"platform": "datetime"}
        return {"platform": "sensor", **_class("timestamp")}
    listed = f"({value} | join(', '))[:{_LONGEST_STATE}] or 'none'"
    return {"platform": "sensor", "value_template": _template(listed)}


def _class(name: str | None) -> Config:
    return {"device_class": name} if name else {}


def _number(entry: Entry) -> Config:
    """A difference in K gets no device class: Home Assistant would show 2 K as -271 °C."""
    spec = entry.spec
    measure = _class(spec.unit and _MEASURES.get(spec.unit))
    unit = {"unit_of_measurement": entry.unit, **measure} if entry.unit else {}
    otherwise = "total" if spec.unit is Unit.MONEY else "measurement"
    if entry.writable and entry.range:
        span = {"min": entry.range[0], "max": entry.range[1], "step": spec.step}
        return {"platform": "number", "mode": "box", **span, **unit}
    return {
        "platform": "sensor",
        "state_class": "total_increasing" if spec.counter else otherwise,
        "suggested_display_precision": spec.digits,
        **unit,
    }


def alarm_event(prefix: str) -> Config:
    return {
        "platform": "event",
        "unique_id": f"{prefix}:alarm_event",
        "name": texts()["names"]["plant_alarm"],
        "state_topic": f"{prefix}/alarm",
        "event_types": list(EventKind),
    }


def climate(prefix: str, part: Mapping[str, Entry], room: str, heats: str) -> Config:
    """The entries are keyed by their names within the circuit or the zone."""
    state, mode = f"{prefix}/state", _value(part["mode"].key)
    hvac = f"{{'comfort': 'heat', 'reduced': 'heat'}}.get({mode}, {mode})"
    preset = f"{{'comfort': 'comfort', 'reduced': 'eco'}}.get({mode}, 'none')"
    heating = _value(part[heats].key)
    action = f"'heating' if {heating} else 'off' if {mode} == 'off' else 'idle'"
    return _thermostat(prefix, part["mode"], part["comfort"], part.get(room)) | {
        "platform": "climate",
        "temp_step": part["comfort"].spec.step,
        "modes": ["auto", "heat", "off"],
        "mode_state_template": _template(hvac),
        "mode_command_template": _template("'comfort' if value == 'heat' else value"),
        "preset_modes": ["comfort", "eco"],
        "preset_mode_state_topic": state,
        "preset_mode_value_template": _template(preset),
        "preset_mode_command_topic": _command(prefix, part["mode"].key),
        "preset_mode_command_template": _template(
            "{'eco': 'reduced', 'none': 'auto'}.get(value, value)"
        ),
        "action_topic": state,
        "action_template": _template(action),
    }


def water_heater(prefix: str, water: Mapping[str, Entry]) -> Config:
    return _thermostat(prefix, water["mode"], water["target"], water.get("temperature")) | {
        "platform": "water_heater",
        "modes": list(water["mode"].spec.options),
        "mode_state_template": _template(_value(water["mode"].key)),
    }


def _thermostat(prefix: str, mode: Entry, target: Entry, current: Entry | None) -> Config:
    """What a climate entity and a water heater share. Turning one on resumes its schedule."""
    state = f"{prefix}/state"
    config: Config = {
        "unique_id": f"{prefix}:{mode.key.removesuffix('.mode')}",
        "name": None,
        "temperature_unit": "C",
        "precision": 0.1,
        "mode_state_topic": state,
        "mode_command_topic": _command(prefix, mode.key),
        "power_command_topic": _command(prefix, mode.key),
        "payload_on": "auto",
        "payload_off": "off",
        "temperature_state_topic": state,
        "temperature_state_template": _template(_value(target.key)),
        "temperature_command_topic": _command(prefix, target.key),
    }
    if target.range:
        config["min_temp"], config["max_temp"] = target.range
    if current:
        config["current_temperature_topic"] = state
        config["current_temperature_template"] = _template(_value(current.key))
    return config

"""Home Assistant's OpenTherm Gateway integration, which takes its commands as actions.

Each of them has a sensor that shows its value, and that sensor stands for it as a point.
"""

from typing import Any

from homeassistant.const import CONF_ID, STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from .abilities import Action

DOMAIN = "opentherm_gw"

# By the end of the sensor's unique id: the action, and its field.
_ACTIONS = {
    "control_setpoint": ("set_control_setpoint", "temperature"),
    "master_ch_enabled": ("set_central_heating_ovrd", "ch_override"),
    "dhw_setpoint": ("set_hot_water_setpoint", "temperature"),
}
_READINGS = {
    "outdoor": "outside_temp",
    "flow": "ch_water_temp",
    "return": "return_water_temp",
    "tank": "dhw_temp",
    "flame": "slave_flame_on",
    "modulation": "relative_mod_level",
    "pressure": "ch_water_pressure",
    "dhw_active": "slave_dhw_active",
    "fault": "slave_fault_indication",
}
# What the gateway starts with for a sensor that the boiler lacks.
_ZEROS = ("0", "0.0", "32.0")  # also in °F


def _key(entity: er.RegistryEntry) -> str:
    return entity.unique_id.rpartition("-boiler-")[2]


def action_for(hass: HomeAssistant, entity_id: str, value: Any) -> Action | None:
    """None for an entity that stands for none of the gateway's commands."""
    entity = er.async_get(hass).async_get(entity_id)
    if entity is None or entity.platform != DOMAIN or _key(entity) not in _ACTIONS:
        return None
    action, field = _ACTIONS[_key(entity)]
    gateway = hass.config_entries.async_get_known_entry(str(entity.config_entry_id))
    return action, {"gateway_id": gateway.data[CONF_ID], field: value}


def device_for(hass: HomeAssistant, entry_id: str) -> dict[str, Any] | None:
    """A gateway as a site's device, or None without the sensors that show its commands."""
    registered = er.async_entries_for_config_entry(er.async_get(hass), entry_id)
    states = {_key(e): state for e in registered if (state := hass.states.get(e.entity_id))}
    if not states.keys() >= _ACTIONS.keys():
        return None
    points: dict[str, Any] = {}
    for name, key in _READINGS.items():
        state = states.get(key)
        lacking = (STATE_UNKNOWN, STATE_UNAVAILABLE, *(() if name == "modulation" else _ZEROS))
        if state and state.state not in lacking:
            points[name] = {"entity": state.entity_id}
    for name, key in (("flow_setpoint", "control_setpoint"), ("heat_enable", "master_ch_enabled")):
        sensor = {"entity": states[key].entity_id}
        points[f"{name}_shown"] = sensor
        policy = {"repeat": "20s", "read_back": f"{name}_shown", "settle": "1min"}
        points[name] = {**sensor, "access": "write", **policy}
    # Below 8 °C a setpoint would never lapse, and 0 ends the override.
    points["flow_setpoint"] |= {"min": 8, "max": 90, "step": 0.1}
    stored = {"access": "write", "stored": True, "min": 20, "max": 80, "step": 1}
    points["dhw_setpoint"] = {"entity": states["dhw_setpoint"].entity_id, **stored}
    return {
        "points": points,
        "take_over": ["flow_setpoint", "heat_enable"],  # a setpoint may switch the heating on
        "hand_back": {"flow_setpoint": 0, "heat_enable": True, "dhw_setpoint": 0},
    }

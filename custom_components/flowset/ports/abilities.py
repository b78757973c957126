"""What an entity can be told, and the action that tells it."""

import math
from typing import Any, NamedTuple

from homeassistant.components.climate.const import ClimateEntityFeature
from homeassistant.components.water_heater.const import WaterHeaterEntityFeature
from homeassistant.const import (
    ATTR_SUPPORTED_FEATURES,
    ATTR_UNIT_OF_MEASUREMENT,
    UnitOfTemperature,
)
from homeassistant.core import HomeAssistant, State
from homeassistant.util.unit_conversion import TemperatureConverter

from ..stored.entity_points import NUMBERS, THERMOSTATS

Action = tuple[str, dict[str, Any]]

# The best first. A climate entity's own `turn_on` might choose cooling.
_HEATING_MODES = ("heat", "on", "heat_pump", "eco", "gas", "heat_cool", "auto")
_WIDEST_OFFSET = 40.0


class Limits(NamedTuple):
    low: float
    high: float


def number(value: Any, otherwise: float) -> float:
    try:
        return float(value) if math.isfinite(float(value)) else otherwise
    except (TypeError, ValueError):
        return otherwise


def unit_of(hass: HomeAssistant, state: State) -> str | None:
    """Of a number's state, or of a thermostat's temperatures."""
    if state.domain in THERMOSTATS:
        return str(state.attributes.get("temperature_unit") or hass.config.units.temperature_unit)
    return state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)


def own_limits(state: State) -> Limits:
    """In the entity's own unit."""
    names = ("min_temp", "max_temp") if state.domain in THERMOSTATS else ("min", "max")
    low, high = (state.attributes.get(name) for name in names)
    return Limits(number(low, -math.inf), number(high, math.inf))


def limits(hass: HomeAssistant, state: State, *, difference: bool = False) -> Limits:
    """A temperature's are in °C, and a difference's in K."""
    if (unit := unit_of(hass, state) or "") not in TemperatureConverter.VALID_UNITS:
        return own_limits(state)
    convert = TemperatureConverter.converter_factory(unit, UnitOfTemperature.CELSIUS)
    zero = convert(0) if difference else 0.0
    return Limits(*(round(convert(limit) - zero, 2) for limit in own_limits(state)))


def is_offset(hass: HomeAssistant, state: State) -> bool:
    """A number that lies on both sides of zero, and ends below any flow temperature."""
    low, high = limits(hass, state, difference=True)
    return state.domain in NUMBERS and low < 0 < high <= _WIDEST_OFFSET


def _lacks(state: State, feature: int) -> bool:
    features = state.attributes.get(ATTR_SUPPORTED_FEATURES)
    return features is not None and not features & feature


def _modes(state: State) -> list[str]:
    name = "hvac_modes" if state.domain == "climate" else "operation_list"
    return list(state.attributes.get(name) or ())


def takes_only_a_range(state: State) -> bool:
    """Always, or in its present mode."""
    if state.domain != "climate" or _lacks(state, ClimateEntityFeature.TARGET_TEMPERATURE_RANGE):
        return False
    target, low = (state.attributes.get(name) for name in ("temperature", "target_temp_low"))
    single = not _lacks(state, ClimateEntityFeature.TARGET_TEMPERATURE)
    return not single or (target is None and low is not None)


def takes_a_temperature(state: State) -> bool:
    if state.domain == "water_heater":
        return not _lacks(state, WaterHeaterEntityFeature.TARGET_TEMPERATURE)
    single = not _lacks(state, ClimateEntityFeature.TARGET_TEMPERATURE)
    return state.domain != "climate" or single or takes_only_a_range(state)


def can_be_switched(state: State) -> bool:
    return switching(state, on=True) is not None and switching(state, on=False) is not None


def switching(state: State, *, on: bool, earlier: str = "off") -> Action | None:
    """None if it has no such mode. `earlier` is the last mode in which it was seen to be on."""
    plain: Action = ("turn_on" if on else "turn_off"), {}
    modes = _modes(state)
    if state.domain == "water_heater":
        if not _lacks(state, WaterHeaterEntityFeature.ON_OFF):
            return plain
        # Any mode but off heats, so one that the owner has chosen stays.
        wanted = [state.state, earlier, *_HEATING_MODES, *modes]
    elif state.domain == "climate" and modes:
        wanted = list(_HEATING_MODES)
    else:
        return plain
    wanted = [mode for mode in wanted if mode != "off"] if on else ["off"]
    return next((choosing(state, mode) for mode in wanted if mode in modes), None)


def choosing(state: State, mode: str) -> Action | None:
    if mode not in _modes(state):
        return switching(state, on=mode != "off")
    if state.domain == "climate":
        return "set_hvac_mode", {"hvac_mode": mode}
    return "set_operation_mode", {"operation_mode": mode}


def setting(hass: HomeAssistant, state: State, value: float) -> Action:
    """`value` is in the entity's own unit. A thermostat's action takes the home's."""
    if state.domain in NUMBERS:
        return "set_value", {"value": value}
    data = {"temperature": value}
    if takes_only_a_range(state):
        high = number(state.attributes.get("target_temp_high"), value)
        data = {"target_temp_low": value, "target_temp_high": max(high, value)}
    own, home = unit_of(hass, state), hass.config.units.temperature_unit
    if own in TemperatureConverter.VALID_UNITS:
        data = {
            key: round(TemperatureConverter.convert(t, own, home), 2) for key, t in data.items()
        }
    return "set_temperature", data

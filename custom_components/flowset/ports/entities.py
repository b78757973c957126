"""Reads and writes Home Assistant's entities."""

import asyncio
import math
from typing import Any

from homeassistant.const import (
    ATTR_ENTITY_ID,
    ATTR_UNIT_OF_MEASUREMENT,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
    UnitOfTemperature,
)
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util
from homeassistant.util.unit_conversion import TemperatureConverter

from ..core.devices.ports import LinkError, Sample
from ..stored.entity_points import NUMBERS, SWITCHES, THERMOSTATS

_USUAL_ATTRIBUTES = {"weather": "temperature", **dict.fromkeys(THERMOSTATS, "current_temperature")}
_CALL_S = 10.0


class EntityPort:
    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._fitted: dict[str, tuple[float, float]] = {}
        """For each entity: the number that was sent, and the one that it stands for."""
        self._registered: dict[str, str] = {}

    def _state(self, address: str) -> State | None:
        """Also under a new id, so that the hand-back that follows a rename reaches the entity."""
        entry = er.async_get(self._hass).async_get(self._registered.pop(address, address))
        if entry:
            self._registered[address] = entry.id
        return self._hass.states.get(entry.entity_id if entry else address)

    def read(self, address: str, attribute: str | None) -> Sample | None:
        state = self._state(address)
        if state is None or state.state == STATE_UNAVAILABLE:
            return None
        attribute = attribute or _USUAL_ATTRIBUTES.get(state.domain, "state")
        value = state.state if attribute == "state" else state.attributes.get(attribute)
        if value is None or value == STATE_UNKNOWN:
            return None
        # An entity that holds the nearest value it can take has followed.
        written = "temperature" if state.domain in THERMOSTATS else "state"
        if attribute == written and (fitted := self._fitted.get(state.entity_id)):
            sent, meant = fitted
            value = meant if math.isclose(_number(value, math.nan), sent, abs_tol=0.051) else value
        age_s = dt_util.utcnow().timestamp() - state.last_reported_timestamp
        return Sample(value, self._unit(state, attribute), max(age_s, 0.0))

    def _unit(self, state: State, attribute: str) -> str | None:
        if attribute == "state":
            return state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        if state.domain in THERMOSTATS and "temp" in attribute:
            return self._hass.config.units.temperature_unit
        return state.attributes.get(f"{attribute}_unit")

    async def write(self, address: str, value: float | bool) -> None:
        state = self._state(address)
        if state is None or state.state == STATE_UNAVAILABLE:
            raise LinkError(f"{address} is unavailable")
        if isinstance(value, bool) and state.domain in NUMBERS:
            action, data = "set_value", {"value": float(value)}
        elif isinstance(value, bool) or state.domain in SWITCHES:
            action, data = _switching(state, bool(value))
        elif state.domain in NUMBERS:
            fitted = self._fit(state, value, "state", ("min", "max", "step"))
            action, data = "set_value", {"value": fitted}
        else:
            limits = ("min_temp", "max_temp", "target_temp_step")
            fitted = self._fit(state, value, "temperature", limits)
            action, data = "set_temperature", {"temperature": fitted}
        try:
            async with asyncio.timeout(_CALL_S):
                await self._hass.services.async_call(
                    state.domain, action, {ATTR_ENTITY_ID: state.entity_id, **data}, blocking=True
                )
        except Exception as error:  # another integration's action can raise anything
            raise LinkError(f"{address}: {str(error) or 'no answer'}") from error

    def _fit(self, state: State, value: float, attribute: str, limits: tuple[str, ...]) -> float:
        """In the entity's own unit, on its step and within its range, which can all change."""
        if (unit := self._unit(state, attribute)) in TemperatureConverter.VALID_UNITS:
            value = TemperatureConverter.convert(value, UnitOfTemperature.CELSIUS, unit)
        low, high, step = (state.attributes.get(name) for name in limits)
        whole = state.domain in THERMOSTATS and unit == UnitOfTemperature.FAHRENHEIT
        step = _number(step, 0) or (1.0 if whole else 0.1)
        stepped = round(math.floor(value / step + 0.5) * step, 3)
        sent = min(max(stepped, _number(low, -math.inf)), _number(high, math.inf))
        self._fitted[state.entity_id] = (sent, value)
        return sent


def _switching(state: State, on: bool) -> tuple[str, dict[str, Any]]:
    """A climate entity's own `turn_on` might choose cooling, or its own schedule."""
    mode = "heat" if on else "off"
    if mode in state.attributes.get("hvac_modes", ()):
        return "set_hvac_mode", {"hvac_mode": mode}
    return ("turn_on" if on else "turn_off"), {}


def _number(value: Any, otherwise: float) -> float:
    try:
        return float(value)
    except (TypeError, ValueError):
        return otherwise

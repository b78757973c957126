"""Reads and writes Home Assistant's entities."""

import asyncio
import math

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

from ..core.config import Site
from ..core.devices.ports import LinkError, Sample
from ..stored.entity_points import NUMBERS, SWITCHES, THERMOSTATS
from . import abilities, opentherm_gw
from .abilities import Action, number
from .feeds import feed_of
from .thermostats import DERIVED

_USUAL_ATTRIBUTES = {"weather": "temperature", **dict.fromkeys(THERMOSTATS, "current_temperature")}
_NO_VALUE = (None, STATE_UNKNOWN, STATE_UNAVAILABLE)
_CALL_S = 10.0


class EntityPort:
    def __init__(self, hass: HomeAssistant, site: Site | None = None) -> None:
        self._hass = hass
        self._series: set[tuple[str, str | None]] = set()
        self._sent: dict[str, float] = {}
        self._modes: dict[str, str] = {}
        self._registered: dict[str, str] = {}
        if site:
            self.serve(site)

    def serve(self, site: Site) -> None:
        """Only the points from which this site takes a series are given one."""
        self._series = {
            (point.entity, point.attribute)
            for reference in site.series
            if (point := site.point(reference)) and point.entity
        }

    async def async_refresh(self) -> None:
        """Wait for the series that have to be asked for."""
        for address in {address for address, _ in self._series}:
            if (state := self._state(address)) and state.state != STATE_UNAVAILABLE:
                await feed_of(self._hass, state.entity_id).async_refresh(state)

    def _state(self, address: str) -> State | None:
        """Also under a new id, so that the hand-back that follows a rename reaches the entity."""
        entry = er.async_get(self._hass).async_get(self._registered.pop(address, address))
        if entry:
            self._registered[address] = entry.id
        return self._hass.states.get(entry.entity_id if entry else address)

    def read(self, address: str, attribute: str | None) -> Sample | None:
        state = self._state(address)
        if state is None or state.state == STATE_UNAVAILABLE or self._counts_nobody(state):
            return None
        series = None
        if (address, attribute) in self._series:
            series = feed_of(self._hass, state.entity_id).read(state)
        attribute = attribute or _USUAL_ATTRIBUTES.get(state.domain, "state")
        value = state.state if attribute == "state" else state.attributes.get(attribute)
        if attribute == "temperature" and abilities.takes_only_a_range(state):
            value = state.attributes.get("target_temp_low")
        elif state.domain == "climate" and attribute in DERIVED:
            value = DERIVED[attribute](state)
        if value in _NO_VALUE or state.domain == "event":  # whose state is a time
            return series and Sample(None, None, 0.0, series)
        age_s = max(dt_util.utcnow().timestamp() - state.last_reported_timestamp, 0.0)
        follows = self._follows(state, attribute, value)
        return Sample(value, self._unit(state, attribute), age_s, series, follows)

    def _counts_nobody(self, state: State) -> bool:
        """A zone is also empty while Home Assistant knows where nobody is."""
        return state.domain == "zone" and all(
            person.state in _NO_VALUE for person in self._hass.states.async_all("person")
        )

    def _follows(self, state: State, attribute: str, value: object) -> bool:
        if state.domain in THERMOSTATS and attribute == "state":
            return not abilities.can_be_switched(state)
        written = "temperature" if state.domain in THERMOSTATS else "state"
        sent = self._sent.get(state.entity_id, math.nan) if attribute == written else math.nan
        return math.isclose(number(value, math.nan), sent, abs_tol=0.051)

    def _unit(self, state: State, attribute: str) -> str | None:
        if attribute == "state":
            return state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        if state.domain in THERMOSTATS and "temp" in attribute:
            return abilities.unit_of(self._hass, state)
        return state.attributes.get(f"{attribute}_unit")

    async def write(self, address: str, value: float | bool | str) -> None:
        state = self._state(address)
        if state is None or state.state == STATE_UNAVAILABLE:
            raise LinkError(f"{address} is unavailable")
        if action := opentherm_gw.action_for(self._hass, state.entity_id, value):
            await self._call(address, opentherm_gw.DOMAIN, action)
        elif action := self._action(state, value):
            name, data = action
            await self._call(
                address, state.domain, (name, {ATTR_ENTITY_ID: state.entity_id, **data})
            )

    def _action(self, state: State, value: float | bool | str) -> Action | None:
        """None for what the entity cannot do, which a repair reports."""
        if isinstance(value, str):
            return abilities.choosing(state, value)
        if isinstance(value, bool) and state.domain in NUMBERS:
            return abilities.setting(self._hass, state, float(value))
        if isinstance(value, bool) or state.domain in SWITCHES:
            if state.state != "off":
                self._modes[state.entity_id] = state.state
            earlier = self._modes.get(state.entity_id, "off")
            return abilities.switching(state, on=bool(value), earlier=earlier)
        return abilities.setting(self._hass, state, self._fit(state, value))

    async def _call(self, address: str, domain: str, action: Action) -> None:
        try:
            async with asyncio.timeout(_CALL_S):
                await self._hass.services.async_call(domain, *action, blocking=True)
        except Exception as error:  # another integration's action can raise anything
            raise LinkError(f"{address}: {str(error) or 'no answer'}") from error

    def _fit(self, state: State, value: float) -> float:
        """In the entity's own unit, on its step and within its range, which can all change."""
        if (unit := abilities.unit_of(self._hass, state)) in TemperatureConverter.VALID_UNITS:
            value = TemperatureConverter.convert(value, UnitOfTemperature.CELSIUS, unit)
        thermostat = state.domain in THERMOSTATS
        step = number(state.attributes.get("target_temp_step" if thermostat else "step"), 0)
        step = step or (1.0 if thermostat and unit == UnitOfTemperature.FAHRENHEIT else 0.1)
        low, high = abilities.own_limits(state)
        stepped = round(math.floor(value / step + 0.5) * step, 3)
        sent = self._sent[state.entity_id] = min(max(stepped, low), high)
        return sent

"""Offers to make rooms of the valves that a plant has as room sensors."""

from typing import Any

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.start import async_at_started

from ..const import FlowsetConfigEntry
from ..coordinator import REPLACED
from ..flows.valves import valves_as_sensors
from ..stored.plan import plan_of
from .repairs import VALVES, async_clear, async_report


@callback
def async_offer_rooms(hass: HomeAssistant, entry: FlowsetConfigEntry) -> None:
    @callback
    def look(_: Any) -> None:
        circuits = plan_of(entry).get("circuits", {}).values()
        if any(valves_as_sensors(hass, circuit) for circuit in circuits):
            async_report(hass, entry, VALVES, VALVES, {"plant": entry.title})
        else:
            async_clear(hass, entry, VALVES)

    entry.async_on_unload(async_at_started(hass, look))
    entry.async_on_unload(async_dispatcher_connect(hass, REPLACED, look))

"""What a bug report needs, without what tells where the home is or how to get in."""

from dataclasses import asdict
from typing import Any

from homeassistant.components.diagnostics import async_redact_data
from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import HomeAssistant

from .const import FlowsetConfigEntry
from .stored.plan import plan_of

_PRIVATE = {"host", "serial", "name", "username", "password", "token"}


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: FlowsetConfigEntry
) -> dict[str, Any]:
    found: dict[str, Any] = {"plan": plan_of(entry)}
    if entry.state is ConfigEntryState.LOADED:
        runtime = entry.runtime_data
        links = [device.modbus for device in runtime.site.devices.values() if device.modbus]
        points = [asdict(point) for point in runtime.devices.points()]
        for point in points:
            for link in links:  # the cause of an outage names the address
                place = str(link.host or link.serial)
                point["why"] = point["why"] and _without(point["why"], place)
        found |= {
            "warnings": list(runtime.site.warnings),
            "values": runtime.values,
            "outputs": dict(runtime.outputs),
            "points": points,
            "state": runtime.state(),
        }
    return async_redact_data(found, _PRIVATE)


def _without(text: str, place: str) -> str:
    return text.replace(place, "**REDACTED**").replace(place.lower(), "**REDACTED**")

"""The integration's actions."""

from collections.abc import Iterator
from datetime import timedelta
from typing import Any

import probatio
from homeassistant.const import ATTR_CONFIG_ENTRY_ID, ATTR_DEVICE_ID, Platform
from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import service
from homeassistant.util import dt as dt_util

from .const import DOMAIN, FlowsetConfigEntry
from .coordinator import ORIGIN, async_set, refusals
from .stored.plan import unique_id
from .wording.units import scale_for

_HOLIDAY = probatio.Schema(
    {
        probatio.Required(ATTR_CONFIG_ENTRY_ID): cv.string,
        probatio.Optional("until"): cv.datetime,
    }
)
_HAND = probatio.Schema(
    {
        probatio.Required(ATTR_DEVICE_ID): cv.string,
        probatio.Required("output"): cv.string,
        probatio.Optional("value"): probatio.Any(bool, probatio.Coerce(float), cv.string),
        probatio.Optional("duration", default=timedelta(minutes=5)): cv.positive_time_period,
    }
)


@callback
def async_setup_services(hass: HomeAssistant) -> None:
    service.async_register_platform_entity_service(
        hass,
        DOMAIN,
        "charge_now",
        entity_domain=Platform.WATER_HEATER,
        schema=None,
        func="async_charge_now",
    )
    service.async_register_platform_entity_service(
        hass,
        DOMAIN,
        "boost",
        entity_domain=Platform.CLIMATE,
        schema={probatio.Optional("duration"): cv.positive_time_period},
        func="async_boost",
    )
    hass.services.async_register(DOMAIN, "holiday", _async_holiday, _HOLIDAY)
    service.async_register_admin_service(hass, DOMAIN, "hand", _async_hand, _HAND)


@service.verify_domain_control(DOMAIN)
async def _async_holiday(call: ServiceCall) -> None:
    entry: FlowsetConfigEntry = service.async_get_config_entry(
        call.hass, DOMAIN, call.data[ATTR_CONFIG_ENTRY_ID]
    )
    until = call.data.get("until")
    await async_set(entry, "holiday_until", until and dt_util.as_local(until))


def _names(part: str, key: str) -> Iterator[tuple[str, str]]:
    """An output's part, and its name there. A room's belongs to the room and to its circuit."""
    yield part, key.replace(".", "_")
    if key.startswith("zones."):
        room, _, name = key.rpartition(".")
        yield f"{part}.{room}", name


def _outputs(
    hass: HomeAssistant, device_id: str
) -> tuple[FlowsetConfigEntry, dict[str, dict[str, Any]]]:
    """A device's plant, and its outputs by the names that the action takes."""
    device = dr.async_get(hass).async_get(device_id)
    for entry in hass.config_entries.async_loaded_entries(DOMAIN):
        if device in dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id):
            return entry, {
                name: output
                for output in entry.runtime_data.holdable()
                for part, name in _names(output["part"], output["key"])
                if device and (DOMAIN, unique_id(entry, part)) in device.identifiers
            }
    raise ServiceValidationError(translation_domain=DOMAIN, translation_key="not_running")


async def _async_hand(call: ServiceCall) -> None:
    entry, outputs = _outputs(call.hass, call.data[ATTR_DEVICE_ID])
    if (output := outputs.get(call.data["output"])) is None:
        raise ServiceValidationError(
            translation_domain=DOMAIN,
            translation_key="no_output",
            translation_placeholders={"outputs": ", ".join(outputs) or "–"},
        )
    point, value = output["point"], call.data.get("value")
    if isinstance(value, float):
        value = (
            scale_for(call.hass, output["unit"]).meant(value) if output["unit"] else f"{value:g}"
        )
    with refusals(point):
        if value is None or not call.data["duration"]:
            entry.runtime_data.release(point, ORIGIN)
        else:
            entry.runtime_data.hold(point, value, call.data["duration"], ORIGIN)

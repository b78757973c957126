"""The integration's actions."""

import probatio
from homeassistant.const import ATTR_CONFIG_ENTRY_ID, Platform
from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import service
from homeassistant.util import dt as dt_util

from .const import DOMAIN, FlowsetConfigEntry
from .entity import async_set

_HOLIDAY = probatio.Schema(
    {
        probatio.Required(ATTR_CONFIG_ENTRY_ID): cv.string,
        probatio.Optional("until"): cv.datetime,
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


@service.verify_domain_control(DOMAIN)
async def _async_holiday(call: ServiceCall) -> None:
    entry: FlowsetConfigEntry = service.async_get_config_entry(
        call.hass, DOMAIN, call.data[ATTR_CONFIG_ENTRY_ID]
    )
    until = call.data.get("until")
    await async_set(entry.runtime_data, "holiday_until", until and dt_util.as_local(until))

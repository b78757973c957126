"""The prices that belong to an entity: in its attributes, or behind its integration's action."""

import re
from collections.abc import Awaitable, Callable
from datetime import date, timedelta, tzinfo
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant, State
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util

from ..const import DOMAIN
from ..core.config.kinds import Quantity
from ..core.config.point_kinds import PRICE_UNITS, Unit, find_unit
from ..core.devices.ports import Published
from ..core.devices.shapes import read_forecast
from ..core.devices.values import NoValueError

_OCTOPUS_DAYS = ("_current_day_rates", "_next_day_rates")
# Of the sensors of an integration with an action, these stand for what a household pays.
_PRESENT_PRICE = re.compile(r"(?<!return)[-_]current_(hour_)?price$")


async def _call(hass: HomeAssistant, entity: er.RegistryEntry, action: str, **data: Any) -> Any:
    return await hass.services.async_call(
        entity.platform, action, data, blocking=True, return_response=True
    )


async def _nordpool(hass: HomeAssistant, entity: er.RegistryEntry, day: date) -> Any:
    area = entity.unique_id.split("-")[-2]
    data = {"config_entry": entity.config_entry_id, "date": day.isoformat(), "areas": [area]}
    return (await _call(hass, entity, "get_prices_for_date", **data))[area]


async def _tibber(hass: HomeAssistant, entity: er.RegistryEntry, day: date) -> Any:
    start, end = (dt_util.start_of_local_day(day + timedelta(days=n)).isoformat() for n in (0, 1))
    homes = (await _call(hass, entity, "get_prices", start=start, end=end))["prices"]
    device = dr.async_get(hass).async_get(entity.device_id or "")
    name = next(iter(homes)) if len(homes) == 1 else device and device.name
    if name not in homes:
        raise HomeAssistantError(translation_domain=DOMAIN, translation_key="which_home")
    return homes[name]


def _dutch_day(entity: er.RegistryEntry, day: date) -> dict[str, Any]:
    """With VAT, as their sensors are. A day that is not published would fail a longer call."""
    dates = dict.fromkeys(("start", "end"), day.isoformat())
    return {"config_entry": entity.config_entry_id, "incl_vat": True, **dates}


async def _energyzero(hass: HomeAssistant, entity: er.RegistryEntry, day: date) -> Any:
    data = _dutch_day(entity, day)
    options = hass.config_entries.async_get_known_entry(data["config_entry"]).options
    if options.get("electricity_price_interval") == "quarter_hourly":
        data["interval"] = "quarter"
    if "_all_in_" in entity.unique_id:
        data["price_type"] = "all_in"
    return (await _call(hass, entity, "get_energy_prices", **data))["prices"]


async def _easyenergy(hass: HomeAssistant, entity: er.RegistryEntry, day: date) -> Any:
    reply = await _call(hass, entity, "get_energy_usage_prices", **_dutch_day(entity, day))
    return reply["prices"]


class Supplier(NamedTuple):
    """`ask` gives one day's entries. Its days are those of `zone`, or else the home's."""

    action: str
    ask: Callable[[HomeAssistant, er.RegistryEntry, date], Awaitable[Any]]
    unit: Unit = Unit.PER_KWH
    zone: tzinfo | None = None


_SUPPLIERS = {
    "nordpool": Supplier("get_prices_for_date", _nordpool, Unit.PER_MWH, ZoneInfo("Europe/Oslo")),
    "tibber": Supplier("get_prices", _tibber),
    "energyzero": Supplier("get_energy_prices", _energyzero),
    "easyenergy": Supplier("get_energy_usage_prices", _easyenergy),
}


def supplier_of(hass: HomeAssistant, state: State) -> tuple[Supplier, er.RegistryEntry] | None:
    """A custom integration has taken Nord Pool's domain, and has attributes for that action."""
    entity = er.async_get(hass).async_get(state.entity_id)
    supplier = _SUPPLIERS.get(entity.platform) if entity else None
    if entity and supplier and hass.services.has_service(entity.platform, supplier.action):
        return (supplier, entity) if has_price_unit(state) else None
    return None


def has_price_unit(state: State) -> bool:
    return find_unit(state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)) in PRICE_UNITS


def listed(hass: HomeAssistant, state: State) -> tuple[object, ...]:
    """The attributes that may hold its prices. Octopus has an event entity for each day."""
    if state.domain != "event":
        return (state.attributes,)
    days = [hass.states.get(_octopus_day(hass, state.entity_id, end)) for end in _OCTOPUS_DAYS]
    return tuple(day.attributes["rates"] for day in days if day and "rates" in day.attributes)


def _octopus_day(hass: HomeAssistant, entity_id: str, end: str) -> str:
    """By the unique id if there is one, since its owner may have renamed either."""
    registry, either = er.async_get(hass), f"({'|'.join(_OCTOPUS_DAYS)})$"
    if (entity := registry.async_get(entity_id)) and re.search(either, entity.unique_id):
        wanted = re.sub(either, end, entity.unique_id)
        return registry.async_get_entity_id("event", entity.platform, wanted) or ""
    return re.sub(either, end, entity_id)


def _looks_ahead(hass: HomeAssistant, state: State, entity: er.RegistryEntry | None) -> bool:
    if entity and supplier_of(hass, state):
        return entity.platform == "tibber" or bool(_PRESENT_PRICE.search(entity.unique_id))
    names = (state.entity_id, entity.unique_id if entity else "")
    if state.domain == "event" and not any(name.endswith(_OCTOPUS_DAYS[0]) for name in names):
        return False
    try:
        published = Published(listed(hass, state))
        return bool(read_forecast(published, Quantity.PRICE, dt_util.UTC).slots)
    except NoValueError:
        return False


def price_entities(hass: HomeAssistant, states: list[State]) -> list[State]:
    """Those that tell the coming prices; of an integration that has none, the present ones."""
    registry = er.async_get(hass)
    by_entry: dict[str, list[tuple[State, bool]]] = {}
    for state in states:
        entity = registry.async_get(state.entity_id)
        priced, unit = has_price_unit(state), state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
        ahead = (priced or not unit) and _looks_ahead(hass, state, entity)
        if ahead or priced:
            owner = (entity and entity.config_entry_id) or state.entity_id
            by_entry.setdefault(owner, []).append((state, ahead))
    return [
        state
        for found in by_entry.values()
        for state, ahead in found
        if ahead or not any(other for _, other in found)
    ]

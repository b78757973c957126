"""A weather entity's forecast, by hours, however coarse it comes."""

import math
from collections.abc import Iterator, Mapping, Sequence
from datetime import datetime, time, timedelta
from itertools import pairwise
from typing import Any, NamedTuple

from homeassistant.components.weather.const import WeatherEntityFeature
from homeassistant.const import ATTR_ENTITY_ID, ATTR_SUPPORTED_FEATURES
from homeassistant.core import HomeAssistant, State
from homeassistant.util import dt as dt_util

from ..core.devices.ports import Published
from .abilities import number

Entry = Mapping[str, Any]

# The best first.
_TYPES = {
    "hourly": WeatherEntityFeature.FORECAST_HOURLY,
    "twice_daily": WeatherEntityFeature.FORECAST_TWICE_DAILY,
    "daily": WeatherEntityFeature.FORECAST_DAILY,
}
_COLDEST, _WARMEST = time(6), time(15)
_HOUR_S, _MOST_DAYS = 3600, 4


class _Turn(NamedTuple):
    """A low or a high, and the entry that tells of it."""

    at: float
    temperature: float
    entry: Entry


def forecast_types(state: State) -> list[str]:
    features = state.attributes.get(ATTR_SUPPORTED_FEATURES) or 0
    return [name for name, bit in _TYPES.items() if state.domain == "weather" and features & bit]


async def async_fetch(hass: HomeAssistant, state: State) -> Published | None:
    """None if it has no forecast at present. Raises whatever its integration does."""
    for name in forecast_types(state):
        reply: Any = await hass.services.async_call(
            "weather",
            "get_forecasts",
            {ATTR_ENTITY_ID: state.entity_id, "type": name},
            blocking=True,
            return_response=True,
        )
        entries = reply[state.entity_id]["forecast"]
        if name != "hourly":
            entries = list(_by_hours(_turns(entries, state)))
        if entries:
            # No sunshine is counted on where the sky is not told.
            hours = [{**each, "condition": each.get("condition") or "cloudy"} for each in entries]
            place = hass.config.latitude, hass.config.longitude
            return Published((hours,), state.attributes.get("temperature_unit"), place)
    return None


def _turns(entries: Sequence[Entry], state: State) -> list[_Turn]:
    found: dict[float, _Turn] = {}
    for entry in entries[: 2 * _MOST_DAYS]:
        given = dt_util.parse_datetime(str(entry["datetime"]), raise_on_error=True)
        local = dt_util.as_local(given)
        # Some give a day as its midnight in UTC, which further west is the evening before.
        is_date = given.time() == time() and entry.get("is_daytime") is None
        day = given.date() if is_date else local.date()
        high, low = (number(entry.get(key), math.nan) for key in ("temperature", "templow"))
        if entry.get("is_daytime") is False:
            day += timedelta(days=local.hour >= 12)
            high, low = math.nan, high if math.isnan(low) else low
        for hour, temperature in ((_COLDEST, low), (_WARMEST, high)):
            at = datetime.combine(day, hour, local.tzinfo).timestamp()
            if not math.isnan(temperature):
                found.setdefault(at, _Turn(at, temperature, entry))
    now = dt_util.utcnow().timestamp() // _HOUR_S * _HOUR_S
    turns = [found[at] for at in sorted(found)]
    ahead = [turn for turn in turns if now < turn.at < now + _MOST_DAYS * 24 * _HOUR_S]
    present = number(state.attributes.get("temperature"), math.nan)
    if ahead and not math.isnan(present):
        return [_Turn(now, present, ahead[0].entry), *ahead]
    return [turn for turn in turns if turn.at <= now][-1:] + ahead


def _by_hours(turns: Sequence[_Turn]) -> Iterator[Entry]:
    """Half a wave from each turn to the next, under the sky of the nearer one."""
    for one, other in pairwise(turns):
        for at in range(math.ceil(one.at / _HOUR_S) * _HOUR_S, int(other.at), _HOUR_S):
            share = (1 - math.cos(math.pi * (at - one.at) / (other.at - one.at))) / 2
            sky = (one if share < 0.5 else other).entry
            temperature = round(one.temperature + share * (other.temperature - one.temperature), 1)
            hour = {"datetime": at, "temperature": temperature}
            yield hour | {key: sky.get(key) for key in ("cloud_coverage", "condition")}

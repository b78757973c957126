"""A schedule helper's week, as a site file gives it."""

from datetime import time
from typing import Any

from homeassistant.const import ATTR_ENTITY_ID, WEEKDAYS
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError

_DAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")


async def async_read_helper(hass: HomeAssistant, entity_id: str) -> dict[str, list[str]] | None:
    """The helper's week as a site file gives it, or None if there is no such helper."""
    state = hass.states.get(entity_id)
    if state is None or state.state not in ("on", "off"):
        return None
    try:
        response: Any = await hass.services.async_call(
            "schedule",
            "get_schedule",
            {ATTR_ENTITY_ID: entity_id},
            blocking=True,
            return_response=True,
        )
    except HomeAssistantError:
        return None
    week = {}
    for short, day in zip(WEEKDAYS, _DAYS, strict=True):
        ends = [(_clock(slot["from"]), _clock(slot["to"])) for slot in response[entity_id][day]]
        week[short] = [f"{start}-{end}" for start, end in ends if start != end]
    return week


def _clock(moment: time) -> str:
    return "24:00" if moment == time.max else f"{moment:%H:%M}"

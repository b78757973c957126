"""Schedules that follow one of Home Assistant's schedule helpers."""

from collections.abc import Mapping
from typing import Any

from homeassistant.const import ATTR_ENTITY_ID
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers.event import (
    async_track_state_change_event,
    async_track_state_report_event,
)

from ..const import FlowsetConfigEntry
from ..core.errors import SettingError
from ..stored.schedule_helper import async_read_helper
from .repairs import async_clear, async_report


async def async_follow_helpers(
    hass: HomeAssistant, entry: FlowsetConfigEntry, helpers: Mapping[str, str]
) -> None:
    """Pass each change of a helper on to the schedules that follow it."""
    weeks = {helper: await async_read_helper(hass, helper) for helper in helpers.values()}

    @callback
    def report(helper: str) -> None:
        name = f"schedule_lost:{helper}"
        if weeks[helper] is None:
            async_report(hass, entry, name, "schedule_lost", {"helper": helper})
        else:
            async_clear(hass, entry, name)

    async def update(helper: str) -> None:
        week = await async_read_helper(hass, helper)
        if week == weeks[helper]:
            return
        weeks[helper] = week
        report(helper)
        if week is None:
            return
        try:
            for key in (key for key in helpers if helpers[key] == helper):
                await entry.runtime_data.set(key, week)
        except SettingError:  # not a setting, so it takes a fresh start
            hass.config_entries.async_schedule_reload(entry.entry_id)

    @callback
    def on_event(event: Event[Any]) -> None:
        entry.async_create_task(hass, update(event.data[ATTR_ENTITY_ID]))

    for helper in weeks:
        report(helper)
    # An edit that leaves the helper's next change as it was only reports its state again.
    entry.async_on_unload(async_track_state_change_event(hass, list(weeks), on_event))
    entry.async_on_unload(async_track_state_report_event(hass, list(weeks), on_event))

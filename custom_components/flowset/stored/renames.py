"""Keeps the plants on their entities when one gets another id."""

from typing import Any

from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

from .plan import HOT_WATER, async_replace, plan_of, plant_entries, rename_entity


@callback
def async_follow_renames(hass: HomeAssistant) -> None:
    """For every plant, running or not."""

    @callback
    def is_rename(data: Any) -> bool:
        return "old_entity_id" in data

    @callback
    def on_rename(event: Event[Any]) -> None:
        for entry in plant_entries(hass):
            plan = plan_of(entry)
            if rename_entity(plan, event.data["old_entity_id"], event.data["entity_id"]):
                titles = {part.unique_id: part.title for part in entry.subentries.values()}
                async_replace(hass, entry, plan, titles.get(HOT_WATER, ""))

    hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, on_rename, is_rename)

"""The one repair that Flowset can make itself: valves that serve as room sensors become rooms."""

from typing import Any

import probatio
from homeassistant.components.repairs.models import RepairsFlow
from homeassistant.core import HomeAssistant

from .core.errors import ConfigError
from .flows.preview import Preview, rooms_table
from .flows.valves import thermostats_of, valves_as_sensors, with_thermostats
from .stored.plan import async_site, async_store_part, plan_of
from .wording.words import Words


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, Any] | None
) -> RepairsFlow:
    return RoomsRepair(issue_id.partition(":")[0])


class RoomsRepair(RepairsFlow):
    def __init__(self, entry_id: str) -> None:
        self._entry_id = entry_id

    async def async_step_init(self, given: dict[str, Any] | None = None) -> Any:
        return await self.async_step_confirm()

    async def async_step_confirm(self, given: dict[str, Any] | None = None) -> Any:
        hass = self.hass
        if (entry := hass.config_entries.async_get_entry(self._entry_id)) is None:
            return self.async_abort(reason="unusable")
        plan, words, changed = plan_of(entry), await Words.load(hass, entry), []
        for name, circuit in plan.get("circuits", {}).items():
            if valves := valves_as_sensors(hass, circuit):
                chosen = [*thermostats_of(circuit), *valves]
                plan["circuits"][name] = with_thermostats(hass, words, circuit, chosen)
                changed.append(name)
        try:
            site = await async_site(hass, plan)
        except ConfigError:
            return self.async_abort(reason="unusable")
        if given is None:
            rooms = rooms_table(words, site, Preview(hass, words, site).values, changed)
            return self.async_show_form(
                step_id="confirm",
                data_schema=probatio.Schema({}),
                description_placeholders={"rooms": rooms},
            )
        for name in changed:
            async_store_part(hass, entry, plan, "circuits", name)
        return self.async_create_entry(data={})

"""Takes up each change of a plant, if possible without a reload.

A reload hands the boiler back for a moment, and fills the logbook with unavailable entities.
"""

from dataclasses import dataclass
from typing import Any, NamedTuple

from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
    ConfigEntryState,
)
from homeassistant.const import EVENT_CORE_CONFIG_UPDATE
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect, async_dispatcher_send
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, FlowsetConfigEntry
from ..coordinator import REPLACED
from ..core.config import Site
from ..core.devices import Ports
from ..core.errors import InputError
from ..core.runtime import Runtime
from ..entity import async_register_plant
from ..ports import EntityPort
from ..stored.plan import Plan, async_site, of_the_home, plan_of, plant_entries, schedule_helpers
from ..stored.store import StateStore
from ..wording.words import Words


class Basis(NamedTuple):
    """Schedules depend on the home's time zone, and differences on its temperature unit."""

    plan: Plan
    titles: list[str]
    home: dict[str, Any]
    unit: str

    @classmethod
    def of(cls, hass: HomeAssistant, entry: ConfigEntry) -> "Basis":
        titles = [subentry.title for subentry in entry.subentries.values()]
        return cls(plan_of(entry), titles, of_the_home(hass), hass.config.units.temperature_unit)


@dataclass
class SetUp:
    """What a plant was last set up from, even in vain, and what its runtimes share."""

    basis: Basis
    store: StateStore
    ports: Ports | None = None
    going_down: bool = False


SET_UPS: HassKey[dict[str, SetUp]] = HassKey(DOMAIN)


@callback
def async_follow_changes(hass: HomeAssistant) -> None:
    """Also of a plant whose set-up has failed, so that mending it starts it."""
    set_ups = hass.data[SET_UPS] = {}
    busy: set[str] = set()

    def is_outdated(entry: ConfigEntry) -> bool:
        set_up = set_ups.get(entry.entry_id)
        settled = entry.state in (ConfigEntryState.LOADED, ConfigEntryState.SETUP_ERROR)
        if set_up is None or set_up.going_down or not settled:
            return False
        return set_up.basis != Basis.of(hass, entry)

    async def take_up(entry: FlowsetConfigEntry) -> None:
        try:
            async with entry.setup_lock:
                if not is_outdated(entry):
                    return
                set_up = set_ups[entry.entry_id]
                before, set_up.basis = set_up.basis, Basis.of(hass, entry)
                if await _async_replace_runtime(hass, entry, set_up, before):
                    return
            await hass.config_entries.async_reload(entry.entry_id)
        finally:
            busy.remove(entry.entry_id)
            look()

    @callback
    def look(_: Any = None) -> None:
        for entry in plant_entries(hass):
            if entry.entry_id not in busy and is_outdated(entry):
                busy.add(entry.entry_id)
                # Not at once: an import changes many subentries in one go.
                hass.async_create_task(take_up(entry), eager_start=False)

    @callback
    def on_entry(change: ConfigEntryChange, entry: ConfigEntry) -> None:
        if entry.domain == DOMAIN:
            look()

    async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, on_entry)
    hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, look)


def _links(site: Site) -> dict[str, Any]:
    return {name: device.modbus for name, device in site.devices.items() if device.modbus}


async def _async_replace_runtime(
    hass: HomeAssistant, entry: FlowsetConfigEntry, set_up: SetUp, before: Basis
) -> bool:
    """Tell whether that was possible: the entities, links and helpers must stay the same."""
    plan, words = set_up.basis.plan, await Words.load(hass, entry)
    if entry.state is not ConfigEntryState.LOADED or set_up.ports is None:
        return False
    if set_up.basis.unit != before.unit or schedule_helpers(plan) != schedule_helpers(before.plan):
        return False
    old = entry.runtime_data
    try:
        site = await async_site(hass, plan)
        new = Runtime(site, set_up.ports, set_up.store, old.state())
    except InputError:
        return False
    if _links(site) != _links(old.site) or new.catalogue.entries != old.catalogue.entries:
        return False
    if isinstance(entities := set_up.ports.entities, EntityPort):
        entities.serve(site)
    new.inherit(old)
    await old.stop(successor=new)
    await new.start()
    await new.taken_over()
    entry.runtime_data = new
    async_register_plant(hass, entry, words)
    async_dispatcher_send(hass, REPLACED, entry)
    return True

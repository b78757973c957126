"""Starts and stops the core's runtime for each plant."""

import logging
from dataclasses import replace

from homeassistant.components.modbus import async_get_unit
from homeassistant.const import Platform
from homeassistant.core import HassJob, HomeAssistant
from homeassistant.exceptions import ConfigEntryError, HomeAssistantError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import ConfigType

from ..card.commands import async_setup_card
from ..const import DOMAIN, FlowsetConfigEntry
from ..core.config import Site
from ..core.devices import Ports
from ..core.errors import ConfigError, StateError
from ..core.runtime import Runtime
from ..entity import async_register_plant
from ..ports import BrokerPort, EntityPort, UnitPort, link_params
from ..services import async_setup_services
from ..stored.plan import async_site, schedule_helpers
from ..stored.preferences import PREFERENCES, Dial
from ..stored.renames import async_follow_renames
from ..stored.store import StateStore
from ..wording.words import Words, plain
from .alarms import Alarms
from .changes import SET_UPS, Basis, SetUp, async_follow_changes
from .outputs import OutputRepairs
from .repairs import VALVES, async_clear, async_clear_all, async_report
from .schedules import async_follow_helpers
from .valves import async_offer_rooms

_LOGGER = logging.getLogger(__name__)

CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)
PLATFORMS = [
    Platform.BINARY_SENSOR,
    Platform.BUTTON,
    Platform.CLIMATE,
    Platform.DATETIME,
    Platform.EVENT,
    Platform.NUMBER,
    Platform.SELECT,
    Platform.SENSOR,
    Platform.SWITCH,
    Platform.WATER_HEATER,
]


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    async_setup_services(hass)
    async_follow_renames(hass)
    async_follow_changes(hass)
    await async_setup_card(hass)
    return True


async def async_migrate_entry(hass: HomeAssistant, entry: FlowsetConfigEntry) -> bool:
    """A plant from before the temporary target keeps the dial that it has had."""
    if entry.version == 1 and entry.minor_version < 2:
        options = {**entry.options, PREFERENCES: {"dial": Dial.LASTING.value}}
        hass.config_entries.async_update_entry(entry, options=options, minor_version=2)
    return entry.version == 1


async def async_setup_entry(hass: HomeAssistant, entry: FlowsetConfigEntry) -> bool:
    """Succeeds whatever state the devices are in: the core copes with each by itself."""
    set_up = SetUp(Basis.of(hass, entry), StateStore(hass, entry.entry_id))
    hass.data[SET_UPS][entry.entry_id] = set_up
    async_clear_all(hass, entry)
    plan, words = set_up.basis.plan, await Words.load(hass, entry)
    try:
        site = await async_site(hass, plan)
    except ConfigError as error:
        # The forms refuse such a plant, but a part or a profile that it needs can be deleted.
        lines = (f"- {plain(words.problem(plan, p.path, p.message))}" for p in error.problems)
        texts = {"plant": entry.title, "problems": "\n".join(lines)}
        async_report(hass, entry, "unusable", "unusable", texts, grave=True)
        raise ConfigEntryError(translation_domain=DOMAIN, translation_key="unusable") from error
    set_up.ports = replace(_ports(hass, entry, site), going_down=lambda: set_up.going_down)
    entry.runtime_data = await _async_resume(entry, site, set_up.ports, set_up.store)

    async def shut_down() -> None:
        set_up.going_down = True
        async with entry.setup_lock:  # a change may be replacing the runtime
            await entry.runtime_data.stop()

    async_register_plant(hass, entry, words)
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    Alarms(hass, entry, words).async_start()
    OutputRepairs(hass, entry, words).async_start()
    async_offer_rooms(hass, entry)
    if helpers := schedule_helpers(plan):
        await async_follow_helpers(hass, entry, helpers)
    # Shutdown jobs run before the stop event, which closes the connections.
    entry.async_on_unload(hass.async_add_shutdown_job(HassJob(shut_down)))
    await entry.runtime_data.start()
    return True


async def async_unload_entry(hass: HomeAssistant, entry: FlowsetConfigEntry) -> bool:
    await entry.runtime_data.stop()
    unloaded = await hass.config_entries.async_unload_platforms(entry, PLATFORMS)
    async_clear_all(hass, entry)
    return unloaded


async def async_remove_entry(hass: HomeAssistant, entry: FlowsetConfigEntry) -> None:
    async_clear_all(hass, entry)
    async_clear(hass, entry, VALVES)
    hass.data.get(SET_UPS, {}).pop(entry.entry_id, None)
    await StateStore(hass, entry.entry_id).remove()


async def _async_resume(
    entry: FlowsetConfigEntry, site: Site, ports: Ports, store: StateStore
) -> Runtime:
    try:
        if (state := await store.load()) is not None:
            return Runtime(site, ports, store, state)
    except StateError as error:
        await store.set_aside(error)
    runtime = Runtime(site, ports, store)
    if not entry.data["control"]:
        await runtime.set("control", False)
    return runtime


def _ports(hass: HomeAssistant, entry: FlowsetConfigEntry, site: Site) -> Ports:
    modbus = {}
    for name, device in site.devices.items():
        if link := device.modbus:
            try:
                unit = async_get_unit(hass, entry, link_params(link), link.unit)
            except HomeAssistantError as error:
                _LOGGER.error("Device %s cannot be reached: %s", name, error)
                unit = None
            modbus[name] = UnitPort(link, unit)
    return Ports(modbus=modbus, mqtt=BrokerPort(hass), entities=EntityPort(hass, site))

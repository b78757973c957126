"""Starts and stops the core's runtime for each plant."""

import asyncio
import logging
from typing import Any

from homeassistant.components.modbus import async_get_unit
from homeassistant.const import EVENT_CORE_CONFIG_UPDATE, Platform
from homeassistant.core import Event, HassJob, HomeAssistant, callback
from homeassistant.exceptions import ConfigEntryError, HomeAssistantError
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.typing import ConfigType
from homeassistant.util.hass_dict import HassKey

from ..card.commands import async_setup_card
from ..const import DOMAIN, FlowsetConfigEntry
from ..core.config import Site
from ..core.devices import Ports
from ..core.errors import ConfigError, StateError
from ..core.runtime import Runtime
from ..entity import async_register_plant
from ..ports import BrokerPort, EntityPort, UnitPort, link_params
from ..services import async_setup_services
from ..stored.plan import async_site, plan_of, schedule_helpers
from ..stored.renames import async_follow_renames
from ..stored.store import StateStore
from ..wording.words import Words, plain
from .issues import async_clear_issues, async_report_alarms
from .schedules import async_follow_helpers

_LOGGER = logging.getLogger(__name__)

CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)
PLATFORMS = [
    Platform.BINARY_SENSOR,
    Platform.BUTTON,
    Platform.CLIMATE,
    Platform.DATETIME,
    Platform.NUMBER,
    Platform.SELECT,
    Platform.SENSOR,
    Platform.SWITCH,
    Platform.WATER_HEATER,
]
_CHANGED: HassKey[set[str]] = HassKey(f"{DOMAIN}_changed")


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    async_setup_services(hass)
    async_follow_renames(hass)
    await async_setup_card(hass)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: FlowsetConfigEntry) -> bool:
    """Succeeds whatever state the devices are in: the core copes with each by itself."""
    # The listener outlives a failed set-up, so that mending the plant starts it again.
    if _async_changed not in entry.update_listeners:
        entry.add_update_listener(_async_changed)
    async_clear_issues(hass, entry.entry_id)
    plan = plan_of(entry)
    try:
        site = await async_site(hass, plan)
    except ConfigError as error:
        raise _unusable(hass, entry, error) from error
    runtime = entry.runtime_data = await _async_resume(hass, entry, site)

    async_register_plant(hass, entry)
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    async_report_alarms(hass, entry, await Words.load(hass))
    if helpers := schedule_helpers(plan):
        await async_follow_helpers(hass, entry, helpers)
    _async_follow_home(hass, entry)
    # Shutdown jobs run before the stop event, which closes the connections.
    entry.async_on_unload(hass.async_add_shutdown_job(HassJob(runtime.stop)))
    await runtime.start()
    return True


async def async_unload_entry(hass: HomeAssistant, entry: FlowsetConfigEntry) -> bool:
    await entry.runtime_data.stop()
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove_entry(hass: HomeAssistant, entry: FlowsetConfigEntry) -> None:
    async_clear_issues(hass, entry.entry_id)
    await StateStore(hass, entry.entry_id).async_remove()


async def _async_changed(hass: HomeAssistant, entry: FlowsetConfigEntry) -> None:
    """An import changes many subentries in one go, and they share one reload."""
    changed = hass.data.setdefault(_CHANGED, set())
    if entry.entry_id not in changed:
        changed.add(entry.entry_id)
        await asyncio.sleep(0)
        changed.remove(entry.entry_id)
        await hass.config_entries.async_reload(entry.entry_id)


@callback
def _async_follow_home(hass: HomeAssistant, entry: FlowsetConfigEntry) -> None:
    """Schedules depend on the home's time zone, and differences on its temperature unit."""
    before = (hass.config.time_zone, hass.config.units)

    @callback
    def on_update(_: Event[Any]) -> None:
        if (hass.config.time_zone, hass.config.units) != before:
            hass.config_entries.async_schedule_reload(entry.entry_id)

    entry.async_on_unload(hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, on_update))


def _unusable(
    hass: HomeAssistant, entry: FlowsetConfigEntry, error: ConfigError
) -> ConfigEntryError:
    """The forms refuse such a plant, but a part or a profile that it needs can be deleted."""
    ir.async_create_issue(
        hass,
        DOMAIN,
        f"{entry.entry_id}:unusable",
        is_fixable=False,
        severity=ir.IssueSeverity.ERROR,
        translation_key="unusable",
        translation_placeholders={
            "plant": entry.title,
            "problems": "\n".join(f"- {plain(line)}" for line in str(error).splitlines()),
        },
    )
    return ConfigEntryError(
        translation_domain=DOMAIN,
        translation_key="unusable",
        translation_placeholders={"problem": str(error.problems[0])},
    )


async def _async_resume(hass: HomeAssistant, entry: FlowsetConfigEntry, site: Site) -> Runtime:
    ports, store = _ports(hass, entry, site), StateStore(hass, entry.entry_id)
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
    return Ports(modbus=modbus, mqtt=BrokerPort(hass), entities=EntityPort(hass))

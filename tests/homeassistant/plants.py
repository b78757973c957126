"""Plants for the integration's tests, and ways to work them."""

import asyncio
import copy
from datetime import timedelta

from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import MockConfigEntry, async_fire_time_changed

from custom_components.flowset.stored import plan

CELSIUS = {"unit_of_measurement": "°C"}
# On helpers alone. Its curve gives 54 °C at 0 °C.
HOUSE = {
    "version": 1,
    "name": "Elm",
    "cycle": "0.05s",
    "outdoor": {"sensor": "sensor.outdoor", "damping": "0s"},
    "boilers": {
        "main": {
            "name": "Boiler",
            "flow_setpoint": "input_number.setpoint",
            "heat_enable": "input_boolean.enable",
        }
    },
    "circuits": {"radiators": {"curve": {"design_outdoor": 0, "design_flow": 54}}},
    "hot_water": {"sensor": "sensor.tank", "valve": "input_boolean.valve", "valve_time": "0s"},
    "protection": {"exercise": False},
}


def house(**changes):
    """`circuits__radiators__comfort=21` changes that key, and None removes one."""
    mapping = copy.deepcopy(HOUSE)
    for key, value in changes.items():
        *parents, name = key.split("__")
        holder = mapping
        for parent in parents:
            holder = holder[parent]
        holder[name] = value
        if value is None:
            del holder[name]
    return mapping


async def add_helpers(hass):
    number = {"min": 10, "max": 90, "step": 0.1, **CELSIUS}
    await async_setup_component(hass, "input_number", {"input_number": {"setpoint": number}})
    relays = dict.fromkeys(("enable", "valve", "a", "b", "c", "d"))
    await async_setup_component(hass, "input_boolean", {"input_boolean": relays})
    for name, value in (("outdoor", 0), ("tank", 56), ("room", 20), ("water", 40)):
        hass.states.async_set(f"sensor.{name}", value, CELSIUS)


def make_entry(hass, mapping):
    entry = MockConfigEntry(
        domain="flowset",
        title=mapping.get("name", "Flowset"),
        minor_version=2,
        data={"version": 1, "control": True},
        options=plan.options_of(mapping),
        subentries_data=plan.subentries_of(mapping, "Hot water"),
    )
    entry.add_to_hass(hass)
    return entry


async def add_plant(hass, mapping):
    """Set it up, and wait for its first decision."""
    entry = make_entry(hass, mapping)
    assert await hass.config_entries.async_setup(entry.entry_id)
    await running(hass, entry)
    return entry


async def running(hass, entry):
    await hass.async_block_till_done()
    assert entry.state is ConfigEntryState.LOADED
    await until(lambda: entry.runtime_data.values["outdoor.source"])


async def until(condition, seconds=30):
    for _ in range(seconds * 100):
        if result := condition():
            return result
        await asyncio.sleep(0.01)
    raise AssertionError(f"Still waiting after {seconds} s.")


def issues(hass):
    return {issue.translation_key: issue for issue in ir.async_get(hass).issues.values()}


async def time_passes(hass, seconds=61):
    async_fire_time_changed(hass, dt_util.utcnow() + timedelta(seconds=seconds))
    await hass.async_block_till_done(wait_background_tasks=True)


def attributes(hass, entity_id, *names):
    return tuple(hass.states.get(entity_id).attributes.get(name) for name in names)


def register(hass, entity_id, value, shown=None, platform="test", **registry):
    """Another integration's entity, with its state and attributes."""
    domain, name = entity_id.split(".")
    unique_id, area_id = registry.pop("unique_id", name), registry.pop("area_id", None)
    entities = er.async_get(hass)
    entities.async_get_or_create(domain, platform, unique_id, suggested_object_id=name, **registry)
    entities.async_update_entity(entity_id, area_id=area_id)
    hass.states.async_set(entity_id, value, shown)


def state(hass, entity_id):
    return hass.states.get(entity_id).state


async def reaches(hass, entity_id, expected):
    await until(lambda: state(hass, entity_id) == str(expected))


async def call(hass, action, entity_id=None, **data):
    target = {"entity_id": entity_id} if entity_id else {}
    await hass.services.async_call(*action.split("."), target | data, blocking=True)

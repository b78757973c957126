"""A plant follows its entities to their new ids."""

import logging

import pytest
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component

from custom_components.flowset.stored.plan import plan_of
from tests.homeassistant.flows import subentry
from tests.homeassistant.plants import add_helpers, add_plant, call, house, reaches, running


@pytest.fixture(autouse=True)
async def _helpers(hass):
    await add_helpers(hass)


def rename(hass, *entity_ids):
    for entity_id in entity_ids:
        er.async_get(hass).async_update_entity(entity_id, new_entity_id=f"{entity_id}_new")


@pytest.mark.parametrize("expected_lingering_timers", [True])  # the schedule helper's own
async def test_control_goes_on_when_several_are_renamed_in_mid_charge(hass, caplog):
    week = {"name": "Warm", "monday": [{"from": "06:00:00", "to": "09:00:00"}]}
    await async_setup_component(hass, "schedule", {"schedule": {"warm": week}})
    mapping = house(
        devices={"gas": {"points": {"set": {"entity": "input_number.setpoint"}}}},
        boilers__main__flow_setpoint="gas.set",
        circuits__radiators__schedule="schedule.warm",
        circuits__radiators__mode="comfort",
    )
    hass.states.async_set("sensor.tank", 40)
    entry = await add_plant(hass, mapping)
    hass.config_entries.async_update_subentry(entry, subentry(entry, "hot_water"), title="Tank")
    await running(hass, entry)
    await call(hass, "water_heater.set_temperature", "water_heater.hot_water", temperature=50)
    await reaches(hass, "input_boolean.valve", "on")

    caplog.clear()
    rename(hass, "input_boolean.valve", "input_number.setpoint", "schedule.warm")
    await running(hass, entry)
    values = entry.runtime_data.values
    assert values["circuits.radiators.schedule"]["mon"] == ["06:00-09:00"]
    assert (values["hot_water.target"], subentry(entry, "hot_water").title) == (50, "Tank")
    await reaches(hass, "input_boolean.valve_new", "on")
    hass.states.async_set("sensor.tank", 56)
    await call(hass, "switch.turn_off", "switch.elm_control")
    await reaches(hass, "input_boolean.valve_new", "off")
    await reaches(hass, "input_number.setpoint_new", 10.0)
    assert not ir.async_get(hass).issues
    assert not [
        r.message for r in caplog.records if r.levelno >= logging.WARNING and "flowset" in r.name
    ]


async def test_a_plant_that_is_not_running_follows_too(hass):
    entry = await add_plant(hass, house())
    await hass.config_entries.async_unload(entry.entry_id)
    rename(hass, "input_boolean.enable")
    await hass.async_block_till_done()
    assert plan_of(entry)["boilers"]["main"]["heat_enable"] == "input_boolean.enable_new"


async def test_another_entitys_rename_leaves_the_plant_running(hass):
    entry = await add_plant(hass, house())
    runtime = entry.runtime_data
    rename(hass, "input_boolean.a", "climate.radiators")
    await running(hass, entry)
    assert entry.runtime_data is runtime

"""The card's websocket commands."""

import asyncio
from datetime import timedelta

import pytest
from freezegun import freeze_time
from homeassistant.auth.models import Group
from homeassistant.components.energy.data import async_get_manager
from homeassistant.components.energy.validate import async_validate
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import CLIENT_ID, MockConfigEntry, MockUser
from pytest_homeassistant_custom_component.components.recorder.common import (
    async_wait_recording_done,
    do_adhoc_statistics,
)

from custom_components.flowset.stored.plan import options_of, subentries_of, unique_id
from tests.homeassistant import plants

COMFORT = "circuits.rooms.comfort"


@pytest.fixture
def mock_recorder_before_hass(async_test_recorder):
    """The recorder's database must be ready before Home Assistant is."""


@pytest.fixture
def add_plant(hass, enable_custom_integrations):
    async def add(**circuit):
        hass.states.async_set("sensor.outdoor", "0", {"unit_of_measurement": "°C"})
        plan = {
            "outdoor": {"sensor": "sensor.outdoor"},
            "boilers": {"main": {"heat_enable": "switch.boiler"}},
            "circuits": {"rooms": {"curve": {"design_flow": 70}, **circuit}},
        }
        entry = MockConfigEntry(
            domain="flowset",
            title="Home",
            data={"version": 1, "control": False},
            options=options_of(plan),
            subentries_data=subentries_of(plan, ""),
        )
        entry.add_to_hass(hass)
        assert await hass.config_entries.async_setup(entry.entry_id)
        await hass.async_block_till_done()
        return entry

    return add


async def ask(client, command, **fields):
    """The command's result, or the code of its error."""
    await client.send_json_auto_id({"type": f"flowset/{command}", **fields})
    while (reply := await client.receive_json())["type"] != "result":
        pass
    return reply["result"] if reply["success"] else reply["error"]["code"]


async def event(client, wanted=lambda event: True):
    async with asyncio.timeout(30):
        while not wanted(found := (await client.receive_json())["event"]):
            pass
    return found


async def test_one_plant_needs_no_naming_and_several_do(hass, add_plant, hass_ws_client):
    first = await add_plant()
    client = await hass_ws_client(hass)
    await ask(client, "subscribe", language="cs")
    shown = await event(client)
    assert shown["layout"]["texts"]["groups"]["boiler"] == "Kotel"
    assert (shown["config_entry"], shown["may_change"]) == (first.entry_id, True)

    second = await add_plant()
    assert await ask(client, "set", key=COMFORT, value=23) == "several_plants"
    assert await ask(client, "history", config_entry="other") == "not_found"
    await ask(client, "set", config_entry=second.entry_id, key=COMFORT, value=23)
    assert [entry.runtime_data.values[COMFORT] for entry in (first, second)] == [20, 23]


async def test_changes_are_pushed_until_the_plant_unloads(hass, add_plant, hass_ws_client):
    entry = await add_plant()
    client = await hass_ws_client(hass)
    await ask(client, "subscribe")
    await entry.runtime_data.set(COMFORT, 22)
    await event(client, lambda update: update["values"].get(COMFORT) == 22)

    await hass.config_entries.async_unload(entry.entry_id)
    await event(client, lambda update: update.get("ended"))
    assert await ask(client, "subscribe") == "not_found"
    await hass.config_entries.async_setup(entry.entry_id)
    await ask(client, "subscribe")
    assert (await event(client))["values"][COMFORT] == 22


async def test_alarms_can_name_a_sensor_as_its_owner_does(hass, add_plant, hass_ws_client):
    hass.states.async_set("sensor.hall", "unavailable", {"friendly_name": "Hall thermometer"})
    await add_plant(room_sensor="sensor.hall")
    client = await hass_ws_client(hass)
    await ask(client, "subscribe")
    assert (await event(client))["layout"]["subjects"]["sensor-hall.value"] == "Hall thermometer"


async def test_bad_input_is_refused(hass, add_plant, hass_ws_client):
    entry = await add_plant()
    client = await hass_ws_client(hass)
    for value in (99, None, [21], {"a": 1}, True):
        assert await ask(client, "set", key=COMFORT, value=value) == "invalid_format"
    assert await ask(client, "curve", circuit="attic") == "invalid_format"
    assert await ask(client, "history", circuit="attic") == "invalid_format"
    assert entry.runtime_data.values[COMFORT] == 20


async def test_a_read_only_user_sees_and_previews_but_changes_nothing(
    hass, add_plant, hass_ws_client, hass_read_only_access_token
):
    entry = await add_plant()
    client = await hass_ws_client(hass, hass_read_only_access_token)
    await ask(client, "subscribe")
    assert (await event(client))["may_change"] is False
    assert (await ask(client, "curve", circuit="rooms", shift=2))["typed"]
    assert await ask(client, "set", key=COMFORT, value=23) == "unauthorized"
    assert entry.runtime_data.values[COMFORT] == 20


async def test_a_user_needs_the_right_to_every_entity(hass, add_plant, hass_ws_client):
    entry = await add_plant()
    user = MockUser(groups=[Group(name="Tenants", policy={})]).add_to_hass(hass)
    token = hass.auth.async_create_access_token(
        await hass.auth.async_create_refresh_token(user, CLIENT_ID)
    )
    client = await hass_ws_client(hass, token)
    entities = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)

    def allow(some):
        user.mock_policy({"entities": {"entity_ids": {e.entity_id: True for e in some}}})

    allow(entities)
    assert await ask(client, "set", key=COMFORT, value=23) is None
    await ask(client, "subscribe")
    await event(client)
    allow(entities[1:])
    await entry.runtime_data.set(COMFORT, 22)
    assert await event(client) == {"ended": True}
    for command in ("subscribe", "history"):
        assert await ask(client, command) == "unauthorized"


async def test_a_schedule_that_follows_a_helper_is_not_edited_here(hass, add_plant, hass_ws_client):
    week = {"name": "Week"}
    assert await async_setup_component(hass, "schedule", {"schedule": {"week": week}})
    await add_plant(schedule="schedule.week")
    client, key = await hass_ws_client(hass), "circuits.rooms.schedule"
    await ask(client, "subscribe")
    assert (await event(client))["layout"]["entries"][key]["writable"] is False
    assert await ask(client, "set", key=key, value=None) == "invalid_format"


async def test_the_history_comes_back_from_the_recorder_in_celsius(
    recorder_mock, hass, add_plant, hass_ws_client
):
    entry = await add_plant()
    wanted = unique_id(entry, "outdoor.temperature")
    outdoor = er.async_get(hass).async_get_entity_id("sensor", "flowset", wanted)
    await hass.config_entries.async_unload(entry.entry_id)
    now = dt_util.utcnow()
    for hours, state, unit in ((10, "14", "°F"), (6, "unavailable", "°C"), (4, "-3.5", "°C")):
        with freeze_time(now - timedelta(hours=hours), real_asyncio=True):
            hass.states.async_set(outdoor, state, {"unit_of_measurement": unit})
    await async_wait_recording_done(hass)
    hass.states.async_remove(outdoor)
    await hass.config_entries.async_setup(entry.entry_id)

    series = (await ask(await hass_ws_client(hass), "history"))["series"]["outdoor"]
    assert [series[-20 * hours] for hours in (12, 8, 5, 2)] == [None, -10, None, -3.5]


async def test_it_follows_a_renamed_device_and_a_changed_plant(hass, add_plant, hass_ws_client):
    entry = await add_plant()
    client = await hass_ws_client(hass)
    await ask(client, "subscribe")
    await event(client)
    device_id = er.async_get(hass).async_get("climate.rooms").device_id
    dr.async_get(hass).async_update_device(device_id, name_by_user="Upstairs")
    await entry.runtime_data.set(COMFORT, 22)
    update = await event(client, lambda update: "layout" in update)
    assert "Upstairs" in [part["name"] for part in update["layout"]["parts"]]
    hass.config_entries.async_update_entry(entry, title="Cottage")
    update = await event(client, lambda update: "layout" in update or "ended" in update)
    assert (update["layout"]["name"], update["values"][COMFORT]) == ("Cottage", 22)


async def test_the_energy_dashboard_accepts_the_counters(recorder_mock, hass):
    await plants.add_helpers(hass)
    hass.states.async_set("sensor.drawn", 2, {"unit_of_measurement": "kW"})
    meter = {"boilers__main__input_power": "sensor.drawn", "boilers__main__price": 0.3}
    await plants.add_plant(hass, plants.house(**meter))
    await async_setup_component(hass, "energy", {})
    await async_wait_recording_done(hass)
    now = dt_util.utcnow()
    do_adhoc_statistics(
        hass, start=now.replace(minute=now.minute // 5 * 5, second=0, microsecond=0)
    )
    await async_wait_recording_done(hass)

    async def problems(energy):
        gas = {"type": "gas", "stat_energy_from": energy, "stat_cost": "sensor.boiler_cost"}
        used = {"energy_sources": [gas], "device_consumption": [{"stat_consumption": energy}]}
        await (await async_get_manager(hass)).async_update(used)
        found = (await async_validate(hass)).as_dict()
        return [each for name in used for each in found[name][0]]

    assert await problems("sensor.boiler_energy_used") == []
    assert await problems("sensor.boiler_flow_setpoint")

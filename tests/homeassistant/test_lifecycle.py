import asyncio
import json
from pathlib import Path

import pytest
from homeassistant.components.modbus import async_get_temporary_unit
from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import EVENT_HOMEASSISTANT_STARTED
from homeassistant.core import CoreState
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.storage import Store
from homeassistant.setup import async_setup_component
from homeassistant.util.file import WriteError
from modbus_connection import ModbusSerialParams
from pytest_homeassistant_custom_component.common import (
    MockConfigEntry,
    async_fire_mqtt_message,
)

from custom_components.flowset.diagnostics import async_get_config_entry_diagnostics
from tests.homeassistant.flows import Flow
from tests.homeassistant.plants import (
    CELSIUS,
    add_helpers,
    add_plant,
    call,
    house,
    issues,
    make_entry,
    reaches,
    running,
    state,
    time_passes,
    until,
)
from tests.support.waiting import free_port

FIXTURES = Path(__file__).parents[1] / "fixtures/homeassistant"


@pytest.fixture(autouse=True)
async def _helpers(hass):
    await add_helpers(hass)


def with_room_on(link):
    device = {"name": "Hall", "modbus": link, "points": {"room": {"input": 0}}}
    return house(devices={"hall": device}, circuits__radiators__room_sensor="hall.room")


@pytest.mark.parametrize("how", ["unload", "shutdown"])
async def test_stopping_takes_the_valve_off_the_tank_and_leaves_no_task(hass, how):
    hass.states.async_set("sensor.tank", 40, CELSIUS)
    entry = await add_plant(hass, house())
    await reaches(hass, "input_boolean.valve", "on")
    if how == "unload":
        assert await hass.config_entries.async_unload(entry.entry_id)
    else:
        await hass.async_stop()
    assert (state(hass, "input_boolean.valve"), state(hass, "input_number.setpoint")) == (
        "off",
        "10.0" if how == "unload" else "54.0",
    )
    assert not [task for task in asyncio.all_tasks() if task.get_name().startswith("flowset")]


async def test_a_device_that_is_down_stops_nothing_else_and_its_repair_clears(
    hass, server, monkeypatch
):
    monkeypatch.setattr("custom_components.flowset.running.alarms.PATIENCE_S", 0.0)
    server.stop()
    entry = await add_plant(hass, with_room_on(server.link))
    await reaches(hass, "input_number.setpoint", 54.0)
    await until(lambda: issues(hass))
    assert issues(hass)["device_offline"].translation_placeholders["subject"] == "Hall"
    assert (list(issues(hass)), state(hass, "sensor.elm_alarms")) == (
        ["device_offline"],
        "device_offline",
    )
    server.input[0] = 9999
    server.start()
    await until(lambda: list(issues(hass)) == ["room_sensor_lost"])
    assert issues(hass)["room_sensor_lost"].translation_placeholders["subject"] == "Hall: Room"
    server.input[0] = 20
    await until(lambda: not issues(hass))
    await hass.config_entries.async_unload(entry.entry_id)


@pytest.mark.parametrize("fault", ["hang", "cut", "hang_up", 4, 11])
async def test_a_modbus_fault_is_an_alarm_until_the_device_is_back(hass, server, fault):
    server.input[0] = 20
    entry = await add_plant(hass, with_room_on(server.link | {"timeout": "0.3s"}))
    await reaches(hass, "sensor.radiators_room_temperature", 20.0)
    server.fault = fault
    await until(lambda: "device_offline:hall" in entry.runtime_data.values["alarms"])
    server.fault, server.input[0] = None, 21
    await reaches(hass, "sensor.radiators_room_temperature", 21.0)
    await reaches(hass, "binary_sensor.elm_alarm", "off")
    await hass.config_entries.async_unload(entry.entry_id)


async def test_a_line_in_use_with_another_speed_stops_nothing_else(hass, caplog, tmp_path):
    line = str(tmp_path / "tty")
    async with async_get_temporary_unit(hass, ModbusSerialParams(device=line, baudrate=1200), 1):
        await add_plant(hass, with_room_on({"serial": line}))
    await reaches(hass, "input_number.setpoint", 54.0)
    assert "different link settings" in caplog.text


async def test_mqtt_can_be_set_up_after_flowset(hass, mqtt_mock_entry):
    mapping = house(devices={"d": {"points": {"room": {"topic": "room"}}}})
    mapping["circuits"]["radiators"]["room_sensor"] = "d.room"
    await add_plant(hass, mapping)
    await mqtt_mock_entry()
    await hass.async_block_till_done()
    async_fire_mqtt_message(hass, "room", "19.5")
    await reaches(hass, "sensor.radiators_room_temperature", 19.5)


async def test_no_repair_shows_while_home_assistant_starts_and_names_stay_text(hass):
    hass.set_state(CoreState.starting)
    entry = await add_plant(hass, house())
    hass.states.async_set("sensor.tank", "unavailable", {"friendly_name": "<b>[Tank](x)"})
    await reaches(hass, "binary_sensor.elm_alarm", "on")
    await time_passes(hass)
    assert not issues(hass)
    hass.set_state(CoreState.running)
    hass.bus.async_fire(EVENT_HOMEASSISTANT_STARTED)
    await hass.async_block_till_done()
    assert not issues(hass)
    await time_passes(hass)
    subject = issues(hass)["tank_sensor_lost"].translation_placeholders["subject"]
    assert subject == r"\<b\>\[Tank\](x)"
    await hass.config_entries.async_unload(entry.entry_id)
    assert not issues(hass)


async def test_the_first_release_of_both_stored_formats_loads(hass, hass_storage):
    entry = restore(hass, json.loads((FIXTURES / "entry-v1.json").read_text()))
    key = f"flowset.{entry.entry_id}"
    hass_storage[key] = json.loads((FIXTURES / "store-v1.json").read_text())
    await hass.config_entries.async_setup(entry.entry_id)
    await running(hass, entry)
    assert hass.states.get("climate.radiators").attributes["temperature"] == 22.5
    assert state(hass, "switch.elm_control") == "off"
    await hass.config_entries.async_remove(entry.entry_id)
    assert key not in hass_storage


def restore(hass, stored):
    entry = MockConfigEntry(domain="flowset", subentries_data=stored.pop("subentries"), **stored)
    entry.add_to_hass(hass)
    return entry


async def test_an_installation_of_the_first_release_keeps_its_entities_and_its_dial(
    hass, hass_storage, as_shipped
):
    """That release's dial has left it with comfort 17 and reduced 21."""
    stored = json.loads((FIXTURES / "installation-v1.json").read_text())
    entry = restore(hass, stored["entry"])
    hass_storage[f"flowset.{entry.entry_id}"] = stored["store"]
    entities = er.async_get(hass)
    for entity_id, (unique_id, disabled) in stored["entities"].items():
        domain, name = entity_id.split(".")
        by = er.RegistryEntryDisabler.INTEGRATION if disabled else None
        entities.async_get_or_create(
            domain,
            "flowset",
            unique_id,
            suggested_object_id=name,
            config_entry=entry,
            disabled_by=by,
        )
    await hass.config_entries.async_setup(entry.entry_id)
    await running(hass, entry)
    for entity_id, (unique_id, disabled) in stored["entities"].items():
        assert entities.async_get(entity_id).unique_id == unique_id
        assert entities.async_get(entity_id).disabled == disabled, entity_id
        assert disabled or state(hass, entity_id) != "unavailable", entity_id
    values = entry.runtime_data.values
    assert (values["circuits.radiators.mode"], values["boilers.main.starts"]) == ("reduced", 1)
    devices = dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)
    assert sorted(name for each in devices for _, name in each.identifiers) == stored["devices"]

    flow = await Flow.change(hass, entry, "circuits.radiators")
    assert (flow.shown["comfort"], flow.shown["reduced"]) == (17, 21)
    await flow.refused("reduced_above_comfort")
    await (await flow.to("curve", comfort=20, reduced=17)).to("reconfigure_successful")
    await running(hass, entry)
    await call(
        hass, "climate.set_temperature", "climate.radiators", temperature=18, hvac_mode="auto"
    )
    values = entry.runtime_data.values
    assert 18 in (values["circuits.radiators.comfort"], values["circuits.radiators.reduced"])


async def test_an_entry_with_preferences_loads_and_a_newer_one_does_not(hass):
    stored = json.loads((FIXTURES / "entry-v1.2.json").read_text())
    entry, newer = (
        restore(hass, dict(stored)),
        restore(hass, stored | {"entry_id": "new", "version": 2}),
    )
    await hass.config_entries.async_setup(entry.entry_id)
    await running(hass, entry)
    assert (await Flow.options(hass, entry, "notifications")).shown["notify"] == ["notify.phone"]
    assert newer.state is ConfigEntryState.MIGRATION_ERROR


@pytest.mark.parametrize(
    "stored",
    [
        {"version": 2, "data": {}},
        {"version": 1, "data": {"version": 99}},
        {"version": 1, "data": []},
    ],
)
async def test_unusable_state_is_set_aside_and_the_heating_runs(
    hass, hass_storage, tmp_path, stored
):
    entry = make_entry(hass, house())
    hass_storage[f"flowset.{entry.entry_id}"] = stored
    (tmp_path / ".storage").mkdir()
    (tmp_path / f".storage/flowset.{entry.entry_id}").write_text("the old state")
    await hass.config_entries.async_setup(entry.entry_id)
    await reaches(hass, "input_number.setpoint", 54.0)
    (kept,) = (tmp_path / ".storage").glob("*.unusable.*")
    assert kept.read_text() == "the old state"


async def test_a_full_disk_is_an_alarm_and_the_setting_still_acts(hass, monkeypatch):
    async def full(*_):
        raise WriteError("No space left on device")

    await add_plant(hass, house())
    with monkeypatch.context() as patch:
        patch.setattr(Store, "_async_write_data", full)
        await call(hass, "number.set_value", "number.radiators_curve_shift", value=1)
    assert state(hass, "sensor.elm_alarms") == "state_not_saved"
    await reaches(hass, "input_number.setpoint", 55.0)


async def test_a_new_time_zone_reaches_the_schedules(hass):
    entry = await add_plant(hass, house())
    await hass.config.async_update(time_zone="Asia/Tokyo")
    await running(hass, entry)
    assert entry.runtime_data.site.time_zone.key == "Asia/Tokyo"


async def test_schedules_follow_a_helper_as_it_is_edited_and_deleted(hass, hass_ws_client):
    await async_setup_component(hass, "schedule", {})
    entry = await add_plant(hass, house(hot_water__heater={"switch": "input_boolean.a"}))
    client = await hass_ws_client(hass)

    async def helper(command, **fields):
        await client.send_json_auto_id({"type": f"schedule/{command}", **fields})
        assert (await client.receive_json())["success"]
        await running(hass, entry)

    def times(start, end):
        return {"name": "Warm", "monday": [{"from": start, "to": end}]}

    def monday():
        return entry.runtime_data.values["circuits.radiators.schedule"]["mon"]

    await helper("create", **times("06:00:00", "24:00:00"))
    flow = await Flow.change(hass, entry, "circuits.radiators")
    await (await flow.to("curve", schedule_helper="schedule.warm")).to("reconfigure_successful")
    await running(hass, entry)
    assert monday() == ["06:00-24:00"]
    runtime = entry.runtime_data
    await helper("update", schedule_id="warm", **times("06:00:00", "09:00:00"))
    assert (monday(), entry.runtime_data) == (["06:00-09:00"], runtime)

    flow = await Flow.change(hass, entry, "hot_water")
    await flow.to("reconfigure_successful", heater={"schedule_helper": "schedule.warm"})
    await running(hass, entry)
    await helper("update", schedule_id="warm", **times("01:00:00", "02:00:00"))
    assert entry.runtime_data.site.hot_water.heater.schedule.days[0] == ((60, 120),)

    await helper("delete", schedule_id="warm")
    assert (list(issues(hass)), monday()) == (["schedule_lost"], ["01:00-02:00"])
    flow = await Flow.change(hass, entry, "circuits.radiators")
    await flow.to("curve", schedule_helper=None, schedule="daily: 07:00-08:00")
    await flow.to("reconfigure_successful")
    await running(hass, entry)
    assert monday() == ["07:00-08:00"]


async def test_diagnostics_show_the_points_but_no_address(hass, socket_enabled):
    entry = await add_plant(hass, with_room_on({"host": "127.0.0.1", "port": free_port()}))
    await until(lambda: "device_offline:hall" in entry.runtime_data.values["alarms"])
    found = await async_get_config_entry_diagnostics(hass, entry)
    room = next(point for point in found["points"] if point["reference"] == "hall.room")
    assert "does not answer" in room["why"]
    assert found["outputs"]["input_number-setpoint.value"] == pytest.approx(54)
    assert "127.0.0.1" not in json.dumps(found)
    assert "Elm" not in json.dumps(found)


async def test_unusable_state_that_cannot_be_moved_is_not_overwritten(hass, hass_storage):
    entry = make_entry(hass, house())
    stored = hass_storage[f"flowset.{entry.entry_id}"] = {"version": 1, "data": {"version": 99}}
    await hass.config_entries.async_setup(entry.entry_id)
    await call(hass, "number.set_value", "number.radiators_curve_shift", value=1)
    assert hass_storage[f"flowset.{entry.entry_id}"] is stored

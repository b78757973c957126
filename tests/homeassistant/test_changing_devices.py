from datetime import timedelta

import pytest

from tests.homeassistant.flows import Flow
from tests.homeassistant.plants import add_helpers, add_plant, house, make_entry, running, until
from tests.support.waiting import free_port

DONE = "reconfigure_successful"


@pytest.fixture
async def entry(hass):
    await add_helpers(hass)
    entry = await add_plant(hass, house())
    yield entry
    await hass.config_entries.async_unload(entry.entry_id)


async def device_after(hass, entry, name):
    await running(hass, entry)
    return entry.runtime_data.site.devices[name]


async def test_a_relay_module_by_its_profile_drives_a_pump(hass, server, entry):
    flow = await Flow.add(hass, entry, "device")
    await flow.to("modbus_link", name="Relays", kind="waveshare-relay")
    await flow.to("check", host="127.0.0.1", port=server.port)
    assert "Relay 3 | **Off**" in flow.texts["readings"]
    await flow.to("create_entry")
    flow = await Flow.change(hass, entry, "circuits.radiators")
    await (await flow.to("curve", wiring={"pump": "relays.relay_3"})).to(DONE)
    await until(lambda: server.coil[2])

    flow = await Flow.change(hass, entry, "devices.relays")
    await (await flow.pick("edit_point")).to("modbus_point", point="relay_3")
    await flow.to("menu", expert={"invert": True})
    await (await flow.pick("check")).to(DONE)
    await until(lambda: not server.coil[2])

    # A device may be moved while it is down, after a warning.
    flow = await (await Flow.change(hass, entry, "devices.relays")).pick("link")
    await flow.refused("cannot_connect", port=(port := free_port()))
    await flow.to("menu")
    await (await flow.pick("check")).to(DONE)
    assert (await device_after(hass, entry, "relays")).modbus.port == port


async def test_a_modbus_device_point_by_point(hass, server, entry):
    server.input[7] = 215
    flow = await Flow.add(hass, entry, "device")
    await flow.to("modbus_link", name="Sensor", kind="own_modbus")
    await flow.to("add_point", host="127.0.0.1", port=server.port)
    await flow.to("modbus_point", name="Lounge")
    assert "Give one address" in await flow.refused("invalid")
    await flow.to("menu", input=7, type="int16", scale=0.1, unit="°C", expert={"invalid": "0x8000"})
    await (await flow.pick("add_point")).refused("point_exists", name="lounge")
    await flow.to("modbus_point", name="Mode")
    await flow.to("menu", holding=1, writing={"value": "2"})
    await flow.pick("settings")
    assert "no point 'mod'" in await flow.refused("invalid", expert={"hand_back": "mod: 3"})
    await flow.to("menu", expert={"hand_back": "mode: 3", "take_over": "mode"})
    await (await flow.pick("link")).to("menu")
    await flow.pick("check")
    assert "Lounge | **21.5 °C**" in flow.texts["readings"]
    await flow.to("create_entry")
    # Its id must not be mistaken for an entity's domain.
    device = await device_after(hass, entry, "sensor_device")
    assert (device.points["lounge"].invalid, device.hand_back) == ((0x8000,), {"mode": 3})


async def test_an_entity_gets_an_age_and_a_topic_joins_it(hass, entry):
    flow = await Flow.add(hass, entry, "device")
    await flow.to("add_point", name="Garden", kind="own_entities")
    await flow.refused("not_modbus", name="Air", source="modbus")
    await flow.to("entity_point", source="entity")
    await flow.to("menu", entity="sensor.outdoor", max_age={"hours": 2})
    assert "link" not in flow.step["menu_options"]
    await (await flow.pick("add_point")).to("mqtt_point", name="Soil", source="mqtt")
    await flow.to("menu", topic="garden/soil")
    await (await flow.pick("check")).to("create_entry")
    await (await Flow.options(hass, entry, "outdoor")).to("create_entry", sensor=["garden.air"])
    device = await device_after(hass, entry, "garden")
    assert device.points["air"].max_age == timedelta(hours=2)

    flow = await (await Flow.change(hass, entry, "devices.garden")).pick("remove_point")
    await flow.refused("point_in_use", point="air")
    await flow.to("menu", point="soil")
    await (await flow.pick("check")).to(DONE)
    assert list((await device_after(hass, entry, "garden")).points) == ["air"]
    flow = await (await Flow.change(hass, entry, "devices.garden")).pick("remove_point")
    assert "There are none" in await flow.refused("invalid", point="air")


async def test_a_second_boiler_on_mqtt_without_one_of_its_points(hass, broker, entry):
    flow = await Flow.add(hass, entry, "device")
    await flow.to("mqtt_link", name="Gateway", kind="ems-esp")
    await flow.refused("no_messages")
    await (await flow.to("check")).to("create_entry")
    flow = await (await Flow.change(hass, entry, "devices.gateway")).pick("remove_point")
    await flow.to("menu", point="pressure")
    await (await flow.pick("check")).to(DONE)
    await (await Flow.add(hass, entry, "boiler")).to("create_entry", name="Spare", device="gateway")
    await hass.async_block_till_done()
    spare = entry.runtime_data.site.boilers["spare"]
    assert (spare.flow, spare.pressure) == ("gateway.flow", None)


async def test_a_device_whose_profile_is_gone_says_so(hass):
    entry = make_entry(hass, house(devices={"old": {"profile": "deleted"}}))
    assert not await hass.config_entries.async_setup(entry.entry_id)
    flow = await Flow.change(hass, entry, "devices.old")
    assert flow.id == "unusable"
    assert "Old: There is no profile 'deleted'" in flow.texts["problem"]


async def test_a_likely_slip_in_a_device_is_questioned(hass, server, entry):
    flow = await Flow.add(hass, entry, "device")
    await flow.to("modbus_link", name="Meter", kind="own_modbus")
    await flow.to("add_point", host="127.0.0.1", port=server.port)
    await flow.to("modbus_point", name="Air")
    problem = await flow.refused("doubtful", holding=40003)
    assert (
        problem
        == "Meter: Air: 40003 looks like a manual's number. On the wire that is usually holding: 2."
    )


async def test_a_section_that_is_not_sent_keeps_its_values(hass):
    await add_helpers(hass)
    point = {"entity": "input_boolean.a", "read_back": False}
    entry = await add_plant(hass, house(devices={"d": {"points": {"relay": point}}}))
    flow = await (await Flow.change(hass, entry, "devices.d")).pick("edit_point")
    await flow.to("entity_point", point="relay")
    assert flow.shown["writing"]["read_back"] == "off"
    await flow.to("menu", entity="input_boolean.b", writing=None)
    await (await flow.pick("check")).to(DONE)
    relay = (await device_after(hass, entry, "d")).points["relay"]
    assert (relay.entity, relay.read_back) == ("input_boolean.b", False)

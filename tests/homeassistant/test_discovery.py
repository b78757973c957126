"""Gateways on MQTT, and heat sources that other integrations have."""

import json

import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.service_info.mqtt import MqttServiceInfo
from homeassistant.loader import async_get_integration
from paho.mqtt.client import topic_matches_sub
from pytest_homeassistant_custom_component.common import MockConfigEntry, async_mock_service

from tests.homeassistant.flows import Flow
from tests.homeassistant.plants import (
    CELSIUS,
    add_helpers,
    add_plant,
    call,
    house,
    issues,
    register,
    running,
    until,
)

SETTINGS = json.dumps({"heating": {"target": 40}, "dhw": {}, "equitherm": {"enabled": False}})


@pytest.fixture(autouse=True)
async def _helpers(hass):
    await add_helpers(hass)


async def discover(hass, topic, payload="online"):
    message = MqttServiceInfo(topic, payload, 0, True, topic, 0.0)
    return await Flow.set_up(hass, message, source="mqtt")


@pytest.mark.parametrize(
    ("topic", "payload", "title", "parameter"),
    [
        ("ems-esp/status", "online", "EMS-ESP", "ems-esp"),
        ("OTGW/value/otgw-A1B2", "online", "OTGW-firmware", "otgw-A1B2"),
        ("otgateway_12/settings", SETTINGS, "OTGateway", "otgateway_12"),
        ("panasonic_heat_pump/LWT", "Online", "HeishaMon", "panasonic_heat_pump"),
    ],
)
async def test_each_gateway_is_discovered_once(hass, topic, payload, title, parameter):
    patterns = (await async_get_integration(hass, "flowset")).mqtt
    assert any(topic_matches_sub(pattern, topic) for pattern in patterns)
    flow = await discover(hass, topic, payload)
    assert (flow.id, flow.shown["parameter_1"]) == ("mqtt_link", parameter)
    assert title in flow.texts["title"]
    assert "kind" not in flow.shown
    assert (await discover(hass, topic, payload)).id == "already_in_progress"


@pytest.mark.parametrize(
    ("topic", "payload"),
    [
        ("ems-esp/status", "offline"),
        ("lamp/settings", '{"heating": 1}'),
        ("lamp/settings", "[" * 100_000),
        ("lamp/settings", "3"),
        ("OTGW/value/<b>", "online"),
    ],
    ids=lambda text: text[:20],
)
async def test_other_messages_are_passed_over(hass, topic, payload):
    assert (await discover(hass, topic, payload)).id == "not_a_gateway"


async def test_a_gateway_that_was_set_up_by_hand_is_offered_no_more(hass, broker):
    await discover(hass, "ems-esp/status")
    flow = await (await Flow.set_up(hass)).to("mqtt_link", boiler="ems-esp")
    await flow.refused("no_messages")
    await (await flow.to("heating")).to("hot_water", outdoor="sensor.outdoor")
    await (await flow.to("check")).to("create_entry", control=False)
    assert not hass.config_entries.flow.async_progress_by_handler("flowset")
    assert (await discover(hass, "ems-esp/status")).id == "already_configured"


async def test_an_ignored_gateway_is_no_plant(hass, hass_ws_client):
    ignored = {"unique_id": "ems-esp/ems-esp", "title": "EMS-ESP"}
    await Flow.set_up(hass, ignored, source="ignore")
    assert (await discover(hass, "ems-esp/status")).id == "already_configured"
    entry = await add_plant(hass, house())
    er.async_get(hass).async_update_entity("input_boolean.valve", new_entity_id="input_boolean.v")
    await running(hass, entry)
    assert entry.runtime_data.site.hot_water.valve == "input_boolean-v.value"
    client = await hass_ws_client(hass)
    await client.send_json_auto_id({"type": "flowset/history"})
    assert (await client.receive_json())["success"]


async def test_a_device_with_a_flow_setpoint_or_an_offset_is_offered(hass):
    other = MockConfigEntry(domain="test")
    other.add_to_hass(hass)
    for name, entity_id, low, high in (
        ("Combi", "number.combi_flow_temperature", 20, 80),
        ("Pump", "number.pump_heating_offset", -10, 10),
        ("Kettle", "number.kettle_temperature", 40, 100),
        ("Valve", "number.valve_temperature_offset", -5, 5),
        ("Other", "number.other_max_flow_temperature", 20, 80),
    ):
        devices = dr.async_get(hass)
        device = devices.async_get_or_create(
            config_entry_id=other.entry_id, identifiers={("test", name)}, name=name
        )
        register(hass, entity_id, high, CELSIUS | {"min": low, "max": high}, device_id=device.id)
    flow = await Flow.set_up(hass)
    offered = {
        label: key for key, label in flow.choices("boiler").items() if "already set" in label
    }
    assert [label.partition(",")[0] for label in offered] == ["Combi", "Pump"]
    await flow.to("entities", boiler=offered["Combi, which is already set up"])
    assert flow.shown["flow_setpoint"] == "number.combi_flow_temperature"


async def test_home_assistants_opentherm_gateway_is_driven_through_its_actions(hass, monkeypatch):
    gateway = MockConfigEntry(domain="opentherm_gw", title="Cellar", data={"id": "gw"})
    gateway.add_to_hass(hass)
    loaded = hass.config_entries.async_loaded_entries
    monkeypatch.setattr(
        hass.config_entries,
        "async_loaded_entries",
        lambda domain: [gateway] if domain == gateway.domain else loaded(domain),
    )
    assert gateway.entry_id not in (await Flow.set_up(hass)).choices("boiler")
    for name, value in {
        "sensor.control_setpoint": 10,
        "binary_sensor.master_ch_enabled": "off",
        "sensor.dhw_setpoint": 50,
        "sensor.ch_water_temp": 35,
        "sensor.return_water_temp": 0.0,
        "sensor.outside_temp": "unknown",
    }.items():
        known = {"unique_id": f"gw-boiler-{name.split('.')[1]}", "config_entry": gateway}
        register(hass, name, value, CELSIUS, "opentherm_gw", **known)
    setpoints = async_mock_service(hass, "opentherm_gw", "set_control_setpoint")
    enables = async_mock_service(hass, "opentherm_gw", "set_central_heating_ovrd")

    flow = await (await Flow.set_up(hass)).to("opentherm_gw", boiler=gateway.entry_id)
    await (await flow.to("heating")).to("hot_water", outdoor="sensor.outdoor", design_outdoor=0)
    await flow.to("check")
    assert flow.texts["writes"].count("the device's own control") == 2
    await flow.to("create_entry")
    await until(lambda: enables)
    assert (setpoints[0].data, enables[0].data) == (
        {"gateway_id": "gw", "temperature": 70},
        {"gateway_id": "gw", "ch_override": True},
    )
    boiler = flow.step["result"].runtime_data.site.boilers["main"]
    assert (boiler.flow, boiler.return_, issues(hass)) == ("boiler.flow", None, {})
    await call(hass, "switch.turn_off", "switch.heating_control")
    assert setpoints[-1].data["temperature"] == 0

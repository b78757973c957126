import asyncio
import re

import pytest
from homeassistant.const import EntityCategory
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
from pytest_homeassistant_custom_component.common import async_fire_mqtt_message

from custom_components.flowset.core.config.devices import list_profiles
from custom_components.flowset.stored.plan import plan_of
from tests.homeassistant.flows import Flow
from tests.homeassistant.plants import (
    CELSIUS,
    add_helpers,
    add_plant,
    house,
    reaches,
    register,
    running,
    state,
    until,
)
from tests.support.modbus_server import ModbusServer
from tests.support.waiting import free_port

ENTITIES = {"flow_setpoint": "input_number.setpoint", "heat_enable": "input_boolean.enable"}
OWN_PROFILE = """
version: 1
title: My boiler
source: Its manual.
on_silence: It stops.
fails_safe: true
device:
  modbus: {unit: 1}
  write_if: [remote]
  points:
    remote: {coil: 5, access: read}
    flow_setpoint: {holding: 0}
"""


@pytest.fixture(autouse=True)
async def _helpers(hass):
    await add_helpers(hass)


@pytest.fixture
async def gateway(hass, broker):
    """Repeats the messages in this dict, as a device would."""
    messages = {}

    async def repeat():
        while True:
            for topic, payload in messages.items():
                async_fire_mqtt_message(hass, topic, payload)
            await asyncio.sleep(0.02)

    task = asyncio.create_task(repeat())
    yield messages
    task.cancel()


async def at_heating(hass):
    flow = await (await Flow.set_up(hass)).to("entities", boiler="entities")
    return await flow.to("heating", **ENTITIES)


async def finish(hass, flow, **answers):
    await flow.to("create_entry", **answers)
    await running(hass, flow.step["result"])
    return flow.step["result"]


def own_profile(tmp_path, text):
    (tmp_path / "flowset/profiles").mkdir(parents=True)
    (tmp_path / "flowset/profiles/mine.yaml").write_text(text)


async def test_entities_and_the_defaults_give_heating(hass):
    hass.states.async_set("weather.home", "sunny", {"temperature": -12, "temperature_unit": "°C"})
    flow = await at_heating(hass)
    assert flow.shown["outdoor"] == "weather.home"
    await flow.to("hot_water")
    await flow.to("check")
    assert "−12 °C" in flow.texts["readings"]
    assert "70 °C" in flow.texts["decision"]
    assert state(hass, "input_boolean.enable") == "off"
    await finish(hass, flow)
    await reaches(hass, "input_number.setpoint", 70.0)
    await reaches(hass, "input_boolean.enable", "on")


async def test_a_high_first_flow_is_explained_by_the_cold_tank(hass):
    flow = await (await at_heating(hass)).to("hot_water", outdoor="sensor.outdoor")
    await flow.to("check", charging="valve", sensor="sensor.water", switch="input_boolean.valve")
    assert flow.texts["decision"].endswith("**75 °C**, to heat the tank.")


async def test_the_pickers_offer_only_what_fits(hass):
    hass.states.async_set("sensor.humidity", 50, {"unit_of_measurement": "%"})
    hass.states.async_set("sensor.text", "hello")
    register(hass, "sensor.chip", 41, CELSIUS, entity_category=EntityCategory.DIAGNOSTIC)
    hass.states.async_set("number.calibration", 0, CELSIUS)
    await add_plant(hass, house(hot_water=None))
    temperatures = {f"sensor.{name}" for name in ("outdoor", "room", "tank", "water")}
    assert (await at_heating(hass)).choices("room_sensor").keys() == {
        *temperatures,
        ENTITIES["flow_setpoint"],
    }


async def test_a_gateways_points_are_offered_by_their_meaning_and_entities_by_area(hass):
    hass.states.async_set("switch.valve_child_lock", "off")
    hass.states.async_set("binary_sensor.motion", "off", {"device_class": "motion"})
    hass.states.async_set("binary_sensor.window", "off", {"device_class": "window"})
    hass.states.async_set("sensor.water", "unavailable", CELSIUS)
    register(hass, "sensor.shade", 3, CELSIUS, area_id=ar.async_get(hass).async_create("Yard").id)
    mapping = house(devices={"gas": {"profile": "ems-esp"}}, boilers__main={"device": "gas"})
    entry = await add_plant(hass, mapping)
    flow = await Flow.change(hass, entry, "circuits.radiators")
    assert not [name for name in flow.choices("room_sensor") if name.startswith("gas.")]
    assert [n for n in flow.choices("window") if "input_boolean" not in n] == [
        "binary_sensor.window"
    ]
    choices = (await Flow.options(hass, entry, "outdoor")).choices("sensor")
    assert list(choices.values())[:2] == ["Gas: Outdoor temperature", "Yard: shade (3 °C)"]
    assert choices["sensor.water"] == "water"


async def test_an_entity_that_cannot_carry_the_flow_is_refused_or_questioned(hass):
    hass.states.async_set("climate.valve", "heat", {"min_temp": 5, "max_temp": 30})
    hass.states.async_set("climate.fan", "cool", {"supported_features": 8})
    hass.states.async_set("number.low", "unknown", CELSIUS | {"min": 25, "max": 50})
    flow = await (await Flow.set_up(hass)).to("entities", boiler="entities")
    assert flow.choices("flow_setpoint").keys() == {"number.low", "input_number.setpoint"}
    for entity_id, why in (
        ("climate.valve", "looks like a room thermostat"),
        ("climate.fan", "has no temperature that can be set"),
        ("sensor.water", "can only be read"),
    ):
        assert why in await flow.refused("invalid", flow_setpoint=entity_id)
    await flow.to("heating", flow_setpoint="number.low")
    await flow.refused("reduced_above_comfort", outdoor="sensor.outdoor", times={"reduced": 21})
    assert flow.opened == {"times"}
    problem = await flow.refused("doubtful", times={"reduced": 17})
    assert "at most 50 °C, but this heating needs 70 °C" in problem
    await flow.to("hot_water")
    await flow.to("check", charging="valve", sensor="sensor.tank", switch="input_boolean.valve")
    assert flow.texts["writes"].splitlines()[2:] == [
        "- **Flow setpoint**: low. It has no value now, so Flowset may not be able to put it back.",
        "- **Diverter valve**: valve. It is switched off, not put back, when Flowset lets go.",
    ]
    boiler = (await finish(hass, flow, control=False)).runtime_data.site.boilers["main"]
    assert (boiler.min_flow, boiler.max_flow) == (25, 50)


async def test_a_heat_pump_with_an_offset_gets_its_own_name_and_first_values(hass):
    hass.states.async_set("number.shift", 1, {"min": -5, "max": 5, "unit_of_measurement": "K"})
    hass.states.async_set("number.tap", 48, CELSIUS | {"min": 30, "max": 60})
    flow = await (await Flow.set_up(hass)).to("entities", boiler="entities")
    assert "number.shift" in flow.choices("flow_setpoint")
    more = {"dhw_setpoint": "number.tap"}
    await flow.to("heating", kind="heat_pump", flow_setpoint="number.shift", more=more)
    assert (flow.shown["emitter"], flow.shown["times"]["reduced"]) == ("large_radiators", 19)
    await flow.to("hot_water", outdoor="sensor.outdoor")
    assert (flow.shown["charging"], flow.shown["target"]) == ("boiler", 50)
    assert "combi" not in flow.selector("charging")["options"]
    await flow.to("check")
    assert "**Offset to its own curve**: shift. It is put back" in flow.texts["writes"]
    entry = await finish(hass, flow, control=False)
    site = entry.runtime_data.site
    pump, offset = site.boilers["main"], site.point("boiler.flow_offset")
    assert (pump.kind, pump.flow_setpoint, pump.max_flow) == ("heat_pump", None, 55)
    assert (offset.min, offset.max, offset.stored) == (-5, 5, True)
    device_id = er.async_get(hass).async_get("sensor.heat_pump_reason").device_id
    assert dr.async_get(hass).async_get(device_id).model == "Heat pump"

    flow = await Flow.change(hass, entry, "boilers.main")
    assert flow.id == "heat_pump"
    problem = await flow.refused("invalid", outputs={"flow_setpoint": "number.shift"})
    assert "Choose it under “Offset to its own curve”" in problem
    assert flow.choices("flow_offset").keys() == {"boiler.flow_offset", "number.shift"}


async def test_a_floor_gets_low_temperatures_and_control_can_start_off(hass):
    flow = await at_heating(hass)
    await flow.to("hot_water", outdoor="sensor.outdoor", emitter="floor", design_outdoor=0)
    await flow.to("check")
    entry = await finish(hass, flow, name="Cottage", control=False)
    assert entry.runtime_data.site.circuits["floor"].max_flow == 45
    await reaches(hass, "sensor.boiler_flow_setpoint", 35.0)
    assert state(hass, "switch.cottage_control") == "off"
    assert state(hass, "input_boolean.enable") == "off"


async def test_a_fahrenheit_home_is_asked_in_fahrenheit(hass):
    hass.config.units = US_CUSTOMARY_SYSTEM
    flow = await at_heating(hass)
    assert (flow.shown["design_outdoor"], flow.shown["times"]["comfort"]) == (10.4, 68)
    await flow.to("hot_water", outdoor="sensor.outdoor", design_outdoor=5, times={"comfort": 71.6})
    await flow.to("check")
    assert "32 °F" in flow.texts["readings"]
    circuit = (await finish(hass, flow)).runtime_data.site.circuits["radiators"]
    assert (circuit.curve.design_outdoor, circuit.comfort) == (-15, 22)


async def test_each_mistake_is_named_and_the_answers_stay(hass):
    flow = await Flow.set_up(hass)
    assert await flow.refused("invalid") == "Fill in “Boiler or heat pump”."
    await flow.to("entities", boiler="entities")
    await flow.refused("nothing_to_drive", flow="sensor.water")
    assert flow.shown["flow"] == "sensor.water"
    await flow.to("heating", **ENTITIES)
    await flow.refused("no_outdoor")
    await flow.refused("no_broker", outdoor_topic={"topic": "garden"})
    problem = await flow.refused(
        "invalid",
        outdoor="sensor.outdoor",
        outdoor_topic={"topic": None},
        expert={"design_return": 80},
    )
    assert problem.startswith("Return temperature in the coldest weather: This must lie between")
    assert "_" not in problem
    problem = await flow.refused(
        "invalid", expert={"design_return": None}, times={"schedule": "6-8"}
    )
    assert "06:00-08:00" in problem
    await flow.to("hot_water", times={"schedule": "Mon-Fri 6:00-8:00, 16:00-22:00\nsun: 7:00-9:00"})
    await flow.refused("boiler_cannot_charge", charging="boiler")
    await flow.refused("tank_incomplete", charging="pump", sensor="sensor.tank")
    assert "already driven" in await flow.refused("invalid", switch="boiler.heat_enable")
    await flow.to("check", switch="input_boolean.valve")
    assert "Radiators: It has no pump" in flow.texts["notes"]
    site = (await finish(hass, flow)).runtime_data.site
    assert site.hot_water.pump == "input_boolean-valve.value"
    assert site.circuits["radiators"].schedule.days[4:] == (
        ((360, 480), (960, 1320)),
        (),
        ((420, 540),),
    )


@pytest.mark.parametrize("link", ["tcp", "rtu", "serial"])
async def test_a_boiler_on_modbus_by_its_registers(hass, socket_enabled, tmp_path, link):
    serial = tmp_path / "tty" if link == "serial" else None
    with ModbusServer(rtu=link == "rtu", serial=serial) as server:
        server.input.update({0: 400, 1: 560, 2: 65416})
        if serial:
            where = {"serial": {"serial": str(serial)}}
        else:
            where = {"host": "127.0.0.1", "port": server.port, "serial": {"framing": link}}
        flow = await (await Flow.set_up(hass)).to("own_modbus", boiler="own_modbus")
        more = {"outdoor": 2, "tank": 1, "dhw_valve": 1}
        await flow.to("heating", **where, flow_setpoint=0, heat_enable=0, flow=0, more=more)
        assert flow.choices("outdoor")["boiler.outdoor"].endswith("Outdoor temperature (−12 °C)")
        await flow.to("hot_water")
        assert flow.shown["charging"] == "valve"
        await flow.to("check")
        assert not server.writes
        entry = await finish(hass, flow)
        await until(lambda: server.holding[0] == 700 and server.coil[0])
        await hass.config_entries.async_unload(entry.entry_id)


async def test_a_profile_brings_its_notes_defaults_and_parameters(hass, socket_enabled):
    flow = await (await Flow.set_up(hass)).to("modbus_link", boiler="remeha-gtw08")
    assert flow.shown["unit"] == 100
    assert flow.texts["parameter_1"] == "Tank's zone"
    for words in ("rotary switch", "does not fail safe", "not tried on hardware"):
        assert words in flow.texts["notes"]
    await flow.refused("host_or_serial")
    assert "under “Port”" in await flow.refused("invalid", host="127.0.0.1:502")
    for _ in range(2):
        cause = await flow.refused("cannot_connect", host="127.0.0.1", port=free_port())
        assert cause.startswith("There is no connection to 127.0.0.1")
    with ModbusServer(units=(100,)) as server:
        server.holding.update({384: 65036, 1119 + 512: 5100})
        await flow.to("heating", port=server.port, parameter_1=2)
        await flow.to("hot_water")
        assert flow.shown["sensor"] == "boiler.tank"
        await flow.to("check", charging="boiler")
        assert flow.texts["writes"].count("Boiler connection") >= 4
        entry = await finish(hass, flow)
        await until(lambda: server.holding[259] == 7)
        assert plan_of(entry)["devices"]["boiler"]["parameters"] == {"tank_zone": 2}
        await hass.config_entries.async_unload(entry.entry_id)
        assert server.holding[258] == 3


async def test_every_boiler_profile_is_listed_and_has_a_form(hass):
    profiles = await hass.async_add_executor_job(list_profiles)
    for name, profile in profiles.items():
        flow = await Flow.set_up(hass)
        assert (name in flow.choices("boiler")) == (profile.role == "boiler")
        if profile.role == "boiler":
            await flow.to(f"{profile.link}_link", boiler=name)
            assert all(flow.selector(f"parameter_{n + 1}") for n in range(len(profile.parameters)))
            assert ("kind" in flow.shown | flow.shown.get("details", {})) == (profile.kind is None)
            assert not re.search(r"\d K\b", flow.texts["notes"])


async def test_a_profile_on_mqtt_needs_its_parameters_and_the_integration(hass):
    flow = await (await Flow.set_up(hass)).to("mqtt_link", boiler="esphome-opentherm")
    assert await flow.refused("invalid") == f"Fill in “{flow.texts['parameter_1']}”."
    await flow.refused("no_broker", parameter_1="boiler")


async def test_a_combis_tap_water_is_not_taken_for_a_tank(hass, gateway):
    gateway |= {"OTGW/value/gw": "online", "OTGW/value/gw/Tdhw": "38.00"}
    flow = await (await Flow.set_up(hass)).to("mqtt_link", boiler="otgw-firmware")
    await flow.to("heating", parameter_1="gw")
    await flow.to("hot_water", outdoor="sensor.outdoor")
    assert (flow.shown["charging"], flow.shown["sensor"]) == ("none", "boiler.tank")
    await flow.to("check", charging="combi", target=48)
    assert "| Flow temperature | Nothing has been read yet. |" in flow.texts["readings"]
    water = (await finish(hass, flow, control=False)).runtime_data.site.hot_water
    assert (water.sensor, water.target) == (None, 48)


@pytest.mark.parametrize(("places", "taken"), [(["home"], "weather.home"), (["a", "b"], None)])
async def test_the_only_weather_entity_gives_the_forecast_beside_a_sensor(hass, places, taken):
    for place in places:
        hass.states.async_set(f"weather.{place}", "sunny", {"supported_features": 1})
    flow = await (await at_heating(hass)).to("hot_water", outdoor="sensor.outdoor")
    entry = await finish(hass, await flow.to("check"))
    assert entry.options["outdoor"].get("forecast") == taken


async def test_a_silent_or_offline_gateway_is_a_warning(hass, gateway):
    flow = await (await Flow.set_up(hass)).to("mqtt_link", boiler="ems-esp")
    assert await flow.refused("no_messages") == "ems-esp/status"
    gateway["ems/status"] = "offline"
    await flow.refused("offline", parameter_1="ems")
    await flow.to("heating")


async def test_a_boiler_and_an_outdoor_sensor_on_mqtt(hass, broker, gateway):
    gateway |= {"boiler/flow": "41", "garden": '{"temperature": -12}'}
    flow = await (await Flow.set_up(hass)).to("own_mqtt", boiler="own_mqtt")
    await flow.to("heating", flow_setpoint="boiler/set", flow="boiler/flow")
    await flow.to("hot_water", outdoor_topic={"topic": "garden", "path": "temperature"})
    await flow.to("check")
    assert "41 °C" in flow.texts["readings"]
    await finish(hass, flow)
    await until(lambda: broker.async_publish.called)
    assert broker.async_publish.call_args.args == ("boiler/set", "70", 0, False)


async def test_an_own_profile_is_listed_and_its_wrong_mode_is_a_warning(hass, server, tmp_path):
    own_profile(tmp_path, OWN_PROFILE)
    flow = await Flow.set_up(hass)
    assert flow.choices("boiler")["mine"] == "My boiler · Modbus"
    await flow.to("modbus_link", boiler="mine")
    await flow.refused("wrong_device", host="127.0.0.1", port=server.port)
    await flow.to("heating")
    await (await flow.to("hot_water", outdoor="sensor.outdoor")).to("check")
    assert "Boiler connection is in the wrong mode" in flow.texts["notes"]


async def test_a_broken_own_profile_is_named_and_hides_no_other(hass, tmp_path):
    own_profile(tmp_path, OWN_PROFILE.replace("fails_safe", "fail_safe"))
    flow = await Flow.set_up(hass)
    assert "mine.yaml" in flow.texts["notes"]
    assert "ems-esp" in flow.choices("boiler")


async def test_two_plants_cannot_drive_one_boiler(hass):
    await add_plant(hass, house())
    flow = await at_heating(hass)
    await flow.to("hot_water", outdoor="sensor.outdoor")
    await flow.to("already_configured")

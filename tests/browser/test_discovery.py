"""The bridge, as a real Home Assistant finds it by MQTT discovery."""

import re
from contextlib import ExitStack
from types import SimpleNamespace

import pytest

from tests.support.daemon import ENABLE, OUTDOOR, PREFIX, SETPOINT, TANK, DaemonProcess, house
from tests.support.modbus_server import ModbusServer
from tests.support.mosquitto import Mosquitto
from tests.support.real_hass import RealHass, private_network
from tests.support.waiting import wait_for

CLIMATE, WATER = "climate.elm_street_radiators", "water_heater.elm_street_hot_water"
ROOM = 'Study "}}{{ 1 }}'


@pytest.fixture(scope="module")
def rig(tmp_path_factory):
    folder = tmp_path_factory.mktemp("discovery")
    with ExitStack() as stack:
        stack.enter_context(private_network())
        device, broker = stack.enter_context(ModbusServer()), stack.enter_context(Mosquitto(folder))
        site = house(device, broker)
        site["mqtt"]["discovery"] = True
        device.input[3] = 200
        site["devices"]["boiler"]["points"]["room"] = {"input": 3, "scale": 0.1}
        radiators = site["circuits"]["radiators"]
        site["circuits"]["obývák"] = radiators | {"name": "{{ 1 }} Lounge", "mode": "off"}
        radiators["room_sensor"] = "boiler.room"
        site["devices"]["boiler"]["points"] |= {"input_power": {"input": 4}, "relay": {"coil": 2}}
        site["boilers"]["main"]["price"], site["currency"], device.input[4] = 0.25, "EUR", 3
        study = {"name": ROOM, "temperature": "boiler.room", "actuator": "boiler.relay"}
        site["circuits"]["obývák"] |= {"zones": {"study": study}, "actuator_time": "0s"}
        daemon = stack.enter_context(DaemonProcess(folder, site))
        hass = stack.enter_context(RealHass(folder))
        hass.add_mqtt(broker.port)
        rig = SimpleNamespace(device=device, broker=broker, daemon=daemon, hass=hass, site=site)
        shows(rig, CLIMATE, "auto")
        yield rig


def shows(rig, entity, state, **attributes):
    def holds():
        found = rig.hass.states().get(entity)
        return (
            found and found["state"] == state and attributes.items() <= found["attributes"].items()
        )

    wait_for(holds, lambda: f"{rig.hass.states().get(entity) or list(rig.hass.states())}")


def registered(rig):
    entries = rig.hass.ws("config/entity_registry/list")
    found = [entry for entry in entries if entry["platform"] == "mqtt"]
    return {entry["unique_id"].removeprefix(f"{PREFIX}:"): entry for entry in found}


def entity(rig, key):
    return wait_for(lambda: registered(rig).get(key))["entity_id"]


def complaints(rig):
    return re.findall(r"(?m)^.* (?:WARNING|ERROR) .*(?:mqtt|template).*$", rig.hass.log())


def test_every_announced_entity_appears_with_its_value(rig):
    heard = rig.broker.listen("homeassistant/device/#")
    wait_for(lambda: len(heard.messages) == 6)
    announced = {key for m in heard.messages for key in heard.json(m.topic)["components"]}
    wait_for(
        lambda: registered(rig).keys() == announced, lambda: announced - registered(rig).keys()
    )
    wait_for(lambda: "unavailable" not in [state["state"] for state in rig.hass.states().values()])
    shows(rig, entity(rig, "outdoor.temperature"), "0.0", unit_of_measurement="°C")
    shows(rig, entity(rig, "boilers.main.enabled"), "on")
    shows(rig, entity(rig, "alarms"), "none")
    shows(rig, entity(rig, "circuits.obývák.mode"), "off")
    assert len(announced) > 70
    assert not complaints(rig)


def test_the_climate_entity_drives_the_boiler(rig):
    shows(rig, CLIMATE, "auto", temperature=20, current_temperature=20, hvac_action="heating")
    before = rig.device.holding[SETPOINT]
    rig.hass.call("climate.set_temperature", entity_id=CLIMATE, temperature=22.5)
    wait_for(lambda: rig.device.holding[SETPOINT] > before + 20)
    rig.hass.call("climate.set_preset_mode", entity_id=CLIMATE, preset_mode="eco")
    shows(rig, CLIMATE, "heat", preset_mode="eco", temperature=22.5)
    rig.hass.call("climate.turn_off", entity_id=CLIMATE)
    shows(rig, CLIMATE, "off")
    rig.hass.call("climate.set_hvac_mode", entity_id=CLIMATE, hvac_mode="heat")
    shows(rig, entity(rig, "circuits.radiators.mode"), "comfort")
    rig.hass.call("climate.turn_on", entity_id=CLIMATE)
    shows(rig, CLIMATE, "auto", preset_mode="none")


def test_the_water_heater_drives_the_tank(rig):
    shows(rig, WATER, "auto", temperature=55, current_temperature=55)
    rig.hass.call("water_heater.set_temperature", entity_id=WATER, temperature=65)
    shows(rig, entity(rig, "hot_water.charging"), "on")
    rig.hass.call("water_heater.set_operation_mode", entity_id=WATER, operation_mode="off")
    shows(rig, entity(rig, "hot_water.charging"), "off")
    rig.device.input[TANK] = 650
    rig.hass.call("water_heater.turn_on", entity_id=WATER)
    shows(rig, WATER, "auto", temperature=65, current_temperature=65)


def test_numbers_switches_buttons_and_times_can_be_set(rig):
    call, holiday = rig.hass.call, entity(rig, "holiday_until")
    call("number.set_value", entity_id=entity(rig, "circuits.radiators.curve.shift"), value=-1.5)
    shows(rig, entity(rig, "circuits.radiators.curve.shift"), "-1.5")
    call("switch.turn_off", entity_id=entity(rig, "circuits.radiators.room_feedback"))
    shows(rig, entity(rig, "circuits.radiators.room_feedback"), "off")
    year = int(rig.hass.states()[CLIMATE]["last_changed"][:4]) + 2
    call("datetime.set_value", entity_id=holiday, datetime=f"{year}-01-31T16:00:00+00:00")
    shows(rig, holiday, f"{year}-01-31T16:00:00+00:00")
    call("button.press", entity_id=entity(rig, "holiday_until.clear"))
    shows(rig, holiday, "unknown")
    override = entity(rig, "circuits.radiators.override")
    call("number.set_value", entity_id=override, value=23)
    shows(rig, override, "23.0")
    call("button.press", entity_id=entity(rig, "circuits.radiators.override.clear"))
    shows(rig, override, "unknown")
    call("button.press", entity_id=entity(rig, "circuits.radiators.boost"))
    shows(rig, entity(rig, "circuits.radiators.reason"), "boost")
    assert not complaints(rig)


def test_energy_and_cost_are_fit_for_the_energy_dashboard(rig):
    def classes(name):
        found = rig.hass.states()[entity(rig, f"boilers.main.{name}")]["attributes"]
        return [found.get(key) for key in ("device_class", "state_class", "unit_of_measurement")]

    assert classes("energy") == classes("estimated_heat") == ["energy", "total_increasing", "kWh"]
    assert classes("cost") == ["monetary", "total", "EUR"]
    shows(rig, entity(rig, "boilers.main.price"), "0.25", unit_of_measurement="EUR/kWh")


def test_a_driven_room_is_a_thermostat_that_opens_its_valve(rig):
    call, room = rig.hass.call, entity(rig, "circuits.obývák.zones.study")
    circuit, leader = entity(rig, "circuits.obývák"), entity(rig, "circuits.obývák.leading_zone")
    shows(rig, leader, "none")
    call("climate.turn_on", entity_id=circuit)
    call("climate.set_temperature", entity_id=room, temperature=23)
    shows(rig, room, "auto", temperature=23, current_temperature=20, hvac_action="heating")
    shows(rig, leader, ROOM)
    wait_for(lambda: rig.device.coil[2])
    call("climate.turn_off", entity_id=circuit)
    shows(rig, leader, "none")
    assert not complaints(rig)


def test_an_alarm_is_an_event_and_a_button_acknowledges_it(rig):
    def last_event():
        return rig.hass.states()[entity(rig, "alarm_event")]["attributes"]

    rig.device.input[3] = 0x8000
    wait_for(lambda: last_event().get("title") == "Room sensor lost")
    rig.hass.call("button.press", entity_id=entity(rig, "acknowledge"))
    wait_for(lambda: last_event()["event_type"] == "acknowledged")
    shows(rig, entity(rig, "unacknowledged"), "none")
    rig.device.input[3] = 200
    assert not complaints(rig)


def test_heating_goes_on_while_home_assistant_and_the_broker_restart(rig):
    rig.hass.stop()
    rig.broker.stop()
    before = rig.device.holding[SETPOINT]
    rig.device.input[OUTDOOR] = -100
    wait_for(lambda: rig.device.holding[SETPOINT] > before and rig.device.coil[ENABLE])
    rig.broker.start()
    rig.hass.start()
    shows(rig, entity(rig, "outdoor.temperature"), "-10.0")
    shows(rig, CLIMATE, "auto")


def test_what_leaves_the_site_file_while_the_bridge_is_down_leaves_home_assistant(rig):
    rig.daemon.kill()
    shows(rig, CLIMATE, "unavailable")
    del rig.site["circuits"]["obývák"], rig.site["circuits"]["radiators"]["room_sensor"]
    rig.daemon.write(rig.site)
    rig.daemon.start()
    wait_for(
        lambda: not [key for key in registered(rig) if re.search(r"obývák|\.room$|learned", key)],
        lambda: list(registered(rig)),
    )
    shows(rig, CLIMATE, "auto")
    names = {device["name"] for device in rig.hass.ws("config/device_registry/list")}
    assert "Elm Street radiators" in names
    assert "Elm Street {{ 1 }} Lounge" not in names
    assert not complaints(rig)

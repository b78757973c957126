"""Daily life in a real Home Assistant, with a combi boiler behind an EMS-ESP on a real broker."""

import json
import re
import threading
from contextlib import contextmanager
from datetime import datetime, timedelta
from types import SimpleNamespace
from zoneinfo import ZoneInfo

import pytest
from playwright.sync_api import expect

from tests.support.hass_dialog import Dialog
from tests.support.mosquitto import Mosquitto
from tests.support.real_hass import RealHass, private_network
from tests.support.waiting import wait_for

CLIMATE = "climate.radiators"
PHONE = "mqtt: {notify: [{name: Phone, unique_id: phone, command_topic: phone}]}"
HALL = {"friendly_name": "Hall thermometer", "unit_of_measurement": "°C"}
ROOMS = ("Bath", "Kitchen", "Study", "Lounge", "Attic")


@contextmanager
def gateway(broker, setpoints):
    stop = threading.Event()

    def report():
        while not stop.wait(1):
            asked = setpoints.last("ems-esp/boiler/selflowtemp") or 0
            data = {"outdoortemp": 2, "curflowtemp": 45, "rettemp": 38, "selflowtemp": float(asked)}
            data |= {"burngas": "on", "curburnpow": 30, "syspress": 1.5, "tapwateractive": "off"}
            broker.publish("ems-esp/status", "online")
            broker.publish("ems-esp/boiler_data", json.dumps(data))

    thread = threading.Thread(target=report)
    thread.start()
    try:
        yield
    finally:
        stop.set()
        thread.join()


def set_up(hass, page):
    """From the discovered gateway, into a setback that lasts for hours yet."""
    page.goto(f"{hass.url}/config/integrations/dashboard")
    page.locator("ha-config-flow-card", has_text="EMS-ESP").get_by_role(
        "button", name="Add"
    ).click()
    dialog = Dialog(page)
    dialog.shows("Topic prefix")
    dialog.go_on("The colder it is outside")
    dialog.pick("Room temperature", "Hall thermometer")
    dialog.expand("Room temperatures and times")
    now = datetime.now(ZoneInfo("Europe/Prague"))
    dialog.fill("Comfort times", "-".join(f"{now + timedelta(hours=h):%H:%M}" for h in (12, 14)))
    dialog.fill("Reduced temperature", 23)
    dialog.go_on("The reduced temperature is above")
    dialog.fill("Reduced temperature", 17)  # its section has stayed open
    dialog.go_on("How is the water heated?")
    dialog.go_on("Flowset sets these")
    dialog.submit()
    wait_for(lambda: CLIMATE in hass.states(), hass.log)


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    folder = tmp_path_factory.mktemp("household")
    with private_network(), Mosquitto(folder) as broker, RealHass(folder, yaml=PHONE) as hass:
        heard = broker.listen("#")
        hass.add_mqtt(broker.port)
        hass.api("/api/states/sensor.hall", {"state": 17, "attributes": HALL})
        hass.api(
            "/api/states/person.ann", {"state": "home", "attributes": {"friendly_name": "Ann"}}
        )
        with gateway(broker, heard), hass.page() as page:
            set_up(hass, page)
            yield SimpleNamespace(hass=hass, page=page, heard=heard, broker=broker)
        assert not [each for each in hass.complaints() if "has no reading" not in each]


def options(home, name):
    home.page.goto(f"{home.hass.url}/config/integrations/integration/flowset")
    home.page.get_by_role("button", name="Configure", exact=True).first.click()
    dialog = Dialog(home.page)
    dialog.root.get_by_text(name).click()
    return dialog


def thermostat(home, name):
    return home.hass.states()[CLIMATE]["attributes"].get(name)


def test_a_discovered_gateway_is_driven(home):
    wait_for(lambda: float(home.heard.last("ems-esp/boiler/selflowtemp") or 0) > 30, home.hass.log)
    assert not home.hass.ws("config_entries/flow/progress")


def test_another_integrations_offset_is_recognised(home):
    limits = {"min": -9, "max": 9, "unit_of_measurement": "°F"}
    home.hass.api("/api/states/number.shift", {"state": 0, "attributes": limits})
    flows = "/api/config/config_entries/flow"
    flow = f"{flows}/{home.hass.api(flows, {'handler': 'flowset'})['flow_id']}"
    for answers in ({"boiler": "entities"}, {"flow_setpoint": "number.shift"}):
        home.hass.api(flow, answers)
    home.hass.api(flow, {"outdoor": "sensor.hall"})
    assert (
        "Offset to its own curve" in home.hass.api(flow, {})["description_placeholders"]["writes"]
    )
    home.hass.api(flow, method="DELETE")


def test_the_dial_holds_for_now_and_leaves_the_targets_alone(home):
    page = home.page
    page.goto(f"{home.hass.url}/config/integrations?more-info-entity-id={CLIMATE}")
    buttons = page.locator("ha-state-control-climate-temperature .buttons > *")
    for button, target, preset in (
        (buttons.last, 21, "Set by hand"),
        (buttons.first, 17, "Schedule"),
    ):
        for _ in range(8):
            button.click()
        wait_for(lambda target=target: thermostat(home, "temperature") == target)
        expect(page.locator("more-info-climate").get_by_text(preset).first).to_be_visible()
    states = home.hass.states()
    names = (f"number.radiators_{name}_temperature" for name in ("comfort", "reduced"))
    assert [states[name]["state"] for name in names] == ["20.0", "17.0"]


def test_the_thermostat_goes_away_with_the_last_person(home):
    dialog = options(home, "When nobody is at home")
    minutes = dialog.root.locator("ha-base-time-input").get_by_role("spinbutton").nth(1)
    minutes.fill("0")
    minutes.press("Tab")
    dialog.pick("Who lives here?", "Ann")
    dialog.go_on("successfully saved")
    for where, preset in (("not_home", "away"), ("home", "none")):
        home.hass.api("/api/states/person.ann", {"state": where})
        wait_for(lambda preset=preset: thermostat(home, "preset_mode") == preset, home.hass.log)


def test_an_alarm_reaches_the_phone(home):
    home.hass.api("/api/states/sensor.hall", {"state": "unavailable", "attributes": HALL})
    dialog = options(home, "Messages about alarms")
    dialog.pick("Send them to", "Phone")
    dialog.go_on("successfully saved")
    message = wait_for(lambda: home.heard.last("phone"), home.hass.log, 180)
    assert message.startswith("Hall thermometer gives no reading.")
    assert home.hass.states()["event.heating_alarm_report"]["attributes"]["message"] == message


def report(broker, room, temperature=21, position=0, mode="heat"):
    said = {"local_temperature": temperature, "position": position, "system_mode": mode}
    broker.publish(f"z2m/{room}", json.dumps(said | {"setpoint": 21}), retain=True)


def add_valve(broker, room):
    """Announced as Zigbee2MQTT would."""
    topic, device = f"z2m/{room}", {"identifiers": [room], "name": f"{room} valve"}
    climate = {"name": None, "modes": ["off", "heat"]}
    for name, key in (
        ("current_temperature", "local_temperature"),
        ("temperature_state", "setpoint"),
        ("mode_state", "system_mode"),
    ):
        climate |= {f"{name}_topic": topic, f"{name}_template": f"{{{{ value_json.{key} }}}}"}
    position = {"name": "Position", "state_topic": topic, "unit_of_measurement": "%"}
    position["value_template"] = "{{ value_json.position }}"
    report(broker, room)
    for domain, key, config in (("climate", "climate", climate), ("sensor", "position", position)):
        config |= {"unique_id": f"{room}_{key}_zigbee2mqtt", "device": device | {"sa": room}}
        broker.publish(f"homeassistant/{domain}/{room}/config", json.dumps(config), retain=True)


def without_least_run(hass):
    (entry,) = hass.api("/api/config/config_entries/entry?domain=flowset")
    parts = hass.ws("config_entries/subentries/list", entry_id=entry["entry_id"])
    boiler = next(part["subentry_id"] for part in parts if part["subentry_type"] == "boiler")
    flows, at_once = "/api/config/config_entries/subentries/flow", {"seconds": 0}
    flow = hass.api(flows, {"handler": [entry["entry_id"], "boiler"], "subentry_id": boiler})
    expert = {"min_run": at_once, "min_rest": at_once, "long_cycles": False}
    answers = {"name": "Boiler", "device": "boiler", "expert": expert}
    assert hass.api(f"{flows}/{flow['flow_id']}", answers)["type"] == "abort"


def test_the_boiler_follows_five_valves(home):
    hass, broker = home.hass, home.broker

    def asked():
        return float(home.heard.last("ems-esp/boiler/selflowtemp"))

    for room in ROOMS:
        add_valve(broker, room)
    hass.api("/api/states/sensor.hall", {"state": 22, "attributes": HALL})
    hass.call("climate.set_hvac_mode", entity_id=CLIMATE, hvac_mode="heat")
    without_least_run(hass)
    dialog = options(home, re.compile("^Rooms$"))
    dialog.root.get_by_text("Choose radiator valves").click()
    for room in ROOMS:
        dialog.pick("Radiator valves and room thermostats", f"{room} valve")
    dialog.go_on("Does this look right?")
    expect(dialog.row("Attic")).to_contain_text("0 %")
    dialog.go_on("successfully saved")
    wait_for(lambda: asked() == 0, hass.log)

    report(broker, "Attic", 12, mode="off")
    report(broker, "Bath", 19.5, 100)
    wait_for(lambda: asked() > 50, hass.log)
    assert hass.states()["sensor.radiators_room_that_sets_the_flow"]["state"] == "Bath"
    report(broker, "Bath", 21.2, 0)
    wait_for(lambda: asked() == 0, hass.log)

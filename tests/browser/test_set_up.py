"""A householder sets Flowset up in a real Home Assistant, against the simulator."""

import re
import subprocess

import pytest
from playwright.sync_api import expect

from flowset_bridge.simulator import Model, weather
from tests.support.browser import complaints
from tests.support.hass_dialog import Dialog
from tests.support.mosquitto import Mosquitto
from tests.support.real_hass import PYTHON, ROOT, RealHass, private_network
from tests.support.served_plant import served_plant
from tests.support.waiting import free_port, wait_for

TENTHS = {"type": "int16", "scale": 0.1}
# The simulator's side of the wiring. Home Assistant learns it only through the forms.
HOUSE = {
    "version": 1,
    "mqtt": {"host": "127.0.0.1"},
    "devices": {
        "boiler": {
            "modbus": {"host": "127.0.0.1"},
            "points": {
                "flow": {"input": 0, **TENTHS},
                "tank": {"input": 1, **TENTHS},
                "flow_setpoint": {"holding": 0, "scale": 0.1},
                "heat_enable": {"coil": 0},
                "dhw_valve": {"coil": 1},
            },
        },
        "garden": {"points": {"outdoor": {"topic": "house/garden", "path": "temperature"}}},
    },
    "outdoor": {"sensor": "garden.outdoor"},
    "boilers": {"main": {"device": "boiler"}},
    "circuits": {"radiators": {"curve": {"design_flow": 70}}},
    "hot_water": {"sensor": "boiler.tank", "valve": "boiler.dhw_valve"},
}


@pytest.fixture
def home(tmp_path):
    with (
        private_network(),
        Mosquitto(tmp_path) as broker,
        served_plant(HOUSE, Model(), weather.steady(0), broker=broker.port) as house,
        RealHass(tmp_path) as hass,
    ):
        house.plant.forced |= {"boiler.tank": 56.0, "garden.outdoor": 0.0}
        hass.add_mqtt(broker.port)
        yield hass, house


def set_up(dialog, port):
    dialog.shows("Your boiler")
    dialog.choose("Boiler or heat pump", "Something else on Modbus")
    dialog.go_on("A heat source on Modbus")
    dialog.fill("Address on the network", "127.0.0.1")
    dialog.fill("Port", free_port())
    dialog.fill("Holding register of the flow setpoint", 0)
    dialog.fill("Coil that switches the heating on", 0)
    dialog.fill("Register of the flow temperature", 0)
    dialog.expand("Hot water and more")
    dialog.fill("Register of the tank temperature", 1)
    dialog.fill("Coil of the hot-water valve or pump", 1)
    dialog.go_on("Nothing could be read")
    dialog.fill("Port", port)
    dialog.go_on("The colder it is outside")
    dialog.expand("Outdoor sensor on MQTT")
    dialog.fill("MQTT topic", "house/garden")
    dialog.fill("Key in the message", "temperature")
    dialog.go_on("How is the water heated?")
    dialog.go_on("Does this look right?")
    expect(dialog.row("Outdoor sensor")).to_contain_text("0 °C")
    expect(dialog.row("Tank temperature")).to_contain_text("56 °C")
    dialog.shows("would ask for heating water of 54.2 °C")
    dialog.submit()


def test_five_screens_give_heating_that_follows_the_thermostat(home):
    hass, house = home

    def setpoint():
        return house.outputs.get("boiler.flow_setpoint")

    with hass.page() as page:
        errors = complaints(page)
        page.goto(f"{hass.url}/config/integrations/dashboard/add?domain=flowset")
        page.get_by_role("button", name="OK").click()
        set_up(Dialog(page), house.modbus_port)
        wait_for(lambda: setpoint() == pytest.approx(54.2), hass.log)
        assert house.outputs["boiler.heat_enable"]

        page.goto(f"{hass.url}/config/integrations?more-info-entity-id=climate.radiators")
        warmer = page.locator("ha-state-control-climate-temperature .buttons > *").last
        for _ in range(4):
            warmer.click()
        wait_for(lambda: hass.states()["climate.radiators"]["attributes"]["temperature"] == 22)
        wait_for(lambda: setpoint() > 58, hass.log)
        assert not [error for error in errors if re.search("flowset|translat", error, re.I)]

    # A shutdown in mid-charge takes the valve off the tank, and the restart forgets nothing.
    house.plant.forced["boiler.tank"] = 40.0
    wait_for(lambda: house.outputs["boiler.dhw_valve"], hass.log)
    hass.stop()
    wait_for(lambda: not house.outputs["boiler.dhw_valve"], hass.log)
    hass.start()
    assert hass.states()["climate.radiators"]["attributes"]["temperature"] == 22
    assert hass.complaints() == []


MARKETPLACE = """
import json, pathlib
from homeassistant.components.marketplace.repositories import integration
from homeassistant.components.marketplace.utils import validate

for key, value in json.loads(pathlib.Path("hacs.json").read_text()).items():
    validate.REPOSITORY_MANIFEST_VALUES[key](value)
folder = pathlib.Path("custom_components/flowset")
manifest = json.loads((folder / "manifest.json").read_text())
for key, check in validate.INTEGRATION_MANIFEST_VALUES.items():
    check(manifest[key])
integration._check_loadable_manifest(folder, integration._validated_domain(manifest["domain"]))
"""


def test_the_packaging_passes_the_marketplaces_validators():
    subprocess.run([PYTHON, "-c", MARKETPLACE], cwd=ROOT, check=True)

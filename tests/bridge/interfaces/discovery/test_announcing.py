"""Discovery messages on a real broker. tests/browser shows them to a real Home Assistant."""

import json

import pytest

from flowset.core.config.mqtt import Mqtt
from flowset_bridge.interfaces.discovery.devices import topic
from tests.support.daemon import PREFIX, DaemonProcess, house
from tests.support.modbus_server import ModbusServer
from tests.support.mosquitto import Mosquitto

RADIATORS = "homeassistant/device/flowset_elm/circuit_radiators/config"
WATER = "homeassistant/device/flowset_elm/hot_water/config"


@pytest.fixture
def broker(tmp_path):
    with Mosquitto(tmp_path) as broker:
        yield broker


@pytest.fixture
def site(broker):
    with ModbusServer() as device:
        yield house(device, broker)


def test_nothing_is_announced_until_it_is_turned_on(tmp_path, broker, site):
    heard = broker.listen()
    with DaemonProcess(tmp_path, site) as daemon:
        daemon.wait_for(lambda: heard.last(f"{PREFIX}/status"))
        assert all(message.topic.startswith(PREFIX) for message in heard.messages)
        site["mqtt"] |= {"discovery": True, "discovery_prefix": "found"}
        assert daemon.reload(site)
        daemon.wait_for(lambda: heard.last(RADIATORS.replace("homeassistant", "found")))


def test_an_underscore_in_an_id_stays_in_its_topic(tmp_path, broker, site):
    site["mqtt"]["discovery"] = True
    site["circuits"] = {"first_floor": site["circuits"]["radiators"]}
    heard = broker.listen("homeassistant/#")
    with DaemonProcess(tmp_path, site) as daemon:
        daemon.wait_for(lambda: heard.last(RADIATORS.replace("radiators", "first_floor")))


def test_the_birth_of_home_assistant_is_answered(tmp_path, broker, site):
    site["mqtt"]["discovery"] = True
    heard = broker.listen(RADIATORS)
    with DaemonProcess(tmp_path, site) as daemon:
        first = daemon.wait_for(lambda: heard.last(RADIATORS))
        broker.publish("homeassistant/status", "online")
        daemon.wait_for(lambda: heard.payloads(RADIATORS) == [first, first])


def test_a_reload_removes_what_is_gone_and_only_that(tmp_path, broker, site):
    site["mqtt"]["discovery"] = True
    site["circuits"]["radiators"]["flow_sensor"] = "boiler.flow"
    strangers = {
        WATER.replace("elm", "elm_2"): '{"origin":{"name":"Flowset"},"components":{}}',
        WATER.replace("hot_water", "other"): '{"origin":{"name":"x"},"components":{}}',
        WATER.replace("hot_water", "junk"): "[" * 5000,
    }
    for at, payload in strangers.items():
        broker.publish(at, payload, retain=True)
    heard = broker.listen("homeassistant/#")
    with DaemonProcess(tmp_path, site) as daemon:
        daemon.wait_for(lambda: heard.last(WATER))
        del site["hot_water"], site["circuits"]["radiators"]["flow_sensor"]
        assert daemon.reload(site)
        daemon.wait_for(lambda: heard.last(WATER) == "" and len(heard.payloads(RADIATORS)) == 4)
        flow = [
            json.loads(payload)["components"].get("circuits.radiators.flow")
            for payload in heard.payloads(RADIATORS)
        ]
        assert flow[0]["unique_id"] == "flowset/elm:circuits.radiators.flow"
        assert flow[2:] == [{"platform": "sensor"}, None]
        assert {at: heard.last(at) for at in strangers} == strangers
        assert "Traceback" not in daemon.log


def test_prefixes_that_look_alike_get_topics_of_their_own():
    prefixes = ("a/b", "a_b", "a-b", "a b", "a-5fb", "dům")
    levels = [topic(Mqtt(host="x", prefix=prefix), "plant").split("/")[2] for prefix in prefixes]
    assert levels == ["a_b", "a-5fb", "a-2db", "a-20b", "a-2d5fb", "d-c5-afm"]

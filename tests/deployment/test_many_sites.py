"""The shipped access rules on a real Mosquitto: each site keeps to itself."""

import json
import subprocess
from contextlib import ExitStack
from pathlib import Path

from paho.mqtt.publish import single

from flowset.core.config import load_site
from tests.support.daemon import DaemonProcess, house
from tests.support.modbus_server import ModbusServer
from tests.support.mosquitto import Mosquitto

ROOT = Path(__file__).parents[2]
COMFORT = "set/circuits/radiators/comfort"


def test_the_rules_keep_sites_apart_and_let_the_supervisor_in(tmp_path):
    passwords = tmp_path / "passwords"
    passwords.write_text("".join(f"{user}:secret\n" for user in ("elm", "oak", "supervisor")))
    subprocess.run(["mosquitto_passwd", "-U", passwords], check=True)
    rules = [f"password_file {passwords}", f"acl_file {ROOT / 'docker/mosquitto/acl'}"]
    with ExitStack() as stack:
        broker = stack.enter_context(Mosquitto(tmp_path, rules))
        heard, port = broker.listen(), broker.guarded_port
        for name in ("elm", "oak"):
            mqtt = {"host": "127.0.0.1", "port": port, "prefix": f"flowset/{name}"}
            mqtt |= {"username": name, "password": "secret", "discovery": True}
            site = house(stack.enter_context(ModbusServer()), mqtt=mqtt)
            daemon = stack.enter_context(DaemonProcess(tmp_path / name, site))
        daemon.wait_for(
            lambda: {heard.last(f"flowset/{n}/status") for n in ("elm", "oak")} == {"online"}
        )
        announcement = "homeassistant/device/flowset_oak/plant/config"
        announced = heard.last(announcement)
        assert json.loads(announced)["state_topic"] == "flowset/oak/state"

        def send(user, topic, payload):
            auth = {"username": user, "password": "secret"}
            single(topic, payload, qos=1, hostname="127.0.0.1", port=port, auth=auth)

        def comfort(name):
            return heard.json(f"flowset/{name}/state")["circuits"]["radiators"]["comfort"]

        send("elm", f"flowset/oak/{COMFORT}", "30")
        send("elm", announcement, "")
        send("supervisor", "flowset/oak/status", "offline")
        send("supervisor", f"flowset/oak/{COMFORT}", "22")
        send("supervisor", "homeassistant/status", "online")
        daemon.wait_for(lambda: comfort("oak") == 22 and len(heard.payloads(announcement)) > 1)
        assert comfort("elm") == 20
        assert heard.payloads(f"flowset/oak/{COMFORT}") == ["22"]
        assert set(heard.payloads(announcement)) == {announced}
        assert heard.payloads("flowset/oak/status") == ["online"]

        for user, sites in (("elm", {"elm"}), ("supervisor", {"elm", "oak"})):
            command = ["mosquitto_sub", "-h", "127.0.0.1", "-p", str(port), "-u", user]
            command += ["-P", "secret", "-t", "flowset/#", "-F", "%t", "-W", "2"]
            seen = subprocess.run(command, capture_output=True, text=True, check=False).stdout
            assert {topic.split("/")[1] for topic in seen.split()} == sites


def test_the_compose_site_is_valid_and_fits_the_rules_and_the_health_check(monkeypatch):
    monkeypatch.setenv("MQTT_PASSWORD", "secret")
    monkeypatch.setenv("WEB_TOKEN", "0123456789abcdef")
    site = load_site(ROOT / "docker/site/site.yaml")
    assert site.mqtt.prefix == f"flowset/{site.mqtt.username}"
    image = (ROOT / "docker/Dockerfile").read_text()
    assert f"EXPOSE {site.web.port} {site.bms.port}" in image
    assert f"('127.0.0.1', {site.web.port})" in image

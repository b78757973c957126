"""`flowset init`, `check` and `curve`."""

import json

import pytest
import yaml
from click.testing import CliRunner

from flowset_bridge.cli import main
from tests.support.certificates import make_certificates
from tests.support.daemon import FLOW, PREFIX, house
from tests.support.modbus_server import ModbusServer
from tests.support.mosquitto import Mosquitto


@pytest.fixture
def server():
    with ModbusServer() as server:
        yield server


@pytest.fixture
def flowset(tmp_path):
    def run(command, site, *arguments):
        path = tmp_path / "site.yaml"
        if site:
            path.write_text(yaml.safe_dump(site))
        words = [command, str(path), *map(str, arguments)]
        return CliRunner().invoke(main, words, catch_exceptions=False, env={"COLUMNS": "200"})

    return run


def flows(result):
    return [point["flow"] for point in json.loads(result.stdout)["radiators"]]


def test_the_starter_is_valid_in_the_local_zone_and_never_overwrites(
    flowset, tmp_path, monkeypatch
):
    monkeypatch.setenv("TZ", "Europe/Prague")
    assert flowset("init", None).exit_code == 0
    assert json.loads(flowset("check", None, "--json").stdout)["warnings"] == []
    text = (tmp_path / "site.yaml").read_text("utf-8")
    assert "time_zone: Europe/Prague" in text

    for line in ("mqtt:", "  ", "web:"):
        text = text.replace(f"\n# {line}", f"\n{line}")
    (tmp_path / "site.yaml").write_text(text, "utf-8")
    monkeypatch.setenv("MQTT_PASSWORD", "secret")
    assert flowset("check", None).exit_code == 0

    again = flowset("init", None)
    assert again.exit_code == 2 and "exists" in again.stderr
    assert (tmp_path / "site.yaml").read_text("utf-8") == text


def test_the_reference_curve_holds(flowset, server):
    outdoors = (-12, -10, -8, -6, -4, -2, 0, 2, 6, 10, 14)
    published = [69.1, 66.7, 64.1, 61.6, 59.0, 56.4, 53.7, 51.0, 45.3, 39.4, 32.9]
    options = [word for outdoor in outdoors for word in ("--outdoor", outdoor)]
    assert flows(flowset("curve", house(server), "--json", *options)) == pytest.approx(
        published, abs=0.15
    )


def test_limits_come_last_and_no_demand_is_off(flowset, server):
    site = house(server)
    site["circuits"]["radiators"] |= {"min_flow": 35, "max_flow": 60}
    site["circuits"]["radiators"]["curve"]["shift"] = 2
    options = ["--outdoor=-20", "--outdoor=0", "--outdoor=18,5", "--outdoor=20"]
    assert flows(flowset("curve", site, "--json", *options)) == [60, 55.6, 35, None]
    assert flowset("curve", site).stdout.split()[-2:] == ["20", "off"]
    assert flowset("curve", site, "--outdoor", "nan").exit_code == 2


def test_one_port_for_the_page_and_the_bms_is_refused_before_a_run(flowset, server):
    result = flowset("check", house(server, web={"port": 1502}, bms={"port": 1502}))
    assert result.exit_code == 2 and "bms.port: 1502 is also web.port" in result.stderr


def test_only_a_device_that_is_written_to_is_said_to_fail_safe():
    lines = CliRunner().invoke(main, ["profiles"], env={"COLUMNS": "200"}).stdout.splitlines()
    last = {words[0]: words[-1] for words in map(str.split, lines) if words}
    assert (last["ems-esp"], last["shelly-relay"], last["shelly-sensor"]) == ("yes", "no", "mqtt")


def test_check_shows_warnings_and_touches_no_device(flowset, server):
    site = house(server)
    site["hot_water"]["priority"] = "parallel"
    result = flowset("check", site)
    assert result.exit_code == 0 and "Warning: hot_water.priority" in result.stdout
    assert not server.connections


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"prefix": "flowset/#"}, "mqtt.prefix"),
        ({"prefix": "/flowset"}, "mqtt.prefix"),
        ({"discovery_prefix": "$SYS"}, "mqtt.discovery_prefix"),
        ({"host": "mqtt://127.0.0.1"}, "mqtt.host"),
        ({"password": "s3cret"}, "mqtt.username"),
        ({"tls": False, "ca_file": "ca.pem"}, "mqtt.tls"),
        ({"key_file": "client.key"}, "mqtt.cert_file"),
        ({"ca_file": "gone.pem"}, "mqtt.ca_file: cannot read"),
        ({"ca_file": "site.yaml"}, "mqtt.ca_file: cannot use"),
        ({"cert_file": "client.pem", "key_file": "ca.key"}, "mqtt.cert_file: cannot use"),
    ],
)
def test_a_wrong_broker_section_is_named(flowset, server, tmp_path, keys, words):
    make_certificates(tmp_path)
    result = flowset("check", house(server, mqtt={"host": "127.0.0.1"} | keys))
    assert result.exit_code == 2 and "site.yaml" in result.stderr and words in result.stderr
    assert "s3cret" not in result.output


def test_live_shows_raw_and_scaled_values_and_writes_nothing(flowset, server, tmp_path):
    with Mosquitto(tmp_path) as broker:
        site = house(server, broker, outdoor={"sensor": "garden.air"})
        site["devices"]["garden"] = {"points": {"air": {"topic": "garden", "unit": "°F"}}}
        site["devices"]["garden"]["points"]["sky"] = {"topic": "sky"}
        server.input[FLOW] = 65526
        broker.publish("garden", "68", retain=True)
        broker.publish("sky", "[red]\x1b[2J", retain=True)
        listener = broker.listen(f"{PREFIX}/#")

        result = flowset("check", site, "--live", "--json", "--wait", "30s")
        points = {
            p["reference"]: (p["raw"], p["value"]) for p in json.loads(result.stdout)["points"]
        }
        assert result.exit_code == 0
        assert points["boiler.flow"] == ("65526", -1) and points["garden.air"] == ("68", 20)
        table = flowset("check", site, "--live", "--wait", "30s").stdout
        assert "-1 °C" in table and "[red]" in table and "\x1b" not in table
        assert not server.writes and not listener.messages

    server.fault = 2
    result = flowset("check", site, "--live")
    assert result.exit_code == 1
    assert "is away: connection refused" in result.stdout and "exception 2" in result.stdout

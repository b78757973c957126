"""The daemon's Modbus TCP server, as a BMS meets it."""

import json
import random
import shutil
import signal
import socket
import struct
import subprocess
import time
from contextlib import ExitStack
from datetime import datetime
from types import SimpleNamespace

import pytest
from click.testing import CliRunner

from flowset_bridge.cli import main
from flowset_bridge.interfaces.bms.server import MOST_CLIENTS
from tests.support.daemon import SETPOINT, TANK, DaemonProcess, house
from tests.support.modbus_client import NO_VALUE, Bms
from tests.support.modbus_server import ModbusServer
from tests.support.mosquitto import Mosquitto
from tests.support.waiting import free_port

COMFORT, MODE = "circuits.radiators.comfort", "circuits.radiators.mode"
FUNCTION, ADDRESS, VALUE = 1, 2, 3


def connect(plant, source="127.0.0.1"):
    printed = CliRunner().invoke(main, ["registers", str(plant.daemon.site_file), "--json"])
    return Bms(plant.port, json.loads(printed.output)["registers"], source)


def start(stack, folder):
    device, broker = stack.enter_context(ModbusServer()), stack.enter_context(Mosquitto(folder))
    port = free_port()
    site = house(device, broker, bms={"port": port, "writers": ["127.0.0.1", "127.0.1.0/24"]})
    points = {"outdoor": {"bms": 0}, "flow": {"bms": 1, "max_age": "2s"}, "call": {"bms": 2}}
    site["devices"]["bms"] = {"points": points}
    site["outdoor"]["sensor"] = ["bms.outdoor", "boiler.outdoor"]
    site["circuits"]["radiators"] |= {"flow_demand": "bms.flow", "demand": "bms.call"}
    daemon = stack.enter_context(DaemonProcess(folder, site))
    daemon.wait_for(lambda: device.written("holding", SETPOINT))
    return SimpleNamespace(device=device, broker=broker, daemon=daemon, site=site, port=port)


@pytest.fixture(scope="module")
def steady(tmp_path_factory):
    """For the tests that change nothing."""
    with ExitStack() as stack:
        yield start(stack, tmp_path_factory.mktemp("steady"))


@pytest.fixture
def plant(tmp_path):
    with ExitStack() as stack:
        yield start(stack, tmp_path)


def exchange(connection, request, number=7):
    connection.sendall(struct.pack(">HHHB", number, 0, len(request) + 1, 255) + request)
    head = connection.recv(7, socket.MSG_WAITALL)
    assert head[:4] + head[6:] == struct.pack(">HHB", number, 0, 255)
    return connection.recv(int.from_bytes(head[4:6]) - 1, socket.MSG_WAITALL)


def dial(plant):
    connection = socket.create_connection(("127.0.0.1", plant.port))
    connection.settimeout(None)
    return connection


def test_the_printed_map_reads_what_mqtt_publishes(steady):
    heard = steady.broker.listen("flowset/elm/state")
    keys = set()

    def differences():
        state = heard.json("flowset/elm/state") or {}
        for key, row in bms.rows.items():
            if row["address"] >= 200 and row["access"] != "w" and "alarm_bits" not in key:
                value = state
                for word in key.split("."):
                    value = value.get(word, {})
                if isinstance(value, bool):
                    value = "on" if value else "off"
                elif row["unit"] == "Unix time" and value:
                    value = datetime.fromisoformat(value).timestamp()
                keys.add(key)
                if bms[key] != (len(value) if isinstance(value, list) else value):
                    yield key

    with connect(steady) as bms:
        steady.daemon.wait_for(lambda: not list(differences()))
        assert len(keys) > 40
        assert (bms["boilers.main.flow_setpoint"], bms["map_version"]) == (53.6, 1)


def test_an_alarm_shows_in_the_block_of_its_part_and_is_acknowledged(plant):
    plant.device.input[TANK] = 0x8000
    with connect(plant) as bms:
        bit = 1 << bms.rows["alarms.tank_sensor_lost"]["bit"]
        plant.daemon.wait_for(lambda: bms["hot_water.alarm_bits.0"] == bit)
        assert (bms["boilers.main.alarm_bits.0"], bms["severity"]) == (0, "critical")
        assert bms["unacknowledged"] == bms["alarms"] > 0
        assert bms.write("acknowledge", 1) == 0
        assert bms["unacknowledged"] == 0 < bms["alarms"]


def test_a_temporary_target_ends_with_zero_or_no_value(plant):
    key = "circuits.radiators.override"
    with connect(plant) as bms:
        for nothing in (0, NO_VALUE):
            assert (bms.write(key, 230), bms[key], bms.write(key, 10)) == (0, 23, VALUE)
            assert (bms.write(key, nothing), bms[key]) == (0, None)
        assert (bms.write("away", 1), bms["circuits.radiators.reason"]) == (0, "away")


def test_the_log_says_where_it_listens_and_who_changed_a_setting(plant):
    with connect(plant, "127.0.1.7") as bms:
        bms.client.write_register(bms.address(COMFORT), 225)
    plant.daemon.wait_for(lambda: "set to 22.5 by Modbus from 127.0.1.7" in plant.daemon.log)
    assert f"server is at 127.0.0.1:{plant.port}\n" in plant.daemon.log


def test_a_whole_block_reads_at_once_and_the_unknown_is_never_zero(steady):
    with connect(steady) as bms:
        first = bms.address("boilers.main.flow_setpoint")
        words = bms.client.read_input_registers(first, count=125).registers
        assert words == bms.words(first, 125)
        assert (words[0], words[4], words[99]) == (536, NO_VALUE, NO_VALUE)
        assert bms.words(bms.address("holiday_until"), 2) == [0xFFFF, 0xFFFF]
        assert bms.words(bms.address("bms.outdoor")) == [NO_VALUE]
        for address, count in ((600, 1), (599, 2), (65535, 1)):
            assert bms.client.read_holding_registers(address, count=count).exception_code == ADDRESS


def test_only_listed_clients_write(steady):
    with connect(steady, "127.0.0.2") as stranger, connect(steady, "127.0.1.9") as listed:
        for _ in range(3):
            assert stranger.write(COMFORT, 250) == stranger.write(MODE, 1, 250) == FUNCTION
        assert stranger.write("bms.outdoor", -100) == FUNCTION
        assert (stranger[COMFORT], stranger["bms.outdoor"]) == (20, None)
        assert listed.write(COMFORT, 200) == 0
        assert steady.daemon.log.count(f"127.0.0.2 to register {listed.address(COMFORT)}") == 1


@pytest.mark.parametrize(
    ("key", "numbers", "code"),
    [
        (COMFORT, [301], VALUE),
        (COMFORT, [-1], VALUE),
        (COMFORT, [NO_VALUE], VALUE),
        (MODE, [4], VALUE),
        (MODE, [NO_VALUE], VALUE),
        ("control", [2], VALUE),
        ("control", [NO_VALUE], VALUE),
        ("circuits.radiators.boost", [1441], VALUE),
        ("bms.outdoor", [601], VALUE),
        ("bms.call", [2], VALUE),
        ("holiday_until", [0, 1], VALUE),
        ("holiday_until", [1], ADDRESS),
        ("heartbeat", [1], ADDRESS),
        ("boilers.main.flow_setpoint", [500], ADDRESS),
        (MODE, [1, 220, 999], VALUE),
        (MODE, [1, 220, NO_VALUE], VALUE),
        (MODE, [1, 220, 180, 200], ADDRESS),
        ("bms.outdoor", [-50, 2000], VALUE),
    ],
)
def test_a_refused_write_changes_nothing(steady, key, numbers, code):
    with connect(steady) as bms:
        before = bms.words(bms.address(key), 2)[: 0 if key == "heartbeat" else 2]
        assert bms.write(key, *numbers) == code
        assert bms.words(bms.address(key), 2)[: len(before)] == before
        assert (bms[MODE], bms[COMFORT], bms["bms.outdoor"]) == ("auto", 20, None)


def test_malformed_requests_get_exceptions_and_the_connection_goes_on(steady):
    chance = random.Random(1)
    with dial(steady) as connection:
        for request, code in (
            (b"\x01\0\0\0\x01", FUNCTION),
            (b"\x2b\x0e\x01\0", FUNCTION),
            (b"\x03", VALUE),
            (b"\x03\0\0\0\0", VALUE),
            (b"\x03\0\0\0\x7e", VALUE),
            (b"\x02\0\x7f\0\x02", ADDRESS),
            (b"\x10\0\x64\0\x01", VALUE),
            (b"\x10\0\x64\0\x01\x04\0\0", VALUE),
        ):
            assert exchange(connection, request) == bytes([request[0] | 0x80, code])
        for number in range(300):
            request = bytes([chance.choice([2, 3, 4, 16])]) + chance.randbytes(chance.randrange(9))
            assert exchange(connection, request, number)[0] & 0x7F == request[0]
        assert exchange(connection, b"\x03\0\0\0\x01") == b"\x03\x02\0\x01"
    with dial(steady) as browser:
        browser.sendall(b"GET / H")
        assert browser.recv(1) == b""
    assert "Traceback" not in steady.daemon.log


def test_abandoned_connections_make_way(steady):
    with ExitStack() as stack:
        working, *abandoned = [stack.enter_context(dial(steady)) for _ in range(MOST_CLIENTS)]
        for connection in (*abandoned, working):
            exchange(connection, b"\x03\0\0\0\x01")
        for connection in (stack.enter_context(dial(steady)), working):
            assert exchange(connection, b"\x03\0\0\0\x01") == b"\x03\x02\0\x01"
        assert abandoned[0].recv(1) == b""


@pytest.mark.skipif(not shutil.which("mbpoll"), reason="needs mbpoll")
def test_mbpoll_reads_and_writes(plant):
    def mbpoll(key, *values):
        command = ["mbpoll", "-0", "-1", "-o", "10", "-p", str(plant.port)]
        command += ["-r", str(connect(plant).address(key)), "127.0.0.1", *values]
        return subprocess.run(command, capture_output=True, text=True, check=False)

    assert mbpoll(COMFORT, "215").returncode == 0
    assert mbpoll(COMFORT).stdout.split()[-1] == "215"
    assert "Illegal data value" in mbpoll(COMFORT, "900").stderr


def test_settings_act_together_survive_a_crash_and_are_not_saved_again_when_repeated(plant):
    with connect(plant) as bms:
        assert bms.write(MODE, 2, 220, 150) == 0
        setpoint = round(10 * bms["boilers.main.flow_setpoint"])
        plant.daemon.wait_for(lambda: plant.device.holding[SETPOINT] == setpoint)
        assert set(plant.device.written("holding", SETPOINT)) == {536, setpoint}
        until = int(time.time()) + 86400
        assert bms.write("holiday_until", *divmod(until, 0x10000)) == 0
        saved = {path: path.stat().st_mtime_ns for path in plant.daemon.state_dir.iterdir()}
        assert bms.write(MODE, 2, 220, 150) == 0
        assert saved == {path: path.stat().st_mtime_ns for path in saved}
    plant.daemon.kill()
    plant.daemon.start()
    with connect(plant) as bms:
        assert (bms[MODE], bms[COMFORT], bms["holiday_until"]) == ("reduced", 22, until)
        assert bms.write("holiday_until", 0, 0) == bms.write("circuits.radiators.boost", 30) == 0
        assert bms["holiday_until"] is None
        plant.daemon.wait_for(lambda: bms["circuits.radiators.reason"] == "boost")


def test_a_supplied_demand_acts_and_lapses(plant):
    with connect(plant) as bms:
        plant.daemon.wait_for(
            lambda: bms.write("bms.flow", 700) == 0 and plant.device.holding[SETPOINT] == 700
        )
        plant.daemon.wait_for(lambda: plant.device.holding[SETPOINT] == 536)
        assert bms["bms.flow"] is None
        assert bms.write("bms.call", 0) == 0
        plant.daemon.wait_for(lambda: bms["circuits.radiators.reason"] == "no_demand")


def test_a_supplied_temperature_and_every_address_outlast_a_reload(plant):
    with connect(plant) as bms:
        assert bms.write("bms.outdoor", -125) == 0
        plant.daemon.wait_for(lambda: bms["outdoor.temperature"] == -12.5)
    circuits = plant.site["circuits"]
    plant.site["circuits"] = {"attic": circuits["radiators"] | {"comfort": 18}, **circuits}
    assert plant.daemon.reload(plant.site)
    with Bms(plant.port, bms.rows.values()) as old, connect(plant) as new:
        assert (old[COMFORT], new["circuits.attic.comfort"]) == (20, 18)
        assert old["bms.outdoor"] == -12.5
        assert old.write("bms.outdoor", NO_VALUE) == 0
        plant.daemon.wait_for(lambda: old["outdoor.temperature"] == 0)
        plant.site["bms"]["writers"] = ["127.0.1.1"]
        assert plant.daemon.reload(plant.site)
    with connect(plant) as bms:
        assert bms.write(COMFORT, 210) == FUNCTION


def test_alarms_show_as_bits_and_the_heartbeat_counts(plant):
    with connect(plant) as bms:
        beat = bms["heartbeat"]
        assert not bms["alarms.device_offline"]
        plant.device.stop()
        plant.daemon.wait_for(lambda: bms["alarms.device_offline"])
        assert bms.client.read_discrete_inputs(5, count=2).bits[:2] == [True, False]
        assert bms["alarm"] == "on"
        plant.daemon.wait_for(lambda: bms["heartbeat"] != beat)
        plant.daemon.process.send_signal(signal.SIGTERM)
        assert plant.daemon.process.wait(30) == 0


def test_a_port_in_use_is_named_before_any_device_is_written_to(steady, tmp_path):
    with ModbusServer() as device:
        second = DaemonProcess(tmp_path, house(device, bms={"port": steady.port}))
        second.spawn()
        assert second.process.wait(60) == 2
        assert "bms.port" in second.log
        assert not device.writes

"""`flowset run` as a process, against Mosquitto and a Modbus device."""

import json
import socket
import sys
import time
from pathlib import Path

import pytest

from flowset.core.control.migration import STATE_VERSION
from tests.support.certificates import make_certificates, make_password
from tests.support.daemon import (
    AT_ZERO,
    ENABLE,
    PREFIX,
    SETPOINT,
    TANK,
    VALVE,
    DaemonProcess,
    house,
)
from tests.support.modbus_server import ModbusServer
from tests.support.mosquitto import Mosquitto
from tests.support.waiting import free_port, wait_for

STATE, STATUS, ERROR = (f"{PREFIX}/{name}" for name in ("state", "status", "error"))
COMFORT = f"{PREFIX}/set/circuits/radiators/comfort"


def comfort(listener):
    state = listener.json(STATE)
    return state and state["circuits"]["radiators"]["comfort"]


def cycles(daemon, server, count):
    def polls():
        return sum(request.function == 4 for request in list(server.requests))

    goal = polls() + count
    daemon.wait_for(lambda: polls() >= goal)


def refusal(daemon):
    daemon.spawn()
    assert daemon.process.wait(60) == 2
    assert "Traceback" not in daemon.log
    return daemon.log


@pytest.mark.parametrize("link", ["tcp", "rtu over tcp", "serial"])
def test_the_weather_sets_the_flow_and_a_cold_tank_takes_priority(tmp_path, broker, link):
    serial = tmp_path / "tty" if link == "serial" else None
    with ModbusServer(rtu=link != "tcp", serial=serial) as server:
        site = house(server, broker, outdoor={"sensor": "garden.air"})
        site["devices"]["garden"] = {"points": {"air": {"topic": "garden", "path": "temperature"}}}
        broker.publish("garden", '{"temperature": 0}', retain=True)
        listener = broker.listen()
        with DaemonProcess(tmp_path, site) as daemon:
            daemon.wait_for(lambda: server.coil[ENABLE])
            assert server.holding[SETPOINT] in AT_ZERO and not server.coil[VALVE]

            server.input[TANK] = 350
            daemon.wait_for(lambda: server.holding[SETPOINT] == 800)
            daemon.wait_for(lambda: (listener.json(STATE) or {})["hot_water"]["charging"])
            server.input[TANK] = 560
            daemon.wait_for(lambda: not server.coil[VALVE] and server.holding[SETPOINT] in AT_ZERO)
            assert daemon.stop() == 0

    held = {}
    for write in server.writes:
        held[write.table, write.address] = write.value
        assert held["holding", SETPOINT] <= 750 or held["coil", VALVE], "charging heat in the rooms"
    assert "WARNING" not in daemon.log and "ERROR" not in daemon.log


def test_a_setting_acts_at_once_and_survives_a_kill(tmp_path, server, broker):
    listener = broker.listen()
    with DaemonProcess(tmp_path, house(server, broker, cycle="5min")) as daemon:
        daemon.wait_for(lambda: listener.last(STATUS) == "online" and server.coil[ENABLE])
        broker.publish(COMFORT, "22")
        daemon.wait_for(lambda: comfort(listener) == 22 and server.holding[SETPOINT] == 583)
        daemon.wait_for(lambda: "comfort: set to 22.0 by MQTT" in daemon.log)
        daemon.kill()
        wait_for(lambda: listener.last(STATUS) == "offline")
        server.holding[SETPOINT] = 0
        daemon.start()
        assert daemon.wait_for(lambda: server.holding[SETPOINT]) == 583

        late = broker.listen()
        daemon.wait_for(lambda: late.last(STATUS) == "online" and late.last(STATE))
        assert {m.topic for m in late.messages if m.retained} == {STATE, STATUS}


def test_bad_settings_are_answered_and_retained_ones_ignored(tmp_path, server, broker):
    broker.publish(COMFORT, "25", retain=True)
    listener = broker.listen(f"{PREFIX}/+")
    refused = [
        (COMFORT, "99", "use 5 to 30"),
        (COMFORT, "nan", "expected a number"),
        (COMFORT, b"\xff\xfe", "not text"),
        (COMFORT, "1" * 300_000, "over 256 kB"),
        (COMFORT, '{"a":' * 1500, "not valid JSON"),
        (f"{PREFIX}/set/circuits/radiators/confort", "21", "did you mean"),
        (f"{PREFIX}/set/outdoor/temperature", "21", "can only be read"),
        (f"{PREFIX}/set", "21", "no setting"),
    ]
    with DaemonProcess(tmp_path, house(server, broker)) as daemon:
        daemon.wait_for(lambda: listener.last(STATUS) == "online")
        broker.publish(f"{PREFIX}/set/circuits/radiators/boost", "", retain=True)
        for count, (topic, payload, words) in enumerate(refused):
            broker.publish(topic, payload)
            daemon.wait_for(lambda count=count: len(listener.payloads(ERROR)) > count)
            assert words in listener.json(ERROR)["error"]
        cycles(daemon, server, 2)
        assert json.loads(listener.payloads(ERROR)[0])["key"] == "circuits.radiators.comfort"
        assert "°C" in listener.payloads(ERROR)[0]
        assert set(server.written("holding", SETPOINT)) <= set(AT_ZERO)
        assert comfort(listener) == 20
        assert daemon.log.count("retained command") == 1


def test_a_steady_plant_is_quiet_and_a_stop_leaves_no_valve_on_the_tank(tmp_path, server, broker):
    site, listener = house(server, broker, cycle="0.05s"), broker.listen()
    server.input[TANK] = 350
    with DaemonProcess(tmp_path, site) as daemon:
        daemon.wait_for(lambda: server.coil[ENABLE] and listener.last(STATUS) == "online")
        cycles(daemon, server, 10)
        before = daemon.log, len(listener.messages), len(server.writes)
        cycles(daemon, server, 20)
        assert (daemon.log, len(listener.messages), len(server.writes)) == before
        assert not (daemon.state_dir / "state.json").exists()
        assert (server.holding[SETPOINT], server.coil[VALVE]) == (800, 1)

        assert daemon.stop() == 0
        assert server.holding[SETPOINT] in AT_ZERO and not server.coil[VALVE]
        wait_for(lambda: listener.last(STATUS) == "offline")
        assert json.loads((daemon.state_dir / "state.json").read_text())["version"] == STATE_VERSION


def test_a_dry_run_publishes_and_never_writes(tmp_path, server, broker):
    listener = broker.listen()
    with DaemonProcess(tmp_path, house(server, broker), "--dry-run") as daemon:
        daemon.wait_for(lambda: listener.last(STATUS) == "online")
        broker.publish(f"{PREFIX}/set/control", "on")
        broker.publish(COMFORT, "22")
        daemon.wait_for(lambda: '"flow_setpoint":58.3' in listener.last(STATE))
        assert daemon.stop() == 0
    assert "dry run" in listener.last(ERROR)
    assert server.writes == []


def test_it_starts_and_stops_with_everything_away(tmp_path, server, broker):
    server.stop()
    broker.stop()
    with DaemonProcess(tmp_path, house(server, broker)) as daemon:
        daemon.wait_for(lambda: "is offline" in daemon.log and "is away" in daemon.log)
        server.start()
        daemon.wait_for(lambda: server.coil[ENABLE])
        server.fault = "hang"
        assert daemon.stop() == 0


def test_tls_with_a_password_from_the_environment(tmp_path, server):
    guard = [*make_certificates(tmp_path), *make_password(tmp_path, "elm", "s3: #cret")]
    with Mosquitto(tmp_path, guard) as broker:
        site, listener = house(server, broker), broker.listen()
        site["mqtt"] |= {"port": broker.guarded_port, "ca_file": "ca.pem", "client_id": "elm-1"}
        site["mqtt"] |= {"username": "elm", "password": "${MQTT_PASSWORD}"}
        with DaemonProcess(tmp_path, site, "-v", env={"MQTT_PASSWORD": "s3: #cret"}) as daemon:
            daemon.wait_for(lambda: listener.last(STATUS) == "online")
            broker.publish(COMFORT, "22")
            daemon.wait_for(lambda: server.holding[SETPOINT] == 583)
    assert "cret" not in daemon.log
    assert " as elm-1 " in next(tmp_path.glob("mosquitto-*.log")).read_text()


def test_a_bad_file_is_refused_before_anything_is_written(tmp_path, server):
    daemon = DaemonProcess(tmp_path, house(server, outdoor={"sensor": "boiler.outdor"}))
    assert "did you mean 'boiler.outdoor'" in refusal(daemon)
    assert not server.requests and not daemon.state_dir.exists()


def test_a_state_folder_serves_one_daemon(tmp_path, server):
    with DaemonProcess(tmp_path, house(server)) as first:
        second = DaemonProcess(tmp_path / "second", house(server), "--state-dir", first.state_dir)
        assert "another Flowset is using this state folder" in refusal(second)
        cycles(first, server, 2)


@pytest.mark.parametrize("key", ["web", "bms"])
def test_a_port_in_use_is_refused_before_anything_is_written(tmp_path, server, key):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        log = refusal(DaemonProcess(tmp_path, house(server, **{key: {"port": port}})))
    assert f"{key}: cannot listen on 127.0.0.1:{port} (address already in use); free the" in log
    assert not server.requests


def test_the_daemon_loads_no_heavy_library(tmp_path, server, broker):
    site = house(server, broker, web={"port": free_port()}, bms={"port": free_port()})
    site["mqtt"]["discovery"] = True
    with DaemonProcess(tmp_path, site, python=(sys.executable, "-X", "importtime")) as daemon:
        daemon.wait_for(lambda: server.coil[ENABLE])
    loaded = {line.rpartition("|")[2].strip() for line in daemon.log.splitlines()}
    assert "paho.mqtt.client" in loaded
    assert not loaded & {"rich", "matplotlib"}


@pytest.mark.skipif(not Path("/proc/self").exists(), reason="systemd runs on Linux")
def test_systemd_hears_of_readiness_reloads_and_life(tmp_path, server):
    name = f"flowset-test-{time.monotonic_ns()}"
    with socket.socket(socket.AF_UNIX, socket.SOCK_DGRAM) as systemd:
        systemd.bind(f"\0{name}")
        systemd.settimeout(30)

        def expect(word):
            while (line := systemd.recv(1000).decode().split()[0]) != word:
                assert line == "WATCHDOG=1"

        env = {"NOTIFY_SOCKET": f"@{name}", "WATCHDOG_USEC": "20000000"}
        with DaemonProcess(tmp_path, house(server), env=env) as daemon:
            expect("READY=1")
            expect("WATCHDOG=1")
            assert not daemon.reload("version: [")
            expect("RELOADING=1")
            expect("READY=1")
            assert daemon.stop() == 0
            expect("STOPPING=1")

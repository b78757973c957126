"""SIGHUP."""

import copy
import signal
import socket

from tests.support.certificates import make_certificates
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

STATE, STATUS = f"{PREFIX}/state", f"{PREFIX}/status"


def test_a_reload_keeps_the_charge_the_settings_and_the_connections(tmp_path, server, broker):
    site, listener = house(server, broker), broker.listen()
    site["devices"]["tank"] = {"points": {"top": {"topic": "tank"}}}
    site["hot_water"]["sensor"] = "tank.top"
    with DaemonProcess(tmp_path, site) as daemon:
        daemon.wait_for(lambda: listener.last(STATUS) == "online")
        broker.publish("tank", "35")  # not retained, and never sent again
        broker.publish(f"{PREFIX}/set/circuits/radiators/comfort", "22")
        daemon.wait_for(lambda: server.holding[SETPOINT] == 800)
        daemon.wait_for(lambda: '"comfort":22.0' in listener.last(STATE))
        writes, messages = len(server.writes), len(listener.messages)

        site["hot_water"]["charge_flow"] = 78
        assert daemon.reload(site)
        daemon.wait_for(lambda: '"flow_setpoint":78.0' in listener.last(STATE))
        daemon.wait_for(lambda: server.holding[SETPOINT] == 780)

        assert {write.value for write in server.writes[writes:]} <= {780, 1}
        for topic, state, _ in listener.messages[messages:]:
            assert topic == STATE and '"comfort":22.0' in state and '"charging":true' in state
        assert server.connections == 1 and "WARNING" not in daemon.log
        broker.publish(f"{PREFIX}/set/hot_water/mode", "off")
        daemon.wait_for(lambda: server.holding[SETPOINT] == 583)


def test_an_output_that_is_no_longer_driven_is_handed_back(tmp_path, server):
    site = house(server)
    server.input[TANK] = 350
    with DaemonProcess(tmp_path, site) as daemon:
        daemon.wait_for(lambda: server.coil[ENABLE] and server.coil[VALVE])
        del site["hot_water"]
        assert daemon.reload(site)
        daemon.wait_for(lambda: server.holding[SETPOINT] in AT_ZERO)
    assert set(server.written("coil", ENABLE)) == {1}
    order = [(write.table, write.value) for write in server.writes]
    closed = order.index(("coil", 0))
    assert [value for table, value in order[:closed] if table == "holding"][-1] in AT_ZERO


def test_a_stop_straight_after_a_reload_still_hands_back(tmp_path, server):
    site = house(server)
    server.input[TANK] = 350
    with DaemonProcess(tmp_path, site) as daemon:
        daemon.wait_for(lambda: server.coil[VALVE])
        daemon.process.send_signal(signal.SIGHUP)
        assert daemon.stop() == 0
    assert server.holding[SETPOINT] in AT_ZERO and not server.coil[VALVE]


def test_the_link_and_the_prefix_can_move(tmp_path, broker):
    with ModbusServer(serial=tmp_path / "tty") as server:
        site, listener = house(server, broker), broker.listen()
        with DaemonProcess(tmp_path, site) as daemon:
            daemon.wait_for(lambda: server.coil[ENABLE] and listener.last(STATUS) == "online")
            site["devices"]["boiler"]["modbus"]["baud"] = 57600
            site["mqtt"]["prefix"] = "oak"
            site["circuits"]["radiators"]["comfort"] = 22
            assert daemon.reload(site)
            daemon.wait_for(lambda: server.holding[SETPOINT] == 583 and listener.last("oak/status"))
            assert listener.last(STATUS) == "offline" and "WARNING" not in daemon.log


def test_a_renewed_certificate_is_read(tmp_path, server):
    with Mosquitto(tmp_path, [*make_certificates(tmp_path), "allow_anonymous true"]) as broker:
        site, listener = house(server, broker), broker.listen()
        site["mqtt"] |= {"port": broker.guarded_port, "ca_file": "other-ca.pem"}
        with DaemonProcess(tmp_path, site) as daemon:
            daemon.wait_for(lambda: "not trusted" in daemon.log)
            (tmp_path / "other-ca.pem").write_bytes((tmp_path / "ca.pem").read_bytes())
            assert daemon.reload(site)
            daemon.wait_for(lambda: listener.last(STATUS) == "online")


def test_a_bad_file_leaves_the_old_one_running(tmp_path, server, broker):
    site, listener = house(server, broker), broker.listen()
    hotter = copy.deepcopy(site)
    hotter["circuits"]["radiators"]["comfort"] = 25
    with socket.create_server(("127.0.0.1", 0)) as taken, DaemonProcess(tmp_path, site) as daemon:
        daemon.wait_for(lambda: server.coil[ENABLE] and listener.last(STATUS) == "online")
        for bad, words in [
            ("", "site.yaml"),
            (hotter | {"cykle": "1s"}, "did you mean 'cycle'"),
            (hotter | {"mqtt": site["mqtt"] | {"ca_file": "gone.pem"}}, "mqtt.ca_file"),
            (hotter | {"bms": {"port": taken.getsockname()[1]}}, "bms: cannot listen"),
            (hotter | {"bms": {"host": "192.0.2.1"}}, "an address of this computer as bms.host"),
        ]:
            assert not daemon.reload(bad)
            assert words in daemon.log.splitlines()[-1]
        broker.publish(f"{PREFIX}/set/circuits/radiators/comfort", "22")
        daemon.wait_for(lambda: server.holding[SETPOINT] == 583)
    assert len(server.written("holding", SETPOINT)) == 2

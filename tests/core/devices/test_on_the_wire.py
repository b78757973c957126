"""Profiles under the real daemon, over a pseudo-terminal and Mosquitto."""

from tests.support.daemon import PREFIX, DaemonProcess
from tests.support.modbus_server import ModbusServer
from tests.support.mosquitto import Mosquitto


def test_a_gtw08_is_taken_over_reports_its_fault_and_is_handed_back(tmp_path):
    with ModbusServer(serial=tmp_path / "tty", units=(100,)) as server, Mosquitto(tmp_path) as mqtt:
        server.holding.update({258: 3, 277: 0xFFFF, 278: 255, 400: 4620, 401: 3890, 409: 16})
        mqtt.publish("zigbee2mqtt/wall", '{"temperature":-12}', retain=True)
        curve = {"type": "radiator", "design_outdoor": -12, "design_flow": 70, "design_return": 55}
        site = {
            "version": 1,
            "cycle": "0.2s",
            "mqtt": {"host": "127.0.0.1", "port": mqtt.port, "prefix": PREFIX},
            "devices": {
                "boiler": {"profile": "remeha-gtw08", "modbus": server.link},
                "wall": {"profile": "zigbee2mqtt-sensor", "parameters": {"friendly_name": "wall"}},
            },
            "outdoor": {"sensor": "wall.temperature"},
            "boilers": {"main": {"device": "boiler"}},
            "circuits": {"radiators": {"curve": curve}},
        }
        with DaemonProcess(tmp_path, site) as daemon:
            daemon.wait_for(lambda: server.holding[259] == 7)
            assert [w[1:3] for w in server.writes[:3]] == [(258, 2), (257, 7000), (259, 7)]
            server.holding.update({278: 0, 279: 0x80})
            daemon.wait_for(lambda: "boiler_fault" in daemon.log and "low_pressure" in daemon.log)
            assert daemon.stop() == 0
            assert "cannot fail safe" in daemon.log
        assert server.writes[-1][1:3] == (258, 3)
        assert {request.function for request in server.requests} == {3, 16}


class Lambdatronic(ModbusServer):
    """While `too_early`, it ignores a circuit's enable and answers 0xFFFF in place of the value."""

    too_early = True

    def _answer(self, unit, request):
        if self.too_early and request[:3] == b"\x06" + (8028).to_bytes(2):
            return bytes([unit]) + request[:3] + b"\xff\xff"
        return super()._answer(unit, request)


def test_a_lambdatronic_that_puts_off_a_switching_stays_online_and_is_told_again(tmp_path):
    with Lambdatronic(serial=tmp_path / "tty", units=(2,)) as server:
        server.input.update({1000: -24, 1030: 92, 3000: 0xFFFF})
        curve = {"type": "radiator", "design_outdoor": -12, "design_flow": 70, "design_return": 55}
        boiler = {"profile": "froeling-lambdatronic", "modbus": server.link}
        site = {
            "version": 1,
            "cycle": "0.2s",
            "devices": {"boiler": boiler | {"points": {"heat_enable": {"repeat": "1s"}}}},
            "outdoor": {"sensor": "boiler.outdoor"},
            "boilers": {"main": {"device": "boiler"}},
            "circuits": {"radiators": {"curve": curve, "comfort": 20}},
        }
        with DaemonProcess(tmp_path, site) as daemon:
            daemon.wait_for(lambda: server.holding[8045] == 1)  # the last of the set
            assert (server.holding[8000], server.holding[8028]) == (140, 0)
            server.too_early = False
            daemon.wait_for(lambda: server.holding[8028] == 1)
            assert "offline" not in daemon.log
        assert {request.function for request in server.requests} == {3, 4, 6}

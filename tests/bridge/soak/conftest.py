"""The soak's plant: a boiler on TCP, a pump on a serial line, a relay on MQTT, and a witness."""

import json
import os
import random
import signal
import sys
import time
from pathlib import Path

import pytest

from flowset.core import parse_config
from tests.support import daemon as support
from tests.support.daemon import PREFIX, SETPOINT, DaemonProcess, house
from tests.support.modbus_server import ModbusServer
from tests.support.mosquitto import Mosquitto

PROBED = Path(support.__file__).with_name("probed_daemon.py")
OUTDOOR = -10


class Soak:
    """The witness is a device that never fails; its polls count the daemon's cycles."""

    def __init__(self, folder, broker, boiler, pump, witness):
        self.random = random.Random(int(os.environ.get("FLOWSET_SOAK_SEED", "1")))
        self.rounds = int(os.environ.get("FLOWSET_SOAK_ROUNDS", "1"))
        self.folder, self.broker, self.boiler, self.pump = folder, broker, boiler, pump
        self.listener, self.comfort, self._witness = broker.listen(), 20, witness
        self.site = site = house(boiler, broker, cycle="1s", outdoor={"sensor": "witness.air"})
        witness.input[0] = OUTDOOR
        site["devices"] |= {
            "witness": {"modbus": witness.link, "points": {"air": {"input": 0, "type": "int16"}}},
            "pump": {"modbus": pump.link, "points": {"relay": {"coil": 0}}},
            "plug": {"points": {"relay": {"command_topic": "plug/set"}}},
        }
        site["devices"]["boiler"]["modbus"]["timeout"] = "0.5s"
        site["circuits"]["radiators"]["pump"] = "pump.relay"
        site["boilers"]["main"]["boiler_pump"] = "plug.relay"
        self._curve = parse_config(site).circuits["radiators"].curve
        self.jump(0)
        self.daemon = DaemonProcess(folder, site, python=(sys.executable, "-P", PROBED, folder))
        self.wait_for = self.daemon.wait_for

    def shuffled(self, faults):
        for _ in range(self.rounds):
            yield from self.random.sample(faults, len(faults))

    def jump(self, hours):
        (self.folder / "jump.tmp").write_text(str(hours))
        (self.folder / "jump.tmp").replace(self.folder / "jump")

    @property
    def state(self):
        return self.listener.json(f"{PREFIX}/state")

    @property
    def online(self):
        return self.listener.last(f"{PREFIX}/status") == "online"

    @property
    def shown(self):
        return self.state and self.state["circuits"]["radiators"]["comfort"]

    def send(self):
        """Another comfort temperature; the highest ones run into the circuit's limit."""
        others = [value for value in range(15, 31) if abs(value - self.comfort) > 1]
        value = self.random.choice(others)
        self.broker.publish(f"{PREFIX}/set/circuits/radiators/comfort", str(value))
        return value

    def set(self):
        self.comfort = self.send()
        self.wait_for(lambda: self.shown == self.comfort)

    def in_control(self):
        """Wait until the boiler holds the setpoint for the last accepted setting."""
        wanted = round(10 * min(self._curve.flow(self.comfort, OUTDOOR), 75))
        self.wait_for(lambda: self.boiler.holding[SETPOINT] == wanted and self.boiler.coil[0])

    def cycles(self, since, until=float("inf")):
        return sum(since < request.at <= until for request in list(self._witness.requests))

    def census(self):
        """The least of several looks, since a request or a save may be under way."""
        looks, path = [], self.folder / "census"
        for _ in range(3):
            path.unlink(missing_ok=True)
            self.daemon.process.send_signal(signal.SIGUSR1)
            self.wait_for(path.exists)
            looks.append(json.loads(path.read_text()))
            time.sleep(0.1)
        return {key: min(look[key] for look in looks) for key in looks[0]}


@pytest.fixture
def soak(tmp_path):
    with (
        Mosquitto(tmp_path) as broker,
        ModbusServer() as boiler,
        ModbusServer(serial=tmp_path / "tty") as pump,
        ModbusServer() as witness,
    ):
        soak = Soak(tmp_path, broker, boiler, pump, witness)
        with soak.daemon:
            soak.wait_for(lambda: soak.online and pump.coil[0])
            soak.in_control()
            yield soak
            assert soak.daemon.stop() == 0
        assert "Traceback" not in soak.daemon.log
        assert all(250 <= value <= 750 for value in boiler.written("holding", SETPOINT))

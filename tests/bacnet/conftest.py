"""The daemon as a BACnet device, and clients of another make, in a network of their own."""

import json
import os
import queue
import subprocess
import threading
from contextlib import ExitStack
from pathlib import Path

import pytest
from click.testing import CliRunner

from flowset_bridge.cli import main
from tests.support.daemon import DaemonProcess, house
from tests.support.modbus_server import ModbusServer
from tests.support.real_hass import private_network

MODULES = Path(__file__).parents[2] / ".venvs/node/node_modules"
# Numbers of the standard.
TYPES = {
    "analog-value": 2,
    "binary-value": 5,
    "device": 8,
    "multi-state-value": 19,
    "datetime-value": 44,
}
PRESENT_VALUE = 85


class RefusedError(Exception):
    pass


class Client:
    def __init__(self, plant, address, port, broadcast):
        self._plant, self.events, self._answers = plant, [], queue.Queue()
        command = ["node", Path(__file__).with_name("client.cjs"), address, str(port), broadcast]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True, "bufsize": 1}
        self._process = subprocess.Popen(
            command, env=os.environ | {"NODE_PATH": str(MODULES)}, **pipes
        )
        threading.Thread(target=self._listen, daemon=True).start()
        plant.stack.callback(self._process.wait)
        plant.stack.callback(self._process.kill)
        assert self._answers.get(timeout=30) == {"result": "listening"}

    def _listen(self):
        for message in map(json.loads, self._process.stdout):
            (self.events.append if "event" in message else self._answers.put)(message)

    def call(self, *call):
        print(json.dumps(call), file=self._process.stdin)
        answer = self._answers.get(timeout=30)
        if "error" in answer:
            raise RefusedError(answer["error"])
        return answer["result"]

    def ask(self, method, key, *rest):
        return self.call(method, self._plant.address, self._plant.id(key), *rest)

    def read(self, key, property_=PRESENT_VALUE, **options):
        values = [v["value"] for v in self.ask("readProperty", key, property_, options)["values"]]
        return values[0] if len(values) == 1 else values

    def write(self, key, tag, value, property_=PRESENT_VALUE, **options):
        self.ask("writeProperty", key, property_, [{"type": tag, "value": value}], options)


class Plant:
    token = "a-token-for-the-tests"

    def __init__(self, stack, folder):
        self.stack, self._folder = stack, folder
        self.device = stack.enter_context(ModbusServer())
        bacnet = {"port": 47811, "device_id": 4711, "writers": ["127.0.0.2"]}
        self.site = house(self.device, bacnet=bacnet, web={"port": 8080, "token": self.token})

    def start(self, **bacnet):
        config = self.site["bacnet"] = self.site["bacnet"] | bacnet
        self.address = {"address": f"{config.get('host', '127.0.0.1')}:{config['port']}"}
        self.daemon = self.stack.enter_context(DaemonProcess(self._folder, self.site))
        self.wait_for = self.daemon.wait_for
        printed = CliRunner().invoke(main, ["bacnet", str(self.daemon.site_file), "--json"])
        self.objects = {row["name"]: row for row in json.loads(printed.output)["objects"]}
        self.wait_for(lambda: self.device.writes)

    def id(self, key):
        row = self.objects.get(key, {"type": "device", "instance": 4711})
        return {"type": TYPES[row["type"]], "instance": row["instance"]}

    def client(self, address="127.0.0.2", port=47811, broadcast="127.255.255.255"):
        return Client(self, address, port, broadcast)


@pytest.fixture
def plant(tmp_path):
    assert MODULES.exists(), "`scripts/test bacnet` installs the client."
    with private_network(), ExitStack() as stack:
        yield (plant := Plant(stack, tmp_path))
        assert plant.daemon.stop() == 0
        assert "Traceback" not in plant.daemon.log, plant.daemon.log

"""`flowset run` as a process, and a small house for it."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import yaml

from .waiting import wait_for

PREFIX = "flowset/elm"
# The addresses of `house`: input registers, a holding register and coils.
FLOW, TANK, OUTDOOR = 0, 1, 2
SETPOINT = 0
ENABLE, VALVE = 0, 1
# Its setpoint register at 0 °C: the published 53.7 °C, to within 0.15 K.
AT_ZERO = (536, 537, 538)


def house(server, broker=None, **more):
    """A site on a `ModbusServer`, at 0 °C with a warm tank. It is the reference room."""
    server.input.update({FLOW: 400, TANK: 550, OUTDOOR: 0})
    tenths = {"type": "int16", "scale": 0.1}
    points = {
        "flow": {"input": FLOW, **tenths},
        "tank": {"input": TANK, **tenths},
        "outdoor": {"input": OUTDOOR, **tenths},
        "flow_setpoint": {"holding": SETPOINT, "scale": 0.1, "repeat": "30s"},
        "heat_enable": {"coil": ENABLE},
        "dhw_valve": {"coil": VALVE},
    }
    curve = {"type": "radiator", "design_outdoor": -12, "design_flow": 70, "design_return": 55}
    curve |= {"heat_loss": 730, "rated_output": 746}
    site = {
        "version": 1,
        "name": "Elm Street",
        "time_zone": "Europe/Prague",
        "cycle": "0.2s",
        "devices": {"boiler": {"modbus": server.link, "points": points}},
        "outdoor": {"sensor": "boiler.outdoor"},
        "boilers": {"main": {"device": "boiler", "min_flow": 25, "max_flow": 80}},
        "circuits": {"radiators": {"curve": curve, "comfort": 20, "max_flow": 75}},
        "hot_water": {
            "sensor": "boiler.tank",
            "target": 55,
            "charge_flow": 80,
            "valve": "boiler.dhw_valve",
            "valve_time": "0.2s",
            "overrun": "0.2s",
        },
    }
    if broker:
        site["mqtt"] = {"host": "127.0.0.1", "port": broker.port, "prefix": PREFIX}
    return site | more


class DaemonProcess:
    """Writes the site to `folder` and runs it. Entering waits until it says that it runs."""

    def __init__(self, folder, site, *arguments, env=None, python=(sys.executable,)):
        self.site_file, self.state_dir = Path(folder) / "site.yaml", Path(folder) / "state"
        self.process = None
        self._log = Path(folder) / "daemon.log"
        self._command = [*python, "-m", "flowset_bridge", "run", self.site_file]
        self._command += ["--state-dir", self.state_dir, *arguments]
        # A test that runs under systemd must not speak for its service.
        self._env = {k: v for k, v in os.environ.items() if k != "NOTIFY_SOCKET"} | (env or {})
        self._log.parent.mkdir(parents=True, exist_ok=True)
        self._log.write_text("")
        self.write(site)

    def __enter__(self):
        try:
            self.start()
        except BaseException:
            self.kill()
            raise
        return self

    def __exit__(self, *_):
        self.kill()

    @property
    def log(self):
        """Of every start so far."""
        return self._log.read_text(encoding="utf-8")

    def write(self, site):
        text = site if isinstance(site, str) else yaml.safe_dump(site, sort_keys=False)
        self.site_file.write_text(text, encoding="utf-8")

    def spawn(self):
        with self._log.open("ab") as log:
            self.process = subprocess.Popen(self._command, stdout=log, stderr=log, env=self._env)

    def start(self):
        starts = self.log.count("INFO Running")
        self.spawn()
        self.wait_for(lambda: self.log.count("INFO Running") > starts, seconds=60)

    def wait_for(self, condition, seconds=30):
        """Fails with the log, and at once if the daemon has ended."""

        def holds():
            result = condition()
            assert result or self.process.poll() is None, f"The daemon has ended.\n{self.log}"
            return result

        return wait_for(holds, lambda: f"The log:\n{self.log}", seconds)

    def reload(self, site):
        """Tell whether the daemon took the site."""
        taken, refused = self.log.count("Reloaded"), self.log.count("Not reloaded")
        self.write(site)
        self.process.send_signal(signal.SIGHUP)
        self.wait_for(lambda: self.log.lower().count("reloaded") > taken + refused)
        return self.log.count("Reloaded") > taken

    def stop(self):
        """Send SIGTERM, and return the exit status."""
        self.process.terminate()
        return self.process.wait(30)

    def kill(self):
        self.process.kill()
        self.process.wait()

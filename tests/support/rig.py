"""A controller on a bench: readings are set by hand, and time passes on request."""

import json
import re
from datetime import UTC, datetime, timedelta

from flowset.core import Controller, parse_config
from flowset.core.catalogue import Catalogue, Status

MONDAY_NOON = datetime(2027, 1, 11, 12, tzinfo=UTC)
# The reference room: 53.64 °C at 0 °C outside, where its published table has 53.7.
CURVE = {"design_flow": 70, "design_return": 55, "heat_loss": 730, "rated_output": 746}
BOILER = {"flow": "p.flow", "flow_setpoint": "p.setpoint", "heat_enable": "p.enable"}
TANK = {"sensor": "p.tank", "valve": "p.valve", "charge_flow": 80}


def site(boiler=(), circuit=(), **keys):
    """One boiler and one circuit unless told otherwise; each `p.name` in it becomes a point."""
    mapping = {
        "version": 1,
        "mqtt": {"host": "127.0.0.1"},
        "outdoor": {"sensor": "p.outdoor"},
        "boilers": {"main": BOILER | dict(boiler)},
        "circuits": {"rooms": {"curve": CURVE} | dict(circuit)},
    } | keys
    names = re.findall(r'"p\.(\w+)"', json.dumps(mapping))
    points = {name: {"topic": name, "command_topic": f"{name}/set"} for name in names}
    return mapping | {"devices": {"p": {"points": points}}}


class Rig:
    """`rig.valve` is the output p.valve, and `rig["hot_water.reason"]` a catalogue value.

    A reading that is held would be found stuck, so those named in `alive` tremble a little.
    """

    def __init__(self, mapping, now=MONDAY_NOON, alive=("outdoor",), **readings):
        self.mapping, self.now, self.alive, self._tremor = mapping, now, alive, 0.0
        self.readings = {"outdoor": 0, "flow": 45, "tank": 55} | readings
        self.restart(None)
        self.step()

    def restart(self, state="own", mapping=None):
        state = json.loads(json.dumps(self.controller.state())) if state == "own" else state
        self.controller = Controller(parse_config(mapping or self.mapping), state)
        self.catalogue = Catalogue(Status(self.controller))
        return self

    def step(self, seconds=0, **readings):
        self.readings |= readings
        self.now += timedelta(seconds=seconds)
        values = {f"p.{name}": value for name, value in self.readings.items()}
        self._tremor = 1e-9 - self._tremor
        for point in (f"p.{name}" for name in self.alive if self.readings[name] is not None):
            values[point] += self._tremor
        self.decision = self.controller.step(self.now, values)
        return self

    def steps(self, minutes, every=10, **readings):
        """Step through the minutes, and yield after each step."""
        for _ in range(round(minutes * 60 / every)):
            yield self.step(every, **readings)

    def run(self, minutes, every=10, **readings):
        for _ in self.steps(minutes, every, **readings):
            pass
        return self

    def set(self, key, value):
        self.catalogue.set(key, value, self.now)
        return self.step()

    @property
    def alarms(self):
        return [str(alarm) for alarm in self.decision.alarms]

    def __getitem__(self, key):
        return self.catalogue.values()[key]

    def __getattr__(self, name):
        return self.decision.outputs[f"p.{name}"]

import asyncio
import json
import logging
from types import SimpleNamespace

import pytest

from flowset.core import parse_config
from flowset.core.devices import Ports
from flowset.core.devices.ports import LinkError, RefusedError
from flowset.core.runtime import Runtime
from tests.support.daemon import house
from tests.support.fake_devices.bench import LoopClock, skip_waits
from tests.support.fake_devices.transports import Broker, Unit


class Plant:
    """A runtime in virtual time, with its device and its store."""

    def __init__(self):
        self.unit, self.broker = Unit(LinkError, RefusedError), Broker(LinkError)
        self.unit.holding[0], self.unit.coils = 0, {0: False, 1: False}
        device = SimpleNamespace(input=self.unit.input, link={"host": "127.0.0.1"})
        self.site = house(device, SimpleNamespace(port=1883), cycle="10s")
        self.site["hot_water"] |= {"valve_time": "25s", "overrun": "1min"}
        self.clock, self.saves, self.shown = LoopClock(), [], []
        self.save_s, self.disk_full = 0.0, False
        self.runtime = None

    async def save(self, state):
        await asyncio.sleep(self.save_s)
        if self.disk_full:
            raise OSError(28, "No space left on device")
        self.saves.append(json.loads(json.dumps(state)))

    def build(self, state=None):
        ports = Ports({"boiler": self.unit}, self.broker)
        runtime = Runtime(parse_config(self.site), ports, self, state, clock=self.clock)
        runtime.add_listener(lambda: self.shown.append(runtime.values))
        return runtime

    async def start(self, state=None):
        self.runtime = self.build(state)
        await self.runtime.start()
        await asyncio.sleep(1)
        return self.runtime

    @property
    def outputs(self):
        """The setpoint register, the enable and the valve."""
        return self.unit.holding[0], self.unit.coils[0], self.unit.coils[1]


@pytest.fixture
async def plant(caplog):
    caplog.set_level(logging.INFO)
    skip_waits()
    yield (plant := Plant())
    plant.save_s = 0
    await plant.runtime.stop()
    assert not [task for task in asyncio.all_tasks() if task.get_name().startswith("flowset")]

"""The scenarios of real installations, through the runtime and the real controller."""

import asyncio
import json

import pytest

from flowset.core.config import parse_site
from flowset.core.devices import Ports
from flowset.core.runtime import Runtime
from tests.support.fake_devices.scenarios import SCENARIOS


class Plant:
    def __init__(self, bench, caplog):
        self.units = {name: bench.unit(name) for name in ("boiler", "slow")}
        self.runtime, self.updates, self._state = None, 0, None
        self._broker, self._clock, self._caplog = bench.broker, bench.clock, caplog
        self.published, self.now, self.wait = bench.broker.published, bench.clock.now, asyncio.sleep

    @property
    def log(self):
        return self._caplog.records

    async def save(self, state):
        self._state = json.loads(json.dumps(state))

    async def start(self, site):
        ports = Ports(self.units, self._broker)
        self.runtime = Runtime(parse_site(site), ports, self, self._state, clock=self._clock)
        self.runtime.add_listener(self._count)
        await self.runtime.start()

    def _count(self):
        self.updates += 1

    async def stop(self):
        await self.runtime.stop()

    async def send(self, topic, payload, retain=False):
        self._broker.send(topic, payload, retain)

    async def reconnect(self, seconds):
        self._broker.set_connected(False)
        await asyncio.sleep(seconds)
        self._broker.set_connected(True)


@pytest.mark.parametrize("scenario", SCENARIOS, ids=lambda scenario: scenario.__name__)
async def test_scenario(scenario, bench, caplog):
    plant = Plant(bench, caplog)
    try:
        await scenario(plant)
    finally:
        if plant.runtime:
            await plant.stop()

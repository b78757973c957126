import asyncio
from contextlib import AsyncExitStack
from types import SimpleNamespace
from unittest.mock import AsyncMock

import pytest

from flowset.core import parse_config
from flowset.core.devices import Ports
from flowset.core.devices.ports import LinkError, RefusedError
from flowset.core.runtime import Runtime
from tests.support.daemon import house
from tests.support.fake_devices.bench import LoopClock, skip_waits
from tests.support.fake_devices.transports import Unit


@pytest.fixture
def unit():
    unit = Unit(LinkError, RefusedError)
    unit.holding[0], unit.coils = 0, {0: False, 1: False}
    return unit


@pytest.fixture
async def start(unit):
    """Starts the small house in virtual time, early on a Thursday; takes keys for its circuit."""
    skip_waits()

    async def start(**circuit):
        site = house(SimpleNamespace(input=unit.input, link={"host": "127.0.0.1"}), cycle="5min")
        site["circuits"]["radiators"] |= circuit
        site["devices"]["boiler"]["points"]["room"] = {"input": 3, "scale": 0.1}
        unit.input[3] = 200
        runtime = Runtime(
            parse_config(site), Ports({"boiler": unit}), AsyncMock(), clock=LoopClock()
        )
        stack.push_async_callback(runtime.stop)
        await runtime.start()
        await asyncio.sleep(1)
        return runtime

    async with AsyncExitStack() as stack:
        yield start

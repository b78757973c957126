import logging

import pytest

from tests.support.fake_devices.bench import Bench, skip_waits


@pytest.fixture
async def bench(caplog):
    caplog.set_level(logging.INFO)
    skip_waits()
    bench = Bench()
    yield bench
    if bench.devices:
        await bench.devices.stop()
    assert not [record for record in caplog.get_records("call") if record.exc_info]

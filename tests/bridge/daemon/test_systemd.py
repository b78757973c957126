"""The watchdog is fed only while control runs."""

import asyncio
import os

import pytest

from flowset_bridge.daemon import systemd
from tests.support.fake_devices.bench import skip_waits


@pytest.fixture
def told(monkeypatch):
    told = []
    monkeypatch.setattr(systemd, "notify", told.append)
    monkeypatch.setenv("WATCHDOG_USEC", "60000000")
    monkeypatch.setenv("WATCHDOG_PID", str(os.getpid()))
    return told


async def test_a_stalled_loop_starves_the_watchdog(told):
    skip_waits()
    healthy = True
    feeding = asyncio.create_task(systemd.feed_watchdog(lambda: healthy))
    await asyncio.sleep(59)
    healthy = False
    await asyncio.sleep(600)
    feeding.cancel()
    assert told == ["WATCHDOG=1"] * 4


async def test_another_process_s_watchdog_is_left_alone(told, monkeypatch):
    monkeypatch.setenv("WATCHDOG_PID", str(os.getppid()))
    await systemd.feed_watchdog(lambda: True)
    assert told == []

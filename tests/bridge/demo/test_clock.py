from datetime import UTC, datetime
from types import SimpleNamespace

import pytest

from flowset_bridge.demo import clock as module


def test_the_clock_waits_for_a_controller_that_falls_behind(monkeypatch):
    real = SimpleNamespace(s=0.0, monotonic=lambda: real.s)
    monkeypatch.setattr(module, "time", real)
    clock, read_at = module.FastClock(datetime.now(UTC), 2000), [0.0]
    clock.lag_s = lambda: clock.monotonic() - read_at[0]

    def second():
        real.s += 1
        return clock.tick()

    passed = [second() for _ in range(30)]
    assert sum(passed) < 180 and passed[-1] == pytest.approx(1)  # readings lapse at 300 s
    read_at[0] = clock.monotonic()
    assert [second(), second()][-1] == 20

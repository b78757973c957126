"""What survives a reload or a restart."""

import json
from datetime import timedelta
from pathlib import Path

import pytest

from flowset.core.errors import StateError

SITE = """
devices:
  boiler:
    modbus: {host: a}
    hand_back: {heat_enable: restore}
    points:
      air: {topic: air}
      flow_setpoint: {holding: 0, access: write, stored: true, daily_budget: 2}
      heat_enable: {coil: 0, stored: true}
      boiler_pump: {coil: 1, access: write, stored: true}
outdoor: {sensor: boiler.air}
"""
FIXTURES = Path(__file__).parents[2] / "fixtures"


async def start(bench, state=None):
    unit = bench.unit(holding={0: 0}, coils={0: False, 1: False})
    await bench.start(SITE, state)
    await bench.command(flow_setpoint=50.0, heat_enable=True, boiler_pump=False)
    return unit


async def test_a_reload_writes_no_stored_point_and_keeps_the_readings(bench):
    unit = await start(bench)
    bench.broker.send("air", 3)
    await bench.run(1800)
    unit.take_writes()
    await bench.restart()
    await bench.command()
    assert (unit.writes, bench.reading("boiler.air")) == ([], 3)
    await bench.run(1810)
    assert (unit.writes, bench.reading("boiler.air")) == ([], None)


async def test_a_restart_does_not_renew_a_retained_value(bench):
    bench.broker.send("air", 3, retain=True)
    await start(bench)
    await bench.restart(away_s=3700)
    assert bench.reading("boiler.air") is None


async def test_a_point_that_was_changed_inherits_nothing(bench):
    unit = await start(bench)
    bench.broker.send("air", 3)
    unit.holding[7] = 0
    bench.text = SITE.replace("topic: air", "topic: other").replace("holding: 0", "holding: 7")
    await bench.restart()
    await bench.command()
    assert (unit.holding[7], bench.reading("boiler.air")) == (50, None)


@pytest.mark.parametrize("jump_days", [0, -400])
async def test_a_crash_loop_cannot_outspend_the_budget_yet_always_writes_off(bench, jump_days):
    unit = await start(bench)
    bench.clock.jump = timedelta(days=jump_days)
    for _ in range(5):
        unit.coils[1] = True
        await bench.restart(crash=True)
        await bench.command()
        assert unit.coils[1] is False
    assert unit.written(0) == [50, 50]


async def test_only_what_must_not_be_lost_asks_for_a_save(bench):
    await start(bench)
    revision = bench.devices.revision
    bench.broker.send("air", 3)
    await bench.run(600)
    assert bench.devices.revision == revision > 0
    await bench.command(heat_enable=False)
    assert bench.devices.revision > revision


@pytest.mark.parametrize("version", [1, 2])
async def test_the_state_of_each_version_is_understood(bench, version):
    unit = bench.unit(holding={0: 50}, coils={0: True, 1: False})
    await bench.start(SITE, json.loads((FIXTURES / f"devices-state-v{version}.json").read_text()))
    await bench.command(flow_setpoint=50.0, heat_enable=True, boiler_pump=False)
    assert (unit.writes, bench.reading("boiler.air")) == ([], 3)
    await bench.hand_back()
    assert unit.take_writes() == [(0, False)]


@pytest.mark.parametrize(
    ("state", "message"),
    [
        ({"version": 3}, "newer release"),
        ([1], "damaged"),
        ({"devices": {}}, "damaged"),
        ({"version": 1, "saved_at": float("nan")}, "damaged"),
        (
            {"version": 1, "devices": {"a": {"outputs": {"b": {"digest": 1, "writes": "x"}}}}},
            "damaged",
        ),
    ],
)
async def test_a_bad_state_is_refused(bench, state, message):
    with pytest.raises(StateError, match=message):
        await bench.start(SITE, state)

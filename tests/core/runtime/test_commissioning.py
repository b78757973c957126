"""Outputs in hand, on a running plant."""

import asyncio
from datetime import timedelta

import pytest

from flowset.core.errors import SettingError

VALVE = "boiler.dhw_valve"


async def test_it_is_written_shown_and_told_and_ends_on_time(plant, caplog):
    plant.site["cycle"] = "5min"
    runtime = await plant.start()
    runtime.hold(VALVE, "on", timedelta(seconds=20), "Ann")
    assert runtime.values["hand.active"] and runtime.values["hot_water.valve"]
    [held] = [output["hand"] for output in runtime.holdable() if output["hand"]]
    assert (held["by"], held["until"]) == ("Ann", runtime.values["hand.until"])
    await asyncio.sleep(19)
    assert plant.outputs[2]
    await asyncio.sleep(2)
    assert not plant.outputs[2] and not runtime.values["hand.active"]
    assert [line for line in caplog.messages if " hand " in line] == [
        f"{VALVE}: in hand at on for 20s by Ann",
        f"{VALVE}: out of hand by its timer",
    ]


@pytest.mark.parametrize("end", ["hand.end", "control", "stop", "failure"])
async def test_nothing_is_left_as_it_was_held(plant, monkeypatch, end):
    plant.unit.coils[2] = False
    plant.site["devices"]["boiler"]["points"]["bypass_pump"] = {"coil": 2}
    runtime, told = await plant.start(), []
    runtime.add_hand_listener(told.append)
    runtime.hold("boiler.bypass_pump", False, "1h")
    await asyncio.sleep(1)
    assert not plant.unit.coils[2]
    if end == "failure":
        monkeypatch.setattr(runtime.controller, "step", lambda *_: 1 / 0)
    else:
        await (runtime.stop() if end == "stop" else runtime.set(end, end != "control"))
    await asyncio.sleep(15)
    assert plant.unit.coils[2] and [change.value for change in told] == [False, None]


async def test_a_refusal_says_why(plant):
    runtime = await plant.start()
    for point, value, span, why in (
        ("boiler.dhw_valv", True, "1min", "did you mean 'boiler.dhw_valve'"),
        ("boiler.flow", 50, "1min", "there is no output"),
        (VALVE, 50, "1min", "expected true or false"),
        ("boiler.flow_setpoint", 81, "1min", "use 0 to 80 °C"),
        ("boiler.flow_setpoint", float("nan"), "1min", "out of range"),
        (VALVE, True, 5, "a time with its unit"),
        (VALVE, True, timedelta(days=2), "use 1s to 1d"),
    ):
        with pytest.raises(SettingError, match=why):
            runtime.hold(point, value, span)
    with pytest.raises(SettingError, match="still starting"):
        plant.build().hold(VALVE, True, "1min")
    await runtime.set("control", False)
    with pytest.raises(SettingError, match="control is off"):
        runtime.hold(VALVE, True, "1min")
    assert not runtime.values["hand.active"]

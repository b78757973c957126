"""Starting, deciding, failing and stopping."""

import asyncio
from datetime import timedelta

import pytest

from flowset.core.errors import SettingError
from tests.support.daemon import TANK

HEATING, CHARGING = (536, True, False), (800, True, True)


def outdoor_by_mqtt(plant):
    plant.site["devices"]["garden"] = {"points": {"air": {"topic": "garden"}}}
    plant.site["outdoor"] = {"sensor": "garden.air", "fallback": -5}


async def test_it_acts_on_the_first_readings_and_shows_nothing_before(plant):
    assert plant.build().values["outdoor.temperature"] is None
    runtime = await plant.start()
    assert plant.outputs == HEATING
    assert runtime.values["outdoor.temperature"] == 0 and not runtime.stalled


async def test_a_late_outdoor_reading_is_waited_for(plant):
    outdoor_by_mqtt(plant)
    await plant.start()
    await asyncio.sleep(20)
    assert plant.unit.writes == []
    plant.broker.send("garden", 0)
    await asyncio.sleep(0.1)
    assert plant.outputs == HEATING


async def test_with_no_outdoor_reading_the_fallback_follows_a_short_grace(plant):
    outdoor_by_mqtt(plant)
    runtime = await plant.start()
    await asyncio.sleep(30)
    assert runtime.values["outdoor.source"] == "fallback"
    assert runtime.values["outdoor.temperature"] is None
    assert plant.outputs == (603, True, False)


async def test_a_timed_action_ends_between_cycles(plant):
    await plant.start()
    plant.unit.input[TANK] = 350
    await asyncio.sleep(60)
    valve = next(w.at for w in plant.unit.writes if w.address == 1 and w.value)
    raised = next(w.at for w in plant.unit.writes if w.value == 800)
    assert raised - valve == pytest.approx(25, abs=0.1)


async def test_a_steady_plant_is_silent_and_saves_once_an_hour(plant, caplog):
    plant.site["cycle"] = "30s"
    del plant.site["devices"]["boiler"]["points"]["flow_setpoint"]["repeat"]
    runtime = await plant.start()
    caplog.clear()
    plant.shown.clear()
    await asyncio.sleep(1500)
    assert not caplog.records and not plant.shown
    await asyncio.sleep(6 * 3600)
    assert len(plant.saves) == 6 and not runtime.stalled


@pytest.mark.parametrize("hours", [-5, 5])
async def test_a_jump_of_the_clock_stops_no_cycle(plant, hours):
    runtime = await plant.start()
    plant.clock.jump = timedelta(hours=hours)
    plant.unit.input[TANK] = 350
    await asyncio.sleep(40)
    assert plant.outputs == CHARGING and not runtime.stalled


async def test_a_dead_device_is_an_alarm_and_no_stall(plant):
    runtime = await plant.start()
    plant.unit.down, plant.unit.delay_s = True, 60
    await asyncio.sleep(300)
    assert "device_offline:boiler" in runtime.values["alarms"] and not runtime.stalled


async def test_a_fault_in_control_hands_back_until_it_passes(plant, monkeypatch, caplog):
    plant.unit.input[TANK] = 350
    runtime = await plant.start()
    monkeypatch.setattr(runtime.controller, "step", lambda *_: 1 / 0)
    await asyncio.sleep(20)
    plant.unit.take_writes()
    await asyncio.sleep(300)
    assert plant.outputs == HEATING and plant.unit.writes == []
    assert runtime.stalled and runtime.values["alarms"] == ["control_failed"]
    assert caplog.text.count("Control failed") == 1
    monkeypatch.undo()
    await asyncio.sleep(40)  # a cycle, and the valve turns again
    assert plant.outputs == CHARGING and not runtime.stalled and not runtime.alarms


async def test_a_task_that_dies_is_logged_and_is_a_stall(plant, monkeypatch, caplog):
    runtime = await plant.start()
    monkeypatch.setattr(runtime.catalogue, "values", lambda: 1 / 0)
    await asyncio.sleep(10)
    assert runtime.stalled and "ZeroDivisionError" in caplog.text


async def test_a_failing_listener_harms_nothing(plant):
    runtime = await plant.start()
    runtime.add_listener(lambda: 1 / 0)
    plant.unit.input[TANK] = 350
    await asyncio.sleep(40)
    assert plant.outputs == CHARGING


@pytest.mark.parametrize(("hand_back", "left"), [(True, HEATING), (False, CHARGING)])
async def test_a_stop_saves_and_takes_no_more_settings(plant, hand_back, left):
    plant.unit.input[TANK] = 350
    runtime = await plant.start()
    await runtime.stop(hand_back=hand_back)
    assert plant.outputs == left and len(plant.saves) == 1
    with pytest.raises(SettingError, match="stopping"):
        await runtime.set("hot_water.target", 50)


async def test_a_successor_goes_on_without_a_gap(plant, caplog):
    outdoor_by_mqtt(plant)
    old = await plant.start()
    await asyncio.sleep(40)
    caplog.clear()
    plant.runtime = new = plant.build(old.state())
    new.inherit(old)
    assert new.values == old.values
    await new.set("hot_water.target", 50)
    await old.stop(successor=new)
    assert "hot_water.target" in plant.saves[-1]["settings"]
    plant.unit.take_writes()
    await new.start()
    async with asyncio.timeout(3):
        await new.taken_over()
    assert (0, 603) in plant.unit.take_writes()
    assert not caplog.records


async def test_a_series_reaches_the_controller(plant):
    plant.site["devices"]["tariff"] = {"points": {"price": {"topic": "price"}}}
    next(iter(plant.site["boilers"].values()))["price"] = "tariff.price"
    runtime = await plant.start()
    start = plant.clock.now().timestamp()
    plant.broker.send("price", f"[[{start - 900}, 0.3], [{start + 900}, 0.1]]")
    await asyncio.sleep(3)
    moment = runtime.controller.moment
    assert [price for _, price in moment.forecasts["tariff.price"]] == [0.3, 0.1]
    assert moment.values["tariff.price"] == 0.3

"""Settings: acted on at once, shown once they are saved, and never lost."""

import asyncio

import pytest

from flowset.core.errors import SettingError
from tests.support.daemon import TANK

COMFORT = "circuits.radiators.comfort"


def saved_comfort(plant):
    return plant.saves[-1]["settings"].get(COMFORT, {"value": 20})["value"]


async def test_the_device_comes_first_then_the_disk_then_the_listeners(plant):
    runtime = await plant.start()
    plant.save_s = 25
    setting = asyncio.create_task(runtime.set(COMFORT, 22))
    await asyncio.sleep(20)
    assert plant.outputs[0] == 583 and runtime.values[COMFORT] == 20
    await setting
    assert saved_comfort(plant) == plant.shown[-1][COMFORT] == 22


async def test_a_refused_setting_changes_nothing(plant):
    runtime = await plant.start()
    with pytest.raises(SettingError, match="out of range"):
        await runtime.set(COMFORT, 99)
    await asyncio.sleep(20)
    assert runtime.values[COMFORT] == 20 and not plant.saves


async def test_a_burst_shares_its_saves_and_the_last_one_wins(plant):
    runtime = await plant.start()
    plant.save_s = 1
    await asyncio.gather(*(runtime.set(COMFORT, value) for value in (21, 22, 23, 24, 20)))
    assert len(plant.saves) <= 2 and saved_comfort(plant) == runtime.values[COMFORT] == 20


async def test_a_setting_that_is_undone_during_its_save_is_saved_again(plant):
    runtime = await plant.start()
    plant.save_s = 2
    first = asyncio.create_task(runtime.set(COMFORT, 22))
    await asyncio.sleep(1)
    await asyncio.gather(first, runtime.set(COMFORT, 20))
    assert saved_comfort(plant) == 20


async def test_the_same_value_again_spares_the_disk(plant):
    runtime = await plant.start()
    for _ in range(50):
        await runtime.set(COMFORT, "21.5")
    assert len(plant.saves) == 1


async def test_a_caller_that_gives_up_loses_no_setting(plant):
    runtime = await plant.start()
    plant.save_s = 2
    with pytest.raises(TimeoutError):
        await asyncio.wait_for(runtime.set(COMFORT, 22), 1)
    await asyncio.sleep(2)
    assert saved_comfort(plant) == runtime.values[COMFORT] == 22


async def test_a_timed_action_keeps_its_time_through_a_slow_save(plant):
    plant.site["cycle"] = "5min"
    plant.unit.input[TANK] = 520
    runtime = await plant.start()
    plant.save_s = 40
    await runtime.set("hot_water.charge_now", True)
    assert plant.outputs == (800, True, True)


async def test_a_full_disk_is_one_alarm_and_the_setting_is_saved_later(plant, caplog):
    runtime = await plant.start()
    plant.disk_full = True
    await runtime.set(COMFORT, 22)
    await asyncio.sleep(600)
    assert plant.outputs[0] == 583 and runtime.values["alarms"] == ["state_not_saved"]
    plant.disk_full = False
    await asyncio.sleep(75)
    assert saved_comfort(plant) == 22 and runtime.values["alarms"] == []
    assert caplog.text.count("Cannot save") == caplog.text.count("saved again") == 1


async def test_control_off_hands_back_and_holds_across_a_restart(plant):
    plant.unit.input[TANK] = 350
    runtime = await plant.start()
    await runtime.set("control", "off")
    assert plant.outputs == (536, True, False)
    plant.unit.take_writes()
    await runtime.stop()
    runtime = await plant.start(plant.saves[-1])
    await asyncio.sleep(300)
    assert plant.unit.writes == [] and runtime.values["control"] is False
    await runtime.set("control", "on")
    await asyncio.sleep(30)
    assert plant.outputs == (800, True, True)


async def test_control_switched_on_during_the_hand_back_is_taken_again(plant):
    plant.unit.input[TANK] = 350
    runtime = await plant.start()
    plant.unit.delay_s = 0.5
    off = asyncio.create_task(runtime.set("control", False))
    await asyncio.sleep(0.7)
    await asyncio.gather(off, runtime.set("control", True))
    await asyncio.sleep(30)  # the valve turns again
    assert plant.outputs == (800, True, True)

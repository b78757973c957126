"""What the runtime shows and logs while a device is away."""

import asyncio

from tests.support.daemon import TANK


async def faulted(plant):
    plant.unit.discrete[0], plant.unit.coils[2] = True, False
    plant.site["devices"]["boiler"]["points"] |= {"fault": {"discrete": 0}, "pump": {"coil": 2}}
    plant.site["circuits"]["radiators"]["pump"] = "boiler.pump"
    return await plant.start()


async def test_an_alarm_is_logged_once_with_what_flowset_does_and_what_to_check(plant, caplog):
    await faulted(plant)
    await asyncio.sleep(100)
    assert [line for line in caplog.messages if "Alarm" in line] == [
        "Alarm: boiler_fault:main. main reports a fault. Flowset uses another source if there is "
        "one. Read the code on its panel."
    ]


async def test_an_offline_gateway_is_one_alarm_and_leaves_the_plant_unknown(plant, caplog):
    runtime = await faulted(plant)
    shown = ("boilers.main.fault", "boilers.main.enabled", "circuits.radiators.pump")
    shown += ("circuits.radiators.heating", "hot_water.valve", "hot_water.charging")
    assert [runtime.values[key] for key in shown] == [True, True, True, True, False, False]
    plant.unit.down = True
    await asyncio.sleep(100)
    assert runtime.values["alarms"] == ["device_offline:boiler", "boiler_fault:main"]
    assert {runtime.values[key] for key in shown} == {None}
    assert "cleared" not in caplog.text

    plant.unit.down, plant.unit.discrete[0] = False, False
    await asyncio.sleep(100)
    assert (runtime.values["alarms"], runtime.values["circuits.radiators.pump"]) == ([], True)
    assert "Alarm cleared: boiler_fault:main" in caplog.text


async def test_a_danger_whose_reading_is_lost_is_not_logged_as_cleared(plant, caplog):
    plant.site["devices"]["boiler"]["points"]["tank"]["invalid"] = [0x8000]
    plant.unit.input[TANK] = 750
    await plant.start()
    plant.unit.input[TANK] = 0x8000
    await asyncio.sleep(100)
    assert "Alarm can no longer be judged: tank_overheat" in caplog.text

"""What the runtime shows and logs while a device is away."""

import asyncio
import json
from pathlib import Path

import pytest

from flowset.core.errors import SettingError, StateError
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


async def test_a_sensor_that_is_late_at_the_start_is_not_yet_lost(plant):
    topics = {name: {"topic": name} for name in ("late", "never", "brief")}
    plant.site["devices"]["rooms"] = {"points": topics}
    plant.site["circuits"]["radiators"]["room_sensor"] = [f"rooms.{name}" for name in topics]
    heard = hear(await plant.start())
    plant.broker.send("brief", 20)
    await asyncio.sleep(60)
    plant.broker.send("late", 20)
    plant.broker.send("brief", "nan")
    await asyncio.sleep(15)
    assert heard == ["raised room_sensor_lost:rooms.brief"]
    await asyncio.sleep(30)
    assert heard[1:] == ["raised room_sensor_lost:rooms.never"]


async def test_an_offline_gateway_is_one_alarm_and_leaves_the_plant_unknown(plant, caplog):
    runtime = await faulted(plant)
    shown = ("boilers.main.fault", "boilers.main.enabled", "circuits.radiators.pump")
    shown += ("circuits.radiators.heating", "hot_water.valve", "hot_water.charging")
    assert [runtime.values[key] for key in shown] == [True, True, True, True, False, False]
    plant.unit.down, heard = True, hear(runtime)
    await asyncio.sleep(100)
    assert heard == ["raised device_offline:boiler"]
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


def hear(runtime):
    heard = []
    runtime.add_alarm_listener(lambda e: heard.append(f"{e.kind} {e.occurrence.alarm}"))
    return heard


async def restart(plant):
    await plant.runtime.stop()
    plant.runtime = plant.build(plant.saves[-1])
    heard = hear(plant.runtime)
    await plant.runtime.start()
    await asyncio.sleep(100)
    return heard


async def test_an_acknowledgement_lasts_as_long_as_its_alarm_and_through_a_restart(plant):
    await faulted(plant)
    plant.unit.down = True
    await asyncio.sleep(100)
    heard = hear(runtime := plant.runtime)
    await runtime.set("acknowledge", "device_offline:boiler", "Ann")
    assert heard == ["acknowledged device_offline:boiler"]
    assert runtime.values["unacknowledged"] == ["boiler_fault:main"]
    with pytest.raises(SettingError, match="did you mean 'boiler_fault:main'"):
        await runtime.set("acknowledge", "boiler_fault:spare")

    heard, runtime = await restart(plant), plant.runtime
    assert "raised boiler_fault:main" in heard and not any("offline" in each for each in heard)
    offline, fault = runtime.standing
    assert (offline.acknowledged_by, fault.acknowledged) == ("Ann", None)
    assert set(offline.parts) == {"", "boilers.main", "circuits.radiators", "hot_water"}
    assert (fault.parts, fault.words("de").title) == (("boilers.main",), "Wärmeerzeuger gestört")

    await runtime.set("acknowledge", True)
    assert (runtime.values["unacknowledged"], runtime.values["severity"]) == ([], "critical")
    for fault_again in (False, True):
        plant.unit.down, plant.unit.discrete[0] = False, fault_again
        await asyncio.sleep(100)
    assert runtime.values["unacknowledged"] == ["boiler_fault:main"]
    assert {offline.alarm, fault.alarm} <= {each.alarm for each in runtime.past_alarms}


async def test_an_alarm_that_ended_while_flowset_was_down_is_cleared(plant):
    saved = json.loads((Path(__file__).parents[2] / "fixtures/state/alarms-v2.json").read_text())
    heard = hear(runtime := await plant.start(saved))
    await asyncio.sleep(200)
    assert heard == ["cleared boiler_fault:main"]
    assert [each.acknowledged_by for each in runtime.past_alarms] == ["MQTT", None]
    with pytest.raises(StateError, match="damaged at alarms"):
        plant.build(saved | {"alarms": [{"code": "frost"}]})


async def test_a_danger_is_cleared_only_by_a_reading(plant):
    plant.site["devices"]["boiler"]["points"]["tank"]["invalid"] = [0x8000]
    plant.unit.input[TANK] = 750
    heard = hear(await plant.start())
    for reading, cleared in ((0x8000, False), (550, True)):
        plant.unit.input[TANK] = reading
        await asyncio.sleep(200)
        assert ("cleared tank_overheat" in heard) is cleared

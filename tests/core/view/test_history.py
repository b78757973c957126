import asyncio
from datetime import datetime, timedelta

from flowset.core.view import History, View
from tests.support.daemon import TANK

HOUR = 3600


def at(history, name, when):
    index = (when - datetime.fromisoformat(history["start"])).total_seconds() / history["step_s"]
    return history["series"][name][round(index)]


async def test_it_keeps_one_day_however_long_it_runs(start, unit):
    runtime = await start()
    view = View(runtime)
    assert set(view.history("radiators")["series"]["tank"]) == {None}
    for raw in (540, 550):  # a reading that stood still for a day would be stuck
        unit.input[TANK] = raw
        await asyncio.sleep(12.5 * HOUR)
    unit.input[TANK] = 580
    await asyncio.sleep(6 * HOUR)

    history, now = view.history("radiators"), runtime.clock.now()
    assert {len(values) * history["step_s"] for values in history["series"].values()} == {24 * HOUR}
    assert at(history, "tank", now - timedelta(hours=6, minutes=10)) == 55
    assert at(history, "tank", now - timedelta(hours=5, minutes=50)) == 58
    assert set(history["series"]["setpoint"]) == {53.6}
    assert history["keys"]["flow"] == "boilers.main.flow" and "room" not in history["series"]


async def test_a_jump_of_the_wall_clock_invents_no_past(start):
    runtime = await start()
    view = View(runtime)
    await asyncio.sleep(HOUR)
    runtime.clock.jump = timedelta(days=400)
    await asyncio.sleep(HOUR)
    assert view.history()["series"]["tank"].count(55) == 40


async def test_it_passes_to_the_next_runtime_with_a_gap_for_the_time_between(start):
    history = History()
    view = View(await start(), history)
    await asyncio.sleep(HOUR)
    view.close()
    await asyncio.sleep(HOUR)
    view = View(await start(), history)
    await asyncio.sleep(HOUR)
    assert view.history()["series"]["tank"][-60:] == [55] * 20 + [None] * 20 + [55] * 20


async def test_a_shells_records_fill_only_the_gaps(start):
    runtime = await start()
    view = View(runtime)
    await asyncio.sleep(HOUR)

    def ago(hours):
        return runtime.clock.now() - timedelta(hours=hours)

    view.recall("hot_water.temperature", [(ago(30), 41.0), (ago(10), None), (ago(5), 47.0)])
    shown = [at(view.history(), "tank", ago(hours)) for hours in (20, 7, 3, 0.5)]
    assert shown == [41, None, 47, 55]

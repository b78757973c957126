import asyncio
import json

import pytest

from flowset.core.view import View
from flowset.core.view.today import today

COMFORT = "circuits.radiators.comfort"


async def test_the_first_message_has_everything_and_the_next_only_changes(start):
    runtime = await start(name="Salón")
    updates = View(runtime).updates("en")
    first = json.loads(json.dumps(await anext(updates), allow_nan=False))
    assert first["values"] == runtime.values
    assert [part["name"] for part in first["layout"]["parts"][1:]] == [
        "Boiler",
        "Salón",
        "Hot water",
    ]
    assert first["layout"]["entries"][COMFORT]["range"] == [5, 30]

    await runtime.set(COMFORT, 22)
    second = await anext(updates)
    assert "layout" not in second and second["today"] == {}
    assert second["values"][COMFORT] == second["curves"]["radiators"]["target"] == 22
    assert "outdoor.temperature" not in second["values"]


async def test_a_quiet_plant_still_sends_the_time_and_a_stall(start):
    runtime = await start()
    updates = View(runtime).updates("en")
    first, quiet = await anext(updates), await anext(updates)
    assert quiet["now"] > first["now"] and quiet["values"] == {} and not quiet["stalled"]
    await runtime.stop()
    assert (await anext(updates))["stalled"]


async def test_a_burst_of_changes_makes_few_messages_and_closing_ends_them(start):
    runtime = await start()
    view = View(runtime)

    async def gather():
        return [update async for update in view.updates("en")]

    gathering = asyncio.create_task(gather())
    for step in range(101):
        await runtime.set(COMFORT, 15 + step / 10)
        await asyncio.sleep(0.01)
    await asyncio.sleep(1)
    view.close()
    messages = await asyncio.wait_for(gathering, 1)
    assert len(messages) < 8 and messages[-1]["values"][COMFORT] == 25


@pytest.mark.parametrize(
    ("circuit", "slots"),
    [
        ({}, [[0, 1440]]),
        ({"mode": "off"}, []),
        ({"mode": "comfort", "schedule": {"mon": ["06:00-08:00"]}}, [[0, 1440]]),
        ({"schedule": {"mon": ["06:00-08:00"]}}, []),
        ({"schedule": {"daily": []}}, []),
        ({"schedule": {"daily": ["00:00-24:00"]}}, [[0, 1440]]),
        ({"schedule": {"wed-thu": ["22:00-02:30"]}}, [[0, 150], [1320, 1440]]),
        ({"schedule": {"thu": ["06:00-09:00", "08:00-10:00"]}}, [[360, 600]]),
    ],
)
async def test_today_shows_the_comfort_times_in_force(start, circuit, slots):
    assert today(await start(**circuit))["circuits.radiators"] == slots


async def test_today_begins_when_the_holiday_ends(start):
    runtime = await start(schedule={"daily": ["06:00-08:00", "16:00-22:00"]})
    await runtime.set("holiday_until", "2026-01-15T18:00")
    assert today(runtime) == {"circuits.radiators": [[1080, 1320]], "hot_water": [[1080, 1440]]}

import asyncio

import pytest

from flowset.core.errors import InputError
from flowset.core.view import curve


def at_zero(points):
    return next(point["flow"] for point in points if point["outdoor"] == 0)


async def test_the_points_are_those_that_control_uses(start):
    runtime = await start()
    drawn = curve(runtime, "radiators")
    assert at_zero(drawn["typed"]) == drawn["flow"] == 53.6
    assert drawn["flow"] == runtime.values["circuits.radiators.flow_setpoint"]
    assert (drawn["target"], drawn["max_flow"], drawn["learned"]) == (20, 75, None)


async def test_a_preview_changes_nothing_and_keeps_its_promise(start):
    runtime = await start()
    before = runtime.values
    preview = curve(runtime, "radiators", shift=2, steepness="1,2")
    await asyncio.sleep(120)
    assert runtime.values == before

    await runtime.set("circuits.radiators.curve.shift", 2)
    await runtime.set("circuits.radiators.curve.steepness", 1.2)
    assert runtime.values["circuits.radiators.flow_setpoint"] == preview["flow"] == 62.4
    assert curve(runtime, "radiators") == preview


async def test_a_limit_holds_the_promised_flow_but_leaves_the_curve_whole(start):
    preview = curve(await start(), "radiators", steepness=2)
    assert preview["flow"] == 75 < at_zero(preview["typed"])


async def test_a_learned_curve_stands_beside_the_typed_one(start, unit):
    runtime = await start(room_sensor="boiler.room")
    typed = curve(runtime, "radiators")["typed"]
    for step in range(2 * 24 * 6):
        unit.input[0], unit.input[3] = unit.holding[0], 195 + step % 2
        await asyncio.sleep(600)
    drawn = curve(runtime, "radiators")
    assert drawn["typed"] == typed
    assert at_zero(drawn["learned"]) > at_zero(typed)


@pytest.mark.parametrize("outdoor", [-38, 30])
async def test_the_points_span_any_weather_with_the_circuit_off(start, unit, outdoor):
    runtime = await start(mode="off")
    runtime.controller.plant.outdoor.effective = outdoor
    outdoors = [point["outdoor"] for point in curve(runtime, "radiators")["typed"]]
    assert outdoors[0] <= min(outdoor, -20) and outdoors[-1] > 19
    assert outdoors == sorted(outdoors)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["radiator"], "did you mean 'radiators'"),
        (["radiators", 21], "shift: 21 is out of range"),
        (["radiators", None, "nan"], "steepness: expected a number"),
        (["radiators", None, [1]], "steepness: expected a number"),
    ],
)
async def test_a_bad_preview_is_told_why(start, arguments, message):
    with pytest.raises(InputError, match=message):
        curve(await start(), *arguments)

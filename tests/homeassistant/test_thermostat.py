"""The dial, and the presets for being away."""

from datetime import timedelta

import pytest
from homeassistant.core import Context
from homeassistant.util import dt as dt_util

from tests.homeassistant.flows import Flow
from tests.homeassistant.plants import (
    add_helpers,
    add_plant,
    attributes,
    call,
    house,
    reaches,
    running,
    state,
)

CLIMATE, REASON = "climate.radiators", "sensor.radiators_reason"


@pytest.fixture(autouse=True)
async def _helpers(hass):
    await add_helpers(hass)


def times(first_h, last_h):
    """A schedule, in hours from now."""
    first, last = (dt_util.now() + timedelta(hours=hours) for hours in (first_h, last_h))
    return {"daily": f"{first:%H:%M}-{last:%H:%M}"}


async def turn(hass, *temperatures):
    for temperature in temperatures:
        await call(hass, "climate.set_temperature", CLIMATE, temperature=temperature)
        assert attributes(hass, CLIMATE, "temperature") == (temperature,)


async def choose(hass, preset, user=None):
    data, context = {"entity_id": CLIMATE, "preset_mode": preset}, Context(user and user.id)
    await hass.services.async_call("climate", "set_preset_mode", data, True, context)


def targets(entry):
    values = entry.runtime_data.values
    return tuple(values[f"circuits.radiators.{name}"] for name in ("comfort", "reduced", "target"))


@pytest.mark.parametrize("dial", ["temporary", "lasting"])
@pytest.mark.parametrize("mode", ["auto", "reduced"])
async def test_up_and_down_again_in_a_setback_changes_nothing(hass, dial, mode):
    mapping = house(circuits__radiators__schedule=times(3, 6), circuits__radiators__mode=mode)
    entry = await add_plant(hass, mapping | {"preferences": {"dial": dial}})
    await turn(hass, 18.5, 20, 21)
    assert targets(entry)[::2] == (20, 21)
    await turn(hass, 20, 19.5, 17)
    assert targets(entry) == (20, 17, 17)


async def test_a_turn_in_auto_holds_until_the_schedules_next_change(hass):
    entry = await add_plant(hass, house(circuits__radiators__schedule=times(-1, 2)))
    await choose(hass, "boost")
    await turn(hass, 22)
    assert targets(entry) == (20, 17, 22)
    preset, end = attributes(hass, CLIMATE, "preset_mode", "temporary_until")
    left = dt_util.parse_datetime(end) - dt_util.utcnow()
    assert preset == "temporary" and timedelta(minutes=55) < left <= timedelta(hours=3)
    await choose(hass, "boost")
    await choose(hass, "temporary")
    assert targets(entry)[2] == 22
    await choose(hass, "none")
    assert (targets(entry), state(hass, CLIMATE)) == ((20, 17, 20), "auto")

    await call(hass, "climate.set_temperature", CLIMATE, temperature=21, hvac_mode="heat")
    assert targets(entry) == (21, 17, 21)
    await call(hass, "climate.set_hvac_mode", CLIMATE, hvac_mode="auto")
    await (await Flow.options(hass, entry, "thermostats")).to("create_entry", dial="lasting")
    await running(hass, entry)
    await turn(hass, 16, 23)
    assert targets(entry) == (23, 17, 23)


async def test_without_a_schedule_the_dial_is_the_comfort_temperature(hass):
    entry = await add_plant(hass, house())
    await turn(hass, 22)
    assert targets(entry) == (22, 17, 22)


@pytest.mark.parametrize(
    ("entity_id", "home", "out"),
    [
        ("person.ann", "home", "Work"),
        ("device_tracker.phone", "home", "not_home"),
        ("zone.home", 2, 0),
    ],
)
async def test_the_rooms_cool_once_everybody_has_left(hass, entity_id, home, out):
    hass.states.async_set("person.ann", "home")
    hass.states.async_set(entity_id, home)
    entry = await add_plant(hass, house())
    flow = await Flow.options(hass, entry, "away")
    assert entity_id in flow.choices("presence")
    await flow.to("create_entry", presence=[entity_id], delay={"seconds": 0})
    await running(hass, entry)
    assert state(hass, REASON) == "comfort"
    for somebody in (home, "unknown"):
        hass.states.async_set(entity_id, out)
        await reaches(hass, REASON, "away")
        assert attributes(hass, CLIMATE, "preset_mode", "temperature") == ("away", 17)
        hass.states.async_set(entity_id, somebody)
        await reaches(hass, REASON, "comfort")


async def test_an_empty_zone_says_nothing_while_nobody_is_tracked(hass):
    hass.states.async_set("person.ann", "unknown")
    hass.states.async_set("zone.home", 0, {"friendly_name": "Home"})
    entry = await add_plant(hass, house())
    flow = await Flow.options(hass, entry, "away")
    assert "whether Home means" in await flow.refused("doubtful", presence=["zone.home"])
    await flow.to("create_entry")
    await running(hass, entry)
    assert entry.runtime_data.devices.readings()["zone-home.value"] is None
    await (await Flow.options(hass, entry, "away")).to("create_entry", presence=[])
    assert "away" not in entry.options


async def test_away_is_a_preset_that_keeps_the_mode(hass):
    entry = await add_plant(hass, house(circuits__radiators__mode="comfort"))
    await choose(hass, "away")
    assert state(hass, REASON) == "away"
    await turn(hass, 19)
    assert targets(entry) == (20, 17, 19)
    await choose(hass, "away")
    await choose(hass, "none")
    assert (state(hass, REASON), state(hass, CLIMATE)) == ("comfort", "heat")


async def test_the_thermostat_shows_a_holiday_which_only_a_person_ends_there(hass, hass_admin_user):
    entry = await add_plant(hass, house())
    assert "holiday" not in attributes(hass, CLIMATE, "preset_modes")[0]
    back = (dt_util.utcnow() + timedelta(days=9)).replace(microsecond=0)
    await call(hass, "flowset.holiday", config_entry_id=entry.entry_id, until=back)
    for preset in ("eco", "none"):
        await choose(hass, preset)
    shown = attributes(hass, CLIMATE, "preset_mode", "temperature", "holiday_until")
    assert shown == ("holiday", 17, back.isoformat())
    await choose(hass, "none", hass_admin_user)
    assert state(hass, REASON) == "comfort"

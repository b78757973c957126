from datetime import timedelta

import pytest
from homeassistant.config_entries import ConfigEntryState
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.flowset.stored.plan import plan_of
from tests.homeassistant.flows import Flow, subentry
from tests.homeassistant.plants import (
    add_helpers,
    add_plant,
    call,
    house,
    reaches,
    running,
    state,
)

DONE = "reconfigure_successful"


@pytest.fixture(autouse=True)
async def _helpers(hass):
    await add_helpers(hass)


async def site_after(hass, entry):
    await running(hass, entry)
    return entry.runtime_data.site


async def test_a_mixed_floor_circuit_is_added_and_removed(hass):
    entry = await add_plant(hass, house())
    flow = await Flow.add(hass, entry, "circuit")
    await flow.to("circuit", name="Přízemí", emitter="floor")
    assert flow.shown["max_flow"] == 45
    mixer = {"open": "input_boolean.a", "close": "input_boolean.b"}
    problem = await flow.refused("invalid", mixer=mixer)
    assert problem.startswith("Flow temperature of the circuit: A mixed circuit needs")
    assert flow.opened == {"mixer", "wiring"}
    await flow.to("curve", wiring={"flow_sensor": "sensor.water"}, tuning={"learning": False})
    assert (flow.shown["design_flow"], flow.shown["design_outdoor"]) == (35, 0)
    await flow.refused("invalid", design_return=40)
    await flow.to("create_entry", design_return=30)
    floor = (await site_after(hass, entry)).circuits["prizemi"]
    assert (floor.mixer.open, floor.learning) == ("input_boolean-a.value", False)
    await reaches(hass, "sensor.prizemi_flow_setpoint", 35.0)

    hass.config_entries.async_remove_subentry(
        entry, subentry(entry, "circuits.prizemi").subentry_id
    )
    assert list((await site_after(hass, entry)).circuits) == ["radiators"]
    assert hass.states.get("climate.prizemi") is None


async def test_a_floor_without_a_mixer_is_warned_of_once(hass):
    entry = await add_plant(hass, house())
    flow = await Flow.add(hass, entry, "circuit")
    await flow.to("circuit", name="Bath", emitter="floor")
    problem = await flow.refused("doubtful")
    assert problem.startswith("Bath: It gets water that is too hot")
    await (await flow.to("curve")).to("create_entry")
    assert "bath" in (await site_after(hass, entry)).circuits

    flow = await Flow.change(hass, entry, "circuits.bath")
    await (await flow.to("curve", comfort=22)).to(DONE)
    await running(hass, entry)


@pytest.mark.parametrize(
    ("family", "answers", "flow_at_zero"),
    [
        ("constant", {"constant": 2}, 40.0),
        ("points", {"points": "-10: 60\n10: 40"}, 50.0),
        ("polynomial", {"coefficients": "0\n-1\n45,5\n"}, 45.5),
        ("viessmann", {"slope": 1, "level": 2}, None),
        ("vaillant", {"slope": 1}, None),
    ],
)
async def test_each_family_of_curves_can_be_chosen(hass, family, answers, flow_at_zero):
    entry = await add_plant(hass, house())
    flow = await Flow.change(hass, entry, "circuits.radiators")
    await flow.to("curve", expert={"curve_type": family})
    assert (await flow.refused("invalid")).startswith("Fill in")
    await flow.to(DONE, **answers)
    curve = (await site_after(hass, entry)).circuits["radiators"].curve
    assert type(curve).__name__.lower().startswith(family)
    assert flow_at_zero in (None, curve.flow(20, 0))
    flow = await (await Flow.change(hass, entry, "circuits.radiators")).to("curve")
    assert flow.shown.keys() >= answers.keys()


async def test_forms_that_are_left_alone_change_nothing_even_in_fahrenheit(hass):
    hass.config.units = US_CUSTOMARY_SYSTEM
    mapping = house(
        circuits__radiators__comfort="20,3",
        circuits__radiators__curve={"type": "points", "points": {"-11": 61.1, "13": 33.3}},
        circuits__radiators__schedule={"daily": "06:00-22:00", "sun": None},
        hot_water__differential=4.4,
        hot_water__legionella={},
    )
    entry = await add_plant(hass, mapping)
    before = plan_of(entry)
    flow = await Flow.change(hass, entry, "circuits.radiators")
    assert flow.shown["schedule"] == "mon-sat: 06:00-22:00"
    await (await flow.to("curve")).to(DONE)
    for key in ("hot_water", "boilers.main"):
        await (await Flow.change(hass, entry, key)).to(DONE)
    for page in ("outdoor", "plant", "protection", "buffer", "thermostats", "notifications"):
        await (await Flow.options(hass, entry, page)).to("create_entry")
    assert plan_of(entry) == before

    await (await Flow.change(hass, entry, "hot_water")).to(DONE, charging={"differential": 9})
    flow = await (await Flow.change(hass, entry, "circuits.radiators")).to("curve")
    await flow.to(DONE, points="14: 140\n50 °F: 104")
    site = await site_after(hass, entry)
    assert site.hot_water.differential == 5
    assert site.circuits["radiators"].curve.points == ((-10, 60), (10, 40))


async def test_a_change_keeps_settings_counters_and_entities(hass):
    entry = await add_plant(hass, house(circuits__radiators__room_sensor="sensor.room"))
    await call(hass, "climate.set_temperature", "climate.radiators", temperature=22)
    await call(hass, "number.set_value", "number.radiators_curve_shift", value=3)
    entities = set(er.async_get(hass).entities)
    learned = entry.runtime_data.controller.plant.circuits["radiators"].tuning.planner.curve
    learned.factor = 0.8
    flow = await Flow.change(hass, entry, "circuits.radiators")
    assert flow.shown["comfort"] == 22
    await (await flow.to("curve", name="Upstairs", max_flow=60)).to(DONE)
    await running(hass, entry)
    values = entry.runtime_data.values
    assert values["circuits.radiators.comfort"] == 22
    assert values["circuits.radiators.curve.shift"] == 3
    assert values["circuits.radiators.learned.steepness"] == 0.8
    assert values["boilers.main.starts"] == 1
    assert set(er.async_get(hass).entities) == entities
    assert hass.states.get("climate.radiators").name == "Upstairs"


async def test_the_stored_value_can_be_typed_back_over_a_setting(hass):
    entry = await add_plant(hass, house(circuits__radiators__comfort=20))
    await call(hass, "climate.set_temperature", "climate.radiators", temperature=22)
    flow = await Flow.change(hass, entry, "circuits.radiators")
    await (await flow.to("curve", comfort=20)).to(DONE)
    await running(hass, entry)
    assert entry.runtime_data.values["circuits.radiators.comfort"] == 20


async def test_hot_water_with_every_source_is_added_once_and_pared_down(hass):
    entry = await add_plant(hass, house(hot_water=None))
    flow = await Flow.add(hass, entry, "hot_water")
    assert "Choose a valve or a pump" in await flow.refused("invalid", sensor="sensor.tank")
    await flow.to(
        "create_entry",
        valve="input_boolean.valve",
        charging={"timeout": {"hours": 2}},
        ahead={"volume_l": 300, "draws_kw": "18:00-21:00: 12"},
        legionella={"enabled": True, "at": "03:15:00"},
        heater={"switch": "input_boolean.a", "schedule": "22:00-06:00"},
        solar={"collector_sensor": "sensor.water", "pump": "input_boolean.b"},
        circulation={"pump": "input_boolean.c"},
    )
    tank = (await site_after(hass, entry)).hot_water
    assert (tank.timeout, tank.draws_kw) == (timedelta(hours=2), (((1080, 1260), 12),))
    assert (tank.legionella.at.minute, tank.heater.schedule.days[0]) == (15, ((1320, 1800),))
    assert state(hass, "sensor.hot_water_collector_temperature") == "40.0"
    assert (await Flow.add(hass, entry, "hot_water")).id == "already_configured"

    flow = await Flow.change(hass, entry, "hot_water")
    assert await flow.refused("invalid", solar={"pump": None}) == "Fill in “Solar pump”."
    await flow.to(DONE, solar={"collector_sensor": None}, legionella={"enabled": False})
    tank = (await site_after(hass, entry)).hot_water
    assert (tank.solar, tank.legionella, bool(tank.circulation)) == (None, None, True)
    assert er.async_get(hass).async_get("sensor.hot_water_collector_temperature") is None


async def test_a_cascade_of_unequal_boilers_is_built_one_form_at_a_time(hass):
    entry = await add_plant(hass, house())
    flow = await Flow.add(hass, entry, "boiler")
    await flow.refused("nothing_to_drive", name="Main")
    await flow.to("create_entry", outputs={"heat_enable": "input_boolean.a"}, power_kw=50)
    assert [b.power_kw for b in (await site_after(hass, entry)).boilers.values()] == [None, None]
    flow = await Flow.change(hass, entry, "boilers.main")
    assert "is above “Highest flow temperature”" in await flow.refused("invalid", min_flow=85)
    await flow.to(DONE, min_flow=25, power_kw=25)
    flow = await Flow.options(hass, entry, "cascade")
    assert flow.choices("prefer") == {"main": "Boiler", "main_2": "Main"}
    await flow.to("create_entry", flow_sensor="sensor.water", prefer="main_2")
    boilers = (await site_after(hass, entry)).boilers
    assert {name: b.power_kw for name, b in boilers.items()} == {"main": 25, "main_2": 50}
    assert state(hass, "sensor.elm_common_flow_temperature") == "40.0"
    hass.config_entries.async_remove_subentry(entry, subentry(entry, "boilers.main_2").subentry_id)
    assert (await site_after(hass, entry)).cascade.prefer is None
    flow = await Flow.add(hass, entry, "boiler")
    await flow.to(
        "create_entry", name="Pump", kind="heat_pump", outputs={"heat_enable": "input_boolean.a"}
    )
    assert (await site_after(hass, entry)).boilers["pump"].max_flow == 55
    assert "prefer" not in (await Flow.options(hass, entry, "cascade")).shown


async def test_a_boiler_for_the_tank_alone_waits_for_its_tank(hass):
    entry = await add_plant(hass, house(hot_water=None, boilers__main__serves="heating"))
    flow = await Flow.add(hass, entry, "boiler")
    outputs = {"heat_enable": "input_boolean.a"}
    await flow.to("create_entry", name="Small", serves="hot_water", outputs=outputs)
    assert list((await site_after(hass, entry)).boilers) == ["main"]
    await (await Flow.add(hass, entry, "hot_water")).to("create_entry", sensor="sensor.water")
    await running(hass, entry)
    await reaches(hass, "input_boolean.a", "on")


async def test_the_settings_of_the_whole_plant(hass):
    entry = await add_plant(hass, house())
    flow = await Flow.options(hass, entry, "outdoor")
    assert (await flow.refused("invalid", sensor=[])).startswith("Fill in")
    await flow.to("create_entry", sensor=["sensor.room", "sensor.outdoor"], fallback=-3)
    flow = await Flow.options(hass, entry, "plant")
    assert "time_zone" not in flow.shown["expert"]
    assert "Europe/Prague" in await flow.refused("invalid", expert={"time_zone": "Europe/Praha"})
    await flow.to("create_entry", building="heavy", expert={"time_zone": "Europe/Prague"})
    await (await Flow.options(hass, entry, "protection")).to("create_entry", frost_room=10)
    flow = await Flow.options(hass, entry, "buffer")
    assert "Buffer temperature" in await flow.refused("invalid", pump="input_boolean.a")
    assert "needs a mixing valve" in await flow.refused("doubtful", sensor="sensor.water")
    await flow.to("create_entry")
    site = await site_after(hass, entry)
    assert (site.outdoor.sensor[0], site.outdoor.fallback) == ("sensor-room.value", -3)
    assert (site.building, site.time_zone.key) == ("heavy", "Europe/Prague")
    assert (site.protection.frost_room, site.buffer.pump) == (10, "input_boolean-a.value")
    await (await Flow.options(hass, entry, "buffer")).to("create_entry", sensor=None, pump=None)
    assert (await site_after(hass, entry)).buffer is None


async def test_the_live_readings_say_why_one_is_missing(hass):
    entry = await add_plant(hass, house())
    hass.states.async_set("sensor.tank", -127)
    flow = await Flow.options(hass, entry, "readings")
    assert "| outdoor | **0 °C** |" in flow.texts["readings"]
    assert "-127 °C is not plausible" in flow.texts["readings"]
    assert "**Flow setpoint**: setpoint." in flow.texts["writes"]
    await flow.to("init")


async def test_a_plant_that_lost_a_device_says_so_and_is_mended_part_by_part(hass):
    points = {name: {"entity": f"sensor.{name}"} for name in ("outdoor", "tank")}
    mapping = house(outdoor__sensor="io.outdoor", hot_water__sensor="io.tank")
    entry = await add_plant(hass, mapping | {"devices": {"io": {"points": points}}})
    hass.config_entries.async_remove_subentry(entry, subentry(entry, "devices.io").subentry_id)
    await hass.async_block_till_done()
    assert entry.state is ConfigEntryState.SETUP_ERROR
    (issue,) = ir.async_get(hass).issues.values()
    assert "io.tank" in issue.translation_placeholders["problems"]
    for page in ("readings", "export"):
        assert (await Flow.options(hass, entry, page)).id == "unusable"

    flow = await Flow.change(hass, entry, "hot_water")
    assert "io.tank does not exist" in await flow.refused("invalid")
    await flow.to(DONE, sensor="sensor.tank")
    await (await Flow.options(hass, entry, "outdoor")).to("create_entry", sensor=["sensor.outdoor"])
    await running(hass, entry)
    assert not ir.async_get(hass).issues


async def test_a_change_touches_neither_the_boiler_nor_the_entities(hass):
    entry = await add_plant(hass, house())
    await reaches(hass, "input_boolean.enable", "on")
    changes = async_capture_events(hass, "state_changed")
    flow = await Flow.change(hass, entry, "circuits.radiators")
    await (await flow.to("curve", expert={"summer_limit": 18})).to(DONE)
    await running(hass, entry)
    assert [event.data["entity_id"] for event in changes] == ["number.radiators_summer_limit"]
    await call(hass, "switch.turn_off", "switch.elm_control")
    assert (state(hass, "input_boolean.enable"), state(hass, "input_number.setpoint")) == (
        "off",
        "10.0",
    )

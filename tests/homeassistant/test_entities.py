from collections import Counter
from datetime import timedelta

import pytest
from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError, Unauthorized
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
from pytest_homeassistant_custom_component.common import async_capture_events

from tests.homeassistant.plants import (
    CELSIUS,
    add_helpers,
    add_plant,
    attributes,
    call,
    house,
    reaches,
    running,
    state,
)

CLIMATE, HEATER = "climate.radiators", "water_heater.hot_water"


@pytest.fixture(autouse=True)
async def _helpers(hass):
    await add_helpers(hass)


async def test_every_entry_but_a_schedule_is_an_entity_on_its_parts_device(hass):
    entry = await add_plant(hass, house(circuits__radiators__room_sensor="sensor.room"))
    found = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
    by_key = {each.unique_id.removeprefix(f"{entry.entry_id}-"): each for each in found}
    keys = {key for key in entry.runtime_data.catalogue.entries if not key.endswith(".schedule")}
    assert by_key.keys() == keys | {"circuits.radiators", "hot_water", "alarm_event"}
    names = {"boilers": "Boiler", "circuits": "Radiators", "hot_water": "Hot water"}
    for key, each in by_key.items():
        assert dr.async_get(hass).async_get(each.device_id).name == names.get(
            key.split(".")[0], "Elm"
        )
    assert by_key["control"].entity_category == "config"
    classes = ("device_class", "state_class", "unit_of_measurement")
    assert attributes(hass, "sensor.boiler_running_time", *classes) == (
        "duration",
        "total_increasing",
        "h",
    )
    assert attributes(hass, "sensor.radiators_reason", "device_class", "explanation") == (
        "enum",
        "comfort",
    )
    assert attributes(hass, CLIMATE, "current_temperature", "hvac_action") == (20, "heating")


async def test_energy_and_cost_are_fit_for_the_energy_dashboard(hass):
    hass.config.currency = "CZK"
    await add_plant(hass, house(boilers__main__power_kw=24, boilers__main__price=2.5))
    classes = ("device_class", "state_class", "unit_of_measurement")
    energy, cost = "sensor.boiler_estimated_energy_used", "sensor.boiler_estimated_cost"
    assert attributes(hass, energy, *classes) == ("energy", "total_increasing", "kWh")
    assert attributes(hass, cost, *classes) == ("monetary", "total", "CZK")


async def test_a_room_is_a_device_with_a_switch_until_it_is_gone(hass):
    zones = {"bath": {"name": "Bathroom", "temperature": "sensor.room"}}
    mapping = house(circuits__radiators__zones=zones, circuits__radiators__comfort=23)
    entry = await add_plant(hass, mapping)
    switch = "switch.bathroom_may_set_the_flow"
    await reaches(hass, leader := "sensor.radiators_room_that_sets_the_flow", "Bathroom")
    await call(hass, "switch.turn_off", switch)
    await reaches(hass, leader, "none")

    circuit = next(s for s in entry.subentries.values() if s.unique_id == "circuits.radiators")
    plain = {key: value for key, value in circuit.data.items() if key != "zones"}
    hass.config_entries.async_update_subentry(entry, circuit, data=plain)
    await running(hass, entry)
    devices = dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)
    assert {device.name for device in devices} == {"Elm", "Boiler", "Radiators", "Hot water"}


async def test_modes_and_the_boost(hass):
    hass.states.async_set("sensor.outdoor", 5, CELSIUS)
    await add_plant(hass, house())
    await call(hass, "climate.set_preset_mode", CLIMATE, preset_mode="boost")
    assert state(hass, "sensor.radiators_reason") == "boost"
    await call(hass, "climate.set_preset_mode", CLIMATE, preset_mode="none")
    assert state(hass, "sensor.radiators_reason") == "comfort"
    await call(hass, "button.press", "button.radiators_boost")
    assert attributes(hass, CLIMATE, "preset_mode", "temperature") == ("boost", 20)
    await call(hass, "climate.turn_off", CLIMATE)
    assert state(hass, "sensor.radiators_reason") == state(hass, "select.radiators_mode") == "off"
    assert attributes(hass, CLIMATE, "hvac_action") == ("off",)
    await call(hass, "climate.turn_on", CLIMATE)
    assert state(hass, CLIMATE) == "auto"
    await call(hass, "select.select_option", "select.radiators_mode", option="comfort")
    assert state(hass, CLIMATE) == "heat"


async def test_the_boost_action_takes_a_time(hass):
    await add_plant(hass, house())
    await call(hass, "flowset.boost", CLIMATE, duration={"hours": 3})
    left = dt_util.parse_datetime(state(hass, "sensor.radiators_boost_until")) - dt_util.utcnow()
    assert timedelta(hours=2.9) < left < timedelta(hours=3.1)
    with pytest.raises(ServiceValidationError, match="out of range"):
        await call(hass, "flowset.boost", CLIMATE, duration={"hours": 25})
    await call(hass, "flowset.boost", CLIMATE, duration=0)
    assert state(hass, "sensor.radiators_boost_until") == "unknown"


async def test_the_water_heater_and_charge_now(hass):
    await add_plant(hass, house(hot_water__charge_flow=70))
    await call(
        hass, "water_heater.set_temperature", HEATER, temperature=59, operation_mode="comfort"
    )
    assert state(hass, HEATER) == "comfort"
    assert attributes(hass, HEATER, "temperature", "current_temperature") == (59, 56)
    with pytest.raises(ServiceValidationError, match="a charge never ends"):
        await call(hass, "water_heater.set_temperature", HEATER, temperature=72)
    await call(hass, "water_heater.turn_off", HEATER)
    await call(hass, "water_heater.turn_on", HEATER)
    assert state(hass, HEATER) == "auto"
    await call(hass, "water_heater.set_operation_mode", HEATER, operation_mode="reduced")
    assert state(hass, "binary_sensor.hot_water_charging") == "off"
    await call(hass, "flowset.charge_now", HEATER)
    await reaches(hass, "input_boolean.valve", "on")


async def test_a_holiday_ends_at_a_local_time(hass):
    entry = await add_plant(hass, house())
    plant, back = {"config_entry_id": entry.entry_id}, dt_util.now().date() + timedelta(days=9)
    await call(hass, "flowset.holiday", **plant, until=f"{back} 16:00")
    assert state(hass, "sensor.radiators_reason") == "holiday"
    until = dt_util.as_local(dt_util.parse_datetime(state(hass, "datetime.elm_holiday_until")))
    assert (until.date(), until.hour) == (back, 16)
    await call(hass, "flowset.holiday", **plant)
    assert state(hass, "sensor.radiators_reason") == "comfort"
    with pytest.raises(ServiceValidationError, match="is past"):
        await call(hass, "flowset.holiday", **plant, until="2020-01-01")
    with pytest.raises(ServiceValidationError):
        await call(hass, "flowset.holiday", config_entry_id="none")
    for day, reason in ((back, "holiday"), ("2020-01-01", "comfort")):
        await call(
            hass, "datetime.set_value", "datetime.elm_holiday_until", datetime=f"{day} 10:00"
        )
        assert state(hass, "sensor.radiators_reason") == reason


async def test_a_read_only_user_cannot_set_a_holiday(hass, hass_read_only_user):
    entry = await add_plant(hass, house())
    data, context = {"config_entry_id": entry.entry_id}, Context(user_id=hass_read_only_user.id)
    with pytest.raises(Unauthorized):
        await hass.services.async_call("flowset", "holiday", data, blocking=True, context=context)


async def test_with_control_off_it_shows_what_it_would_write(hass):
    await add_plant(hass, house())
    await reaches(hass, "input_number.setpoint", 54.0)
    await call(hass, "switch.turn_off", "switch.elm_control")
    await call(hass, "number.set_value", "number.radiators_curve_shift", value=4)
    await reaches(hass, "sensor.boiler_flow_setpoint", 58.0)
    assert state(hass, "input_number.setpoint") == "10.0"
    await call(hass, "switch.turn_on", "switch.elm_control")
    await reaches(hass, "input_number.setpoint", 58.0)


async def test_in_fahrenheit_a_difference_has_no_offset_also_after_a_reload(hass):
    hass.config.units = US_CUSTOMARY_SYSTEM
    entry = await add_plant(hass, house(hot_water__differential=4))
    await call(hass, "number.set_value", "number.hot_water_differential", value=9)
    await call(hass, "climate.set_temperature", CLIMATE, temperature=71.6)
    await hass.config_entries.async_reload(entry.entry_id)
    await reaches(hass, "sensor.elm_outdoor_temperature", 32.0)
    values = entry.runtime_data.values
    assert (values["hot_water.differential"], values["circuits.radiators.comfort"]) == (5, 22)
    assert state(hass, "number.hot_water_differential") == "9.0"
    assert state(hass, "number.radiators_comfort_temperature") == "71.6"
    assert attributes(hass, "number.hot_water_differential", "unit_of_measurement") == ("°F",)


async def test_a_change_writes_only_the_entities_that_show_it(hass):
    await add_plant(hass, house())
    before = {s.entity_id: s.last_reported for s in hass.states.async_all()}
    hass.states.async_set("sensor.tank", 57, CELSIUS)
    await reaches(hass, "sensor.hot_water_tank_temperature", 57.0)
    written = {
        s.entity_id for s in hass.states.async_all() if s.last_reported != before[s.entity_id]
    }
    written -= {"input_number.setpoint", "input_boolean.enable", "input_boolean.valve"}
    assert written == {"sensor.tank", "sensor.hot_water_tank_temperature", HEATER}


async def test_a_new_plant_shows_few_entities_and_a_reload_writes_few_lines(hass, as_shipped):
    mapping = house(
        circuits__radiators__room_sensor="sensor.room", boilers__main__flow="sensor.water"
    )
    entry = await add_plant(hass, mapping)
    found = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
    enabled = {each.entity_id for each in found if not each.disabled}
    assert {CLIMATE, HEATER, "switch.elm_control", "datetime.elm_holiday_until"} <= enabled
    assert len(enabled) <= 20
    changes = async_capture_events(hass, "state_changed")
    await hass.config_entries.async_reload(entry.entry_id)
    await running(hass, entry)
    # Each goes and comes back once, and is never unknown in between.
    assert max(Counter(e.data["entity_id"] for e in changes if _is_new_state(e)).values()) == 2


def _is_new_state(event):
    return event.data["old_state"].state != event.data["new_state"].state


async def test_a_refusal_is_translated_whole(hass):
    await add_plant(hass, house())
    with pytest.raises(ServiceValidationError) as refused:
        await call(hass, "flowset.boost", CLIMATE, duration={"hours": 25})
    assert refused.value.translation_key == "out_of_range"
    assert refused.value.translation_placeholders == {
        "value": "1500.0",
        "low": "0",
        "high": "1440 min",
    }


async def test_an_output_is_put_in_hand_and_given_back(hass, hass_read_only_user):
    hass.config.units = US_CUSTOMARY_SYSTEM
    await add_plant(hass, house(circuits__radiators__pump="input_boolean.a"))
    await reaches(hass, "input_boolean.a", "on")
    circuit, boiler = (
        {"device_id": er.async_get(hass).async_get(entity_id).device_id}
        for entity_id in (CLIMATE, "sensor.boiler_reason")
    )
    await call(hass, "flowset.hand", **boiler, output="flow_setpoint", value="104")
    await reaches(hass, "input_number.setpoint", 40.0)
    await call(hass, "flowset.hand", **boiler, output="flow_setpoint")
    await reaches(hass, "input_number.setpoint", 54.0)
    await call(hass, "flowset.hand", **circuit, output="pump", value="off", duration=1)
    await reaches(hass, "input_boolean.a", "off")
    await reaches(hass, "input_boolean.a", "on")

    for data, why in (
        (circuit | {"output": "valve"}, "It has: pump"),
        (circuit | {"output": "pump", "value": 3}, "neither on nor off"),
        (boiler | {"output": "flow_setpoint", "value": 210}, "out of range"),
        ({"device_id": "other", "output": "pump"}, "belongs to no heating system"),
    ):
        with pytest.raises(ServiceValidationError, match=why):
            await call(hass, "flowset.hand", **data)
    context = Context(user_id=hass_read_only_user.id)
    with pytest.raises(Unauthorized):
        await hass.services.async_call(
            "flowset", "hand", circuit | {"output": "pump"}, True, context
        )

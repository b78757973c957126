"""Other integrations' entities as sensors and outputs."""

from datetime import timedelta

import pytest
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util import dt as dt_util
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
from pytest_homeassistant_custom_component.common import async_mock_service

from custom_components.flowset.core.devices.ports import LinkError
from custom_components.flowset.ports import EntityPort
from tests.homeassistant.flows import Flow
from tests.homeassistant.plants import CELSIUS, add_helpers, add_plant, house, reaches, running

OUTDOOR = "sensor.elm_outdoor_temperature"


@pytest.fixture(autouse=True)
async def _helpers(hass):
    await add_helpers(hass)


async def test_rubbish_is_unavailable_and_other_units_are_converted(hass):
    await add_plant(hass, house())
    for rubbish in ("unavailable", "unknown", "nan", "---", "", "-127"):
        hass.states.async_set("sensor.outdoor", rubbish, CELSIUS)
        await reaches(hass, OUTDOOR, "unavailable")
        hass.states.async_set("sensor.outdoor", 41, {"unit_of_measurement": "°F"})
        await reaches(hass, OUTDOOR, 5.0)


async def test_an_available_entity_is_fresh_unless_it_has_an_age(hass):
    long_ago = (dt_util.utcnow() - timedelta(hours=5)).timestamp()
    for name, value in (("outdoor", 3), ("tank", 50)):
        hass.states.async_set(f"sensor.{name}", value, CELSIUS, timestamp=long_ago)
    aged = {"d": {"points": {"tank": {"entity": "sensor.tank", "max_age": "2h"}}}}
    await add_plant(hass, house(devices=aged, hot_water__sensor="d.tank"))
    await reaches(hass, OUTDOOR, 3.0)
    await reaches(hass, "sensor.hot_water_tank_temperature", "unavailable")
    hass.states.async_set("sensor.tank", 50, CELSIUS)  # the same value, reported again
    await reaches(hass, "sensor.hot_water_tank_temperature", 50.0)


async def test_weather_and_thermostats_are_read_in_their_units(hass):
    hass.config.units = US_CUSTOMARY_SYSTEM
    hass.states.async_set("weather.home", "sunny", {"temperature": 5, "temperature_unit": "°C"})
    hass.states.async_set(
        "climate.hall", "heat", {"current_temperature": 68, "hvac_action": "idle"}
    )
    mapping = house(
        outdoor__sensor="weather.home",
        circuits__radiators__room_sensor="climate.hall",
        circuits__radiators__demand="climate.hall",
    )
    values = (await add_plant(hass, mapping)).runtime_data.values
    assert (values["outdoor.temperature"], values["circuits.radiators.room"]) == (5, 20)
    assert values["circuits.radiators.reason"] == "no_demand"
    hass.states.async_set(
        "climate.hall", "heat", {"current_temperature": 68, "hvac_action": "heating"}
    )
    await reaches(hass, "sensor.radiators_reason", "comfort")


async def test_a_number_gets_its_own_step_and_range_and_counts_as_following(hass):
    port, limits = EntityPort(hass), {"min": 30, "max": 60, "step": 5, **CELSIUS}
    hass.states.async_set("number.flow", "unknown", limits)
    calls = async_mock_service(hass, "number", "set_value")
    for value, sent in ((43.0, 45), (0.0, 30), (72.0, 60)):
        await port.write("number.flow", value)
        assert calls[-1].data["value"] == sent
        hass.states.async_set("number.flow", sent, limits)
        sample = port.read("number.flow", None)
        assert (float(sample.value), sample.follows) == (sent, True)
    hass.states.async_set("number.flow", 35, limits)
    assert not port.read("number.flow", None).follows


async def test_a_write_that_fails_is_a_link_error(hass):
    port = EntityPort(hass)
    async_mock_service(hass, "switch", "turn_on", raise_exception=HomeAssistantError("no route"))
    for state, why in (("unavailable", "is unavailable"), ("off", "no route")):
        hass.states.async_set("switch.pump", state)
        with pytest.raises(LinkError, match=why):
            await port.write("switch.pump", True)


async def test_an_entity_with_a_very_long_id_is_a_point_too(hass):
    entity_id = "sensor." + "garden_" * 20 + "air"
    hass.states.async_set(entity_id, 4, CELSIUS)
    await add_plant(hass, house(outdoor__sensor=entity_id))
    await reaches(hass, OUTDOOR, 4.0)


@pytest.mark.parametrize(("value", "unit"), [(1800, "W"), (1.8, "kW")])
async def test_a_power_is_offered_and_read_in_watts_or_kilowatts(hass, value, unit):
    hass.states.async_set("sensor.grid", value, {"unit_of_measurement": unit})
    entry = await add_plant(hass, house())
    flow = await Flow.options(hass, entry, "surplus")
    assert [name for name in flow.choices("power") if "sensor" in name] == ["sensor.grid"]
    await flow.to("create_entry", power="sensor.grid")
    await running(hass, entry)
    assert entry.runtime_data.devices.readings()["sensor-grid.value"] == 1.8

"""Other integrations' entities as outputs: what they are told, and how they are left."""

import pytest
from homeassistant.components.climate import DATA_COMPONENT as CLIMATES
from homeassistant.components.climate import ClimateEntity, ClimateEntityFeature
from homeassistant.components.water_heater import DATA_COMPONENT as HEATERS
from homeassistant.components.water_heater import WaterHeaterEntity, WaterHeaterEntityFeature
from homeassistant.setup import async_setup_component
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
from pytest_homeassistant_custom_component.common import async_mock_service

from custom_components.flowset.ports import EntityPort
from tests.homeassistant.flows import Flow
from tests.homeassistant.plants import (
    CELSIUS,
    add_helpers,
    add_plant,
    attributes,
    call,
    house,
    issues,
    reaches,
    running,
    state,
    until,
)

SETPOINT, ENABLE = "input_number.setpoint", "input_boolean.enable"
RANGE = ClimateEntityFeature.TARGET_TEMPERATURE_RANGE


@pytest.fixture(autouse=True)
async def _helpers(hass):
    await add_helpers(hass)


async def turn_off(hass):
    """In weather that needs no frost protection."""
    hass.states.async_set("sensor.outdoor", 8, CELSIUS)
    await call(hass, "climate.turn_off", "climate.radiators")


class Gas(ClimateEntity):
    """Behind Home Assistant's own actions, which check modes, features and limits."""

    _attr_name, _attr_should_poll, _attr_temperature_unit = "Gas", False, "°C"
    _attr_min_temp, _attr_max_temp = 25, 80
    _attr_target_temperature = _attr_target_temperature_low = 40
    _attr_target_temperature_high = 45

    def __init__(self, modes, features=ClimateEntityFeature.TARGET_TEMPERATURE):
        self._attr_hvac_modes, self._attr_hvac_mode = modes, modes[0]
        self._attr_supported_features = features

    async def async_set_hvac_mode(self, hvac_mode):
        self._attr_hvac_mode = hvac_mode
        self.async_write_ha_state()

    async def async_set_temperature(self, **given):
        self._attr_target_temperature = given.get("temperature")
        self._attr_target_temperature_low = given.get("target_temp_low")
        self._attr_target_temperature_high = given.get("target_temp_high")
        self.async_write_ha_state()


class Tank(WaterHeaterEntity):
    _attr_name, _attr_should_poll, _attr_temperature_unit = "Tank", False, "°C"
    _attr_min_temp, _attr_max_temp, _attr_target_temperature = 30, 65, 45
    _attr_supported_features = (
        WaterHeaterEntityFeature.TARGET_TEMPERATURE | WaterHeaterEntityFeature.OPERATION_MODE
    )

    def __init__(self, modes):
        self._attr_operation_list, self._attr_current_operation = modes, modes[0]

    async def async_set_operation_mode(self, operation_mode):
        self._attr_current_operation = operation_mode
        self.async_write_ha_state()

    async def async_set_temperature(self, **given):
        self._attr_target_temperature = given["temperature"]
        self.async_write_ha_state()


async def add_thermostats(hass, climate, heater):
    for domain, component, entity in (
        ("climate", CLIMATES, climate),
        ("water_heater", HEATERS, heater),
    ):
        await async_setup_component(hass, domain, {})
        await hass.data[component].async_add_entities([entity])
    boiler = dict.fromkeys(("flow_setpoint", "heat_enable"), "climate.gas")
    boiler |= dict.fromkeys(("dhw_setpoint", "dhw_enable"), "water_heater.tank")
    return house(
        boilers__main=boiler | {"min_run": "0s", "min_rest": "0s"}, hot_water={"target": 50}
    )


async def find(hass, setpoint, on):
    await call(hass, "input_number.set_value", SETPOINT, value=setpoint)
    await call(hass, f"input_boolean.turn_{on}", ENABLE)


def boiler(hass):
    return state(hass, SETPOINT), state(hass, ENABLE)


async def test_what_was_found_is_put_back_also_after_a_reload(hass):
    await find(hass, 62, "on")
    entry = await add_plant(hass, house(boilers__main__min_run="0s"))
    await reaches(hass, SETPOINT, 54.0)
    await hass.config_entries.async_reload(entry.entry_id)
    await running(hass, entry)
    await turn_off(hass)
    await until(lambda: boiler(hass) == ("20.0", "off"))
    await call(hass, "switch.turn_off", "switch.elm_control")
    assert boiler(hass) == ("62.0", "on")


@pytest.mark.parametrize(("found", "left"), [((30, "off"), "54.0"), ((70, "on"), "70.0")])
async def test_a_shutdown_leaves_no_less_heat_than_is_needed(hass, hass_storage, found, left):
    await find(hass, *found)
    entry = await add_plant(hass, house())
    await until(lambda: boiler(hass) == ("54.0", "on"))
    await hass.async_stop()
    assert boiler(hass) == (left, "on")
    devices = hass_storage[f"flowset.{entry.entry_id}"]["data"]["devices"]["devices"]
    assert devices["input_number-setpoint"]["outputs"]["value"]["restore"] == found[0]


@pytest.mark.parametrize(("first", "left"), [(61, 61), ("unknown", 54)])
async def test_an_entity_that_comes_late_is_put_back_if_it_had_a_value(hass, caplog, first, left):
    async def set_value(call):
        hass.states.async_set("number.flow", call.data["value"], CELSIUS)

    await add_plant(hass, house(boilers__main__flow_setpoint="number.flow"))
    hass.services.async_register("number", "set_value", set_value)
    hass.states.async_set("number.flow", first, CELSIUS)
    await reaches(hass, "number.flow", 54.0)
    await call(hass, "switch.turn_off", "switch.elm_control")
    assert float(state(hass, "number.flow")) == left
    assert ("what it held before is not known" in caplog.text) == (first == "unknown")


@pytest.mark.parametrize(
    ("gas", "heats", "target"),
    [
        (lambda: Gas(["auto", "off", "cool", "heat"]), "heat", "temperature"),
        (lambda: Gas(["off", "heat_cool"], RANGE), "heat_cool", "target_temp_low"),
    ],
)
async def test_thermostats_are_driven_by_their_modes_and_get_them_back(hass, gas, heats, target):
    hass.config.units = US_CUSTOMARY_SYSTEM
    mapping = await add_thermostats(hass, gas(), Tank(["quiet", "heat", "off"]))
    before = state(hass, "climate.gas")
    await add_plant(hass, mapping)
    await reaches(hass, "climate.gas", heats)
    await until(lambda: attributes(hass, "climate.gas", target) == (129,))
    await until(lambda: attributes(hass, "water_heater.tank", "temperature") == (122,))
    assert state(hass, "water_heater.tank") == "quiet"
    await call(hass, "water_heater.turn_off", "water_heater.hot_water")
    await reaches(hass, "water_heater.tank", "off")
    await call(hass, "water_heater.turn_on", "water_heater.hot_water")
    await reaches(hass, "water_heater.tank", "quiet")
    await call(hass, "water_heater.turn_off", "water_heater.hot_water")
    await reaches(hass, "water_heater.tank", "off")
    await call(hass, "switch.turn_off", "switch.elm_control")
    assert (state(hass, "climate.gas"), state(hass, "water_heater.tank")) == (before, "quiet")
    assert attributes(hass, "climate.gas", target) == (104,)
    assert not issues(hass)


async def test_thermostats_without_off_run_on_their_temperatures_with_a_repair(hass, caplog):
    entry = await add_plant(hass, await add_thermostats(hass, Gas(["heat"]), Tank(["eco"])))
    await turn_off(hass)
    await until(lambda: attributes(hass, "climate.gas", "temperature") == (25,))
    assert "cannot be switched" in issues(hass)["misfit"].translation_placeholders["problem"]
    points = {point.reference: point for point in entry.runtime_data.devices.points()}
    await until(lambda: entry.runtime_data.outputs["climate-gas.state"] is False)
    assert points["climate-gas.temperature"].value == 25

    flow = await Flow.change(hass, entry, "boilers.main")
    assert "climate.gas" in flow.choices("flow_setpoint")
    assert "climate.gas" not in flow.choices("boiler_pump")
    outputs = {"heat_enable": None, "dhw_enable": None}
    await flow.to("reconfigure_successful", outputs=outputs)
    await running(hass, entry)
    await until(lambda: not issues(hass))
    flow = await Flow.change(hass, entry, "boilers.main")
    problem = await flow.refused("invalid", outputs={"dhw_enable": "water_heater.tank"})
    assert problem.startswith("Tank cannot be switched")


async def test_a_thermostats_own_unit_is_heeded(hass):
    shown = {"temperature_unit": "°F", "current_temperature": 68, "min_temp": 80, "max_temp": 140}
    hass.states.async_set("climate.gas", "heat", shown)
    port, calls = EntityPort(hass), async_mock_service(hass, "climate", "set_temperature")
    assert port.read("climate.gas", None).unit == "°F"
    await port.write("climate.gas", 70.0)
    assert calls[0].data["temperature"] == 60


async def test_a_limit_that_is_hit_is_a_repair_until_the_range_is_wide_enough(hass):
    async_mock_service(hass, "number", "set_value")
    hass.states.async_set("number.flow", 45, CELSIUS | {"min": 30, "max": 45})
    await add_plant(hass, house(boilers__main__flow_setpoint="number.flow"))
    problem = issues(hass)["misfit"].translation_placeholders["problem"]
    assert problem.startswith("Flowset asked flow for 54 °C, but its range ends at 45 °C")
    await turn_off(hass)
    assert issues(hass)
    hass.states.async_set("number.flow", 45, CELSIUS | {"min": 30, "max": 70})
    await call(hass, "climate.turn_on", "climate.radiators")
    assert not issues(hass)


@pytest.mark.parametrize(("unit", "limit"), [("K", 5), ("°C", 5), ("°F", 9)])
async def test_an_offset_is_written_as_a_difference_and_put_back(hass, unit, limit):
    number = {"min": -limit, "max": limit, "step": 0.1, "unit_of_measurement": unit}
    hass.states.async_set("number.shift", 1, number)

    async def set_value(call):
        hass.states.async_set("number.shift", float(call.data["value"]), number)

    await async_setup_component(hass, "number", {})
    hass.services.async_register("number", "set_value", set_value)
    boiler = {"kind": "heat_pump", "flow_offset": "number.shift"}
    await add_plant(
        hass,
        house(
            boilers__main=boiler,
            hot_water=None,
            circuits__radiators__mode="off",
            protection__frost_outdoor=-10,
        ),
    )
    await reaches(hass, "number.shift", float(-limit))
    await call(hass, "switch.turn_off", "switch.elm_control")
    await reaches(hass, "number.shift", 1.0)

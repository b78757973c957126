"""Radiator valves and thermostats as rooms, as their integrations show them."""

import pytest
from homeassistant.components.repairs import repairs_flow_manager
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.flowset.core.view.history import series
from custom_components.flowset.stored.plan import plan_of, unique_id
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
    register,
    running,
    state,
    until,
)

PERCENT, ROOMS = {"unit_of_measurement": "%"}, ("Bath", "Hall", "Study", "Lounge", "Attic")
WANTS_HEAT = {"current_temperature": 20.5, "temperature": 21, "hvac_action": "heating"}


@pytest.fixture(autouse=True)
async def _helpers(hass):
    await add_helpers(hass)


def device_in(hass, area, name):
    if not (entries := hass.config_entries.async_entries("test")):
        (entries := [MockConfigEntry(domain="test")])[0].add_to_hass(hass)
    devices = dr.async_get(hass)
    device = devices.async_get_or_create(
        config_entry_id=entries[0].entry_id, identifiers={("test", name)}
    )
    devices.async_update_device(device.id, area_id=ar.async_get(hass).async_get_or_create(area).id)
    return {"device_id": device.id, "config_entry": entries[0]}


def add_valve(hass, area="Bath", shown=None, beside=("sensor.valve_position",), name=None):
    """Each entity `beside` it says 40 % or off. One that ends in ! has a translation key."""
    name = name or area.lower()
    known = device_in(hass, area, name)
    register(hass, f"climate.{name}", "heat", WANTS_HEAT | (shown or {}), **known)
    register(hass, f"sensor.{name}_battery", 90, PERCENT | {"device_class": "battery"}, **known)
    for number, each in enumerate(beside):
        domain, key = each.rstrip("!").split(".")
        numeric = domain in ("sensor", "number") and "window" not in key
        value, unit = (40, PERCENT) if numeric else ("closed" if domain == "sensor" else "off", {})
        named = {"translation_key": key} if each.endswith("!") else {}
        register(hass, f"{domain}.{name}_{number if named else key}", value, unit, **known, **named)
    return f"climate.{name}"


def change(hass, entity_id, value=None, **shown):
    old = hass.states.get(entity_id)
    hass.states.async_set(entity_id, value or old.state, {**old.attributes, **shown})


async def choose(hass, entry, *thermostats):
    flow = await (await Flow.options(hass, entry, "rooms")).pick("valves")
    await flow.to("preview", thermostats=list(thermostats))
    table = flow.texts["preview"]
    await flow.to("create_entry")
    await running(hass, entry)
    return table


def zones(entry):
    return plan_of(entry)["circuits"]["radiators"].get("zones", {})


async def room_is(entry, reason, room="bath"):
    key = f"circuits.radiators.zones.{room}.reason"
    await until(lambda: entry.runtime_data.values.get(key) == reason, 10)


OFF, NO_ACTION = {"value": "off"}, {"hvac_action": None}
DEGREES = ("number.valve_opening_degree", "number.valve_closing_degree", "switch.open_window")
# Its attributes, the entities beside it, its position, how it is off, and how a window is open.
VALVES = {
    "sonoff": ({}, DEGREES, None, OFF, None),
    "danfoss": (
        {},
        ("sensor.pi_heating_demand", "sensor.window_open_internal", "switch.window_open_external"),
        40,
        {"temperature": 5},
        ("sensor.bath_window_open_internal", {"value": "open"}),
    ),
    "zha": ({"pi_heating_demand": 35}, (), 35, OFF, None),
    "bosch": ({}, ("number.pi_heating_demand", "switch.window_detection"), 40, OFF, None),
    "aqara": (
        NO_ACTION,
        ("switch.window_detection", "binary_sensor.window_open"),
        None,
        OFF,
        ("binary_sensor.bath_window_open", {"value": "on"}),
    ),
    "tuya": (
        {},
        ("number.max_position", "sensor.position", "binary_sensor.window"),
        40,
        {"temperature": 5},
        ("binary_sensor.bath_window", {"value": "on"}),
    ),
    "tuya tv02": (NO_ACTION, ("switch.open_window",), None, OFF, None),
    "shelly": ({}, ("number.valve_position!",), 40, OFF | {"temperature": 4}, None),
    "shelly blu": ({}, ("sensor.valve_position!",), 40, {"temperature": 4}, None),
    "tado": ({}, ("sensor.humidity", "sensor.heating!"), 40, OFF | {"temperature": 5}, None),
    "homematic": ({}, (), None, {"temperature": 4.5}, None),
    "eve": (NO_ACTION, ("sensor.valve_position!",), 40, OFF, None),
    "matter": (NO_ACTION, ("sensor.pi_heating_demand!",), 40, OFF, None),
    "fritz": (
        NO_ACTION,
        ("binary_sensor.window_open!",),
        None,
        OFF | {"temperature": None},
        ("binary_sensor.bath_0", {"value": "on"}),
    ),
    "fritz fully on": (NO_ACTION | {"temperature": None}, (), None, OFF, None),
    "netatmo": ({"heating_power_request": 35}, (), 35, {"value": "auto", "temperature": 7}, None),
    "wiser": (
        {"percentage_demand": 35, "window_state": "Closed"},
        (),
        35,
        OFF | {"temperature": None},
        ("climate.bath", {"window_state": "Open"}),
    ),
    "better thermostat": (
        {"call_for_heat": True, "heating_power": 0.01, "window_open": False},
        (),
        None,
        OFF,
        ("climate.bath", {"window_open": True}),
    ),
    "versatile": (
        {"on_percent": 0.35, "switch": {"power_percent": 35}, "a": {"window_state": "off"}}
        | {"hvac_action": "idle"},
        (),
        35,
        OFF,
        ("climate.bath", {"a": {"window_state": "on"}}),
    ),
    "generic thermostat": ({}, (), None, OFF, None),
    "cooling": ({}, (), None, {"value": "cool"}, None),
}


@pytest.mark.parametrize("make", VALVES)
async def test_a_valve_calls_airs_and_is_off_in_its_own_way(hass, make):
    shown, beside, position, off, window = VALVES[make]
    entry = await add_plant(hass, house(hot_water=None))
    await choose(hass, entry, add_valve(hass, shown=shown, beside=beside))
    await room_is(entry, "calling")
    assert entry.runtime_data.values.get("circuits.radiators.zones.bath.position") == position
    assert zones(entry)["bath"].get("window") == (window and [window[0]])
    if window:
        change(hass, window[0], **window[1])
        await room_is(entry, "window_open")
        change(hass, window[0], **{k: "off" if k == "value" else None for k in window[1]})
    change(hass, "climate.bath", **off)
    await room_is(entry, "off")


async def test_the_area_gives_a_name_windows_and_a_valve_that_is_another_device(hass):
    add_valve(hass, beside=())
    for name, kind in (("skylight", "window"), ("bath_window", "door"), ("bath_door", "door")):
        shown = {"device_class": kind}
        register(hass, f"binary_sensor.{name}", "off", shown, **device_in(hass, "Bath", name))
    known = device_in(hass, "Bath", "hmip")
    register(hass, "sensor.radiator", 60, PERCENT, translation_key="heating", **known)
    left, right = (add_valve(hass, "Lounge", name=name) for name in ("left", "right"))
    hass.states.async_set("climate.bare", "unavailable")
    entry = await add_plant(hass, house())
    table = await choose(hass, entry, "climate.bath", left, right, "climate.bare")
    assert table.splitlines()[2:6] == [
        "| Bath | 20.5 °C | 21 °C | 60 % | skylight, bath window |",
        "| left | 20.5 °C | 21 °C | 40 % | – |",
        "| right | 20.5 °C | 21 °C | 40 % | – |",
        "| bare | – | – | – | – |",
    ]
    assert zones(entry)["right"]["position"] == "sensor.right_valve_position"
    er.async_get(hass).async_update_entity(left, new_entity_id="climate.bay")
    await until(lambda: zones(entry)["left"]["enabled"] == "climate.bay")


async def test_a_controller_of_many_rooms_gives_each_its_own_position(hass):
    known = device_in(hass, "Cellar", "hub")
    for name in ("bed", "bed_2"):
        register(hass, f"climate.{name}", "heat", WANTS_HEAT, **known)
    register(hass, "sensor.bed_2_heating_demand", 10, PERCENT, **known)
    entry = await add_plant(hass, house())
    await choose(hass, entry, "climate.bed", "climate.bed_2")
    assert [z.get("position") for z in zones(entry).values()] == [
        None,
        "sensor.bed_2_heating_demand",
    ]


async def test_five_valves_in_the_first_set_up_add_one_entity(hass, as_shipped):
    valves = [add_valve(hass, room) for room in ROOMS]
    hass.states.async_set("climate.fan", "cool", {"hvac_modes": ["cool", "off"]})
    hass.states.async_set("climate.water", "heat", {"min_temp": 25, "max_temp": 70})
    flow = await (await Flow.set_up(hass)).to("entities", boiler="entities")
    await flow.to("heating", flow_setpoint="input_number.setpoint", flow="sensor.water")
    assert flow.choices("thermostats").keys() == set(valves)
    await flow.to("hot_water", outdoor="sensor.outdoor", thermostats=valves)
    await flow.to("check", charging="valve", sensor="sensor.tank", switch="input_boolean.valve")
    assert "| Attic | 20.5 °C | 21 °C | 40 % | – |" in flow.texts["readings"]
    assert len(flow.texts["writes"].splitlines()) == 4
    await flow.to("create_entry")
    await running(hass, entry := flow.step["result"])
    found = er.async_entries_for_config_entry(er.async_get(hass), entry.entry_id)
    enabled = {each.unique_id for each in found if not each.disabled}
    assert len(enabled) == 20
    # The card's lines come back from the recorder after a restart.
    lines = series(entry.runtime_data.site, "radiators") | {"target": ["circuits.radiators.target"]}
    for keys in lines.values():
        assert enabled & {unique_id(entry, key) for key in keys}, keys


async def test_rooms_are_changed_and_removed_and_the_others_stay(hass):
    entry = await add_plant(hass, house())
    bath, hall, study = (add_valve(hass, room) for room in ROOMS[:3])
    await choose(hass, entry, bath, hall)
    await entry.runtime_data.set("circuits.radiators.zones.bath.sets_flow", False)
    flow = await (await Flow.options(hass, entry, "rooms")).pick("edit_room")
    await flow.to("room", room="bath")
    assert flow.shown["sets_flow"] is False
    assert "sensor.bath_battery" not in flow.choices("position")
    changes = {"temperature": "sensor.room", "own_valve": {"position": None}}
    await flow.to("create_entry", sets_flow=True, **changes)
    await running(hass, entry)
    await choose(hass, entry, bath, study)
    assert (list(zones(entry)), "position" in zones(entry)["bath"]) == (["bath", "study"], False)
    values = entry.runtime_data.values
    assert [values[f"circuits.radiators.zones.bath.{k}"] for k in ("temperature", "sets_flow")] == [
        20,
        True,
    ]
    flow = await (await Flow.options(hass, entry, "rooms")).pick("remove_room")
    await flow.to("create_entry", room="study")
    await running(hass, entry)
    flow = await Flow.change(hass, entry, "circuits.radiators")
    await (await flow.to("curve", comfort=21)).to("reconfigure_successful")
    await running(hass, entry)
    assert list(zones(entry)) == ["bath"]


async def test_the_circuit_has_no_dial_while_only_the_valves_set_the_warmth(hass):
    entry, circuit = await add_plant(hass, house()), "climate.radiators"
    await choose(hass, entry, add_valve(hass))
    await call(hass, "climate.set_temperature", circuit, temperature=22)
    assert attributes(hass, circuit, "temperature") == (None,)
    await call(hass, "climate.set_preset_mode", circuit, preset_mode="away")
    assert attributes(hass, circuit, "temperature") == (17,)
    await call(hass, "climate.set_preset_mode", circuit, preset_mode="none")
    flow = await Flow.change(hass, entry, "circuits.radiators")
    await (await flow.to("curve", room_sensor=["sensor.room"])).send()
    await running(hass, entry)
    assert attributes(hass, circuit, "temperature") == (22,)


async def test_a_room_with_a_relay_is_a_thermostat(hass, as_shipped):
    entry = await add_plant(hass, house(circuits__radiators__actuator_time="0s"))
    flow = await (await Flow.options(hass, entry, "rooms")).pick("add_room")
    problem = await flow.refused("invalid", name="Study", actuator="input_boolean.a")
    assert problem == "Room temperature: Flowset needs this to be the room's thermostat."
    own = {"comfort": 18, "reduced": 19}
    await flow.refused("reduced_above_comfort", temperature="sensor.room", own_times=own)
    await flow.to("create_entry", own_times={"reduced": None})
    await running(hass, entry)
    room, shown = "climate.study", ("current_temperature", "temperature", "hvac_action")
    assert [e for e in hass.states.async_entity_ids() if ".study" in e] == [room]
    assert attributes(hass, room, *shown) == (20, 18, "idle")
    await call(hass, "climate.set_temperature", room, temperature=23)
    assert attributes(hass, room, *shown) == (20, 23, "heating")
    await reaches(hass, "input_boolean.a", "on")
    relay = {"device_id": er.async_get(hass).async_get(room).device_id, "output": "actuator"}
    await call(hass, "flowset.hand", **relay, value="off")
    await reaches(hass, "input_boolean.a", "off")
    await call(hass, "flowset.hand", **relay)
    assert "**Study: Relay that" in (await Flow.options(hass, entry, "readings")).texts["writes"]

    await entry.runtime_data.set("circuits.radiators.zones.study.schedule", {"daily": []})
    assert attributes(hass, room, *shown) == (20, 17, "idle")
    for temperature, action in ((24, "heating"), (16, "idle")):
        await call(hass, "climate.set_temperature", room, temperature=temperature)
        assert attributes(hass, room, *shown) == (20, temperature, action)
    assert attributes(hass, room, "preset_mode") == ("temporary",)
    with pytest.raises(ServiceValidationError):
        await call(hass, "flowset.boost", room)
    await call(hass, "climate.set_hvac_mode", room, hvac_mode="heat")
    assert attributes(hass, room, "temperature") == (23,)
    await call(hass, "climate.set_preset_mode", "climate.radiators", preset_mode="away")
    assert attributes(hass, room, "temperature") == (17,)
    await call(hass, "climate.turn_off", room)
    assert (state(hass, room), *attributes(hass, room, "hvac_action")) == ("off", "off")


async def test_valves_as_room_sensors_get_a_repair_that_makes_them_rooms(hass):
    await async_setup_component(hass, "repairs", {})
    bath, _ = add_valve(hass, beside=["binary_sensor.window"]), add_valve(hass, "Hall")
    register(hass, "sensor.hall_local", 19, CELSIUS, **device_in(hass, "Hall", "hall"))
    sensors = [bath, "sensor.hall_local", "sensor.room"]
    mapping = house(
        circuits__radiators__room_sensor=sensors,
        circuits__radiators__window="binary_sensor.bath_window",
    )
    entry = await add_plant(hass, mapping)
    issue_id = issues(hass)["valves"].issue_id
    ir.async_ignore_issue(hass, "flowset", issue_id, True)
    await hass.config_entries.async_reload(entry.entry_id)
    assert issues(hass)["valves"].dismissed_version

    manager = repairs_flow_manager(hass)
    step = await manager.async_init("flowset", context={"issue_id": issue_id})
    assert "| Hall | 20.5 °C | 21 °C | 40 % |" in step["description_placeholders"]["rooms"]
    await manager.async_configure(step["flow_id"], {})
    await running(hass, entry)
    circuit = entry.runtime_data.site.circuits["radiators"]
    assert (list(circuit.zones), len(circuit.room_sensor)) == (["bath", "hall"], 1)
    assert (circuit.window, issues(hass)) == ((), {})


async def test_a_lone_thermostat_on_the_wall_gets_no_repair(hass):
    await add_plant(hass, house(circuits__radiators__room_sensor=add_valve(hass, beside=())))
    assert not issues(hass)

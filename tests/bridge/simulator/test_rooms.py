"""Rooms with valves of their own, driven by hand."""

import pytest

from flowset_bridge.simulator import BoilerModel, Model, Plant, RoomModel, ZoneModel, weather
from flowset_bridge.simulator.result import Meter
from tests.support.simulated_sites import BOILER, RADIATORS, site

HOUR = 3600


def zone(name, keys="temperature target position", **more):
    return {key: f"p.{name}_{key}" for key in keys.split()} | more


def home(zones=None, bypass=0.25, **rooms):
    zones = zones or {"bath": zone("bath", comfort=22), "hall": zone("hall", "temperature call")}
    circuits = {"home": {"curve": RADIATORS, "zones": zones}}
    config = site(circuits=circuits, boilers={"main": BOILER | {"return": "p.back"}})
    bare = ZoneModel(gains=0, window_m2_per_kw=0, bypass=bypass)
    model = Model(zone=bare, rooms=rooms, boiler=BoilerModel(min_share=0))
    plant = Plant(config, model, weather.steady(0))
    return plant, plant.circuits["home"].rooms


def after(plant, seconds, flow=65, **more):
    outputs = {"enable": True, "setpoint": flow} | more
    plant.advance({f"p.{key}": value for key, value in outputs.items()}, seconds)
    return {point[2:]: value for point, value in plant.readings().items()}


def test_each_valve_holds_its_room_and_opens_wider_for_a_cooler_flow():
    plant, _ = home()
    hot, cool = after(plant, 24 * HOUR, 75), after(plant, 24 * HOUR, 64)
    for seen in (hot, cool):
        assert seen["bath_temperature"] == pytest.approx(22, abs=0.1)
        assert seen["hall_temperature"] == pytest.approx(20, abs=0.6)
    assert 0 < hot["bath_position"] < 0.7 * cool["bath_position"] < 70
    assert {after(plant, 600)["hall_call"] for _ in range(24)} == {True, False}


def test_a_valve_follows_its_own_schedule_and_its_people():
    keys = "temperature target position enabled window"
    plant, rooms = home({"bath": zone("bath", keys, schedule={"daily": ["06:00-08:00"]})})
    assert [after(plant, 3.5 * HOUR)["bath_target"] for _ in range(3)] == [17, 20, 17]
    rooms["bath"].setting = 24
    assert after(plant, 60)["bath_position"] == 100
    rooms["bath"].enabled, rooms["bath"].zone.window_open = False, True
    meter, seen = Meter(plant), after(plant, HOUR)
    meter.add(HOUR)
    assert [seen[f"bath_{key}"] for key in keys.split()[1:]] == [5, 0, False, True]
    assert (seen["bath_temperature"] < 17, meter.result().cold_kh) == (True, 0)


def test_an_undersized_room_stays_cold_with_its_valve_wide_open():
    plant, _ = home(bath=RoomModel(emitter_size=0.6))
    seen = after(plant, 48 * HOUR)
    assert (seen["bath_position"], seen["bath_temperature"] < 20) == (100, True)


def test_a_sensor_beside_a_hot_radiator_reads_high():
    plant, rooms = home(bath=RoomModel(sensor_error=3))
    assert after(plant, 48 * HOUR)["bath_temperature"] == pytest.approx(22, abs=0.1)
    assert 19.5 < rooms["bath"].zone.room < 20.7


@pytest.mark.parametrize(("stuck", "position", "way"), [(0.0, 100, -1), (1.0, 0, 1)])
def test_a_stuck_valve_reports_what_it_is_trying_for(stuck, position, way):
    plant, rooms = home()
    rooms["bath"].stuck = stuck
    seen = after(plant, 48 * HOUR, 75)
    assert seen["bath_position"] == position
    assert way * (seen["bath_temperature"] - 22) > 2


def test_a_wax_actuator_waits_before_it_opens_and_before_it_closes():
    plant, _ = home({"hall": zone("hall", "temperature position actuator")})
    opening = [after(plant, 45, hall_actuator=True)["hall_position"] for _ in range(7)]
    closing = [after(plant, 45)["hall_position"] for _ in range(5)]
    assert (opening, closing) == ([0, 0, 50, 100, 100, 100, 100], [100, 100, 50, 0, 0])


@pytest.mark.parametrize("bypass", [0.25, 0])
def test_with_every_valve_shut_only_the_bypass_passes_water(bypass):
    plant, rooms = home(bypass=bypass)
    for room in rooms.values():
        room.enabled = False
    seen, circuit = after(plant, 10 * HOUR), plant.circuits["home"]
    assert circuit.water_w_k == pytest.approx(bypass * circuit.design_w_k)
    assert (circuit.heat_w < 100, seen["back"]) == (True, pytest.approx(65))

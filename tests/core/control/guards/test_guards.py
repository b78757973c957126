"""The guards hold in every mode, outrank a charge, and end their own waits."""

from itertools import groupby

import pytest

from flowset.core import parse_config
from flowset_bridge.simulator import ZoneModel
from tests.support.faulty_plant import ROOMS, TANK, Home
from tests.support.rig import BOILER, CURVE, Rig, site
from tests.support.simulated_sites import FLOOR


@pytest.mark.parametrize("mode", ["auto", "off"])
def test_a_tank_far_above_its_target_is_an_alarm_and_lowers_the_boiler(mode):
    tank = TANK | {"mode": mode, "heater": {"switch": "p.rod", "in_summer": True}}
    rig = Rig(site(hot_water=tank), outdoor=-15, tank=56).step(60, tank=69)
    assert (rig.alarms, rig.setpoint, rig.rod) == (["tank_overheat"], 63, False)
    assert not rig.set("hot_water.charge_now", True).run(2).valve
    assert (rig.run(1, tank=61).alarms, rig.setpoint > 70) == ([], True)


def test_a_tank_that_was_meant_to_be_hot_is_no_alarm():
    rig = Rig(site(hot_water=TANK | {"target": 72}), tank=73).set("hot_water.target", 50)
    assert rig.run(5, tank=72).alarms == []
    assert rig.run(5, tank=50).run(5, tank=70).alarms == ["tank_overheat"]


def test_a_diverter_stuck_on_the_tank_does_not_scald():
    home = Home(outdoor=-12, hot_water=TANK, step_s=60).settled(4)
    home.plant.stuck["p.valve"] = True
    assert max(home.hours(6, lambda home: home.tank)) < 72
    assert "tank_overheat" in home.seen


def test_a_charge_that_goes_into_a_floor_is_ended():
    floor = {"curve": FLOOR, "max_flow": 40, "flow_limit": 45, "flow_sensor": "p.feed"}
    rig = Rig(site(circuit=floor, hot_water=TANK), tank=45, feed=33).run(1)
    assert rig.setpoint == 75
    for degrees in range(46, 52):
        rig.run(1, feed=degrees)
    assert (rig.enable and rig.setpoint > 40, rig["hot_water.reason"]) == (False, "flow_limit")
    assert not any(step.valve for step in rig.run(5, feed=33).steps(60))
    assert rig.alarms == ["flow_limit:rooms"]
    assert any(step.valve for step in rig.steps(40))


@pytest.mark.parametrize(
    ("circuit", "most"),
    [
        ({"curve": {"design_flow": 35}}, 45),
        ({"curve": {"design_flow": 30}}, 40),
        ({"curve": {"design_flow": 45, "exponent": 1.1}}, 48),
        ({"curve": {"type": "vaillant", "slope": 0.3}}, 45),
        ({"curve": {"design_flow": 35}, "flow_limit": 43}, 40),
        ({"curve": {"design_flow": 35}, "max_flow": 60}, 60),
        ({"curve": {"design_flow": 45}}, 80),
    ],
)
def test_a_floors_highest_flow_follows_from_its_curve(circuit, most):
    assert parse_config(site(circuit=circuit)).circuits["rooms"].max_flow == most


def test_a_cold_room_does_not_get_a_floor_scalding_water():
    rig = Rig(site(circuit={"curve": {"design_flow": 35}, "room_sensor": "p.room"}), room=15)
    assert 40 < rig.setpoint <= 45


def test_a_room_near_frost_is_an_alarm_even_when_off():
    rig = Rig(site(circuit={"mode": "off", "room_sensor": "p.room"}), room=7)
    assert (rig.alarms, rig.step(60, room=5.9).alarms) == ([], ["frost:rooms"])


def test_frost_keeps_the_boiler_for_an_hour_and_then_takes_turns_with_hot_water():
    mapping = site(circuit={"mode": "off", "room_sensor": "p.room"}, hot_water=TANK)
    rig = Rig(mapping, alive=("room", "tank"), room=7, tank=40, flow=35)
    runs = [(on, len(list(steps))) for on, steps in groupby(s.valve for s in rig.steps(150, 60))]
    assert [on for on, _ in runs] == [False, True, False, True, False]
    assert (runs[0][1], runs[1][1]) == (pytest.approx(60, abs=1), pytest.approx(23, abs=2))


def test_an_unwatched_house_is_held_steadily_on_the_curve_for_frost():
    home = Home({"curve": CURVE, "mode": "off"}, -10, ZoneModel(room=9))
    home.hours(24)
    assert (home.plant.boilers["main"].starts <= 24, home.room > 6) == (True, True)


def test_frost_only_stirs_an_idle_direct_circuit_while_another_is_heated():
    idle = ROOMS | {"mode": "off", "room_sensor": "p.garage", "pump": "p.idle"}
    rig = Rig(site(circuits={"rooms": {"curve": CURVE}, "idle": idle}), outdoor=-3, garage=12)
    assert 5 <= sum(step.idle for step in rig.steps(6 * 60, 60)) <= 15


@pytest.mark.parametrize("priority", ["absolute", "parallel"])
def test_a_direct_floor_stops_while_the_boiler_charges_by_itself(priority):
    boiler = BOILER | {"flow": None, "dhw_setpoint": "p.dhw", "dhw_active": "p.active"}
    tank = {"sensor": "p.tank", "priority": priority}
    mapping = site(boiler, {"curve": FLOOR, "pump": "p.pump"}, hot_water=tank)
    rig = Rig(mapping, active=False)
    assert [rig.run(5, active=active).pump for active in (False, True, False)] == [1, 0, 1]


def test_a_hot_water_flag_stuck_on_does_not_stop_a_floor_for_ever():
    boiler = BOILER | {"flow": None, "dhw_setpoint": "p.dhw", "dhw_active": "p.active"}
    rig = Rig(site(boiler, {"curve": FLOOR, "pump": "p.pump"}, hot_water={}), active=True)
    assert (rig.run(190, 60).pump, rig.alarms) == (True, ["sensor_stuck:p.active"])


def test_a_room_that_stays_warm_in_frost_does_not_stop_the_heating_for_ever():
    rig = Rig(site(circuit={"room_sensor": "p.room"}), alive=("outdoor", "room", "flow"), room=24)
    assert not rig.run(10 * 60, 300, outdoor=-10).enable
    assert (rig.run(20 * 60, 300).enable, rig["circuits.rooms.reason"]) == (True, "room_warm")
    assert rig.setpoint < rig["circuits.rooms.stages.curve"] - 5

from itertools import groupby, takewhile

import pytest

from flowset.core.control.parting import parting_outputs
from tests.support.rig import BOILER, CURVE, TANK, Rig, site

REASON = "hot_water.reason"
PUMPED = {"sensor": "p.tank", "pump": "p.charge", "charge_flow": 80}
MIXED = {"pump": "p.pump", "flow_sensor": "p.mixed", "mixer": {"position": "p.mixer"}}


def test_a_controller_with_no_past_charges_a_cold_tank_at_once():
    rig = Rig(site(hot_water=TANK), tank=45)
    assert (rig.valve, rig.setpoint, rig.enable) == (True, 80, True)


def test_the_tank_is_charged_from_its_differential_to_its_target():
    rig = Rig(site(hot_water=TANK))
    states = [rig.run(1, tank=t)["hot_water.charging"] for t in (50.1, 50, 54.9, 55, 51)]
    assert states == [False, True, True, False, False]


def test_the_boiler_is_hot_only_while_the_valve_is_fully_on_the_tank():
    rig = Rig(site(hot_water=TANK, circuit={"pump": "p.pump"})).run(10)
    seen = [(s.valve, s.setpoint == 80, s.pump) for s in rig.steps(5, tank=49)]
    seen += [(s.valve, s.setpoint == 80, s.pump) for s in rig.steps(5, tank=55, flow=75)]
    assert [(state, 10 * len(list(steps))) for state, steps in groupby(seen)] == [
        ((True, False, False), 30),
        ((True, True, False), 270),
        ((True, False, False), 180),
        ((False, False, True), 120),
    ]
    assert (rig.setpoint, rig["boilers.main.starts"]) == (53.6, 1)


def test_the_overrun_ends_once_the_boiler_is_colder_than_the_tank():
    rig = Rig(site(hot_water=PUMPED), tank=45, flow=70).run(5).run(1, tank=55)
    assert (rig.charge, rig[REASON]) == (True, "overrun")
    assert not rig.step(10, flow=54).charge


def test_the_pump_waits_until_the_boiler_is_hotter_than_the_tank():
    rig = Rig(site(hot_water=PUMPED), tank=45, flow=30)
    assert (rig.enable, rig.charge) == (True, False)
    assert rig.step(10, flow=48).charge


def test_a_boiler_with_no_pump_of_its_own_never_fires_without_one():
    mapping = site(hot_water=PUMPED, circuit={"pump": "p.pump"})
    winter, summer = Rig(mapping, tank=45, flow=30), Rig(mapping, tank=45, flow=30, outdoor=25)
    assert (winter.pump, winter.charge, summer.pump, summer.charge) == (True, False, False, True)
    winter.step(10, flow=48)
    assert (winter.pump, winter.charge) == (False, True)


def test_the_exchangers_pump_waits_for_water_that_can_fill_the_tank():
    rig = Rig(site(hot_water=PUMPED | {"exchanger_pump": "p.second"}), tank=40, flow=50)
    assert (rig.charge, rig.second) == (True, False)
    assert rig.step(10, flow=60).second


@pytest.mark.parametrize(("building", "limit"), [("light", 10), ("medium", 20), ("heavy", 20)])
def test_a_charge_that_never_ends_gives_the_heating_its_turn_then_raises_an_alarm(building, limit):
    rig = Rig(site(hot_water=TANK, building=building), alive=("tank", "flow"), flow=70).run(10)
    waiting = takewhile(lambda step: not step.alarms, rig.steps(300, tank=40, flow=70))
    runs = groupby(step.valve for step in waiting)
    pauses = [len(list(steps)) / 6 for on_tank, steps in runs if on_tank]
    assert len(pauses) >= 5
    assert limit - 2 < max(pauses) <= limit - 0.5  # the valve's way back counts too
    rig.run(5)
    assert (rig.alarms, rig[REASON], rig.setpoint) == (["charge_timeout"], "timed_out", 53.6)
    assert any(step.valve for step in rig.steps(90))
    assert rig.run(1, tank=55).alarms == []


def test_a_slow_charge_that_makes_progress_does_not_time_out():
    rig = Rig(site(hot_water=TANK), outdoor=25, tank=15)
    assert all(rig.run(6, tank=t)["hot_water.charging"] for t in range(15, 55))


def test_a_lost_sensor_ends_the_charge_and_heating_goes_on():
    rig = Rig(site(hot_water=TANK), tank=45).run(2).run(4, tank=None)
    assert (rig.valve, rig.setpoint, rig.alarms) == (False, 53.6, ["tank_sensor_lost:p.tank"])


def test_a_short_charge_in_summer_starts_no_heating():
    rig = Rig(site(hot_water=TANK, circuit={"pump": "p.pump"}), outdoor=25, tank=49).run(1)
    for step in rig.steps(30, tank=55, flow=50):
        assert not step.pump
        assert step.valve or not step.enable
        assert step.setpoint == 20
    assert not rig.valve


def test_parallel_priority_keeps_heating_and_holds_the_boiler_to_a_direct_circuits_limit():
    tank = PUMPED | {"priority": "parallel"}
    mapping = site(hot_water=tank, circuit={"pump": "p.pump", "max_flow": 70})
    rig = Rig(mapping, alive=("tank",), tank=45, flow=60)
    assert all(s.pump and s.charge and s.setpoint == 70 for s in rig.steps(45))


def test_parallel_priority_still_stops_a_direct_floor():
    floor = {"pump": "p.pump", "max_flow": 40}
    rig = Rig(site(hot_water=PUMPED | {"priority": "parallel"}, circuit=floor), tank=30, flow=35)
    assert (rig.pump, rig.charge, rig.setpoint) == (False, True, 80)


def test_shifting_priority_throttles_a_mixer_as_the_boiler_falls_behind():
    mapping = site(hot_water=PUMPED | {"priority": "shifting"}, circuit=MIXED)
    rigs = [Rig(mapping, tank=45, mixed=40, flow=flow) for flow in (78, 70, 62)]
    assert rigs[0].mixer > rigs[1].mixer > rigs[2].mixer == 0
    assert [rig["circuits.rooms.reason"] for rig in rigs[:2]] == ["comfort", "hot_water_priority"]


def test_the_upper_sensor_starts_a_charge_and_the_lower_one_ends_it():
    rig = Rig(site(hot_water=TANK | {"lower_sensor": "p.low"}), low=20)
    pairs = [(54, 20), (50, 20), (58, 50), (59, 55)]
    charging = [rig.run(1, tank=up, low=low)["hot_water.charging"] for up, low in pairs]
    assert charging == [False, True, True, False]


def test_a_return_that_no_longer_cools_ends_the_charge():
    rig = Rig(site(hot_water=TANK | {"return_sensor": "p.back"}), tank=49, flow=78, back=60)
    assert rig.run(5, tank=53)["hot_water.charging"]
    assert not rig.run(3, back=76)["hot_water.charging"]


def test_the_charging_temperature_can_be_a_boost_above_the_target():
    tank = {"sensor": "p.tank", "valve": "p.valve", "target": 50, "charge_boost": 12}
    assert Rig(site(hot_water=tank), tank=40).setpoint == 62


def test_a_one_time_charge_works_when_off_and_only_once():
    rig = Rig(site(hot_water=TANK | {"mode": "off"}), tank=53).set("hot_water.charge_now", "")
    assert (rig.run(1).setpoint, rig[REASON]) == (80, "one_time_charge")
    assert not rig.run(5, tank=55).run(5, tank=30).valve


def test_a_stop_in_a_charge_leaves_the_valve_and_the_setpoint_on_heating():
    rig = Rig(site(hot_water=TANK, circuit={"pump": "p.pump"}), tank=45)
    assert parting_outputs(rig.controller.plant, rig.decision.outputs) == {
        "p.valve": False,
        "p.pump": True,
        "p.setpoint": 53.6,
        "p.enable": True,
    }


def self_charging(**tank):
    own = {"dhw_setpoint": "p.dhw", "dhw_enable": "p.dhw_on", "dhw_active": "p.active"}
    return site(boiler=BOILER | own, circuit={"curve": CURVE}, hot_water=tank)


def test_a_boiler_that_charges_by_itself_gets_a_setpoint_and_an_enable():
    rig = Rig(self_charging(sensor="p.tank", schedule={"daily": ["11:00-13:00"]}), tank=45)
    assert (rig.dhw, rig.dhw_on, rig.setpoint) == (55, True, 53.6)
    assert rig.run(61, every=60, tank=55).dhw == 40
    assert not rig.set("hot_water.mode", "off").dhw_on


def test_its_priority_is_limited_too_but_a_combis_shower_is_never_cut():
    tank = Rig(self_charging(sensor="p.tank"), tank=40, active=True)
    combi = Rig(self_charging(), active=True)
    assert (tank.run(15).dhw_on, tank.run(5).dhw_on, combi.run(60).dhw_on) == (True, False, True)


def slow_tank(timeout, tank):
    config = site(hot_water=PUMPED | {"timeout": timeout})
    return Rig(config, alive=("outdoor", "tank", "flow"), outdoor=25, tank=tank, flow=70)


def test_a_charge_that_stalls_just_short_of_its_target_is_done():
    rig = slow_tank("12h", 45)
    assert rig.run(80, tank=54)["hot_water.charging"]
    assert (rig.run(20)[REASON], rig.alarms) == ("hot_enough", [])


def test_a_long_time_out_does_not_make_the_pause_after_it_long():
    reasons = [step[REASON] for step in slow_tank("6h", 40).steps(9 * 60, every=120)]
    pause = next(list(run) for reason, run in groupby(reasons) if reason == "timed_out")
    assert 2 * len(pause) == pytest.approx(90, abs=4)

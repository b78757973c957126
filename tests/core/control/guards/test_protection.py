import pytest

from tests.support.rig import BOILER, CURVE, TANK, Rig, site

REASON = "circuits.rooms.reason"
OFF = {"mode": "off", "pump": "p.pump", "room_sensor": "p.room"}


def test_a_circuit_that_is_off_asks_nothing_for_a_cold_room():
    rig = Rig(site(circuit=OFF), outdoor=5, room=11, flow=15).run(60)
    assert (rig.enable, rig.pump) == (False, False)


def test_a_freezing_room_is_heated_even_when_off_and_in_summer():
    rig = Rig(site(circuit=OFF), outdoor=22, room=7.5, flow=15)
    assert (rig.enable, rig.pump, rig[REASON]) == (True, True, "frost_protection")
    assert rig.run(10, room=8.5).enable
    assert not rig.run(10, room=9.1).enable


def test_the_pump_runs_below_one_degree_until_it_is_above_three():
    rig = Rig(site(circuit=OFF), outdoor=2, room=15, flow=15)
    assert [rig.run(5, outdoor=t).pump for t in (2, 0.5, 2.5, 3.5)] == [False, True, True, False]
    assert not rig.enable


def test_in_frost_the_flow_is_kept_above_ten():
    rig = Rig(site(circuit=OFF), outdoor=-5, room=15, flow=9)
    assert rig.enable
    assert not rig.run(10, flow=21).enable


def test_without_a_room_sensor_the_flow_carries_the_curve_for_the_frost_target():
    assert Rig(site(circuit={"mode": "off"}), outdoor=-15, flow=20).enable
    assert not Rig(site(circuit={"mode": "off"}), outdoor=-15, flow=55).enable


def test_frost_in_the_house_comes_before_hot_water():
    rig = Rig(site(circuit=OFF, hot_water=TANK), room=6, tank=30)
    assert (rig.valve, rig.pump, rig["hot_water.reason"]) == (False, True, "heating_turn")


def test_a_freezing_tank_is_warmed_even_when_off():
    rig = Rig(site(hot_water=TANK | {"mode": "off"}), tank=4)
    assert (rig.valve, rig["hot_water.reason"]) == (True, "frost_protection")
    assert not rig.run(5, tank=10.5, flow=10).valve


def test_a_floor_with_a_stated_limit_waits_half_an_hour_for_the_boiler_to_cool():
    floor = {"curve": {"design_flow": 38}, "max_flow": 40, "flow_limit": 45, "pump": "p.pump"}
    rig = Rig(site(circuit=floor, hot_water=TANK), tank=45, flow=35).run(5, flow=78)
    assert not any(step.pump for step in rig.steps(30, tank=56, flow=54))
    assert (rig.valve, rig[REASON], rig.alarms) == (False, "flow_limit", [])
    assert 0 < sum(step.pump for step in rig.steps(20, every=5, flow=44)) * 5 <= 150
    assert rig.alarms == ["flow_limit:rooms"]
    assert all(step.pump for step in rig.steps(5, flow=41))


def test_the_warm_water_that_a_charge_leaves_in_the_boiler_is_cleared_in_short_bursts():
    rig = Rig(site(circuit={"max_flow": 40, "pump": "p.pump"}, hot_water=TANK), tank=45).run(5)
    assert not any(step.pump for step in rig.steps(5, tank=56, flow=54))
    assert 0 < sum(step.pump for step in rig.steps(10, every=5)) * 5 <= 75


def test_a_boiler_that_makes_hot_water_by_itself_is_not_overheated_by_it():
    rig = Rig(site(boiler={"max_flow": 55, "dhw_active": "p.active"}), active=True, flow=88)
    assert rig.alarms == []


def test_an_overheated_boiler_stops_and_its_heat_goes_to_radiators_and_tank_but_no_floor():
    circuits = {
        "rooms": {"curve": CURVE, "mode": "off", "pump": "p.pump"},
        "floor": {"curve": {"design_flow": 38}, "max_flow": 40, "pump": "p.floor"},
    }
    rig = Rig(site(circuits=circuits, hot_water={"sensor": "p.tank", "pump": "p.charge"}), flow=30)
    rig.step(10, flow=97)
    assert (rig.enable, rig.pump, rig.charge, rig.floor) == (False, True, True, False)
    assert (rig[REASON], rig.alarms) == ("dumping_heat", ["boiler_overheat:main"])
    assert rig.run(10, flow=30).enable


@pytest.mark.parametrize("exercise", [True, False])
def test_idle_pumps_and_valves_run_in_turn_once_a_week(exercise):
    mixed = {"pump": "p.pump", "flow_sensor": "p.mixed", "mixer": {"position": "p.mixer"}}
    mapping = site(
        boiler=BOILER | {"boiler_pump": "p.primary"},
        circuit=mixed,
        hot_water=TANK,
        protection={"exercise": exercise},
    )
    rig = Rig(mapping, outdoor=25, flow=22, mixed=22)
    names = ("pump", "mixer", "valve", "primary", "enable")
    assert not any(getattr(s, n) for s in rig.steps(7 * 24 * 60 - 10, every=600) for n in names)
    running = [[n for n in names if getattr(step, n)] for step in rig.steps(60)]
    assert max(map(len, running)) == exercise
    seconds = [10 * running.count([name]) for name in names]
    assert seconds == ([30, 120, 30, 30, 0] if exercise else [0] * 5)

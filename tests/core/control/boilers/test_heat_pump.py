"""A heat pump is driven low and steady, and what it does by itself is no fault."""

from datetime import timedelta
from itertools import pairwise

import pytest

from flowset_bridge.simulator import Model, Simulation, weather
from flowset_bridge.simulator.examples import example
from flowset_bridge.simulator.model import HeatPumpModel
from tests.support.pump_house import OWN_TANK, PUMP, SCREED, TANK, Run
from tests.support.rig import MONDAY_NOON, Rig, site
from tests.support.simulated_sites import FLOOR

NIGHTS = {"schedule": {"daily": "06:00-22:00"}, "reduced": 15}
KIND = {"kind": "heat_pump", "max_flow": 60}
VALVE = {"sensor": "p.tank", "valve": "p.valve", "target": 50}
OFFSET = {key: PUMP[key] for key in PUMP.keys() - {"flow_setpoint", "heat_enable"}}


def test_the_example_runs_steadily_through_defrosts_with_warm_rooms_and_taps():
    run = Simulation(example("heat-pump"), Model(grain=0.1), weather.steady(1, swing=3), step_s=120)
    alarms = set()
    result = run.run(timedelta(days=3), lambda run: alarms.update(run.alarms))
    assert result.defrosts > 10
    assert (alarms, result.shortfalls) == (set(), 0)
    assert result.cold_kh < 1
    assert result.starts <= 3 * 6


def test_its_setpoint_does_not_jump():
    r = Rig(site(KIND, {"comfort": 17}))
    r.set("circuits.rooms.comfort", 22)
    setpoints = [r.setpoint, *(r.setpoint for _ in r.steps(15, every=30))]
    assert max(b - a for a, b in pairwise(setpoints)) <= 0.61
    assert setpoints[-1] == r["circuits.rooms.flow_setpoint"] > setpoints[0] + 5


@pytest.mark.parametrize(("comfort", "waits"), [(20, True), (14, False)])
def test_a_falling_setpoint_waits_for_the_water_unless_a_stop_is_meant(comfort, waits):
    r = Rig(site(KIND | {"flame": "p.flame"}, {"comfort": 22, "reduced": 10}), flame=True)
    flow = r.setpoint
    r.set("circuits.rooms.comfort", comfort)
    asked = r.run(30, flow=flow)["circuits.rooms.flow_setpoint"]
    assert asked < flow - 3
    assert r.setpoint == pytest.approx(flow - 2 if waits else asked)
    assert r.run(10, flow=asked).setpoint == asked


@pytest.mark.parametrize(("outdoor", "lowest"), [(10, 16.5), (-13, 20)])
def test_without_a_room_sensor_a_setback_is_shallower_in_the_cold(outdoor, lowest):
    r = Rig(site(KIND, NIGHTS), MONDAY_NOON.replace(hour=23), outdoor=outdoor)
    assert r["circuits.rooms.target"] == pytest.approx(lowest, abs=0.1)


def test_a_source_that_can_barely_carry_the_house_gives_up_the_setback():
    flat_out = {"curve": {"design_flow": 50}, "comfort": 21}
    coldest = []
    for circuit in (SCREED | NIGHTS, flat_out):
        run = Run(-9, Model(heat_loss_kw=6.8, grain=0.1), circuits={"rooms": circuit})
        run.hours(54)
        coldest.append(min(run.hours(16)))
    assert 21 > coldest[1] > coldest[0] - 0.01 > coldest[1] - 0.25


def test_a_defrost_is_no_news_of_the_weather_or_the_flow():
    r = Rig(site(KIND | {"defrost": "p.defrost"}), defrost=False, flow=53).run(10)
    before = r.setpoint
    r.run(6, defrost=True, outdoor=9, flow=8)
    assert (r.setpoint, r.alarms, r["boilers.main.reason"]) == (before, [], "defrost")
    assert r.run(5, defrost=False, outdoor=4, flow=30).setpoint == before


def test_a_defrost_that_never_ends_is_not_believed():
    r = Rig(site(KIND | {"defrost": "p.defrost"}), defrost=False, flow=53).run(10)
    assert r.run(45, defrost=True, outdoor=-4)["outdoor.temperature"] == -4


def test_units_that_defrost_in_turn_do_not_blind_the_plant():
    r = Rig(site(KIND | {"defrost": "p.defrost"}), defrost=False, flow=53).run(10)
    for _ in range(5):
        r.run(5, every=60, defrost=True, outdoor=-4, flow=25).run(7, every=60, defrost=False)
    assert (r["outdoor.temperature"], r["boilers.main.flow"]) == (-4, 25)


def test_a_lock_out_is_no_fault_until_it_never_ends():
    run = Run(boilers={"main": PUMP | {"lock_out": "p.locked"}}, hot_water=VALVE)
    run.hours(6)
    run.plant.boilers["main"].lock_out = True
    assert set(run.hours(3, lambda run: run["boilers.main.reason"])[1:]) == {"locked_out"}
    assert run.seen == set()
    run.hours(6)
    assert "sensor_stuck:p.locked" in run.seen


@pytest.mark.parametrize(
    ("boiler", "tank", "minutes"),
    [
        ({}, {}, 20),
        ({}, {"priority_limit": "45min"}, 45),
        (KIND, {}, None),
        (KIND, {"priority_limit": "30min"}, 30),
        ({}, {"priority": "parallel"}, None),
    ],
)
def test_how_long_a_charge_may_keep_the_heating_waiting(boiler, tank, minutes):
    r = Rig(site(boiler | OWN_TANK, hot_water=TANK | tank), tank=40, active=True)
    cut = [not r.step(60, tank=40 + minute / 10).dhw_on for minute in range(80)]
    assert minutes - 7 <= cut.index(True) <= minutes if minutes else not any(cut)


def test_a_charge_through_a_valve_rises_with_the_tank():
    r = Rig(site(KIND, hot_water=VALVE), tank=35).run(2)
    assert (r.setpoint, r.run(1, tank=44).setpoint) == (45, 54)


def test_the_heater_finishes_a_daily_disinfection():
    tank = TANK | {"heater": {"switch": "p.heater"}, "legionella": {"every": "1d", "target": 60}}
    run = Run(8, boilers={"main": PUMP | OWN_TANK}, hot_water=tank, step_s=120)
    days = [
        run.hours(24, lambda r: (r.plant.hot_water.tank.top, r.outputs["p.heater"])) for _ in "12"
    ]
    for day in days:
        assert max(top for top, _ in day) >= 60
        assert min(top for top, heater in day if heater) > 50
    assert run.seen == set()


@pytest.mark.parametrize("told", [{}, {"own_setpoint": "p.own"}])
def test_an_offset_makes_up_for_a_curve_of_its_own_that_is_wrong(told):
    model = Model(heat_loss_kw=6, grain=0.1, heat_pump=HeatPumpModel(own_flow=39))
    run = Run(-2, model, boilers={"main": OFFSET | told | {"flow_offset": "p.offset"}})
    run.hours(48)
    rooms, offsets = zip(*run.hours(24, lambda r: (r.room, r.outputs["p.offset"])), strict=True)
    assert 20.6 < min(rooms) <= max(rooms) < 21.6
    assert -5 <= min(offsets) <= sum(offsets) / len(offsets) < -1
    assert run.seen == set()


def test_a_stored_offset_keeps_within_its_range_and_its_budget():
    mapping = site(boilers={"main": {"kind": "heat_pump", "flow_offset": "p.offset"}})
    mapping["devices"]["p"]["points"]["offset"] |= {
        "min": -3,
        "max": 3,
        "step": 1,
        "stored": True,
        "daily_budget": 10,
    }
    r, offsets = Rig(mapping), []
    for minute in range(0, 1440, 20):
        offsets.append(r.set("circuits.rooms.comfort", 20).step(600).offset)
        offsets.append(
            r.set("circuits.rooms.mode", "reduced" if minute % 180 else "auto").step(600).offset
        )
    assert set(offsets) == {-3, 0}
    assert 2 <= sum(a != b for a, b in pairwise(offsets)) <= 10


@pytest.mark.parametrize(
    ("surplus", "value"), [({"switch": "p.sun"}, True), ({"power": "p.sun"}, 3.0)]
)
def test_solar_surplus_is_stored_within_the_limits(surplus, value):
    run = Run(boilers={"main": PUMP | OWN_TANK}, hot_water=TANK, surplus=surplus)
    run.plant.forced["p.sun"] = 0
    run.hours(35)
    before = run.circuit.setpoint
    run.plant.forced["p.sun"] = value
    seen = run.hours(
        7,
        lambda r: (
            r.room,
            r.circuit.setpoint or 0,
            r["hot_water.temperature"],
            r["hot_water.reason"],
            r["circuits.rooms.reason"],
        ),
    )
    rooms, flows, tanks, *reasons = zip(*seen, strict=True)
    assert 21.2 < max(rooms) < 22.2
    assert max(flows) > before + 2
    assert 53 < max(tanks) < 57
    assert all("surplus" in each for each in reasons)


def test_surplus_needs_no_room_sensor():
    r = Rig(site(KIND, {"curve": FLOOR}, surplus={"switch": "p.sun"}), sun=True)
    assert (r["circuits.rooms.target"], r["circuits.rooms.reason"]) == (21, "surplus")
    assert r.run(10, sun=False)["circuits.rooms.reason"] == "surplus"
    assert r.run(25)["circuits.rooms.reason"] == "comfort"


@pytest.mark.parametrize(
    "meters", [{"input_power": "p.in", "heat_power": "p.out"}, {"input_power": "p.in"}, {}]
)
def test_energy_heat_and_cost_are_counted(meters):
    run = Run(boilers={"main": PUMP | meters | {"modulation": "p.share", "price": 0.3}}, step_s=60)
    run.hours(8)
    energy, within = (
        run.controller.plant.boiler_room.boilers["main"].energy,
        0.06 if len(meters) == 2 else 0.3,
    )
    counted = (energy.energy_kwh, energy.heat_kwh, energy.cost)
    assert counted == pytest.approx(
        (run.result.bought_kwh, run.result.heat_kwh, run.result.cost), rel=within
    )

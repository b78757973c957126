"""The tank and the taps, driven by hand."""

from datetime import UTC, datetime

import pytest

from flowset_bridge.simulator import Model, Plant, draws, weather
from tests.support.simulated_sites import BOILER, site

TANK = {"sensor": "p.tank", "volume_l": 200, "valve": "p.valve"}
CHARGE = {"p.enable": True, "p.setpoint": 80, "p.valve": True}
SELF = {"main": BOILER | {"dhw_setpoint": "p.dhw", "dhw_active": "p.active"}}
COLD = weather.steady(0)


def plant_with(water, tank=45, day=(), outside=COLD, **sections):
    return Plant(site(hot_water=water, **sections), Model(tank=tank, draws=day), outside)


@pytest.mark.parametrize(
    ("day", "kwh", "count"),
    [(draws.MEDIUM, 5.845, 23), (draws.LARGE, 11.655, 24), (draws.block_of_flats(), 240, 96)],
)
def test_a_day_of_draws_takes_its_standard_energy(day, kwh, count):
    plant = plant_with(TANK | {"volume_l": 20_000}, tank=60, day=day)
    plant.advance({}, 2 * 86400 - 1)
    taps = plant.hot_water.taps
    assert taps.drawn_j / 3.6e6 == pytest.approx(2 * kwh, rel=1e-3)
    assert (taps.count, taps.shortfalls) == (2 * count, 0)


def test_draws_follow_the_local_clock_in_summer_time():
    start = datetime(2027, 7, 1, 4, 58, tzinfo=UTC)
    plant = Plant(site(time_zone="Europe/Prague", hot_water=TANK), start=start)
    plant.advance({}, 180)
    assert plant.hot_water.taps.count == 1


def test_an_unheated_tank_stays_layered_and_then_runs_cool():
    plant = plant_with(TANK, tank=55, day=draws.LARGE)
    plant.advance({}, 9 * 3600)
    tank, taps = plant.hot_water.tank, plant.hot_water.taps
    assert (tank.top > 48, tank.bottom < 15, taps.shortfalls) == (True, True, 0)
    plant.advance({}, 15 * 3600)
    assert taps.shortfalls > 0


def test_a_diverter_sends_the_heat_to_the_tank_alone_and_the_return_rises():
    plant = plant_with(TANK | {"return_sensor": "p.back"})
    plant.advance(CHARGE, 60)
    radiators = plant.circuits["rooms"].return_
    plant.advance(CHARGE, 240)
    early = plant.readings()["p.back"]
    plant.advance(CHARGE, 900)
    assert plant.readings()["p.tank"] > 58
    assert plant.readings()["p.back"] > early + 5
    assert plant.circuits["rooms"].return_ < radiators


def test_an_exchanger_fills_the_tank_from_the_top():
    plant = plant_with(TANK | {"exchanger_pump": "p.exchanger", "volume_l": 1000}, tank=10)
    plant.advance(CHARGE | {"p.exchanger": True}, 3600)
    assert plant.hot_water.tank.top > 50
    assert plant.hot_water.tank.bottom < 12


def test_one_boiler_charges_while_another_heats():
    large = {"flow": "p.flow2", "flow_setpoint": "p.setpoint2", "serves": "heating"}
    plant = plant_with(TANK, boilers={"small": BOILER, "large": large})
    plant.advance(CHARGE | {"p.setpoint2": 55}, 1800)
    assert plant.readings()["p.flow"] == pytest.approx(80)
    assert plant.circuits["rooms"].flow == pytest.approx(55)


def test_a_boiler_charges_its_own_tank_to_the_setpoint():
    plant = plant_with({"sensor": "p.tank"}, boilers=SELF)
    plant.advance({"p.dhw": 55}, 60)
    assert plant.readings()["p.active"]
    plant.advance({"p.dhw": 55}, 3600)
    assert not plant.readings()["p.active"]
    assert plant.readings()["p.tank"] == pytest.approx(56, abs=2)


@pytest.mark.parametrize(("setpoint", "shortfalls"), [(50, 0), (35, 7)])
def test_a_combi_fires_for_each_draw(setpoint, shortfalls):
    plant = plant_with({}, day=draws.MEDIUM, boilers=SELF)
    for _ in range(4320):
        plant.advance({"p.dhw": setpoint}, 20)
    assert plant.hot_water.taps.shortfalls == shortfalls
    assert 21 <= plant.boilers["main"].starts <= 23


def test_heater_and_sun_warm_the_tank_and_circulation_cools_it():
    water = TANK | {
        "heater": {"switch": "p.heater"},
        "solar": {"collector_sensor": "p.collector", "pump": "p.solar"},
        "circulation": {"pump": "p.circulation"},
    }

    def gain_kwh(point):
        plant = plant_with(water, tank=40, outside=lambda _: (20, 700))
        before = plant.hot_water.tank.layers.stored_j
        plant.advance({point: True}, 3600)
        return (plant.hot_water.tank.layers.stored_j - before) / 3.6e6

    assert gain_kwh("p.heater") == pytest.approx(2.4, abs=0.1)
    assert 1 < gain_kwh("p.solar") < 2.3
    assert gain_kwh("p.circulation") < 2 * gain_kwh("p.nothing") < 0

"""A heat pump, alone and beside other heat, driven by hand."""

from itertools import groupby

import pytest

from flowset_bridge.simulator import HeatPumpModel, Model, Plant, ZoneModel, weather
from flowset_bridge.simulator.result import Meter
from tests.support.simulated_sites import FLOOR, RADIATORS, site

TELLS = "flow return flame defrost input_power heat_power dhw_active lock_out own_setpoint"
SILENT = {"kind": "heat_pump", "power_kw": 7, "heat_enable": "p.enable"}
SILENT |= {key: f"p.{key}" for key in TELLS.split()}
PUMP = SILENT | {"flow_setpoint": "p.setpoint"}
BARE = ZoneModel(gains=0, window_m2_per_kw=0)


def plant_at(outdoor, pump=PUMP, model=None, **sections):
    sections = {"boilers": {"main": pump}, "circuits": {"rooms": {"curve": FLOOR}}} | sections
    model = Model(**{"zone": BARE, "draws": ()} | (model or {}))
    return Plant(site(**sections), model, weather.steady(outdoor))


def at(setpoint, **more):
    return {"p.enable": True, "p.setpoint": setpoint} | {f"p.{k}": v for k, v in more.items()}


def minutes(plant, outputs, count):
    seen = []
    for _ in range(count):
        plant.advance(outputs, 60)
        seen.append({point[2:]: value for point, value in plant.readings().items()})
    return seen


@pytest.mark.parametrize(
    ("outdoor", "flow", "least", "most"), [(7, 35, 4, 5), (-7, 35, 2.7, 3.3), (7, 55, 2.7, 3.2)]
)
def test_its_meters_show_a_cop_that_is_usual_at_the_rating_points(outdoor, flow, least, most):
    model = {"heat_pump": HeatPumpModel(defrost_every_s=1e9)}
    rooms = {"rooms": {"curve": RADIATORS | {"design_flow": flow, "design_return": flow - 5}}}
    last = minutes(plant_at(outdoor, model=model, circuits=rooms), at(flow), 180)[-1]
    assert last["flow"] == pytest.approx(flow, abs=0.1)
    assert least < last["heat_power"] / last["input_power"] < most


def test_its_power_falls_with_the_cold_and_under_the_utilitys_orders():
    def power_kw(outdoor, **orders):
        plant = plant_at(outdoor)
        vars(plant.boilers["main"]).update(orders)
        return minutes(plant, at(50), 15)[-1]["heat_power"]

    assert power_kw(-20) < 5 < power_kw(-7) == pytest.approx(7, rel=0.03)
    assert power_kw(-7, power_limit=True) == pytest.approx(3.5, rel=0.05)
    assert power_kw(-7, lock_out=True) == 0


@pytest.mark.parametrize("step_s", [20, 120])
def test_below_its_least_output_it_stops_and_rests(step_s):
    def flames(outdoor, setpoint):
        plant, seen = plant_at(outdoor, circuits={"rooms": {"curve": RADIATORS}}), []
        for _ in range(6 * 3600 // step_s):
            plant.advance(at(setpoint), step_s)
            seen.append(plant.readings()["p.flame"])
        return [(on, len(list(run)) * step_s) for on, run in groupby(seen)][1:-1]

    assert flames(0, 54) == []
    rests = [seconds for on, seconds in flames(14, 34) if not on]
    assert len(rests) >= 3
    assert min(rests) >= 600


def test_it_defrosts_in_damp_cold_and_the_flow_dips():
    def defrosts(outdoor):
        plant = plant_at(outdoor)
        return minutes(plant, at(33), 480), plant.boilers["main"]

    (seen, damp), (_, dry), (_, mild) = defrosts(1), defrosts(-15), defrosts(8)
    assert damp.defrosts > 2 * dry.defrosts > 0 == mild.defrosts
    during = [each for each in seen if each["defrost"]]
    assert len(during) == pytest.approx(4 * damp.defrosts, abs=4)
    assert min(each["flow"] for each in during) < 27
    assert damp.starts == 1


def test_an_offset_shifts_its_own_curve():
    pump = SILENT | {"flow_offset": "p.offset"}
    plant = plant_at(-12, pump, {"heat_pump": HeatPumpModel(own_flow=33)})
    assert plant.readings()["p.own_setpoint"] == 33
    last = minutes(plant, {"p.enable": True, "p.offset": 2.5}, 30)[-1]
    assert (last["own_setpoint"], last["flow"]) == pytest.approx((35.5, 35.5))
    plant.weather = weather.steady(4)
    assert minutes(plant, {"p.enable": True, "p.offset": -1}, 1)[-1]["own_setpoint"] == 26.5


def with_tank(tank):
    pump = PUMP | {"dhw_setpoint": "p.dhw", "dhw_enable": "p.allow"}
    return plant_at(5, pump, {"tank": tank}, hot_water={"sensor": "p.tank", "volume_l": 300})


def test_a_charge_that_is_cut_is_lost():
    plant = with_tank(42)
    assert minutes(plant, at(30, dhw=50, allow=True), 12)[-1]["dhw_active"]
    minutes(plant, at(30, dhw=50, allow=False), 1)
    later = minutes(plant, at(30, dhw=50, allow=True), 120)
    assert not any(each["dhw_active"] for each in later)
    assert 43 < later[-1]["tank"] < 48


def test_a_charge_ends_at_its_limit_and_the_compressor_goes_on_heating():
    plant = with_tank(42)
    last = minutes(plant, at(31, dhw=65, allow=True), 120)[-1]
    assert (last["dhw_active"], plant.boilers["main"].starts) == (False, 1)
    assert last["tank"] == pytest.approx(55, abs=0.7)


def test_a_boiler_tops_up_what_the_heat_pump_cannot_give():
    gas = {"flow_setpoint": "p.gas", "power_kw": 24, "price": 0.1}
    boilers = {"gas": gas, "main": PUMP | {"price": 0.3}}
    rooms = {"rooms": {"curve": RADIATORS}}
    plant = plant_at(-7, model={"heat_loss_kw": 14}, boilers=boilers, circuits=rooms)
    meter = Meter(plant)
    plant.advance(at(60, gas=60), 6 * 3600)
    result, pump = meter.result(), plant.boilers["main"]
    assert plant.supply == pytest.approx(60, abs=1)
    assert pump.heat_j / 3.6e6 > 5 * 6 and result.fuel_kwh > 4 * 6
    assert result.bought_kwh == pytest.approx(result.fuel_kwh + result.heat_pump_kwh)
    assert result.cost == pytest.approx(0.1 * result.fuel_kwh + 0.3 * result.heat_pump_kwh)


@pytest.mark.parametrize("feeds_tank", [True, False])
def test_wood_heats_the_buffer_which_may_feed_the_tank(feeds_tank):
    buffer = {"sensor": "p.buffer", "feeds_tank": feeds_tank}
    water = {"sensor": "p.tank", "pump": "p.charging"}
    idle = {"rooms": {"curve": FLOOR, "pump": "p.pump"}}
    plant = plant_at(10, model={"tank": 35}, buffer=buffer, hot_water=water, circuits=idle)
    plant.buffer.outside_w = 20_000
    last = minutes(plant, {"p.charging": True}, 120)[-1]
    assert last["buffer"] > 60
    assert (last["tank"] > 55, plant.boilers["main"].starts) == (feeds_tank, 0)

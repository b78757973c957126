"""The building, its circuits and its boilers, driven by hand."""

from datetime import timedelta

import pytest

from flowset_bridge.simulator import BoilerModel, Emitter, Model, Plant, ZoneModel, weather
from flowset_bridge.simulator.result import Meter
from tests.support.simulated_sites import BOILER, FLOOR, RADIATORS, site

BARE = {"gains": 0, "window_m2_per_kw": 0}
SMOOTH = BoilerModel(min_share=0)
MIXED = {"curve": RADIATORS, "flow_sensor": "p.mixed", "pump": "p.pump"}


def firing(setpoint, **more):
    return {"p.enable": True, "p.setpoint": setpoint} | {f"p.{k}": v for k, v in more.items()}


def plant_at(outdoor, zone=None, boiler=SMOOTH, **sections):
    model = Model(zone=ZoneModel(**BARE | (zone or {})), boiler=boiler)
    return Plant(site(**sections), model, weather.steady(outdoor))


def room_after(plant, outputs, **duration):
    plant.advance(outputs, timedelta(**duration).total_seconds())
    return plant.circuits["rooms"].zone.room


@pytest.mark.parametrize("curve", [RADIATORS, FLOOR])
@pytest.mark.parametrize("outdoor", [-12, 0, 10])
def test_the_typed_curve_holds_the_room_at_its_target(curve, outdoor):
    plant = plant_at(outdoor, circuits={"rooms": {"curve": curve}})
    flow, return_ = plant.site.circuits["rooms"].curve.flow_and_return(20, outdoor)
    assert room_after(plant, firing(flow), days=8) == pytest.approx(20, abs=0.15)
    assert plant.boilers["main"].return_ == pytest.approx(return_, abs=0.3)


def test_the_true_building_can_need_another_curve_than_the_typed_one():
    assert room_after(plant_at(-12, {"design_flow": 55}), firing(70), days=4) > 25
    plant = plant_at(-12, {"design_flow": 55})
    assert room_after(plant, firing(55), days=4) == pytest.approx(20, abs=0.1)


def test_thermostatic_valves_hold_back_a_flow_that_is_too_hot():
    assert 21 < room_after(plant_at(5, {"valves_at": 21}), firing(70), days=3) < 22


def test_sun_and_an_open_window_move_the_room():
    plain, sunny, aired = (plant_at(0, {"window_m2_per_kw": 0.4}) for _ in range(3))
    sunny.weather = lambda _: (0, 400)
    aired.circuits["rooms"].zone.window_open = True
    rooms = [room_after(plant, firing(54), hours=1) for plant in (aired, plain, sunny)]
    assert rooms[0] + 2 < rooms[1] < rooms[2] - 0.2


def test_heavier_emitters_give_heat_for_longer_after_the_boiler_stops():
    def left(emitter):
        plant = plant_at(-12, {"emitter": emitter})
        plant.advance({}, 3600)
        return plant.circuits["rooms"].heat_w / 8000

    assert left(Emitter.PANEL) < 0.3 < left(Emitter.CAST_IRON) < 0.7 < left(Emitter.FLOOR)


def test_a_coarse_room_sensor_reports_its_steps_only_now_and_then():
    rooms = {"rooms": {"curve": RADIATORS, "room_sensor": "p.room"}}
    plant = plant_at(-12, {"sensor_step": 0.5, "sensor_interval_s": 1800}, circuits=rooms)
    seen = []
    for _ in range(180):
        seen.append(plant.readings()["p.room"])
        plant.advance({}, 60)
    changes = [minute for minute in range(1, 180) if seen[minute] != seen[minute - 1]]
    assert changes
    assert all(minute % 30 == 0 for minute in changes)
    assert all(value % 0.5 == 0 for value in seen)


def test_a_forced_point_overrules_its_sensor():
    plant = plant_at(3)
    plant.forced["p.outdoor"] = None
    assert plant.readings()["p.outdoor"] is None


def test_relays_move_a_valve_at_its_speed_and_the_water_is_mixed_by_it():
    mixer = {"open": "p.open", "close": "p.close", "travel_time": "2min"}
    plant = plant_at(0, circuits={"rooms": MIXED | {"mixer": mixer}})
    circuit = plant.circuits["rooms"]
    plant.advance(firing(70, pump=True, open=True), 45)
    plant.advance(firing(70, pump=True, close=True), 15)
    plant.advance(firing(70, pump=True), 4 * 3600)
    assert circuit.position == pytest.approx(0.25)
    mixed = 0.25 * 70 + 0.75 * circuit.return_
    assert plant.readings()["p.mixed"] == pytest.approx(mixed, abs=0.1)


def test_a_stopped_pump_takes_no_heat():
    plant = plant_at(0, circuits={"rooms": MIXED})
    assert room_after(plant, firing(70), hours=6) < 18
    assert plant.readings()["p.mixed"] < 20


@pytest.mark.parametrize("step_s", [5, 30, 120])
def test_a_burner_cycles_below_its_minimum_output_and_runs_through_above_it(step_s):
    def starts(outdoor, setpoint):
        plant = plant_at(outdoor, boiler=BoilerModel(min_share=0.25))
        meter = Meter(plant)
        for _ in range(4 * 3600 // step_s):
            plant.advance(firing(setpoint), step_s)
            assert plant.boilers["main"].flow <= setpoint + 5.001
        return meter.result().starts

    assert starts(-12, 70) == 1
    assert 4 <= starts(10, 39) <= 16


def test_the_anti_cycle_time_spaces_the_starts():
    def starts(anti_cycle_s):
        plant = plant_at(10, boiler=BoilerModel(min_share=1, anti_cycle_s=anti_cycle_s))
        for _ in range(360):
            plant.advance(firing(39), 10)
        return plant.boilers["main"].starts

    assert starts(1200) == 3 < starts(0)


def test_a_cool_return_condenses():
    def efficiency(outdoor, setpoint):
        plant = plant_at(outdoor)
        plant.advance(firing(setpoint), 86400)
        return plant.boilers["main"].heat_j / plant.boilers["main"].fuel_j

    assert efficiency(-12, 72) == pytest.approx(0.87, abs=0.005)
    assert efficiency(14, 33) == pytest.approx(0.965, abs=0.01)


def test_a_boiler_on_a_relay_fires_at_full_power_and_a_faulty_one_not_at_all():
    boilers = {"main": {"heat_enable": "p.enable", "fault": "p.fault", "modulation": "p.percent"}}
    plant = plant_at(0, boiler=BoilerModel(), boilers=boilers)
    plant.advance({"p.enable": True}, 60)
    assert plant.readings()["p.percent"] == 100
    plant.boilers["main"].fault = True
    plant.advance({"p.enable": True}, 60)
    assert (plant.readings()["p.percent"], plant.readings()["p.fault"]) == (0, True)


def test_a_buffer_heats_the_rooms_after_the_boiler_has_stopped():
    buffer = {"sensor": "p.upper", "lower_sensor": "p.lower"}
    plant = plant_at(0, boilers={"main": BOILER}, buffer=buffer)
    plant.advance(firing(70), 4 * 3600)
    plant.advance({}, 1800)
    assert plant.circuits["rooms"].flow > 66
    assert plant.readings()["p.lower"] < plant.readings()["p.upper"] - 3

import json
from itertools import pairwise

import pytest

from flowset.core import Controller
from flowset.core.config.site import Building
from flowset_bridge.simulator import Emitter, weather
from tests.support.rig import site
from tests.support.tuned_house import CIRCUIT, COMFORT, NIGHTS, House, follow, rig, shown

# What the simulated radiators need at 0 °C when there is no free heat.
TRUE_FLOW = 46.0


def taught():
    """A rig whose room was a little too warm for two days."""
    r = follow(rig(room=21.1), 48)
    assert shown(r, "learned.steepness") < 0.98
    return r


def learned(r):
    return shown(r, "learned.steepness"), shown(r, "learned.shift")


@pytest.mark.parametrize("typed", [40, 75])
def test_a_wrong_curve_is_put_right(typed):
    house = House(typed, gains=0)
    house.days(16)
    assert house.learned == pytest.approx(TRUE_FLOW, abs=2)
    assert house.room == pytest.approx(COMFORT, abs=0.3)


def test_a_curve_beyond_the_feedbacks_reach_is_put_right_too():
    house = House(28, design_flow=70)
    house.days(18)
    assert house.room == pytest.approx(COMFORT, abs=0.35)


def test_steepness_and_level_are_told_apart():
    house = House(70, gains=0.2)
    for outdoor in (-8, 6, -8):
        house.plant.weather = weather.steady(outdoor)
        house.days(8)
    assert 0.6 < house["learned.steepness"] < 0.85
    assert house["learned.shift"] < -3  # the free heat
    assert abs(house["stages.room_correction"]) < 2


@pytest.mark.parametrize(
    ("typed", "circuit", "zone"),
    [
        (42, {"max_flow": 45}, {"emitter": Emitter.FLOOR, "design_flow": 35}),
        (28, {"max_flow": 45}, {"emitter": Emitter.FLOOR, "design_flow": 35}),
        (70, {}, {"emitter": Emitter.CAST_IRON}),
        (70, {}, {"sensor_step": 0.5, "sensor_interval_s": 1800}),
        (45, {}, {"valves_at": COMFORT}),
    ],
    ids=["screed too high", "screed too low", "cast iron", "coarse sensor", "valves"],
)
def test_awkward_houses_neither_oscillate_nor_run_away(typed, circuit, zone):
    house = House(typed, circuit, weather.steady(0), **zone)
    house.days(16)
    rooms, curves = zip(*house.days(4, lambda h: (h.room, h.learned)), strict=True)
    assert COMFORT - 0.5 < min(rooms) <= max(rooms) < COMFORT + 0.5
    assert max(rooms) - min(rooms) < 0.4
    assert max(curves) - min(curves) < 1


def test_valves_set_below_the_target_do_not_run_the_curve_away():
    house = House(valves_at=19)
    typed = house.learned
    curves = house.days(12, lambda h: h.learned)
    assert max(curves) < typed + 6
    assert "room_cold:rooms" in map(str, house.controller.moment.alarms)


def test_a_thermostat_set_below_the_target_does_not_raise_the_curve():
    house = House(circuit={"demand": "p.call"})
    typed = house.learned
    house.plant.circuits["rooms"].zone._comfort = COMFORT - 0.4
    curves, flows = zip(*house.days(8, lambda h: (h.learned, h.outputs["p.setpoint"])), strict=True)
    assert max(curves) <= typed
    assert max(flows) < typed + 15


def test_a_low_curve_is_raised_although_no_warm_up_ever_arrives():
    brief = {"schedule": {"daily": ["06:00-08:00", "17:00-22:00"]}, "reduced": 12}
    house = House(38, brief, design_flow=65, emitter=Emitter.CAST_IRON, building=Building.HEAVY)
    house.days(20)
    assert max(house.days(1)) > COMFORT - 0.5


@pytest.mark.parametrize("reading", [21.1, 23])
def test_a_sensor_stuck_above_the_target_counts_as_lost_and_teaches_nothing(reading):
    r = follow(rig(room=reading), 23)
    assert r.alarms == []
    follow(r, 12 * 24).restart().step(10)
    assert r.alarms == ["sensor_stuck:p.room"]
    assert (r.enable, r.setpoint, learned(r)) == (True, rig().setpoint, (1, 0))
    assert r.step(10, room=20.9).alarms == []


@pytest.mark.parametrize(("room", "outdoor"), [(COMFORT, -10), (23, 14)])
def test_a_reading_that_has_no_cause_to_move_is_believed(room, outdoor):
    assert follow(rig(room=room), 7 * 24, outdoor=outdoor).alarms == []


def test_a_raise_that_does_not_warm_the_room_is_taken_back():
    r = rig({"curve": {"design_flow": 45}}, room=20.4)
    r.alive += ("room",)
    curves = [learned(follow(r, 6)) for _ in range(24)]
    assert max(curves)[0] > 1.1
    assert (1, 0) in curves[curves.index(max(curves)) :]


def test_the_curve_moves_slowly_and_within_bounds():
    r, flows = rig(room=21.1), []
    circuit = r.controller.plant.circuits["rooms"]
    for _ in range(20):
        flows.append(circuit.learned_flow(COMFORT, 0))
        follow(follow(r, 12, room=21.1), 12, room=21.11)
    assert max(a - b for a, b in pairwise(flows)) <= 4.01
    assert flows[-1] < flows[0] - 10
    assert shown(r, "learned.steepness") >= 0.3
    assert shown(r, "learned.shift") >= -10


def test_nothing_is_learned_without_an_outdoor_reading():
    assert learned(follow(rig(room=21.1), 48, outdoor=None)) == (1, 0)


def test_freezing_keeps_the_learned_curve():
    r = taught().set("circuits.rooms.learning", False)
    frozen = learned(r)
    assert learned(follow(r, 48)) == frozen != (1, 0)


def test_adopting_changes_the_settings_and_not_the_flow():
    r = taught()
    before, flow = learned(r), r.setpoint
    r.set("circuits.rooms.learned.adopt", True).restart().step()
    assert (shown(r, "curve.steepness"), shown(r, "curve.shift")) == learned(r) == before
    assert r.setpoint == pytest.approx(flow, abs=0.4)


def test_resetting_gives_the_typed_curve_back():
    r = taught().set("circuits.rooms.learned.reset", True)
    assert learned(r) == (1, 0)
    assert shown(r, "stages.curve") == rig().setpoint


def test_a_shift_moves_the_learned_curve_with_it():
    r = taught()
    steepness, shift = learned(r)
    assert learned(r.set("circuits.rooms.curve.shift", 2)) == pytest.approx((steepness, shift + 2))


def test_another_curve_in_the_site_file_starts_afresh():
    other = site(circuit=CIRCUIT | {"curve": {"design_flow": 50}})
    assert learned(taught().restart(mapping=other).step()) == (1, 0)


def test_a_restored_controller_decides_as_one_that_ran_on():
    def restart(house):
        state = json.loads(json.dumps(house.controller.state()))
        house.controller = Controller(house.site, state)
        return house.outputs

    steady, restarted = (House(42, NIGHTS, weather.steady(2, swing=3, sun=500)) for _ in range(2))
    assert steady.days(4, lambda house: house.outputs) == restarted.days(4, restart)
    assert restarted["learned.steepness"] != 1

"""The model, in closed loop with houses that it knows nothing of."""

import json
from copy import deepcopy
from functools import cache
from itertools import pairwise

import pytest

from flowset.core import Controller, parse_config
from flowset_bridge.simulator import Emitter, weather
from tests.support.rig import site
from tests.support.tuned_house import CIRCUIT, COMFORT, NIGHTS, House, follow, rig, shown

# What the simulated radiators need at 0 °C when there is no free heat.
TRUE_FLOW = 46.0
SCREED = {"emitter": Emitter.FLOOR, "design_flow": 35}


@cache
def _taught():
    house = House(70, gains=0)
    house.days(3)
    assert house.learned < 50
    return house


def taught():
    """A house whose curve was typed too high, three days on."""
    house = House(70, gains=0)
    shared = [house.site, _taught().site]
    house.plant = deepcopy(_taught().plant, {id(part): part for part in shared})
    house.controller = Controller(house.site, _taught().controller.state())
    house.days(0.001)
    return house


def learned(house):
    return house["learned.steepness"], house["learned.shift"]


def flow(house):
    return house.outputs["p.setpoint"]


@pytest.mark.parametrize("typed", [42, 75])
def test_a_wrong_curve_is_put_right_slowly_and_the_room_is_right_at_once(typed):
    house = House(typed, gains=0)
    rooms, curves = zip(*house.days(5, lambda h: (h.room, h.learned)), strict=True)
    assert curves[-1] == pytest.approx(TRUE_FLOW, abs=2)
    assert max(abs(a - b) for a, b in pairwise(curves[::288])) < 4.5
    assert max(abs(room - COMFORT) for room in rooms[144:]) < 0.5


def test_a_curve_far_too_low_is_put_right_too():
    house = House(28, design_flow=70)
    assert house.days(5)[-1] == pytest.approx(COMFORT, abs=0.35)


@pytest.mark.parametrize(
    ("typed", "circuit", "zone", "within"),
    [
        (42, {"max_flow": 45}, SCREED, 0.35),
        (28, {"max_flow": 45}, SCREED, 0.35),
        (70, {}, {"emitter": Emitter.CAST_IRON}, 0.3),
        (70, {}, {"sensor_step": 0.5, "sensor_interval_s": 1800}, 0.45),
        (45, {}, {"valves_at": COMFORT}, 0.3),
    ],
    ids=["screed too high", "screed too low", "cast iron", "coarse sensor", "valves"],
)
def test_awkward_houses_neither_oscillate_nor_run_away(typed, circuit, zone, within):
    house = House(typed, circuit, weather.steady(0), **zone)
    house.days(2)
    assert max(abs(room - COMFORT) for room in house.days(1.5)) < within


@pytest.mark.parametrize("circuit", [{}, NIGHTS])
def test_valves_set_below_the_target_do_not_run_the_curve_away(circuit):
    house = House(circuit=circuit, valves_at=19)
    typed = house.learned
    assert max(house.days(4.75, lambda h: h.learned)) < typed + 6
    assert "room_cold:rooms" in map(str, house.alarms)


def test_a_thermostat_set_below_the_target_does_not_raise_the_curve():
    house = House(circuit={"demand": "p.call"})
    typed = house.learned
    house.plant.circuits["rooms"].zone._comfort = COMFORT - 0.4
    curves, flows = zip(*house.days(4, lambda h: (h.learned, flow(h))), strict=True)
    assert max(curves) <= typed + 1
    assert max(flows[144:]) < typed + 15


def airing(house):
    zone = house.plant.circuits["rooms"].zone
    zone.window_open = True
    house.days(1 / 48)
    zone.window_open = False


def gap(house):
    for _ in range(6 * 30):
        house.plant.advance(house.outputs, 120)


def lost(point):
    def upset(house):
        house.plant.forced[point] = None
        house.days(0.25)
        del house.plant.forced[point]

    return upset


def dead_boiler(house):
    house.plant.boilers["main"].dead = True
    house.days(0.2)
    house.plant.boilers["main"].dead = False


def stuck_sensor(house):
    house.plant.forced["p.room"] = 20.5
    house.days(0.75)
    del house.plant.forced["p.room"]


@pytest.mark.parametrize(
    "upset", [airing, gap, lost("p.room"), lost("p.outdoor"), dead_boiler, stuck_sensor]
)
def test_an_upset_teaches_nothing_and_leaves_no_overshoot(upset):
    house = taught()
    upset(house)
    rooms = house.days(0.75)
    assert rooms[-1] == pytest.approx(COMFORT, abs=0.25)
    assert max(rooms[72:]) < COMFORT + 0.5
    model = house.controller.plant.circuits["rooms"].tuning.planner.house
    assert model.flow_for(COMFORT, 0) == pytest.approx(TRUE_FLOW, abs=2)


def test_a_reading_that_has_no_cause_to_move_is_believed():
    assert follow(rig(), 48, outdoor=0).alarms == []


@pytest.mark.parametrize(
    "stop",
    [lambda h: h.set("learning", False), lambda h: h.plant.forced.update({"p.outdoor": None})],
)
def test_nothing_is_learned_when_frozen_or_without_an_outdoor_reading(stop):
    house = taught()
    stop(house)
    before = learned(house)
    house.days(0.5)
    assert learned(house) == before != (1, 0)


def test_adopting_changes_the_settings_and_not_the_flow():
    house = taught()
    before, was = learned(house), flow(house)
    house.set("learned.adopt", True)
    house.days(0.001)
    assert (house["curve.steepness"], house["curve.shift"]) == learned(house) == before
    assert flow(house) == pytest.approx(was, abs=1)


def test_resetting_gives_the_typed_curve_back():
    house = taught()
    house.set("learned.reset", True)
    assert learned(house) == (1, 0)


def test_a_shift_moves_the_learned_curve_and_the_flow_with_it():
    r = rig()
    was = r.setpoint
    r.set("circuits.rooms.curve.shift", 2)
    assert (shown(r, "learned.shift"), r.setpoint) == pytest.approx((2, was + 2), abs=0.2)


def test_another_curve_in_the_site_file_starts_afresh():
    house = taught()
    other = parse_config(site(circuit=CIRCUIT | {"curve": {"design_flow": 50}}))
    house.controller = Controller(other, house.controller.state())
    house.days(0.001)
    assert learned(house) == (1, 0)


def test_a_curve_saved_by_the_first_release_is_where_the_model_begins():
    r = rig()
    learning = {"curve": {"factor": 0.8, "offset": -2.0}}
    plant = {"circuits": {"rooms": {"tuning": {"learning": learning}}}}
    r.restart({"version": 1, "plant": plant}).step()
    assert (shown(r, "learned.steepness"), shown(r, "learned.shift")) == (0.8, -2)
    assert r.setpoint == pytest.approx(shown(r, "stages.curve"), abs=1.5)


def test_a_restored_controller_decides_as_one_that_ran_on():
    def restart(house):
        state = json.loads(json.dumps(house.controller.state()))
        house.controller = Controller(house.site, state)
        return house.outputs

    steady, restarted = (House(42, NIGHTS, weather.steady(2, swing=3, sun=500)) for _ in range(2))
    assert steady.days(1, lambda house: house.outputs) == restarted.days(1, restart)
    assert restarted["learned.steepness"] != 1

import json

import pytest

from flowset.core import Controller
from flowset.core.errors import SettingError
from flowset_bridge.simulator import weather
from tests.support.tuned_house import COMFORT, House, follow, rig, shown

START = "circuits.rooms.two_step.start"
CONSTANT = {"curve": {"type": "constant", "constant": 2.2}}


def outcome(r):
    return shown(r, "two_step.state"), shown(r, "two_step.failure")


def hold(r, constant, outdoors=(0, 0)):
    """A room that obeys the constant at once, in each step's weather."""
    for _ in range(20 * 24):
        state = shown(r, "two_step.state")
        if not state.endswith("step"):
            break
        outdoor = outdoors[state == "second_step"]
        follow(r, 1, outdoor=outdoor, room=outdoor + (r.setpoint - outdoor) / constant)
    return r


@pytest.mark.parametrize("outdoors", [(0, 0), (0, -1.5)])
def test_it_measures_the_constant_and_offers_it(outdoors):
    r = hold(rig(CONSTANT).set(START, True), 2.3, outdoors)
    assert outcome(r) == ("done", "none")
    assert shown(r, "two_step.constant") == pytest.approx(2.3, abs=0.12)
    assert shown(r, "reason") != "two_step_test"
    constant = shown(r, "two_step.constant")
    r.set("circuits.rooms.two_step.adopt", True)
    flow = r.controller.plant.circuits["rooms"].learned_flow(20, -12)
    assert flow == pytest.approx(constant * 32 - 12, abs=0.4)
    assert (outcome(r), shown(r, "two_step.constant")) == (("idle", "none"), constant)


def test_it_finds_the_simulated_houses_curve_across_restarts():
    house = House(53, gains=0)
    house.days(1)
    house.set("two_step.start", True)
    rooms = []
    for _ in range(14):
        rooms += house.days(1)
        house.controller = Controller(house.site, json.loads(json.dumps(house.controller.state())))
    house.days(0.01)
    assert house["two_step.state"] == "done"
    assert house["two_step.constant"] == pytest.approx(46 / COMFORT, rel=0.15)
    assert COMFORT - 3 < min(rooms) < COMFORT - 1 < COMFORT + 1 < max(rooms) < COMFORT + 3


def test_it_holds_its_flow_whatever_the_room_and_the_hour():
    r = rig({"schedule": {"daily": "06:00-14:00"}}).set(START, True)
    held = r.setpoint
    follow(r, 12, room=23.5, outdoor=-2)
    assert (r.setpoint, shown(r, "reason")) == (held, "two_step_test")


@pytest.mark.parametrize(("key", "value"), [("start", False), ("cancel", True)])
def test_it_can_be_cancelled(key, value):
    r = follow(rig().set(START, True), 1).set(f"circuits.rooms.two_step.{key}", value)
    assert (outcome(r), shown(r, "reason")) == (("idle", "none"), "comfort")


@pytest.mark.parametrize(
    ("hours", "readings", "failure"),
    [
        (0.1, {"room": 26}, "room_too_warm"),
        (0.1, {"room": 16}, "room_too_cold"),
        (2, {"room": None}, "sensor_lost"),
        (2, {"outdoor": None}, "sensor_lost"),
        (2, {"window": True}, "interrupted"),
        (24, {"outdoor": -10}, "weather_changed"),
        (25, {"flow": 52}, "flow_not_held"),
        (100, {"room": 22}, "no_response"),
    ],
)
def test_it_says_why_it_failed(hours, readings, failure):
    r = follow(rig({"window": "p.window"}).set(START, True), hours, **readings)
    assert outcome(r) == ("failed", failure)
    assert shown(r, "reason") != "two_step_test"
    assert shown(r, "two_step.constant") is None


def test_it_gives_up_on_a_room_that_never_settles():
    r = rig().set(START, True)
    for day in range(8):
        follow(r, 24, room=20 + day * 0.5)
    assert outcome(r) == ("failed", "not_settled")


def test_it_does_not_begin_in_mild_weather():
    house = House(outdoors=weather.steady(14))
    house.set("two_step.start", True)
    house.days(0.01)
    assert (house["two_step.state"], house["two_step.failure"]) == ("failed", "too_mild")


def test_switching_the_circuit_off_ends_it():
    r = rig().set(START, True).set("circuits.rooms.mode", "off")
    assert (outcome(r), shown(r, "flow_setpoint")) == (("failed", "interrupted"), None)


def test_there_is_nothing_to_adopt_without_a_result():
    with pytest.raises(SettingError, match="run the two-step test first"):
        rig().set("circuits.rooms.two_step.adopt", True)

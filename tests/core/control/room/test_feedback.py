import pytest

from tests.support.rig import Rig, site
from tests.support.tuned_house import COMFORT, House, follow, rig, shown


def curve_alone():
    return Rig(site(circuit={"comfort": COMFORT})).setpoint


def test_a_room_at_its_target_gets_the_typed_curve_on_the_first_day():
    assert rig().setpoint == pytest.approx(curve_alone(), abs=1.5)


def test_the_flow_goes_against_the_room():
    assert rig(room=20.5).setpoint > curve_alone() + 3
    assert rig(room=21.4).setpoint < curve_alone() - 3


def test_feedback_can_be_turned_off():
    r = follow(rig({"room_feedback": False}, room=18), 3)
    assert r.setpoint == curve_alone()


@pytest.mark.parametrize(("rooms", "room"), [("mean", 21), ("coldest", 20.5)])
def test_several_rooms_feed_one_circuit(rooms, room):
    r = rig({"room_sensor": ["p.room", "p.other"], "rooms": rooms}, room=None)
    assert shown(r.step(10, room=21.5, other=20.5), "room") == room


def test_a_warm_room_stops_the_heating_until_it_is_back_at_its_target():
    r = follow(rig(), 1, room=21.7)
    assert (r.enable, shown(r, "reason")) == (False, "room_warm")
    assert not follow(r, 0.25, room=21.3).enable
    assert follow(r, 0.5, room=20.9).enable


def test_one_step_of_a_coarse_sensor_does_not_stop_the_heating():
    assert follow(rig(), 1, room=21.5).enable


def test_a_lost_room_sensor_leaves_the_curve_alone_and_teaches_nothing():
    r = follow(rig(room=20.5), 8)
    learned = r.controller.plant.circuits["rooms"].learned_flow(COMFORT, 0)
    follow(r, 12, room=None)
    assert r.setpoint == round(learned, 1)
    assert r.alarms == ["room_sensor_lost:p.room"]


def test_a_room_that_was_warm_when_its_sensor_fell_silent_is_heated_again():
    assert follow(follow(rig(), 1, room=23), 0.5, room=None).enable


def test_a_circuit_that_is_off_has_no_demand_however_cold_its_room():
    r = follow(rig({"mode": "off"}, room=12), 2)
    assert (r.enable, shown(r, "flow_setpoint")) == (False, None)


@pytest.mark.parametrize(("factor", "offset", "most"), [(0.3, -10, 0), (1, 0, 0), (0.3, -10, None)])
def test_no_learned_value_keeps_a_cold_room_from_its_heat(factor, offset, most):
    house = House(room=17)
    house.days(0.01)
    planner = house.controller.plant.circuits["rooms"].tuning.planner
    planner.curve.factor, planner.curve.offset, planner.supply.most = factor, offset, most
    planner.house.building.state[19] += 30  # as if the building heated itself
    assert house.days(1.5)[-1] > COMFORT - 1


def test_a_room_cannot_lift_the_flow_without_bound():
    r = follow(rig({"curve": {"design_flow": 42}, "max_flow": 90}, room=12), 2, outdoor=10)
    assert r.setpoint <= shown(r, "stages.curve") + 35.1


def test_an_open_window_is_not_answered_with_more_heat():
    r = follow(follow(rig(), 1), 0.25, room=19)
    assert (shown(r, "reason"), r.setpoint) == ("window_open", curve_alone())


def test_a_room_that_stays_cold_after_a_drop_gets_its_heat():
    r = follow(follow(rig(), 1), 1, room=19)
    assert shown(r, "reason") == "comfort"
    assert r.setpoint > curve_alone() + 10


def test_a_window_contact_holds_the_reduced_temperature():
    r = follow(rig({"window": "p.window"}), 1, window=True)
    assert (shown(r, "reason"), shown(r, "target"), r.enable) == ("window_open", 17, False)
    assert follow(r, 0.25, window=None).enable


@pytest.mark.parametrize(("room", "reason"), [(COMFORT, "summer"), (20, "comfort")])
def test_a_cold_room_ends_the_summer_at_the_limit(room, reason):
    r = follow(rig(), 1, outdoor=20).step(5 * 86400)
    while r["outdoor.damped"] > 16.6:
        follow(r, 1, outdoor=15, room=room)
    assert shown(r, "reason") == reason

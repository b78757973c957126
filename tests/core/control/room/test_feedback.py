from datetime import timedelta

import pytest

from tests.support.rig import MONDAY_NOON, TANK, Rig, site
from tests.support.tuned_house import COMFORT, NIGHTS, follow, rig, shown


def correction(r):
    return shown(r, "stages.room_correction")


def curve_alone():
    return Rig(site(circuit={"comfort": COMFORT})).setpoint


def test_a_room_at_its_target_gets_exactly_the_typed_curve():
    assert rig().setpoint == curve_alone()


def test_the_flow_goes_against_the_room():
    assert rig(room=20.5).setpoint > curve_alone() + 3
    assert rig(room=21.4).setpoint < curve_alone() - 3


def test_feedback_can_be_turned_off():
    r = follow(rig({"room_feedback": False}, room=18), 24)
    assert r.setpoint == curve_alone()


@pytest.mark.parametrize(("rooms", "room"), [("mean", 21), ("coldest", 20.5)])
def test_several_rooms_feed_one_circuit(rooms, room):
    r = rig({"room_sensor": ["p.room", "p.other"], "rooms": rooms}, room=None)
    r.step(10, room=21.5, other=20.5)
    assert r.setpoint == rig(room=room).setpoint


def test_a_warm_room_stops_the_heating_until_it_is_back_at_its_target():
    r = follow(rig(), 1, room=21.7)
    assert (r.enable, shown(r, "reason")) == (False, "room_warm")
    assert not follow(r, 1, room=21.3).enable
    assert follow(r, 0.5, room=21.0).enable


def test_one_step_of_a_coarse_sensor_does_not_stop_the_heating():
    assert follow(rig(), 1, room=21.5).enable


def test_a_lasting_error_is_integrated():
    r = follow(rig(room=20.5), 1)
    before = correction(r)
    assert correction(follow(r, 12)) > before + 2


def test_a_lost_room_sensor_leaves_the_curve_alone_and_teaches_nothing():
    r = follow(rig(room=20.5), 8)
    learned = r.controller.plant.circuits["rooms"].learned_flow(COMFORT, 0)
    follow(r, 48, room=None)
    assert r.setpoint == round(learned, 1)
    assert r.alarms == ["room_sensor_lost:p.room"]


def test_a_room_that_was_warm_when_its_sensor_fell_silent_is_heated_again():
    assert follow(follow(rig(), 1, room=23), 0.5, room=None).enable


def test_a_circuit_that_is_off_has_no_demand_however_cold_its_room():
    r = follow(rig({"mode": "off"}, room=12), 2)
    assert (r.enable, shown(r, "flow_setpoint")) == (False, None)


def sun(r):
    follow(r, 6, room=24)


def airing(r):
    follow(r, 0.5, room=18)


def gap(r):
    r.step(6 * 3600, room=19.9)


def clock_back(r):
    r.step(-6 * 3600, room=20.5)


def hour_off(r):
    follow(r.set("circuits.rooms.mode", "off"), 1, room=20.3).set("circuits.rooms.mode", "auto")


def hour_under_priority(r):
    follow(r, 1 / 6, room=20.3, tank=40, flow=78)
    assert shown(r, "reason") == "hot_water_priority"
    follow(r, 5 / 6, flow=78)
    follow(r, 1 / 6, tank=56, flow=70)


def hot_pipes(r):
    follow(r, 0.25, tank=40, flow=78)
    follow(r, 0.5, tank=56, flow=70, room=21.5)


def dry_run(r):
    r.controller.watching = True
    follow(r, 24, room=20.3)
    r.controller.watching = False


def boiler_cannot_follow(r):
    follow(r, 1, flow=35)
    follow(r, 12, room=20.3, flow=35)


@pytest.mark.parametrize(
    "upset",
    [
        sun,
        airing,
        gap,
        clock_back,
        hour_off,
        hour_under_priority,
        hot_pipes,
        dry_run,
        boiler_cannot_follow,
    ],
)
def test_nothing_winds_up(upset):
    r = follow(rig(hot_water=TANK), 2)
    upset(r)
    assert r.controller.plant.circuits["rooms"].tuning.feedback.integral == pytest.approx(
        0, abs=0.1
    )
    follow(r, 12, room=COMFORT)
    assert r.setpoint == pytest.approx(curve_alone(), abs=0.5)


def test_the_integral_stops_at_the_boilers_limit():
    r = follow(rig(boiler={"max_flow": 56}, room=20.3), 24)
    assert r.controller.plant.circuits["rooms"].tuning.feedback.integral == 0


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


def test_a_setback_winds_nothing_down():
    r = follow(rig(NIGHTS, MONDAY_NOON + timedelta(hours=9)), 1)
    follow(r, 3, room=17.4)
    assert r.controller.plant.circuits["rooms"].tuning.feedback.integral == 0


@pytest.mark.parametrize(("room", "reason"), [(COMFORT, "summer"), (20, "comfort")])
def test_a_cold_room_ends_the_summer_at_the_limit(room, reason):
    r = follow(rig(), 120, outdoor=20)
    while r["outdoor.damped"] > 16.6:
        follow(r, 1, outdoor=15, room=room)
    assert shown(r, "reason") == reason

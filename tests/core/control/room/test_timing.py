import math
from datetime import datetime, timedelta

import pytest

from flowset.core.config.site import Building
from flowset_bridge.simulator import Emitter, weather
from tests.support.rig import MONDAY_NOON, Rig, site
from tests.support.tuned_house import COMFORT, NIGHTS, House, follow, rig, shown

MIDNIGHT = MONDAY_NOON.replace(hour=0)
SIX = MIDNIGHT + timedelta(hours=6)


@pytest.mark.parametrize(
    ("typed", "circuit", "zone"),
    [
        (55, {}, {"building": Building.LIGHT}),
        (55, {}, {"emitter": Emitter.CAST_IRON, "building": Building.HEAVY}),
        (35, {"max_flow": 45}, {"emitter": Emitter.FLOOR, "design_flow": 35}),
    ],
    ids=["light", "cast iron", "screed"],
)
def test_the_room_is_warm_when_comfort_begins(typed, circuit, zone):
    house = House(typed, NIGHTS | circuit, **zone)
    house.days(4.25)
    assert 0 < house["learned.warm_up_rate"] < 6
    assert house.room > COMFORT - 0.45
    assert max(house.days(0.5)) < COMFORT + 0.7


def test_without_optimum_start_the_same_room_is_late():
    house = House(55, NIGHTS | {"optimum_start": False}, building=Building.LIGHT)
    house.days(1.25)
    assert house.room < COMFORT - 2
    assert house["next_warm_up"] is None


def test_the_warm_up_is_not_much_earlier_than_it_needs_to_be():
    house = House(55, NIGHTS, weather.steady(5), building=Building.LIGHT)
    house.days(4)
    assert sum(room > COMFORT - 0.3 for room in house.days(0.25)) * 5 <= 60


def test_the_warm_up_is_announced_and_begins_earlier_in_colder_weather():
    starts = []
    for outdoor in (8, -5):
        house = House(55, NIGHTS, weather.steady(outdoor))
        house.days(3)
        announced = datetime.fromisoformat(house["next_warm_up"])
        night = house.days(0.25, lambda h: (h["reason"], h["target"], h.plant.now))
        starts.append(next(now for *why, now in night if why == ["warm_up", COMFORT]))
        assert abs(starts[-1] - announced) <= timedelta(hours=2)
    assert starts[1] < starts[0]


def test_during_comfort_tomorrows_warm_up_is_shown():
    start = datetime.fromisoformat(shown(rig(NIGHTS), "next_warm_up"))
    assert MIDNIGHT + timedelta(days=1) < start < SIX + timedelta(days=1)


def test_a_warm_up_has_a_boost():
    r = rig(NIGHTS, SIX - timedelta(minutes=40), 18)
    assert (shown(r, "reason"), shown(r, "stages.boost") > 5) == ("warm_up", True)


def test_a_clock_that_jumps_back_ends_the_warm_up():
    r = rig(NIGHTS, SIX - timedelta(minutes=40), 19)
    assert shown(r, "target") == COMFORT
    assert shown(r.step(-7 * 3600), "target") == 17


def test_a_house_that_has_cooled_right_through_is_warm_when_the_holiday_ends():
    house = House(55, NIGHTS | {"reduced": 14})
    house.days(3.5)
    house.controller.plant.holiday_until = (house.plant.now + timedelta(days=5)).timestamp()
    assert house.days(3.5)[-1] < 16
    assert house.days(1.5)[-1] == pytest.approx(COMFORT, abs=0.5)


def test_without_a_room_reading_the_schedule_holds():
    r = follow(rig(NIGHTS, MIDNIGHT, None), 5.9)
    assert (shown(r, "reason"), shown(r, "next_warm_up")) == ("reduced", None)


def test_the_heating_stops_early_at_no_cost_in_comfort():
    house = House(35, NIGHTS | {"max_flow": 45}, emitter=Emitter.FLOOR, design_flow=35)
    house.days(3 + 19 / 24)
    evening = house.days(3 / 24, lambda h: (h["reason"], h.room))
    assert sum(reason == "early_stop" for reason, _ in evening) * 5 >= 10
    assert min(room for _, room in evening) > COMFORT - 0.5


def test_the_waters_time_constant_is_learned():
    r = Rig(site(circuit={"mode": "off"}), flow=20)
    for _ in range(12):
        r.step(60, flow=20).set("circuits.rooms.mode", "auto")
        for minute in range(1, 40):
            r.step(60, flow=min(90 - 70 * math.exp(-minute / 30), 54))
        r.set("circuits.rooms.mode", "off")
    water = r.controller.plant.circuits["rooms"].tuning.water
    assert water.time_constant_s == pytest.approx(1800, rel=0.06)


def test_a_flow_that_does_not_rise_is_an_alarm():
    r = Rig(site(), flow=35)
    assert r.run(60, every=60).alarms == []
    assert r.run(90, every=60).alarms == ["slow_warm_up:rooms"]
    assert r.run(1, flow=52).alarms == []


def test_a_dry_run_expects_no_rise():
    r = Rig(site(), flow=25)
    r.controller.watching = True
    assert r.run(600, every=300).alarms == []


def test_a_room_that_stays_cold_at_the_limit_is_an_alarm():
    r = rig(room=18)
    r.alive += ("room",)
    assert follow(r, 3).alarms == []
    assert follow(r, 2).alarms == ["room_cold:rooms"]
    assert follow(follow(r, 0.1, room=19.4), 0.1, room=20.8).alarms == []


def test_a_cold_room_that_is_getting_warmer_is_no_alarm():
    r = rig(room=14)
    for hour in range(24):
        assert follow(r, 1, room=14 + hour * 0.2).alarms == []

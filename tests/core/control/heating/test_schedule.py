from datetime import UTC, date, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from tests.support.rig import Rig, site

PRAGUE = ZoneInfo("Europe/Prague")
REASON = "circuits.rooms.reason"


def scheduled(schedule, now):
    return Rig(site(circuit={"schedule": schedule}, time_zone="Europe/Prague"), now.astimezone(UTC))


@pytest.mark.parametrize(
    ("mode", "target"), [("auto", 17), ("comfort", 20), ("reduced", 17), ("off", None)]
)
def test_the_mode_chooses_the_target(mode, target):
    rig = Rig(site(circuit={"mode": mode, "schedule": {"daily": ["06:00-08:00"]}}))
    assert (rig["circuits.rooms.target"], rig.enable) == (target, target is not None)


@pytest.mark.parametrize("day", [date(2027, 3, 28), date(2027, 10, 31)])
def test_a_slot_keeps_local_time_on_the_day_the_clocks_change(day):
    midnight = datetime(day.year, day.month, day.day, tzinfo=PRAGUE)
    rig = scheduled({"daily": ["07:00-09:00"]}, midnight)
    announced = datetime.fromisoformat(rig["circuits.rooms.next_comfort"])
    began = next(step.now for step in rig.steps(600, every=60) if step[REASON] == "comfort")
    assert began == announced == midnight.replace(hour=7).astimezone(UTC)


def test_a_slot_across_midnight_runs_from_sunday_into_monday():
    rig = scheduled({"sun": ["22:00-02:00"]}, datetime(2027, 1, 10, 12, tzinfo=PRAGUE))
    warm = [s.now for s in rig.steps(7 * 24 * 60, every=1800) if s[REASON] == "comfort"]
    assert warm[0] == datetime(2027, 1, 10, 22, tzinfo=PRAGUE)
    assert warm[-1] - warm[0] == timedelta(hours=3.5)


def test_the_summer_limit_follows_the_damped_temperature_with_a_band():
    rig = Rig(site(), outdoor=15)
    assert rig.run(120, every=600, outdoor=21)[REASON] == "comfort"
    stopped = next(s["outdoor.damped"] for s in rig.steps(3000, 600) if s[REASON] == "summer")
    steps = rig.steps(6000, 600, outdoor=14)
    resumed = next(s["outdoor.damped"] for s in steps if s[REASON] == "comfort")
    assert (stopped, resumed) == pytest.approx((18, 16), abs=0.1)


def test_a_boost_ends_on_time_across_a_restart():
    rig = Rig(site(circuit={"mode": "reduced"})).set("circuits.rooms.boost", 90)
    assert rig.run(60).restart().run(29)["circuits.rooms.target"] == 22
    assert rig.run(2)["circuits.rooms.target"] == 17


def test_a_holiday_lowers_the_heating_and_stops_hot_water_until_just_before_its_date():
    rig = Rig(site(hot_water={"sensor": "p.tank", "valve": "p.valve"}), alive=("outdoor", "tank"))
    rig.set("holiday_until", "2027-01-13").run(35 * 60, every=600, tank=48)
    assert (rig[REASON], rig["circuits.rooms.target"], rig.valve) == ("holiday", 17, False)
    assert (rig.run(40, every=60)["hot_water.reason"], rig.valve) == ("charging_ahead", True)
    rig.run(22, every=60, tank=55)
    assert (rig["circuits.rooms.target"], rig["holiday_until"]) == (20, None)


def test_a_thermostat_can_withhold_heat_but_its_loss_cannot():
    rig = Rig(site(circuit={"demand": "p.stat"}), stat=False)
    assert (rig.enable, rig[REASON]) == (False, "no_demand")
    assert rig.step(10, stat=None).enable
    assert rig.alarms == ["sensor_lost:p.stat"]


def test_an_outside_demand_is_served_within_the_limit_until_it_lapses():
    rig = Rig(site(circuit={"flow_demand": "p.bms", "max_flow": 65}), bms=70)
    assert (rig.setpoint, rig[REASON]) == (65, "external_demand")
    assert rig.step(10, bms=None).setpoint == 53.6


def test_a_limit_cuts_the_curve_without_reshaping_it():
    limited = site(circuit={"max_flow": 60})
    assert Rig(limited, outdoor=-12).setpoint == 60
    assert Rig(limited, outdoor=0).setpoint == 53.6

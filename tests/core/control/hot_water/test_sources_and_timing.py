from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from tests.support.rig import TANK, Rig, site

REASON = "hot_water.reason"
PRAGUE = ZoneInfo("Europe/Prague")
LAST = "hot_water.legionella.last_success"
SATURDAY = datetime(2027, 1, 16, 12, tzinfo=UTC)


def warming(rig, hours, rate_k_h=40, loss_k_h=1.0):
    """A tank that warms while the boiler is on it, and cools otherwise."""
    for _ in range(round(hours * 60)):
        change = rate_k_h if rig.valve and rig.setpoint >= 80 else -loss_k_h
        yield rig.step(60, tank=rig.readings["tank"] + change / 60)


def disinfected(now=SATURDAY, **tank):
    mapping = site(hot_water=TANK | {"legionella": {}} | tank, time_zone="Europe/Prague")
    return Rig(mapping, now.astimezone(UTC), outdoor=25)


@pytest.mark.parametrize("month_day", [(1, 16), (3, 27), (10, 30)])
def test_the_weekly_run_happens_exactly_once_also_when_the_clocks_change(month_day):
    rig = disinfected(datetime(2027, *month_day, 12, tzinfo=PRAGUE))
    running = [s.now for s in warming(rig, 36, loss_k_h=8) if s[REASON] == "legionella"]
    assert timedelta(minutes=30) < running[-1] - running[0] < timedelta(minutes=65)
    assert f"{running[0].astimezone(PRAGUE):%H:%M}" == ("03:30" if month_day[0] == 3 else "02:30")
    assert rig.restart().step(60)["hot_water.setpoint"] == 55
    assert rig[LAST] is not None


def test_a_run_missed_while_stopped_is_made_up():
    assert disinfected().restart().step(2 * 86400)[REASON] == "legionella"


def test_a_run_missed_on_holiday_is_made_up_without_an_alarm():
    rig = disinfected().set("holiday_until", "2027-01-25")
    rig.alive += ("tank", "flow")
    assert not any(s["hot_water.charging"] or s.alarms for s in rig.steps(8 * 24 * 60, 600))
    assert rig.run(12 * 60, every=600)[REASON] == "legionella"


def test_other_heat_earns_the_credit_but_a_brief_peak_does_not():
    held, brief = disinfected().run(35, tank=68), disinfected().run(5, tank=85)
    for rig in (held, brief):
        rig.run(14 * 60, every=300, tank=55)
    assert (held[REASON], brief[REASON], brief[LAST]) == ("hot_enough", "legionella", None)


def test_a_gap_between_steps_is_not_time_held():
    assert disinfected().step(60, tank=68).step(6 * 3600)[LAST] is None


def test_a_clock_that_jumps_back_does_not_repeat_the_run():
    rig = disinfected()
    list(warming(rig, 16))
    rig.step(-4 * 3600, tank=55)
    assert all(step[REASON] != "legionella" for step in warming(rig, 6))


def test_a_run_that_cannot_succeed_rests_between_tries_and_becomes_an_alarm():
    rig = disinfected()
    charging = sum(step.valve for step in rig.steps(3 * 24 * 60, every=300, tank=60))
    assert charging * 5 <= 3 * 4 * 60
    assert "legionella_overdue" in rig.alarms


@pytest.mark.parametrize("rate", [12, 60])
def test_the_tank_is_hot_when_its_window_opens_once_its_rate_is_known(rate):
    tank = TANK | {"schedule": {"daily": ["06:00-08:00"]}, "reduced": 30}
    rig = Rig(site(hot_water=tank), outdoor=25, tank=40)
    list(warming(rig, 24, rate))
    assert rig["hot_water.reheat_rate"] == pytest.approx(rate, rel=0.15)
    early = [s.now for s in warming(rig, 18, rate) if s[REASON] == "charging_ahead"]
    assert rig.readings["tank"] > 52.9
    assert early[0].hour >= (1 if rate == 12 else 4)


def test_a_draw_profile_fills_the_tank_before_a_peak_that_the_boiler_cannot_cover():
    peak = {"volume_l": 1300, "power_kw": 30, "draws_kw": {"17:00-20:00": 52.5}}
    rig = Rig(site(hot_water=TANK | peak | {"differential": 10}), outdoor=25, tank=48)
    began = next(s.now for s in rig.steps(5 * 60, every=60) if s[REASON] == "charging_ahead")
    assert "14:00" < f"{began:%H:%M}" < "16:30"


@pytest.mark.parametrize(
    ("heater", "readings", "electric"),
    [
        ({}, {}, False),
        ({"in_summer": True}, {}, False),
        ({"in_summer": True}, {"outdoor": 25}, True),
        ({"schedule": {"daily": ["11:00-13:00"]}}, {}, True),
        ({"schedule": {"daily": ["01:00-05:00"]}}, {}, False),
        ({}, {"fault": True}, True),
    ],
)
def test_the_electric_heater_takes_the_boilers_place(heater, readings, electric):
    tank = TANK | {"heater": {"switch": "p.heater"} | heater}
    rig = Rig(site(boiler={"fault": "p.fault"}, hot_water=tank), tank=45, **readings)
    assert (rig.heater, rig.valve) == (electric, not electric)
    assert not rig.step(10, tank=55).heater


def test_the_solar_pump_runs_on_a_difference_and_the_boiler_holds_back():
    solar = {"collector_sensor": "p.roof", "pump": "p.solar"}
    rig = Rig(site(hot_water=TANK | {"solar": solar}), roof=60)
    assert [rig.step(10, roof=t).solar for t in (62, 63, 59, 58, 125)] == [0, 1, 1, 0, 0]
    assert (rig.run(5, roof=70, tank=46).valve, rig[REASON]) == (False, "solar")
    assert rig.run(25, roof=30).valve
    assert not rig.step(10, roof=95, tank=70).solar


def test_the_circulation_pump_keeps_its_schedule():
    circulation = {"pump": "p.loop", "schedule": {"daily": ["12:00-12:30"]}}
    rig = Rig(site(hot_water=TANK | {"circulation": circulation}))
    assert (rig.loop, rig.run(31).loop) == (True, False)


SUMMER_HEATER = TANK | {"heater": {"switch": "p.heater", "in_summer": True}}


def test_the_boiler_takes_over_from_a_dead_heater_and_an_alarm_says_so():
    rig = Rig(site(hot_water=SUMMER_HEATER), outdoor=25, tank=20).run(95)
    assert (rig.heater, rig.setpoint, rig.alarms) == (False, 80, ["charge_timeout:p.heater"])


def test_an_electric_charge_ends_on_the_upper_sensor():
    rig = Rig(
        site(hot_water=SUMMER_HEATER | {"lower_sensor": "p.low"}), outdoor=25, tank=45, low=15
    )
    assert (rig.heater, rig.step(10, tank=55).heater) == (True, False)


def test_a_plant_without_circuits_knows_winter():
    assert Rig(site(hot_water=SUMMER_HEATER, circuits={}), outdoor=-10, tank=45).valve


def test_a_stated_peak_is_no_time_out():
    peak = {"volume_l": 1300, "power_kw": 30, "draws_kw": {"12:00-15:00": 52.5}}
    assert Rig(site(hot_water=TANK | peak), outdoor=25, tank=48).run(179, every=60).alarms == []


def test_a_charge_that_was_handed_back_begins_again_with_its_changeover():
    rig = Rig(site(hot_water=TANK), tank=45).run(2)
    rig.controller.plant.released()
    assert [rig.restart().step(20).setpoint for _ in range(3)] == [45, 45, 80]


@pytest.mark.parametrize("charged", [True, False])
def test_a_tank_that_is_off_is_disinfected_while_it_is_charged_on_request(charged):
    rig = disinfected(mode="off").set("hot_water.charge_now", charged)
    assert any(step[REASON] == "legionella" for step in warming(rig, 16)) == charged


def test_the_heater_stands_in_once_a_failed_charge_has_let_the_taps_run_cool():
    config = site(hot_water=TANK | {"heater": {"switch": "p.heater"}})
    rig = Rig(config, alive=("outdoor", "tank", "flow"), outdoor=25, tank=45).run(100, every=60)
    assert (rig.heater, rig.alarms) == (False, ["charge_timeout"])
    assert (rig.run(5, tank=38).heater, rig.valve, rig.alarms) == (True, False, ["charge_timeout"])
    assert not rig.run(40).heater  # it shows no more progress than the boiler did


def test_a_source_that_cannot_quite_reach_the_target_is_no_stuck_valve():
    config = site({"kind": "heat_pump", "max_flow": 55}, hot_water=TANK)
    rig = Rig(config, alive=("outdoor", "tank", "flow"), outdoor=25, tank=45, flow=55).run(10)
    assert not any(step.alarms for step in rig.steps(60, every=60, tank=54))
    assert rig[REASON] == "hot_enough"

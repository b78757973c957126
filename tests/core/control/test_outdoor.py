import math

import pytest

from tests.support.rig import Rig, site


def test_the_first_step_acts_at_once_on_the_first_reading():
    rig = Rig(site())
    assert (rig.setpoint, rig.enable, rig["outdoor.damped"]) == (53.6, True, 0)


@pytest.mark.parametrize(("building", "share"), [("light", 0.75), ("heavy", 0.5)])
def test_the_curve_sees_a_blend_of_actual_and_damped(building, share):
    rig = Rig(site(building=building)).run(21 * 60, every=600, outdoor=-10)
    damped = -10 * (1 - 1 / math.e)
    assert rig["outdoor.damped"] == pytest.approx(damped, abs=0.05)
    assert rig["outdoor.effective"] == pytest.approx(-10 * share + damped * (1 - share), abs=0.05)


def test_a_lost_sensor_gives_way_to_the_next_in_the_list():
    rig = Rig(site(outdoor={"sensor": ["p.outdoor", "p.spare"]}), outdoor=-5, spare=-4)
    rig.step(10, outdoor=None)
    assert (rig["outdoor.temperature"], rig["outdoor.source"]) == (-4, "spare_sensor")
    assert rig.alarms == ["sensor_lost:p.outdoor"]


def test_a_lost_sensor_holds_its_value_then_drifts_to_the_fallback():
    rig = Rig(site(), outdoor=-5, flow=60)
    before = rig.setpoint
    rig.run(5 * 60, every=300, outdoor=None)
    assert (rig.setpoint, rig["outdoor.temperature"]) == (before, None)
    assert rig.alarms == ["outdoor_sensor_lost:p.outdoor"]
    assert all(step.enable for step in rig.steps(14 * 24 * 60, every=600))
    assert rig.setpoint == pytest.approx(53.6, abs=0.15)


def test_a_sensor_lost_in_summer_starts_no_heating_that_day_yet_frost_protection_is_armed():
    rig = Rig(site(), outdoor=25).run(3 * 24 * 60, every=600)
    assert not any(step.enable for step in rig.steps(24 * 60, every=600, outdoor=None))
    assert rig.step(10, flow=4).enable


def test_without_any_reading_the_fallback_heats_and_stays_out_of_the_filter():
    rig = Rig(site(), outdoor=None).run(60)
    assert (rig.setpoint, rig.enable, rig["outdoor.damped"]) == (53.6, True, None)
    assert rig.step(10, outdoor=12)["outdoor.damped"] == 12


def test_many_short_outages_do_not_add_up():
    rig = Rig(site(), outdoor=-10)
    for _ in range(600):
        assert rig.step(60, outdoor=None)["outdoor.source"] == "last_reading"
        rig.step(60, outdoor=-10)


def test_not_a_number_is_no_reading():
    rig = Rig(site(), outdoor=-5).step(10, outdoor=math.nan)
    assert (rig["outdoor.temperature"], rig["outdoor.damped"]) == (None, -5)

import pytest

from flowset.core import parse_config
from flowset.core.alarms import Alarm, AlarmCode
from flowset.core.control.watch.causes import root_causes
from tests.support.rig import BOILER, TANK, site

ONE = parse_config(site(hot_water=TANK))
TWO = parse_config(site(boilers={"main": BOILER, "spare": {"heat_enable": "p.spare"}}))


def shown(config, names):
    alarms = [Alarm(AlarmCode(n.partition(":")[0]), n.partition(":")[2]) for n in names.split()]
    return " ".join(map(str, root_causes(config, alarms)))


@pytest.mark.parametrize(
    ("cause", "consequences"),
    [
        ("device_offline:p", "outdoor_sensor_lost:p.outdoor tank_sensor_lost:p.tank"),
        ("control_lost:p", "burner_cold:main slow_warm_up:rooms diverter_stuck:p.valve"),
        ("boiler_fault:main", "burner_cold:main room_cold:rooms charge_timeout"),
        ("no_circulation:rooms", "slow_warm_up:rooms room_cold:rooms"),
        ("diverter_stuck:p.valve", "no_circulation:rooms charge_timeout"),
    ],
)
def test_a_cause_hides_its_consequences(cause, consequences):
    assert shown(ONE, f"{consequences} {cause}") == cause


def test_one_boiler_of_two_does_not_explain_a_cold_room():
    assert shown(TWO, "room_cold:rooms boiler_fault:main") == "boiler_fault:main room_cold:rooms"


def test_frost_and_scalding_are_never_hidden():
    alarms = "device_offline:p frost:rooms tank_overheat flow_limit:rooms"
    assert shown(ONE, alarms) == alarms

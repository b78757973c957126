"""`flowset design tank`."""

import pytest
from pytest import approx

from tests.support.calculators import answer, pasted, printed, refusal


def test_four_people_get_200_l_that_reheat_in_5_5_min():
    result = answer("design tank --people 4 --differential 10 --boiler-kw 24 --building heavy")
    assert (result["volume_range_l"], result["volume_l"]) == ([160, 200], 200)
    assert result["reheat_min"] == approx(5.5, abs=0.05)
    assert result["within_limit"]


@pytest.mark.parametrize(
    ("tank", "shares"),
    [("200", (0.94, 0.89)), ("400 --lying", (0.96, 0.91)), ("401 --lying", (0.90, 0.85))],
)
def test_the_usable_share_and_the_limit_follow_tank_and_building(tank, shares):
    command = f"design tank --boiler-kw 24 --volume-l {tank} --building"
    medium, light = answer(command, "medium"), answer(command, "light")
    assert (medium["usable_share"], light["usable_share"]) == shares
    assert (medium["limit_min"], light["limit_min"]) == (20, 10)


def test_600_l_at_30_kw_need_the_reference_coil():
    result = answer("design tank --volume-l 600 --boiler-kw 30")
    assert result["heat_kwh"] == approx(31.4, abs=0.05)
    assert result["from_cold_min"] / 60 == approx(1.047, abs=0.0005)
    assert result["coil_area_m2"] == approx(2.68, abs=0.005)
    assert result["coil_flow_l_h"] == approx(1720, abs=0.5)


def test_a_small_coil_fails_the_limit_and_the_stated_power_passes():
    command = "design tank --volume-l 500 --differential 10 --boiler-kw 40 --coil-kw"
    result = answer(command, "10")
    assert not result["within_limit"]
    assert "Too long" in printed(command, "10")
    assert answer(command, str(result["least_power_kw"] + 0.01))["reheat_min"] == approx(
        20, abs=0.1
    )
    tank = pasted(command, "10").hot_water
    assert (tank.volume_l, tank.power_kw, tank.priority) == (500, 10, "shifting")


def test_a_volume_alone_can_be_pasted():
    assert pasted("design tank --people 3").hot_water.volume_l == 150


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--boiler-kw 24", "give --people or --volume-l"),
        ("--people 0", "use 1 to 2000"),
        ("--people 4 --boiler-kw 0", "out of range"),
        ("--people 4 --charge-flow 50", "never heats a tank to 55 °C"),
        ("--people 4 --charge-return 80", "--charge-return must lie between"),
        ("--people 4 --target 30 --cold 28", "must be above --cold"),
    ],
)
def test_an_impossible_tank_is_told_why(options, message):
    assert message in refusal("design tank", options)

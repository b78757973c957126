"""`flowset design warm-up`."""

import pytest
from pytest import approx

from tests.support.calculators import answer, printed, refusal

HOUR = "design warm-up --time-constant 1h"


def test_an_80_60_system_reaches_60_after_1_h_37_min():
    assert answer(HOUR, "--to 60")["time_h"] == approx(1.61, abs=0.005)
    assert "1 h 37 min" in printed(HOUR, "--to 60")
    assert answer(HOUR, "--after 1.6094h")["temperature"] == approx(60, abs=0.01)


def test_a_warm_start_skips_the_time_to_that_temperature():
    to_40, to_60 = (answer(HOUR, f"--to {water}")["time_h"] for water in (40, 60))
    assert answer(HOUR, "--start 40 --to 60")["time_h"] == approx(to_60 - to_40, abs=1e-4)
    assert answer(HOUR, "--start 40 --to 30")["time_h"] == 0


@pytest.mark.parametrize(("metal", "water", "hours"), [(18, 3, 0.28), (84, 19, 1.62)])
def test_the_time_constant_follows_from_the_masses(metal, water, hours):
    result = answer(f"design warm-up --power-kw 10 --metal-kg {metal}0 --water-kg {water}0")
    assert result["time_constant_h"] == approx(hours, abs=0.005)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--time-constant 1h --to 70", "70 °C is never reached"),
        ("--time-constant 1h --start 75", "--start is too high"),
        ("--time-constant 1h --design-return 85", "--design-return must lie between"),
        ("--time-constant 1", "a time with its unit"),
        ("--power-kw 10 --water-kg 30", "give either --time-constant, or"),
        ("--power-kw 10 --water-kg 0 --metal-kg 0", "check that the power is in kW"),
    ],
)
def test_an_impossible_warm_up_is_told_why(options, message):
    assert message in refusal("design warm-up", options)

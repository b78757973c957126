"""`flowset design curve`."""

import numpy as np
import pytest
from pytest import approx

from flowset.core.config.curves import FAMILIES
from tests.support.calculators import answer, pasted, printed, refusal

REFERENCE = "design curve --design-flow 70 --design-return 55 --heat-loss 730 --rated-output 746"


def test_the_table_has_flow_and_return():
    rows = {row["outdoor"]: row for row in answer(REFERENCE)["curve"]}
    assert [rows[o]["flow"] for o in (-12, 0, 14)] == approx([69.1, 53.7, 32.9], abs=0.15)
    assert rows[-12]["flow"] - rows[-12]["return"] == approx(15 * 730 / 746, abs=0.01)


def test_warm_weather_has_no_flow():
    assert answer(REFERENCE, "--outdoor 25")["curve"][0]["flow"] is None


def test_the_polynomial_is_the_published_one_and_is_printed_as_code():
    outdoor = np.arange(-12, 21, 2)
    published = np.polyval([-0.0132, -1.3703, 54.063], outdoor)
    ours = answer(REFERENCE)["polynomial"]["coefficients"]
    assert np.polyval(ours, outdoor) == approx(published, abs=0.1)
    assert f"flow = {ours[0]}*O*O - {-ours[1]}*O + {ours[2]}" in printed(REFERENCE)


@pytest.mark.parametrize("steps", ["--step 60/25 --step 40/17", "--step 67/25/-3 --step 41/17/1"])
def test_two_steps_give_the_constant(steps):
    curve = pasted("design curve", steps).circuits["radiators"].curve
    assert (curve.constant, curve.flow(20, -12)) == (2.5, 68)


@pytest.mark.parametrize("comfort", [20, 22])
@pytest.mark.parametrize("family", FAMILIES)
def test_a_conversion_states_its_true_largest_difference(family, comfort):
    command = f"design curve --type viessmann --slope 1.4 --comfort {comfort} --to {family}"
    converted = pasted(command).circuits["radiators"].curve
    original = FAMILIES["viessmann"](slope=1.4)
    outdoor = np.linspace(-12, comfort - 5, 500)
    worst = max(abs(converted.flow(comfort, o) - original.flow(comfort, o)) for o in outdoor)
    assert type(converted) is FAMILIES[family]
    assert answer(command)["conversion"]["largest_difference"] == approx(worst, abs=0.02)
    assert worst < 1.3


@pytest.mark.parametrize(
    ("options", "flow"),
    [
        ("--points=-15:60,15:28", 44),
        ("'--points=-15:60,5; 15:27,5'", 44),
        ("--coefficients=-0.0132,-1.3703,54.063", 54.063),
        ("--constant 2,5 --shift -2", 48),
    ],
)
def test_a_family_is_known_by_its_options(options, flow):
    assert answer("design curve --outdoor 0", options)["curve"][0]["flow"] == approx(flow)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("", "--design-flow: this is required"),
        ("--design-flow 50 --design-return 60", "--design-return: must lie between"),
        ("--design-flow nan", "expected a number"),
        ("--slope 1.4", "a slope differs by maker"),
        ("--constant 2 --design-flow 60", "--design-flow is not part of a constant curve"),
        ("--points=-15:30,15:60", "the flow rises"),
        ("--step 60/25", "give --step twice"),
        ("--step 60/21 --step 40/21", "the room moved by less than 1 K"),
        ("--step 60/17 --step 40/25", "give a constant of -2.50"),
        ("--step 25/30 --step 17/20", "a flow must be warmer than its room"),
        ("--points=-15:50,15:50 --design-room 20 --shift 30", "--shift: '30' is out of range"),
    ],
)
def test_an_impossible_curve_is_told_why(options, message):
    assert message in refusal("design curve", options)

"""The curve families against published tables, as a site file gives them."""

from itertools import pairwise

import pytest
from pytest import approx

from flowset.core.config.curves import AnyCurve
from flowset.core.physics import curves

RADIATOR = {"design_flow": 70, "design_return": 55, "heat_loss": 730, "rated_output": 746}
DANFOSS = {"type": "points", "points": {-30: 75, -15: 60, -5: 50, 0: 45, 5: 40, 15: 28}}
POLYNOMIAL = {"type": "polynomial", "coefficients": [-0.0132, -1.3703, 54.063]}
VIESSMANN = {"type": "viessmann", "slope": 1.4}
VAILLANT = {"type": "vaillant", "slope": 1.2}
CONSTANT = {"type": "constant", "constant": 2.5}
EVERY = [RADIATOR, DANFOSS, POLYNOMIAL, VIESSMANN, VAILLANT, CONSTANT]

TABLE = {-12: 69.1, -10: 66.7, -8: 64.1, -6: 61.6, -4: 59.0, -2: 56.4}
TABLE |= {0: 53.7, 2: 51.0, 6: 45.3, 10: 39.4, 14: 32.9}


@pytest.mark.parametrize(
    ("curve", "table", "within"),
    [
        (RADIATOR, TABLE, 0.15),
        (POLYNOMIAL, TABLE, 0.65),
        (POLYNOMIAL, {-10: 66.446, 0: 54.063, 10: 39.04}, 1e-9),
        (CONSTANT, {-12: 68}, 1e-9),
        (DANFOSS, DANFOSS["points"] | {-40: 75, -10: 55, 10: 34, 18: 28}, 1e-9),
        (VIESSMANN, {10: 37.5, 0: 51.2, -10: 63.2, -20: 75.5}, 0.05),
        (VAILLANT, {10: 37.7, 0: 50.4, -10: 61.7, -20: 72.2}, 0.05),
    ],
)
def test_a_family_gives_its_reference_values(curve, table, within):
    flow = AnyCurve()(curve).flow
    assert {outdoor: flow(20, outdoor) for outdoor in table} == approx(table, abs=within)


def test_a_radiator_at_its_rating_gives_its_rated_temperatures():
    curve = AnyCurve()({"design_flow": 70, "design_return": 55})
    assert curve.flow_and_return(20, -12) == approx((70, 55))


def test_the_two_step_test_gives_the_constant_even_if_the_weather_moved():
    assert curves.equithermal_constant(60 - 40, 25 - 17) == 2.5
    first, second = curves.equithermal(25, -3, 2.5), curves.equithermal(17, 1, 2.5)
    assert curves.equithermal_constant(first - second, 25 - 17, -3 - 1) == approx(2.5)


@pytest.mark.parametrize("given", EVERY)
def test_a_curve_never_rises_with_the_outdoor_temperature(given):
    flows = [AnyCurve()(given).flow(20, tenths / 10) for tenths in range(-600, 200)]
    assert all(colder >= warmer for colder, warmer in pairwise(flows))


@pytest.mark.parametrize("given", EVERY)
def test_a_shift_is_parallel_and_makes_no_demand_in_warm_weather(given):
    plain, shifted = AnyCurve()(given), AnyCurve()(given | {"shift": 4})
    assert [shifted.flow(20, o) - plain.flow(20, o) for o in (-15, 0, 15)] == approx([4] * 3)
    assert shifted.flow(20, 20) is None
    assert shifted.flow(20, 25) is None

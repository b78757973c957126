"""Re-rating a radiator by the trade's rule."""

from pytest import approx

from flowset.core.physics.heat_loss import Radiator, needed_water

RADIATOR = Radiator(746, 70, 55, 20, 1.3)


def test_a_radiator_carries_its_rated_water():
    assert RADIATOR.water_kg_s == approx(0.01187, abs=5e-6)


def test_a_small_spread_takes_the_arithmetic_mean():
    return_, ratio, output_w = RADIATOR.rerate(70, 20, 730)
    assert (round(return_, 1), round(ratio, 3), round(output_w, 1)) == (55.3, 0.706, 749.7)


def test_a_large_spread_takes_the_logarithmic_mean():
    _, ratio, output_w = RADIATOR.rerate(65, 20, 730)
    assert (round(ratio, 3), round(output_w, 1)) == (0.674, 635.6)


def test_water_cannot_return_colder_than_the_room():
    assert RADIATOR.rerate(30, 20, 730) is None


def test_two_halves_need_the_water_of_the_whole():
    half = Radiator(373, 70, 55, 20, 1.3)
    assert needed_water([half, half], 20, 746) == approx((70, 55))

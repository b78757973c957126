"""Supply and draw curves, on any day."""

import random
from itertools import accumulate

import pytest
from pytest import approx

from flowset.core.physics import storage


@pytest.mark.parametrize("seed", range(20))
def test_the_charges_meet_the_draw_with_the_storage_and_no_less(seed):
    dice = random.Random(seed)
    starts = [dice.randrange(1440) for _ in range(dice.randint(1, 8))]
    draw = storage.day_of(((s, s + dice.randint(5, 400)), dice.uniform(1, 60)) for s in starts)
    minutes = dice.choice([60, 60, 30])
    power = storage.least_power_kw(draw, minutes) * dice.uniform(1, 1.6)
    supply = storage.supply_of(power, minutes)
    needed = storage.storage_kwh(draw, supply)

    for held in (needed, 1.7 * needed):
        given = storage.supplied(draw, supply, held)
        level = list(accumulate((into - out) / 60 for into, out in zip(given, draw, strict=True)))
        assert level[-1] == approx(0, abs=1e-4)
        assert needed - 1e-4 <= max(level) - min(level) <= held + 1e-4
        assert all(into <= most + 1e-9 for into, most in zip(given, supply, strict=True))
    assert storage.power_kw(draw, needed + 1e-9, minutes) <= power + 1e-6


def test_a_peak_across_midnight_is_one_peak():
    draw = storage.day_of([((23 * 60, 25 * 60), 30)])
    assert storage.storage_kwh(draw, storage.supply_of(10)) == approx(40)
    given = storage.supplied(draw, storage.supply_of(10), 40)
    assert storage.charging_times(given) == [(23 * 60, 29 * 60)]

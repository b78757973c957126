"""`flowset design storage`."""

from pathlib import Path

import pytest
from pytest import approx

from tests.support.calculators import answer, pasted, refusal

FIXTURE = Path(__file__).parents[3] / "fixtures/design-v1.yaml"
PAIR = "design storage --heating-kw 75 --least-heating-kw 15 --boilers-kw"


@pytest.mark.parametrize(
    ("options", "power", "kwh", "litres"),
    [
        ("", 10, 127.5, 2436),
        ("--power-kw 10", 10, 127.5, 2436),
        ("--power-kw 30", 30, 67.5, 1290),
        ("--storage-kwh 40", 39.2, 40, 764),
        ("--volume-l 1290", 30, 67.5, 1290),
        ("--power-kw 52.5 --refills 2", 52.5, 21.25, 406),
        ("--daily-kwh 480 --power-kw 60", 60, 135, 2580),
    ],
)
def test_the_block_of_flats_needs_the_reference_storage(options, power, kwh, litres):
    result = answer("design storage", options)
    assert (result["power_kw"], result["storage_kwh"]) == approx((power, kwh), abs=0.05)
    assert round(result["volume_l"]) == litres


def test_the_small_tank_refills_in_24_min():
    assert round(answer("design storage --power-kw 52.5 --refills 2")["refill_min"]) == 24


def test_half_hour_charges_need_half_an_hours_draw():
    result = answer("design storage", FIXTURE, "--power-kw 106.6 --minutes-per-hour 30")
    assert (result["storage_kwh"], round(result["volume_l"])) == (approx(26.65), 509)
    assert "18:00-18:30" in result["charging_times"]


def test_30_kw_with_40_kwh_is_refused_with_both_mends():
    message = refusal("design storage --power-kw 30 --storage-kwh 40")
    assert "store 67.5 kWh (1290 l), or charge with 39.2 kW" in message


def test_a_gap_of_nothing_still_needs_a_tank():
    result = answer("design storage --power-kw 52.5")
    assert (result["storage_kwh"], result["site"]) == (0, None)
    assert "a tank is still needed" in result["warnings"][0]


def test_a_small_boiler_charges_all_day_and_cannot_help():
    result = answer(PAIR, "10 75")
    assert result["charging_times"] == ["00:00-24:00"]
    assert not result["boilers"]["hot_water_boiler_helps"]
    assert result["boilers"]["cycling_kw"] == [[15, 37.5]]


def test_a_30_kw_boiler_carries_mild_weather():
    boilers = answer(PAIR, "30 75")["boilers"]
    assert (boilers["mild_weather_kw"], boilers["cycling_kw"]) == ([15, 30], [[30, 37.5]])
    assert not boilers["joins_at_peak"]


def test_equal_boilers_join_at_the_peak_and_cycle_below_30_kw():
    boilers = answer(PAIR, "60 60")["boilers"]
    assert (boilers["joins_at_peak"], boilers["cycling_kw"]) == (True, [[15, 30]])


def test_both_boilers_charge_for_about_half_of_each_hour():
    result = answer(PAIR, "60 60 --both-charge")
    assert result["power_kw"] == 120
    assert "26 min an hour" in result["boilers"]["verdict"][-1]


def test_a_pair_that_is_too_small_is_told_so():
    assert not answer(PAIR, "30 50")["boilers"]["covers_heating"]


@pytest.mark.parametrize("taps", [3, 70])
def test_the_pasted_draws_hold_the_days_heat(tmp_path, taps):
    path = tmp_path / "taps.yaml"
    lines = (f"  {6 + n // 5}:{n % 5}0: {1 + n % 2}\n" for n in range(taps))
    path.write_text("version: 1\ntaps_kwh:\n" + "".join(lines))
    tank = pasted("design storage", path, "--power-kw 8").hot_water
    kwh = sum((end - start) / 60 * power for (start, end), power in tank.draws_kw)
    assert kwh == approx(taps + taps // 2, rel=1e-3)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--power-kw 9", "cannot supply 240 kWh a day, whatever the tank; that takes 10 kW"),
        ("--storage-kwh 5 --minutes-per-hour 30", "run out between two charges"),
        ("--storage-kwh 40 --volume-l 700", "give only one"),
        ("--boilers-kw 30 75", "--boilers-kw and --heating-kw go together"),
        ("--target 25 --cold 30", "--target must be above --cold"),
    ],
)
def test_impossible_storage_is_told_why(options, message):
    assert message in refusal("design storage", options)

"""Forecasts and prices, as their sources give them."""

from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from flowset.core.config.kinds import Quantity
from flowset.core.devices.ports import Published
from flowset.core.devices.shapes import read_forecast
from flowset.core.devices.values import NoValueError

PRICE, OUTDOOR, SUN = Quantity.PRICE, Quantity.OUTDOOR, Quantity.SUN
PRAGUE = ZoneInfo("Europe/Prague")
T0 = datetime(2027, 2, 3, 9, tzinfo=UTC)
PRICES = (0.25, -0.04, 0.0)
FORMS = {
    "text": lambda time: time.isoformat(),
    "local text": lambda time: str(time.astimezone(PRAGUE)),
    "objects": lambda time: time.astimezone(PRAGUE),
}


def read(*payloads, quantity=PRICE, line=(1, 0), **more):
    return read_forecast(Published(payloads, **more), quantity, PRAGUE, line)


def slots(forecast):
    """In minutes from T0."""
    zero = T0.timestamp()
    return [((s.start - zero) / 60, (s.end - zero) / 60, s.value) for s in forecast.slots]


def hourly(values, key="value", first=T0, hours=1):
    return [{"start": first + timedelta(hours=n * hours), key: v} for n, v in enumerate(values)]


def shapes(form, step):
    def rows(start, end, value, factor=1, late=timedelta(), **more):
        return [
            {start: form(T0 + n * step + late), value: price * factor, **more}
            | ({end: form(T0 + (n + 1) * step)} if end else {})
            for n, price in enumerate(PRICES)
        ]

    nord = rows("start", "end", "value")
    second, zero, seconds = timedelta(seconds=1), T0.timestamp(), step.total_seconds()
    return {
        "Nord Pool": {"NO2": rows("start", "end", "price", 1000)},
        "Tibber": {"prices": {"Hytte": rows("start_time", None, "price")}},
        "EnergyZero": {
            "prices": [r | {"timestamp": r["start"]} for r in rows("start", "end", "price")]
        },
        "easyEnergy": {"prices": rows("timestamp", None, "price")},
        "Amber": {
            "forecasts": rows("start_time", "end_time", "per_kwh", 1, second, spot_per_kwh=9)
        },
        "custom Nord Pool": {"today": [9, 9], "raw_today": nord[:2], "raw_tomorrow": nord[2:]},
        "custom Nord Pool in öre": {
            "raw_today": rows("start", "end", "value", 100),
            "raw_tomorrow": [],
            "price_in_cents": True,
            "unit_of_measurement": "Öre/kWh",
        },
        "ENTSO-e": {key: rows("time", None, "price") for key in ("prices", "prices_today")},
        "EPEX": {"data": rows("start_time", "end_time", "price_per_kwh")},
        "EPEX 2 in cents": {"data": rows("start_time", "end_time", "price_ct_per_kwh", 100)},
        "EPEX 2": {"data": rows("start_time", "end_time", "price_eur_per_mwh", 1000)},
        "Octopus": {"rates": rows("start", "end", "value_inc_vat", is_capped=False)},
        "Energi Data Service": {
            "raw_today": rows("hour", None, "price", 100_000),
            "raw_tomorrow": None,
            "forecast": rows("hour", None, "price", 7),
            "use_cent": True,
            "unit": "MWh",
        },
        "Czech spot": {"unit_of_measurement": "Kč/MWh", "icon": "mdi:cash"}
        | {form(T0 + n * step): 1000 * price for n, price in enumerate(PRICES)},
        "Czech order": {form(T0 + n * step): [n + 1, price] for n, price in enumerate(PRICES)},
        "evcc": nord[::-1],
        "evcc before 2025": rows("start", "end", "price"),
        "evcc 0.314": [
            [zero + n * seconds, zero + (n + 1) * seconds, p] for n, p in enumerate(PRICES)
        ],
    }


@pytest.mark.parametrize("name", shapes(str, timedelta()))
def test_every_shape_of_prices_gives_the_same_series(name):
    for form in FORMS.values():
        for minutes in (5, 15, 30, 60):
            found = slots(read(shapes(form, timedelta(minutes=minutes))[name]))
            assert found == [(n * minutes, (n + 1) * minutes, p) for n, p in enumerate(PRICES)]


@pytest.mark.parametrize(
    ("unit", "raw"),
    [
        ("€/kWh", 0.2),
        ("GBP/kWh", 0.2),
        ("GBp/kWh", 20),
        ("p/kWh", 20),
        ("ct / kWh", 20),
        ("Øre/kWh", 20),
        ("EUR/MWh", 200),
        ("SEK/Wh", 0.0002),
    ],
)
def test_a_price_comes_out_for_a_kwh(unit, raw):
    assert read(hourly([raw, raw]), unit=unit).value(T0) == 0.2


def test_a_unit_in_the_payload_overrules_the_one_given_and_fees_are_added_before_it():
    answer = shapes(str, timedelta(hours=1))["Nord Pool"]
    assert read(answer, unit="NOK/kWh", line=(1.2, 0.1)).value(T0) == 0.4


@pytest.mark.parametrize(("day", "hours"), [("2027-03-28", 23), ("2027-10-31", 25)])
@pytest.mark.parametrize("zoned", [True, False])
def test_a_day_on_which_the_clocks_change_keeps_its_length(day, hours, zoned):
    first = datetime.fromisoformat(day).replace(tzinfo=PRAGUE).astimezone(UTC)
    times = [first + timedelta(minutes=15 * n) for n in range(4 * hours)]
    local = [t.astimezone(PRAGUE).replace(tzinfo=PRAGUE if zoned else None) for t in times]
    payload = {"raw_today": [{"hour": t, "price": n} for n, t in enumerate(local)]}
    assert read(payload).series(first) == tuple((t, n) for n, t in enumerate(times))


def test_a_short_gap_is_bridged_and_a_long_one_ends_the_series():
    entries = hourly([1, None, 3, 4, 5, 6, 0, 0, 0, 0, 7, 8])
    forecast = read(entries[:6] + entries[10:])
    assert [value for _, value in forecast.series(T0)] == [1, 2, 3, 4, 5, 6]
    assert forecast.describe(T0, PRAGUE, "") == (
        "a series of 1 to 6 from 2027-02-03 10:00 to 2027-02-03 16:00, and then a gap"
    )
    later = T0 + timedelta(hours=7)
    assert (forecast.value(later), [v for _, v in forecast.series(later)]) == (None, [7, 8])
    assert forecast.series(T0 + timedelta(hours=12)) == ()


def test_control_can_tell_where_a_last_slot_of_another_length_ends():
    zero = T0.timestamp()
    *_, (before, _), (last, _) = read([[zero, zero + 300, 1], [zero + 300, zero + 2100, 2]]).series(
        T0
    )
    assert last + (last - before) == T0 + timedelta(seconds=2100)


def test_today_and_tomorrow_are_joined():
    days = [{"rates": hourly([n, n], "value_inc_vat", T0 + timedelta(hours=2 * n))} for n in (0, 1)]
    assert [value for _, value in read(*days, {"rates": []}).series(T0)] == [0, 0, 1, 1]


def weather(**columns):
    hours = [(T0 + timedelta(hours=n)).isoformat() for n in range(3)]
    rows = zip(hours, *columns.values(), strict=True)
    entries = [dict(zip(("datetime", *columns), row, strict=True)) for row in rows]
    return {"weather.garden": {"forecast": entries}}


OPEN_METEO = {
    "latitude": 50.1,
    "longitude": 14.4,
    "utc_offset_seconds": 7200,
    "hourly_units": {"time": "iso8601", "temperature_2m": "°F", "shortwave_radiation": "W/m²"},
    "hourly": {
        "time": ["2027-02-03T11:00", "2027-02-03T12:00", "2027-02-03T13:00"],
        "temperature_2m": [23, 32, None],
        "cloud_cover": [0, 100, 0],
        "shortwave_radiation": [100, 200, 300],
    },
}


def test_temperatures_come_out_in_celsius():
    expected = [(0, 60, -5), (60, 120, 0)]
    assert slots(read(weather(temperature=[23, 32, None]), quantity=OUTDOOR, unit="°F")) == expected
    assert slots(read(OPEN_METEO, quantity=OUTDOOR)) == expected
    unix = OPEN_METEO["hourly"] | {"time": [T0.timestamp() + 3600 * n for n in range(3)]}
    assert slots(read(OPEN_METEO | {"hourly": unix}, quantity=OUTDOOR)) == expected


def test_open_meteos_radiation_is_that_of_the_hour_before():
    assert slots(read(OPEN_METEO, quantity=SUN)) == [(-60, 0, 100), (0, 60, 200), (60, 120, 300)]


def test_clouds_give_sunshine_by_the_place_and_the_hour():
    def suns(payload, **place):
        return [slot.value for slot in read(payload, quantity=SUN, unit="°C", **place).slots]

    clouds = weather(cloud_coverage=[0, 100, 0], condition=["rainy"] * 3)
    morning, overcast, noon = suns(clouds, place=(50.1, 14.4))
    # The sun stands 23.3° high at noon there.
    assert (morning < noon, noon) == (True, pytest.approx(330, abs=8))
    assert 0.2 * noon < overcast < 0.3 * noon
    assert suns(clouds, place=(50.1, -120)) == [0, 0, 0]
    only = {key: OPEN_METEO["hourly"][key] for key in ("time", "cloud_cover")}
    assert suns(OPEN_METEO | {"hourly": only}) == [morning, overcast, noon]
    told = suns(weather(condition=["sunny", "rainy", "partlycloudy"]), place=(50.1, 14.4))
    assert told[0] == morning and told[1] < 0.5 * told[2]


@pytest.mark.parametrize(
    "payload",
    [
        [{"ts": T0.isoformat(), "val": 2000}],
        {"today": {"energy": 9}, "timeseries": [[T0.timestamp(), 2000]]},
    ],
)
def test_the_power_of_solar_panels_needs_a_scale(payload):
    assert read(payload, quantity=SUN, line=(0.2, 0)).value(T0) == 400
    with pytest.raises(NoValueError, match="peak watts"):
        read(payload, quantity=SUN)


def test_one_stray_value_is_a_gap():
    values = [v for _, v in read(hourly([1] * 6 + [999] + [3] * 6), quantity=OUTDOOR).series(T0)]
    assert values == [1] * 6 + [2] + [3] * 6


@pytest.mark.parametrize(
    ("payload", "more", "why"),
    [
        ({"today": [0.2, 0.3], "currency": "EUR"}, {}, "have no times"),
        ({"SE3": hourly([1]), "SE4": hourly([1])}, {}, r"several series \('SE3', 'SE4'\)"),
        ({"state": "on"}, {}, "no list of times"),
        (hourly([1.3, 1.4]), {"unit": "€/m³"}, "'€/m³', which is not a price"),
        (hourly([1, 2]), {"unit": "€/kWh", "quantity": OUTDOOR}, "not a temperature"),
        (hourly([275, 276]), {"quantity": OUTDOOR}, "275 °C is not plausible"),
        (hourly([4, 6, 5], hours=24), {"quantity": OUTDOOR}, "use an hourly forecast"),
        (weather(cloud_coverage=[0, 0, 0]), {"quantity": SUN}, "`latitude`"),
        (weather(temperature=[1, 2, 3]), {}, "none of the keys .*price"),
        (hourly([None, float("nan")]), {}, "no values"),
        (hourly(["cheap"]), {}, "'cheap' stands under `value`"),
        ([{"start": "13:00", "value": 1}], {}, "'13:00' is not a time"),
        ([[0, 0.3], [1, 0.2]], {}, "is not a time"),
        ([[T0.timestamp(), T0.timestamp() - 900, 1]], {}, "before it has begun"),
        ({"hourly": {"time": [1, 2], "value": [1]}}, {}, "differ in length"),
        ([None] * 5001, {}, "more than 5000"),
        (dict.fromkeys(range(5001)), {}, "more than 5000"),
    ],
)
def test_what_cannot_be_used_is_refused_with_its_cause(payload, more, why):
    with pytest.raises(NoValueError, match=why):
        read(payload, **more)


WORDS = "start end time value price prices hourly hourly_units unit use_cent condition SE3"
WORDS += " utc_offset_seconds latitude longitude unit_of_measurement shortwave_radiation"
LEAVES = st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=3)
LEAVES |= st.sampled_from([T0, T0.isoformat(), T0.timestamp() + 900, "kWh", datetime.max])  # noqa: DTZ901
KEYS = st.sampled_from([*WORDS.split(), T0.isoformat()])
ANY = st.recursive(LEAVES, lambda x: st.lists(x, max_size=3) | st.dictionaries(KEYS, x, max_size=4))


@settings(max_examples=150, deadline=None, derandomize=True)
@given(ANY, st.sampled_from([PRICE, OUTDOOR, SUN]))
def test_anything_is_either_a_series_or_refused(payload, quantity):
    try:
        series = read(payload, quantity=quantity, place=(50, 14)).series(T0)
    except NoValueError:
        return
    assert list(series) == sorted(series)

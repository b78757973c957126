import re
from datetime import UTC, date, datetime, timedelta
from zoneinfo import ZoneInfo

import pytest

from flowset.core.errors import InputError
from flowset_bridge.engineering.season import climate

ZONE = ZoneInfo("Europe/Prague")


def epw(days=3):
    """The temperature is the month, and half a tenth for each hour; the years are mixed."""
    lines = ["LOCATION,Žďár,,CZE,,0,50,15,1,300", "DATA PERIODS,1,1,Data,Sunday,1/1,12/31"]
    for n in range(24 * days):
        t = datetime(2001, 1, 1, tzinfo=UTC) + timedelta(hours=n)
        cells = [2010 - t.month, t.month, t.day, t.hour + 1, 0, "?", t.month + (t.hour + 1) / 20]
        lines.append(",".join(map(str, [*cells, *[0] * 6, 120, *[0] * 21])))
    return "\n".join(lines) + "\n"


def table(days=3, stamp="%Y-%m-%d %H:%M", skip=()):
    times = [datetime(2025, 1, 20, tzinfo=UTC) + timedelta(hours=n) for n in range(24 * days + 1)]
    rows = [f"{t:{stamp}},{t.hour / 2}" for t in times if t.day not in skip]
    return "\n".join(["time,outdoor", *rows])


@pytest.fixture
def read(tmp_path):
    def read(text, name="w.epw", encoding="utf-8", start=None, days=None):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return climate.from_file(tmp_path / name, ZONE, start, days, {})

    return read


def at(chosen, *when):
    return chosen.weather(datetime(*when, tzinfo=UTC).timestamp())


def test_a_whole_year_gives_a_season_that_runs_from_its_autumn_into_its_spring(read):
    chosen = read(epw(365))
    assert (chosen.start.month, chosen.days, chosen.notes) == (10, 212, [])
    assert at(chosen, 2026, 12, 5, 6) == (12.3, 120)
    assert at(chosen, 2028, 2, 29, 6) == (2.3, 120)


def test_a_file_without_its_summer_serves_for_the_winter_alone(read):
    winter = re.sub(r"(?m)^\d+,[5-9],.*\n", "", epw(365))
    assert read(winter).notes == []
    with pytest.raises(InputError, match="153 days after"):
        read(winter, days=300)


@pytest.mark.parametrize(
    ("save", "name", "encoding"),
    [
        (str, "w.txt", "utf-8-sig"),
        (str, "w.epw", "cp1250"),
        (lambda text: text.replace("\n", "\r\n\r\n"), "W.EPW", "utf-16"),
        (lambda text: text.replace(",", ";").replace(".", ","), "w.csv", "utf-8"),
    ],
)
def test_an_epw_file_is_read_however_it_was_saved(read, save, name, encoding):
    chosen = read(save(epw()), name, encoding)
    assert at(chosen, 2026, 1, 2, 6) == (1.3, 120)
    assert chosen.days == pytest.approx(3, abs=0.05)


def test_a_damaged_letter_in_an_epw_heading_does_no_harm(read):
    damaged = epw().encode().replace(b"CZE", b"CZ\xff").decode("latin-1")
    assert at(read(damaged, encoding="latin-1"), 2026, 1, 2, 6) == (1.3, 120)


def test_an_empty_sun_column_counts_as_none(read):
    text = table().replace("\n", ",\n").replace("outdoor,", "outdoor,global radiation")
    assert "no sunshine" in read(text, "w.csv").notes[-1]


def test_the_code_for_a_missing_value_is_no_heat_wave(read):
    chosen = read(epw().replace("?,1.3,", "?,99.9,"))
    assert at(chosen, 2026, 1, 2, 6)[0] == pytest.approx(1.3)
    assert chosen.notes == ["3 rows have no temperature, and were left out"]


def test_a_table_runs_for_as_long_as_it_lasts_and_says_that_it_has_no_sun(read):
    chosen = read(table(), "w.csv")
    assert (chosen.start.date(), chosen.days) == (date(2025, 1, 20), 3)
    assert at(chosen, 2025, 1, 21, 6, 30) == (3.25, 0)
    assert "no sunshine" in chosen.notes[-1]


def test_times_with_an_offset_become_the_sites_own(read):
    assert at(read(table(stamp="%Y-%m-%dT%H:%MZ"), "w.csv"), 2025, 1, 21, 7)[0] == 3


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (epw().replace("?,1.3,", "?,mild,"), {}, "line 8: 'mild' is not a number"),
        (epw()[:-50], {}, "line 74: there are 12 fields"),
        (epw() + epw().replace("?,1.", "?,5."), {}, "repeats a time"),
        (table(), {}, "name it .csv"),
        ("", {}, "no rows"),
        (table(), {"name": "w.csv", "days": 30}, "give --days 4 or fewer"),
        (table(), {"name": "w.csv", "start": date(2025, 3, 1)}, "--start within"),
        (table(11, skip=range(22, 30)), {"name": "w.csv"}, "8 days after 21 January"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_what_cannot_be_used_is_refused_with_the_cause(read, text, options, message):
    with pytest.raises(InputError, match=message):
        read(text, **options)


def weather(month, mean, swing, days=10):
    times = [datetime(2025, month, 1, tzinfo=UTC) + timedelta(hours=n) for n in range(24 * days)]
    rows = [f"{t},{mean(t) + swing * (abs(t.hour - 12) / 6 - 1):.0f}" for t in times]
    return "\n".join(["time,temperature", *rows])


@pytest.mark.parametrize(("month", "mean", "swing"), [(1, 26, 7), (2, 10, 16), (10, 36, 4)])
def test_weather_that_could_be_in_fahrenheit_is_asked_about(read, month, mean, swing):
    with pytest.raises(InputError, match="could be °C or °F; give --unit"):
        read(weather(month, lambda _: mean, swing), "w.csv")


@pytest.mark.parametrize("hottest_month", [1, 7])
def test_a_year_in_celsius_is_not_asked_about_north_or_south(read, hottest_month):
    text = weather(1, lambda t: 26 - 4 * abs((t.month - hottest_month + 6) % 12 - 6), 6, days=365)
    assert at(read(text, "w.csv"), 2025, hottest_month, 9, 7)[0] == 26  # 06:00 in UTC

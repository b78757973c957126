"""The weather of a season: built in, or from an EPW file or a log."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import UTC, date, datetime, timedelta
from functools import partial
from pathlib import Path
from zoneinfo import ZoneInfo

import numpy as np

from flowset.core.errors import InputError

from ...simulator.weather import Weather, interpolate, synthetic
from .. import logs
from .epw import YEAR, Records, is_epw, read_epw

DAY_S = 86400
SEASON_DAYS, MOST_DAYS = 212, 1100
_FIRST_DAY = date(YEAR, 10, 1)
_WHOLE_YEAR_DAYS, _YEAR_S = 360, 365 * DAY_S
_NOTABLE_GAP_S, _LONGEST_GAP_S = 1.5 * DAY_S, 7 * DAY_S
_NO_SUN = "the weather has no sunshine, so the fuel is overstated"


@dataclass(frozen=True)
class Climate:
    """`start` is on the local clock."""

    name: str
    weather: Weather
    start: datetime
    days: float
    notes: Sequence[str] = field(default_factory=list)


def built_in(start: date | None, days: float | None) -> Climate:
    first = _midnight(start or _FIRST_DAY)
    return Climate("built-in weather", synthetic(), first, days or SEASON_DAYS)


def from_file(
    path: Path,
    zone: ZoneInfo,
    start: date | None,
    days: float | None,
    columns: Mapping[str, str | None],
    **reading: object,
) -> Climate:
    """`columns` name `outdoor` and `sun`, and `reading` is for `read_log`. Raises `InputError`."""
    epw = is_epw(path)
    outdoor, sun, notes = read_epw(path) if epw else _read_csv(path, zone, columns, reading)
    try:
        if epw and outdoor.seconds[-1] - outdoor.seconds[0] > _WHOLE_YEAR_DAYS * DAY_S:
            first, weather = _midnight(start or _FIRST_DAY), _yearly(outdoor, sun)
            days = days or SEASON_DAYS
            two_years = [s + year * _YEAR_S for year in (0, 1) for s in outdoor.seconds]
            notes += _gaps(two_years, _in_epw_year(first), days)
        else:
            start = _in_epw_year(_midnight(start)).date() if start and epw else start
            first, days = _span(outdoor.seconds, start, days)
            notes += _gaps(outdoor.seconds, first, days)
            weather = partial(_at, outdoor, sun)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None
    return Climate(path.name, weather, first, days, notes if any(sun.values) else [*notes, _NO_SUN])


def _read_csv(
    path: Path, zone: ZoneInfo, columns: Mapping[str, str | None], reading: Mapping[str, object]
) -> tuple[Records, Records, list[str]]:
    wanted = {
        "outdoor": logs.Wanted(logs.OUTDOOR, columns.get("outdoor")),
        "sun": logs.Wanted(logs.SUN, columns.get("sun"), required=False),
    }
    log = logs.read_log(path, wanted, **reading)  # type: ignore[arg-type]
    local = datetime.fromtimestamp(log.series["outdoor"].seconds[0], zone)
    offset = (local.utcoffset() or timedelta()) - (local.dst() or timedelta())
    offset_s = offset.total_seconds() if log.zoned else 0.0
    found = {
        key: Records((series.seconds + offset_s).tolist(), series.values.tolist())
        for key, series in log.series.items()
    }
    return found["outdoor"], found.get("sun", Records([0.0], [0.0])), list(log.notes)


def _at(outdoor: Records, sun: Records, seconds: float) -> tuple[float, float]:
    return interpolate(*outdoor, seconds), max(interpolate(*sun, seconds), 0.0)


def _yearly(outdoor: Records, sun: Records) -> Weather:
    """Every year is the file's, so that autumn runs on into its January."""

    def weather(seconds: float) -> tuple[float, float]:
        return _at(outdoor, sun, _in_epw_year(datetime.fromtimestamp(seconds, UTC)).timestamp())

    return weather


def _in_epw_year(when: datetime) -> datetime:
    return when.replace(year=YEAR, day=min(when.day, 28) if when.month == 2 else when.day)


def _span(
    seconds: Sequence[float], start: date | None, days: float | None
) -> tuple[datetime, float]:
    first, last = _naive(seconds[0]), _naive(seconds[-1])
    covered = f"the weather runs from {first:%Y-%m-%d %H:%M} to {last:%Y-%m-%d %H:%M}"
    if start and not first.date() <= start <= last.date():
        raise InputError(f"{covered}; give a --start within that")
    begin = max(_midnight(start), first) if start else first
    there = (last - begin) / timedelta(days=1)
    if there < 0.9:
        raise InputError(f"{covered}; at least a day of it is needed")
    if days and days > there + 1:
        raise InputError(f"{covered}; give --days {int(there + 1)} or fewer")
    if not days and there > MOST_DAYS:
        raise InputError(f"{covered}; choose up to {MOST_DAYS} days with --start and --days")
    return begin, days or there


def _gaps(seconds: Sequence[float], start: datetime, days: float) -> list[str]:
    """Those that reach more than a few hours into the period."""
    times, start_s = np.asarray(seconds), start.replace(tzinfo=UTC).timestamp()
    begin_s, end_s = start_s + DAY_S / 4, start_s + (days - 1 / 4) * DAY_S
    gaps = np.diff(times) * ((times[1:] > begin_s) & (times[:-1] < end_s))
    widest = int(np.argmax(gaps))
    gap = f"{gaps[widest] / DAY_S:.0f} days after {_naive(seconds[widest]):%d %B}"
    if gaps[widest] > _LONGEST_GAP_S:
        raise InputError(f"there is no temperature for {gap}; fill that, or use --start and --days")
    notable = gaps[widest] > _NOTABLE_GAP_S
    return [f"gaps in the weather are bridged; the longest is {gap}"] if notable else []


def _midnight(day: date) -> datetime:
    return datetime.combine(day, datetime.min.time())


def _naive(seconds: float) -> datetime:
    return datetime.fromtimestamp(seconds, UTC).replace(tzinfo=None)

"""Dates and times in any usual spelling. The order of day and month is settled over a whole log."""

import re
import unicodedata
from collections.abc import Sequence
from datetime import date
from enum import StrEnum
from functools import lru_cache
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple

from flowset.core.config.kinds import show
from flowset.core.errors import InputError

DAY_S = 86_400
_EPOCH = date(1970, 1, 1).toordinal()
_SPREADSHEET_EPOCH_DAYS = 25_569

# English, German, French, Dutch, Spanish and Italian, by their first letters.
_MONTHS = (
    "jan|jän|ene|gen feb|fév|fev mar|mär|mrz|mrt|maa apr|avr|abr may|mai|mei|mag jun|juin|giu "
    "jul|juil|lug aug|aoû|aou|ago sep|set oct|okt|ott nov dec|dez|déc|dic"
)
_ZONES_H = {"z": 0, "utc": 0, "gmt": 0, "wet": 0, "west": 1, "bst": 1, "cet": 1, "mez": 1}
_ZONES_H |= {"cest": 2, "mesz": 2, "eet": 2, "eest": 3, "est": -5, "edt": -4, "cst": -6}
_ZONES_H |= {"cdt": -5, "mst": -7, "mdt": -6, "pst": -8, "pdt": -7}

_WEEKDAY = re.compile(
    r"(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+|(?:mo|di|mi|do|fr|sa|so)\b\W+"
)
_PART = r"(\d{1,4}|[^\W\d_]{3,10})(?:st|nd|rd|th)?"
_DATE = re.compile(rf"{_PART}([-/., ]+){_PART}[-/., ]+(\d{{1,4}})\.?")
_COMPACT = re.compile(r"((?:19|20)\d\d)()(\d\d)(\d\d)")
_CLOCK = re.compile(
    r"(\d{1,2})[:.]([0-5]\d)(?:[:.]([0-5]\d)(?:[.,:]\d+)?)?\s*(?:([ap])\.?m\.?)?\s*"
    r"([a-z]{1,4})?\s*(?:([-+])(\d{1,2}):?(\d\d)?)?"
)
_COMPACT_STAMP = re.compile(
    r"((?:19|20)\d\d[01]\d[0-3]\d)[Tt:_ -]?([0-2]\d):?([0-5]\d)([0-5]\d)?(?:\.\d+)?(Z|[-+][\d:]+)?"
)
_BARE_HOUR = re.compile(r"(?:19|20)\d\d(?:0[1-9]|1[0-2])[0-3]\d(?:[01]\d|2[0-4])")
_DOTTED_CLOCK = re.compile(r"(.+) (\d{1,2}\.\d\d(?:\.\d\d)?)")


class DateOrder(StrEnum):
    DMY = "dmy"
    MDY = "mdy"
    YMD = "ymd"


class Clock(NamedTuple):
    """Seconds from midnight: in UTC if the text gave its zone."""

    seconds: float
    zoned: bool = False


def _tidy(text: str) -> str:
    return unicodedata.normalize("NFKC", text[:80]).strip(" ,_'\t").lower()


def split_stamp(text: str) -> tuple[str, str]:
    """The date and the time of day; either may be empty."""
    if text[:8].isdecimal() and (compact := _COMPACT_STAMP.fullmatch(text.strip())):
        day, hour, minute, second, zone = compact.groups("")
        return day, f"{hour}:{minute}:{second or '00'}{zone}"
    colon = text.find(":")
    if colon < 1:
        dotted = " " in text and _DOTTED_CLOCK.fullmatch(text.strip())
        return (dotted[1], dotted[2]) if dotted else (text, "")
    start = colon - 2 if colon > 1 and text[colon - 2].isdigit() else colon - 1
    if start == 0 and " " in text.strip():
        clock, _, day = text.strip().rpartition(" ")
        if readings(day):
            return day, clock
    return text[:start].rstrip("Tt -"), text[start:]


def split_stamps(texts: Sequence[str]) -> tuple[list[str], list[str]]:
    """As `split_stamp`, but quick for a column that is all cut in one place, or all dates."""
    first = texts[0]
    day, clock = split_stamp(first)
    end, start, colon = len(day), len(first) - len(clock), first.find(":")
    if 0 < end < start < colon and first.startswith(day) and first.endswith(clock):
        joints = set(map(itemgetter(slice(end, start), slice(colon, colon + 1)), texts))
        if len(joints) == 1:
            return [text[:end] for text in texts], [text[start:] for text in texts]
    parts = {text: split_stamp(text) for text in set(texts)}
    return [parts[text][0] for text in texts], [parts[text][1] for text in texts]


def bare_hours(column: Sequence[str]) -> bool:
    """Whether times are written like 2026013106. One alone could be a Unix time after 2030."""
    return sum(bool(_BARE_HOUR.fullmatch(cell.strip())) for cell in column) > 0.9 * len(column)


def zoned(text: str) -> bool:
    """Whether a time, with or without its date, is tied to UTC."""
    day, time = split_stamp(text)
    found = clock(time) if time else counted(day)
    return bool(found and found.zoned)


def clock(text: str) -> Clock | None:
    """A time of day such as 06:30, 6:30:15 PM or 06:30:00.250+01:00."""
    match = _CLOCK.fullmatch(_tidy(text))
    if not match:
        return None
    hours, minutes, seconds, half, zone, sign, zone_h, zone_min = match.groups()
    hour = int(hours) % 12 + 12 * (half == "p") if half else int(hours)
    total = hour * 3600 + int(minutes) * 60 + int(seconds or 0)
    if total > DAY_S or (half and int(hours) > 12):
        return None
    if sign:
        offset = int(zone_h) * 3600 + int(zone_min or 0) * 60
        return Clock(total - offset if sign == "+" else total + offset, True)
    return Clock(total - _ZONES_H.get(zone, 0) * 3600, zone in _ZONES_H)


def counted(text: str) -> Clock | None:
    """Seconds since 1970, from Unix time in s, ms, µs or ns, or a spreadsheet's count of days."""
    try:
        number = float(text.replace(",", "."))
    except ValueError:
        return None
    if 32_874 <= number < 73_050:  # the years 1990 to 2099, here and below
        return Clock(round((number - _SPREADSHEET_EPOCH_DAYS) * DAY_S))
    for seconds in (number, number / 1e3, number / 1e6, number / 1e9):
        if 6.3e8 <= seconds < 4.1e9:
            return Clock(int(seconds), True)
    return None


def _month(part: str) -> int:
    if part.isdecimal():
        return int(part)
    return next((n for n, names in enumerate(_MONTHS.split(), 1) if re.match(names, part)), 0)


def _day(year: str, month: str, day: str) -> int | None:
    if len(year) not in (2, 4) or len(day) > 2:
        return None
    try:
        full_year = int(year) + (0 if len(year) == 4 else 2000 if int(year) < 70 else 1900)
        return date(full_year, _month(month), int(day)).toordinal() - _EPOCH
    except ValueError:
        return None


@lru_cache(maxsize=1000)
def readings(text: str) -> dict[DateOrder, int]:
    """The days since 1970 that a date can mean, by the order that it is read in."""
    tidy = _tidy(text)
    if weekday := _WEEKDAY.match(tidy):
        tidy = tidy[weekday.end() :]
    match = _DATE.fullmatch(tidy) or _COMPACT.fullmatch(tidy)
    if not match:
        return {}
    first, joint, second, third = match.groups()
    if len(first) == 4 and first.isdecimal():  # unmistakable, whatever the other dates are
        day = _day(first, second, third)
        return {} if day is None else dict.fromkeys(DateOrder, day)
    days = {
        DateOrder.DMY: _day(third, second, first),
        # Nobody writes the month first with dots.
        DateOrder.MDY: None if "." in joint and first.isdecimal() else _day(third, first, second),
        DateOrder.YMD: _day(first, second, third),
    }
    return {order: day for order, day in days.items() if day is not None}


def settle(texts: Sequence[str], places: Sequence[str], order: DateOrder | None) -> list[int]:
    """Days since 1970 for a log's distinct dates, given with the place where each first stands."""
    options = [readings(text) for text in texts]
    possible = [order] if order else list(DateOrder)
    for text, place, option in zip(texts, places, options, strict=True):
        if not any(each in option for each in possible):
            raise InputError(
                f"{place}: the date {show(text)} cannot be read as {' or '.join(possible)}; "
                + ("check --date-order" if order else "write all dates in one order")
            )
        possible = [each for each in possible if each in option]
    candidates = list({tuple(option[each] for option in options) for each in possible})
    # Read rightly, most dates follow on from another; read wrongly, they lie months apart.
    running = [
        days
        for days in candidates
        if len(days) > 2 and sum(b - a == 1 for a, b in pairwise(sorted(days))) >= len(days) / 2
    ]
    if len(candidates) > 1 and len(running) != 1:
        raise InputError(
            f"{places[0]}: the date {show(texts[0])} can be read in more than one order; "
            f"give --date-order {' or '.join(possible)}"
        )
    return list((running or candidates)[0])

"""Reads a forecast in whichever shape a weather service or a tariff gives it."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta, timezone, tzinfo
from itertools import pairwise
from typing import Any, NamedTuple

from ..config.kinds import Quantity, show
from ..config.point_kinds import PRICE_UNITS, TEMPERATURE_UNITS, Unit, find_unit
from ..physics.sun import global_radiation
from .forecast import Forecast, Slot
from .ports import Published
from .reading import PLAUSIBLE
from .values import NoValueError, measure, raw_offset

MOST_ENTRIES = 5000
_MOST_KEYS, _MOST_WRAPPERS = 100, 2
_YEARS_S = (946_684_800, 7_258_118_400)  # 2000 to 2200
_LONGEST_WEATHER_S = 6 * 3600

# Where the entries are. Those of several keys are joined, and an earlier key wins an overlap.
_LISTS = (
    *("raw_today", "raw_tomorrow", "prices", "prices_today", "prices_tomorrow"),
    *("rates", "data", "forecasts", "forecast", "timeseries"),
)
_COLUMNS = ("hourly", "minutely_15")
_STARTS = ("start", "start_time", "datetime", "timestamp", "time", "hour", "ts")
_ENDS = ("end", "end_time")
# The keys of a value, best first, each with the unit that its name tells.
_VALUES: dict[Quantity, dict[str, Unit | None]] = {
    Quantity.PRICE: {
        **dict.fromkeys(("price_per_kwh", "per_kwh", "value_inc_vat"), Unit.PER_KWH),
        "price_ct_per_kwh": Unit.CENTS_PER_KWH,
        "price_eur_per_mwh": Unit.PER_MWH,
        **dict.fromkeys(("price", "value")),
    },
    Quantity.OUTDOOR: dict.fromkeys(("temperature", "temperature_2m", "value")),
    Quantity.SUN: {
        "shortwave_radiation": Unit.WATT_PER_M2,
        "value": None,
        "val": Unit.WATT,
        **dict.fromkeys(("cloud_coverage", "cloud_cover", "condition"), Unit.PERCENT),
    },
}
_CLOUDS = {"sunny": 5.0, "clear-night": 5.0, "windy": 30.0, "partlycloudy": 55.0}
_OVERCAST = 95.0
_SUITABLE = {
    Quantity.PRICE: (PRICE_UNITS, "a price for a kWh, MWh or Wh"),
    Quantity.OUTDOOR: (TEMPERATURE_UNITS, "a temperature"),
    Quantity.SUN: ((Unit.WATT_PER_M2, Unit.WATT), "a radiation in W/m²"),
}
_MARKET_AREA = re.compile(r"[A-Z]{2,3}\d?")


class NoSeriesError(NoValueError):
    def __init__(self) -> None:
        super().__init__("it has no list of times and values in a known shape")


class _Run(NamedTuple):
    """One list of entries, the keys around it, and the key that it stood under."""

    entries: Sequence[Any]
    around: Mapping[Any, Any]
    name: str


def read_forecast(
    published: Published, quantity: Quantity, zone: tzinfo, line: tuple[float, float] = (1.0, 0.0)
) -> Forecast:
    """In °C, W/m² or for a kWh; empty if the payloads are. Raises `NoValueError` with the cause.

    `zone` is that of times without one, and `line` a scale and an offset for the raw values.
    """
    runs = [run for payload in published.payloads for run in _runs(payload, {}, "", 0)]
    if sum(len(run.entries) for run in runs) > MOST_ENTRIES:
        raise _too_long()
    reader = _Reader(published, quantity, zone, line)
    found: dict[float, Slot] = {}
    for run in runs:
        found = {slot.start: slot for slot in reader.slots(run)} | found
    slots = sorted(found.values())
    starts = [slot.start for slot in slots[1:]] + [math.inf]
    cut = [s._replace(end=min(s.end, start)) for s, start in zip(slots, starts, strict=False)]
    if not cut and any(run.entries for run in runs):
        raise NoValueError("the series has times, but no values")
    return Forecast(tuple(_believable(cut, quantity)))


def _too_long() -> NoValueError:
    return NoValueError(f"the series has more than {MOST_ENTRIES} entries; send a few days of it")


def _runs(data: object, around: Mapping[Any, Any], name: str, depth: int) -> list[_Run]:
    """Raises `NoValueError` if there is none, or more than one series."""
    if isinstance(data, list | tuple):
        return [_Run(data, around, name)]
    if not isinstance(data, Mapping) or depth > _MOST_WRAPPERS:
        raise NoSeriesError
    if len(data) > MOST_ENTRIES:
        raise _too_long()
    around = {**around, **data}
    if lists := [key for key in _LISTS if isinstance(data.get(key), list | tuple | Mapping)]:
        return [run for key in lists for run in _runs(data[key], around, key, depth + 1)]
    if tables := [key for key in _COLUMNS if isinstance(data.get(key), Mapping)]:
        return [_Run(_rows(data[key]), around, key) for key in tables]
    if timed := [(key, value) for key, value in data.items() if _is_time(key)]:
        # A sensor that ranks the hours gives each its rank, and then its price.
        entries = [(k, v[-1] if v and isinstance(v, list | tuple) else v) for k, v in timed]
        return [_Run(entries, around, name)]
    # Else it is keyed by an entity, a market area or a home.
    inner = [key for key, value in data.items() if isinstance(value, list | tuple | Mapping)]
    if len(inner) == len(data) > 1:
        names = ", ".join(show(key) for key in inner[:5])
        raise NoValueError(f"it holds several series ({names}); choose one")
    if len(inner) != 1 and data:
        raise NoSeriesError
    return _runs(data[inner[0]], around, str(inner[0]), depth + 1) if inner else []


def _rows(table: Mapping[Any, Any]) -> list[dict[str, Any]]:
    times = table.get("time")
    if not isinstance(times, list | tuple) or len(table) > _MOST_KEYS:
        raise NoSeriesError
    if len(times) > MOST_ENTRIES:
        raise _too_long()
    known = {"time"}.union(*_VALUES.values())
    columns = {key: column for key, column in table.items() if key in known}
    if any(not isinstance(c, list | tuple) or len(c) != len(times) for c in columns.values()):
        raise NoValueError("its lists of times and of values differ in length")
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


def _is_time(key: object) -> bool:
    if isinstance(key, str):
        return re.match(r"\d{4}-\d\d-\d\d[T ]\d\d", key) is not None
    return isinstance(key, datetime)


def _as_mapping(entry: object) -> Mapping[Any, Any]:
    match entry:
        case Mapping():
            return entry
        case [start, end, value]:
            return {"start": start, "end": end, "value": value}
        case [start, value]:
            return {"start": start, "value": value}
    raise NoValueError("its values have no times; give each a `start` and a `value`")


@dataclass(frozen=True)
class _Reader:
    published: Published
    quantity: Quantity
    zone: tzinfo
    line: tuple[float, float]

    def slots(self, run: _Run) -> Iterator[Slot]:
        entries = [_as_mapping(entry) for entry in run.entries if entry is not None]
        if not entries:
            return
        keys = _VALUES[self.quantity]
        given = (k for k in keys if any(entry.get(k) is not None for entry in entries))
        key = next(given, None) or next((k for k in keys if k in entries[0]), None)
        if key is None and run.name not in _COLUMNS:
            raise NoValueError(f"its entries have none of the keys {', '.join(keys)}")
        if key is None:
            return  # the other table may have it
        unit = keys[key] or self._unit(run, key, entries[0])
        for start, end, entry in self._timed(entries, run):
            if (raw := _number(entry.get(key), key)) is None:
                continue
            if key == "shortwave_radiation":  # the mean of the time before
                start, end = 2 * start - end, start
            yield Slot(start, end, self._value(raw, unit, start, end, run))

    def _unit(self, run: _Run, key: str, entry: Mapping[Any, Any]) -> Unit | None:
        around, price = run.around, self.quantity is Quantity.PRICE
        columns = around.get(f"{run.name}_units")
        text = columns.get(key) if isinstance(columns, Mapping) else None
        text = text or around.get("unit_of_measurement") or around.get(f"{key}_unit")
        if price and not text and around.get("unit") in ("kWh", "MWh", "Wh"):
            text = f"/{around['unit']}"
        if price and _MARKET_AREA.fullmatch(run.name) and entry.keys() == {"start", "end", "price"}:
            text = text or Unit.PER_MWH  # Nord Pool's own answer, whatever its sensors show
        if run.name == "timeseries" and self.quantity is Quantity.SUN:
            text = text or Unit.WATT
        text = text or self.published.unit
        unit, (suitable, what) = find_unit(text), _SUITABLE[self.quantity]
        if text and unit not in suitable:
            raise NoValueError(f"its unit is {show(str(text))}, which is not {what}")
        if price and (around.get("price_in_cents") is True or around.get("use_cent") is True):
            return find_unit(f"c/{(unit or Unit.PER_KWH).partition('/')[2]}")
        return unit

    def _value(self, raw: float, unit: Unit | None, start: float, end: float, run: _Run) -> float:
        if unit is Unit.PERCENT:
            place, quarter = self._place(run), (end - start) / 4
            suns = [global_radiation(raw, start + n * quarter, place) for n in (1, 3)]
            return round(sum(suns) / 2, 0)
        scale, offset = self.line
        if unit is Unit.WATT and scale == 1:
            mend = "give the point a `scale` of 1000 divided by their peak watts"
            raise NoValueError(f"this is the power of solar panels, not the radiation; {mend}")
        zero, size = measure(None if unit is Unit.WATT else unit)
        return round((raw * scale + raw_offset(offset, unit) - zero) * size, 6) + 0.0

    def _place(self, run: _Run) -> tuple[float, float]:
        match run.around.get("latitude"), run.around.get("longitude"):
            case (int() | float() as north, int() | float() as east):
                if abs(north) <= 90 and abs(east) <= 180:
                    return north, east
        if self.published.place is None:
            mend = "add `latitude` and `longitude` to it, or send the radiation in W/m²"
            raise NoValueError(f"clouds tell the sunshine only at a known place; {mend}")
        return self.published.place

    def _timed(
        self, entries: list[Mapping[Any, Any]], run: _Run
    ) -> Iterator[tuple[float, float, Mapping[Any, Any]]]:
        """Each entry's start and end. A step that is longer than both beside it is a gap."""
        zone, offset_s = self.zone, run.around.get("utc_offset_seconds")
        if isinstance(offset_s, int | float) and abs(offset_s) < 86400:
            zone = timezone(timedelta(seconds=offset_s))
        by_start: dict[float, Mapping[Any, Any]] = {}
        for entry in entries:
            given = next((entry[key] for key in _STARTS if entry.get(key) is not None), None)
            start = _time(given, zone)
            by_start.setdefault(_time(given, zone, fold=1) if start in by_start else start, entry)
        starts = sorted(by_start)
        steps = [later - start for start, later in pairwise(starts)]
        length = steps[0] if steps else 900.0 if self.quantity is Quantity.PRICE else 3600.0
        for place, start in enumerate(starts):
            entry, step = by_start[start], steps[place] if place < len(steps) else length
            beside = steps[max(place - 1, 0) : place] + steps[place + 1 : place + 2]
            length = step if step <= max(beside, default=step) else min(beside)
            given = next((entry[key] for key in _ENDS if entry.get(key) is not None), None)
            end = start + length if given is None else _time(given, zone)
            if end <= start and (end := _time(given, zone, fold=1)) <= start:
                raise NoValueError(f"an entry ends at {show(given)}, before it has begun")
            yield start, end, entry


def _time(given: object, zone: tzinfo, fold: int = 0) -> float:
    """To the minute, since one supplier starts its slots a second late."""
    try:
        stamp = datetime.fromisoformat(given) if isinstance(given, str) else given
        if isinstance(stamp, datetime):
            stamp = (stamp if stamp.tzinfo else stamp.replace(tzinfo=zone, fold=fold)).timestamp()
        if isinstance(stamp, int | float):
            seconds = stamp / 1000 if stamp > 1e11 else stamp
            if _YEARS_S[0] <= seconds <= _YEARS_S[1]:
                return round(seconds / 60) * 60.0
    except (ValueError, OverflowError):
        pass
    if given is None:
        raise NoValueError("an entry has no time; give each a `start`")
    raise NoValueError(f"{show(given)} is not a time; use ISO 8601, or seconds since 1970")


def _number(given: Any, key: str) -> float | None:
    if given is None or given in ("", "unknown", "unavailable"):
        return None
    if key == "condition":
        return _CLOUDS.get(str(given), _OVERCAST)
    try:
        if not isinstance(given, bool):
            return number if math.isfinite(number := float(given)) else None
    except (TypeError, ValueError, OverflowError):
        pass
    raise NoValueError(f"{show(given)} stands under `{key}`, where a number is needed")


def _believable(slots: list[Slot], quantity: Quantity) -> list[Slot]:
    """A stray value is a gap; more of them are a wrong unit."""
    if slots and quantity is not Quantity.PRICE:
        slots = [slot for slot in slots if slot.end - slot.start <= _LONGEST_WEATHER_S]
        if not slots:
            raise NoValueError("its steps are longer than 6 hours; use an hourly forecast")
    low, high, _, unit = PLAUSIBLE[quantity]
    strays = [slot.value for slot in slots if not low <= slot.value <= high]
    if len(strays) > len(slots) / 10:
        value = f"{strays[0]:g} {unit}".strip()
        raise NoValueError(f"{value} is not plausible; check the series' unit")
    return [slot for slot in slots if low <= slot.value <= high]

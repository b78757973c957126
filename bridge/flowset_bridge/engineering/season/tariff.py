"""What each source pays in a season: the site's `price`, a number, or a file of prices."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import UTC, datetime, timedelta
from pathlib import Path
from zoneinfo import ZoneInfo

import numpy as np
import voluptuous as vol

from flowset.core.config import Site
from flowset.core.config.kinds import Number, show
from flowset.core.config.point_kinds import PRICE_UNITS, Unit, find_unit
from flowset.core.config.profiles import SourceKind
from flowset.core.devices.values import measure
from flowset.core.errors import InputError
from flowset.core.physics.building import Floats

from ...simulator.model import Prices
from ...simulator.prices import prices
from .. import logs
from ..logs.measures import Measure
from .climate import DAY_S, Climate

AMOUNT = Number(-1000, 100_000)
_PRICE = Measure(-1e6, 1e7, r"price|preis|cena|prix|prijs|pris|tariff?|[km]wh", temperature=False)
# The word before the energy, as in `EUR/MWh`, `price_ct_per_kwh` or `[p/kWh]`.
_UNIT = re.compile(
    r"([^\W\d_]*|¢)\.?[\s_]*(?:/|per|pro)?[\s_]*((?:k|m|(?<![a-z]))wh)(?![a-z])", re.I
)
# Few currencies ask more than this for a kWh; cents and prices for a MWh nearly always do.
_SURELY_PER_KWH = 5.0
_SLOT_S = 900
_DAY_SLOTS = DAY_S // _SLOT_S
_LEAST_KNOWN = 0.9


@dataclass(frozen=True)
class PriceFile:
    """How files of prices are read. `fee` is added to each kWh."""

    column: str | None = None
    unit: str | None = None
    fee: float = 0.0
    date_order: logs.DateOrder | None = None


@dataclass(frozen=True)
class Tariffs:
    """What `--price` gives for each kind of source, in place of the sites' own."""

    given: Mapping[SourceKind | None, float | Prices] = field(default_factory=dict)
    notes: Sequence[str] = ()

    def apply(self, site: Site) -> tuple[Site, dict[str, Prices], list[str]]:
        """The site as its controller knows it, what each source truly pays, and warnings."""
        boilers, paid, notes = dict(site.boilers), {}, []
        for name, boiler in site.boilers.items():
            given = self.given.get(boiler.kind, boiler.price)
            if callable(given):
                boilers[name], paid[name] = replace(boiler, price=f"--price.{name}"), given
            elif given is not None:
                boilers[name], paid[name] = (
                    replace(boiler, price=given),
                    prices(given, site.time_zone),
                )
            if isinstance(given, str):
                notes.append(f"the prices of {given} are made up; give real ones with --price")
        if paid and (unpriced := [name for name in boilers if name not in paid]):
            notes.append(f"there is no cost without a price for {', '.join(unpriced)}")
        elif paid and site.hot_water and site.hot_water.heater:
            pumps = any(boiler.heat_pump for boiler in boilers.values())
            notes += [] if pumps else ["the cost leaves out the tank's electric heater"]
        return replace(site, boilers=boilers), paid, notes


def blind(site: Site) -> Site:
    """The same site, with nothing to tell its controller a price."""
    return replace(site, boilers={n: replace(b, price=None) for n, b in site.boilers.items()})


def tariffs(
    options: Sequence[str], sites: Sequence[Site], climate: Climate, reading: PriceFile
) -> Tariffs:
    """From each `--price [KIND=]NUMBER|FILE`. Raises `InputError`."""
    kinds = {str(boiler.kind): boiler.kind for site in sites for boiler in site.boilers.values()}
    given: dict[SourceKind | None, float | Prices] = {}
    notes: list[str] = []
    for option in options:
        kind, _, text = option.partition("=")
        if kind not in tuple(SourceKind):
            kind, text = next(iter(kinds)) if len(kinds) == 1 else "", option
        if kind not in kinds:
            mend = " or ".join(f"{each}={text}" for each in kinds)
            raise InputError(f"--price {show(option)} fits no single kind of source; write {mend}")
        try:
            given[kinds[kind]] = AMOUNT(text)
        except vol.Invalid:
            if not Path(text).exists():
                mend = "give the price of a kWh, such as 0.3, or a file of prices"
                raise InputError(f"--price {show(text)} is no number and no file; {mend}") from None
            given[kinds[kind]] = _from_file(Path(text), sites[0].time_zone, climate, reading, notes)
    if replace(reading, date_order=None) != PriceFile() and not any(map(callable, given.values())):
        raise InputError("--price-column, --price-unit and --price-fee need --price with a file")
    return Tariffs(given, notes)


def _from_file(
    path: Path, zone: ZoneInfo, climate: Climate, reading: PriceFile, notes: list[str]
) -> Prices:
    log = _read(path, reading)
    series = log.series["price"]
    # With a day before, and two after, for what the controller sees ahead.
    first_s = climate.start.replace(tzinfo=zone).timestamp() // _SLOT_S * _SLOT_S - DAY_S
    count = round(climate.days * _DAY_SLOTS)
    times = [
        datetime.fromtimestamp(first_s + (n + 0.5) * _SLOT_S, UTC if log.zoned else zone)
        for n in range(count + 3 * _DAY_SLOTS)
    ]
    values = _on_the_same_dates(series, [time.replace(tzinfo=UTC) for time in times])
    missing = int(np.isnan(values[_DAY_SLOTS : _DAY_SLOTS + count]).sum())
    if missing > (1 - _LEAST_KNOWN) * count:
        start, end = (datetime.fromtimestamp(s, UTC) for s in series.seconds[[0, -1]])
        raise InputError(
            f"{path}: the prices run from {start:%Y-%m-%d} to {end:%Y-%m-%d}, and miss "
            f"{missing / count:.0%} of the period; choose it with --start and --days"
        )
    own = list(log.notes)
    own += [f"{missing / 4:g} hours have no price, and got that of a day before"] * bool(missing)
    notes += [f"{path.name}: {note}" for note in own]
    table = (_filled(values) * measure(_unit(path, series, reading.unit))[1] + reading.fee).tolist()
    return lambda at: float(table[min(max(int((at - first_s) // _SLOT_S), 0), len(table) - 1)])


def _read(path: Path, reading: PriceFile) -> logs.Log:
    def column(name: str | None) -> logs.Log:
        wanted = {"price": logs.Wanted(_PRICE, name)}
        return logs.read_log(path, wanted, date_order=reading.date_order)

    try:
        return column(reading.column)
    except InputError:
        if not reading.column:
            with suppress(InputError):
                return column(path.stem)  # which names a file's only column of values
        raise


def _on_the_same_dates(series: logs.Series, times: Sequence[datetime]) -> Floats:
    """A date that the file lacks is looked for in its other years, the latest first."""
    values = series.at(np.array([time.timestamp() for time in times]))
    first, last = (datetime.fromtimestamp(s, UTC).year for s in series.seconds[[0, -1]])
    for year in range(last, first - 1, -1):
        lacking = np.flatnonzero(np.isnan(values))
        moved = [_in_year(times[place], year).timestamp() for place in lacking]
        values[lacking] = series.at(np.array(moved))
    return values


def _in_year(time: datetime, year: int) -> datetime:
    return time.replace(year=year, day=1) + timedelta(days=time.day - 1)


def _filled(values: Floats) -> Floats:
    for place in np.flatnonzero(np.isnan(values)):
        values[place] = values[place - _DAY_SLOTS] if place >= _DAY_SLOTS else np.nan
    return np.where(np.isnan(values), np.nanmean(values), values)


def _unit(path: Path, series: logs.Series, given: str | None) -> Unit:
    if given:
        if (unit := find_unit(given)) is None or unit not in PRICE_UNITS:
            raise InputError(f"--price-unit {show(given)}: use one such as EUR/MWh or ct/kWh")
        return unit
    if (match := _UNIT.search(series.name[:300])) and (
        unit := find_unit(f"{match[1][:12]}/{match[2]}")
    ):
        return unit
    if (usual := float(np.median(np.abs(series.values)))) > _SURELY_PER_KWH:
        raise InputError(
            f"{path}: prices around {usual:g} could be for a kWh or a MWh, or in cents; "
            "give --price-unit, such as EUR/MWh, ct/kWh or HUF/kWh"
        )
    return Unit.PER_KWH

"""A log as series of plausible values in °C, with notes on whatever was left out."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from flowset.core.config.kinds import show
from flowset.core.errors import InputError

from .columns import Wanted
from .gather import Cells, Floats, Skipped
from .layouts import Layout, layout_of
from .table import open_table
from .times import DAY_S, DateOrder
from .values import SWITCH, Unit, infer_units

# Beyond this share of unreadable rows, the file is being misunderstood.
_MOST_SKIPPED = 0.2
_LEAST_HOLD_S = 3 * 3600


@dataclass(frozen=True)
class Series:
    """Readings in order of time. Each is good from `seconds` (since 1970) for `lasts_s`."""

    seconds: Floats
    values: Floats
    lasts_s: NDArray[np.float32]
    rows: NDArray[np.int32]

    def at(self, seconds: Floats) -> Floats:
        """The reading in force at each time, or NaN."""
        latest = np.searchsorted(self.seconds, seconds, "right") - 1
        good = (latest >= 0) & (seconds - self.seconds[latest] < self.lasts_s[latest])
        return np.where(good, self.values[latest], np.nan)


@dataclass(frozen=True)
class Log:
    """Times are UTC if `zoned`, and otherwise as the logger's clock showed them."""

    series: Mapping[str, Series]
    notes: Sequence[str]
    zoned: bool


def read_log(
    path: Path,
    wanted: Mapping[str, Wanted],
    *,
    time: Sequence[str] = (),
    date_order: DateOrder | None = None,
    unit: Unit | None = None,
) -> Log:
    """Read the wanted columns. `unit` is for those that state none. Raises `InputError`."""
    optional = {key for key, want in wanted.items() if not want.required and want.name is None}
    try:
        with open_table(path) as table:
            layout = layout_of(table, wanted, time)
            layout.read(table)
        return _finish(layout, date_order, unit, optional)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _finish(layout: Layout, order: DateOrder | None, unit: Unit | None, optional: set[str]) -> Log:
    notes: list[str] = []

    def account(skipped: Skipped, total: int, fault: str, mend: str) -> None:
        if skipped.count > max(_MOST_SKIPPED * total, 3):
            raise InputError(f"{skipped.first} {fault}, like {skipped.count - 1} more; {mend}")
        if skipped.count:
            more = f", like {skipped.count - 1} more" if skipped.count > 1 else ""
            notes.append(f"{skipped.first} {fault}, and was left out{more}")

    mend = "if these are decimal commas, save the file with semicolons between its columns"
    account(layout.overlong, layout.rows, "has more cells than there are headings", mend)
    seconds = {}
    for stamps in layout.stamps.values():
        account(stamps.skipped, layout.rows, "is not a time", "write it like 2026-01-31 06:30")
        seconds[stamps] = stamps.finish(order)
    end = max(float(np.nanmax(each, initial=0)) for each in seconds.values())

    raw = {}
    for key, cells in layout.cells.items():
        rows, values = cells.finish()
        fault = f"in {show(cells.name)} is not a number"
        account(cells.skipped, len(rows), fault, "check that it is the right column")
        when = seconds[cells.stamps][rows]
        by_time = np.argsort(when, kind="stable")[: np.count_nonzero(~np.isnan(when))]
        if not np.isnan(values[by_time]).all():
            raw[key] = when[by_time], values[by_time], rows[by_time]
        elif key not in optional:
            raise InputError(f"{show(cells.name)} holds no values; check that it is the right one")

    units = _units(layout, {key: each[1] for key, each in raw.items()}, unit, notes)
    series = {}
    for key in list(raw):
        cells, (when, values, rows) = layout.cells[key], raw.pop(key)
        if units.get(key) is Unit.F:
            values = (values - 32) / 1.8
        _drop_implausible(cells, values, notes)
        _refuse_timeless(when)
        good = ~np.isnan(values)
        lasts = np.diff(when, append=end + 1)[good] if layout.holds else _lasts(when[good], cells)
        series[key] = Series(when[good], values[good], lasts.astype(np.float32), rows[good])
    return Log(series, notes, any(stamps.zoned for stamps in seconds))


def _lasts(when: Floats, cells: Cells) -> Floats:
    """A sample bridges a few missing ones, but no long gap. A switch stays as it is."""
    steps = np.diff(when)
    usual = float(np.median(steps[steps > 0])) if steps.any() else 1.0
    if cells.measure is SWITCH:
        return np.append(steps, np.inf)
    return np.asarray(np.minimum(np.append(steps, usual), max(_LEAST_HOLD_S, 1.5 * usual)))


def _units(
    layout: Layout, values: Mapping[str, Floats], given: Unit | None, notes: list[str]
) -> dict[str, Unit]:
    columns, stated, keys = {}, {}, {}
    for key in values:
        cells = layout.cells[key]
        if not cells.measure.temperature:
            continue
        name = f"{show(cells.name)} ({key})"
        if len(cells.numbers.units) > 1:
            raise InputError(f"{name} holds both °C and °F; convert it to one of them")
        if unit := next(iter(cells.numbers.units), None) or layout.units.get(key) or given:
            stated[name] = unit
        # Distinct values, so that a logger's code for "no reading" counts only once.
        distinct = np.unique(values[key][~np.isnan(values[key])])
        columns[name], keys[name] = (cells.measure, float(np.median(distinct))), key
    units = infer_units(columns, stated)
    if inferred := [name for name in units if units[name] is Unit.F and name not in stated]:
        notes.append(f"read as °F, to judge by the values: {', '.join(inferred)}; see --unit")
    return {keys[name]: unit for name, unit in units.items()}


def _drop_implausible(cells: Cells, values: Floats, notes: list[str]) -> None:
    low, high = cells.measure.low, cells.measure.high
    wrong = (values < low) | (values > high)
    if not wrong.any():
        return
    unit = " °C" * cells.measure.temperature
    found = (
        f"{wrong.sum()} values in {show(cells.name)}, such as {values[wrong][0]:.6g}{unit}, "
        f"lie outside {low:.0f} to {high:.0f}{unit}"
    )
    right = ~wrong & ~np.isnan(values)
    if len(np.unique(values[wrong])) > len(np.unique(values[right])) or not right.any():
        raise InputError(f"{found}; check the column, its unit and its scale")
    notes.append(f"{found}, and were left out")
    values[wrong] = np.nan


def _refuse_timeless(when: Floats) -> None:
    if not (when % DAY_S).any() and len(when) > 2 * len(np.unique(when)):
        raise InputError("many rows share a date but give no time of day; add a column like 06:30")

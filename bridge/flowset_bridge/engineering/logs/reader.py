"""A log's files as series of plausible values in °C, with notes on whatever was left out."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from flowset.core.config.kinds import show
from flowset.core.errors import InputError

from .columns import Wanted, choices
from .gather import Calendar
from .layouts import Layout, Long, read_table
from .measures import SWITCH, Measure
from .pieces import Piece, join, pieces_of
from .series import Readings, Series, lasts_s, silences
from .sources import sources
from .table import NoRows, lay_out
from .times import DAY_S, DateOrder
from .units import Column, Unit, infer_units

_MOST_NOTES = 12


@dataclass(frozen=True)
class Log:
    """Times are UTC if `zoned`, and otherwise as the logger's clock showed them."""

    series: Mapping[str, Series]
    notes: Sequence[str]
    zoned: bool


def log_name(paths: Sequence[Path]) -> str:
    return f"{paths[0]} and {len(paths) - 1} more" if len(paths) > 1 else str(paths[0])


def read_log(
    paths: Path | Sequence[Path],
    wanted: Mapping[str, Wanted],
    *,
    time: Sequence[str] = (),
    date_order: DateOrder | None = None,
    unit: Unit | None = None,
) -> Log:
    """Read the wanted columns. `unit` is for those that state none. Raises `InputError`.

    The files may divide the log by time, by sensor or both.
    """
    paths = [paths] if isinstance(paths, Path) else list(dict.fromkeys(paths))
    calendar = Calendar()
    layouts, notes = _read_tables(paths, wanted, time, calendar)
    midnights = calendar.midnights(date_order)
    pieces: dict[str, list[Piece]] = {key: [] for key in wanted}
    first_row = 0
    for layout in layouts:
        own: list[str] = []
        try:
            for key, piece in pieces_of(layout, midnights, first_row, own):
                pieces[key].append(piece)
        except InputError as error:
            raise InputError(f"{layout.label}: {error}") from None
        notes += [f"{layout.label}: {note}" for note in own] if len(layouts) > 1 else own
        first_row += layout.rows
    if len(notes) > _MOST_NOTES:
        notes[_MOST_NOTES:] = [f"and {len(notes) - _MOST_NOTES} more of the kind"]
    zoned = {stamps.zoned for layout in layouts for stamps in layout.stamps.values()}
    if len(zoned) > 1:
        notes.append("only some of the times give a zone; the others were taken as UTC")
    try:
        for key, want in wanted.items():
            if not pieces[key] and (want.required or want.name is not None):
                raise InputError(_missing(key, want, layouts))
        return Log(_series(pieces, wanted, unit, notes), notes, any(zoned))
    except InputError as error:
        also = notes if len(paths) > 1 else []
        raise InputError("\n".join([f"{log_name(paths)}: {error}", *also])) from None


def _read_tables(
    paths: Sequence[Path], wanted: Mapping[str, Wanted], time: Sequence[str], calendar: Calendar
) -> tuple[list[Layout], list[str]]:
    """A day without rows, or a workbook's cover sheet, is passed over."""
    layouts: list[Layout] = []
    notes, empty = [], []
    for path in paths:
        before = len(layouts)
        for label, names, text in sources(path):
            try:
                layouts.append(read_table(lay_out(label, names, text), wanted, time, calendar))
            except NoRows as error:
                empty.append(f"{label}: {error}")
            except InputError as error:
                raise InputError(f"{label}: {error}") from None
        if not any(layout.cells for layout in layouts[before:]):
            notes.append(f"{path} has no readings of these columns, and was left out")
    if not layouts:
        raise InputError(empty[0] if empty else f"{log_name(paths)}: is empty")
    return layouts, notes


def _missing(key: str, want: Wanted, layouts: Sequence[Layout]) -> str:
    for found, cells in (each for layout in layouts for each in layout.cells):
        if found == key:
            return f"{show(cells.name)} holds no values; check that it is the right one"
    known = dict.fromkeys(name for layout in layouts for name in layout.names)
    if want.name is None:
        return f"there is no {key} column; {choices(key, known)}"
    kind = "entity or point" if all(isinstance(each, Long) for each in layouts) else "column"
    return f"there is no {kind} {show(want.name)}; {choices(want.name, known)}"


def _series(
    pieces: dict[str, list[Piece]],
    wanted: Mapping[str, Wanted],
    unit: Unit | None,
    notes: list[str],
) -> dict[str, Series]:
    """Empties `pieces` as it goes, for a long log's sake."""
    pieces_left = [key for key in pieces if pieces[key]]
    units = _units(
        {k: pieces[k] for k in pieces_left if wanted[k].measure.temperature}, unit, notes
    )
    ends = silences(piece.readings.seconds for each in pieces.values() for piece in each)
    series = {}
    for key in pieces_left:
        name, holds, measure = pieces[key][0].name, pieces[key][0].holds, wanted[key].measure
        readings = join(key, pieces.pop(key), units.get(key))
        _drop_implausible(name, measure, readings, notes)
        _refuse_timeless(readings)
        good = ~np.isnan(readings.values)
        if holds:
            lasts = np.diff(readings.seconds, append=ends[-1])[good]
        elif measure is SWITCH:  # it stays as it is
            lasts = np.diff(readings.seconds[good], append=np.inf)
        else:
            lasts = lasts_s(readings, ends)
        seconds, values, rows = readings if good.all() else readings.only(good)
        series[key] = Series(name, seconds, values, lasts.astype(np.float32), rows)
    return series


def _units(
    pieces: Mapping[str, list[Piece]], given: Unit | None, notes: list[str]
) -> dict[str, Unit]:
    """For each temperature, the unit of the pieces that state none."""
    columns, keys = {}, {}
    for key, each in pieces.items():
        bare = [piece for piece in each if piece.unit is None] or each[:1]
        every = 1 + sum(len(piece.readings.values) for piece in bare) // 200_000
        known = [
            p.readings.only(np.flatnonzero(~np.isnan(p.readings.values))[::every]) for p in bare
        ]
        seconds, values, _ = map(np.concatenate, zip(*known, strict=True))
        name = f"{show(bare[0].name)} ({key})"
        columns[name] = Column(bare[0].measure, seconds, values, bare[0].unit or given)
        keys[name] = key
    units = infer_units(columns)
    for unit in (Unit.F, Unit.K):
        if names := ", ".join(n for n in units if units[n] is unit and not columns[n].stated):
            notes.append(f"read as {unit.symbol}, to judge by the values: {names}; see --unit")
    return {keys[name]: unit for name, unit in units.items()}


def _drop_implausible(name: str, measure: Measure, readings: Readings, notes: list[str]) -> None:
    low, high, values = measure.low, measure.high, readings.values
    wrong = (values < low) | (values > high)
    if not wrong.any():
        return
    unit = " °C" * measure.temperature
    found = (
        f"{wrong.sum()} values in {show(name)}, such as {values[wrong][0]:.6g}{unit}, "
        f"lie outside {low:.0f} to {high:.0f}{unit}"
    )
    right = ~wrong & ~np.isnan(values)
    if len(np.unique(values[wrong])) > len(np.unique(values[right])) or not right.any():
        raise InputError(f"{found}; check the column, its unit and its scale")
    notes.append(f"{found}, and were left out")
    values[wrong] = np.nan


def _refuse_timeless(readings: Readings) -> None:
    when = readings.seconds
    if not (when % DAY_S).any() and len(when) > 2 * len(np.unique(when)):
        raise InputError("many rows share a date but give no time of day; add a column like 06:30")

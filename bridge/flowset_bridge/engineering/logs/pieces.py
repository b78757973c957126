"""What each table has of a quantity, and those pieces joined."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from flowset.core.config.kinds import show
from flowset.core.errors import InputError

from .gather import Floats, Skipped
from .layouts import Layout
from .measures import Measure
from .series import Readings
from .units import Unit

# Beyond this share of unreadable rows, the file is being misunderstood.
_MOST_SKIPPED = 0.2
# The hour that the clocks repeat, or a day's last row, may stand in two files.
_HARMLESS_OVERLAP_S = 2 * 3600


class Piece(NamedTuple):
    """One column or point of one table, as it was logged."""

    label: str
    name: str
    measure: Measure
    unit: Unit | None
    holds: bool
    readings: Readings


def pieces_of(
    layout: Layout, midnights: Floats, first_row: int, notes: list[str]
) -> Iterator[tuple[str, Piece]]:
    """Those that have a value, each with its key. Raises `InputError`."""

    def account(skipped: Skipped, total: int, fault: str, mend: str | None) -> None:
        if mend and skipped.count > max(_MOST_SKIPPED * total, 3):
            raise InputError(f"{skipped.first} {fault}, like {skipped.count - 1} more; {mend}")
        if skipped.count:
            more = f", like {skipped.count - 1} more" if skipped.count > 1 else ""
            notes.append(f"{skipped.first} {fault}, and was left out{more}")

    mend = "if these are decimal commas, save the file with semicolons between its columns"
    account(layout.overlong, layout.rows, "has more cells than there are headings", mend)
    seconds = {}
    for stamps in layout.stamps.values():
        account(stamps.skipped, layout.rows, "is not a time", "write it like 2026-01-31 06:30")
        seconds[stamps] = stamps.finish(midnights)
    for key, cells in layout.cells:
        rows, values = cells.finish()
        name = show(cells.name)
        mend = "check that it is the right column"
        account(cells.skipped, len(rows), f"in {name} is not a number", mend)
        if count := cells.faulty.count:
            notes.append(
                f"readings of {name} that are marked as faulty were left out: "
                f"{count}, from {cells.faulty.first}"
            )
        if len(units := cells.numbers.units) > 1 and cells.measure.temperature:
            both = " and ".join(unit.symbol for unit in sorted(units))
            raise InputError(f"{name} holds both {both}; convert it to one of them")
        when = seconds[cells.stamps][rows]
        by_time = np.argsort(when, kind="stable")[: np.count_nonzero(~np.isnan(when))]
        readings = Readings(when, values, rows + np.int32(first_row)).only(by_time)
        if not np.isnan(readings.values).all():
            unit = next(iter(units), cells.unit)
            yield key, Piece(layout.label, cells.name, cells.measure, unit, layout.holds, readings)


def join(key: str, pieces: list[Piece], unit: Unit | None) -> Readings:
    """In °C, if there is a `unit` for the pieces that state none. Raises `InputError`."""
    parts = [
        piece.readings._replace(values=(piece.unit or unit).to_celsius(piece.readings.values))
        if unit
        else piece.readings
        for piece in pieces
    ]
    if len(parts) == 1:
        return parts[0]
    order = sorted(range(len(parts)), key=lambda i: parts[i].seconds[0])
    latest = order[0]
    for i in order[1:]:
        if _disagree(parts[latest], parts[i]):
            one, other = (f"{show(p.name)} in {p.label}" for p in (pieces[latest], pieces[i]))
            raise InputError(
                f"{one} and {other} differ at the same times; "
                f"give --{key} the whole name of one, or the name of its file"
            )
        latest = max(latest, i, key=lambda i: parts[i].seconds[-1])
    joined = Readings(*map(np.concatenate, zip(*parts, strict=True)))
    joined = joined.only(np.argsort(joined.seconds, kind="stable"))
    repeated = (np.diff(joined.seconds) == 0) & (np.diff(joined.values) == 0)
    return joined.only(~np.append(False, repeated))


def _disagree(earlier: Readings, later: Readings) -> bool:
    """Whether they are two sensors, rather than two exports of one."""
    earlier, later = (each.only(~np.isnan(each.values)) for each in (earlier, later))
    before = np.searchsorted(earlier.seconds, later.seconds, "right") - 1
    shared = (before >= 0) & (later.seconds - earlier.seconds[before] < _HARMLESS_OVERLAP_S)
    shared &= later.seconds <= earlier.seconds[-1]
    if not shared.any() or np.ptp(later.seconds[shared]) <= _HARMLESS_OVERLAP_S:
        return False
    return bool(np.mean(np.abs(earlier.values[before] - later.values)[shared] > 0.5) > 0.2)

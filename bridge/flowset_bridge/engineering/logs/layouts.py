"""The two shapes of a table: a column for each quantity, or a row for each reading."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from operator import itemgetter

import numpy as np

from flowset.core.errors import InputError

from .columns import Columns, Wanted, guess, plain, without_unit
from .gather import Calendar, Cells, Skipped, Stamps
from .table import Row, Table
from .units import stated_unit

_POINT = re.compile(
    r"entity id|(data ?)?point|(point|sensor|tag|object|item|series|history) (name|id)|name|tags?"
    r"|sensor|object|item|field|measurement|series|metric|parameter|description|variable|topic"
    r"|channel|signal"
)
_VALUES = ("value", "wert", "present value", "state", "reading", "mean", "last")
_THERMOSTATS = ("climate.", "water_heater.")
_MOST_POINTS = 5000


class Layout:
    """Reads from a table those of the wanted quantities that it has."""

    # Whether the format says that a row is a change, so that its value holds until the next.
    holds = False

    def __init__(self, table: Table, time: Sequence[str], calendar: Calendar) -> None:
        self.label = table.label
        self._columns, self._time, self._calendar = Columns(table), time, calendar
        self.stamps: dict[tuple[int, ...], Stamps] = {}
        self.cells: list[tuple[str, Cells]] = []
        self.names: list[str] = []
        self.overlong = Skipped()
        self.rows = 0

    def read(self, table: Table) -> None:
        width, headed = self._columns.width, self._columns.headed or self._columns.width
        for lines, rows in table.chunks() if self.stamps else ():
            regular = width <= headed and set(map(len, rows)) == {width}
            for line, row in () if regular else zip(lines, rows, strict=True):
                if len(row) > headed and "".join(row[headed:]).strip():
                    self.overlong.add(line, table.separator.join(row))
                    row.clear()
                if len(row) < width:
                    row += [""] * (width - len(row))
            self._blank_headings(table.headings, lines, rows)
            for stamps in self.stamps.values():
                stamps.add(lines, rows)
            self._add(lines, rows)
            self.rows += len(rows)

    def _blank_headings(self, headings: list[Row], lines: Sequence[int], rows: list[Row]) -> None:
        """Exports that were joined end to end repeat their headings."""
        time = next(iter(self.stamps))[0]
        above = {row[time] for row in headings[-4:] if len(row) > time} - {""}
        if above.isdisjoint(map(itemgetter(time), rows)):
            return
        known = {_filled(row) for row in headings}
        for line, row in zip(lines, rows, strict=True):
            if row[time] in above:
                if _filled(row) not in known and not row[0].startswith("#"):
                    raise InputError(f"line {line}: the columns change; give each part as a file")
                row[:] = [""] * len(row)

    def _stamps_of(self, table: Table, column: int) -> Stamps:
        found = self._columns.time_of(column, self._time)
        return self.stamps.setdefault(found, Stamps(found, table, self._calendar))

    def _add(self, lines: Sequence[int], rows: list[Row]) -> None:
        raise NotImplementedError


class Wide(Layout):
    """A column for each quantity. A table of one quantity also goes by the table's names."""

    def __init__(
        self, table: Table, time: Sequence[str], calendar: Calendar, wanted: Mapping[str, Wanted]
    ) -> None:
        super().__init__(table, time, calendar)
        columns = self._columns
        only = _value_column(columns)
        only = columns.only_quantity() if only is None else only
        titles = [] if only is None else [*table.names, *table.titles]
        self.names = [*columns.names, *titles[-1:]]
        called = {spelling for title in titles for spelling in _spellings(title)}
        self._places: dict[str, int] = {}
        for key, want in wanted.items():
            place, name = columns.find(key, want), None
            if place is None and want.name and plain(want.name) in called:
                place, name = only, want.name
            if place is not None:
                stamps, status = self._stamps_of(table, place), columns.status_of(place)
                cells = Cells(name or columns.names[place], want.measure, stamps, status)
                cells.unit = columns.unit(place)
                _refuse_twins([key, *(k for k, taken in self._places.items() if taken == place)])
                self._places[key] = place
                self.cells.append((key, cells))

    def _add(self, lines: Sequence[int], rows: list[Row]) -> None:
        numbers = np.arange(self.rows, self.rows + len(rows), dtype=np.int32)
        for (_, cells), place in zip(self.cells, self._places.values(), strict=True):
            cells.add(numbers, lines, rows, [row[place] for row in rows])


class Long(Layout):
    """A row for each reading. Its point is named by one column or by several, such as tags."""

    def __init__(
        self, table: Table, time: Sequence[str], calendar: Calendar, wanted: Mapping[str, Wanted]
    ) -> None:
        super().__init__(table, time, calendar)
        headings = [plain(name) for name in self._columns.names]
        self._naming = _naming_columns(self._columns)
        self._value = _value_column(self._columns) or 0
        # The name repeats, once for climate and once for water heaters.
        self._measured = [i for i, h in enumerate(headings) if h == "current temperature"]
        self._unit = next((i for i, h in enumerate(headings) if h in ("unit", "units")), None)
        self.holds = "entity id" in headings and "state" in headings
        self._stamps = self._stamps_of(table, self._value)
        self._status = self._columns.status_of(self._value)
        self._wanted = {
            key: (plain(name), want)
            for key, want in wanted.items()
            if (name := want.name or guess(key, want, sorted(set(self._every_name(table)))))
        }
        self._points: dict[object, Cells | None] = {}
        self._exact: set[Cells] = set()

    def _every_name(self, table: Table) -> Iterator[str]:
        for _, rows in table.chunks():
            yield from {" ".join(self._parts(r)) for r in rows if len(r) > self._naming[-1]}

    def _parts(self, row: Row) -> list[str]:
        return [part for i in self._naming if (part := row[i].strip())]

    def read(self, table: Table) -> None:
        super().read(table)
        # `Flow` means `Boiler/Flow` only where no point is called just that.
        exact = {key for key, cells in self.cells if cells in self._exact}
        self.cells = [
            (k, cells) for k, cells in self.cells if k not in exact or cells in self._exact
        ]

    def _meet(self, row: Row) -> Cells | None:
        """The cells for a point's first row, if it is wanted."""
        parts = self._parts(row)
        whole = " ".join(parts)
        if len(self.names) < _MOST_POINTS:
            self.names.append(whole)
        exact = {plain(whole), *map(plain, parts)}
        called = exact.union(*map(_spellings, parts))
        keys = [key for key, (name, _) in self._wanted.items() if name and name in called]
        if not keys:
            return None
        _refuse_twins(keys)
        name, want = self._wanted[keys[0]]
        if len(self.cells) > _MOST_POINTS:
            raise InputError(f"more than {_MOST_POINTS} points answer to --{keys[0]}; name one")
        cells = Cells(whole, want.measure, self._stamps, self._status)
        cells.blank_is_gap = True
        beside = [] if self._unit is None else [row[self._unit]]
        stated = [*map(stated_unit, beside + parts), self._columns.unit(self._value)]
        cells.unit = next(filter(None, stated), None)
        self.cells.append((keys[0], cells))
        self._exact |= {cells} if name in exact else set()
        return cells

    def _add(self, lines: Sequence[int], rows: list[Row]) -> None:
        places = defaultdict(list)
        for place, point in enumerate(map(itemgetter(*self._naming), rows)):
            places[point].append(place)
        for point, found in places.items():
            cells = self._points[point] if point in self._points else self._meet(rows[found[0]])
            if cells or len(self._points) < _MOST_POINTS:
                self._points[point] = cells
            if cells is None:
                continue
            own = [rows[place] for place in found]
            if self.holds and cells.name.startswith(_THERMOSTATS):
                texts = ["".join([row[i] for i in self._measured]) for row in own]
            else:
                texts = [row[self._value] for row in own]
            numbers = np.array(found, np.int32) + np.int32(self.rows)
            cells.add(numbers, [lines[place] for place in found], own, texts)


def read_table(
    table: Table, wanted: Mapping[str, Wanted], time: Sequence[str], calendar: Calendar
) -> Layout:
    columns = Columns(table)
    long = _naming_columns(columns) and _value_column(columns) is not None
    headed = any(want.name and columns.matches(want.name) for want in wanted.values())
    layout = (Long if long and not headed else Wide)(table, time, calendar, wanted)
    layout.read(table)
    return layout


def _naming_columns(columns: Columns) -> list[int]:
    found = [i for i, name in enumerate(columns.names) if _POINT.fullmatch(plain(name))]
    if "_field" in columns.names:  # InfluxDB's tags follow it, under any heading
        return sorted({*found, *range(columns.names.index("_field"), columns.width)})
    return found


def _value_column(columns: Columns) -> int | None:
    headings = [plain(without_unit(name)) for name in columns.names]
    return next((headings.index(heading) for heading in _VALUES if heading in headings), None)


def _spellings(name: str) -> set[str]:
    """A name whole, without its unit, and without the path or the tag that leads to it."""
    bare = without_unit(name)
    return {plain(name), plain(bare), plain(re.split("[/=:]", bare)[-1])}


def _filled(row: Row) -> tuple[str, ...]:
    return tuple(cell.strip("\ufeff ") for cell in row if cell.strip())


def _refuse_twins(keys: Sequence[str]) -> None:
    if len(keys) > 1:
        raise InputError(f"{keys[0]} and {keys[1]} name the same column; give each its own")

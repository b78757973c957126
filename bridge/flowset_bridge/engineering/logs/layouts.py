"""The two shapes of a log: a column for each quantity, or a row for each reading."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from flowset.core.config.kinds import show
from flowset.core.errors import InputError

from .columns import Columns, Wanted, choices, guess, plain
from .gather import Cells, Skipped, Stamps
from .table import Row, Table
from .values import Unit, stated_unit

_POINT_HEADINGS = ("entity id", "point", "point name", "name", "tag", "sensor", "object", "item")
_VALUE_HEADINGS = ("state", "value", "wert", "present value")
_THERMOSTATS = ("climate.", "water_heater.")
_MOST_POINTS = 5000


class Layout:
    """Reads the wanted quantities from a table's rows."""

    # Whether a row is a change, so that its value holds until the next.
    holds = False

    def __init__(self, columns: Columns, time: Sequence[str]) -> None:
        self._columns, self._time = columns, time
        self.stamps: dict[tuple[int, ...], Stamps] = {}
        self.cells: dict[str, Cells] = {}
        self.units: dict[str, Unit | None] = {}
        self.overlong = Skipped()
        self.rows = 0

    def read(self, table: Table) -> None:
        width, headed = self._columns.width, self._columns.headed or self._columns.width
        for lines, rows in table.chunks():
            regular = width <= headed and set(map(len, rows)) == {width}
            for line, row in () if regular else zip(lines, rows, strict=True):
                if len(row) > headed and "".join(row[headed:]).strip():
                    self.overlong.add(line, table.separator.join(row))
                    row.clear()
                if len(row) < width:
                    row += [""] * (width - len(row))
            for stamps in self.stamps.values():
                stamps.add(lines, rows)
            self._add(lines, rows)
            self.rows += len(rows)

    def _stamps_of(self, column: int) -> Stamps:
        found = self._columns.time_of(column, self._time)
        return self.stamps.setdefault(found, Stamps(found))

    def _add(self, lines: Sequence[int], rows: list[Row]) -> None:
        raise NotImplementedError


class Wide(Layout):
    """A column for each quantity."""

    def __init__(self, columns: Columns, time: Sequence[str], wanted: Mapping[str, Wanted]) -> None:
        super().__init__(columns, time)
        self._places: dict[str, int] = {}
        for key, want in wanted.items():
            if (place := columns.find(key, want)) is not None:
                self._places[key] = place
                self.cells[key] = Cells(columns.names[place], want.measure, self._stamps_of(place))
                self.units[key] = columns.unit(place)
        _refuse_twins(self._places)

    def _add(self, lines: Sequence[int], rows: list[Row]) -> None:
        numbers = np.arange(self.rows, self.rows + len(rows), dtype=np.int32)
        for key, place in self._places.items():
            self.cells[key].add(numbers, lines, [row[place] for row in rows])


class Long(Layout):
    """A row for each reading, which names its point: Home Assistant's history, and some trends."""

    def __init__(
        self, columns: Columns, time: Sequence[str], wanted: Mapping[str, Wanted], table: Table
    ) -> None:
        super().__init__(columns, time)
        headings = [plain(name) for name in columns.names]
        self._point = next(headings.index(h) for h in _POINT_HEADINGS if h in headings)
        self._value = next(headings.index(h) for h in _VALUE_HEADINGS if h in headings)
        # The name repeats, once for climate and once for water heaters.
        self._measured = [i for i, h in enumerate(headings) if h == "current temperature"]
        self._unit = next((i for i, h in enumerate(headings) if h in ("unit", "units")), None)
        self.holds = headings[self._point] == "entity id"
        for key, want in wanted.items():
            name = want.name or guess(key, want, self._points(table))
            if name is not None:
                self.cells[key] = Cells(name, want.measure, self._stamps_of(self._value))
        self._keys = {plain(cells.name): key for key, cells in self.cells.items()}
        _refuse_twins({key: plain(cells.name) for key, cells in self.cells.items()})
        self._seen: dict[str, str | None] = {}

    def _points(self, table: Table) -> list[str]:
        place = self._point
        return sorted({r[place] for _, rows in table.chunks() for r in rows if len(r) > place})

    def read(self, table: Table) -> None:
        super().read(table)
        for key, cells in self.cells.items():
            if key not in self._seen.values():
                hint = choices(cells.name, self._seen)
                raise InputError(f"there is no entity or point {show(cells.name)}; {hint}")

    def _add(self, lines: Sequence[int], rows: list[Row]) -> None:
        places = defaultdict(list)
        for place, row in enumerate(rows):
            places[row[self._point]].append(place)
        for point, found in places.items():
            key = self._keys.get(plain(point))
            if key or len(self._seen) < _MOST_POINTS:
                self._seen[point] = key
            if key is None:
                continue
            sources = self._measured if point.strip().startswith(_THERMOSTATS) else [self._value]
            cells = ["".join([rows[place][i] for i in sources]) for place in found]
            numbers = np.array(found, np.int32) + np.int32(self.rows)
            self.cells[key].add(numbers, [lines[place] for place in found], cells)
            if self._unit is not None:
                self.units[key] = stated_unit(rows[found[0]][self._unit])


def layout_of(table: Table, wanted: Mapping[str, Wanted], time: Sequence[str]) -> Layout:
    columns = Columns(table)
    headings = {plain(name) for name in columns.names}
    long = headings.intersection(_POINT_HEADINGS) and headings.intersection(_VALUE_HEADINGS)
    if long and not all(want.name and columns.matches(want.name) for want in wanted.values()):
        return Long(columns, time, wanted, table)
    return Wide(columns, time, wanted)


def _refuse_twins(places: Mapping[str, object]) -> None:
    for key, place in places.items():
        if len(twins := [other for other in places if places[other] == place]) > 1:
            raise InputError(f"{key} and {twins[1]} name the same column; give each its own")

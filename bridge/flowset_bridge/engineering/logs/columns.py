"""Finding columns: those that the user names, and those that hold the time."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate

from flowset.core.config.kinds import show, suggest
from flowset.core.errors import InputError

from .measures import Measure
from .table import Holds, Table, holds
from .units import Unit, stated_unit

_TRAILING_UNIT = re.compile(r"\s*(?:[(\[\uff08][^(\[]{0,12}[)\]\uff09]|[°º]\s?[CF]|℃|℉)\s*$")
_STATUS = re.compile(r"(?:(.*) )?(?:status|quality|qualität|reliability)(?: (?:tag|flags?))?")
_END_NAMES = re.compile(r"\b(ende?|bis|to|until)\b")
_TIME_NAMES = re.compile(r"time|dat[eu]|zeit|stamp|epoch|unix|utc|^(ts|dt|t)$")


@dataclass(frozen=True)
class Wanted:
    """A column to read. Without a name, it is the one whose heading suits the measure."""

    measure: Measure
    name: str | None = None
    required: bool = True


def plain(name: str) -> str:
    """A name without what varies between exports: case, spacing and punctuation."""
    return " ".join(re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", name[:300]).casefold()))


def without_unit(name: str) -> str:
    return _TRAILING_UNIT.sub("", name[:300])


def choices(name: str, known: Iterable[str]) -> str:
    """The end of a message about a name that is not there."""
    shown = [show(each).strip("'") for each in known if each]
    hint = suggest(name, shown)
    return f"{hint} There are {', '.join(shown[:40])}" if hint.endswith("?") else hint


class Columns:
    """The headings of a table, which may stand in several rows: groups, names and units."""

    def __init__(self, table: Table) -> None:
        sample = table.sample[:50]
        self.width = max(len(row) for row in sample + table.headings[-1:])
        rows = [(row + [""] * self.width)[: self.width] for row in table.headings[-4:]]
        self._rows = [[cell.strip().lstrip("#\ufeff ") for cell in row] for row in rows]
        main = max(reversed(self._rows), key=_distinct_names, default=[""] * self.width)
        self.names = [name or str(i) for i, name in enumerate(main, 1)]
        self.headed = max((i for row in self._rows for i, c in enumerate(row, 1) if c), default=0)
        cells = [[row[i] for row in sample if i < len(row)] for i in range(self.width)]
        self._holds = [_usual(column) for column in cells]
        self._filled = [any(map(str.strip, column)) for column in cells]
        self._variety = [len(set(column)) for column in cells]
        # A group's name stands above its first column only.
        groups = [list(accumulate(row, _own_or_left)) for row in self._rows]
        self._spellings = [
            self._rows,
            [[without_unit(cell) for cell in row] for row in self._rows],
            [
                [f"{group} {name}" for group, name in zip(above, row, strict=True)]
                for above, row in zip(groups, self._rows[1:], strict=False)
            ],
        ]

    def matches(self, name: str) -> list[int]:
        """The columns of this name, or else of this number."""
        if self.names.count(name) == 1:
            return [self.names.index(name)]
        for rows in self._spellings:
            for row in reversed(rows):
                if found := [i for i, cell in enumerate(row) if plain(cell) == plain(name) != ""]:
                    return found
        numbered = name.isdecimal() and len(name) < 6 and 1 <= int(name) <= self.width
        return [int(name) - 1] if numbered else []

    def named(self, name: str) -> int:
        found = self.matches(name)
        if not found:
            raise InputError(f"there is no column {show(name)}; {choices(name, self.names)}")
        if len(found) > 1:
            numbers = " or ".join(str(i + 1) for i in found[:10])
            raise InputError(f"{show(name)} heads several columns; give its number: {numbers}")
        return found[0]

    def find(self, key: str, wanted: Wanted) -> int | None:
        if wanted.name is not None:
            return self.named(wanted.name) if self.matches(wanted.name) else None
        found = guess(key, wanted, self.names)
        return None if found is None else self.names.index(found)

    def only_quantity(self) -> int | None:
        """The column of a table that has just one besides its times and its status."""
        found = [
            i
            for i, name in enumerate(self.names)
            if self._filled[i] and not self._holds[i] and not _STATUS.fullmatch(plain(name))
        ]
        return found[0] if len(found) == 1 else None

    def status_of(self, column: int) -> int | None:
        """The column that says whether a value is good: its namesake, or the one beside it."""
        owners = {
            i: match[1]
            for i, name in enumerate(self.names)
            if i != column and (match := _STATUS.fullmatch(plain(name)))
        }
        own = plain(without_unit(self.names[column]))
        if namesakes := [i for i, owner in owners.items() if owner == own]:
            return namesakes[-1]
        shared = [i for i, owner in owners.items() if owner is None]
        # Each follows its value if the last column is one, and otherwise comes before it.
        follows = bool(shared) and not any(self._filled[shared[-1] + 1 :])
        return min(shared, key=lambda i: ((i > column) != follows, abs(i - column)), default=None)

    def unit(self, column: int) -> Unit | None:
        return next(filter(None, (stated_unit(row[column]) for row in reversed(self._rows))), None)

    def time_of(self, column: int, given: Sequence[str]) -> tuple[int, ...]:
        """The one or two columns that hold a value's time. Some trends give each value its own."""
        named = [self.named(name) for name in given]
        for index in named:
            if self._holds[index] is None:
                raise InputError(f"column {show(self.names[index])} holds no dates or times")

        def nearest(*kinds: Holds) -> list[int]:
            found = [i for i in named if self._holds[i] in kinds]
            others = [i for i, kind in enumerate(self._holds) if kind in kinds and i != column]
            # A value for a span of time counts from its start.
            ends = {i for i in others if _END_NAMES.search(plain(self.names[i]))}
            return found or sorted(others, key=lambda i: (i in ends, i > column, abs(i - column)))

        counts = [
            i
            for i in nearest(Holds.COUNT)
            if i == 0 or i in named or _TIME_NAMES.search(plain(self.names[i]))
        ]
        stamps, dates, clocks = nearest(Holds.STAMP), nearest(Holds.DATE), nearest(Holds.CLOCK)
        # A stamp that hardly changes, such as the time of the last fault, is not the row's.
        liveliest = max((self._variety[i] for i in stamps), default=0)
        options = [[i for i in stamps if 2 * self._variety[i] >= liveliest][:1]]
        if clocks and (dates or counts):
            options.append([(dates or counts)[0], clocks[0]])
        options += [counts[:1], dates[:1]]
        for option in options:
            if option and set(named) <= set(option):
                return tuple(option)
        raise InputError("no column holds the time; name it with --time, or a date and a time")


def guess(key: str, wanted: Wanted, names: Sequence[str]) -> str | None:
    """The name that suits a measure. Earlier patterns win; two equal claims are not decided."""
    for pattern in re.split(r"\|(?![^(]*\))", wanted.measure.names):
        found = [name for name in names if re.search(pattern, plain(name))]
        if len(found) == 1:
            return found[0]
        if found:
            listed = " or ".join(map(show, found[:10]))
            raise InputError(f"the {key} column could be {listed}; name it, or keep only one")
    return None


def _own_or_left(left: str, own: str) -> str:
    return own or left


def _distinct_names(row: list[str]) -> int:
    return len({cell for cell in row if without_unit(cell)})


def _usual(cells: list[str]) -> Holds | None:
    """What most of a column's cells hold. Spreadsheets drop the time from midnight's stamp."""
    kinds = Counter(holds(cell) for cell in cells if cell.strip())
    if kinds[Holds.STAMP]:
        kinds[Holds.STAMP] += kinds.pop(Holds.DATE, 0)
    return kinds.most_common(1)[0][0] if kinds else None

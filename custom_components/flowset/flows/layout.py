"""Where the keys of a section stand on a form. One that is not placed is for experts."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ..core.config.curves import Curve
from ..core.config.kinds import Flag, Reference
from ..core.config.schedule import Schedule
from ..core.config.sections import Key, Section, keys
from .fields import Chosen, Options, snake

EXPERT = "expert"
HELPER = Key("", Chosen({"entity": {"filter": {"domain": "schedule"}}}), False, None)
ENABLED = Key("", Flag(), False, False)


class Row(NamedTuple):
    """One field. `group` is its collapsed section, if any; `owner` says whose words name it."""

    group: str
    name: str
    path: tuple[str, ...]
    key: Key
    owner: str = ""


@dataclass(frozen=True)
class Layout:
    """Keys are named by their dotted paths, apart by spaces.

    A nested section that is placed nowhere gets a group of its own.
    """

    section: type
    main: str = ""
    groups: Mapping[str, str] = field(default_factory=dict)
    without: str = ""
    extra: tuple[Row, ...] = ()

    def rows(self) -> list[Row]:
        places = {"": self.main, **self.groups}
        found = dict(self._keys(self.section, ()))
        rows = [
            found.pop(path)._replace(group=group)
            for group, paths in places.items()
            for path in paths.split()
        ]
        for row in found.values():
            nested = len(row.path) > 1 and f"{row.path[0]}." not in self.main
            rows.append(row._replace(group=row.path[0] if nested else EXPERT) if self.main else row)
        rows = [each for row in (*rows, *self.extra) for each in _with_helper(row)]
        order = [*places, *(row.group for row in rows if row.group != EXPERT), EXPERT]
        return sorted(rows, key=lambda row: order.index(row.group))

    def _keys(self, section: type, above: tuple[str, ...]) -> Iterator[tuple[str, Row]]:
        owner = "curve" if issubclass(section, Curve) else snake(section).removesuffix("_link")
        for name, key in keys(section).items():
            path = (*above, name)
            if ".".join(path) in self.without.split():
                continue
            if not isinstance(key.kind, Section):
                yield ".".join(path), Row("", name, path, key, owner)
                continue
            if name != "modbus" and not has_points(key.kind.section):
                yield f"{name}.enabled", Row("", "enabled", (name, "enabled"), ENABLED, name)
            yield from self._keys(key.kind.section, path)


def offering(rows: Iterable[Row], name: str, options: Options) -> list[Row]:
    """With a choice for the field that takes another part's id."""
    return [r._replace(key=r.key._replace(kind=options)) if r.name == name else r for r in rows]


def has_points(section: type) -> bool:
    """Such a section is there if a point is chosen in it; any other needs a switch."""
    return any(isinstance(key.kind, Reference) for key in keys(section).values())


def _with_helper(row: Row) -> list[Row]:
    if isinstance(row.key.kind, Schedule):
        return [row, row._replace(name="schedule_helper", key=HELPER)]
    return [row]

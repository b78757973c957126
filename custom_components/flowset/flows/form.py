"""Shows part of a plan as a form, and takes the answers back into it."""

import copy
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any

import probatio
from homeassistant.data_entry_flow import SectionConfig, section
from homeassistant.helpers.selector import SerialPortSelector

from ..core.config.kinds import Flag, Number, Reference, Text, TimeZone
from ..core.config.schedule import Schedule
from ..core.config.sections import Several, check
from ..core.errors import ConfigError, Problem
from .fields import Field, field_for
from .layout import ENABLED, HELPER, Row
from .pickers import Pickers

REQUIRED = "this key is required; add it"
_EMPTY: tuple[Any, ...] = (None, "", [], {})


def dig(mapping: Any, path: Iterable[str]) -> Any:
    for name in path:
        mapping = mapping.get(name) if isinstance(mapping, Mapping) else None
    return mapping


def put(mapping: dict[str, Any], path: Iterable[str], value: Any) -> None:
    """An empty value removes the key."""
    *parents, name = path
    for parent in parents:
        if mapping.get(parent) is None:
            mapping[parent] = {}
        mapping = mapping[parent]
    if value in _EMPTY:
        mapping.pop(name, None)
    else:
        mapping[name] = value


class Form:
    """A field that is left as it was shown keeps what is stored, to the letter.

    So nothing drifts through °F and back. `shown` holds the values in force, where those differ
    from the stored ones.
    """

    def __init__(
        self,
        pickers: Pickers,
        rows: Iterable[Row],
        stored: Mapping[str, Any],
        shown: Mapping[str, Any] | None = None,
    ) -> None:
        self.rows, self.changed = list(rows), set[tuple[str, ...]]()
        self.numbers: dict[str, Any] = {}
        """After `take`: what each field of a number says, changed or not."""
        self._stored = stored
        self._fields: list[tuple[Row, Field, Any]] = []
        for row in self.rows:
            value = _value(row, stored if shown is None else shown)
            field = _field(pickers, row, value)
            self._fields.append((row, field, None if value in _EMPTY else field.show(value)))

    def schema(
        self, given: Mapping[str, Any] | None, problems: Iterable[Problem] = ()
    ) -> probatio.Schema:
        """After a refusal it shows what was given, and opens where that is new or wrong."""
        groups: dict[str, dict[Any, Any]] = {"": {}}
        paths = [tuple(key for key in p.path if isinstance(key, str)) for p in problems]
        opened = set()
        for row, field, shown in self._fields:
            value = _answer(row, given, shown) if given is not None else shown
            if value != shown or any(path[-len(row.path) :] == row.path for path in paths):
                opened.add(row.group)
            # The frontend would fill any other required field with its first or lowest value.
            needed = row.key.required and isinstance(row.key.kind, Text)
            marker = probatio.Required if needed else probatio.Optional
            suggested = None if value is None else {"suggested_value": value}
            groups.setdefault(row.group, {})[marker(row.name, description=suggested)] = (
                field.selector
            )
        main = groups.pop("")
        for name, fields in groups.items():
            look: SectionConfig = {"collapsed": name not in opened}
            main[probatio.Optional(name)] = section(probatio.Schema(fields), look)
        return probatio.Schema(main)

    def take(self, given: Mapping[str, Any]) -> dict[str, Any]:
        """The stored mapping with the answers in it. Raises `ConfigError`."""
        result = copy.deepcopy(dict(self._stored))
        answers: dict[tuple[str, ...], Any] = {}
        for row, field, shown in self._fields:
            answer = _answer(row, given, shown)
            if isinstance(row.key.kind, Number):
                self.numbers[row.name] = row.key.default if answer is None else field.take(answer)
            if row.key is ENABLED:
                answers[row.path] = answer
            elif answer != shown or (row.key is HELPER and answer):
                value = None if answer is None else field.take(answer)
                if value is not None or answers.get(row.path) is None:  # a helper wins over text
                    answers[row.path] = value
        for path, value in answers.items():
            put(result, path, value)
        self.changed = {path for path in answers if path[-1] != "enabled"}
        self._drop_unused_sections(result)
        missing = [r for r in self.rows if r.key.required and len(r.path) == 1]
        if problems := [Problem(r.path, REQUIRED) for r in missing if r.path[0] not in result]:
            raise ConfigError(problems)
        return result

    def _drop_unused_sections(self, result: dict[str, Any]) -> None:
        for name in {row.path[0] for row in self.rows if row.group == row.path[0] and row.path[1:]}:
            rows = [row for row in self.rows if row.path[0] == name]
            points = [row.path[1] for row in rows if isinstance(row.key.kind, Reference)]
            part = result.get(name) or {}
            if not (part.pop("enabled", False) or any(part.get(point) for point in points)):
                result.pop(name, None)


def _value(row: Row, mapping: Mapping[str, Any]) -> Any:
    """In the one form that the site's schema writes, however the user's file gave it."""
    raw, kind = dig(mapping, row.path), row.key.kind
    if row.key is ENABLED:
        return dig(mapping, row.path[:-1]) is not None
    if row.key is HELPER:
        return raw if isinstance(raw, str) else None
    if raw is not None and not (isinstance(kind, Schedule) and isinstance(raw, str)):
        with suppress(ConfigError):
            value = check(kind, raw)
            return None if value is None else kind.dump(value)
    if row.key.default is None or isinstance(kind, TimeZone):  # which follows Home Assistant's
        return None
    return kind.dump(row.key.default)


def _field(pickers: Pickers, row: Row, value: Any) -> Field:
    kind = row.key.kind
    if isinstance(kind, Reference):
        return pickers.field(row, kind, [value] if value else [], multiple=False)
    if isinstance(kind, Several) and isinstance(kind.item, Reference):
        return pickers.field(row, kind.item, value or [], multiple=True)
    if row.path == ("modbus", "serial"):
        return Field(SerialPortSelector())
    return field_for(pickers.hass, row.key)


def _answer(row: Row, given: Mapping[str, Any], shown: Any) -> Any:
    """An emptied field is left out of the answers; a section that is left out has not changed."""
    answers = given.get(row.group) if row.group else given
    if answers is None or (isinstance(row.key.kind, Flag) and row.name not in answers):
        return shown
    return None if answers.get(row.name) in _EMPTY else answers[row.name]

"""Mappings to frozen dataclasses, and back.

A section is a dataclass whose keys are the fields annotated with a `Kind`. A field with no default
is required; a trailing underscore is dropped from the key. A `__post_init__` may raise
`vol.Invalid` for what concerns several keys.
"""

import dataclasses
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache, partial
from typing import Any, NamedTuple, TypeVar, get_type_hints

import voluptuous as vol

from ..errors import ConfigError, Path, Problem, discreet
from .kinds import Id, Kind, show, suggest

T = TypeVar("T")


class Key(NamedTuple):
    """One key of a section."""

    attribute: str
    kind: Kind
    required: bool
    default: Any


@cache
def _keys(section: Any) -> dict[str, Key]:
    hints = get_type_hints(section, include_extras=True)
    found = {}
    for field in dataclasses.fields(section):
        for kind in getattr(hints[field.name], "__metadata__", ()):
            factory = field.default_factory
            default = field.default if factory is dataclasses.MISSING else factory()
            required = default is dataclasses.MISSING
            key = Key(field.name, kind, required, None if required else default)
            found[field.name.rstrip("_")] = key
    return found


def keys(section: type) -> Mapping[str, Key]:
    """The keys of a section, by their names in a file."""
    return _keys(section)


Job = tuple[str | int, Callable[[Any], Any], Any]
"""A key, its check, and the value to check."""


def _each(jobs: Iterable[Job]) -> dict[str | int, Any]:
    """Run every check, so that one pass reports every mistake, each under its own key."""
    results, errors = {}, []
    for name, kind, value in jobs:
        try:
            results[name] = kind(value)
        except vol.Invalid as invalid:
            errors += [
                vol.Invalid(_without_secrets(e.msg, name, value), [name, *e.path])
                for e in _flatten(invalid)
            ]
    if errors:
        raise vol.MultipleInvalid(errors)
    return results


def _without_secrets(message: str, *given: Any) -> str:
    """A slip of indentation makes `password:…` part of another key's value."""
    for text in given:
        if isinstance(text, str):
            message = message.replace(show(text), show(discreet(text)))
    return message


def _flatten(invalid: vol.Invalid) -> list[vol.Invalid]:
    return list(invalid.errors) if isinstance(invalid, vol.MultipleInvalid) else [invalid]


def _refuse(message: str) -> None:
    raise vol.Invalid(message)


def as_mapping(value: Any) -> Mapping[Any, Any]:
    if not isinstance(value, Mapping):
        found = show(value) if value is None or isinstance(value, list | tuple) else "one value"
        mend = "check the indentation, and that a space follows each colon"
        raise vol.Invalid(f"expected keys and values, not {found}; {mend}")
    return value


def _unknown(name: Any, value: Any, known: Mapping[str, Key]) -> tuple[str, str]:
    """What may be shown of an unknown key, and its mend."""
    shown, hint = show(name).strip("'"), suggest(name, known)
    if discreet(shown) != shown:
        return shown, "write a colon and a space between a key and its value"
    if value is None and any(getattr(key.kind, "secret", False) for key in known.values()):
        # Inside { }, a comma cuts a password in two, and the rest becomes a key.
        return "…", f"put quotes around text with a comma, or else {hint}"
    if value is None and str(name).isdigit():
        return shown, "inside { }, write a decimal with a point, not a comma"
    return shown, hint


@dataclass(frozen=True)
class Section(Kind):
    """A nested section. A key left empty counts as left out."""

    section: type

    def __call__(self, value: Any) -> Any:
        known = keys(self.section)
        checked = _each(self._jobs(as_mapping(value), known))
        return self.section(**{known[str(name)].attribute: v for name, v in checked.items()})

    @staticmethod
    def _jobs(given: Mapping[Any, Any], known: Mapping[str, Key]) -> Iterator[Job]:
        hints = ""
        for name, value in given.items():
            if name not in known:
                shown, hint = _unknown(name, value, known)
                hints += hint if hint.endswith("?") else ""
                yield shown, _refuse, f"unknown key; {hint}"
            elif value is not None:
                yield name, known[name].kind, value
        for name, key in known.items():
            if key.required and given.get(name) is None and f"'{name}'" not in hints:
                yield name, _refuse, "this key is required; add it"

    def dump(self, value: Any) -> dict[str, Any]:
        """The keys that differ from their defaults."""
        return {
            name: key.kind.dump(item)
            for name, key in keys(type(value)).items()
            if (item := getattr(value, key.attribute)) is not None and item != key.default
        }


@dataclass(frozen=True)
class Named(Kind):
    """Any number of items, each under an id."""

    item: Kind
    most: int = 200
    name: Kind = dataclasses.field(default_factory=Id)

    def __call__(self, value: Any) -> dict[str, Any]:
        given = as_mapping(value)
        if len(given) > self.most:
            raise vol.Invalid(f"there are {len(given)}; the most is {self.most}")
        checked = _each(
            (
                show(name).strip("'") if len(str(name)) > 64 else str(name),
                partial(self._one, name),
                v,
            )
            for name, v in given.items()
        )
        return {str(name): item for name, item in checked.items()}

    def _one(self, name: Any, value: Any) -> Any:
        self.name(name)
        return self.item({} if value is None else value)

    def dump(self, value: Mapping[str, Any]) -> dict[str, Any]:
        return {name: self.item.dump(item) for name, item in value.items()}


@dataclass(frozen=True)
class Several(Kind):
    """A list, or one item by itself."""

    item: Kind
    most: int = 100

    def __call__(self, value: Any) -> tuple[Any, ...]:
        if not isinstance(value, list | tuple):
            return (self.item(value),)
        if len(value) > self.most:
            raise vol.Invalid(f"there are {len(value)}; the most is {self.most}")
        return tuple(_each((i, self.item, v) for i, v in enumerate(value)).values())

    def dump(self, value: tuple[Any, ...]) -> list[Any]:
        return [self.item.dump(item) for item in value]


def check(kind: Callable[[Any], T], value: Any, path: Path = ()) -> T:
    """Validate a value; a `ConfigError` lists all that is wrong with it."""
    try:
        return kind(value)
    except vol.Invalid as invalid:
        problems = [Problem((*path, *e.path), e.msg) for e in _flatten(invalid)]  # type: ignore[arg-type]
        raise ConfigError(problems) from None


def build(section: type[T], mapping: Any, path: Path = ()) -> T:
    """A section from a mapping."""
    result: T = check(Section(section), mapping, path)
    return result


def leaves(kind: Kind, value: Any, path: Path = ()) -> Iterator[tuple[Path, Kind, Any]]:
    """Every single value that is set within a section, with its place and kind."""
    if value is None:
        return
    kind = kind.of(value)
    if isinstance(kind, Section):
        for name, key in keys(type(value)).items():
            yield from leaves(key.kind, getattr(value, key.attribute), (*path, name))
    elif isinstance(kind, Named):
        for name, item in value.items():
            yield from leaves(kind.item, item, (*path, name))
    elif isinstance(kind, Several):
        for item in value:
            yield from leaves(kind.item, item, path)
    else:
        yield path, kind, value


def require(holds: object, key: str, message: str) -> None:
    """For a `__post_init__`: refuse `key` unless the condition holds."""
    if not holds:
        raise vol.Invalid(message, [key])

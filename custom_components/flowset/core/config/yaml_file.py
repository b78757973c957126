"""YAML as people write it, with line numbers for what is wrong."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path as FilePath
from typing import Any, TypeVar

import yaml

from ..errors import ConfigError, InputError, Path, Problem, discreet
from .kinds import show
from .text import decode

T = TypeVar("T")

MOST_BYTES = 1024 * 1024
MOST_VALUES = 100_000
MOST_DEPTH = 30

_VARIABLE = re.compile(r"\$\{([A-Za-z_]\w*)\}")
# Stand in for the braces of ${NAME}, which YAML would misread inside { }.
_OPEN, _CLOSE = "\ue000", "\ue001"
_MASKED = re.compile(f"\\${_OPEN}(\\w+){_CLOSE}")
_Parser = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@dataclass
class Document:
    """A file's data, and where each key stands."""

    name: str
    data: Any = None
    lines: dict[Path, int] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    # Each value that came from the environment, with what stands for it in the file.
    variables: dict[str, str] = field(default_factory=dict, repr=False)

    def parse(self, parser: Callable[[Any], T]) -> T:
        """Run a parser on the data; its errors gain the file's name and lines."""
        try:
            return parser(self.data)
        except ConfigError as error:
            if error.file:
                raise
            raise ConfigError(map(self._as_written, error.problems), self.name) from None

    def _as_written(self, problem: Problem) -> Problem:
        message = problem.message
        for value, written in self.variables.items():
            message = message.replace(show(value), written).replace(show(discreet(value)), written)
        return replace(problem, message=message, line=problem.line or self._line(problem.path))

    def _line(self, path: Path) -> int | None:
        while path and path not in self.lines:
            path = path[:-1]
        return self.lines.get(path)


def read_yaml(path: FilePath, environ: Mapping[str, str] | None = None) -> Document:
    """Read a file. With `environ`, each ${NAME} is replaced. Raises `ConfigError`."""
    try:
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except OSError as error:
        message = f"cannot be read ({error.strerror}); check the path and its permissions"
        raise ConfigError([Problem((), message)], str(path)) from None
    return load_yaml(data, str(path), environ)


def load_yaml(data: bytes, name: str, environ: Mapping[str, str] | None = None) -> Document:
    """As `read_yaml`, for bytes at hand."""
    document = Document(name)
    try:
        if len(data) > MOST_BYTES:
            raise InputError("is larger than 1 MB; check that it is the right file")
        text, guessed = decode(data)
        if guessed:
            document.warnings.append(
                f"{name} is not UTF-8 and was read as {guessed}; "
                "if any letters look wrong, save it as UTF-8"
            )
        document.data = _Reader(document, environ).read(_tidy(text))
    except yaml.YAMLError as error:
        raise ConfigError([_syntax(error, text)], name) from None
    except ConfigError as error:
        raise ConfigError(error.problems, name) from None
    except InputError as error:
        raise ConfigError([Problem((), str(error))], name) from None
    if document.data is None:
        raise ConfigError([Problem((), "is empty; check that it is the right file")], name)
    return document


def _tidy(text: str) -> str:
    """Undo what copying adds: a DOS end mark, hard spaces that indent, a code fence."""
    text = re.sub(r"(?m)^```[a-z]* *(?=\r?$)", "", text)
    text = re.sub(r"(?m)^[ \xa0]+|(?<=:)\xa0", lambda m: " " * len(m[0]), text.rstrip("\x1a\0"))
    return _VARIABLE.sub(f"${_OPEN}\\1{_CLOSE}", text)


def _syntax(error: yaml.YAMLError, text: str) -> Problem:
    """The parser's complaint without its excerpt, which could show a password."""
    mark = getattr(error, "problem_mark", None)
    if mark is None:
        return Problem((), "holds characters that are not text; save it as UTF-8")
    line = "".join(text.splitlines()[mark.line : mark.line + 1])
    mend = (
        "indent with spaces, not tabs" if "\t" in line else "check indentation, colons and quotes"
    )
    # Without libyaml, it also quotes the letter or the word at which it stopped.
    cause = getattr(error, "problem", "")
    if _Parser is yaml.SafeLoader:
        cause = re.sub(r"""['"].*['"]""", "…", cause)
    return Problem((), f"not valid YAML ({cause}); {mend}", mark.line + 1)


def _plain(text: str) -> Any:
    """An unquoted scalar. `off` and `22:00` stay text, unlike in YAML 1.1.

    So does a number that would not print as it was typed, such as 0123 or 1.50: it may be a
    password, and the kinds that want a number read text too.
    """
    if text in ("", "~", "null", "Null", "NULL"):
        return None
    if text.lower() in ("true", "false"):
        return text.lower() == "true"
    if re.fullmatch(r"-?(0|[1-9]\d{0,17})|0x[\da-fA-F]{1,16}", text, re.ASCII):
        return int(text, 0)
    if re.fullmatch(r"-?(0|[1-9]\d{0,17})\.\d{1,20}", text, re.ASCII) and str(float(text)) == text:
        return float(text)
    return text


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


class _Reader:
    """Builds data from the parser's events, so that the limits apply before anything is large."""

    def __init__(self, document: Document, environ: Mapping[str, str] | None) -> None:
        self._lines, self._environ = document.lines, environ
        self._variables = document.variables
        self._anchors: dict[str, tuple[Any, int]] = {}
        self._count = 0

    def read(self, text: str) -> Any:
        self._events = yaml.parse(text, Loader=_Parser)
        documents = [
            (event, self._value(next(self._events), ()))
            for event in self._events
            if isinstance(event, yaml.DocumentStartEvent)
        ]
        documents = [(event, data) for event, data in documents if data is not None]
        if len(documents) > 1:
            raise self._error(documents[1][0], (), "a second document starts here; remove the ---")
        return documents[0][1] if documents else None

    @staticmethod
    def _error(event: Any, path: Path, message: str) -> ConfigError:
        # A secret that starts with a bracket is read as keys.
        last = next((i for i, key in enumerate(path) if key in ("password", "token")), 5)
        return ConfigError([Problem(path[: min(last, 5) + 1], message, _line(event))])

    def _value(self, event: Any, path: Path) -> Any:
        before = self._count
        self._count += 1
        value: Any
        if len(path) > MOST_DEPTH:
            raise self._error(event, (), f"is nested more than {MOST_DEPTH} deep; flatten it")
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise self._error(event, path, "unknown alias; quote text that starts with *")
            value, size = self._anchors[event.anchor]
            self._count += size
        elif event.tag not in (None, "tag:yaml.org,2002:str"):
            mend = "quote text that starts with !, and write a secret as ${NAME}"
            raise self._error(event, path, f"tags are not supported; {mend}")
        elif isinstance(event, yaml.ScalarEvent):
            value = self._scalar(event, path)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self._events), yaml.SequenceEndEvent):
                self._lines[(*path, len(value))] = _line(item)
                value.append(self._value(item, (*path, len(value))))
        else:
            value = self._mapping(path)
        if self._count > MOST_VALUES:
            message = f"holds more than {MOST_VALUES} values once its aliases are expanded"
            raise self._error(event, (), f"{message}; remove the nested aliases")
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self._anchors[event.anchor] = (value, self._count - before)
        return value

    def _mapping(self, path: Path) -> dict[Any, Any]:
        own: dict[Any, Any] = {}
        merged: dict[Any, Any] = {}
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self._error(event, path, "a key must be a plain word; check the brackets")
            key = self._value(event, path)
            if key in own:
                raise self._error(event, (*path, str(key)), "is given twice; remove one")
            self._lines[(*path, str(key))] = _line(event)
            value = self._value(next(self._events), (*path, str(key)))
            if key != "<<":
                own[key] = value
                continue
            for source in value if isinstance(value, list) else [value]:
                if not isinstance(source, dict):
                    raise self._error(event, path, "<< takes the alias of a section")
                merged = source | merged
        return merged | own

    def _scalar(self, event: Any, path: Path) -> Any:
        def variable(match: re.Match[str]) -> str:
            if self._environ is None:
                return f"${{{match[1]}}}"
            if match[1] not in self._environ:
                message = f"the environment variable {match[1]} is not set; set it"
                raise self._error(event, path, message)
            return self._environ[match[1]]

        if _OPEN in event.value:
            value = _MASKED.sub(variable, event.value)
            self._variables[value] = show(discreet(_MASKED.sub(r"${\1}", event.value)))
            return value
        return event.value if event.style or event.tag else _plain(event.value)

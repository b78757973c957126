"""The errors that a user can mend."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

Path = tuple[str | int, ...]

# A key that has run into its value, or the scheme or the user of an address with a password.
_BEFORE_SECRET = re.compile(r"(?i)[^\W\d]\w{0,64}\s?[:=\uff1a]|\b(?:passw\w{0,9}|token|secret)\W")


def discreet(text: str) -> str:
    """A user's text, as far as it cannot be a secret."""
    match = _BEFORE_SECRET.search(text)
    return f"{text[: match.end()]}…" if match and match.end() < len(text) else text


class InputError(ValueError):
    """Bad input. The message names the cause and the mend, and is fit to show as it is."""


class SettingError(InputError):
    """A setting was refused; nothing has changed."""


class StateError(InputError):
    """Saved state is damaged, or comes from a newer release."""


@dataclass(frozen=True)
class Problem:
    """One mistake in a file or mapping."""

    path: Path
    message: str
    line: int | None = None

    @property
    def key(self) -> str:
        parts = (f"[{p}]" if isinstance(p, int) else f".{discreet(p)}" for p in self.path)
        return "".join(parts).lstrip(".")

    def __str__(self) -> str:
        return f"{self.key}: {self.message}" if self.path else self.message


class ConfigError(InputError):
    """A site, profile or design file that cannot be used, with every problem found."""

    MOST_SHOWN = 20

    def __init__(self, problems: Iterable[Problem], file: str | None = None) -> None:
        self.problems = tuple(problems)
        self.file = file
        lines = [self._describe(problem) for problem in self.problems[: self.MOST_SHOWN]]
        if len(self.problems) > self.MOST_SHOWN:
            lines.append(f"… and {len(self.problems) - self.MOST_SHOWN} more")
        super().__init__("\n".join(lines))

    def _describe(self, problem: Problem) -> str:
        line = f"line {problem.line}" if problem.line else None
        where = ", ".join(filter(None, (self.file, line)))
        return f"{where}: {problem}" if where else str(problem)

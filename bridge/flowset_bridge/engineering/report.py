"""A calculator's result, shown as tables or as JSON."""

import io
import json
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from datetime import timedelta
from typing import Any

import click
import yaml
from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text


@dataclass
class Report:
    """`data` is the JSON. `paste` is the part of a site file that goes at `place`."""

    data: dict[str, Any] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    paste: dict[str, Any] | None = None
    place: str = ""
    _blocks: list[Table | Text] = field(default_factory=list)

    def say(self, text: str) -> None:
        self._blocks.append(Text(text))

    def facts(self, rows: Iterable[tuple[str, str]]) -> None:
        table = Table(box=None, show_header=False, pad_edge=False)
        for label, value in rows:
            table.add_row(Text(label), Text(value, "bold"))
        self._blocks.append(table)

    def table(self, headings: Sequence[str], rows: Iterable[Sequence[str]], words: int = 0) -> None:
        """The first `words` columns are text; the others are numbers."""
        table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
        for place, heading in enumerate(headings):
            justify: Any = "left" if place < words else "right"
            table.add_column(Text(heading), justify=justify, overflow="fold")
        for row in rows:
            table.add_row(*map(Text, row))
        self._blocks.append(table)

    def show(self, as_json: bool) -> None:
        if as_json:
            site = {"site": self.paste} if self.place else {}
            whole = {**self.data, **site, "warnings": self.warnings}
            click.echo(json.dumps(_rounded(whole), indent=2, allow_nan=False))
            return
        if isinstance(sys.stdout, io.TextIOWrapper):  # a terminal may lack ° or a name's letters
            sys.stdout.reconfigure(errors="replace")
        console = Console(highlight=False)
        warnings = [Text(f"Warning: {warning}", "yellow") for warning in self.warnings]
        for place, block in enumerate(self._blocks + warnings):
            if place:
                console.print()
            console.print(block)
        if self.paste:
            # Not through rich, which would wrap it at the terminal's width.
            click.echo(f"\n# For the site file, {self.place}:\n{_yaml(self.paste)}", nl=False)


def _yaml(paste: dict[str, Any]) -> str:
    """Inner sections go on one line; the outermost never, as it must join other keys."""
    nested = any(isinstance(value, dict | list) for value in paste.values())
    style = None if nested else False
    return yaml.safe_dump(_rounded(paste), default_flow_style=style, sort_keys=False, width=1000)


def _rounded(value: Any) -> Any:
    """Without the noise of binary fractions, and with 20 for 20.0."""
    if isinstance(value, dict):
        return {_rounded(key): _rounded(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_rounded(item) for item in value]
    if isinstance(value, float):
        short = float(f"{value:.6g}")
        return int(short) if short.is_integer() else short
    return value


def spoken(time: timedelta) -> str:
    """Such as 5.5 min, or 1 h 37 min."""
    minutes = time / timedelta(minutes=1)
    if minutes < 59.5:
        return f"{round(minutes, 1 if minutes < 30 else 0):g} min"
    hours, rest = divmod(round(minutes), 60)
    return f"{hours} h {rest} min" if rest else f"{hours} h"

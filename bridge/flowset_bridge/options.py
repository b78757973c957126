"""Command-line options that are read and checked as a site file's keys are."""

from collections.abc import Callable
from typing import Any, TypeVar

import click
import voluptuous as vol

from flowset.core.config.kinds import Kind

F = TypeVar("F", bound=Callable[..., Any])


class _Checked(click.ParamType):  # type: ignore[type-arg,unused-ignore]
    def __init__(self, kind: Kind) -> None:
        self._kind = kind
        self.name = getattr(kind, "unit", "") or type(kind).__name__

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        try:
            return self._kind(value)
        except vol.Invalid as invalid:
            self.fail(invalid.msg, param, ctx)


def option(flags: str, kind: Kind, help: str, **more: Any) -> Callable[[F], F]:
    """An option with a range, which takes a decimal comma and a unit."""
    return click.option(*flags.split(), type=_Checked(kind), help=help, show_default=True, **more)


json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


def log_options(command: F) -> F:
    """--time, --unit and --date-order, for a command that reads a log."""
    time = click.option(
        "--time", metavar="COL", multiple=True, help="The time; twice for date and time."
    )
    unit = click.option(
        "--unit",
        type=click.Choice(["C", "F", "K"], case_sensitive=False),
        help="The unit of columns that state none.",
    )
    order = click.option(
        "--date-order",
        type=click.Choice(["dmy", "mdy", "ymd"], case_sensitive=False),
        help="For dates that can be read in several ways.",
    )
    return time(unit(order(command)))

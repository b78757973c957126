"""`flowset hand`."""

import json
from datetime import datetime
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

import click

from flowset.core.errors import InputError

from ..options import json_option
from ..site_file import read_site, site_argument


# Unknown options pass, since a value may be negative.
@click.command("hand", context_settings={"ignore_unknown_options": True})
@site_argument
@click.argument("point", required=False)
@click.argument("value", required=False)
@click.option("--for", "span", metavar="TIME", default="5min", show_default=True, help="How long.")
@click.option("--end", is_flag=True, help="Give POINT, or every output, back to control.")
@json_option
def command(
    site_file: Path, point: str | None, value: str | None, span: str, end: bool, as_json: bool
) -> None:
    """Put an output of the running daemon in hand, to test its wiring; or list the outputs.

    VALUE is on, off or a number. No guard or interlock gives way to it.
    """
    from ..interfaces.bms.listing import aligned
    from ..interfaces.web.client import ask

    if point and end == (value is not None):
        raise click.UsageError("give POINT either a VALUE or --end")
    site = read_site(site_file)
    if site.web is None:
        mend = "add `web: {token: ...}`, and reload the daemon"
        raise InputError(f"{site_file}: this command speaks to the daemon's page; {mend}")
    method = "DELETE" if end else "POST" if point else "GET"
    body = None if value is None else {"value": value, "for": span}
    outputs = ask(site.web, method, "/api/hand" + (f"/{point}" if point else ""), body)
    if as_json:
        click.echo(json.dumps(outputs, indent=2))
    else:
        lines = (_line(output, site.time_zone) for output in outputs)
        click.echo(aligned([("Point", "Drives", "Value", "In hand"), *lines]))


def _line(output: dict[str, Any], zone: ZoneInfo) -> tuple[str, ...]:
    def shown(value: float | bool | None) -> str:
        if value is None or isinstance(value, bool):
            return {None: "-", True: "on", False: "off"}[value]
        return f"{value:g} {output['unit']}"

    note = ""
    if held := output["hand"]:
        until = datetime.fromisoformat(held["until"]).astimezone(zone)
        note = f"{shown(held['value'])} until {until:%H:%M:%S}"
        note += ", overruled by a guard or a limit" if held["overruled"] else ""
    return (
        output["point"],
        f"{output['part']}.{output['key']}".lstrip("."),
        shown(output["value"]),
        note,
    )

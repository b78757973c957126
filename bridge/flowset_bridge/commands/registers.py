"""`flowset registers`."""

import json
from pathlib import Path

import click

from flowset.core.errors import InputError

from ..options import json_option
from ..site_file import site_argument


@click.command("registers")
@site_argument
@click.option("--csv", "as_csv", is_flag=True, help="Print CSV, in UTF-8.")
@json_option
def command(site_file: Path, as_csv: bool, as_json: bool) -> None:
    """Print the Modbus registers that the bridge serves to a BMS."""
    from flowset.core.config import load_site

    from ..interfaces.bms import listing
    from ..interfaces.bms.layout import MAP_VERSION

    if as_csv and as_json:
        raise click.UsageError("give either --csv or --json")
    site = load_site(site_file)
    if site.bms is None:
        raise InputError(f"{site_file}: bms: the server is off; add `bms: {{port: 1502}}`")
    rows = listing.rows(site)
    if as_json:
        click.echo(json.dumps({"map_version": MAP_VERSION, "registers": rows}, indent=2))
    elif as_csv:
        click.echo(listing.as_csv(rows).encode(), nl=False)
    else:
        click.echo(f"{site.name}: register map {MAP_VERSION}. Addresses count from 0.")
        click.echo("No value reads as -32768, or in a uint32 as 4294967295.\n")
        click.echo(listing.as_table(rows))

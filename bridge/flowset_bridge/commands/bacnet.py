"""`flowset bacnet`."""

import json
from pathlib import Path

import click

from flowset.core.errors import InputError

from ..options import json_option
from ..site_file import site_argument


@click.command("bacnet")
@site_argument
@click.option("--csv", "as_csv", is_flag=True, help="Print the objects as CSV, in UTF-8.")
@json_option
def command(site_file: Path, as_csv: bool, as_json: bool) -> None:
    """Print the BACnet device's conformance statement and its objects."""
    from flowset.core.config import load_site

    from ..interfaces.bacnet import listing
    from ..interfaces.bms.listing import as_csv as to_csv

    if as_csv and as_json:
        raise click.UsageError("give either --csv or --json")
    site = load_site(site_file)
    if site.bacnet is None:
        raise InputError(f"{site_file}: bacnet: the device is off; add `bacnet: {{device_id: N}}`")
    facts, rows = listing.statement(site, site.bacnet), listing.rows(site, site.bacnet)
    if as_json:
        click.echo(json.dumps({"statement": facts, "objects": rows}, indent=2))
    elif as_csv:
        click.echo(to_csv(rows, listing.COLUMNS).encode(), nl=False)
    else:
        click.echo(listing.as_text(facts, rows))

"""`flowset init`."""

import os
import shlex
from importlib.resources import files
from pathlib import Path
from zoneinfo import available_timezones

import click

from flowset.core.errors import InputError

from ..daemon.adapters.causes import cause


@click.command()
@click.argument("site_file", metavar="[SITE]", default="site.yaml", type=click.Path(path_type=Path))
def command(site_file: Path) -> None:
    """Write a starter site file, site.yaml unless another is named. Never overwrites."""
    text = files("flowset_bridge").joinpath("starter.yaml").read_text(encoding="utf-8")
    try:
        with site_file.open("x", encoding="utf-8") as file:
            file.write(text.replace("time_zone: UTC", f"time_zone: {_local_zone()}"))
    except FileExistsError:
        raise InputError(f"{site_file}: exists, and stays as it is; name a new file") from None
    except OSError as error:
        raise InputError(
            f"{site_file}: cannot be written ({cause(error)}); choose another folder"
        ) from None
    click.echo(f"Wrote {site_file}. Describe your plant in it, then try it:")
    for step in ("check {} --live", "run {} --dry-run"):
        click.echo(f"  flowset {step.format(shlex.quote(str(site_file)))}")


def _local_zone() -> str:
    named = os.environ.get("TZ", "").lstrip(":") or str(Path("/etc/localtime").resolve())
    zone = named.rpartition("zoneinfo/")[2]
    return zone if zone in available_timezones() else "UTC"

"""`flowset run`."""

from pathlib import Path

import click

from ..site_file import site_argument


@click.command()
@site_argument
@click.option(
    "--state-dir",
    metavar="DIR",
    type=click.Path(path_type=Path),
    help="Where settings and timers are kept.  [default: elm.state beside elm.yaml]",
)
@click.option("--dry-run", is_flag=True, help="Decide and publish, but write to no device.")
@click.option("--verbose", "-v", is_flag=True, help="Log more.")
def command(site_file: Path, state_dir: Path | None, dry_run: bool, verbose: bool) -> None:
    """Control the plant that a site file describes.

    SIGTERM or Ctrl-C hands control back to the boiler and stops. SIGHUP reads the file again.
    """
    import asyncio

    from ..daemon import process

    process.start_logging(verbose)
    folder = state_dir or site_file.parent / f"{site_file.stem}.state"
    asyncio.run(process.serve(site_file, folder, dry_run))

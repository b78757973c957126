"""`flowset run`."""

from pathlib import Path

import click

from ..site_file import site_argument, state_dir_option, state_folder


@click.command()
@site_argument
@state_dir_option
@click.option("--dry-run", is_flag=True, help="Decide and publish, but write to no device.")
@click.option("--verbose", "-v", is_flag=True, help="Log more.")
def command(site_file: Path, state_dir: Path | None, dry_run: bool, verbose: bool) -> None:
    """Control the plant that a site file describes.

    SIGTERM or Ctrl-C hands control back to the boiler and stops. SIGHUP reads the file again.
    """
    import asyncio

    from ..daemon import log, process

    log.start_logging(verbose)
    asyncio.run(process.serve(site_file, state_folder(site_file, state_dir), dry_run))

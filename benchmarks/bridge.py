"""The bridge's table, from the repository's root: python -m benchmarks.bridge"""

import os
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from tests.support.real_hass import private_network

from . import cycles, history, many_sites, peers
from .harness import show

PARTS = ("peers", "cycles", "history", "sites")


@click.command()
@click.argument("parts", nargs=-1, type=click.Choice(PARTS))
@click.option("--messages", type=click.IntRange(10, 5000), default=300, show_default=True)
@click.option("--idle", "idle_s", type=click.IntRange(10, 3600), default=120, show_default=True)
@click.option("--sites", type=click.IntRange(1, 90), default=50, show_default=True)
def main(parts, messages, idle_s, sites):
    """Measure every part, or the named ones, in a network that has only loopback."""
    jobs = {
        "peers": lambda folder: peers.measure(folder, messages, idle_s),
        "cycles": cycles.measure,
        "history": history.measure,
        "sites": lambda folder: many_sites.measure(folder, sites),
    }
    load, rows = os.getloadavg()[0], []
    with private_network():
        for part in parts or PARTS:
            click.echo(f"Measuring: {part}", err=True)
            with TemporaryDirectory() as folder:
                rows += jobs[part](Path(folder))
    sys.exit(show(rows, load))


if __name__ == "__main__":
    main()

"""`flowset history`."""

import json
import sys
import time
from datetime import UTC, datetime
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

import click

from flowset.core.alarms import Alarm
from flowset.core.config.kinds import Number

from ..options import json_option, option
from ..site_file import site_argument, state_dir_option, state_folder


@click.command("history")
@site_argument
@state_dir_option
@option("--days", Number(0.001, 100_000), "Only the last N days.", metavar="N")
@click.option("--csv", "as_csv", is_flag=True, help="Print the trends, as CSV.")
@json_option
def command(
    site_file: Path, state_dir: Path | None, days: float | None, as_csv: bool, as_json: bool
) -> None:
    """Print the stored alarms and changes of settings, or with --csv the trends.

    It changes nothing, and works while the daemon runs. SITE may also be a state folder or a
    history's .db file, whose times are then in UTC.
    """
    from flowset.core.config import load_site

    from ..daemon.history.export import csv_lines, iso
    from ..daemon.history.reader import reading

    if as_csv and as_json:
        raise click.UsageError("give either --csv or --json")
    siteless = site_file.is_dir() or site_file.suffix == ".db"
    if siteless and state_dir:
        raise click.UsageError("give --state-dir only with a site file")
    folder = site_file if siteless else state_folder(site_file, state_dir)
    since = int(time.time() - days * 86_400) if days else 0
    if as_csv:
        sys.stdout.writelines(csv_lines(folder, since))
        return
    with reading(folder) as reader:
        alarms, changes = reader.alarms(since), reader.changes(since)
    for alarm in alarms:
        alarm["severity"] = Alarm(alarm["code"]).severity
    if as_json:
        times = ("came", "went", "acknowledged")
        whole = {
            "alarms": [a | {name: a[name] and iso(a[name]) for name in times} for a in alarms],
            "changes": [change._asdict() | {"at": iso(change.at)} for change in changes],
        }
        click.echo(json.dumps(whole, indent=2))
    else:
        events = [(change.at, str(change)) for change in changes] + _comings_and_goings(alarms)
        _print(events, None if siteless else load_site(site_file).time_zone)


def _comings_and_goings(alarms: list[dict[str, Any]]) -> list[tuple[float, str]]:
    events = []
    for alarm in alarms:
        name = f"{alarm['code']} {alarm['subject']}".strip()
        lines = {
            "came": f"Alarm: {name} ({alarm['severity']})",
            "acknowledged": f"Alarm acknowledged: {name} by {alarm['acknowledged_by']}",
            "went": f"Alarm cleared: {name}",
        }
        events += [(alarm[when], line) for when, line in lines.items() if alarm[when] is not None]
    return events


def _print(events: list[tuple[float, str]], zone: ZoneInfo | None) -> None:
    form = "%Y-%m-%d %H:%M:%S" + ("" if zone else " UTC")
    for at, text in sorted(events, key=lambda event: event[0]):
        click.echo(f"{datetime.fromtimestamp(at, zone or UTC):{form}} {text}")
    if not events:
        click.echo("No alarm, and no change of a setting. For the trends, add --csv.")

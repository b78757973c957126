"""`flowset check`."""

import json
import logging
from datetime import timedelta
from pathlib import Path
from typing import Any

import click

from flowset.core.config import Site
from flowset.core.config.kinds import Duration

from ..options import json_option, option
from ..site_file import read_site, site_argument

_SHOWN = ("reference", "address", "used", "raw", "value", "unit", "why", "series")


@click.command()
@site_argument
@click.option("--live", is_flag=True, help="Read every point once; nothing is written.")
@option("--wait", Duration("0s", "1d"), "How long --live waits for MQTT points.", default="5s")
@json_option
def command(site_file: Path, live: bool, wait: timedelta, as_json: bool) -> None:
    """Check a site file, and with --live its devices.

    Exits with 2 if the file is wrong, and with 1 if the broker or a reading that control needs
    is missing.
    """
    site = read_site(site_file)
    result: dict[str, Any] = {"name": site.name, "warnings": list(site.warnings)}
    if live:
        result |= _live(site, wait.total_seconds())
    if as_json:
        click.echo(json.dumps(result, indent=2))
    else:
        _show(site_file, site, result)
    if result.get("problems"):
        raise SystemExit(1)


def _live(site: Site, wait_s: float) -> dict[str, Any]:
    import asyncio

    from ..daemon.live import read_once

    logging.getLogger().addHandler(logging.NullHandler())  # the result says it all
    statuses, broker_problem = asyncio.run(read_once(site, wait_s))
    problems = [broker_problem] if broker_problem else []
    unread: dict[str, list[str]] = {}
    for status in statuses:
        use, point = site.uses.get(status.reference), site.point(status.reference)
        # What a BMS supplies reaches only a running daemon.
        asked = point is not None and (point.table or (point.topic and use and not use.writes))
        if use and asked and status.why:
            unread.setdefault(status.why, []).append(status.reference)
    problems += [f"no reading of {', '.join(points)}: {why}" for why, points in unread.items()]
    points = [{name: getattr(status, name) for name in _SHOWN} for status in statuses]
    return {"points": points, "problems": problems}


def _show(path: Path, site: Site, result: dict[str, Any]) -> None:
    parts = {"device": site.devices, "boiler": site.boilers, "circuit": site.circuits}
    counts = [f"{len(each)} {word}{'s' * (len(each) != 1)}" for word, each in parts.items()]
    counts += ["hot water"] if site.hot_water else []
    click.echo(f"{path} is valid: {site.name}, with {', '.join(counts)}.")
    if "points" in result:
        from ..engineering.report import Report

        report = Report()
        rows = [(p["reference"], p["address"], p["raw"] or "", _value(p)) for p in result["points"]]
        report.table(["Point", "Address", "Raw", "Value"], rows, words=4)
        report.show(as_json=False)
    for warning in site.warnings:
        click.echo(f"Warning: {warning}")
    for problem in result.get("problems", ()):
        click.echo(f"Problem: {problem}")


def _value(point: dict[str, Any]) -> str:
    told = dict.fromkeys(filter(None, (_present(point), point["series"])))
    return "; ".join(told) or "only written"


def _present(point: dict[str, Any]) -> str:
    value = point["value"]
    if value is None:
        return str(point["why"] or "")
    if isinstance(value, bool):
        return "on" if value else "off"
    return f"{value:.10g} {point['unit'] or ''}".strip()

"""`flowset curve`."""

import json
from pathlib import Path

import click

from flowset.core.config import load_site
from flowset.core.config.circuit import Circuit
from flowset.core.config.kinds import temperature
from flowset.core.control.moment import clamp

from ..options import json_option, option
from ..site_file import site_argument

_OUTDOORS = tuple(range(-20, 21, 5))


@click.command()
@site_argument
@option(
    "--outdoor",
    temperature(-60, 60),
    "An outdoor temperature; give it again for more.  [default: -20 to 20, by 5]",
    multiple=True,
)
@json_option
def command(site_file: Path, outdoor: tuple[float, ...], as_json: bool) -> None:
    """Show each circuit's flow temperatures, at its comfort target.

    The circuit's own limits are applied last. Where it is as warm outside as the target there is
    no demand: the table says off, and the JSON null.
    """
    circuits = load_site(site_file).circuits
    outdoors = outdoor or _OUTDOORS
    curves = {
        name: [{"outdoor": each, "flow": _flow(circuit, each)} for each in outdoors]
        for name, circuit in circuits.items()
    }
    if as_json:
        click.echo(json.dumps(curves, indent=2))
        return

    from ..engineering.report import Report

    report = Report()
    for name, points in curves.items():
        report.say(f"{name}, for a room at {circuits[name].comfort:g} °C")
        rows = [
            (f"{point['outdoor']:g}", "off" if point["flow"] is None else f"{point['flow']:.1f}")
            for point in points
        ]
        report.table(["Outdoor °C", "Flow °C"], rows)
    if not curves:
        report.say("This site has no heating circuit.")
    report.show(as_json=False)


def _flow(circuit: Circuit, outdoor: float) -> float | None:
    flow = circuit.curve.flow(circuit.comfort, outdoor)
    return None if flow is None else clamp(round(flow, 1), circuit.min_flow, circuit.max_flow)

"""`flowset fit`."""

from pathlib import Path

import click

from flowset.core.config.kinds import Number, temperature
from flowset.core.errors import InputError

from ..engineering.plotting import plot_option
from ..options import json_option, log_options, option


@click.command()
@click.argument("files", metavar="LOG...", nargs=-1, required=True, type=click.Path(path_type=Path))
@click.option("--outdoor", metavar="COL", help="The outdoor temperature.")
@click.option("--flow", metavar="COL", help="The circuit's flow temperature.")
@click.option("--room", metavar="COL", help="A room; without it, the curve that ran is shown.")
@click.option("--pump", metavar="COL", help="0 or off while no water reaches the circuit.")
@click.option("--charging", metavar="COL", help="1 or on while the flow goes to the tank.")
@option("--comfort", temperature(12, 30), "The room temperature to hold.", default=20)
@option("--design-outdoor", temperature(-40, 10), "The coldest weather.", default=-12)
@option("--exponent", Number(1, 1.6), "1.3 for radiators, 1.1 for floors.", default=1.3)
@log_options
@json_option
@plot_option
def command(
    files: tuple[Path, ...],
    time: tuple[str, ...],
    comfort: float,
    design_outdoor: float,
    exponent: float,
    unit: str | None,
    date_order: str | None,
    as_json: bool,
    plot: Path | None,
    **columns: str | None,
) -> None:
    """Find the curve that a building needs, from its log.

    LOG is a CSV file or a workbook, or several, by day or by sensor. COL is a column's heading or
    number, an entity or point, or the name of a file that holds one sensor. LOG may also be the
    state folder of `flowset run`; then the columns are chosen for you.
    """
    import numpy as np

    from ..engineering import logs
    from ..engineering.fit import history, needed, output, ran

    names = {key: name for key, name in columns.items() if name is not None}
    if own := files[0].is_dir():
        from ..engineering.fit.own_history import choose_columns

        names = choose_columns(files[0], names)
    for key in ("outdoor", "flow"):
        if key not in names:
            raise click.UsageError(f"Missing option '--{key}'.")
    measures = {"outdoor": logs.OUTDOOR, "flow": logs.FLOW, "room": logs.ROOM}
    measures |= {"pump": logs.SWITCH, "charging": logs.SWITCH}
    read = logs.read_log(
        files,
        {key: logs.Wanted(measures[key], names[key]) for key in measures if key in names},
        time=time,
        date_order=logs.DateOrder(date_order) if date_order else None,
        unit=logs.Unit(unit) if unit else None,
    )
    at = np.union1d(np.arange(min(-20, np.ceil(design_outdoor)), 16.0), [design_outdoor])
    notes = list(read.notes)
    try:
        hours = history.on_grid(read)
        notes += hours.notes
        if "room" in read.series:
            fit = needed.needed_curve(hours, at, comfort, exponent)
        else:
            fit = ran.ran_curve(hours, at)
    except InputError as error:
        raise InputError("\n".join([f"{logs.log_name(files)}: {error}", *notes])) from None
    report = output.describe(fit, design_outdoor, notes)
    if own:
        report.say(f"Read with {' '.join(f'--{key} {name}' for key, name in names.items())}")
        report.data["columns"] = names
    report.show(as_json)
    if plot:
        output.draw(fit, plot)

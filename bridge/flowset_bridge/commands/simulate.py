"""`flowset simulate`."""

from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial
from pathlib import Path

import click

from flowset.core.config.kinds import Duration, Number

from ..engineering.plotting import plot_option
from ..options import json_option, log_options, option
from ..site_file import site_argument


@click.command()
@site_argument
@click.argument("other_file", metavar="[SITE2]", type=click.Path(path_type=Path), required=False)
@click.option(
    "--weather",
    metavar="FILE",
    type=click.Path(path_type=Path),
    help="An EPW file, a log or a state folder.  [default: a made-up Central European winter]",
)
@click.option(
    "--start",
    metavar="DATE",
    type=click.DateTime(["%Y-%m-%d"]),
    help="As 2027-01-31.  [default: 1 October, or a log's first day]",
)
@option("--days", Number(1, 1100), "[default: 212, or all of a log]", metavar="N")
@option("--heat-loss-kw", Number(0.5, 50_000, "kW"), "The building's, in design weather.")
@click.option(
    "--design-flow",
    metavar="[ID=]°C",
    multiple=True,
    help="The flow that a circuit truly needs in design weather.  [default: as its curve says]",
)
@option(
    "--cycle", Duration("1s", "5min"), "In place of the site's; shorter is finer.", default="2min"
)
@click.option(
    "--price",
    metavar="[KIND=]N|FILE",
    multiple=True,
    help="Of a kWh, or a file of prices; for boiler= or heat_pump=.  [default: the site's]",
)
@click.option("--price-column", metavar="COL", help="That file's price.")
@click.option("--price-unit", metavar="UNIT", help="Such as EUR/MWh, if its heading does not say.")
@option("--price-fee", Number(-1000, 100_000), "Added to each kWh of that file.", metavar="N")
@click.option("--outdoor", metavar="COL", help="A log's temperature.")
@click.option("--sun", metavar="COL", help="A log's global radiation, in W/m².")
@log_options
@json_option
@plot_option
def command(
    site_file: Path,
    other_file: Path | None,
    weather: Path | None,
    start: datetime | None,
    days: float | None,
    heat_loss_kw: float | None,
    design_flow: tuple[str, ...],
    cycle: timedelta,
    price: tuple[str, ...],
    price_column: str | None,
    price_unit: str | None,
    price_fee: float | None,
    time: tuple[str, ...],
    unit: str | None,
    date_order: str | None,
    as_json: bool,
    plot: Path | None,
    **columns: str | None,
) -> None:
    """Run a heating season in a model of the building.

    Given two sites, it runs both in the first one's building and compares them. With a price, it
    also runs each without planning. No device is read or written.
    """
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress

    from flowset.core.config import load_site
    from flowset.core.errors import InputError

    from ..engineering import logs
    from ..engineering.season import climate, output, season, tariff

    files = [site_file, other_file] if other_file else [site_file]
    sites = [load_site(file) for file in files]
    first_day = start.date() if start else None
    if first_day and not 1900 <= first_day.year <= 2200:
        raise InputError(f"--start {first_day}: give a year from 1900 to 2200")
    order = logs.DateOrder(date_order) if date_order else None
    if weather:
        chosen = climate.from_file(
            weather,
            sites[0].time_zone,
            first_day,
            days,
            columns,
            time=time,
            date_order=order,
            unit=logs.Unit(unit) if unit else None,
        )
    else:
        chosen = climate.built_in(first_day, days)
    model = season.building(sites[0], heat_loss_kw, design_flow)
    warnings = [f"{f}: {w}" for f, site in zip(files, sites, strict=True) for w in site.warnings]
    reading = tariff.PriceFile(price_column, price_unit, price_fee or 0.0, order)
    tariffs = tariff.tariffs(price, sites, chosen, reading)
    warnings += tariffs.notes

    seasons, console = [], Console(stderr=True)
    with Progress(console=console, transient=True, disable=not console.is_terminal) as progress:
        for file, site in zip(files, sites, strict=True):
            if (own := season.same_building(model, site)) is None:
                warnings.append(f"{file} has other circuits, so its own curves are taken as true")
                own = replace(model, zones={})
            label = file.name if len({f.name for f in files}) == len(files) else str(file)
            priced, paid, notes = tariffs.apply(site)
            warnings += [f"{file}: {note}" for note in notes]
            runs = [priced, tariff.blind(site)] if len(paid) == len(site.boilers) else [priced]
            task = progress.add_task(escape(label), total=chosen.days * len(runs))
            own, done = replace(own, prices=paid), partial(progress.advance, task)
            planned, *blind = (
                season.run(label, each, own, chosen, cycle.total_seconds(), done) for each in runs
            )
            seasons.append(replace(planned, without_planning=blind[0].result if blind else None))
    output.describe(seasons, chosen, warnings).show(as_json)
    if plot:
        output.draw(seasons, chosen, plot)

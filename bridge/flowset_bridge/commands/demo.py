"""`flowset demo`."""

import click

from flowset.core.config.kinds import Number

from ..options import json_option, option

_USUAL_SPEED = 300.0
_EXAMPLES = ("flat", "house", "block", "heat-pump", "valves")


@click.command()
@click.argument("example", type=click.Choice(_EXAMPLES), default="house")
@option("--hours", Number(0.01, 100_000, "h"), "Stop after this many simulated hours.", metavar="N")
@option(
    "--speed", Number(1, 2000), "Times real time.  [default: 300; 1 for --plant-only]", metavar="N"
)
@click.option(
    "--plant-only",
    is_flag=True,
    help="Start no daemon, and print the site file for a controller of your own.",
)
@json_option
def command(
    example: str, hours: float | None, speed: float | None, plant_only: bool, as_json: bool
) -> None:
    """Run the real daemon against a simulated building.

    They talk over Modbus TCP on loopback, and with the `demo` extra over MQTT too. The building is
    a flat with a combi boiler, a house with a tank (the default), a block of flats, a house with
    a heat pump on a tariff, or a home with radiator valves.
    """
    import asyncio

    from ..demo import session

    if plant_only:
        asyncio.run(session.serve_plant(example, speed or 1.0, hours, as_json))
    else:
        asyncio.run(session.run(example, speed or _USUAL_SPEED, hours, as_json))

"""`flowset design`."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import click
import voluptuous as vol

from flowset.core.config.curves import FAMILIES
from flowset.core.config.kinds import (
    Choice,
    Duration,
    Integer,
    Kind,
    Number,
    difference,
    temperature,
)
from flowset.core.config.site import Building
from flowset.core.errors import InputError

from ..engineering.plotting import plot_option
from ..options import json_option, option

_POWER = Number(0.5, 50_000, "kW")
_VOLUME = Number(5, 100_000, "l")
_FAMILY = click.Choice(list(FAMILIES), case_sensitive=False)
_cold = option("--cold", temperature(1, 40), "The cold water.", default=10)
_target = option("--target", temperature(20, 75), "The hot water.", default=55)


@dataclass(frozen=True)
class Step(Kind):
    def __call__(self, value: Any) -> tuple[float, ...]:
        parts = value.split("/")
        if len(parts) not in (2, 3):
            raise vol.Invalid("expected FLOW/ROOM or FLOW/ROOM/OUTDOOR, such as 60/25")
        kinds = temperature(15, 110), temperature(0, 40), temperature(-50, 25)
        return tuple(kind(part) for kind, part in zip(kinds, parts, strict=False))


def _items(text: str) -> list[str]:
    return text.replace(";" if ";" in text else ",", " ").split()


@click.group()
def command() -> None:
    """Size a plant, and find what to put in its site file."""


@command.command("heat-loss")
@click.argument("file", type=click.Path(path_type=Path))
@option("--flow", temperature(25, 95), "Re-rate the radiators for this flow temperature.")
@json_option
@plot_option
def heat_loss(file: Path, flow: float | None, as_json: bool, plot: Path | None) -> None:
    """Each room's loss and radiators, and the building's curve, from a design file."""
    from ..engineering.design.heat_loss import calculate

    calculate(file, flow, plot).show(as_json)


@command.command()
@click.option("--type", "family", type=_FAMILY, help="The curve's family.  [default: radiator]")
@option("--design-outdoor", temperature(-50, 10), "The coldest weather.", default=-12)
@click.option("--design-flow", metavar="°C", help="radiator: the flow in that weather.")
@click.option("--design-return", metavar="°C", help="radiator: the return in that weather.")
@click.option("--design-room", metavar="°C", help="The room that the curve was drawn for.")
@click.option("--exponent", metavar="N", help="radiator: 1.3, or 1.1 for floors.")
@click.option("--heat-loss", metavar="W", help="radiator: the loss in that weather.")
@click.option("--rated-output", metavar="W", help="radiator: the output at design temperatures.")
@click.option("--constant", metavar="E", help="constant: the equithermal constant.")
@option("--step steps", Step(), "constant: FLOW/ROOM[/OUTDOOR] of a test; twice.", multiple=True)
@click.option("--points", metavar="O:FLOW,...", help="points: such as --points=-15:60,15:28.")
@click.option("--coefficients", metavar="A,B,C", help="polynomial: A·O² + B·O + C.")
@click.option("--slope", metavar="N", help="viessmann, vaillant: the slope.")
@click.option("--level", metavar="K", help="viessmann: the level.")
@click.option("--shift", metavar="K", help="A parallel shift.")
@option("--comfort", temperature(12, 30), "The room temperature to hold.", default=20)
@option("--outdoor outdoors", temperature(-60, 40), "A row of the table; repeat.", multiple=True)
@click.option("--to", type=_FAMILY, help="Convert to this family.")
@json_option
@plot_option
def curve(
    family: str | None,
    design_outdoor: float,
    steps: tuple[tuple[float, ...], ...],
    comfort: float,
    outdoors: tuple[float, ...],
    to: str | None,
    as_json: bool,
    plot: Path | None,
    **keys: Any,
) -> None:
    """A curve's table, its polynomial for a PLC, and its likeness in another family."""
    from ..engineering.design.curve import calculate, from_options, two_step_constant

    if steps:
        if keys["constant"] is not None:
            raise InputError("--step measures the constant; leave out --constant")
        keys["constant"] = two_step_constant(steps)
    if keys["points"] is not None:
        keys["points"] = [point.split(":") for point in _items(keys["points"])]
    if keys["coefficients"] is not None:
        keys["coefficients"] = _items(keys["coefficients"])
    given = from_options(family, keys, design_outdoor)
    calculate(given, comfort, design_outdoor, outdoors, to, plot).show(as_json)


@command.command("warm-up")
@option("--power-kw", _POWER, "The system's rated power.")
@option("--water-kg", Number(0, 1e6, "kg"), "The water in it.")
@option("--metal-kg", Number(0, 1e7, "kg"), "Its radiators, pipes and boiler.")
@option("--time-constant", Duration("1min", "2d"), "In place of those three.")
@option("--design-flow", temperature(22, 110), "The flow at rated power.", default=80)
@option("--design-return", temperature(15, 100), "The return at rated power.", default=60)
@option("--room", temperature(0, 30), "The room.", default=20)
@option("--start", temperature(0, 100), "The water at the start.  [default: the room]")
@option("--to", temperature(0, 150), "Give the time to this mean water temperature.")
@option("--after", Duration("0s", "7d"), "Give the temperature after this time.")
@json_option
@plot_option
def warm_up(as_json: bool, plot: Path | None, **options: Any) -> None:
    """How long the heating's water takes to warm."""
    from ..engineering.design.warm_up import System, calculate

    calculate(System(**options), plot).show(as_json)


@command.command()
@option("--people", Integer(1, 2000), "How many live there.")
@option("--volume-l", _VOLUME, "The tank.  [default: 50 l a person]")
@option("--boiler-kw", _POWER, "The boiler's power.")
@option("--coil-kw", _POWER, "The coil's power, if it is less.")
@option("--differential", difference(1, 20), "How far the tank cools before a charge.", default=5)
@option("--building", Choice(Building), "light, medium or heavy.", default="medium")
@click.option("--lying", is_flag=True, help="The tank lies on its side.")
@_cold
@_target
@option("--charge-flow", temperature(30, 95), "The water into the coil.", default=75)
@option("--charge-return", temperature(15, 94), "The water out of it.", default=60)
@option("--fouling", Number(0.1, 1), "The share of the coil that scale leaves.", default=0.8)
@option("--coil-k", Number(50, 5000), "Its heat transfer, in W/(m²·K).", default=400)
@json_option
def tank(as_json: bool, **options: Any) -> None:
    """A tank's volume, its reheat time against the limit, and its coil."""
    from ..engineering.design.tank import Tank, calculate

    calculate(Tank(**options)).show(as_json)


@command.command()
@click.argument("file", type=click.Path(path_type=Path), required=False)
@option("--daily-kwh", Number(0.5, 100_000, "kWh"), "Scale the day's draw to this.")
@option("--power-kw", _POWER, "The charging power; gives the storage.")
@option("--storage-kwh", Number(0.1, 100_000, "kWh"), "The storage; gives the power.")
@option("--volume-l", _VOLUME, "The storage, as a volume.")
@option("--refills", Integer(1, 48), "The storage, as refills from midnight to the peak.")
@option("--minutes-per-hour", Integer(5, 60), "How long the boiler may charge.", default=60)
@_cold
@_target
@option("--boilers-kw", _POWER, "Two powers: the hot-water boiler, then the other.", nargs=2)
@click.option("--both-charge", is_flag=True, help="Both boilers charge the tank.")
@option("--heating-kw", _POWER, "The heating load in design weather.")
@option("--least-heating-kw", Number(0, 50_000, "kW"), "In mild weather.  [default: a fifth]")
@option("--modulation", Number(5, 100, "%"), "The boilers' lowest power.", default=50)
@json_option
@plot_option
def storage(as_json: bool, plot: Path | None, **options: Any) -> None:
    """Storage and charging power from supply and draw curves.

    The draws come from the design file FILE, or else from a block of flats (240 kWh a day).
    """
    from ..engineering.design.storage import Plant, calculate

    calculate(Plant(**options), plot).show(as_json)

"""Runs sites day by day, in one and the same building."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import timedelta

import voluptuous as vol

from flowset.core.config import Site
from flowset.core.config.kinds import show, suggest, temperature
from flowset.core.errors import InputError

from ...simulator import Model, Result, Simulation, ZoneModel
from ...simulator.result import total
from ...simulator.sizing import Sizes, sizes
from .climate import Climate

STEP_S = 120.0


@dataclass(frozen=True)
class Season:
    label: str
    sizes: Sizes
    result: Result
    days: Sequence[Result]
    # The same season, under a controller that knows no price.
    without_planning: Result | None = None


def building(site: Site, heat_loss_kw: float | None, design_flows: Sequence[str]) -> Model:
    """The building that the site describes, with what `--design-flow` says is true of it."""
    zones = {
        name: ZoneModel(curve=circuit.curve, building=site.building)
        for name, circuit in site.circuits.items()
    }
    for text in design_flows:
        name, _, flow = text.rpartition("=")
        name = name.strip() or (next(iter(zones)) if len(zones) == 1 else "")
        if name not in zones:
            mend = (
                suggest(name, zones) if name else f"write it as ID={flow}, for {', '.join(zones)}"
            )
            raise InputError(f"--design-flow {show(text)} names no circuit; {mend}")
        try:
            zones[name] = replace(zones[name], design_flow=temperature(24, 110)(flow))
        except vol.Invalid as invalid:
            raise InputError(f"--design-flow: {invalid.msg}") from None
    found = sizes(site, Model(heat_loss_kw=heat_loss_kw))
    draws = found.draws if site.hot_water else None
    return Model(heat_loss_kw=found.heat_loss_kw or heat_loss_kw, zones=zones, draws=draws)


def same_building(model: Model, site: Site) -> Model | None:
    """For a second site, whose circuits match by their ids or else by their order."""
    if model.zones.keys() == site.circuits.keys():
        return model
    if len(model.zones) == len(site.circuits):
        return replace(model, zones=dict(zip(site.circuits, model.zones.values(), strict=True)))
    return None


def run(
    label: str,
    site: Site,
    model: Model,
    climate: Climate,
    step_s: float = STEP_S,
    progress: Callable[[float], None] = lambda _: None,
) -> Season:
    """`progress` hears how many more days are done."""
    start = climate.start.replace(tzinfo=site.time_zone)
    simulation = Simulation(site, model, climate.weather, start, step_s=step_s)
    days, left = [], climate.days
    while left > 1e-3:
        days.append(simulation.run(timedelta(days=min(left, 1.0))))
        progress(min(left, 1.0))
        left -= 1
    return Season(label, simulation.plant.sizes, total(days), days)

"""The coming day, by quarters of an hour from the one under way."""

import math
from typing import Any

import numpy as np

from ..control.heating.circuit import Circuit
from ..control.hot_water.tank import Tank
from ..control.model.grid import QUARTER_S
from ..control.moment import HOUR, Moment
from ..control.plan.outlook import Outlook
from ..control.plan.series import by_quarters
from ..control.room.explain import IDLE
from ..runtime import Runtime

QUARTERS = 96


def ahead(runtime: Runtime) -> dict[str, dict[str, Any] | None]:
    """By the keys of the parts: a source's prices, or a plan with its `source`, or else None.

    The plant's own key holds the quarters' times. Times are timestamps.
    """
    plant, now = runtime.controller.plant, runtime.controller.moment
    if now is None:
        return {}
    outlook, room = plant.outlook, plant.boiler_room
    found = {f"boilers.{name}": _prices(outlook, name, now) for name in outlook.prices}
    found |= {f"circuits.{name}": _heat(circuit, now) for name, circuit in plant.circuits.items()}
    if plant.hot_water:
        source = room.preference.among(room.chargers or [*room.boilers.values()])[0]
        found["hot_water"] = _charges(plant.hot_water.tank, source.name, now)
    return found | {"": {"start": outlook.start, "step_s": QUARTER_S, "steps": QUARTERS}}


def _prices(outlook: Outlook, boiler: str, now: Moment) -> dict[str, Any] | None:
    """After the first `told`, they are assumed from the day before."""
    prices, tariff = outlook.prices[boiler].ahead[:QUARTERS], outlook.site.boilers[boiler].price
    if not np.ptp(prices):
        return None
    told = QUARTERS
    if isinstance(tariff, str):
        series = by_quarters(now.forecasts.get(tariff) or (), outlook.start, -math.inf, math.inf)
        told = int(np.flatnonzero(~np.isnan(series[:QUARTERS])).max(initial=0)) + 1
    return {"prices": prices.round(4).tolist(), "told": told}


def _heat(circuit: Circuit, now: Moment) -> dict[str, Any] | None:
    """`heats` are shares of the usual heat, and `rooms` are at each quarter's start and end."""
    planner, at = circuit.tuning.planner, circuit.situation
    position = planner.position(now, planner.planned_for)
    # Without room feedback, the flow follows the curve and not the plan.
    if position is None or at is None or not circuit.config.room_feedback:
        return None
    plan, first = planner.plan, int(position)
    heats = plan.heats[first : first + QUARTERS] * at.offer.free()[:QUARTERS]
    planned = zip(plan.flows[first : first + QUARTERS].round(1).tolist(), heats, strict=True)
    flows = [flow if heat >= IDLE else None for flow, heat in planned]
    return {
        "source": f"boilers.{at.offer.source}",
        "heats": heats.round(2).tolist(),
        # Among zones, the neediest sets the flow.
        "flows": None if circuit.zoning else flows,
        "rooms": np.append(plan.room, plan.rooms)[first : first + QUARTERS + 1].round(2).tolist(),
    }


def _charges(tank: Tank, source: str, now: Moment) -> dict[str, Any] | None:
    """Those that are not `planned` are what the tank's thermostat is expected to begin."""
    timing, early = tank.timing, tank.ahead.starts_at
    charges = list(zip(timing.starts, timing.ends, strict=False))
    if not charges and early and tank.upper is not None and not tank.wants_heat:
        hours = (tank.config.target - tank.upper) / tank.ahead.rate_k_h(tank.config)
        charges = [(early, early + hours * HOUR)]
    if not (charges or timing.active):
        return None
    return {
        "source": f"boilers.{source}",
        "planned": timing.active or not timing.starts,
        "charges": [
            [60 * round(time / 60) for time in charge]
            for charge in charges
            if charge[1] > now.timestamp and (charge[0] > now.timestamp or tank.wants_heat)
        ],
    }

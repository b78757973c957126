"""What the heating gets of the boilers while the tank is charged."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from ..config.hot_water import Priority
from .boilers.boiler_room import BoilerRoom
from .heating.circuit import Circuit
from .hot_water.charge import Phase
from .hot_water.charger import Charger
from .moment import MINUTE, Moment, clamp
from .orders import Orders

# Shifting priority leaves the heating alone while the boiler is within the first figure of the
# charging temperature, and gives it nothing beyond the second.
_SHIFTING = (5.0, 15.0)
_LONGEST_PREHEAT_S = 5 * MINUTE


class Share(NamedTuple):
    """`mixers` runs from 0 to 1; a direct circuit runs on if it bears `direct_needs`."""

    charge_flow: float = 0.0
    mixers: float = 1.0
    direct_needs: float = 0.0


def share(
    now: Moment,
    water: Charger,
    room: BoilerRoom,
    circuits: Mapping[str, Circuit],
    orders: Orders,
) -> Share:
    config, charge = water.tank.config, water.charge
    if water.site.self_charging:
        return _beside_own_charge(now, water, room, orders)
    if not water.takes_boilers:
        return Share()
    charge_flow = min(water.charge_flow, max(b.config.max_flow for b in room.chargers))
    if not room.shared or water.site.buffer:
        return Share(charge_flow)
    if config.priority is Priority.ABSOLUTE:
        # A boiler that needs flow warms up through the heating, rather than cool the tank.
        preheats = (
            charge.phase is Phase.CHARGING
            and not (config.valve or charge.boiler_hot)
            and not all(boiler.circulates for boiler in room.chargers)
            and now.since(charge.began_at) < _LONGEST_PREHEAT_S
        )
        return Share(charge_flow) if preheats else Share(charge_flow, 0.0, math.inf)

    for name, circuit in circuits.items():
        limit, wants = circuit.config.max_flow, orders.circuits[name].setpoint is not None
        if wants and not circuit.config.mixer and limit >= water.least_flow:
            charge_flow = min(charge_flow, limit)
    if config.priority is Priority.PARALLEL or charge.phase is not Phase.CHARGING:
        return Share(charge_flow, 1.0, charge_flow)
    behind = charge_flow - (room.tank_flow or 0.0)
    mixers = clamp((_SHIFTING[1] - behind) / (_SHIFTING[1] - _SHIFTING[0]), 0.0, 1.0)
    running = any(c.delivery.pumping and not c.config.mixer for c in circuits.values())
    return Share(
        charge_flow, mixers, charge_flow if mixers >= (0.1 if running else 0.9) else math.inf
    )


def _beside_own_charge(now: Moment, water: Charger, room: BoilerRoom, orders: Orders) -> Share:
    """The boiler chooses its own charging temperature, so no direct floor may draw on it."""
    allowed = orders.tank is not None and orders.tank.boiler
    if not (allowed and water.boiler_says(now) and room.shared) or water.site.buffer:
        return Share()
    config = water.tank.config
    if config.priority is Priority.ABSOLUTE and config.sensor:
        return Share(0.0, 0.0, math.inf)
    return Share(0.0, 1.0, water.least_flow)

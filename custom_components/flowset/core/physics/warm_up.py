"""How fast the water of a heating system warms, with the source at rated power (V. Valenta, 2016).

The mean water temperature approaches its rated mean along one exponential.
"""

import math
from datetime import timedelta

WATER_WH_PER_KG_K = 1.163
METAL_WH_PER_KG_K = 0.122


def time_constant(
    water_kg: float, metal_kg: float, power_w: float, rated_mean: float, room: float
) -> timedelta:
    """The system's heat capacity over what its radiators give off per kelvin."""
    capacity_wh_k = WATER_WH_PER_KG_K * water_kg + METAL_WH_PER_KG_K * metal_kg
    return timedelta(hours=capacity_wh_k * (rated_mean - room) / power_w)


def temperature_after(time: timedelta, start: float, rated_mean: float, tau: timedelta) -> float:
    """The mean water temperature; a cold system starts at the room's."""
    return rated_mean - (rated_mean - start) * math.exp(-time / tau)


def time_to(target: float, start: float, rated_mean: float, tau: timedelta) -> timedelta | None:
    """How long the mean water temperature takes to reach `target`, or None if it never does."""
    if target <= start:
        return timedelta(0)
    if target >= rated_mean:
        return None
    return tau * math.log((rated_mean - start) / (rated_mean - target))

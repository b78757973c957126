"""A hot-water tank and its coil."""

from datetime import timedelta

from .warm_up import WATER_WH_PER_KG_K

LITRES_PER_PERSON = (40, 50)


def heat_kwh(volume_l: float, rise: float) -> float:
    return volume_l * WATER_WH_PER_KG_K * rise / 1000


def litres(kwh: float, rise: float) -> float:
    """The water that holds this heat; from a power in kW, the litres an hour that carry it."""
    return kwh * 1000 / (WATER_WH_PER_KG_K * rise)


def reheat_limit(light_building: bool) -> timedelta:
    """How long the house can go without heat."""
    return timedelta(minutes=10 if light_building else 20)


def usable_share(volume_l: float, lying: bool, light_building: bool) -> float:
    """The part of the tank that a charge reaches; a shorter charge mixes less."""
    share = 0.94 if not lying else 0.96 if volume_l <= 400 else 0.90
    return share - 0.05 * light_building


def heating_time(volume_l: float, rise: float, power_kw: float) -> timedelta:
    return timedelta(hours=heat_kwh(volume_l, rise) / power_kw)


def coil_area_m2(power_kw: float, fouling: float, k_w_m2_k: float, difference: float) -> float:
    """`difference` is the mean heating water's excess over the mean tank water."""
    return power_kw * 1000 / (fouling * k_w_m2_k * difference)

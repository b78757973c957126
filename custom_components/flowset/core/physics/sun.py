"""Sunshine, where only the clouds are known."""

import math

_DAY_S, _YEAR_DAYS = 86400.0, 365.2425
_TILT = math.radians(23.44)


def global_radiation(cloud_cover: float, timestamp: float, place: tuple[float, float]) -> float:
    """W/m² on level ground, from 0 to 100 % of cloud, at a latitude and longitude in degrees.

    By Kasten and Czeplak's fit to ten years in Hamburg. A single hour can be out by half.
    """
    clear = max(910 * _sun_height(timestamp, *place) - 30, 0.0)
    return clear * (1 - 0.75 * math.pow(min(max(cloud_cover / 100, 0.0), 1.0), 3.4))


def _sun_height(timestamp: float, latitude: float, longitude: float) -> float:
    """The sine of its elevation."""
    day = timestamp / _DAY_S
    season = math.tau * (day - 79.5) / _YEAR_DAYS  # from the March equinox
    declination, north = _TILT * math.sin(season), math.radians(latitude)
    ahead_min = 9.87 * math.sin(2 * season) - 7.53 * math.cos(season) - 1.5 * math.sin(season)
    hour = math.tau * (day + ahead_min / 1440 + longitude / 360 - 0.5)
    level = math.sin(north) * math.sin(declination)
    return level + math.cos(north) * math.cos(declination) * math.cos(hour)

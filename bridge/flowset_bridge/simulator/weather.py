"""Weather, as a function of time."""

import math
import random
from bisect import bisect_right
from collections.abc import Callable, Sequence

Weather = Callable[[float], tuple[float, float]]
"""From local standard time, as seconds since 1970, to °C and the sun's W/m² on level ground."""

_DAY_S = 86400.0
_YEAR_DAYS = 365.2425
_LATITUDE = math.radians(50)
_SPELL_DAYS = (2.3, 3.7, 5.9, 9.1, 14.3, 23.0, 37.0)


def steady(outdoor: float, *, swing: float = 0.0, sun: float = 0.0) -> Weather:
    """The same day for ever: `swing` above the mean at 15:00, and `sun` at noon."""

    def weather(seconds: float) -> tuple[float, float]:
        angle = math.tau * (seconds / _DAY_S % 1)
        daylight = max(0.0, 2 * -math.cos(angle) - 1)
        return outdoor + swing * math.cos(angle - math.tau * 15 / 24), sun * daylight

    return weather


def synthetic(seed: int = 0) -> Weather:
    """A made-up climate like Central Europe's: -1 °C in January, 19 in July, with cold spells."""
    rng = random.Random(seed)
    spells = [(math.tau / days, rng.uniform(0, math.tau)) for days in _SPELL_DAYS]
    clouds = [(math.tau / days, rng.uniform(0, math.tau)) for days in (0.41, 1.7, 4.3)]

    def weather(seconds: float) -> tuple[float, float]:
        day = seconds / _DAY_S
        winter = math.cos(math.tau * (day - 17) / _YEAR_DAYS)
        spell = sum([math.sin(rate * day + phase) for rate, phase in spells])
        clear = 0.5 + sum([math.sin(rate * day + phase) for rate, phase in clouds]) / 6
        daily = (2 + 3 * clear) * (1 - 0.3 * winter) * math.cos(math.tau * (day - 15 / 24))
        outdoor = 9 - 10 * winter + (1.7 + 0.4 * winter) * spell + daily
        return outdoor, 950 * _sun_height(day) * (0.15 + 0.8 * clear)

    return weather


def _sun_height(day: float) -> float:
    """The sine of the sun's elevation, or 0 at night."""
    declination = -0.409 * math.cos(math.tau * (day + 10) / _YEAR_DAYS)
    hour = -math.cos(math.tau * day)
    level = math.sin(_LATITUDE) * math.sin(declination)
    return max(0.0, level + math.cos(_LATITUDE) * math.cos(declination) * hour)


def interpolate(times: Sequence[float], values: Sequence[float], seconds: float) -> float:
    """Straight lines between records; level beyond the ends."""
    after = bisect_right(times, seconds)
    if after in (0, len(times)):
        return values[min(after, len(times) - 1)]
    share = (seconds - times[after - 1]) / (times[after] - times[after - 1])
    return values[after - 1] + share * (values[after] - values[after - 1])

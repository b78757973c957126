"""Prices as functions of time, and the bill."""

import math
import random
from collections.abc import Callable, Mapping, Sequence
from datetime import datetime, tzinfo

from flowset.core.config.price import Band, Tariff

from .boiler import Boiler
from .heat_pump import HeatPump
from .model import KWH, Prices
from .tank import Tank

# The hours of a day-ahead market, from midnight, above its mean.
_DAY = (-4, -5, -6, -6, -5, -3, 1, 6, 7, 3, 0, -2, -3, -4, -3, 0, 4, 9, 11, 8, 4, 1, -1, -3)
_MEAN, _PER_STEP, _SPELLS = 0.30, 0.01, 0.025


def prices(tariff: Tariff, zone: tzinfo, seed: int = 0) -> Prices:
    """A point's prices are not in the site file, so it gets those of a made-up market."""
    if isinstance(tariff, str):
        return market(zone, seed)
    return _banded(tariff, zone) if isinstance(tariff, tuple) else lambda _: tariff


def _banded(bands: Sequence[Band], zone: tzinfo) -> Prices:
    def price(timestamp: float) -> float:
        local = datetime.fromtimestamp(timestamp, zone)
        minute = local.weekday() * 1440 + local.hour * 60 + local.minute
        return next(b.price for b in bands if b.schedule is None or b.schedule.covers(minute))

    return price


def market(zone: tzinfo, seed: int = 0) -> Prices:
    """Hourly prices around 0.30: dear in the morning and evening, with spells of days."""
    rng = random.Random(f"market {seed}")
    swing, *spells = [(math.tau / 24 / days, rng.uniform(0, math.tau)) for days in (3.1, 1.7, 5.3)]

    def price(timestamp: float) -> float:
        hour = timestamp // 3600
        daily = _PER_STEP * _DAY[datetime.fromtimestamp(hour * 3600, zone).hour]
        daily *= 1 + 0.5 * math.sin(swing[0] * hour + swing[1])
        spell = sum([math.sin(rate * hour + phase) for rate, phase in spells])
        return round(_MEAN + daily + _SPELLS * spell, 4)

    return price


class Bill:
    """The tank's heater pays as the first heat pump does; without one it is left out."""

    def __init__(
        self, boilers: Mapping[str, Boiler], tank: Tank | None, paid: Mapping[str, Prices]
    ) -> None:
        pumps = [name for name, boiler in boilers.items() if isinstance(boiler, HeatPump)]
        self._meters: list[tuple[object, str, Callable[[float], float]]] = [
            (boiler, "fuel_j", paid[name]) for name, boiler in boilers.items()
        ]
        if tank and pumps:
            self._meters.append((tank, "heater_j", paid[pumps[0]]))
        self._read_j = [0.0] * len(self._meters)
        self.cost = 0.0

    def add(self, timestamp: float) -> None:
        """Pay for what was bought since the last time, at this moment's prices."""
        for index, (part, counter, price) in enumerate(self._meters):
            if (joules := getattr(part, counter)) != self._read_j[index]:
                self.cost += (joules - self._read_j[index]) / KWH * price(timestamp)
                self._read_j[index] = joules

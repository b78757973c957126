"""What a weather service and a day-ahead market say of the hours to come."""

import math
import random
from collections.abc import Mapping
from datetime import UTC, datetime, time, timedelta

from flowset.core.config import Site

from .model import Model, Prices
from .weather import Weather

Series = tuple[tuple[datetime, float], ...]

HOUR_S = 3600
_HOURS = 48
_PRICE_SLOT_S, _PUBLISHED_HOUR = 900, 13
# The standard errors now, and their growth with each day ahead: in K, and as a share of the sun.
_OUTDOOR_ERROR, _SUN_ERROR = (0.7, 0.7), (0.2, 0.15)
_ERROR_HOURS = (9.0, 21.0, 53.0)


class Forecasts:
    """Each is issued anew every hour, and errs less as its time draws near."""

    def __init__(self, site: Site, model: Model, paid: Mapping[str, Prices]) -> None:
        self._outdoor, self._zone, self._scale = site.outdoor, site.time_zone, model.forecast_error
        self.prices = {
            boiler.price: paid[name]
            for name, boiler in reversed(list(site.boilers.items()))
            if isinstance(boiler.price, str)
        }
        rng = random.Random(f"forecast {model.seed}")
        self._waves = [
            [(math.tau / hours, rng.uniform(0, math.tau)) for hours in _ERROR_HOURS] for _ in "ts"
        ]
        self._issue: tuple[float, Weather] | None = None
        self._priced: tuple[datetime, datetime] | None = None
        self._latest: dict[str, Series] = {}

    def at(self, timestamp: float, weather: Weather, standard_offset_s: float) -> dict[str, Series]:
        hour = timestamp // HOUR_S
        if self._issue != (hour, weather):
            self._issue = hour, weather
            self._latest = {**self._latest, **self._of_prices(timestamp)}
            if self._outdoor.forecast or self._outdoor.sun:
                self._latest |= self._of_weather(hour, weather, standard_offset_s)
        return self._latest

    def _of_weather(self, first: float, weather: Weather, offset_s: float) -> dict[str, Series]:
        outdoors, suns = [], []
        for ahead in range(_HOURS):
            hour = first + ahead
            start = datetime.fromtimestamp(hour * HOUR_S, UTC)
            outdoor, sun = weather((hour + 0.5) * HOUR_S + offset_s)
            outdoor += self._error(0, _OUTDOOR_ERROR, hour, ahead)
            sun *= min(max(1 + self._error(1, _SUN_ERROR, hour, ahead), 0.0), 1.5)
            outdoors.append((start, round(outdoor, 1)))
            suns.append((start, round(sun, 0)))
        found = ((self._outdoor.forecast, outdoors), (self._outdoor.sun, suns))
        return {point: tuple(series) for point, series in found if point}

    def _error(self, which: int, size: tuple[float, float], hour: float, ahead: int) -> float:
        waves = self._waves[which]
        wave = sum([math.sin(rate * hour + phase) for rate, phase in waves])
        return self._scale * (size[0] + size[1] * ahead / 24) * wave / math.sqrt(len(waves) / 2)

    def _of_prices(self, timestamp: float) -> dict[str, Series]:
        """Today's, and from the early afternoon tomorrow's; none while these are not new."""
        local = datetime.fromtimestamp(timestamp, self._zone)
        first = datetime.combine(local.date(), time(), self._zone)
        end = first + timedelta(days=1 + (local.hour >= _PUBLISHED_HOUR))
        if self._priced == (first, end):
            return {}
        self._priced = first, end
        slots = range(int(first.timestamp()), int(end.timestamp()), _PRICE_SLOT_S)
        return {
            point: tuple((datetime.fromtimestamp(s, UTC), price(s)) for s in slots)
            for point, price in self.prices.items()
        }

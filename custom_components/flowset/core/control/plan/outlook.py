"""The weather and the prices to come, worked out once in each quarter."""

import math
from dataclasses import dataclass, field
from datetime import datetime

import numpy as np

from ...alarms import AlarmCode
from ...config.kinds import Quantity
from ...config.price import Band
from ...config.schedule import DAY_MIN, Week
from ...config.site import Site
from ..memory import Array, Kept
from ..model.grid import AHEAD, QUARTER_S, QUARTERS, kept_share, quarter_of
from ..moment import DAY, HOUR, Moment, Series, week_minute
from ..outdoor import AUTHORITY, Outdoor
from .series import Expected, by_quarters

# What the sensor says against the forecast is believed for about this long.
_OWN_WEATHER = kept_share(8.0) ** QUARTERS
_WEATHER, _SUN, _PRICE = (-60.0, 60.0), (0.0, 1600.0), (-1000.0, 100_000.0)
_MISSED_S = 2 * HOUR
_WEEK_MIN = 7 * DAY_MIN


@dataclass
class Outlook:
    site: Site
    # By the ids of the boilers that have a price.
    prices: Kept[dict[str, Expected]]
    outdoor: Kept[Expected] = field(default_factory=Expected)
    sun: Kept[Expected] = field(default_factory=Expected)
    # The timestamp of the first quarter, and where the series ended when it was worked out.
    start: Kept[float] = 0.0
    told: Kept[list[float]] = field(default_factory=list)
    missed_at: Kept[dict[str, float]] = field(default_factory=dict)
    # The local minute of the week at which each quarter begins, and the last one ends.
    minutes: Kept[Array] = field(default_factory=lambda: np.zeros(AHEAD + 1))

    @classmethod
    def of(cls, site: Site) -> "Outlook":
        return cls(site, {n: Expected() for n, b in site.boilers.items() if b.price is not None})

    def step(self, now: Moment, outdoor: Outdoor) -> None:
        start, config = quarter_of(now.timestamp), self.site.outdoor
        told = [s[-1][0].timestamp() for p in self.site.series if (s := now.forecasts.get(p))]
        self._miss(now)
        if (start, told) == (self.start, self.told):
            return
        self.start, self.told = start, told
        self.minutes = self._minutes(now)
        weather = self._series(now, config.forecast, _WEATHER)
        weather = np.clip(weather, outdoor.slow - 2 * AUTHORITY, outdoor.slow + AUTHORITY)
        self.outdoor.step(start, weather, outdoor.bounded)
        self.outdoor.ahead += (outdoor.bounded - self.outdoor.ahead[0]) * _OWN_WEATHER
        self._follow(now, self.sun, config.sun, _SUN)
        for name, expected in self.prices.items():
            if isinstance(tariff := self.site.boilers[name].price, str):
                self._follow(now, expected, tariff, _PRICE)
            else:
                expected.ahead, expected.known = self._typed(tariff or 0.0), True

    def _miss(self, now: Moment) -> None:
        for point, quantity in self.site.series.items():
            series = now.forecasts.get(point)
            # A price or the sun may come as a present value alone.
            present = quantity is not Quantity.OUTDOOR and now.number(point) is not None
            if present or (series and series[-1][0].timestamp() > now.timestamp - HOUR):
                self.missed_at.pop(point, None)
            elif now.since(self.missed_at.setdefault(point, now.clock)) > _MISSED_S:
                now.alarm(AlarmCode.FORECAST_LOST, point)

    def price(self, boiler: str) -> float | None:
        return self.prices[boiler].now if boiler in self.prices else None

    def scheduled(self, week: Week | None) -> Array:
        """1 for each quarter whose middle lies in a slot."""
        if week is None:
            return np.ones(AHEAD)
        passed = np.searchsorted(week.edges, self.minutes[:-1] + 7.5, side="right")
        return np.asarray(passed % 2, float)

    def _minutes(self, now: Moment) -> Array:
        zone, times = now.local.tzinfo, self.start + QUARTER_S * np.arange(AHEAD + 1)
        first, last = (datetime.fromtimestamp(time, zone) for time in times[[0, -1]])
        if first.utcoffset() == last.utcoffset():
            return np.asarray((week_minute(first) + (times - self.start) / 60) % _WEEK_MIN, float)
        return np.array([week_minute(datetime.fromtimestamp(time, zone)) for time in times])

    def _series(
        self, now: Moment, point: str | None, span: tuple[float, float], ago_s: float = 0.0
    ) -> Array:
        series: Series = now.forecasts.get(point or "") or ()
        return by_quarters(series, self.start - ago_s, *span)

    def _follow(
        self, now: Moment, expected: Expected, point: str | None, span: tuple[float, float]
    ) -> None:
        told, present = self._series(now, point, span), now.number(point)
        if math.isnan(told[0]) and present is not None and span[0] <= present <= span[1]:
            told[0] = present
        expected.step(self.start, told, None, self._series(now, point, span, DAY))

    def _typed(self, tariff: float | tuple[Band, ...]) -> Array:
        if not isinstance(tariff, tuple):
            return np.full(AHEAD, tariff)
        prices = np.zeros(AHEAD)
        for band in reversed(tariff):
            prices = np.where(self.scheduled(band.schedule), band.price, prices)
        return prices

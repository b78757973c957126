"""Supply and draw curves, after ČSN 06 0320. A day is a power in kW for each of its minutes."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby

from .solve import least

MINUTES = 1440
_TINY_KWH = 1e-6

Span = tuple[int, int]

# A block of flats that draws 240 kWh a day.
BLOCK_OF_FLATS = (((0, 17 * 60), 2.5), ((17 * 60, 20 * 60), 52.5), ((20 * 60, MINUTES), 10.0))


def day_of(draws: Iterable[tuple[Span, float]]) -> list[float]:
    """Powers over spans of minutes, which add up where they overlap and may cross midnight."""
    day = [0.0] * MINUTES
    for (start, end), power_kw in draws:
        for minute in range(start, end):
            day[minute % MINUTES] += power_kw
    return day


def supply_of(power_kw: float, minutes_per_hour: int = 60) -> list[float]:
    """A source that is free for hot water in the first minutes of each hour."""
    return [power_kw * (minute % 60 < minutes_per_hour) for minute in range(MINUTES)]


def least_power_kw(draw: Sequence[float], minutes_per_hour: int = 60) -> float:
    """Below this, no tank is large enough."""
    return sum(draw) / (24 * minutes_per_hour)


def _reserves(draw: Sequence[float], supply: Sequence[float]) -> list[float]:
    """What the tank must hold at the start of each minute; two rounds let the day wrap."""
    reserves, reserve = [0.0] * MINUTES, 0.0
    for minute in [*reversed(range(MINUTES))] * 2:
        reserves[minute] = reserve = max(0.0, reserve + (draw[minute] - supply[minute]) / 60)
    return reserves


def storage_kwh(draw: Sequence[float], supply: Sequence[float]) -> float:
    """The largest gap between the curves, for a supply of at least the day's draw."""
    return max(_reserves(draw, supply))


def power_kw(draw: Sequence[float], storage: float, minutes_per_hour: int = 60) -> float | None:
    """The least power for a storage, or None if it runs out while the source is away."""

    def enough(power: float) -> bool:
        return storage_kwh(draw, supply_of(power, minutes_per_hour)) <= storage

    most = 60 * max(draw)
    return least(enough, least_power_kw(draw, minutes_per_hour), most) if enough(most) else None


def refill_kwh(draw: Sequence[float], refills: int) -> float:
    """The storage that lasts from midnight to the peak with this many refills."""
    return sum(draw[: draw.index(max(draw))]) / 60 / refills


def supplied(draw: Sequence[float], supply: Sequence[float], storage: float) -> list[float]:
    """The power by minute when each charge starts as late as it can, and ends on a full tank."""
    reserves = _reserves(draw, supply)
    first = reserves.index(max(reserves))
    given, held, charging = [0.0] * MINUTES, reserves[first], False
    owed = sum(draw) / 60  # the day ends as it began, so that it can be repeated
    for minute in (step % MINUTES for step in range(first, first + MINUTES)):
        held -= draw[minute] / 60
        charging |= held < reserves[(minute + 1) % MINUTES] - _TINY_KWH
        if charging:
            added = max(0.0, min(supply[minute] / 60, storage - held, owed))
            given[minute], held, owed = added * 60, held + added, owed - added
            charging = held < storage - _TINY_KWH
    return given


def charging_times(given: Sequence[float]) -> list[Span]:
    """The spans with supply; one that crosses midnight ends after minute 1440."""
    runs = groupby(range(MINUTES), lambda minute: given[minute] > 1000 * _TINY_KWH)
    spans = [(m[0], m[-1] + 1) for on, minutes in runs if on and (m := list(minutes))]
    if len(spans) > 1 and spans[0][0] == 0 and spans[-1][1] == MINUTES:
        return [*spans[1:-1], (spans[-1][0], MINUTES + spans[0][1])]
    return spans


@dataclass(frozen=True)
class Pair:
    """Two boilers. The first charges the tank, and heats when it is free."""

    hot_water_kw: float
    heating_kw: float
    lowest_share: float
    daily_kwh: float

    @property
    def helps(self) -> bool:
        """Whether the hot-water boiler has an hour a day to spare."""
        return self.daily_kwh / self.hot_water_kw <= 23

    @property
    def most_heating_kw(self) -> float:
        """The mean power that is left for heating, over a day."""
        return self.hot_water_kw + self.heating_kw - self.daily_kwh / 24

    def cycling(self, least_kw: float, most_kw: float) -> list[tuple[float, float]]:
        """The heating loads that no choice of boilers can modulate to."""
        sizes = [self.heating_kw]
        if self.helps:
            sizes += [self.hot_water_kw, self.hot_water_kw + self.heating_kw]
        gaps, reached = [], least_kw
        for size in sorted(sizes):
            if reached < (lowest := min(size * self.lowest_share, most_kw)):
                gaps.append((reached, lowest))
            reached = max(reached, size)
        return gaps

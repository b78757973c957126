"""Days of hot-water use."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from flowset.core.config.schedule import DAY_MIN, Slot

DAY_S = 86400.0
_PIECE_MIN = 15
_BLOCK_DAY = (((0, 17 * 60), 2.5), ((17 * 60, 20 * 60), 52.5), ((20 * 60, DAY_MIN), 10.0))
_BLOCK_TANK_L = 1500.0


class Draw(NamedTuple):
    """`start_s` counts from local midnight. Water below `useful` is a shortfall."""

    start_s: float
    kwh: float
    power_kw: float
    useful: float


def _taps(times: str, kwh: float, flow_l_min: float, useful: float) -> list[Draw]:
    power_kw = flow_l_min * 4.186 / 60 * 30  # mixed from 10 to 40 °C
    starts = [int(time[:2]) * 3600 + int(time[3:]) * 60 for time in times.split()]
    return [Draw(start, kwh, power_kw, useful) for start in starts]


# Load profiles M and L of Regulation (EU) 814/2013. Where it asks only that a draw peaks at 40 or
# 55 °C, the whole draw must have 40 °C here.
_BOTH = (
    _taps("07:00 07:30 08:30 08:45 09:00 09:30 11:30 11:45", 0.105, 3, 25)
    + _taps("14:30 15:30 16:30 18:00 19:00", 0.105, 3, 25)
    + _taps("10:30 18:15 18:30", 0.105, 3, 40)
    + _taps("07:05", 1.4, 6, 40)
    + _taps("12:45", 0.315, 4, 40)
    + _taps("20:30", 0.735, 4, 40)
)
MEDIUM = tuple(
    sorted(_BOTH + _taps("08:01 08:15 21:15", 0.105, 3, 25) + _taps("21:30", 1.4, 6, 40))
)
LARGE = tuple(
    sorted(_BOTH + _taps("07:45 08:25 21:30", 0.105, 3, 25) + _taps("08:05 21:00", 3.605, 10, 40))
)


def from_profile(profile: Iterable[tuple[Slot, float]]) -> tuple[Draw, ...]:
    """Steady draws in kW by time of day, in which each quarter of an hour counts as one draw."""
    return tuple(
        sorted(
            Draw(minute % DAY_MIN * 60, kw * min(_PIECE_MIN, end - minute) / 60, kw, 40)
            for (start, end), kw in profile
            for minute in range(start, end, _PIECE_MIN)
            if kw
        )
    )


def block_of_flats(tank_l: float = _BLOCK_TANK_L) -> tuple[Draw, ...]:
    """The day of ČSN 06 0320, with its evening peak: 240 kWh for a tank of 1500 l."""
    return from_profile((slot, kw * tank_l / _BLOCK_TANK_L) for slot, kw in _BLOCK_DAY)


class Running:
    """A draw under way."""

    __slots__ = ("left_j", "power_w", "short", "start_s", "useful")

    def __init__(self, draw: Draw, start_s: float) -> None:
        self.start_s, self.left_j = start_s, draw.kwh * 3.6e6
        self.power_w, self.useful, self.short = draw.power_kw * 1000, draw.useful, False


class Taps:
    """Repeats a day of draws, and counts those that ran too cool."""

    def __init__(self, day: Sequence[Draw], local_s: float) -> None:
        self._day = sorted(day)
        self._midnight_s = local_s - local_s % DAY_S
        self._index = sum(draw.start_s < local_s % DAY_S for draw in self._day)
        self._running: list[Running] = []
        self.count = self.shortfalls = 0
        self.drawn_j = self.power_w = 0.0

    def wanted(self, local_s: float, seconds: float) -> list[tuple[Running, float]]:
        """Each draw that runs in this step, with the joules that it wants."""
        end_s = local_s + seconds
        while self._day:
            days, index = divmod(self._index, len(self._day))
            start_s = self._midnight_s + days * DAY_S + self._day[index].start_s
            if start_s >= end_s:
                break
            self._running.append(Running(self._day[index], start_s))
            self._index += 1
            self.count += 1
        if not self._running:
            self.power_w = 0.0
            return []
        wanted = []
        for draw in self._running:
            joules = min(draw.left_j, draw.power_w * min(max(end_s - draw.start_s, 0), seconds))
            draw.left_j -= joules
            wanted.append((draw, joules))
        self._running = [draw for draw in self._running if draw.left_j > 1]
        self.power_w = sum(joules for _, joules in wanted) / seconds
        return wanted

    def served(self, draw: Running, joules: float, temperature: float) -> None:
        self.drawn_j += joules
        if temperature < draw.useful and not draw.short:
            draw.short = True
            self.shortfalls += 1

"""One point's latest value, judged for plausibility, spikes and age."""

import math
from typing import NamedTuple

from ..config.kinds import Quantity
from .values import Value


class Plausible(NamedTuple):
    """The range of a quantity, and the largest jump that is believed at once."""

    low: float
    high: float
    jump: float
    unit: str


PLAUSIBLE = {
    Quantity.OUTDOOR: Plausible(-60, 60, 20, "°C"),
    Quantity.ROOM: Plausible(-20, 60, 10, "°C"),
    Quantity.WATER: Plausible(-20, 125, 30, "°C"),
    Quantity.COLLECTOR: Plausible(-50, 250, 60, "°C"),
    Quantity.PRESSURE: Plausible(0, 25, math.inf, "bar"),
    Quantity.PERCENT: Plausible(0, 100, math.inf, "%"),
    Quantity.POWER: Plausible(-50_000, 50_000, math.inf, "kW"),
    Quantity.OFFSET: Plausible(-50, 50, math.inf, "K"),
    Quantity.TARGET: Plausible(0, 50, math.inf, "°C"),
    Quantity.SUN: Plausible(0, 1600, math.inf, "W/m²"),
    Quantity.PRICE: Plausible(-1000, 100_000, math.inf, ""),
}
# What a DS18B20 probe gives after a dip in its supply. Even a small jump to it is in doubt.
_POWER_ON, _POWER_ON_JUMP = 85.0, 5.0
# A sensor that reports only on change never confirms its jump, so silence has to.
_UNCONTRADICTED_S = 120.0
_UNHEARD = "nothing has been read yet"


class Reading:
    """Times are the clock's monotonic seconds."""

    def __init__(self, quantity: Quantity | None, max_age_s: float, *, jumps: bool) -> None:
        self.quantity, self.max_age_s = quantity, max_age_s
        self.raw: object = None
        self.at: float | None = None
        self.digest: int | None = None
        """Of the last MQTT message, to know it again when the broker replays it."""
        self.retained = False
        self._jumps = jumps
        self._good: Value | None = None
        self._held: tuple[float, float] | None = None
        self._why: str | None = _UNHEARD

    def take(self, value: Value, now: float, age_s: float = 0.0) -> None:
        limits = PLAUSIBLE.get(self.quantity) if self.quantity else None
        if self.quantity is Quantity.SWITCH:
            value = bool(value)
        elif limits and isinstance(value, bool):
            return self.drop("it is on or off, where a number is needed")
        elif limits and not limits.low <= value <= limits.high:
            return self.drop(f"{value:g} {limits.unit} is not plausible")
        elif limits and not self._jumps and self._is_spike(value, limits, now):
            if self._held is None:
                self.at = now - age_s
            self._held, self._why = (value, now), None
            return None
        self._good, self.at, self._held, self._why = value, now - age_s, None, None
        return None

    def _is_spike(self, value: float, limits: Plausible, now: float) -> bool:
        self._settle(now)
        if self._good is None or self._stale(now):
            return False
        jump = abs(value - self._good)
        if self._held and abs(value - self._held[0]) < jump:
            return False
        return jump > (_POWER_ON_JUMP if value == _POWER_ON else limits.jump)

    def _settle(self, now: float) -> None:
        if self._held and self._held[0] != _POWER_ON and now - self._held[1] >= _UNCONTRADICTED_S:
            self._good, self._held = self._held[0], None

    def _stale(self, now: float) -> bool:
        return self.at is not None and now - self.at > self.max_age_s

    def drop(self, why: str) -> None:
        """There is no reading now. The last good one still judges the next."""
        self._why, self._held = why, None

    @property
    def unheard(self) -> bool:
        return self._why == _UNHEARD

    def why(self, now: float) -> str | None:
        """Why there is no reading, if there is none."""
        return self._why or ("the last value is older than max_age" if self._stale(now) else None)

    def value(self, now: float) -> Value | None:
        self._settle(now)
        return None if self.why(now) else self._good

    @property
    def latest(self) -> Value | None:
        """The last good value, whatever has happened since."""
        return self._good

    def last(self, now: float) -> Value | None:
        """The value, even if it is too old."""
        self._settle(now)
        return None if self._why else self._good

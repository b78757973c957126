"""The building's warm-up: how long it takes, and the boost that it gets."""

from dataclasses import dataclass

from ..memory import Kept
from ..moment import DAY, HOUR, Moment, approach, clamp

ARRIVED = 0.3
# The boost tapers off near the target, which costs about as long as one more kelvin.
_TAPER = 1.0
# The rate holds while the flow has this much room above its curve, and falls with less.
_FULL_HEADROOM, _LEAST_PUSH = 25.0, 0.2
_RATE_K_H, _FIRST_RATE_K_H = (0.15, 12.0), 1.5
# Being late is worse than being early, so a slow warm-up counts for more than a quick one.
_SLOWER_WEIGHT, _FASTER_WEIGHT = 0.6, 0.3
_LEAST_RISE = 0.6
# A slow rate can start so early that there is never a rise to time, so it then creeps back up.
_RELENT = 1.1
_PROGRESS, _STALLED_S = 0.15, 4 * HOUR
# Walls that have cooled go on taking heat after the air is warm.
_WALLS_S = 3 * HOUR
_WALLS_SHARE, _MOST_BOOST = 0.4, 15.0
# After more than a day the whole fabric cools, and each kelvin of it takes this long to put back.
_FABRIC_S_K, _FABRIC_COOLS_S = 3 * HOUR, DAY


def fabric_s(away_s: float, deficit: float) -> float:
    """The lead that a long absence needs on top of a night's."""
    return approach(0.0, _FABRIC_S_K * max(0.0, deficit), max(0.0, away_s - DAY), _FABRIC_COOLS_S)


def push(headroom: float) -> float:
    """The share of the full warm-up rate that this much room above the curve allows."""
    return clamp(headroom / _FULL_HEADROOM, _LEAST_PUSH, 1.0)


@dataclass
class WarmUp:
    """A warm-up lasts from a rise of the target until the room arrives or stops rising."""

    rate_k_h: Kept[float] = _FIRST_RATE_K_H
    walls: Kept[float | None] = None
    goal: Kept[float | None] = None
    start: Kept[float] = 0.0
    push: Kept[float] = 1.0
    seconds: Kept[float] = 0.0
    best: Kept[float] = 0.0
    best_s: Kept[float] = 0.0
    water_s: Kept[float] = 0.0
    timed: Kept[bool] = False

    @property
    def _hours_per_k(self) -> float:
        return 1 / clamp(self.rate_k_h, *_RATE_K_H)

    @property
    def under_way(self) -> bool:
        """A warm-up that has outlasted its lead shows a curve that is too low."""
        if self.goal is None:
            return False
        building_s = HOUR * (self.goal - self.start + _TAPER) * self._hours_per_k / self.push
        return self.seconds <= self.water_s + building_s

    def lead_s(self, deficit: float, headroom: float) -> float:
        return HOUR * max(0.0, deficit + _TAPER) * self._hours_per_k / push(headroom)

    def boost(self, now: Moment, room: float, target: float, heating: bool, gain: float) -> float:
        """It fades with time alone, so it cannot make the feedback swing."""
        walls = room if self.walls is None else self.walls
        self.walls = approach(
            walls, max(room, target) if heating else room, now.elapsed_s, _WALLS_S
        )
        return clamp(_WALLS_SHARE * gain * (target - self.walls), 0.0, _MOST_BOOST)

    def begin(self, room: float, goal: float, headroom: float, water_s: float, timed: bool) -> None:
        self.goal, self.start, self.best = goal, room, room
        self.push, self.water_s = push(headroom), water_s
        self.seconds = self.best_s = 0.0
        self.timed = timed and goal - room >= _LEAST_RISE
        if timed and not self.timed and self.rate_k_h < _FIRST_RATE_K_H:
            self.rate_k_h = min(_RELENT * self.rate_k_h, _FIRST_RATE_K_H)

    def step(self, seconds: float, room: float, target: float) -> None:
        if self.goal is None:
            return
        self.seconds += seconds
        arrived = room >= self.goal - ARRIVED
        if arrived or room >= self.best + _PROGRESS:
            self.best, self.best_s = room, self.seconds
        if arrived or target < self.goal or self.seconds - self.best_s > _STALLED_S:
            self.goal = None
            if self.timed and self.best > self.start:
                self._learn()

    def _learn(self) -> None:
        """A room that valves keep below its target is timed to where it stopped rising."""
        hours = max(self.best_s - self.water_s, self.best_s / 4) / HOUR
        seen_h_k = hours * self.push / (self.best - self.start + ARRIVED + _TAPER)
        known_h_k = self._hours_per_k
        weight = _SLOWER_WEIGHT if seen_h_k > known_h_k else _FASTER_WEIGHT
        known_h_k += weight * (min(seen_h_k, 3 * known_h_k) - known_h_k)
        self.rate_k_h = clamp(1 / known_h_k, *_RATE_K_H)

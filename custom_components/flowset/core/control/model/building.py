"""The room as a weighted sum of its lagged causes: heat, weather, sun, and what nothing explains.

Five fixed lags stand for any building. The room is linear in their weights, so a plain Kalman
filter learns them, and at the same time follows the unexplained heat of people, sun and draughts.
"""

from dataclasses import dataclass, field

import numpy as np

from ..memory import Array, Kept
from ..moment import clamp
from .grid import AHEAD, QUARTERS, kept_share

_KEEP = kept_share(np.array([0.25, 1, 4, 16, 64]))
_USUAL_SHARES = np.array([0.03, 0.06, 0.12, 0.3, 0.5])
_LEFT = _KEEP ** (QUARTERS[:, None] + 1.0)
_RESPONSES = _LEFT / _KEEP * (1 - _KEEP)
_INDOORS = 21.0

# The state. What is learned: the weights of three causes, a daily pattern and a level.
_HEAT, _WEATHER, _SUN, _CAUSES = slice(0, 5), slice(5, 10), slice(10, 15), slice(0, 15)
_DAILY, _LEVEL, _LEARNED = slice(15, 19), 19, slice(0, 20)
# What passes: an error of the room itself, unexplained heat, and what that has stored in each lag.
_DRIFT, _GUST, _STORED, _PASSING = 20, 21, slice(22, 27), slice(20, 27)
_SIZE = 27

_SPREAD = np.concatenate(
    [
        _USUAL_SHARES,
        _USUAL_SHARES,
        6 * _USUAL_SHARES,
        [0.2] * 4,
        [2, 0.3, 1],
        [0.1, 0.1, 0.2, 0.5, 1],
    ]
)
_NOISE = np.concatenate([0.002 * _SPREAD[_LEARNED], [0.02], np.zeros(6)])
# Unexplained heat changes by so much in a quarter: always, and by its own size. How much more it
# does in sunshine is learned from the surprises, at this pace and within these bounds.
_GUSTS, _SUNNY_PACE, _SUNNY = (0.3, 0.2), 0.05, (0.2, 6.0)
_DARK, _SURPRISE = 0.01, 3.0
_LEAST_HEAT_WEIGHT = 0.1

_NEXT = np.diag(np.concatenate([np.ones(20), kept_share(np.array([12.0, 2.0])), _KEEP]))
_NEXT[_STORED, _GUST] = (1 - _KEEP) * _USUAL_SHARES
_FELT = np.array([1.0, 0, 1, 1, 1, 1, 1])
_FELT_LATER = np.array(
    [_FELT @ np.linalg.matrix_power(_NEXT[_PASSING, _PASSING], n + 1) for n in range(AHEAD)]
)


def _daily(hours: Array | float) -> Array:
    angle = np.multiply.outer([1, 2], np.asarray(hours) * np.pi / 12)
    return np.concatenate([np.cos(angle), np.sin(angle)])


@dataclass
class Building:
    """Sun is in hundreds of W/m², and `hour` is the local time of day."""

    state: Kept[Array] = field(default_factory=lambda: np.zeros(_SIZE))
    doubt: Kept[Array] = field(default_factory=lambda: np.zeros((_SIZE, _SIZE)))
    lags: Kept[Array] = field(default_factory=lambda: np.zeros((3, 5)))
    # What the corrections have added to the state since `believe` was last called.
    excused: Kept[Array] = field(default_factory=lambda: np.zeros(_SIZE))
    # How much warmer the room would be by now, had it answered its causes since then.
    unanswered: Kept[float] = 0.0
    least: Kept[float] = 0.0
    sunny: Kept[float] = 2.0
    glare: Kept[float] = 0.0
    usual_gust: Kept[float] = 0.0

    def begin(self, target: float, needs: dict[float, float], room: float, outdoor: float) -> float:
        """Start at rest, and give the heat that holds the room there.

        `needs` is the heat that `target` takes in two kinds of weather.
        """
        (mild, little), (cold, much) = sorted(needs.items(), reverse=True)
        gain = float(np.clip((mild - cold) / max(much - little, 1e-3), 0.4, 2.5))
        self.state = state = np.zeros(_SIZE)
        state[_CAUSES] = np.outer([gain, 1, 3], _USUAL_SHARES / _USUAL_SHARES.sum()).ravel()
        state[_LEVEL] = target - gain * (little + much) / 2 - ((mild + cold) / 2 - _INDOORS)
        self.least = _LEAST_HEAT_WEIGHT * gain
        self.believe()
        self.usual_gust = 0.0
        self.lags = np.zeros((3, 5))
        heat = max(self.need(room, outdoor), 0.0)
        self.lags = np.array([[heat], [outdoor - _INDOORS], [0.0]]) * np.ones(5)
        state[_DRIFT] = room - self.room(0.0)
        # Left alone, a room follows the weather kelvin for kelvin, near enough.
        self.doubt = np.diag(_SPREAD**2)
        with_sum = self.doubt[_WEATHER].sum(axis=0)
        self.doubt -= np.outer(with_sum, with_sum) / (with_sum[_WEATHER].sum() + 0.1**2)
        # Whatever the weights turn out to be, the heat that is stored by now stays what it is.
        tied = np.eye(_SIZE)
        tied[_STORED, _HEAT] = -heat * np.eye(5)
        self.doubt = tied @ self.doubt @ tied.T
        return heat

    @property
    def sound(self) -> bool:
        return bool(self.gain > 0 and np.isfinite(self.doubt.sum()) and self.doubt[0, 0] > 0)

    @property
    def gain(self) -> float:
        """Kelvins of room for each of heat, in the long run."""
        return float(self.state[_HEAT].sum())

    @property
    def usual_heat(self) -> float:
        return float(self.lags[0, -1])

    def need(self, room: float, outdoor: float) -> float:
        """The heat that holds this room in this weather for good, with the usual free heat."""
        state = self.state
        free = state[_LEVEL] + state[_SUN].sum() * self.lags[2, -1]
        free += self.usual_gust
        return float(room - free - state[_WEATHER].sum() * (outdoor - _INDOORS)) / self.gain

    def _causes(self, hour: float) -> Array:
        return np.concatenate([self.lags.ravel(), _daily(hour), [1.0], _FELT])

    def room(self, hour: float) -> float:
        return float(self._causes(hour) @ self.state)

    def move(self, heat: float, outdoor: float, sun: float, glare: float) -> None:
        """A quarter passes. In `glare`, from 0 to about 1, the room says little of the building."""
        causes = np.array([[heat], [outdoor - _INDOORS], [sun]])
        self.lags = causes + _KEEP * (self.lags - causes)
        noise = _NOISE.copy()
        noise[_GUST] = _GUSTS[0] + _GUSTS[1] * abs(self.state[_GUST]) + self.sunny * glare
        if glare < _DARK:
            self.usual_gust += (1 - _KEEP.item(-1)) * (self.state.item(_GUST) - self.usual_gust)
        self.glare = min(glare, 1.0)
        # Doubt that no reading lessens, as all summer, must not grow without end.
        noise[_LEARNED] *= self.doubt.diagonal()[_LEARNED] < _SPREAD[_LEARNED] ** 2
        self.state = _NEXT @ self.state
        self.excused = _NEXT @ self.excused
        self.doubt = _NEXT @ self.doubt @ _NEXT.T + np.diag(noise**2)

    def correct(self, hour: float, error: float, spread: float, *, learn: bool) -> None:
        """The room is `error` warmer than expected, give or take `spread`."""
        causes = self._causes(hour)
        variance = causes @ self.doubt @ causes + spread**2
        surprise = min(float(error**2 / variance), _SURPRISE**2) - 1
        self.sunny = clamp(self.sunny * (1 + _SUNNY_PACE * self.glare * surprise), *_SUNNY)
        if (unexplained := (error / _SURPRISE) ** 2 - variance) > 0:
            # Believe the reading, put it down to something brief, and learn little from it.
            brief = _STORED.start + 1
            self.doubt[brief, brief] += unexplained
            variance += unexplained
        moves = self.doubt @ causes / variance
        lessened = np.outer(moves, moves) * variance
        if not learn:
            moves[_LEARNED], lessened[_LEARNED, _LEARNED] = 0.0, 0.0
            moves *= np.clip(
                (1 - spread**2 / variance) / max(float(causes @ moves), 1e-6), 1.0, 2.0
            )
        before, self.state = self.state, self.state + moves * error
        self.doubt = (self.doubt + self.doubt.T) / 2 - lessened
        if learn:
            self._keep_physical()
        self.excused = self.excused + self.state - before
        self.unanswered = -float(causes @ self.excused)

    def _keep_physical(self) -> None:
        """No cause cools the room, and heat always warms it: move to the likeliest such state."""
        least = np.concatenate([self.least * _USUAL_SHARES, np.zeros(10)])
        unbounded, held = self.state, np.zeros(len(least), bool)
        while (low := (self.state[_CAUSES] < least - 1e-9) & ~held).any():
            held |= low
            at = np.flatnonzero(held)
            among = self.doubt[np.ix_(at, at)] + 1e-12 * np.eye(len(at))
            push = np.linalg.solve(among, least[at] - unbounded[at])
            self.state = unbounded + self.doubt[:, at] @ push

    def believe(self) -> None:
        self.excused, self.unanswered = np.zeros(_SIZE), 0.0

    def disbelieve(self) -> None:
        """Take back what the readings since `believe` have said."""
        self.state = self.state - self.excused
        self.believe()

    def lose_track(self) -> None:
        """The next reading may be anything, and is no lesson."""
        self.doubt[_DRIFT, _DRIFT] += 1.0
        self.doubt[_STORED, _STORED] += 0.3**2 * np.eye(5)

    @property
    def response(self) -> Array:
        """What a quarter of heat adds to the room at the end of that quarter and the next ones."""
        return _RESPONSES @ self.state[_HEAT]

    def ahead(self, hours: Array, heat: Array, outdoor: Array, sun: Array) -> Array:
        """The room at the end of each quarter to come."""
        state, weights = self.state, self.state[_CAUSES].reshape(3, 5)
        room: Array = state[_LEVEL] + state[_DAILY] @ _daily(hours) + _FELT_LATER @ state[_PASSING]
        room += _LEFT @ (weights * self.lags).sum(axis=0)
        for row, cause in zip(weights, (heat, outdoor - _INDOORS, sun), strict=True):
            room += np.convolve(_RESPONSES @ row, cause)[:AHEAD]
        return room

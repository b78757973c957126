"""A building's response to flow and weather, learnt from its history.

    room = lagged outdoor + gains + lift × lagged (flow − room)^power

Each input passes through a slow lag, the structure, and a quick one, the air and the radiators.
Once the lags are chosen the rest is linear, so every pair of lags is solved and weighed by how well
it explains the daily mean room temperatures. Daily means hide the daily round of sun and people.
What remains of those lasts for days, so errors are allowed to carry over from one day to the next.
"""

import math
from dataclasses import dataclass
from itertools import product

import numpy as np
from numpy.typing import NDArray

from . import curves

Floats = NDArray[np.float64]

# Warmer days have open windows and no heating to learn from.
MILDEST_DAY = 15.0

_SLOW_H = (8, 12, 18, 27, 40, 60, 90, 135, 200)
_QUICK_H = (1.5, 5)
_CARRY_OVER = (0.0, 0.4, 0.7, 0.9)
_NOISE_K = np.geomspace(0.02, 3, 24)
# What is usual, and how far buildings stray from it. These decide only where the log does not.
_USUAL_SLOW_H, _SLOW_FACTOR = 50, 2.0
_USUAL = np.array([0, 0, 0.15, 3.0])  # slow lift, quick lift, quick share of outdoor, gains
_STRAY = np.array([2, 2, 0.2, 2.0])
_STORED_K = 2.0


@dataclass(frozen=True)
class Days:
    """Whole days by the hour. `flow` has several samples an hour, and is −inf where none flows."""

    outdoor: Floats
    room: Floats
    flow: Floats
    follows: NDArray[np.bool_]  # whether the day comes straight after the one before

    def __len__(self) -> int:
        return len(self.follows)

    def __getitem__(self, part: slice) -> "Days":
        follows = self.follows[part].copy()
        follows[:1] = False
        return Days(self.outdoor[part], self.room[part], self.flow[part], follows)

    @property
    def cold(self) -> NDArray[np.bool_]:
        return np.asarray(self.outdoor.mean(axis=1) <= MILDEST_DAY)


def flow_power(exponent: float) -> float:
    """Output goes with (flow − room) to this power: the exponent, less the effect of the spread."""
    excess = curves.log_mean_excess(1, 0.7, 0)
    low, high = (curves.radiator(0, load, 0.3, excess, exponent)[0] for load in (0.4, 1))
    return math.log(0.4) / math.log(low / high)


def _heat(flow: Floats, room: Floats, power: float) -> Floats:
    return np.asarray((np.maximum(flow - room[..., None], 0) ** power).mean(axis=-1))


def _lagged(hourly: Floats, follows: NDArray[np.bool_], lags_h: Floats) -> Floats:
    """Daily means of a series after each lag. A run of days starts settled at its first day."""
    keep = np.exp(-1 / lags_h)
    hours = np.arange(24)[:, None]
    left = keep ** (23 - hours)
    ends, means = hourly @ ((1 - keep) * left), hourly @ ((1 - keep * left) / 24)
    memory, kept = (keep ** (hours + 1)).mean(axis=0), keep**24
    state = np.zeros_like(lags_h)
    for day, (follow, level) in enumerate(zip(follows, hourly.mean(axis=1), strict=True)):
        start = state if follow else level
        means[day] += memory * start
        state = kept * start + ends[day]
    return np.asarray(means)


@dataclass(frozen=True)
class Building:
    """Candidate models, each with its weight, lags, coefficients and their covariance."""

    power: float
    weights: Floats
    lags_h: Floats
    coefficients: Floats
    covariances: Floats

    @property
    def lag_h(self) -> float:
        return float(np.exp(self.weights @ np.log(self.lags_h[:, 0])))

    @property
    def held(self) -> bool:
        """Whether the room is steadier than the heaviest building: something else holds it."""
        return bool(self.weights[self.lags_h[:, 0] == _SLOW_H[-1]].sum() > 0.9)

    def draws(self, count: int = 4000) -> tuple[Floats, Floats]:
        """Lifts and gains in the proportions that the log supports; the same at every call."""
        chosen = np.searchsorted(np.cumsum(self.weights), (np.arange(count) + 0.5) / count)
        normal = np.random.default_rng(0).standard_normal((count, 4, 1))
        spread = (np.linalg.cholesky(self.covariances)[chosen] @ normal)[..., 0]
        slow, quick, _, gains = (self.coefficients[chosen] + spread).T
        return slow + quick, gains

    def flows(self, room: float, outdoor: Floats) -> Floats:
        """The flow that holds the room: its median, and the ends of its 95 % range."""
        lift, gains = self.draws()
        heat = np.maximum(room - outdoor[:, None] - gains, 0) / np.maximum(lift, 1e-6)
        flows: Floats = room + heat ** (1 / self.power)
        return np.asarray(np.quantile(flows, (0.5, 0.025, 0.975), axis=1))

    def predict(self, days: Days) -> Floats:
        """Daily mean room temperatures. Only the first day of each run sees the measured room."""
        take = 1 - np.exp(-1 / self.lags_h.T)
        lift, share, gains = self.coefficients.T[:2], *self.coefficients.T[2:]
        blend = np.array([1 - share, share])
        fading = (1 - take[0]) ** np.arange(24)[:, None]
        result = np.empty(len(days))
        for day in range(len(days)):
            if not days.follows[day]:
                room = np.full_like(gains, days.room[day, -1])
                heat = np.full_like(take, _heat(days.flow[day], days.room[day], self.power).mean())
                outdoor = np.full_like(take, days.outdoor[day].mean())
            total = np.zeros_like(gains)
            for hour in range(24):
                seen = room if days.follows[day] else days.room[day, hour : hour + 1]
                heat += take * (_heat(days.flow[day, hour], seen, self.power) - heat)
                outdoor += take * (days.outdoor[day, hour] - outdoor)
                room = np.clip((blend * outdoor + lift * heat).sum(axis=0) + gains, -20, 60)
                total += room / 24
            if not days.follows[day]:  # what the structure had stored before the log began
                left = (days.room[day].mean() - total) * fading[-1] / fading.mean(axis=0)
                outdoor[0] += left / blend[0]
                room, total = room + left, np.full_like(total, days.room[day].mean())
            result[day] = self.weights @ total
        return result


def learn(days: Days, exponent: float, *, any_gains: bool = False) -> Building:
    """Fit the cold days. With `any_gains`, nothing is assumed about the gains."""
    power = flow_power(exponent)
    lags_h = np.array(_SLOW_H + _QUICK_H)
    heat = _lagged(_heat(days.flow, days.room, power), days.follows, lags_h)
    outdoor = _lagged(days.outdoor, days.follows, lags_h)
    room = days.room.mean(axis=1)
    run = np.cumsum(~days.follows) - 1
    age_h = 24 * (np.arange(len(days)) - np.flatnonzero(~days.follows)[run])
    cold = days.cold
    linked = (days.follows & np.roll(cold, 1))[cold, None]
    stray = _STRAY * [1, 1, 1, 100 if any_gains else 1]

    candidates = []
    for slow, quick, carry in product(range(len(_SLOW_H)), (-2, -1), _CARRY_OVER):
        table = np.column_stack(
            [
                heat[:, slow],
                heat[:, quick],
                outdoor[:, quick] - outdoor[:, slow],
                np.ones(len(days)),
                room - outdoor[:, slow],
                np.exp(-age_h / lags_h[slow]),
            ]
        )[cold]
        fresh = math.sqrt(1 - carry**2)
        table = np.where(linked, table - carry * np.roll(table, 1, axis=0), table * fresh)
        evidence, mean, covariance = _solve(table[:, :5], table[:, 5], run[cold], stray)
        evidence += np.count_nonzero(~linked) * math.log(fresh)
        evidence -= (math.log(lags_h[slow] / _USUAL_SLOW_H) / math.log(_SLOW_FACTOR)) ** 2 / 2
        candidates.append((evidence, lags_h[[slow, quick]], mean, covariance))
    evidences, lags, means, covariances = (np.array(each) for each in zip(*candidates, strict=True))
    return Building(power, _shares(evidences), lags, means, covariances)


def _shares(logarithms: Floats) -> Floats:
    weights = np.exp(logarithms - logarithms.max())
    return np.asarray(weights / weights.sum())


def _solve(
    table: Floats, decay: Floats, run: NDArray[np.int64], stray: Floats
) -> tuple[float, Floats, Floats]:
    """Bayesian regression of the last column on the others: log evidence, mean and covariance.

    Each run of days starts with unknown heat in the structure, which fades as `decay`.
    """
    table = np.column_stack([table[:, :4], table[:, 4] - table[:, :4] @ _USUAL])
    variance = _NOISE_K[:, None] ** 2
    overlap = np.column_stack([np.bincount(run, decay * column) for column in table.T])
    own = np.bincount(run, decay**2) + variance / _STORED_K**2
    gram = (table.T @ table - (overlap.T / own[:, None]) @ overlap) / variance[..., None]
    precision = gram[:, :4, :4] + np.diag(stray**-2.0)
    covariance = np.linalg.inv(precision)
    mean = (covariance @ gram[:, :4, 4:])[..., 0]
    misfit = gram[:, 4, 4] - (mean * gram[:, :4, 4]).sum(axis=1)
    volume = np.linalg.slogdet(precision)[1] + np.log(own / variance).sum(axis=1)
    evidence = -(misfit + volume) / 2 - len(table) * np.log(_NOISE_K)
    weights = _shares(evidence)
    total = evidence.max() - math.log(weights.max())
    return float(total), _USUAL + weights @ mean, np.tensordot(weights, covariance, 1)

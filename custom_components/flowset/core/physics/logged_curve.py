"""The curve that a controller ran, from hourly outdoor and flow temperatures.

Setbacks, pauses and hot-water charges lie off the curve, so the fit follows the main band of
hours and gives the others no weight. The margins are those of the curve as it is handed over.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .building import Floats

ON_CURVE_K = 3.0
_BLOCKS = 8
_STUDENT = 2.36  # 95 %, for that many blocks
# What no length of log removes: a bend between two knots, a damping of another kind.
_LEAST_MARGIN_K = 0.8
# By how much of its usual slope a curve may turn where the log does not show it.
_UNSEEN_TURN = 0.4
_LEAST_HOURS, _MOST_EDGES = 6, 80

Shape = Callable[[Floats], Floats]


@dataclass(frozen=True)
class LoggedCurve:
    """Flows that never rise with the outdoor temperature, and their 95 % margins."""

    outdoor: Floats
    flows: Floats
    margins: Floats

    def misses(self, outdoor: Floats, flow: Floats) -> Floats:
        return np.asarray(flow - np.interp(outdoor, self.outdoor, self.flows))


class Spell(NamedTuple):
    """Hours in a row through which the flow ran `step` K higher than the weather explains."""

    hours: slice
    step: float


def _inverse(terms: Floats, weights: Floats) -> Floats:
    gram = (terms.T * weights) @ terms
    return np.asarray(np.linalg.inv(gram + 1e-8 * np.eye(len(gram))), np.float64)


def _weighted(terms: Floats, flow: Floats, weights: Floats) -> Floats:
    return np.asarray(_inverse(terms, weights) @ ((weights * flow) @ terms))


def least_absolute(terms: Floats, flow: Floats, share_below: float = 0.5) -> Floats:
    """The factors of a fit that charges and pauses do not move."""
    weights = np.ones_like(flow)
    for _ in range(25):
        factors = _weighted(terms, flow, weights)
        misses = flow - terms @ factors
        weights = np.where(misses > 0, share_below, 1 - share_below) / np.maximum(abs(misses), 0.1)
    return factors


def _band(terms: Floats, flow: Floats) -> Floats:
    """Each hour's weight. The search starts above the median, as setbacks lie below the curve."""
    misses, quarter = flow - terms @ least_absolute(terms, flow, 0.65), len(flow) // 4
    for _ in range(15):
        width = max(ON_CURVE_K, 6 * float(np.partition(np.abs(misses), quarter)[quarter]))
        weights: Floats = np.maximum(1 - (misses / width) ** 2, 0) ** 2
        misses = flow - terms @ _weighted(terms, flow, weights)
    return weights


def _misfit(terms: Floats, flow: Floats, weights: Floats) -> float:
    misses = flow - terms @ _weighted(terms, flow, weights)
    return float(np.mean(np.minimum(np.abs(misses), ON_CURVE_K)))


def covered(outdoor: Floats) -> tuple[float, float]:
    """The weather that these hours cover, the rarest aside."""
    ordered, rare = np.sort(outdoor), len(outdoor) // 50
    return float(ordered[rare]), float(ordered[-1 - rare])


def _shapes(outdoor: Floats) -> tuple[Shape, Shape]:
    """A parabola, and joined lines."""
    low, high = covered(outdoor)
    knots = np.linspace(low, high, 6)[1:-1]
    return (
        lambda x: np.vander((x - low) / max(high - low, 1), 3),
        lambda x: np.column_stack([np.ones_like(x), x, np.maximum(x[:, None] - knots, 0)]),
    )


def likeliest(views: Sequence[Floats], flow: Floats) -> int:
    """Which of several views of the weather the flow follows best."""
    tables, best = [_shapes(view)[1](view) for view in views], 0
    for _ in range(2):
        misses = flow - tables[best] @ least_absolute(tables[best], flow)
        weights = 1 / (1 + (misses / ON_CURVE_K) ** 2) ** 2
        best = int(np.argmin([_misfit(terms, flow, weights) for terms in tables]))
    return best


def odd_spell(outdoor: Floats, flow: Floats) -> Spell | None:
    """The clearest holiday or change of setting. One in a cold snap would pass for a bend."""
    terms = _shapes(outdoor)[1](outdoor)
    misses = flow - terms @ least_absolute(terms, flow)
    # A spell lasts, so hours that stand out from their neighbours have no say.
    around = np.lib.stride_tricks.sliding_window_view(np.pad(misses, 3, "reflect"), 7)
    weights = (np.abs(misses - np.median(around, axis=1)) < ON_CURVE_K).astype(float)
    misses = flow - terms @ _weighted(terms, flow, weights)

    edges = np.unique(np.linspace(0, len(flow), _MOST_EDGES).astype(int))
    lengths = edges - edges[:, None]
    starts, ends = np.nonzero((lengths >= 2 * _LEAST_HOURS) & (lengths <= len(flow) / 2))
    table = np.column_stack([misses, terms]) * weights[:, None]
    sums = np.cumsum(np.vstack([np.zeros_like(table[0]), table]), axis=0)[edges]
    miss, shared = np.split(sums[ends] - sums[starts], [1], axis=1)
    own = shared[:, 0] - ((shared @ _inverse(terms, weights)) * shared).sum(axis=1)
    steps = miss[:, 0] / np.maximum(own, 1)
    explained = steps * miss[:, 0]
    best = int(np.argmax(explained))
    if abs(steps[best]) < ON_CURVE_K / 2 or explained[best] < 0.15 * (weights @ misses**2):
        return None
    return Spell(slice(edges[starts[best]], edges[ends[best]]), float(steps[best]))


def _falling(values: Floats, weights: Floats) -> Floats:
    """The nearest values that never rise: neighbours that do are pooled."""
    pools: list[tuple[float, float, int]] = []
    for value, weight in zip(values.tolist(), weights.tolist(), strict=True):
        pools.append((value * weight, weight, 1))
        while len(pools) > 1 and pools[-1][0] / pools[-1][1] > pools[-2][0] / pools[-2][1]:
            late, early = pools.pop(), pools.pop()
            pools.append((early[0] + late[0], early[1] + late[1], early[2] + late[2]))
    return np.concatenate([np.full(count, total / weight) for total, weight, count in pools])


class _Fit(NamedTuple):
    misfit: float
    flows: Floats
    chance: Floats
    weights: Floats

    def or_clearly_better(self, other: "_Fit") -> "_Fit":
        return other if other.misfit < 0.9 * self.misfit - 0.02 else self


def _fit(shape: Shape, outdoor: Floats, flow: Floats, at: Floats) -> _Fit:
    terms, asked = shape(outdoor), shape(at)
    weights = _band(terms, flow)
    # Hours are not independent; leaving out whole stretches shows what the curve rests on.
    block = np.arange(len(flow)) * _BLOCKS // len(flow)
    others = [asked @ _weighted(terms, flow, weights * (block != b)) for b in range(_BLOCKS)]
    chance = _STUDENT * np.std(others, axis=0) * np.sqrt(_BLOCKS - 1)
    flows = asked @ _weighted(terms, flow, weights)
    return _Fit(_misfit(terms, flow, weights), flows, chance, weights)


def _limits(shape: Shape, outdoor: Floats, flow: Floats, weights: Floats) -> tuple[float, float]:
    """The outdoor temperatures beyond which the flow is held level, or else infinities."""
    places = np.quantile(outdoor, np.linspace(0.05, 0.95, 31)).tolist()

    def best(options: list[tuple[float, float]]) -> tuple[float, float]:
        misfits = [_misfit(shape(np.clip(outdoor, *ends)), flow, weights) for ends in options]
        return options[int(np.argmin(misfits)) if min(misfits) < 0.95 * misfits[0] else 0]

    ends = -np.inf, np.inf
    for _ in range(2):
        ends = best([(cold, ends[1]) for cold in (-np.inf, *places) if cold < ends[1]])
        ends = best([(ends[0], warm) for warm in (np.inf, *places) if warm > ends[0]])
    return ends


def fit(outdoor: Floats, flow: Floats, at: Floats) -> LoggedCurve:
    """A parabola, unless one between limits, or else joined lines, fit clearly better.

    The curve has a point for each of `at`, and for each kelvin of the log.
    """
    at = np.union1d(at, np.arange(np.floor(outdoor.min()), outdoor.max() + 1))
    parabola, lines = _shapes(outdoor)
    smooth, joined = (_fit(shape, outdoor, flow, at) for shape in (parabola, lines))
    ends = _limits(parabola, outdoor, flow, joined.weights)
    simple = smooth.or_clearly_better(_fit(parabola, np.clip(outdoor, *ends), flow, at.clip(*ends)))
    _, free, chance, weights = simple.or_clearly_better(joined)
    ends = (-np.inf, np.inf) if simple is smooth else ends
    straight = np.polyval(np.polyfit(outdoor.clip(*ends), flow, 1, w=weights**0.5), at.clip(*ends))
    near = [np.flatnonzero(np.abs(outdoor - point) <= 0.75) for point in at]
    flows = _falling(free, np.array([len(hours) + 1e-6 for hours in near]))

    misses = flow - np.interp(outdoor, at, flows)
    seen = np.array([len(hours) >= _LEAST_HOURS for hours in near])
    bias = [abs(np.median(misses[hours])) for hours in near if len(hours) >= _LEAST_HOURS]
    low, high = covered(outdoor)
    slope = max(float(np.interp(low, at, flows) - 20) / max(20 - low, 1), 0.5)
    beyond = np.abs(at - np.clip(at, low, high))
    doubts = [
        np.hypot(chance, (simple.flows - joined.flows) / 2),
        _UNSEEN_TURN * slope * beyond,
        (free - straight) * np.minimum(0.5 + beyond / 10, 1),  # a bend need not go on as it began
        np.abs(free - flows),
    ]
    local = np.interp(at, at[seen], bias) if bias else 0
    margins = np.hypot(np.linalg.norm(doubts, axis=0), _LEAST_MARGIN_K) + local
    return LoggedCurve(at, flows, margins)

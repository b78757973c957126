"""The curve that a controller ran, from hourly outdoor and flow temperatures.

Setbacks, pauses and hot-water charges lie off the curve, so the fit follows the main band of
hours and gives the others no weight.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .building import Floats

ON_CURVE_K = 3.0
_BLOCKS = 8
_STUDENT = 2.36  # 95 %, for that many blocks

Shape = Callable[[Floats], Floats]


@dataclass(frozen=True)
class LoggedCurve:
    """Flows at the temperatures asked for, their 95 % margins, and each hour's distance."""

    flows: Floats
    margins: Floats
    misses: Floats

    @property
    def share_on_curve(self) -> float:
        return float(np.mean(np.abs(self.misses) <= ON_CURVE_K))

    @property
    def misfit(self) -> float:
        return float(np.mean(np.minimum(np.abs(self.misses), ON_CURVE_K)))


def _weighted(terms: Floats, flow: Floats, weights: Floats) -> Floats:
    scaled = terms.T * weights
    return np.asarray(np.linalg.lstsq(scaled @ terms, scaled @ flow, rcond=1e-12)[0])


def _band(terms: Floats, flow: Floats) -> Floats:
    """Each hour's weight. The search starts above the median, as setbacks lie below the curve."""
    weights = np.ones_like(flow)
    for _ in range(25):
        misses = flow - terms @ _weighted(terms, flow, weights)
        weights = np.where(misses > 0, 0.65, 0.35) / np.maximum(np.abs(misses), 0.1)
    for _ in range(15):
        width = max(ON_CURVE_K, 6 * float(np.quantile(np.abs(misses), 0.25)))
        weights = np.maximum(1 - (misses / width) ** 2, 0) ** 2
        misses = flow - terms @ _weighted(terms, flow, weights)
    return weights


def _fit(shape: Shape, outdoor: Floats, flow: Floats, at: Floats) -> LoggedCurve:
    terms = shape(outdoor)
    weights = _band(terms, flow)
    best = _weighted(terms, flow, weights)
    # Hours are not independent; leaving out whole stretches shows what the curve rests on.
    block = np.arange(len(flow)) * _BLOCKS // len(flow)
    others = [shape(at) @ _weighted(terms, flow, weights * (block != b)) for b in range(_BLOCKS)]
    margins = _STUDENT * np.std(others, axis=0) * np.sqrt(_BLOCKS - 1)
    return LoggedCurve(shape(at) @ best, margins, flow - terms @ best)


def fit(outdoor: Floats, flow: Floats, at: Floats) -> LoggedCurve:
    """A parabola, or joined lines if they fit clearly better, as where a limit cuts the curve."""
    low, high = np.quantile(outdoor, (0.02, 0.98))
    knots = np.linspace(low, high, 6)[1:-1]

    def parabola(x: Floats) -> Floats:
        return np.vander((x - low) / (high - low), 3)

    def lines(x: Floats) -> Floats:
        return np.column_stack([np.ones_like(x), x, np.maximum(x[:, None] - knots, 0)])

    smooth, joined = (_fit(shape, outdoor, flow, at) for shape in (parabola, lines))
    best = joined if joined.misfit < 0.9 * smooth.misfit - 0.02 else smooth
    margins = np.hypot(best.margins, (smooth.flows - joined.flows) / 2)
    return LoggedCurve(np.maximum.accumulate(best.flows[::-1])[::-1], margins, best.misses)

"""The curve that the old controller ran."""

import numpy as np
from numpy.typing import NDArray

from flowset.core.physics import logged_curve
from flowset.core.physics.building import Floats

from .history import History
from .result import CannotTell, Fit, require_span

_LEAST_HOURS = 48
_IDLE_FLOW = 23.0
_SUMMER = 18.0
# Controllers see the outdoor temperature as it is, or blend in a damped one.
_DAMPED_SHARES = (0.0, 0.25, 0.5, 1.0)
_DAMPING_H = 21
# Comfort lasts five hours a day at least; the few hours above it are hot water or a boost.
_COMFORT_QUANTILE = 0.82
_WIDEST_MARGIN_K = 8.0
_LEAST_SHARE, _TRUSTED_SHARE = 0.35, 0.6


def _damped(outdoor: Floats) -> Floats:
    known = ~np.isnan(outdoor)
    weights = np.exp(-np.arange(6 * _DAMPING_H) / _DAMPING_H)
    total, weight = (np.convolve(x, weights) for x in (np.where(known, outdoor, 0), known))
    return np.asarray(total / np.maximum(weight, 1e-9))[: len(outdoor)]


def _set_back(seconds: Floats, actual: Floats, damped: Floats, flow: Floats) -> NDArray[np.bool_]:
    """The hours at whose time of day the flow is usually lower than the weather explains.

    Nights are both colder and set back, so a fit of all hours can cross from one band to the other.
    """
    times = (seconds // 3600 % 24)[:, None] == np.unique(seconds // 3600 % 24)
    terms = np.column_stack([times, actual, actual**2, damped])
    weights = np.ones_like(flow)
    for _ in range(25):  # towards the least absolute error, which charges and pauses do not move
        scaled = terms.T * weights
        factors = np.linalg.lstsq(scaled @ terms, scaled @ flow, rcond=1e-12)[0]
        weights = 1 / np.maximum(np.abs(flow - terms @ factors), 0.1)
    levels = factors[: times.shape[1]]
    lowered = levels < np.quantile(levels, _COMFORT_QUANTILE) - logged_curve.ON_CURVE_K
    return np.asarray(times @ lowered)


def ran_curve(history: History, at: Floats) -> Fit:
    """Raises `CannotTell`."""
    flowing = np.isfinite(history.flow)
    flow = np.where(flowing, history.flow, 0).sum(axis=1) / np.maximum(flowing.sum(axis=1), 1)
    hours = np.flatnonzero((flow > _IDLE_FLOW) & (history.outdoor < _SUMMER))
    if len(hours) < _LEAST_HOURS:
        raise CannotTell(f"it has {len(hours)} hours of heating; a fit needs {_LEAST_HOURS}")
    actual, damped, flow = history.outdoor[hours], _damped(history.outdoor)[hours], flow[hours]
    kept = ~_set_back(history.seconds[hours], actual, damped, flow)
    if np.count_nonzero(kept) < _LEAST_HOURS:
        raise CannotTell(f"it has under {_LEAST_HOURS} hours outside its setbacks; log for longer")
    require_span(*np.quantile(actual[kept], (0.02, 0.98)))

    blends = [actual + share * (damped - actual) for share in _DAMPED_SHARES]
    fits = [
        (logged_curve.fit(seen[kept], flow[kept], at), seen)
        for seen in blends
        if np.ptp(seen[kept]) > 1
    ]
    curve, seen = min(fits, key=lambda fit: fit[0].misfit)
    share = curve.share_on_curve
    scatter = f"only {share:.0%} of its hours lie within {logged_curve.ON_CURVE_K:g} K of one curve"
    mend = "Setbacks or other controls move the flow; give --room, or fit the setpoint's column"
    if share < _LEAST_SHARE:
        raise CannotTell(f"{scatter}. {mend}")

    low, high = (float(end) for end in np.quantile(seen[kept], (0.02, 0.98)))
    # A controller's curve may bend or meet a limit anywhere, so it is not carried far.
    near = (at >= low - (high - low)) & (at <= high + (high - low))
    near &= curve.margins <= _WIDEST_MARGIN_K
    if np.count_nonzero(near) < 2:
        raise CannotTell("its flow scatters too widely for the weather it covers; log for longer")
    return Fit(
        outdoor=at[near],
        flow=curve.flows[near],
        margin=curve.margins[near],
        covered=(low, high),
        rows_used=history.rows_in(hours),
        days_used=round(len(hours) / 24),
        logged=(seen, flow),
        doubts=[f"{scatter}. {mend}"] if share < _TRUSTED_SHARE else [],
        share_on_curve=share,
    )

"""The curve that the old controller ran."""

import numpy as np
from numpy.typing import NDArray

from flowset.core.physics import logged_curve
from flowset.core.physics.building import Floats
from flowset.core.physics.logged_curve import ON_CURVE_K

from .history import History
from .result import CannotTell, Fit, require_span

_LEAST_HOURS = 48
_IDLE_FLOW = 23.0
_SUMMER = 18.0
# Controllers see the outdoor temperature as it is, or blend in a damped one.
_DAMPED_SHARES = (0.25, 0.5, 0.75, 1.0)
_DAMPINGS_H = (7, 21, 50)
# Comfort lasts five hours a day at least; the few hours above it are hot water or a boost.
_COMFORT_QUANTILE = 0.82
_MOST_SPELLS = 6
_WIDEST_MARGIN_K = 8.0
_LEAST_SHARE, _TRUSTED_SHARE = 0.35, 0.6


def _damped(outdoor: Floats, lag_h: int) -> Floats:
    known = ~np.isnan(outdoor)
    weights = np.exp(-np.arange(6 * lag_h) / lag_h)
    total, weight = (np.convolve(x, weights) for x in (np.where(known, outdoor, 0), known))
    return np.asarray(total / np.maximum(weight, 1e-9))[: len(outdoor)]


def _setbacks(seconds: Floats, actual: Floats, damped: list[Floats], flow: Floats) -> Floats:
    """For each hour, how much lower the flow usually is at its time of day than in comfort hours.

    Nights are both colder and set back, so a fit of all hours can cross from one band to the other.
    """
    times = (seconds // 3600 % 24)[:, None] == np.unique(seconds // 3600 % 24)
    terms = np.column_stack([times, actual, actual**2, *damped])
    levels = logged_curve.least_absolute(terms, flow)[: times.shape[1]]
    return np.asarray(times @ (np.quantile(levels, _COMFORT_QUANTILE) - levels))


def _wander(misses: Floats, hours: NDArray[np.intp]) -> float:
    """How far the flow strays from the curve by the day, as under a room sensor's influence."""
    days = np.split(misses, np.flatnonzero(np.diff(hours // 24)) + 1)
    levels = np.array([np.median(day) for day in days])
    near = levels[np.abs(levels) < 1.5 * ON_CURVE_K]
    return 1.5 * float(np.sqrt(np.sum(near**2) / max(len(near), 1)))  # the fit has hidden a part


def _ordinary(
    history: History, hours: NDArray[np.intp], views: list[Floats], flow: Floats
) -> tuple[NDArray[np.intp], Floats, list[str]]:
    """The hours outside odd spells, the weather as the controller saw it, and notes."""
    notes: list[str] = []
    while True:
        seen = views[logged_curve.likeliest([view[hours] for view in views], flow[hours])]
        if len(notes) == _MOST_SPELLS or len(hours) < 2 * _LEAST_HOURS:
            return hours, seen, notes
        if not (spell := logged_curve.odd_spell(seen[hours], flow[hours])):
            return hours, seen, notes
        way = f"{abs(spell.step):.0f} K {'higher' if spell.step > 0 else 'lower'}"
        notes.append(f"{history.period(hours[spell.hours])} the flow ran {way}; that was left out")
        hours = np.delete(hours, spell.hours)


def ran_curve(history: History, at: Floats) -> Fit:
    """Raises `CannotTell`."""
    flowing, actual = np.isfinite(history.flow), history.outdoor
    flow = np.where(flowing, history.flow, 0).sum(axis=1) / np.maximum(flowing.sum(axis=1), 1)
    heating = np.flatnonzero((flow > _IDLE_FLOW) & (actual < _SUMMER))
    if len(heating) < _LEAST_HOURS:
        raise CannotTell(f"it has {len(heating)} hours of heating; a fit needs {_LEAST_HOURS}")
    damped = [_damped(actual, lag_h) for lag_h in _DAMPINGS_H]
    setbacks = _setbacks(
        history.seconds[heating], actual[heating], [d[heating] for d in damped], flow[heating]
    )
    comfort = heating[setbacks <= ON_CURVE_K]
    if len(comfort) < _LEAST_HOURS:
        raise CannotTell(f"it has under {_LEAST_HOURS} hours outside its setbacks; log for longer")
    require_span(*logged_curve.covered(actual[comfort]))

    views = [actual + share * (each - actual) for each in damped for share in _DAMPED_SHARES]
    hours, seen, notes = _ordinary(history, comfort, [actual, *views], flow)
    curve = logged_curve.fit(seen[hours], flow[hours], at)
    misses = curve.misses(seen[comfort], flow[comfort])
    share = float(np.mean(np.abs(misses) <= ON_CURVE_K))
    scatter = (
        f"only {share:.0%} of its hours lie within {ON_CURVE_K:g} K of one curve. "
        "Setbacks or other controls move the flow; give --room, or fit the setpoint's column"
    )
    if share < _LEAST_SHARE:
        raise CannotTell(scatter)

    low, high = logged_curve.covered(seen[hours])
    # What moves the flow for days can tilt the curve; a slight setback is averaged into it.
    lever = np.hypot(1, (2 * curve.outdoor - low - high) / max(high - low, 1))
    slight = setbacks[setbacks <= ON_CURVE_K].mean()
    margins = np.hypot(np.hypot(curve.margins, slight), lever * _wander(misses, comfort))
    # A controller's curve may bend or meet a limit anywhere, so it is not carried far.
    beyond = np.abs(curve.outdoor - np.clip(curve.outdoor, low, high))
    near = (beyond <= high - low) & ((margins <= _WIDEST_MARGIN_K) | (beyond == 0))
    near &= np.isin(curve.outdoor, at)
    if np.count_nonzero(near) < 2:
        raise CannotTell("its flow scatters too widely for the weather it covers; log for longer")
    return Fit(
        outdoor=curve.outdoor[near],
        flow=curve.flows[near],
        margin=margins[near],
        covered=(low, high),
        rows_used=history.rows_in(heating),
        days_used=round(len(heating) / 24),
        logged=(seen[heating], flow[heating]),
        findings=[scatter] if share < _TRUSTED_SHARE else [],
        notes=notes,
        share_on_curve=share,
    )

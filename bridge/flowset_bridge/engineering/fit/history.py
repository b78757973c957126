"""A log's uneven readings on an even grid of hours."""

from dataclasses import dataclass, field
from datetime import UTC, datetime

import numpy as np
from numpy.typing import NDArray

from flowset.core.config.kinds import show
from flowset.core.errors import InputError
from flowset.core.physics.building import Days, Floats

from ..logs import Log
from .frozen import frozen

MOST_DAYS = 11_000
_SAMPLES = 12
_BRIDGED_H = 6


@dataclass(frozen=True)
class History:
    """Hourly values, NaN in gaps. `flow` has several samples an hour, −inf where none flows."""

    seconds: Floats
    outdoor: Floats
    flow: Floats
    room: Floats
    log: Log
    notes: list[str] = field(default_factory=list)

    def period(self, hours: NDArray[np.intp]) -> str:
        first, last = (datetime.fromtimestamp(self.seconds[hours[i]], UTC) for i in (0, -1))
        return f"from {first:%Y-%m-%d %H:%M} to {last:%Y-%m-%d %H:%M}"

    def rows_in(self, hours: NDArray[np.intp]) -> int:
        """How many of the log's rows gave a reading to these hours."""
        starts = self.seconds[np.sort(hours, axis=None)]
        used = np.zeros(max(each.rows.max() for each in self.log.series.values()) + 1, bool)
        for series in self.log.series.values():
            hour = np.searchsorted(starts, series.seconds, "right") - 1
            used[series.rows[(hour >= 0) & (series.seconds < starts[hour] + 3600)]] = True
        return int(np.count_nonzero(used))

    def days(self) -> tuple[Days, NDArray[np.intp]]:
        """The whole days without a long gap, and the hours that make up each."""
        known = ~np.isnan(self.outdoor + self.room + self.flow.max(axis=1))
        hours = np.flatnonzero(known)
        breaks = np.flatnonzero(np.diff(self.seconds[hours]) > (_BRIDGED_H + 1) * 3600) + 1
        runs = [
            np.arange(run[0], run[0] + (run[-1] + 1 - run[0]) // 24 * 24).reshape(-1, 24)
            for run in np.split(hours, breaks)
            if len(run) >= 24
        ]
        chosen = np.concatenate([np.empty((0, 24), np.intp), *runs])
        follows = np.array([day > 0 for run in runs for day in range(len(run))], bool)
        # An hour in a short gap repeats the last known one.
        source = np.maximum.accumulate(np.where(known, np.arange(len(known)), 0))[chosen]
        return Days(self.outdoor[source], self.room[source], self.flow[source], follows), chosen


def on_grid(log: Log) -> History:
    """Only days with readings get hours, so that a logger's reset to 1970 costs nothing."""
    series = log.series
    first = max(each.seconds[0] for each in series.values())
    days = np.unique(
        np.concatenate([np.unique((s.seconds - first) // 86400) for s in series.values()])
    )
    if len(days) > MOST_DAYS:
        raise InputError("covers more than 30 years; export the latest winters")
    days = np.union1d(days, days + 1)
    seconds = first + (days[:, None] * 24 + np.arange(24)).ravel() * 3600.0
    samples = seconds[:, None] + (np.arange(_SAMPLES) + 0.5) * (3600 / _SAMPLES)

    flow = series["flow"].at(samples)
    if "pump" in series:
        flow[series["pump"].at(samples) == 0] = -np.inf
    if "charging" in series:
        # An hour's mean of a flag is the share of the hour for which it was on.
        flow[series["charging"].at(samples) > np.arange(_SAMPLES) / _SAMPLES] = -np.inf
    outdoor = series["outdoor"].at(samples).mean(axis=1)
    room = series["room"].at(samples).mean(axis=1) if "room" in series else np.zeros_like(outdoor)
    history = History(seconds, outdoor, flow, room, log)
    _leave_out_frozen(history)
    return history


def _leave_out_frozen(history: History) -> None:
    for key, values in {
        "outdoor": history.outdoor,
        "flow": history.flow,
        "room": history.room,
    }.items():
        series, hourly = history.log.series.get(key), values.reshape(len(values), -1).max(axis=1)
        if not series or not (stretches := list(frozen(key, hourly, series.values))):
            continue
        values[np.concatenate(stretches)] = np.nan
        longest = max(stretches, key=len)
        more = f", like {len(stretches) - 1} more" * (len(stretches) > 1)
        history.notes.append(
            f"{show(series.name)} stands still at {hourly[longest[0]]:.1f} °C "
            f"{history.period(longest)}; that stretch was left out{more}"
        )

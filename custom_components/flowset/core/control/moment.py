"""One step's view of time and readings, and the place where its results gather."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta

from ..alarms import Alarm, AlarmCode
from ..config.schedule import Week

MINUTE = 60.0
HOUR = 3600.0
DAY = 86400.0
# No step counts for more than this in an integral, however long ago the last one was.
LONGEST_STEP_S = 10 * MINUTE
_GAP_S = 20 * MINUTE
# So that a step stays short however many circuits there are; the others plan in the next ones.
_PLANS_A_STEP = 2

Values = Mapping[str, float | bool | None]
Series = Sequence[tuple[datetime, float]]
"""Sorted start times. Each value holds until the next, and the last as long as the one before."""
Forecasts = Mapping[str, Series]


def clamp(value: float, low: float, high: float) -> float:
    return low if value < low else high if value > high else value


def approach(value: float, goal: float, seconds: float, time_constant_s: float) -> float:
    """A first-order lag, exact for a step of any length."""
    if time_constant_s <= 0:
        return goal
    return goal + (value - goal) * math.exp(-seconds / time_constant_s)


@dataclass(slots=True)
class Moment:
    """Timers run on `clock`, which never goes back; schedules run on `local`."""

    local: datetime
    timestamp: float
    clock: float
    elapsed_s: float
    first: bool
    values: Values
    # The outputs go nowhere, or some are in hand, so what the plant does is no answer to them.
    watching: bool = False
    forecasts: Forecasts = field(default_factory=dict)
    # The points that the watch doubts, each with what the guards must still heed of it.
    doubted: Values = field(default_factory=dict)
    defrosting: bool = False
    plans: int = 0
    outputs: dict[str, float | bool] = field(default_factory=dict)
    alarms: list[Alarm] = field(default_factory=list)
    wakes_s: list[float] = field(default_factory=list)
    step_s: float = field(init=False)
    week_minute: float = field(init=False)

    def __post_init__(self) -> None:
        self.step_s = min(self.elapsed_s, LONGEST_STEP_S)
        self.week_minute = week_minute(self.local)

    @property
    def gap(self) -> bool:
        """Whether so long has passed since the last step that the plant's doings are unknown."""
        return self.elapsed_s > _GAP_S

    def doubting(self, doubted: Values) -> "Moment":
        """The same moment, in which these points have no reading."""
        if not doubted:
            return self
        return replace(self, values={**self.values, **dict.fromkeys(doubted)}, doubted=doubted)

    def paused(self) -> "Moment":
        """The same moment, with no time passed since the last."""
        return replace(self, elapsed_s=0.0)

    def may_plan(self) -> bool:
        self.plans += 1
        return self.plans <= _PLANS_A_STEP

    def heeded(self, point: str | None) -> float | None:
        """A reading for the guards: a danger counts until its sensor is proved wrong."""
        return self.doubted[point] if point and point in self.doubted else self.number(point)

    def number(self, point: str | None) -> float | None:
        value = self.values.get(point) if point else None
        return float(value) if value is not None and math.isfinite(value) else None

    def switch(self, point: str | None) -> bool | None:
        value = self.number(point) if point else None
        return None if value is None else bool(value)

    def sensor(self, point: str | None, lost: AlarmCode) -> float | None:
        """A reading whose absence is an alarm, if the point is configured at all."""
        if not point:
            return None
        if (value := self.number(point)) is None and point not in self.doubted:
            self.alarm(lost, point)
        return value

    def write(self, point: str | None, value: float | bool) -> None:
        if point:
            self.outputs[point] = value

    def alarm(self, code: AlarmCode, subject: str = "") -> None:
        if (alarm := Alarm(code, subject)) not in self.alarms:
            self.alarms.append(alarm)

    def since(self, clock: float | None) -> float:
        """Seconds since a time on `clock`; what never happened is infinitely long ago."""
        return math.inf if clock is None else self.clock - clock

    def at(self, clock: float) -> float:
        """A time on `clock`, as a timestamp."""
        return self.timestamp + clock - self.clock

    def within(self, clock: float | None, span: timedelta) -> bool:
        return self.since(clock) < span.total_seconds()

    def scheduled(self, week: Week | None) -> bool:
        """Whether now is in a slot; having no schedule is being always in one."""
        return week is None or week.covers(self.week_minute)

    def wake(self, seconds: float) -> None:
        """Ask for the next step no later than this."""
        self.wakes_s.append(seconds)


def week_minute(local: datetime) -> float:
    return local.weekday() * 1440 + local.hour * 60 + local.minute + local.second / 60


def next_change(week: Week, local: datetime) -> float | None:
    """The timestamp at which the schedule next changes, allowing for summer time."""
    minutes = week.minutes_to_change(week_minute(local))
    if minutes is None:
        return None
    return (local.replace(microsecond=0) + timedelta(seconds=round(minutes * 60))).timestamp()

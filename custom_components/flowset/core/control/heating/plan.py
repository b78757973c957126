"""The room target that a circuit's mode, schedule, holiday and boost ask for."""

from datetime import datetime
from typing import NamedTuple

from ...config.circuit import Circuit, Mode
from ..absence import Absence
from ..moment import Moment, next_change, week_minute
from ..reasons import CircuitReason as Reason


class Plan(NamedTuple):
    """`target` is None while the circuit is off."""

    target: float | None
    reason: Reason


def reduced(config: Circuit) -> float:
    return min(config.reduced, config.comfort)


def plan(
    config: Circuit, now: Moment, absence: Absence, boosting: bool, override: float | None
) -> Plan:
    if boosting:
        return Plan(config.comfort + config.boost_rise, Reason.BOOST)
    if config.mode is Mode.OFF:
        return Plan(None, Reason.OFF)
    if override is not None:
        return Plan(override, Reason.OVERRIDE)
    if absence.holiday_until is not None:
        return Plan(reduced(config), Reason.HOLIDAY)
    if absence.away:
        return Plan(reduced(config), Reason.AWAY)
    if config.mode is Mode.COMFORT or (config.mode is Mode.AUTO and now.scheduled(config.schedule)):
        return Plan(config.comfort, Reason.COMFORT)
    return Plan(reduced(config), Reason.REDUCED)


def next_comfort(config: Circuit, local: datetime, holiday_until: float | None) -> float | None:
    """The timestamp at which comfort next begins; None during comfort, or if it never will."""
    if config.mode in (Mode.OFF, Mode.REDUCED):
        return None
    week = config.schedule if config.mode is Mode.AUTO else None
    if holiday_until is not None:
        local = datetime.fromtimestamp(holiday_until, local.tzinfo)
    if week is None or week.covers(week_minute(local)):
        return holiday_until
    return next_change(week, local)


def comfort_ends(config: Circuit, local: datetime) -> float | None:
    """During comfort, the timestamp at which the schedule ends it."""
    week = config.schedule if config.mode is Mode.AUTO else None
    return next_change(week, local) if week else None


def following_comfort(
    config: Circuit, local: datetime, holiday_until: float | None
) -> float | None:
    """As `next_comfort`, but during comfort it looks past the end."""
    due = next_comfort(config, local, holiday_until)
    if due is None and (ends := comfort_ends(config, local)) is not None:
        return next_comfort(config, datetime.fromtimestamp(ends + 1, local.tzinfo), None)
    return due

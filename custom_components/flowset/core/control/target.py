"""The room target that a circuit's mode, schedule, holiday and boost ask for."""

from datetime import datetime
from typing import NamedTuple

from ..config.circuit import Circuit, Mode
from .absence import Absence
from .moment import Moment, clamp, next_change, week_minute
from .reasons import CircuitReason as Reason

# A heat pump has power to spare until the weather is this much colder than the room. With all of it
# to spare, radiators and floors recover from setbacks this deep.
PUMP_LOAD, _DEEPEST = 33.0, (5.0, 2.0)


class Target(NamedTuple):
    """`room` is None while the circuit is off."""

    room: float | None
    reason: Reason


def reduced(config: Circuit) -> float:
    return min(config.reduced, config.comfort)


def target_now(
    config: Circuit, now: Moment, absence: Absence, boosting: bool, override: float | None
) -> Target:
    if boosting:
        return Target(config.comfort + config.boost_rise, Reason.BOOST)
    if config.mode is Mode.OFF:
        return Target(None, Reason.OFF)
    if override is not None:
        return Target(override, Reason.OVERRIDE)
    if absence.holiday_until is not None:
        return Target(reduced(config), Reason.HOLIDAY)
    if absence.away:
        return Target(reduced(config), Reason.AWAY)
    if config.mode is Mode.COMFORT or (config.mode is Mode.AUTO and now.scheduled(config.schedule)):
        return Target(config.comfort, Reason.COMFORT)
    return Target(reduced(config), Reason.REDUCED)


def unaided(config: Circuit, target: Target, outdoor: float, *, surplus: bool) -> Target:
    """What becomes of a heat pump's target where no room sensor allows a plan."""
    if target.room is None:
        return target
    scheduled = config.mode is Mode.AUTO and target.reason is Reason.REDUCED
    if surplus and (scheduled or target.reason is Reason.COMFORT):
        return Target(config.comfort + config.store_rise, Reason.SURPLUS)
    if not (scheduled or target.reason is Reason.AWAY):
        return target
    depth = _DEEPEST[config.floor] * clamp(1 - (config.comfort - outdoor) / PUMP_LOAD, 0.0, 1.0)
    return target._replace(room=max(target.room, config.comfort - depth))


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

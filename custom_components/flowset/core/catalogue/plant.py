"""The entries of the plant as a whole."""

from datetime import datetime

from ..alarms import Alarm, Severity
from ..control.plant import Plant
from ..control.reasons import OutdoorSource
from .entry import Level, Spec, Status, Type, Unit, from_clock, options


def _set_control(plant: Plant, status: Status, on: bool) -> None:
    status.control = on
    _end_hand(plant, status, not on)


def _set_holiday(plant: Plant, status: Status, until: datetime | None) -> None:
    plant.holiday_until = until.timestamp() if until else None


def _set_away(plant: Plant, status: Status, away: bool) -> None:
    plant.presence.away = away


def _names(alarms: tuple[Alarm, ...]) -> list[str]:
    return [str(alarm) for alarm in alarms]


def _severity(plant: Plant, status: Status) -> str:
    return status.alarms[0].severity if status.alarms else "none"


def _acknowledge(plant: Plant, status: Status, which: str | bool) -> None:
    status.unacknowledged = tuple(a for a in status.unacknowledged if which not in (True, str(a)))


def _hand_until(plant: Plant, status: Status) -> float | None:
    return from_clock(status, max((held.until for held in plant.hand.held.values()), default=None))


def _end_hand(plant: Plant, status: Status, end: bool) -> None:
    if end:
        plant.hand.held.clear()


SPECS: tuple[Spec[Plant], ...] = (
    Spec(0, "control", Type.FLAG, lambda p, s: s.control, _set_control, level=Level.CONFIG),
    Spec(1, "alarm", Type.FLAG, lambda p, s: bool(s.alarms)),
    Spec(2, "alarms", Type.ALARMS, lambda p, s: _names(s.alarms), level=Level.DIAGNOSTIC),
    Spec(3, "holiday_until", Type.TIME, lambda p, s: p.holiday_until, _set_holiday),
    Spec(4, "outdoor.temperature", Type.NUMBER, lambda p, s: p.outdoor.reading, unit=Unit.CELSIUS),
    Spec(
        5,
        "outdoor.damped",
        Type.NUMBER,
        lambda p, s: p.outdoor.damped,
        unit=Unit.CELSIUS,
        level=Level.DIAGNOSTIC,
    ),
    Spec(
        6,
        "outdoor.effective",
        Type.NUMBER,
        lambda p, s: p.outdoor.effective,
        unit=Unit.CELSIUS,
        level=Level.DETAIL,
    ),
    Spec(
        7,
        "outdoor.source",
        Type.CHOICE,
        lambda p, s: p.outdoor.source,
        options=options(OutdoorSource),
        level=Level.DIAGNOSTIC,
    ),
    Spec(8, "outdoor.frost", Type.FLAG, lambda p, s: p.outdoor.frost, level=Level.DIAGNOSTIC),
    Spec(
        9,
        "cascade.flow",
        Type.NUMBER,
        lambda p, s: p.boiler_room.supply,
        unit=Unit.CELSIUS,
        present=lambda p: len(p.site.boilers) > 1,
    ),
    Spec(
        10,
        "cascade.flow_setpoint",
        Type.NUMBER,
        lambda p, s: p.drive.request,
        unit=Unit.CELSIUS,
        present=lambda p: len(p.site.boilers) > 1,
    ),
    Spec(
        11,
        "buffer.temperature",
        Type.NUMBER,
        lambda p, s: p.buffer and p.buffer.upper,
        unit=Unit.CELSIUS,
        present=lambda p: p.buffer,
    ),
    Spec(
        12,
        "buffer.lower_temperature",
        Type.NUMBER,
        lambda p, s: p.buffer and p.buffer.lower,
        unit=Unit.CELSIUS,
        present=lambda p: p.buffer and p.buffer.config.lower_sensor,
    ),
    Spec(
        13,
        "buffer.charging",
        Type.FLAG,
        lambda p, s: p.buffer and p.buffer.charging,
        present=lambda p: p.buffer,
    ),
    Spec(14, "away", Type.FLAG, lambda p, s: p.presence.away, _set_away),
    Spec(
        15,
        "surplus",
        Type.FLAG,
        lambda p, s: p.surplus.on,
        level=Level.DIAGNOSTIC,
        present=lambda p: p.site.surplus,
    ),
    Spec(
        30,
        "severity",
        Type.CHOICE,
        _severity,
        options=("none", *options(Severity)),
        level=Level.DIAGNOSTIC,
    ),
    Spec(
        31,
        "unacknowledged",
        Type.ALARMS,
        lambda p, s: _names(s.unacknowledged),
        level=Level.DIAGNOSTIC,
    ),
    Spec(32, "acknowledge", Type.ACTION, write=_acknowledge, targets=lambda s: _names(s.alarms)),
    Spec(33, "hand.active", Type.FLAG, lambda p, s: bool(p.hand.held), level=Level.DIAGNOSTIC),
    Spec(34, "hand.until", Type.TIME, _hand_until, level=Level.DIAGNOSTIC),
    Spec(35, "hand.end", Type.ACTION, write=_end_hand, level=Level.CONFIG),
)

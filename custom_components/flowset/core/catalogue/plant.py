"""The entries of the plant as a whole."""

from datetime import datetime
from typing import Any

from ..control.plant import Plant
from ..control.reasons import OutdoorSource
from .entry import Level, Spec, Status, Type, Unit, options


def _set_control(plant: Plant, status: Status, on: bool) -> None:
    status.control = on


def _set_holiday(plant: Plant, status: Status, until: datetime | None) -> None:
    plant.holiday_until = until.timestamp() if until else None


def _set_away(plant: Plant, status: Status, away: bool) -> None:
    plant.presence.away = away


def _alarms(plant: Plant, status: Status) -> Any:
    return [str(alarm) for alarm in status.alarms]


SPECS: tuple[Spec[Plant], ...] = (
    Spec(0, "control", Type.FLAG, lambda p, s: s.control, _set_control, level=Level.CONFIG),
    Spec(1, "alarm", Type.FLAG, lambda p, s: bool(s.alarms)),
    Spec(2, "alarms", Type.ALARMS, _alarms, level=Level.DIAGNOSTIC),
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
)

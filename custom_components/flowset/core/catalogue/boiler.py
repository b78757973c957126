"""The entries of each boiler."""

from ..control.boilers.boiler import Boiler
from ..control.reasons import BoilerReason
from .entry import Level, Spec, Status, Type, Unit, options


def _setpoint(boiler: Boiler, status: Status) -> float | None:
    point = boiler.config.flow_setpoint
    return status.output(point) if status.by_hand(point) else boiler.setpoint


def _enabled(boiler: Boiler, status: Status) -> float | bool | None:
    if status.by_hand(*boiler.config.calls):
        return status.output(boiler.config.heat_enable)
    return status.known(boiler.on, *boiler.config.calls)


SPECS: tuple[Spec[Boiler], ...] = (
    Spec(0, "flow_setpoint", Type.NUMBER, _setpoint, unit=Unit.CELSIUS),
    Spec(1, "enabled", Type.FLAG, _enabled),
    Spec(2, "reason", Type.CHOICE, lambda b, s: b.reason, options=options(BoilerReason)),
    Spec(
        3,
        "flow",
        Type.NUMBER,
        lambda b, s: b.flow,
        unit=Unit.CELSIUS,
        present=lambda b: b.config.flow,
    ),
    Spec(
        4,
        "return",
        Type.NUMBER,
        lambda b, s: b.return_,
        unit=Unit.CELSIUS,
        present=lambda b: b.config.return_,
    ),
    Spec(5, "flame", Type.FLAG, lambda b, s: b.flame, present=lambda b: b.config.flame),
    Spec(
        6,
        "modulation",
        Type.NUMBER,
        lambda b, s: b.modulation,
        unit=Unit.PERCENT,
        step=1,
        present=lambda b: b.config.modulation,
    ),
    Spec(
        7,
        "pressure",
        Type.NUMBER,
        lambda b, s: b.pressure_bar,
        unit=Unit.BAR,
        level=Level.DIAGNOSTIC,
        present=lambda b: b.config.pressure,
    ),
    Spec(
        8,
        "fault",
        Type.FLAG,
        lambda b, s: b.fault,
        level=Level.DIAGNOSTIC,
        present=lambda b: b.config.fault,
    ),
    Spec(
        9,
        "starts",
        Type.NUMBER,
        lambda b, s: b.starts,
        step=1,
        level=Level.DIAGNOSTIC,
        counter=True,
    ),
    Spec(
        10,
        "hours",
        Type.NUMBER,
        lambda b, s: int(b.hours),
        unit=Unit.HOURS,
        step=1,
        level=Level.DIAGNOSTIC,
        counter=True,
    ),
    Spec(
        11,
        "pump",
        Type.FLAG,
        lambda b, s: s.output(b.config.boiler_pump),
        present=lambda b: b.config.boiler_pump,
    ),
    Spec(
        12,
        "bypass_pump",
        Type.FLAG,
        lambda b, s: s.output(b.config.bypass_pump),
        present=lambda b: b.config.bypass_pump,
    ),
)

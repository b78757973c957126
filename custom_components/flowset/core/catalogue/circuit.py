"""The entries of each circuit."""

from ..config.circuit import Mode
from ..control.heating.circuit import Circuit
from ..control.reasons import CircuitReason
from ..control.target import next_comfort
from .entry import Level, Spec, Status, Type, Unit, can_store, from_clock, options
from .zone import zone_id

USUAL_BOOST_MIN = 60.0


def _boost(circuit: Circuit, status: Status, minutes: float | bool) -> None:
    circuit.boost_asked_s = 60 * (USUAL_BOOST_MIN if minutes is True else float(minutes))


def _heating(circuit: Circuit, status: Status) -> bool | None:
    """Unknown while its pump is, or every boiler that could feed it."""
    heaters = status.controller.plant.boiler_room.heaters
    if not any(status.known(True, *boiler.config.calls) for boiler in heaters):
        return None
    heating = circuit.request is not None and circuit.delivery.pumping
    return status.known(heating, circuit.config.pump)


def _mixer(circuit: Circuit, status: Status) -> float | None:
    mixer = circuit.delivery.mixer
    return status.known(100 * mixer.position, *mixer.config.outputs) if mixer else None


def _limit(circuit: Circuit, status: Status) -> float | None:
    """What the limits, frost protection or an outside demand added to the other stages."""
    if circuit.setpoint is None or circuit.curve_flow is None:
        return None
    return circuit.setpoint - circuit.curve_flow - circuit.room_correction - circuit.boost


def _next_comfort(circuit: Circuit, status: Status) -> float | None:
    controller = status.controller
    if controller.moment is None:
        return None
    return next_comfort(circuit.config, controller.moment.local, controller.plant.holiday_until)


def _leader(circuit: Circuit, status: Status) -> str | None:
    leader = circuit.zoning.rooms.leader if circuit.zoning else None
    return zone_id(leader.name) if leader else None


SPECS: tuple[Spec[Circuit], ...] = (
    Spec(0, "flow_setpoint", Type.NUMBER, lambda c, s: c.setpoint, unit=Unit.CELSIUS),
    Spec(1, "reason", Type.CHOICE, lambda c, s: c.delivery.reason, options=options(CircuitReason)),
    Spec(2, "mode", Type.CHOICE, options=options(Mode)),
    Spec(3, "comfort", Type.NUMBER, unit=Unit.CELSIUS, step=0.5, level=Level.CONFIG),
    Spec(4, "reduced", Type.NUMBER, unit=Unit.CELSIUS, step=0.5, level=Level.CONFIG),
    Spec(
        5, "target", Type.NUMBER, lambda c, s: c.target, unit=Unit.CELSIUS, level=Level.DIAGNOSTIC
    ),
    Spec(
        6,
        "room",
        Type.NUMBER,
        lambda c, s: c.room,
        unit=Unit.CELSIUS,
        present=lambda c: c.config.room_points,
    ),
    Spec(7, "heating", Type.FLAG, _heating),
    Spec(
        8,
        "flow",
        Type.NUMBER,
        lambda c, s: c.delivery.flow,
        unit=Unit.CELSIUS,
        present=lambda c: c.config.flow_sensor,
    ),
    Spec(
        9,
        "pump",
        Type.FLAG,
        lambda c, s: s.output(c.config.pump),
        present=lambda c: c.config.pump,
    ),
    Spec(
        10,
        "mixer",
        Type.NUMBER,
        _mixer,
        unit=Unit.PERCENT,
        step=1,
        level=Level.DIAGNOSTIC,
        present=lambda c: c.config.mixer,
    ),
    Spec(11, "boost", Type.ACTION, write=_boost, unit=Unit.MINUTES, step=1, range=(0, 1440)),
    Spec(
        12,
        "boost_until",
        Type.TIME,
        lambda c, s: from_clock(s, c.boost_until),
        level=Level.DIAGNOSTIC,
    ),
    Spec(13, "schedule", Type.SCHEDULE, level=Level.CONFIG),
    Spec(14, "next_comfort", Type.TIME, _next_comfort, level=Level.DIAGNOSTIC),
    Spec(15, "summer_limit", Type.NUMBER, unit=Unit.CELSIUS, step=0.5, level=Level.CONFIG),
    Spec(16, "curve.shift", Type.NUMBER, unit=Unit.KELVIN, step=0.5, level=Level.CONFIG),
    Spec(17, "curve.steepness", Type.NUMBER, step=0.01, level=Level.CONFIG),
    Spec(
        18,
        "stages.curve",
        Type.NUMBER,
        lambda c, s: c.curve_flow,
        unit=Unit.CELSIUS,
        level=Level.DETAIL,
    ),
    Spec(
        19,
        "stages.room_correction",
        Type.NUMBER,
        lambda c, s: c.room_correction,
        unit=Unit.KELVIN,
        level=Level.DETAIL,
    ),
    Spec(
        20, "stages.boost", Type.NUMBER, lambda c, s: c.boost, unit=Unit.KELVIN, level=Level.DETAIL
    ),
    Spec(21, "stages.limit", Type.NUMBER, _limit, unit=Unit.KELVIN, level=Level.DETAIL),
    Spec(
        38,
        "override",
        Type.NUMBER,
        lambda c, s: c.override.target,
        lambda c, s, target: c.override.set(target),
        unit=Unit.CELSIUS,
        step=0.5,
        range=(5, 30),
        level=Level.DETAIL,
        optional=True,
    ),
    Spec(39, "override_until", Type.TIME, lambda c, s: c.override.until, level=Level.DETAIL),
    Spec(
        41,
        "store_rise",
        Type.NUMBER,
        unit=Unit.KELVIN,
        step=0.5,
        level=Level.CONFIG,
        needs=can_store,
    ),
    Spec(42, "leading_zone", Type.ZONE, _leader, present=lambda c: c.zoning),
)

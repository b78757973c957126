"""The entries of each zone."""

from typing import NamedTuple

from ..config.circuit import Circuit as CircuitConfig
from ..config.circuit import Mode
from ..config.circuit import Zone as ZoneConfig
from ..control.heating.circuit import Circuit
from ..control.reasons import ZoneReason
from ..control.zones.zone import Zone
from .entry import Level, Spec, Type, Unit, options


class Room(NamedTuple):
    circuit: Circuit
    zone: Zone

    @property
    def config(self) -> ZoneConfig:
        return self.zone.config


def zone_id(name: str) -> str:
    """A room that is only a sensor has its point's name, whose dot would divide a key."""
    return name.replace(".", ":")


def zone_key(subject: str) -> str:
    """What the keys of `circuit.zone` begin with."""
    circuit, _, name = subject.partition(".")
    return f"circuits.{circuit}.zones.{zone_id(name)}"


def names(circuit: CircuitConfig) -> dict[str, str]:
    return {zone_id(name): zone.name or name for name, zone in circuit.every_zone.items()}


def _has_own_targets(room: Room) -> bool:
    return bool(room.config.actuator and not room.config.target)


# A valve shows its own readings wherever it is known, so here they are details.
SPECS: tuple[Spec[Room], ...] = (
    Spec(
        0,
        "temperature",
        Type.NUMBER,
        lambda r, s: r.zone.temperature,
        unit=Unit.CELSIUS,
        level=Level.DETAIL,
        present=lambda r: r.config.temperature,
    ),
    Spec(
        1, "target", Type.NUMBER, lambda r, s: r.zone.target, unit=Unit.CELSIUS, level=Level.DETAIL
    ),
    Spec(
        2,
        "position",
        Type.NUMBER,
        lambda r, s: r.zone.position,
        unit=Unit.PERCENT,
        step=1,
        level=Level.DETAIL,
        present=lambda r: r.config.position,
    ),
    Spec(
        3,
        "reason",
        Type.CHOICE,
        lambda r, s: r.zone.reason,
        options=options(ZoneReason),
        level=Level.DETAIL,
    ),
    Spec(
        4,
        "sets_flow",
        Type.FLAG,
        level=Level.CONFIG,
        present=lambda r: r.zone.name in r.circuit.config.zones,
    ),
    Spec(5, "mode", Type.CHOICE, options=options(Mode), present=lambda r: r.config.actuator),
    Spec(
        6,
        "comfort",
        Type.NUMBER,
        unit=Unit.CELSIUS,
        step=0.5,
        level=Level.CONFIG,
        otherwise=lambda r: r.circuit.config.comfort,
        present=_has_own_targets,
    ),
    Spec(
        7,
        "reduced",
        Type.NUMBER,
        unit=Unit.CELSIUS,
        step=0.5,
        level=Level.CONFIG,
        otherwise=lambda r: r.circuit.config.reduced,
        present=_has_own_targets,
    ),
    Spec(8, "schedule", Type.SCHEDULE, level=Level.CONFIG, present=_has_own_targets),
    Spec(
        9,
        "actuator",
        Type.FLAG,
        lambda r, s: s.output(r.config.actuator),
        level=Level.DIAGNOSTIC,
        present=lambda r: r.config.actuator,
    ),
    Spec(
        10,
        "override",
        Type.NUMBER,
        lambda r, s: r.zone.override.target,
        lambda r, s, target: r.zone.override.set(target),
        unit=Unit.CELSIUS,
        step=0.5,
        range=(5, 30),
        level=Level.DETAIL,
        optional=True,
        present=_has_own_targets,
    ),
    Spec(
        11,
        "override_until",
        Type.TIME,
        lambda r, s: r.zone.override.until,
        level=Level.DETAIL,
        present=_has_own_targets,
    ),
)

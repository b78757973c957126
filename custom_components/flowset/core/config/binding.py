"""Gives each boiler and zone the points of its device that are named as its keys."""

from dataclasses import replace
from typing import Any

from .boiler import Boiler, Serves
from .circuit import Zone
from .kinds import Reference
from .profiles import SourceKind
from .sections import Several, keys
from .site import Site

# Bound even if they cannot be written, so that the mistake is reported rather than passed over.
_CONTROLS = ("flow_setpoint", "heat_enable")


def bind(site: Site) -> Site:
    circuits = {
        name: replace(c, zones={n: replace(z, **_named(site, z)) for n, z in c.zones.items()})
        for name, c in site.circuits.items()
    }
    boilers = {name: _boiler(site, boiler) for name, boiler in site.boilers.items()}
    return replace(site, boilers=boilers, circuits=circuits)


def _named(site: Site, part: Boiler | Zone) -> dict[str, Any]:
    device = site.devices.get(part.device or "")
    bound: dict[str, Any] = {}
    for name, key in keys(type(part)).items():
        use = key.kind.item if isinstance(key.kind, Several) else key.kind
        point = device.points.get(name) if device else None
        if not (point and isinstance(use, Reference)) or getattr(part, key.attribute):
            continue
        if point.writable or name in _CONTROLS or not use.writes:
            bound[key.attribute] = key.kind(f"{part.device}.{name}")
    return bound


def _boiler(site: Site, boiler: Boiler) -> Boiler:
    tank, device = site.hot_water, site.devices.get(boiler.device or "")
    bound = _named(site, boiler)
    bound["kind"] = boiler.kind or (device and device.kind) or SourceKind.BOILER
    if boiler.flow_offset:
        bound.pop("flow_setpoint", None)
    elif boiler.flow_setpoint or "flow_setpoint" in bound:
        bound.pop("flow_offset", None)
    if tank is None or tank.valve or tank.pump or boiler.serves is Serves.HEATING:
        bound |= {"dhw_setpoint": None, "dhw_enable": None}
    return _as_it_bears(site, replace(boiler, **bound))


def _as_it_bears(site: Site, boiler: Boiler) -> Boiler:
    """Control must not ask for switching or writing that the device would hold back."""
    setpoint, enable = (site.point(p or "") for p in (boiler.flow_setpoint, boiler.heat_enable))
    if enable and (least := enable.switch_interval):
        boiler = replace(
            boiler, min_run=max(boiler.min_run, least), min_rest=max(boiler.min_rest, least)
        )
    steady = boiler.heat_pump or boiler.flow_offset or (setpoint and setpoint.stored)
    return replace(boiler, long_cycles=False) if steady else boiler

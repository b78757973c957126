"""Modbus outputs that are each valid, but cannot do the job that the site gives them."""

from collections.abc import Iterator

from ..errors import Problem
from .point_kinds import Byte, DataType, Unit
from .points import Point
from .site import Site


def wiring_problems(site: Site) -> Iterator[Problem]:
    """For a site whose references all lead to a point."""
    yield from _overlaps(site)
    yield from _too_narrow(site)


def _path(reference: str) -> tuple[str, ...]:
    device, _, key = reference.partition(".")
    return "devices", device, "points", key


def _overlaps(site: Site) -> Iterator[Problem]:
    """Two outputs at one address would undo each other for ever."""
    owners: dict[tuple[object, ...], str] = {}
    for reference, use in site.uses.items():
        point = site.point(reference)
        if not (use.writes and point and point.table):
            continue
        link = str(site.devices[reference.partition(".")[0]].modbus)
        others = {owners.setdefault((link, point.table, bit), reference) for bit in _bits(point)}
        if others := others - {reference}:
            message = f"'{min(others)}' writes to {point.place} too; check the address and the unit"
            yield Problem(_path(reference), message)


def _bits(point: Point) -> range:
    """The point's bits, counted through its whole table."""
    first = 16 * point.address + (8 if point.byte is Byte.HIGH else 0) + (point.bit or 0)
    return range(first, first + (point.type.bits if point.bit is None else 1))


def _too_narrow(site: Site) -> Iterator[Problem]:
    """A slip in `type` or `scale` would cap the setpoint without a word."""
    for boiler in site.boilers.values():
        point = site.point(reference := boiler.flow_setpoint or "")
        if not point or not point.table or point.line or point.type is DataType.FLOAT32:
            continue
        raw = 2 ** (point.type.bits - point.type.startswith("int")) - 1
        most = raw * point.scale + point.offset
        most = (most - 32) / 1.8 if point.unit is Unit.FAHRENHEIT else most
        needed = boiler.max_flow if point.max is None else min(boiler.max_flow, point.max)
        if point.scale > 0 and most < needed:
            mend = "check its `type` and `scale`, or lower the boiler's `max_flow`"
            yield Problem(_path(reference), f"holds at most {most:.1f} °C, not {needed:g}; {mend}")

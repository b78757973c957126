"""Likely slips of the keyboard, or in reading a manual. No warning repeats a text's contents."""

import re
import unicodedata
from collections.abc import Iterator

from ..errors import Path
from .devices import Device
from .kinds import Kind, Quantity, Reference, Text
from .point_kinds import DataType, Table, Topic, Unit
from .points import Point
from .sections import Section, leaves
from .site import Site

_CURLY = "‘’‚“”„«»"
_TEMPERATURES = (Quantity.OUTDOOR, Quantity.ROOM, Quantity.WATER, Quantity.COLLECTOR)
# 0 °C in each unit of temperature.
_FREEZING = {None: 0.0, Unit.CELSIUS: 0.0, Unit.FAHRENHEIT: 32.0, Unit.KELVIN: 273.15}
# Manuals number each table's registers from one of these.
_NUMBERED_FROM = {10001: Table.DISCRETE, 30001: Table.INPUT, 40001: Table.HOLDING}


def slips(site: Site) -> Iterator[str]:
    """For a site whose references all lead to a point."""
    yield from _in_texts(leaves(Section(Site), site))
    for name, device in site.devices.items():
        yield from _in_texts(leaves(Section(Device), device, ("devices", name)))
        yield from _manuals_numbers(name, device)
    yield from _in_temperatures(site)
    yield from _read_twice(site)
    if site.mqtt and site.mqtt.port == 8883 and site.mqtt.tls is None and not site.mqtt.secure:
        yield "mqtt.port: 8883 is usually for TLS; add `tls: true`"
    if site.mqtt and site.mqtt.port == 1883 and site.mqtt.secure:
        yield "mqtt.port: 1883 is usually without TLS; leave the port out, for 8883"


def _key(reference: str) -> str:
    return "devices.{}.points.{}".format(*reference.split("."))


def _in_texts(values: Iterator[tuple[Path, Kind, object]]) -> Iterator[str]:
    """Each slip once, since one parameter of a profile can put it into every topic."""
    found: dict[str, Path] = {}
    for path, kind, value in values:
        if isinstance(kind, Text | Topic) or path[-1] in ("prefix", "discovery_prefix"):
            topic = not isinstance(kind, Text)
            if slip := _in_text(str(value), topic or path[-1] in ("host", "serial", "path")):
                found.setdefault(slip, path)
    yield from (f"{'.'.join(map(str, path))}: {slip}" for slip, path in found.items())


def _in_text(text: str, address: bool) -> str | None:
    """An address must match letter for letter, and is not prose."""
    quoted = text[0] in _CURLY and text[-1] in _CURLY
    if quoted or (address and re.search(f"(^|/)[{_CURLY}]|[{_CURLY}](/|$)", text)):
        return 'its curly quotes count as part of it; type straight ones, "like these"'
    if re.search(r"\s(password|token)[:=]\S", text):
        return "seems to hold the next key too; indent that alike, with a space after its colon"
    if re.fullmatch(r"\$[A-Z]+_[A-Z_]+", text):
        return "is taken as it stands; write an environment variable with braces, as ${NAME}"
    if not address:
        return None
    if any(unicodedata.category(c) in ("Cf", "Zs", "Pd") for c in text if not c.isascii()):
        return "holds an invisible character or a long dash, as pasted text may; type it again"
    if re.search(r" /|/ ", text):
        return "has a space beside a /, which counts as part of it; remove the space"
    return None


def _manuals_numbers(name: str, device: Device) -> Iterator[str]:
    """A few devices do have such addresses on the wire; their profiles know."""
    for key, point in () if device.profile else device.points.items():
        for first, table in _NUMBERED_FROM.items():
            bits = {point.table, table} <= {Table.COIL, Table.DISCRETE}
            registers = {point.table, table} <= {Table.INPUT, Table.HOLDING}
            if (bits or registers) and first <= point.address < first + 9999:
                yield (
                    f"devices.{name}.points.{key}: {point.address} looks like a manual's number; "
                    f"on the wire that is usually `{table}: {point.address - first}`"
                )
                return


def _in_temperatures(site: Site) -> Iterator[str]:
    for reference, use in site.uses.items():
        point = site.point(reference)
        if point is None or use.quantity not in _TEMPERATURES:
            continue
        if point.unit not in _FREEZING:
            yield f"{_key(reference)}.unit: {point.unit} is no temperature; name another point"
        elif point.table and point.scale in (10, 100):
            yield (
                f"{_key(reference)}.scale: multiplies the register by {point.scale:g}; "
                f"to divide it, write {1 / point.scale:g}"
            )
        elif use.quantity is Quantity.OUTDOOR and _never_freezes(point):
            signed = DataType(point.type.removeprefix("u"))
            yield f"{_key(reference)}: is unsigned, so it cannot show frost; give `type: {signed}`"


def _never_freezes(point: Point) -> bool:
    unsigned = point.table and point.type.startswith("u") and not point.line
    return bool(unsigned and point.scale > 0 and point.offset >= _FREEZING[point.unit])


def _read_twice(site: Site) -> Iterator[str]:
    """A line that was copied, and not changed."""
    first: dict[tuple[object, ...], tuple[Path, Quantity, str]] = {}
    for path, kind, reference in leaves(Section(Site), site):
        if not isinstance(kind, Reference) or not (point := site.point(reference)):
            continue
        if kind.writes or kind.quantity not in _TEMPERATURES:
            continue
        device = reference.partition(".")[0]
        link = point.table and str(site.devices[device].modbus)
        place = link, point.place, point.byte, point.field
        other, quantity, point_there = first.setdefault(place, (path, kind.quantity, reference))
        copied = point_there != reference and point_there.startswith(f"{device}.")
        if quantity is not kind.quantity or copied:
            key, there = (".".join(map(str, each)) for each in (path, other))
            yield f"{key}: reads the same sensor as {there}; check the point and its address"

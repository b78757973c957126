"""Where each value stands. Users' BMS programs depend on every number here: only ever add."""

from collections.abc import Iterator

from flowset.core.alarms import AlarmCode
from flowset.core.catalogue import Catalogue, Entry, Group, Type, Unit
from flowset.core.catalogue.zone import zone_id
from flowset.core.config import Site
from flowset.core.config.bms import Blocks
from flowset.core.config.kinds import Quantity
from flowset.core.config.points import Point
from flowset.core.devices.reading import PLAUSIBLE

from ..names import entry_name, part_name
from .register import Register

MAP_VERSION = 1
"""Rises only if an address changes its meaning, not when values are added."""

BLOCK = 200
SLOTS = 90
"""A 16-bit value stands at its slot. The block's second half holds the 32-bit ones, whose slots
must therefore not be 50 apart."""
_HALF = BLOCK // 2
PART_ALARMS = range(SLOTS, SLOTS + 8)
"""As `ALARM_WORDS`, within a block, for the alarms that concern its part."""

VERSION = Register(0, "map_version", "Version of the register map")
HEARTBEAT = Register(1, "heartbeat", "Counts seconds while control runs")
ALARM_WORDS = range(10, 18)
INPUTS = range(100, 200)
_PLANT, _HOT_WATER, _BOILERS, _CIRCUITS = 200, 400, 1000, 5000
# These outgrow 16 bits, and can be negative.
_SIGNED_WIDE = (Unit.KILOWATT, Unit.MONEY, Unit.PRICE)


def alarm_bits() -> dict[AlarmCode, int]:
    """Each alarm's discrete input, which is also its bit counted through `ALARM_WORDS`."""
    return {code: bit for bit, code in enumerate(AlarmCode)}


def lay_out(site: Site, catalogue: Catalogue) -> list[Register]:
    """A site's registers, by address."""
    entries = [e for e in catalogue.entries.values() if e.spec.type is not Type.SCHEDULE]
    registers = [VERSION, HEARTBEAT, *_inputs(site), *(_register(site, e) for e in entries)]
    return sorted(registers, key=lambda register: register.address)


def parts(catalogue: Catalogue) -> list[Entry]:
    """One entry of each part."""
    return list({entry.part_key: entry for entry in catalogue.entries.values()}.values())


def block_start(bms: Blocks, entry: Entry) -> int:
    """BACnet numbers its objects from here too."""
    if entry.group is Group.BOILER:
        return _BOILERS + BLOCK * (bms.boiler_block(entry.part) - 1)
    if entry.group in (Group.CIRCUIT, Group.ZONE):
        return _CIRCUITS + BLOCK * (bms.circuit_block(entry.part) - 1)
    return _PLANT if entry.group is Group.PLANT else _HOT_WATER


def zone_blocks(bms: Blocks, entry: Entry) -> tuple[tuple[str, int], ...]:
    """A value that names a zone is that zone's block, which no other zone can move."""
    zones = entry.subject.zones if entry.spec.type is Type.ZONE else ()
    return tuple((zone_id(zone.name), bms.circuit_block(zone.subject)) for zone in zones)


def _register(site: Site, entry: Entry) -> Register:
    spec, blocks = entry.spec, site.bms or Blocks()
    wide = spec.counter or spec.type is Type.TIME or spec.unit in _SIGNED_WIDE
    return Register(
        block_start(blocks, entry) + (_HALF + 2 * spec.slot % _HALF if wide else spec.slot),
        entry.key,
        entry_name(entry),
        spec.type,
        part=part_name(entry),
        wide=wide,
        signed=not wide or spec.unit in _SIGNED_WIDE,
        per_unit=10**spec.digits if spec.type is Type.NUMBER else 1,
        unit=entry.unit or "",
        writable=entry.writable,
        range=entry.range,
        options=spec.options,
        optional=spec.optional,
        zones=zone_blocks(blocks, entry),
    )


def _inputs(site: Site) -> Iterator[Register]:
    for name, device in site.devices.items():
        for key, point in device.points.items():
            if point.bms is not None:
                yield _input(site, INPUTS[point.bms], f"{name}.{key}", point)


def _input(site: Site, address: int, reference: str, point: Point) -> Register:
    quantity = use.quantity if (use := site.uses.get(reference)) else None
    switch = point.binary or quantity is Quantity.SWITCH
    limits = PLAUSIBLE.get(quantity) if quantity and not point.unit else None
    return Register(
        address,
        reference,
        "Supplied by the BMS",
        Type.FLAG if switch else Type.NUMBER,
        part="Input",
        per_unit=1 if switch else 10,
        unit=limits.unit if limits else point.unit or "",
        writable=True,
        range=(limits.low, limits.high) if limits else None,
    )

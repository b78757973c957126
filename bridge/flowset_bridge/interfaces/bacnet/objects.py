"""The object for each value. Users' BMS programs depend on every number here: only ever add."""

from dataclasses import dataclass
from enum import StrEnum

from flowset.core.alarms import AlarmCode
from flowset.core.catalogue import Catalogue, Entry, Type
from flowset.core.catalogue.texts import texts
from flowset.core.config.bms import Blocks

from ..bms.layout import PART_ALARMS, alarm_bits, block_start, parts, zone_blocks
from ..names import entry_name, part_name

PROTOCOL_REVISION = 14
VENDOR = 999
"""The library's stand-in, since Flowset has no vendor identifier."""
LONGEST_APDU = 1476
SERVICES = (
    *("read-property", "read-property-multiple", "write-property", "write-property-multiple"),
    *("subscribe-cov", "who-is", "who-has"),
)


class Kind(StrEnum):
    """Value objects throughout, so that a value which becomes a setting keeps its identifier."""

    ANALOG = "analog-value"
    BINARY = "binary-value"
    STATES = "multi-state-value"
    TIME = "datetime-value"


_KINDS = {
    Type.NUMBER: Kind.ANALOG,
    Type.ALARMS: Kind.ANALOG,
    Type.ZONE: Kind.ANALOG,
    Type.FLAG: Kind.BINARY,
    Type.CHOICE: Kind.STATES,
    Type.TIME: Kind.TIME,
    Type.ACTION: Kind.BINARY,
}
_UNITS = {
    "°C": "degrees-celsius",
    "K": "delta-degrees-kelvin",
    "K/h": "degrees-kelvin-per-hour",
    "%": "percent",
    "bar": "bars",
    "min": "minutes",
    "h": "hours",
    "W": "watts",
    "kW": "kilowatts",
    "kWh": "kilowatt-hours",
    "W/m²": "watts-per-square-meter",
}


@dataclass(frozen=True)
class Object:
    """`key` is its name. It shows an entry of the catalogue, whether `alarm` stands, or the
    gravest alarm of the part `alarm_of`.
    """

    kind: Kind
    instance: int
    key: str
    description: str
    type: Type = Type.FLAG
    writable: bool = False
    units: str = "no-units"
    range: tuple[float, float] | None = None
    increment: float = 1.0
    states: tuple[str, ...] = ()
    optional: bool = False
    zones: tuple[tuple[str, int], ...] = ()
    alarm: AlarmCode | None = None
    alarm_of: str | None = None

    @property
    def commandable(self) -> bool:
        """What ends by itself, no priority could hold."""
        return self.writable and not self.optional and self.type not in (Type.ACTION, Type.TIME)


def objects(blocks: Blocks, catalogue: Catalogue) -> list[Object]:
    """By instance, which is unique across the kinds."""
    titles = texts()["alarms"]
    found = [
        Object(Kind.BINARY, bit, f"alarms.{code}", f"Alarm: {titles[code]['title']}", alarm=code)
        for code, bit in alarm_bits().items()
    ]
    found += [_object(blocks, e) for e in catalogue.entries.values() if e.spec.type in _KINDS]
    found += [_part_alarm(blocks, entry) for entry in parts(catalogue)]
    return sorted(found, key=lambda each: each.instance)


def _part_alarm(blocks: Blocks, entry: Entry) -> Object:
    return Object(
        Kind.STATES,
        block_start(blocks, entry) + PART_ALARMS[0],
        f"{entry.part_key}.gravest_alarm".lstrip("."),
        f"{part_name(entry)}: Gravest alarm",
        Type.CHOICE,
        states=("none", *map(str, AlarmCode)),
        alarm_of=entry.part_key,
    )


def _object(blocks: Blocks, entry: Entry) -> Object:
    spec = entry.spec
    return Object(
        Kind.ANALOG if spec.type is Type.ACTION and entry.range else _KINDS[spec.type],
        block_start(blocks, entry) + spec.slot,
        entry.key,
        f"{part_name(entry)}: {entry_name(entry)}",
        spec.type,
        entry.writable,
        _UNITS.get(spec.unit or "", "no-units"),
        (0, entry.range[1]) if spec.optional and entry.range else entry.range,
        spec.step if spec.type is Type.NUMBER else 1,
        spec.options,
        spec.optional,
        zone_blocks(blocks, entry),
    )

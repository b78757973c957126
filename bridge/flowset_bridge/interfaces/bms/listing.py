"""The register map, written out for the integrator."""

import csv
import io
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from flowset.core.catalogue import Catalogue, Status, Type
from flowset.core.catalogue.texts import texts
from flowset.core.config import Site
from flowset.core.config.bms import Blocks
from flowset.core.control import Controller

from ..names import part_name
from .layout import ALARM_WORDS, PART_ALARMS, alarm_bits, block_start, lay_out, parts
from .register import Register

Row = dict[str, Any]
COLUMNS = (
    *("address", "bit", "key", "part", "name", "type", "scale", "unit", "access"),
    *("min", "max", "no_value", "values"),
)
_HEADINGS = ("Address", "Key", "Type", "Access", "Values")


def rows(site: Site) -> list[Row]:
    """One for each value and each alarm bit. `min` and `max` are in the value's unit."""
    catalogue = Catalogue(Status(Controller(site)))
    found = [_row(register) for register in lay_out(site, catalogue)]
    found += [
        dict.fromkeys(COLUMNS)
        | {
            "address": ALARM_WORDS[bit // 16],
            "bit": bit % 16,
            "key": f"alarms.{code}",
            "part": "Alarm",
            "name": texts()["alarms"][code]["title"],
            "type": "bit",
            "access": "r",
        }
        for code, bit in alarm_bits().items()
    ]
    found += [
        dict.fromkeys(COLUMNS)
        | {
            "address": block_start(site.bms or Blocks(), entry) + PART_ALARMS[word],
            "key": f"{entry.part_key}.alarm_bits.{word}".lstrip("."),
            "part": part_name(entry),
            "name": f"Its alarms, with the bits of register {ALARM_WORDS[word]}",
            "type": "uint16",
            "scale": 1,
            "access": "r",
        }
        for entry in parts(catalogue)
        for word in range(max(alarm_bits().values()) // 16 + 1)
    ]
    return sorted(found, key=lambda row: row["address"])


def _row(register: Register) -> Row:
    low, high = register.range or (None, None)
    codes = {str(number): word for number, word in enumerate(_words(register))}
    return {
        "address": register.address,
        "bit": None,
        "key": register.key,
        "part": register.part or None,
        "name": register.name,
        "type": f"{'int' if register.signed else 'uint'}{16 * register.width}",
        "scale": 1 if register.per_unit == 1 else 1 / register.per_unit,
        "unit": "Unix time" if register.type is Type.TIME else register.unit or None,
        "access": "w" if register.type is Type.ACTION else "rw" if register.writable else "r",
        "min": low,
        "max": high,
        "no_value": register.no_value,
        "values": zone_codes(register.zones) or codes or None,
    }


def zone_codes(zones: Sequence[tuple[str, int]]) -> dict[str, str]:
    return {"0": "none", **{str(block): id_ for id_, block in zones}} if zones else {}


def _words(register: Register) -> tuple[str, ...]:
    if register.type is Type.ACTION and register.range is None:
        return ("cancel", "start")
    return ("off", "on") if register.type is Type.FLAG else register.options


def as_table(table: Iterable[Row]) -> str:
    return aligned([_HEADINGS, *map(_line, table)])


def aligned(lines: Sequence[Sequence[str]]) -> str:
    """Never folded, so that a key can be searched for."""
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return "\n".join("  ".join(map(str.ljust, line, widths)).rstrip() for line in lines)


def _line(row: Row) -> tuple[str, ...]:
    address = f"{row['address']}" + ("" if row["bit"] is None else f".{row['bit']}")
    scale = "" if row["scale"] in (None, 1) else f" ×{row['scale']:g}"
    span = "" if row["min"] is None else f"{row['min']:g} to {row['max']:g}"
    values = cell(row["values"]) or f"{span} {cell(row['unit'])}".strip()
    return address, row["key"], row["type"] + scale, row["access"], values


def cell(value: object) -> str:
    if isinstance(value, Mapping):
        return " ".join(f"{number}={word}" for number, word in value.items())
    return f"{value:g}" if isinstance(value, float) else "" if value is None else str(value)


def as_csv(table: Iterable[Row], columns: Sequence[str] = COLUMNS) -> str:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(columns)
    writer.writerows([_inert(row[column]) for column in columns] for row in table)
    return text.getvalue()


def _inert(value: object) -> str:
    """A spreadsheet would run a name that begins like a formula, and may split at a semicolon."""
    if not isinstance(value, str):
        return cell(value)
    return ";".join(
        f"'{piece}" if piece.lstrip(' "').startswith(("=", "+", "-", "@")) else piece
        for piece in value.split(";")
    )

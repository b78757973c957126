"""`flowset scan`."""

import asyncio
import json
import re
from contextlib import closing
from typing import Any

import click
import voluptuous as vol

from flowset.core.config.kinds import Integer, Kind, show
from flowset.core.config.links import Framing, ModbusLink, Parity
from flowset.core.config.point_kinds import Table
from flowset.core.config.sections import build

from ..daemon.scan import Scan, meanings
from ..options import json_option, option

_MOST_ADDRESSES = 2000
_NO_SUCH_ADDRESS = "refused, exception 2"
_FROM_ZERO = "Addresses count from 0: a manual's 30001 is --input 0, and its 40001 is --holding 0."


class Span(Kind):
    """One number, or the first and the last."""

    def __init__(self, highest: int) -> None:
        self._number = Integer(0, highest)

    def __call__(self, value: Any) -> range:
        first, _, last = str(value).replace("–", "-").replace(" ", "").partition("-")
        found = range(self._number(first), self._number(last or first) + 1)
        if not 0 < len(found) <= _MOST_ADDRESSES:
            form = f"up to {_MOST_ADDRESSES} in rising order, such as 0-20"
            raise vol.Invalid(f"expected {form}, not {show(value)}")
        return found


@click.command("scan")
@click.argument("link")
@option("--unit", Span(255), "Units to ask.  [default: 1-247; 1 with a table]", metavar="N[-M]")
@option("--holding", Span(65535), "Read these holding registers.", metavar="N[-M]")
@option("--input", Span(65535), "Read these input registers.", metavar="N[-M]")
@option("--coil", Span(65535), "Read these coils.", metavar="N[-M]")
@option("--discrete", Span(65535), "Read these discrete inputs.", metavar="N[-M]")
@click.option("--baud", metavar="N", help="[default: 9600]")
@click.option("--parity", metavar="|".join(Parity), help="[default: none]")
@click.option("--stop-bits", metavar="1|2", help="[default: 1]")
@click.option("--framing", metavar="|".join(Framing), help="What a host expects.  [default: tcp]")
@click.option("--timeout", metavar="TIME", default="0.5s", show_default=True, help="Of an answer.")
@click.option("--pause", metavar="TIME", help="Between requests.")
@json_option
def command(link: str, unit: range | None, as_json: bool, **keys: Any) -> None:
    """Find the units on one Modbus link, or read their registers. It never writes.

    LINK is a serial port, HOST or HOST:PORT. Addresses count from 0, as in a site file.
    """
    tables = {table: span for table in Table if (span := keys.pop(table.value))}
    units = unit or (range(1, 2) if tables else range(1, 248))
    config = build(ModbusLink, _place(link) | keys | {"unit": units[0]})
    found = asyncio.run(_scan(config, units, tables, quiet=as_json))
    if as_json:
        click.echo(json.dumps(found, indent=2))
    elif not found["units"]:
        click.echo("No unit answered. Check --unit, the wiring, the line's settings and --framing.")
    elif {row["why"] for row in found["registers"]} == {_NO_SUCH_ADDRESS}:
        click.echo(f"It has none of these addresses. {_FROM_ZERO}")
    if not found["units"]:
        raise SystemExit(1)


def _place(link: str) -> dict[str, Any]:
    if link.startswith(("/", ".")) or re.fullmatch(r"COM\d+", link, re.I):
        return {"serial": link}
    if match := re.fullmatch(r"\[(.+)\](?::(.*))?", link) or re.fullmatch(r"([^:]+):([^:]*)", link):
        return {"host": match[1], "port": match[2]}
    return {"host": link}


async def _scan(
    link: ModbusLink, units: range, tables: dict[Table, range], quiet: bool
) -> dict[str, list[Any]]:
    """Prints as it goes, since a silent unit takes the whole time-out."""
    found: dict[str, list[Any]] = {"units": [], "registers": []}
    with closing(Scan(link)) as scan:
        for unit in units:
            if (len(units) > 1 or not tables) and not await scan.is_there(unit):
                continue
            rows = [
                row for table in tables for row in await _rows(scan, unit, table, tables[table])
            ]
            if rows and all(row["why"] == "no answer" for row in rows):
                continue
            found["units"].append(unit)
            found["registers"] += rows
            if not quiet:
                click.echo("\n".join([f"Unit {unit} answers.", *map(_line, rows)]))
    return found


async def _rows(scan: Scan, unit: int, table: Table, addresses: range) -> list[dict[str, Any]]:
    read = {address: found async for address, found in scan.read(unit, table, addresses)}
    words = {address: found for address, found in read.items() if isinstance(found, int)}
    pairs = words if table in (Table.HOLDING, Table.INPUT) else {}
    return [
        {
            "unit": unit,
            "table": table.value,
            "address": at,
            "raw": words.get(at),
            "why": None if at in words else read[at],
            "meanings": list(meanings(words[at], pairs.get(at + 1))) if at in words else [],
        }
        for at in read
    ]


def _line(row: dict[str, Any]) -> str:
    place = f"  {row['table']:8} {row['address']:5}"
    if row["why"]:
        return f"{place}  {row['why']}"
    guesses = [
        f"{each['value']} {json.dumps(each['point']) if each['point'] else ''}".replace(
            '"', ""
        ).strip()
        for each in row["meanings"]
    ]
    return f"{place}  {row['raw']:5}  0x{row['raw']:04X}  {' or '.join(guesses)}".rstrip()

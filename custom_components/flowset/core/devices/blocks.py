"""The fewest Modbus requests that read a set of points."""

from collections.abc import Collection, Mapping
from typing import NamedTuple

from ..config.links import ModbusLink
from ..config.point_kinds import Table
from ..config.points import Point


class Block(NamedTuple):
    """One request, and the points that it answers."""

    table: Table
    address: int
    size: int
    keys: tuple[str, ...]


def plan(
    points: Mapping[str, Point], keys: Collection[str], link: ModbusLink, alone: Collection[str]
) -> list[Block]:
    """Blocks for `keys`; those in `alone` are read apart from their neighbours.

    A block may run over any readable point, wanted or not, but over no more than `max_gap`
    addresses in a row that no point describes: many devices refuse those.
    """
    known = {
        (point.table, point.address + n)
        for key, point in points.items()
        if point.readable and key not in alone
        for n in range(point.width)
    }
    blocks: list[Block] = []
    for table in Table:
        here = [key for key in keys if points[key].table is table]
        last: Block | None = None
        for key in sorted(here, key=lambda key: (points[key].address, key)):
            start, end = points[key].address, points[key].address + points[key].width
            if last and (
                start == last.address
                or (
                    not (key in alone or last.keys[-1] in alone)
                    and end - last.address <= link.max_block
                    and _widest_gap(known, last, start) <= link.max_gap
                )
            ):
                size = max(last.size, end - last.address)
                blocks[-1] = last = last._replace(size=size, keys=(*last.keys, key))
            else:
                blocks.append(last := Block(table, start, end - start, (key,)))
    return blocks


def _widest_gap(known: Collection[tuple[Table | None, int]], block: Block, until: int) -> int:
    widest = gap = 0
    for address in range(block.address + block.size, until):
        gap = 0 if (block.table, address) in known else gap + 1
        widest = max(widest, gap)
    return widest

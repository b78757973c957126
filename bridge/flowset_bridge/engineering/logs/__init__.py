"""Logs in CSV, as controllers export them and people save them."""

from .columns import Wanted
from .reader import Log, Series, read_log
from .times import DateOrder
from .values import FLOW, OUTDOOR, ROOM, SUN, SWITCH, Unit

__all__ = [
    "FLOW",
    "OUTDOOR",
    "ROOM",
    "SUN",
    "SWITCH",
    "DateOrder",
    "Log",
    "Series",
    "Unit",
    "Wanted",
    "read_log",
]

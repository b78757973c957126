"""Logs, as controllers export them and people save them."""

from .columns import Wanted
from .measures import FLOW, OUTDOOR, ROOM, SUN, SWITCH
from .reader import Log, log_name, read_log
from .series import Series
from .times import DateOrder
from .units import Unit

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
    "log_name",
    "read_log",
]

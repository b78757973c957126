"""The values that the stages of a step hand on, from asking to driving."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import NamedTuple

from .reasons import CircuitReason, HotWaterReason


class CircuitOrder(NamedTuple):
    """`setpoint` is None without demand. The rest is for the guards to say."""

    setpoint: float | None
    reason: CircuitReason
    shut: bool = False
    # Though shut, it may let the hot water that stands in the boiler through in short bursts.
    may_purge: bool = False
    freezing: bool = False


class TankOrder(NamedTuple):
    """`boiler` is a charge; for a boiler that charges by itself, it is the leave to do so."""

    boiler: bool
    heater: bool
    reason: HotWaterReason
    # Whether the heating wants the same boilers, which the arbiter finds.
    competing: bool = False
    overrun_s: float = 0.0
    # The charge takes the buffer's heat, and leaves the boilers alone.
    from_buffer: bool = False


class Orders(NamedTuple):
    """The rest is for the guards to say, of boilers by their ids."""

    circuits: Mapping[str, CircuitOrder]
    tank: TankOrder | None
    overheated: frozenset[str] = frozenset()
    ceilings: Mapping[str, float] = MappingProxyType({})
    # A boiler or the buffer must be rid of its heat.
    dump: bool = False

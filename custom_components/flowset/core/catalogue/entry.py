"""What an entry of the catalogue is."""

import math
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property
from typing import Any, Generic, TypeVar

from ..alarms import Alarm
from ..config import Site
from ..control import Controller

P = TypeVar("P")
T = TypeVar("T")


class Group(StrEnum):
    """The kind of part that an entry belongs to."""

    PLANT = "plant"
    BOILER = "boiler"
    CIRCUIT = "circuit"
    ZONE = "zone"
    HOT_WATER = "hot_water"


class Type(StrEnum):
    """Values are plain data, and None where unknown."""

    NUMBER = "number"
    FLAG = "flag"
    CHOICE = "choice"  # one of `options`
    ZONE = "zone"  # the id of one of the circuit's zones, or None for none
    TIME = "time"  # ISO 8601, in UTC
    SCHEDULE = "schedule"  # as in a site file, with all seven days; None for no own one
    ALARMS = "alarms"  # a list of `code` or `code:subject`
    ACTION = "action"  # has no value; takes a number if it has a range; 0 or false cancels it


class Unit(StrEnum):
    CELSIUS = "°C"
    KELVIN = "K"  # a difference
    KELVIN_PER_HOUR = "K/h"
    PERCENT = "%"
    BAR = "bar"
    MINUTES = "min"
    HOURS = "h"
    KILOWATT = "kW"
    KILOWATT_HOURS = "kWh"
    MONEY = "¤"  # stands for the site's currency
    PRICE = "¤/kWh"


class Level(StrEnum):
    """How prominently a shell shows an entry."""

    MAIN = "main"
    CONFIG = "config"
    DIAGNOSTIC = "diagnostic"
    DETAIL = "detail"  # changes often and is seldom wanted


@dataclass
class Status:
    """What the runtime adds to the controller."""

    controller: Controller
    control: bool = True
    alarms: tuple[Alarm, ...] = ()
    unacknowledged: tuple[Alarm, ...] = ()
    # The outputs whose device is away, or does not follow.
    unknown: frozenset[str] = frozenset()

    def known(self, value: T, *outputs: str | None) -> T | None:
        """What was decided stands for the plant's state only while these outputs follow it."""
        return value if self.unknown.isdisjoint(outputs) and not self.by_hand(*outputs) else None

    def by_hand(self, *outputs: str | None) -> bool:
        return any(point in self.controller.plant.hand.displaced for point in outputs)

    def output(self, point: str | None) -> float | bool | None:
        """What it is told, by control or by hand, while it follows."""
        now = self.controller.moment
        return now.outputs.get(point) if now and point and point not in self.unknown else None


@dataclass(frozen=True)
class Spec(Generic[P]):
    """One value or setting, for every part of a kind.

    `slot` is its place in the part's block of registers: it never changes and is never reused.
    A spec with neither `read` nor `write` is the site-file key of the same name, as a setting.
    """

    slot: int
    name: str
    type: Type
    read: Callable[[P, Status], Any] | None = None
    write: Callable[[P, Status, Any], None] | None = None
    unit: Unit | None = None
    options: tuple[str, ...] = ()
    step: float = 0.1
    range: tuple[float, float] | None = None
    level: Level = Level.MAIN
    # It only ever rises. A sum of money is none, since a price can be negative.
    counter: bool = False
    # A number that `off`, 0 or nothing takes away.
    optional: bool = False
    # The names that an action may be sent, to act on one of them alone.
    targets: Callable[[Status], Collection[str]] | None = None
    # What holds while a site-file key is left out.
    otherwise: Callable[[P], Any] = lambda part: None
    present: Callable[[P], object] = lambda part: True
    needs: Callable[[Site], object] = lambda site: True
    # Its key among the names where the part is a heat pump, if that has another word for it.
    heat_pump_name: str | None = None

    @cached_property
    def digits(self) -> int:
        return max(0, math.ceil(round(-math.log10(self.step), 6)))


@dataclass(frozen=True)
class Entry:
    """A spec applied to one part.

    `part` is the id of a boiler or circuit, `circuit.zone` for a zone, and otherwise empty.
    """

    key: str
    group: Group
    part: str
    spec: Spec[Any]
    range: tuple[float, float] | None
    currency: str | None
    heat_pump: bool
    # For `Type.ZONE`, each zone's name by its id.
    zones: Mapping[str, str] = field(hash=False)
    subject: Any = field(repr=False, compare=False)

    @property
    def unit(self) -> str | None:
        """Money has none until the site names its currency."""
        unit = self.spec.unit
        if unit and Unit.MONEY in unit:
            return self.currency and unit.replace(Unit.MONEY, self.currency)
        return unit and unit.value

    @property
    def options(self) -> tuple[str, ...]:
        return self.spec.options or tuple(self.zones)

    @property
    def writable(self) -> bool:
        return self.spec.write is not None or self.spec.read is None

    @property
    def part_key(self) -> str:
        """Such as `circuits.floor`; empty for the plant."""
        return self.key.removesuffix(self.spec.name).rstrip(".")

    @property
    def text_key(self) -> str:
        """Names the entry in the texts, the same for every part of its kind."""
        return f"{self.group}_{self.spec.name.replace('.', '_')}"

    @property
    def name_key(self) -> str:
        return (self.heat_pump and self.spec.heat_pump_name) or self.text_key


def priced(site: Site) -> bool:
    return any(boiler.price is not None for boiler in site.boilers.values())


def can_store(site: Site) -> bool:
    """Whether there may ever be a reason to store heat."""
    return priced(site) or site.surplus is not None


def options(choices: type[StrEnum]) -> tuple[str, ...]:
    return tuple(choice.value for choice in choices)


def from_clock(status: Status, clock: float | None) -> float | None:
    """A time on the controller's own clock, as a timestamp."""
    now = status.controller.moment
    return None if now is None or clock is None else now.at(clock)

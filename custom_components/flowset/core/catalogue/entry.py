"""What an entry of the catalogue is."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, Generic, TypeVar

from ..alarms import Alarm
from ..control import Controller

P = TypeVar("P")
T = TypeVar("T")


class Group(StrEnum):
    """The kind of part that an entry belongs to."""

    PLANT = "plant"
    BOILER = "boiler"
    CIRCUIT = "circuit"
    HOT_WATER = "hot_water"


class Type(StrEnum):
    """Values are plain data, and None where unknown."""

    NUMBER = "number"
    FLAG = "flag"
    CHOICE = "choice"  # one of `options`
    TIME = "time"  # ISO 8601, in UTC
    SCHEDULE = "schedule"  # as in a site file, with all seven days; None is always comfort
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
    counter: bool = False
    # A number that `off`, 0 or nothing takes away.
    optional: bool = False
    # The names that an action may be sent, to act on one of them alone.
    targets: Callable[[Status], Collection[str]] | None = None
    present: Callable[[P], object] = lambda part: True


@dataclass(frozen=True)
class Entry:
    """A spec applied to one part. `part` is the id of a boiler or circuit, and otherwise empty."""

    key: str
    group: Group
    part: str
    spec: Spec[Any]
    range: tuple[float, float] | None
    subject: Any = field(repr=False, compare=False)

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


def options(choices: type[StrEnum]) -> tuple[str, ...]:
    return tuple(choice.value for choice in choices)


def from_clock(status: Status, clock: float | None) -> float | None:
    """A time on the controller's own clock, as a timestamp."""
    now = status.controller.moment
    return None if now is None or clock is None else now.timestamp + clock - now.clock

"""What a circuit tells its room control in each step, and what it gets back."""

from collections.abc import Collection
from typing import NamedTuple

from ..absence import Absence
from ..plan.offer import Offer


class Situation(NamedTuple):
    room: float | None
    # Whether the watch doubts a room sensor.
    doubted: bool
    # The weather as the curves see it, and as it is.
    outdoor: float
    actual: float
    # Whether those rest on a sensor's present reading.
    measured: bool
    flow: float | None
    # The hottest flow that the circuit can have.
    ceiling: float
    # Hot water, a limit or a dry run keeps the circuit from getting what it asks for.
    hindered: bool
    window_open: bool
    # Whether the `demand` contact asks for heat; true without one.
    calling: bool
    # The water that has flowed through the emitters since the last step, if any did.
    water: float | None
    # Whether a source is making heat, as far as is known.
    running: bool
    absence: Absence
    offer: Offer
    starved: Collection[str]


class Stages(NamedTuple):
    """The flow is their sum: the learned curve, what the plan adds, and what the room does."""

    curve: float
    boost: float = 0.0
    correction: float = 0.0

"""What a circuit tells its room control in each step."""

from typing import NamedTuple

from ..moment import MINUTE, Moment

_GAP_S = 20 * MINUTE


def gap(now: Moment) -> bool:
    """Whether so long has passed since the last step that the plant's doings are unknown."""
    return now.elapsed_s > _GAP_S


class Situation(NamedTuple):
    room: float | None
    outdoor: float
    # Whether `outdoor` rests on a sensor's present reading.
    measured: bool
    flow: float | None
    # The hottest flow that the circuit can have.
    ceiling: float
    # Hot water, a limit or a dry run keeps the circuit from getting what it asks for.
    hindered: bool
    window_open: bool
    # Whether the `demand` contact asks for heat; true without one.
    calling: bool

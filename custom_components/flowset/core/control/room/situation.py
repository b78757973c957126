"""What a circuit tells its room control in each step."""

from typing import NamedTuple


class Situation(NamedTuple):
    room: float | None
    # Whether the watch doubts a room sensor.
    doubted: bool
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

"""Boilers and the consumers that they feed, solved together for one step.

Each consumer says how its return will depend on the supply temperature, which is then found for
the end of the step. That is stable for a step of any length, and loses no heat.
"""

from collections.abc import Sequence
from typing import Protocol

from .boiler import Boiler
from .model import PLANT_ROOM, Ledger

Answer = tuple[float, float, float]
"""The water that a consumer takes, in W/K; and a and b, for a return of a + b × supply."""


class Consumer(Protocol):
    def take(self, supply: float) -> None: ...


def feed(
    boilers: Sequence[Boiler],
    consumers: Sequence[tuple[Consumer, Answer]],
    seconds: float,
    ledger: Ledger,
) -> float:
    """Run these boilers as one body of water, and give the supply temperature.

    Those of one kind share the load by their power; a later kind tops up what the first leaves.
    """
    water_w_k = back_w = back_w_k = 0.0
    for _, (taken_w_k, a, b) in consumers:
        water_w_k += taken_w_k
        back_w += taken_w_k * a
        back_w_k += taken_w_k * b
    held_j_k = held_j = loss_w_k = 0.0
    lit: list[Boiler] = []
    for boiler in boilers:
        held_j_k += boiler.capacity_j_k
        held_j += boiler.capacity_j_k * boiler.flow
        loss_w_k += boiler.loss_w_k
        if boiler.ignite(seconds):
            lit.append(boiler)
    # The supply will be (given_w + the burners' power) / whole_w_k.
    whole_w_k = held_j_k / seconds + loss_w_k + water_w_k - back_w_k
    given_w = held_j / seconds + loss_w_k * PLANT_ROOM + back_w
    for place, boiler in enumerate(lit):
        alike_w = sum([other.power_w for other in lit[place:] if type(other) is type(boiler)])
        given_w += boiler.burn(whole_w_k, given_w, boiler.power_w / alike_w)
    supply = given_w / whole_w_k
    return_ = (back_w + back_w_k * supply) / water_w_k if water_w_k else supply
    ledger.lost += loss_w_k * (supply - PLANT_ROOM) * seconds
    for boiler in boilers:
        ledger.gained += boiler.finish(supply, return_, water_w_k, seconds)
    for consumer, _ in consumers:
        consumer.take(supply)
    return supply

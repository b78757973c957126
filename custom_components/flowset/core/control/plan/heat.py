"""The cheapest heat that keeps a room between its bounds."""

from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..memory import Array, Kept
from ..model.grid import AHEAD, QUARTER_S, QUARTERS, effects
from ..model.house import House
from .offer import Offer
from .solver import Limit, minimise

# What a quarter costs for each K² too cold and too warm, and a change of heat for each K², against
# 1 for keeping the room a kelvin warmer.
_COLD, _WARM, _CHANGE = 30.0, 10.0, 0.002
# Departing from the last plan by all of its heat costs this much in the first quarter, and less in
# each of the next so many. It keeps a sensor's last digit from swinging the flow.
_STEADY, _NEAR = 1.0, 16
# The highest flow may give a little, or a floor that is too warm already would leave no answer.
_HOT = 500.0
_LEAST_USUAL = 6.0


class Wish(NamedTuple):
    """The room's least for the end of each quarter, its most, the hottest flow and the most heat.

    Where no price rewards a warm room, its cost is bound enough.
    """

    lowest: Array
    highest: float | None
    flow: float
    heat: float


@cache
def _blocks(first: int) -> tuple[Array, NDArray[np.bool_]]:
    """Heat is steady through half hours of the clock at first, and then through its hours."""
    begins = (QUARTERS + first) % np.where(QUARTERS < 16, 2, 4) == 0
    begins[0] = True
    index = np.cumsum(begins) - 1
    return np.eye(index[-1] + 1)[index], np.append(begins[1:], True)


@dataclass
class HeatPlan:
    """A value for each quarter from `start`. `rooms` are at their ends, and `room` at the start.

    `heats` are shares of the usual heat.
    """

    start: Kept[float | None] = None
    flows: Kept[Array] = field(default_factory=lambda: np.zeros(AHEAD))
    heats: Kept[Array] = field(default_factory=lambda: np.zeros(AHEAD))
    rooms: Kept[Array] = field(default_factory=lambda: np.zeros(AHEAD))
    room: Kept[float] = 0.0
    limit: Kept[float] = 0.0

    def make(self, house: House, offer: Offer, wish: Wish) -> None:
        outlook, emitter, building = offer.outlook, house.emitter, house.building
        outdoor = outlook.outdoor.ahead
        blocks, ends = _blocks(int(outlook.start // QUARTER_S) % 4)
        given, water = blocks * offer.free()[:, None], emitter.nature.water
        # Each as it would be with no more heat, and what each block's heat adds to that.
        output, outputs = emitter.fading(), emitter.nature.passing @ given
        room = building.ahead(outlook.minutes[1:] / 60, output, outdoor, outlook.sun.ahead / 100)
        rooms = effects(building.response) @ outputs
        drive, drives = output / (1 + water), (outputs + water * blocks) / (1 + water)

        # The energy bought for a unit of heat is taken as a straight line about the usual flow.
        usual = max(building.usual_heat, _LEAST_USUAL / building.gain)
        excess = float(emitter.excess_for(usual))
        steepness = excess / usual / emitter.nature.exponent
        bought = offer.bought(house.room + excess, outdoor)
        dearer = offer.bought(house.room + excess + 1, outdoor) - bought
        paid = given.T * (offer.prices() * building.gain / bought.mean())
        slope = paid @ (bought + dearer * (room - house.room + steepness * (drive - usual)))
        each = np.eye(blocks.shape[1])
        changes = building.gain * np.diff(each, axis=0)
        curvature = (paid * dearer) @ (rooms + steepness * drives) + _CHANGE * changes.T @ changes

        if self.start is not None and 0 <= (passed := round(self.position(outlook.start))) < _NEAR:
            before = self.heats[passed : passed + _NEAR] * usual
            size = max(float(before.max()), usual, 2 * _LEAST_USUAL / building.gain)
            near = blocks[:_NEAR].T * _STEADY / size**2 * (1 - QUARTERS[:_NEAR] / _NEAR)
            curvature += near @ blocks[:_NEAR]
            slope -= 2 * near @ before

        # The hottest flow gives a cooler room more.
        warm = float(wish.lowest.max())
        hottest = emitter.drive(wish.flow - warm)
        more = emitter.drive(wish.flow - warm + 1) - hottest
        most = min(wish.heat, emitter.drive(wish.flow) * (1 + water) / water)
        limits = [
            Limit(-rooms, room - wish.lowest, _COLD),
            Limit(
                (drives + more * rooms)[ends], (hottest + more * (warm - room) - drive)[ends], _HOT
            ),
            Limit(each, np.full(len(each), most)),
            Limit(-each, np.zeros(len(each))),
        ]
        if wish.highest is not None:
            # Heat that the room needs now is not to blame if the sun overheats it later.
            sunny = np.clip(room - wish.highest + 0.5, 0.0, 1.0)
            allowed = np.maximum(wish.highest - room, rooms.sum(axis=1) * usual * sunny)
            limits.append(Limit(rooms[ends], allowed[ends], _WARM * AHEAD / len(each)))
        heat = np.clip(minimise(curvature, slope, limits, min(usual, most / 2)), 0.0, most)

        self.start, self.room, self.limit = outlook.start, house.room, wish.heat / usual
        self.rooms, self.heats = (room + rooms @ heat).round(3), (blocks @ heat / usual).round(3)
        self.flows = (self.rooms + emitter.excess_for(drive + drives @ heat)).round(2)

    def position(self, timestamp: float) -> float:
        """Quarters since its start."""
        return (timestamp - (self.start or 0.0)) / QUARTER_S

    def room_at(self, position: float) -> float:
        index = int(position)
        before = self.rooms.item(index - 1) if index else self.room
        return before + (position - index) * (self.rooms.item(index) - before)

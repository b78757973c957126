"""A circuit's model as it runs: it gathers each quarter's causes, and judges what they teach."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from ..memory import Kept
from ..moment import DAY, HOUR, MINUTE, Moment, approach, clamp
from .building import Building
from .emitter import USUAL_LOAD, Emitter
from .grid import QUARTER_S, quarter_of
from .learned_curve import LOADS

_SENSOR_SPREAD, _FINE_GRAIN, _COARSEST = 0.04, 0.1, 1.0
# A reading that has stood for longer may be stuck, and must teach nothing that lasts.
_STILL_S = 3 * HOUR
# The air needs this long after a window was shut, and the lags after a gap.
_AIRED_S, _AFTER_GAP_S = 45 * MINUTE, 6 * HOUR
_LONGEST_GAP_S = 3 * DAY
# With less heat than this for a day, people's windows and blinds keep the room, and not its walls.
_REAL_LOAD = 1.0
_WALLS_S = 2 * DAY
_FULL_SUN = 4.0


class Causes(NamedTuple):
    """`water` is what flows through the emitters, if any does, and `share` through how many."""

    room: float | None
    water: float | None
    share: float
    outdoor: float
    # In hundreds of W/m², if it is known.
    sun: float | None
    window_open: bool
    # Whether these can be relied on for a lesson.
    sure: bool


@dataclass
class House:
    emitter: Kept[Emitter]
    building: Kept[Building] = field(default_factory=Building)
    # The timestamp that the state stands for; None until there has been a reading to begin with.
    quarter: Kept[float | None] = None
    moved_at: Kept[float] = 0.0
    heated_s: Kept[float] = 0.0
    driven: Kept[float] = 0.0
    seconds: Kept[float] = 0.0
    # The heat of the last quarter.
    heat: Kept[float] = 0.0
    room: Kept[float] = 0.0
    # The room's mean over the last days, at which the walls are.
    walls: Kept[float] = 0.0
    reading: Kept[float | None] = None
    before: Kept[float | None] = None
    grain: Kept[float] = _FINE_GRAIN
    changed_at: Kept[float | None] = None
    aired_at: Kept[float | None] = None
    learns_at: Kept[float] = 0.0
    blind: Kept[bool] = False

    # Whether the last quarter bore the model out.
    learning: bool = False

    @property
    def slack(self) -> float:
        """How far the room can be from a coarse sensor's reading."""
        return max(0.0, self.grain - _FINE_GRAIN) / 2

    @property
    def expected(self) -> float | None:
        """Where the room should be by now, going by what has happened since its reading moved."""
        return None if self.reading is None else self.reading + self.building.unanswered

    def cools(self, now: Moment) -> bool:
        fell = self.before is not None and self.reading is not None and self.reading < self.before
        return fell and now.since(self.changed_at) < _STILL_S / 2

    def begin(
        self, now: Moment, at: Causes, target: float, curve: Callable[[float], float]
    ) -> None:
        """`curve` gives the flow for `target` by the load."""
        emitter, room = self.emitter, target if at.room is None else at.room
        emitter.excess = max(curve(USUAL_LOAD) - target, 2.0)
        needs = {target - load: emitter.drive(curve(load) - target) for load in LOADS}
        emitter.output = self.heat = self.building.begin(target, needs, room, at.outdoor)
        self.quarter, self.moved_at, self.room = quarter_of(now.timestamp), now.clock, room
        self.walls = room
        self.heated_s = self.driven = self.seconds = 0.0

    def flow_for(self, room: float, outdoor: float) -> float:
        return room + float(self.emitter.excess_for(self.building.need(room, outdoor)))

    def step(self, now: Moment, at: Causes) -> bool:
        """True when a quarter has ended."""
        self._read(now, at.room)
        if at.window_open:
            self.aired_at = now.clock
        if not at.sure:
            self.learns_at = max(self.learns_at, now.clock + QUARTER_S)
        self.seconds += now.step_s
        if at.water is not None:
            self.heated_s += now.step_s * at.share
            self.driven += now.step_s * at.share * self.emitter.drive(at.water - self.room)
        if quarter_of(now.timestamp) == self.quarter:
            return False
        self._move(now, at)
        self.learning = False
        hour = now.week_minute / 60
        if at.room is None or now.since(self.aired_at) < _AIRED_S:
            self.blind = True
        else:
            self._correct(now, hour, at.room)
        self.room = self.building.room(hour)
        self.walls = approach(self.walls, self.room, QUARTER_S, _WALLS_S)
        return True

    def _read(self, now: Moment, room: float | None) -> None:
        if room is None or room == self.reading:
            return
        if self.reading is not None:
            self.grain = clamp(
                abs(room - self.reading), _FINE_GRAIN, min(1.2 * self.grain, _COARSEST)
            )
        self.before, self.reading, self.changed_at = self.reading, room, now.clock
        self.building.believe()

    def _move(self, now: Moment, at: Causes) -> None:
        emitter, building = self.emitter, self.building
        share = self.heated_s / max(self.seconds, 1.0)
        self.heat = share * emitter.taken(self.driven / max(self.heated_s, 1.0))
        passed_s = min(now.since(self.moved_at), _LONGEST_GAP_S)
        if passed_s > 3 * QUARTER_S:
            # Whatever ran the heating meanwhile has likely kept the room as it is found.
            found = self.room if at.room is None else at.room
            self.heat = max(building.need(found, at.outdoor), 0.0)
            self.blind, self.learns_at = True, now.clock + _AFTER_GAP_S
        noon = math.cos(min(abs(now.week_minute / 60 % 24 - 12), 5) * math.pi / 10)
        glare = noon if at.sun is None else at.sun / _FULL_SUN
        for _ in range(round(passed_s / QUARTER_S)):
            emitter.move(self.heat)
            building.move(emitter.output, at.outdoor, at.sun or 0.0, glare)
        self.quarter, self.moved_at = quarter_of(now.timestamp), now.clock
        self.heated_s = self.driven = self.seconds = 0.0

    def _correct(self, now: Moment, hour: float, room: float) -> None:
        """A coarse sensor tells the room exactly as it steps, and between steps only a range."""
        building, slack = self.building, self.slack
        if self.blind:
            building.lose_track()
            self.blind = False
        error, spread = room - building.room(hour), _SENSOR_SPREAD + slack / 2
        fresh = now.since(self.changed_at) <= QUARTER_S
        if fresh and self.before is not None:
            error -= math.copysign(slack, room - self.before)
        else:
            error, spread = error - clamp(error, -slack, slack), spread + 2 * slack
        sure = now.clock >= self.learns_at and building.lags.item(0, 3) * building.gain > _REAL_LOAD
        building.correct(hour, error, spread, learn=sure and now.since(self.changed_at) < _STILL_S)
        self.learning = sure and (fresh or abs(building.unanswered) < self.grain)
        if fresh:
            building.believe()

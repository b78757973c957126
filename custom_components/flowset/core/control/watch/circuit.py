"""A pump moves heat, a mixer follows, and heat warms the room."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from ...alarms import AlarmCode
from ..heating.circuit import Circuit
from ..memory import Kept
from ..moment import HOUR, MINUTE, Moment
from ..target import reduced
from .cold_room import ColdRoom, is_dire
from .life import TEPID, Life
from .pipes import PROMPT_S, STANDING_S, cooling_s
from .symptom import Symptom

_ROOM = 20.0
# A room may be this far from its model, and takes this long to show that it has moved.
_MODEL_ERROR, _ROOM_S = 0.6, 3 * HOUR
_NO_HEAT_S, _STUCK_OPEN_S, _RECOVERY_S = 45 * MINUTE, 20 * MINUTE, 10 * MINUTE
# Water that is this close to the supply has not been mixed, and this far from it has not come.
_UNMIXED, _APART = 3.0, 8.0
_HARMLESS = 38.0


@dataclass
class CircuitWatch:
    circuit: Circuit
    cold: Kept[ColdRoom] = field(default_factory=ColdRoom)
    no_heat: Kept[Symptom] = field(default_factory=Symptom)
    stuck_open: Kept[Symptom] = field(default_factory=Symptom)
    trough: Kept[float | None] = None
    peak: Kept[float | None] = None

    def expect_of_rooms(self, now: Moment, rooms: Sequence[Life]) -> None:
        """A reading must follow the model, which knows what heat and weather should have done."""
        expected = self.circuit.tuning.planner.house.expected
        for life in (life for life in rooms if not life.moved):
            life.held_at(self.circuit.tuning.target)
            apart = life.left_behind(expected) / (_MODEL_ERROR + 2 * life.grain)
            if apart > 1:
                life.must_move(now, max(_ROOM_S / apart**2, _ROOM_S / 4))

    def expect_of_flow(self, now: Moment, life: Life, supply: float | None) -> None:
        """The flow must follow its valve, or in a direct circuit the supply."""
        delivery, flow = self.circuit.delivery, life.value or 0.0
        if not delivery.pumping:
            life.must_move(now, cooling_s(life, STANDING_S / 20))
            return
        hot = (delivery.setpoint or flow) + _APART if supply is None else supply
        if delivery.mixer:
            moved = life.left_behind(delivery.mixer.position * max(hot - flow, 0.0))
            far = delivery.mixer.position < 0.05 and flow > max(delivery.setpoint or 0, _HARMLESS)
        else:
            moved, far = life.left_behind(supply), flow > hot + _APART
        if moved > _UNMIXED + 4 * life.grain or (life.leapt and abs(hot - flow) > 2 * _APART):
            life.must_move(now, PROMPT_S * 2 / 3)
        elif far and abs(hot - flow) > _UNMIXED:
            life.must_move(now, cooling_s(life, STANDING_S / 20))

    def step(
        self, now: Moment, life: Life | None, supply: float | None, room: float | None, grain: float
    ) -> None:
        """`supply` is None unless something heats it. `grain` is the room sensors'."""
        name = self.circuit.delivery.name
        if now.watching:
            for finding in (self.cold, self.no_heat, self.stuck_open):
                finding.clear()
            return
        if life and life.reading is not None:
            self._water(now, life, life.reading, supply)
        self._room(now, room, grain, supply)
        if self.no_heat.found or self.cold.unheated:
            now.alarm(AlarmCode.NO_CIRCULATION, name)
        if self.stuck_open.found:
            now.alarm(AlarmCode.MIXER_STUCK, name)
        if self.cold.alarm:
            now.alarm(AlarmCode.ROOM_COLD, name)
        if self.circuit.tuning.water.overdue:
            now.alarm(AlarmCode.SLOW_WARM_UP, name)

    def _water(self, now: Moment, life: Life, flow: float, supply: float | None) -> None:
        delivery = self.circuit.delivery
        if supply is None or not delivery.pumping or delivery.held_back:
            self.trough = self.peak = None
            return
        position = delivery.mixer.position if delivery.mixer else 1.0
        self.trough = min(flow, self.trough or flow)
        if delivery.setpoint is not None:
            goal = min(delivery.setpoint, supply)
            unheated = flow < min((goal + _ROOM) / 2, supply - _APART, goal - _UNMIXED)
            if not unheated or flow > self.trough + 1 + life.grain:
                self.trough = flow
                self.no_heat.fades(now, _RECOVERY_S)
            elif position > 0.9 or life.doubted:
                self.no_heat.shows(now, _NO_HEAT_S)

        # Behind a shut valve the water can only cool.
        self.peak = max(flow, self.peak or flow)
        too_hot = flow > max((delivery.setpoint or 0.0) + _UNMIXED, _HARMLESS)
        if position > 0.2 or life.doubted:
            self.peak = None
            self.stuck_open.fades(now, 3 * _STUCK_OPEN_S if not too_hot else math.inf)
        elif too_hot and abs(flow - supply) <= _UNMIXED and flow > self.peak - 1:
            self.stuck_open.shows(now, _STUCK_OPEN_S)
        elif supply > max(flow + _APART, TEPID) or not self.stuck_open.found:
            self.peak = flow
            self.stuck_open.fades(now, _STUCK_OPEN_S)

    def _room(self, now: Moment, room: float | None, grain: float, supply: float | None) -> None:
        circuit, config, tuning = self.circuit, self.circuit.config, self.circuit.tuning
        target, delivery = tuning.target, circuit.delivery
        if circuit.zoning:
            # One cold room is its own valve's affair; the circuit is to blame if all are.
            rooms = [(now.number(z.config.temperature), z.target) for z in circuit.zones if z.aimed]
            known = [(t, aim) for t, aim in rooms if t is not None and aim is not None]
            room, target = max(known, key=lambda pair: pair[0] - pair[1]) if known else (None, None)
        if room is None and any(now.number(point) is not None for point in config.room_sensor):
            return  # a cold room that stands still is soon in doubt, and no warmer for that
        if room is None or target is None:
            self.cold.clear()
            return
        dire = is_dire(room, min(target, reduced(config)))
        airing = tuning.window.opened_at is not None or any(map(now.switch, config.window))
        if not dire and (not tuning.heating or now.number(config.demand) == 0):
            self.cold.clear()
        elif not (airing or delivery.held_back):
            fed = (supply or 0.0) >= (circuit.setpoint or math.inf) - _APART
            self.cold.step(
                now, room, target - room, grain=grain, urgent=dire, slow=config.floor, fed=fed
            )

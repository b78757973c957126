"""A heating circuit: its pump, its mixing valve, its rooms side by side, and a bypass."""

import math
import random

from flowset.core.config.circuit import Circuit as CircuitConfig
from flowset.core.config.circuit import Zone as ZoneConfig
from flowset.core.config.site import Building

from . import valves
from .emitters import DESIGN_ROOM, design
from .header import Answer
from .model import Ledger, Model, Outputs, RoomModel
from .room import Room, aim, valve
from .zone import Zone

_SENSOR_LAG_S, _STILL_WATER_S = 20.0, 1200.0
# Through inner walls and doors, as a multiple of a room's heat loss.
_BETWEEN_ROOMS = 1.0


class Circuit:
    """`rooms` has one for each of its zones, or else one for it all; `zone` is the first one's."""

    def __init__(
        self,
        name: str,
        config: CircuitConfig,
        whole: Model,
        building: Building,
        design_w: float,
        ledger: Ledger,
        rng: random.Random,
    ) -> None:
        model = whole.zones.get(name, whole.zone)
        self.config, self.design_w = config, design_w
        self.design = rated = design(model.curve or config.curve, model)
        self.aim = aim(config, ZoneConfig(), RoomModel())
        models = {key: whole.rooms.get(key, whole.room) for key in config.zones}
        models = models or {name: RoomModel()}
        plain = valves.Valve() if model.valves_at is None else valves.Mechanical(model.valves_at)
        self.rooms: dict[str, Room] = {}
        for key, own in models.items():
            zone = config.zones.get(key)
            room_w = design_w * own.size / sum(each.size for each in models.values())
            wanted = aim(config, zone, own) if zone else self.aim
            mass = Zone(
                model,
                building,
                design_w=room_w,
                design_difference=DESIGN_ROOM - rated.outdoor,
                comfort=wanted.comfort,
                ledger=ledger,
                rng=rng,
            )
            inlet = valve(zone, own) if zone else plain
            self.rooms[key] = Room(
                zone, own, aim=wanted, valve=inlet, zone=mass, rated=rated, design_w=room_w
            )
        self._rooms = list(self.rooms.values())
        self.zone = self._rooms[0].zone
        self.design_w_k = sum(room.emitters.design_w_k for room in self._rooms)
        self._least_w_k = model.bypass * self.design_w_k if config.zones else 0.0
        self._travel_s = config.mixer.travel_time.total_seconds() if config.mixer else 1.0
        self._mixed, self._back = (0.0, 1.0), (0.0, 0.0)
        self._seconds = 0.0
        self.flow = self.flow_reading = self.return_ = self.zone.room
        self.position = 0.0 if config.mixer else 1.0
        self.pumping = self.supplied = False
        self.heat_w = self.water_w_k = 0.0

    @property
    def stored_j(self) -> float:
        return sum(room.emitters.stored_j + room.zone.stored_j for room in self._rooms)

    @property
    def calling(self) -> bool:
        return any(room.call for room in self._rooms) if self.config.zones else self.zone.calling

    @property
    def window_open(self) -> bool:
        return any(room.zone.window_open for room in self._rooms)

    def settle(self, outdoor: float, local_s: float) -> None:
        for room in self._rooms:
            room.settle(outdoor, local_s)
        self.flow = self.flow_reading = self.return_ = self._rooms[0].emitters.mean

    def ask(
        self, outputs: Outputs, local_s: float, seconds: float, driven: bool, open_share: float
    ) -> Answer:
        """`driven` is whether a boiler's pump runs; `open_share` is what a diverter leaves."""
        config = self.config
        self.pumping = bool(outputs.get(config.pump)) if config.pump else driven
        share = self._move_mixer(outputs, seconds) * open_share
        flowing = bool(self.pumping and (config.pump or open_share))

        # The return will be a + b × the circuit's flow temperature.
        water_w_k = back_w = back_w_k = a = b = 0.0
        for room in self._rooms:
            taken_w_k = room.water_w_k(outputs, local_s, seconds) * flowing
            a, b = room.emitters.ask(taken_w_k, room.zone.room, seconds)
            water_w_k += taken_w_k
            back_w += taken_w_k * a
            back_w_k += taken_w_k * b
        self.supplied, self._seconds = bool(water_w_k and share), seconds
        if flowing and water_w_k < self._least_w_k:
            back_w_k, water_w_k = back_w_k + self._least_w_k - water_w_k, self._least_w_k
        if water_w_k:
            a, b = back_w / water_w_k, back_w_k / water_w_k
        self._back, self.water_w_k = (a, b), water_w_k
        back = 1 - (1 - share) * b
        # With the mixer and every valve shut, water only circles through the bypass.
        mixed = ((1 - share) * a / back, share / back) if back > 1e-9 else (self.flow, 0.0)
        self._mixed = mixed_a, mixed_b = mixed
        return share * water_w_k, a + b * mixed_a, b * mixed_b

    def take(self, supply: float) -> None:
        flow, heat_w = self._mixed[0] + self._mixed[1] * supply, 0.0
        for room in self._rooms:
            room.heat_w = room.emitters.take(flow, room.zone.room)
            heat_w += room.heat_w
        self.heat_w, self.return_ = heat_w, self._back[0] + self._back[1] * flow
        if self.water_w_k:
            self.flow = flow
        else:
            cooling = self._seconds / (self._seconds + _STILL_WATER_S)
            self.flow += (self.zone.room - self.flow) * cooling
        lag = math.exp(-self._seconds / _SENSOR_LAG_S)
        self.flow_reading = self.flow + (self.flow_reading - self.flow) * lag

    def warm_rooms(self, seconds: float, outdoor: float, sun_w_m2: float) -> None:
        if len(self._rooms) == 1:
            self.zone.advance(seconds, self.heat_w, outdoor, sun_w_m2)
            return
        mean = sum([room.zone.room * room.design_w for room in self._rooms]) / self.design_w
        for room in self._rooms:
            shared_w = _BETWEEN_ROOMS * room.zone.loss_w_k * (mean - room.zone.room)
            room.zone.advance(seconds, room.heat_w + shared_w, outdoor, sun_w_m2)

    def _move_mixer(self, outputs: Outputs, seconds: float) -> float:
        """The valve's mean position over the step."""
        mixer, before = self.config.mixer, self.position
        if mixer is None:
            return 1.0
        if mixer.position:
            way = outputs.get(mixer.position, 0.0) / 100 - before
        else:
            way = bool(outputs.get(mixer.open or "")) - bool(outputs.get(mixer.close or ""))
        most = seconds / self._travel_s
        self.position = min(max(before + min(max(way, -most), most), 0.0), 1.0)
        moved = self.position - before
        return self.position - moved * abs(moved) / most / 2

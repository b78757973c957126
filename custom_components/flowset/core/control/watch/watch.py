"""Compares what each part was last told with the readings that answer it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...alarms import AlarmCode
from ...config.boiler import Serves
from ...config.site import Site
from ..boilers.boiler import Boiler
from ..boilers.boiler_room import BoilerRoom
from ..boilers.buffer import Buffer
from ..heating.circuit import Circuit
from ..hot_water.service import HotWater
from ..memory import Kept
from ..moment import DAY, HOUR, Moment, Values
from ..outdoor import Outdoor
from . import pipes
from .burner import BurnerWatch
from .circuit import CircuitWatch
from .life import OUTDOOR, PIPE, ROOM, STORE, VALVE, Life, Nature
from .symptom import Symptom
from .tank import TankWatch
from .zone import ZoneWatch

# The longest that weather stands still: for any sensor, and more for each kelvin of its grain.
_STILL_WEATHER_S = (6 * HOUR, 42 * HOUR)
# A sensor that has never shown its grain may be a number that somebody types in.
_UNKNOWN_WEATHER_S = 7 * DAY
_OTHER_SENSOR, _HEADER_LAGS = 4.0, 10.0
# Water this hot must come back cooler within so many kelvin-hours of weather below the limit.
_HOT_WATER, _LEAST_SPREAD = 35.0, 1.0
_HEATING_LIMIT, _NO_SPREAD_KH, _LEAST_NO_SPREAD_S = 15.0, 60.0, 3 * HOUR


class Findings(NamedTuple):
    """`doubted` holds each such point with its reading, or with None once it is accused."""

    doubted: Values
    cold_burners: frozenset[str]
    charge_in_vain: bool
    # The zones that stay cold, while others do not.
    starved: frozenset[str]


def _sensors(site: Site) -> Iterator[tuple[str | None, Nature]]:
    yield from ((point, OUTDOOR) for point in site.outdoor.sensor)
    yield from ((boiler.flow, PIPE) for boiler in site.boilers.values())
    yield site.cascade.flow_sensor, PIPE
    for circuit in site.circuits.values():
        yield circuit.flow_sensor, PIPE
        yield from ((point, VALVE if circuit.zones else ROOM) for point in circuit.room_points)
    for store in (site.hot_water, site.buffer):
        if store:
            yield from ((store.sensor, STORE), (store.lower_sensor, STORE))


@dataclass
class Watch:
    """It runs before the parts have read anything, so it goes only by what they keep."""

    site: Site
    outdoor: Outdoor
    buffer: Buffer | None
    lives: Kept[dict[str, Life]]
    burners: Kept[dict[str, BurnerWatch]]
    circuits: Kept[dict[str, CircuitWatch]]
    tank: Kept[TankWatch | None]
    zones: Kept[dict[str, ZoneWatch]]
    no_spread: Kept[Symptom] = field(default_factory=Symptom)

    @classmethod
    def of(
        cls,
        site: Site,
        outdoor: Outdoor,
        room: BoilerRoom,
        buffer: Buffer | None,
        circuits: Mapping[str, Circuit],
        water: HotWater | None,
    ) -> "Watch":
        floors = [c for c in site.circuits.values() if not (c.mixer or c.pump or site.buffer)]
        floor_limit = min((max(c.shut_above, 50.0) for c in floors), default=math.inf)
        return cls(
            site,
            outdoor,
            buffer,
            {point: Life(nature) for point, nature in _sensors(site) if point},
            {name: BurnerWatch(boiler) for name, boiler in room.boilers.items()},
            {name: CircuitWatch(circuit) for name, circuit in circuits.items()},
            TankWatch(water, floor_limit) if water else None,
            {zone.subject: ZoneWatch(zone) for c in circuits.values() for zone in c.zones},
        )

    def step(self, now: Moment) -> Findings:
        for point, life in self.lives.items():
            life.read(now, now.number(point))
        on_tank = self.tank is not None and self.tank.water.charger.takes_boilers
        boilers = [watch.boiler for watch in self.burners.values()]
        firing = [boiler for boiler in boilers if boiler.on]
        away = (Serves.HOT_WATER, Serves.BOTH) if on_tank else (Serves.HOT_WATER,)
        heating = [boiler for boiler in firing if boiler.config.serves not in away]

        self._weather(now)
        supply = self._supply(now, heating)
        self._boilers(now, firing)
        self._circuits(now, supply, fed=bool(heating or self.buffer))
        self._spread(now, [boiler for boiler in boilers if boiler.config.serves not in away])
        in_vain = self._tank(now, firing)
        cold = frozenset(name for name, watch in self.burners.items() if watch.passed_over(now))
        starved = frozenset(s for watch in self.circuits.values() for s in self._zones(now, watch))
        return Findings(self._doubts(now), cold, in_vain, starved)

    def _of(self, *points: str | None) -> list[Life]:
        return [self.lives[point] for point in points if point]

    def _believed(self, *points: str | None) -> list[float]:
        lives = self._of(*points)
        return [t for life in lives if not life.doubted and (t := life.reading) is not None]

    def _grain(self, *points: str | None) -> float:
        return max((life.grain for life in self._of(*points) if life.known), default=0.0)

    def _mean_flow(self, boilers: Sequence[Boiler]) -> float | None:
        flows = self._believed(*(boiler.config.flow for boiler in boilers))
        return sum(flows) / len(flows) if flows else None

    def _weather(self, now: Moment) -> None:
        points = self.site.outdoor.sensor
        for point in points:
            life, others = self.lives[point], self._believed(*(p for p in points if p != point))
            still_s = _STILL_WEATHER_S[0] + _STILL_WEATHER_S[1] * life.grain
            if life.left_behind(others[0] if others else None) > _OTHER_SENSOR + 4 * life.grain:
                life.must_move(now, 2 * HOUR)
            else:
                life.must_move(now, still_s if life.known else _UNKNOWN_WEATHER_S)

    def _supply(self, now: Moment, heating: Sequence[Boiler]) -> float | None:
        """The header must follow the boilers, and a buffer must move while it is charged."""
        flow = self._mean_flow(heating)
        if self.buffer:
            stores = self._of(self.buffer.config.sensor, self.buffer.config.lower_sensor)
            drawn = any(watch.circuit.delivery.pumping for watch in self.circuits.values())
            for life in () if now.watching else stores:
                cooling_s = pipes.cooling_s(life, pipes.STANDING_S * (1 if drawn else 5))
                life.must_move(now, 6 * HOUR if heating else max(cooling_s, 3 * HOUR))
            return next(iter(self._believed(self.buffer.config.sensor)), None)
        for life in self._of(self.site.cascade.flow_sensor):
            if flow is None:
                life.must_move(
                    now, math.inf if heating else pipes.cooling_s(life, pipes.STANDING_S)
                )
            elif max(life.left_behind(flow), abs(flow - (life.value or 0.0)) / 2) > _HEADER_LAGS:
                life.must_move(now, pipes.PROMPT_S)
        return next(iter(self._believed(self.site.cascade.flow_sensor)), flow)

    def _boilers(self, now: Moment, firing: Sequence[Boiler]) -> None:
        deliveries = [watch.circuit.delivery for watch in self.circuits.values()]
        drawn = any(d.pumping and (d.mixer is None or d.mixer.position > 0.2) for d in deliveries)
        for watch in self.burners.values():
            life = self.lives.get(watch.boiler.config.flow or "")
            alone = not self.buffer and all(boiler is watch.boiler for boiler in firing)
            if life and not now.watching and (alone or watch.boiler.on or watch.boiler.overheated):
                watch.expect(
                    now, life, drawn and (len(self.burners) == 1 or watch.boiler.overheated)
                )
            watch.step(now, life, alone)

    def _circuits(self, now: Moment, supply: float | None, *, fed: bool) -> None:
        for watch in self.circuits.values():
            config = watch.circuit.config
            life, rooms = self.lives.get(config.flow_sensor or ""), self._of(*config.room_sensor)
            if not now.watching:
                watch.expect_of_rooms(now, [] if config.zones else rooms)
                if life:
                    watch.expect_of_flow(now, life, supply)
            room = config.rooms.of(self._believed(*config.room_sensor))
            watch.step(now, life, supply if fed else None, room, self._grain(*config.room_points))

    def _zones(self, now: Moment, watch: CircuitWatch) -> list[str]:
        circuit, starved = watch.circuit, []
        heated = circuit.setpoint is not None and circuit.delivery.fed
        hottest = (circuit.setpoint or 0.0) >= circuit.ceiling - 1
        weather = None if circuit.summer or now.watching else self.outdoor.last_reading
        for zone in circuit.zones:
            own = self.zones[zone.subject]
            for life in self._of(zone.config.temperature):
                own.expect(now, life, weather, slow=circuit.config.floor)
            room = next(iter(self._believed(zone.config.temperature)), None)
            grain = self._grain(zone.config.temperature)
            own.airing(now, room, zone.reduced(circuit.config))
            if own.step(
                now, room, grain=grain, heated=heated, hottest=hottest, slow=circuit.config.floor
            ):
                starved.append(zone.subject)
        others = [z for z in circuit.zones if z.target is not None and z.subject not in starved]
        return starved if others else []

    def _spread(self, now: Moment, heaters: Sequence[Boiler]) -> None:
        """Where no sensor of a circuit can tell, water that comes back as hot as it left does."""
        asking = [w.circuit for w in self.circuits.values() if w.circuit.setpoint is not None]
        blind = [c for c in asking if not (c.config.room_points or c.config.flow_sensor)]
        if now.watching or not blind:
            self.no_spread.clear()
            return
        pairs = [(self._mean_flow([b]), now.number(b.config.return_)) for b in heaters]
        spreads = [abs(flow - back) for flow, back in pairs if back and flow and flow > _HOT_WATER]
        load = _HEATING_LIMIT - (self.outdoor.last_reading or 0.0)
        if spreads and max(spreads) >= _LEAST_SPREAD:
            self.no_spread.fades(now, pipes.PROMPT_S)
        elif spreads and load > 0:
            self.no_spread.shows(now, max(_NO_SPREAD_KH / load * HOUR, _LEAST_NO_SPREAD_S))
        for circuit in blind if self.no_spread.found else ():
            now.alarm(AlarmCode.NO_CIRCULATION, circuit.delivery.name)

    def _tank(self, now: Moment, firing: Sequence[Boiler]) -> bool:
        if self.tank is None:
            return False
        config = self.tank.water.tank.config
        lives = self._of(config.sensor, config.lower_sensor)
        if lives:
            self.tank.expect(now, lives)
        if self.tank.water.charger.from_buffer and self.buffer:
            stored = next(iter(self._believed(self.buffer.config.sensor)), None)
            return self.tank.step(now, lives, stored, stored)
        piped = [boiler for boiler in firing if boiler.config.serves is not Serves.HEATING]
        setpoint = max((boiler.setpoint or 0.0 for boiler in piped), default=None)
        return self.tank.step(now, lives, self._mean_flow(piped), setpoint)

    def _doubts(self, now: Moment) -> Values:
        doubted: dict[str, float | None] = {}
        for point, life in self.lives.items():
            if life.doubted and life.present:
                doubted[point] = None if life.wait(now) else life.value
        for watch in self.burners.values():
            for symptom, flag, _ in watch.contacts:
                if symptom.found and flag:
                    doubted[flag] = None
        for point in (point for point, heeded in doubted.items() if heeded is None):
            now.alarm(AlarmCode.SENSOR_STUCK, point)
        return doubted

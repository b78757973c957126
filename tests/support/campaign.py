"""Fails each sensor and actuator of the example plants, and judges by the true temperatures."""

import random
from collections import Counter
from copy import copy, deepcopy
from dataclasses import dataclass, field
from datetime import timedelta
from functools import cache
from typing import NamedTuple

from flowset.core import Controller, parse_config
from flowset.core.config.kinds import Quantity
from flowset_bridge.simulator import Emitter, Model, Simulation, ZoneModel, weather
from flowset_bridge.simulator.examples import NAMES, example_mapping

HOUR = 3600
STEP_S, SETTLE_H, RUN_H, WARM_UP_H = 120, 30, 60, 2
WEATHER = {"frost": -8, "mild": 9}
# What a sensor that is stuck low, and one that is stuck high, reads.
ENDS = {
    Quantity.OUTDOOR: (-30, 30),
    Quantity.ROOM: (10, 30),
    Quantity.WATER: (5, 100),
    Quantity.PERCENT: (0, 100),
    Quantity.PRESSURE: (0.2, 4),
    Quantity.SWITCH: (False, True),
    Quantity.TARGET: (5, 30),
    Quantity.POWER: (0, 20),
    Quantity.SUN: (0, 900),
    Quantity.PRICE: (-0.5, 3),
}
# For how many hours each harm must last. A house that is off is cold only near frost.
HARMS = {"cold room": 3, "hot room": 3, "scalding tank": 0, "hot floor": 0.5, "cold taps": 24}
_VALVE_FAULTS = {"silent": None, "shut": 0.0, "open": 1.0}


class Fault(NamedTuple):
    """`kind` is the sort of part, and `part` its point or its boiler."""

    kind: str
    part: str
    way: str

    @property
    def is_input(self):
        return self.kind.endswith(("sensor", "input"))

    @property
    def weighty(self):
        """Whether it is more than a plain loss, or a point that control hardly uses."""
        return self.way != "lost" and self.kind != "other input"


class Run(NamedTuple):
    example: str
    weather: str
    heating: bool
    fault: Fault | None

    def __str__(self):
        what = f"{self.fault.part} {self.fault.way}" if self.fault else "healthy"
        return f"{self.example}, {self.weather}, {'on' if self.heating else 'off'}: {what}"


@dataclass
class Outcome:
    """Times are hours since the fault. `apart` is how far a room got from where it should be."""

    alarms: dict = field(default_factory=dict)
    harms: dict = field(default_factory=dict)
    raised: int = 0
    apart: float = 0.0

    @property
    def silent(self):
        """The harms that came without an alarm first."""
        told = min(self.alarms.values(), default=float("inf"))
        return [harm for harm, hours in self.harms.items() if hours < told]


@cache
def site(example, heating):
    mapping = example_mapping(example)
    for circuit in mapping["circuits"].values():
        circuit["mode"] = "auto" if heating else "off"
    return parse_config(mapping)


def _sensors(config):
    tank, boilers, circuits = config.hot_water, config.boilers.values(), config.circuits.values()
    kinds = {
        "outdoor sensor": config.outdoor.sensor,
        "room sensor": [point for circuit in circuits for point in circuit.room_sensor],
        "room valve's input": [
            getattr(zone, key)
            for circuit in circuits
            for zone in circuit.zones.values()
            for key in ("temperature", "target", "position", "call")
        ],
        "forecast input": config.series,
        "boiler's flow sensor": [boiler.flow for boiler in boilers],
        "circuit's flow sensor": [circuit.flow_sensor for circuit in circuits],
        "header sensor": [config.cascade.flow_sensor],
        "tank sensor": [tank.sensor, tank.lower_sensor] if tank else [],
    }
    for point, use in config.uses.items():
        if not use.writes:
            kind = next((kind for kind, points in kinds.items() if point in points), "other input")
            ways = ["lost", "stuck low", "stuck high"]
            ways += [] if use.quantity is Quantity.SWITCH else ["frozen"]
            yield from (Fault(kind, point, way) for way in ways)


def _actuators(config):
    for name in config.boilers:
        yield from (Fault("burner", name, way) for way in ("dead", "stuck on"))
    tank, circuits = config.hot_water, config.circuits.values()
    pumps = [("circuit's pump", circuit.pump) for circuit in circuits]
    if tank:
        own = (tank.pump, tank.exchanger_pump, tank.circulation and tank.circulation.pump)
        pumps += [("tank's pump", pump) for pump in own]
    for kind, pump in pumps:
        yield from (Fault(kind, pump, way) for way in ("dead", "stuck on") if pump)
    for name, circuit in config.circuits.items():
        yield from (Fault("mixer", name, way) for way in ("shut", "open") if circuit.mixer)
        for zone in circuit.zones:
            yield from (Fault("room valve", f"{name}.{zone}", way) for way in _VALVE_FAULTS)
    if tank and tank.heater:
        yield from (Fault("heater", tank.heater.switch, way) for way in ("dead", "stuck on"))
    if tank and tank.valve:
        yield from (Fault("diverter", tank.valve, way) for way in ("on heating", "on tank"))


def runs(examples=NAMES):
    return [
        Run(example, name, heating, fault)
        for example in examples
        for name in WEATHER
        for heating in (True, False)
        for fault in (*_sensors(site(example, heating)), *_actuators(site(example, heating)))
    ]


def _break(plant, fault):
    kind, part, way = fault
    if kind == "burner":
        boiler = plant.boilers[part]
        boiler.dead = way == "dead"
        if not boiler.dead:
            plant.stuck |= {boiler.config.heat_enable: True, boiler.config.flow_setpoint: 70}
    elif kind == "mixer":
        mixer, opened = plant.site.circuits[part].mixer, way == "open"
        plant.stuck |= {mixer.position: 100 * opened, mixer.open: opened, mixer.close: not opened}
    elif kind == "room valve":
        circuit, _, zone = part.partition(".")
        room = plant.circuits[circuit].rooms[zone]
        room.stuck = _VALVE_FAULTS[way]
        if way == "silent":
            plant.forced |= {
                p: None for p in plant.site.uses if p.startswith(f"{room.config.device}.")
            }
    elif plant.site.uses[part].writes:
        plant.stuck[part] = way in ("stuck on", "on tank")
    else:
        low, high = ENDS[plant.site.uses[part].quantity]
        ways = {"lost": None, "frozen": plant.readings().get(part, low), "stuck low": low}
        plant.forced[part] = ways.get(way, high)


@cache
def _settled(example, name, heating):
    """A house that is off has cooled to where frost protection is about to begin."""
    outdoors = weather.steady(WEATHER[name], swing=3, sun=120)
    model = Model(grain=0.1, zone=ZoneModel(room=None if heating else 11))
    simulation = Simulation(site(example, heating), model, outdoors, step_s=STEP_S)
    simulation.run(timedelta(hours=SETTLE_H))
    return simulation


def _copy(simulation):
    config, twin = simulation.plant.site, copy(simulation)
    shared = [config, *config.boilers.values(), *config.circuits.values(), config.hot_water]
    twin.plant = deepcopy(simulation.plant, {id(part): part for part in shared})
    twin.controller = Controller(config, simulation.controller.state())
    return twin


class _Judge:
    def __init__(self, simulation, heating):
        self.outcome, self.began = Outcome(), simulation.plant.timestamp
        self._plant, self._standing = simulation.plant, set()
        self._coldest, self._lasted_s = 16 if heating else 4, Counter()

    def __call__(self, simulation):
        plant, outcome = simulation.plant, self.outcome
        hours = (plant.timestamp - self.began) / HOUR
        for alarm in simulation.alarms:
            outcome.alarms.setdefault(alarm, hours - simulation.seconds / HOUR)
        outcome.raised += len(set(simulation.alarms) - self._standing)
        self._standing = set(simulation.alarms)
        rooms = [room for circuit in plant.circuits.values() for room in circuit.rooms.values()]
        for room in rooms:
            # Without a room reading there is no optimum start, so a warm-up takes its time.
            due = min(room.promised(plant.local_s - h * HOUR) for h in range(WARM_UP_H + 1))
            air = room.zone.room
            outcome.apart = max(outcome.apart, due - air, air - room.aim.comfort)
        rooms = [room.zone.room for room in rooms]
        for harm, stands in self._harms(plant, rooms).items():
            self._lasted_s[harm] = self._lasted_s[harm] + simulation.seconds if stands else 0
            if self._lasted_s[harm] > HARMS[harm] * HOUR:
                outcome.harms.setdefault(harm, hours)

    def _harms(self, plant, rooms):
        water = plant.hot_water
        tank = water.tank if water else None
        floors = [c for c in plant.circuits.values() if c.design.emitter is Emitter.FLOOR]
        return {
            "cold room": min(rooms) < self._coldest,
            "hot room": max(rooms) > 26,
            "scalding tank": bool(tank and tank.top > 70),
            "hot floor": any(floor.supplied and floor.flow > 52 for floor in floors),
            "cold taps": tank.top < 38 if tank else all(b.dead for b in plant.boilers.values()),
        }


@cache
def healthy(example, name, heating):
    simulation = _copy(_settled(example, name, heating))
    judge = _Judge(simulation, heating)
    simulation.run(timedelta(hours=RUN_H + 24), judge)
    return judge.outcome


def outcome(run, seed=0):
    """The fault comes at a seeded time of day. The run ends some time after the first alarm."""
    simulation = _copy(_settled(*run[:3]))
    simulation.run(timedelta(hours=random.Random(f"{seed} {run}").uniform(0, 24)))
    _break(simulation.plant, run.fault)
    judge = _Judge(simulation, run.heating)
    for hours in range(RUN_H):
        told = min(judge.outcome.alarms.values(), default=RUN_H)
        if hours > told + (24 if carries_on(run) else 6):
            break
        simulation.run(timedelta(hours=1), judge)
    return judge.outcome


def carries_on(run):
    """Whether other sensors are left by which the house can be kept warm.

    None is when a room is said to be off or airing: people do that, and the room is meant to cool.
    """
    zones = [z for c in site(run.example, run.heating).circuits.values() for z in c.zones.values()]
    off = {(point, "stuck low") for zone in zones for point in (zone.target, zone.enabled)}
    off |= {(point, "stuck high") for zone in zones for point in zone.window}
    return run.heating and run.fault.is_input and run.fault[1:] not in off


def too_far(run, outcome):
    return carries_on(run) and outcome.apart > 2

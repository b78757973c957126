"""Which part of the plant each of the site's points reads."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Protocol

from flowset.core.config import Site

from .boiler import Boiler
from .buffer import Buffer
from .circuit import Circuit
from .hot_water import HotWater

Sensor = tuple[str, Callable[[], float | bool | None]]

_PRESSURE_BAR = 1.6
_OF_BOILERS = (
    *("flow", "return_", "flame", "modulation", "fault", "dhw_active", "own_setpoint"),
    *("defrost", "lock_out", "power_limit", "input_power", "heat_power"),
)


class Parts(Protocol):
    site: Site
    boilers: dict[str, Boiler]
    buffer: Buffer | None
    circuits: dict[str, Circuit]
    hot_water: HotWater | None

    def price(self, point: str) -> float: ...


def sensors(plant: Parts) -> list[Sensor]:
    """A point that is named twice, as a boiler's flow and a circuit's, reads the first."""
    found: dict[str, Callable[[], float | bool | None]] = {}
    for point, part, attribute in _places(plant):
        if point:
            found.setdefault(point, partial(getattr, part, attribute))
    for boiler in plant.site.boilers.values():
        if isinstance(boiler.price, str):
            found.setdefault(boiler.price, partial(plant.price, boiler.price))
        if boiler.pressure:
            found.setdefault(boiler.pressure, lambda: _PRESSURE_BAR)
    for point in plant.site.away.presence if plant.site.away else ():
        found.setdefault(point, lambda: True)
    # Nothing else is ever asked for or tripped: a pressure switch, a demand from a BMS.
    for point, use in plant.site.uses.items():
        if not use.writes:
            found.setdefault(point, lambda: 0.0)
    return list(found.items())


def _places(plant: Parts) -> Iterator[tuple[str | None, object, str]]:
    site = plant.site
    for point in (*site.outdoor.sensor, site.outdoor.forecast):
        yield point, plant, "outdoor"
    yield site.outdoor.sun, plant, "sun_w_m2"
    for boiler in plant.boilers.values():
        for name in _OF_BOILERS:
            yield getattr(boiler.config, name), boiler, name
    yield site.cascade.flow_sensor, plant, "supply"
    if site.buffer:
        yield site.buffer.sensor, plant.buffer, "upper"
        yield site.buffer.lower_sensor, plant.buffer, "lower"
    for circuit in plant.circuits.values():
        yield from _of_circuit(circuit)
    if plant.hot_water and (tank := plant.hot_water.tank):
        yield tank.config.sensor, tank, "upper"
        yield tank.config.lower_sensor, tank, "lower"
        yield tank.config.return_sensor, tank, "return_"
        if solar := tank.config.solar:
            yield solar.collector_sensor, tank, "collector"
            yield solar.tank_sensor, tank, "bottom"


def _of_circuit(circuit: Circuit) -> Iterator[tuple[str | None, object, str]]:
    for room in circuit.rooms.values():
        if config := room.config:
            yield config.temperature, room.zone, "reading"
            for name in ("target", "position", "call", "enabled"):
                yield getattr(config, name), room, name
            for point in config.window:
                yield point, room.zone, "window_open"
    yield circuit.config.flow_sensor, circuit, "flow_reading"
    yield circuit.config.demand, circuit, "calling"
    for point in circuit.config.room_sensor:
        yield point, circuit.zone, "reading"
    for point in circuit.config.window:
        yield point, circuit, "window_open"

"""From a mapping to a site whose parts fit together."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..errors import ConfigError, Problem
from .binding import bind
from .bms_checks import bms_problems
from .boiler import Serves
from .devices import Device, parse_devices
from .hot_water import HotWater, Priority
from .kinds import Quantity, Reference, suggest
from .sections import Section, as_mapping, build, check, keys, leaves
from .site import Site, Version
from .slips import slips
from .wiring import wiring_problems


def parse_config(mapping: Mapping[str, Any], *, profile_dir: Path | None = None) -> Site:
    """Check a site's mapping. Raises `ConfigError`, which names each wrong key and its mend.

    `profile_dir` is a folder of the user's own device profiles.
    """
    site = parse_site(mapping, profile_dir)
    if problems := list(bms_problems(site)):
        raise ConfigError(problems)
    if site.mqtt is None:
        for name, device in site.devices.items():
            if any(point.needs_broker for point in device.points.values()):
                message = f"device '{name}' uses MQTT; add `mqtt: {{host: ...}}` for its broker"
                raise ConfigError([Problem(("mqtt",), message)])
    return site


def parse_site(mapping: Mapping[str, Any], profile_dir: Path | None = None) -> Site:
    """As `parse_config`, for a shell that brings its own MQTT connection."""
    given = dict(check(as_mapping, mapping))
    if given.get("version") is not None:
        check(Version(), given["version"], ("version",))  # a newer file's keys would only confuse
    problems: list[Problem] = []
    devices: dict[str, Device] = {}
    try:
        devices = parse_devices(given.pop("devices", None) or {}, profile_dir)
    except ConfigError as error:
        problems += error.problems
    try:
        site = build(Site, given)
    except ConfigError as error:
        raise ConfigError(problems + [_with_devices(p) for p in error.problems]) from None
    if problems:
        raise ConfigError(problems)

    site = bind(replace(site, devices=devices))
    if problems := list(_dangling(site)) or list(_incomplete(site)) or list(wiring_problems(site)):
        raise ConfigError(problems)
    return replace(site, warnings=tuple(_warnings(site, given)))


def _with_devices(problem: Problem) -> Problem:
    """`devices` is read apart from the other keys, yet a slip in it earns the same suggestion."""
    if len(problem.path) == 1 and problem.message.startswith("unknown key"):
        hint = suggest(problem.path[0], [*keys(Site), "devices"])
        return replace(problem, message=f"unknown key; {hint}")
    return problem


def _dangling(site: Site) -> Iterator[Problem]:
    if (prefer := site.cascade.prefer) and prefer not in site.boilers:
        message = f"there is no boiler '{prefer}'; {suggest(prefer, site.boilers)}"
        yield Problem(("cascade", "prefer"), message)
    known = [f"{name}.{point}" for name, device in site.devices.items() for point in device.points]
    writers: dict[str, Problem] = {}
    for path, kind, reference in leaves(Section(Site), site):
        if path[-1] == "device" and reference not in site.devices:
            mend = suggest(reference, site.devices)
            yield Problem(path, f"there is no device '{reference}'; {mend}")
        if not isinstance(kind, Reference):
            continue
        point = site.point(reference)
        if point is None:
            yield Problem(path, f"there is no point '{reference}'; {suggest(reference, known)}")
        elif kind.writes and not point.writable:
            mend = "give it a holding register, a coil or a command_topic"
            yield Problem(path, f"'{reference}' cannot be written; {mend}")
        elif not kind.writes and not point.readable:
            yield Problem(path, f"'{reference}' cannot be read; give it a register or a topic")
        elif point.binary and kind.quantity is not Quantity.SWITCH:
            yield Problem(path, f"'{reference}' is only on or off; name a point with a number")
        elif kind.writes and reference in writers:
            other = writers[reference].key
            yield Problem(path, f"'{reference}' is already driven by {other}; name another point")
        elif kind.writes:
            writers[reference] = Problem(path, "")


def _incomplete(site: Site) -> Iterator[Problem]:
    boilers, tank = site.boilers, site.hot_water
    if not boilers:
        yield Problem(("boilers",), "there is no boiler; add one")
        return
    for name, boiler in boilers.items():
        if not any(boiler.calls):
            mend = "give it, or its device, a `flow_setpoint`, `flow_offset` or `heat_enable` point"
            yield Problem(("boilers", name), f"nothing drives this boiler; {mend}")
        if boiler.flow_setpoint and boiler.flow_offset:
            yield Problem(
                ("boilers", name, "flow_offset"), "give this or `flow_setpoint`, not both"
            )
        if boiler.min_return is not None and not boiler.return_:
            yield Problem(("boilers", name, "min_return"), "needs a `return` point; add one")
        if boiler.serves is Serves.HOT_WATER and not tank:
            yield Problem(("boilers", name, "serves"), "there is no `hot_water` section; add one")
        if boiler.power_kw is None and any(other.power_kw for other in boilers.values()):
            yield Problem(("boilers", name, "power_kw"), "give it for every boiler, or for none")
    yield from _incomplete_zones(site)
    served = {boiler.serves for boiler in boilers.values()}
    if not site.circuits and not tank:
        yield Problem(("circuits",), "there is nothing to heat; add a circuit or `hot_water`")
    if site.circuits and served == {Serves.HOT_WATER}:
        yield Problem(("boilers",), "no boiler serves the heating; set `serves: both` on one")
    if tank and not site.self_charging:
        if served == {Serves.HEATING}:
            yield Problem(("boilers",), "no boiler serves hot water; set `serves: both` on one")
        elif Serves.BOTH in served and not (tank.valve or tank.pump):
            mend = "give `valve` or `pump`, or a `dhw_setpoint` or `dhw_enable` point to the boiler"
            yield Problem(("hot_water",), f"nothing can charge the tank; {mend}")
        elif not tank.sensor:
            yield Problem(("hot_water", "sensor"), "this key is required; add it")


def _incomplete_zones(site: Site) -> Iterator[Problem]:
    for name, circuit in site.circuits.items():
        for key, zone in circuit.zones.items():
            path = ("circuits", name, "zones", key)
            if zone.actuator and not zone.temperature:
                yield Problem((*path, "temperature"), "an `actuator` needs a room sensor; add one")
            elif not (zone.temperature or zone.position or zone.call):
                mend = "give it, or its device, a `temperature`, a `position` or a `call`"
                yield Problem(path, f"nothing tells whether this room needs heat; {mend}")


def _warnings(site: Site, given: Mapping[str, Any]) -> Iterator[str]:
    """What can run, but is probably not what was meant."""
    yield from slips(site)
    tank = site.hot_water
    timed = tank and (tank.schedule or tank.legionella or tank.draws_kw)
    if not given.get("time_zone") and (timed or any(c.schedule for c in site.circuits.values())):
        yield "time_zone: not given, so schedules run in UTC; add one such as Europe/Prague"
    for name, device in site.devices.items():
        yield from (f"devices.{name}: {warning}" for warning in device.warnings)
    heating = [b for b in site.boilers.values() if b.serves is not Serves.HOT_WATER]
    hottest_circuit = max(
        (min(c.curve.flow(c.comfort, -10) or 0, c.max_flow) for c in site.circuits.values()),
        default=0,
    )
    for name, circuit in site.circuits.items():
        if not circuit.mixer and any(b.min_flow > circuit.max_flow for b in heating):
            yield f"circuits.{name}.max_flow: is below a boiler's min_flow; it needs a mixer"
        elif not circuit.mixer and (site.buffer or circuit.shut_above < hottest_circuit):
            source = "the buffer's" if site.buffer else "another circuit's"
            yield f"circuits.{name}: gets {source} water, which is too hot for it; it needs a mixer"
    if tank:
        yield from _out_of_reach(site, tank)
    if not tank or site.self_charging:
        return
    shared = all(boiler.serves is not Serves.HEATING for boiler in site.boilers.values())
    if tank.pump and shared and not (tank.valve or site.buffer):
        for name in (n for n, c in site.circuits.items() if not (c.pump or c.mixer)):
            yield f"circuits.{name}: has no `pump`, so it cannot be stopped for a charge"
    if tank.valve and not tank.pump and tank.priority is not Priority.ABSOLUTE:
        yield (
            f"hot_water.priority: {tank.priority} suits a zone valve; "
            "a diverter valve cuts off the heating, and needs absolute"
        )


def _out_of_reach(site: Site, tank: HotWater) -> Iterator[str]:
    stop = f"the boilers bring the tank to {site.tank_reach:g} °C at most"
    if tank.target > site.tank_reach:
        yield f"hot_water: {stop}, too low for its target"
    elif tank.legionella and tank.legionella.target > site.tank_reach and not tank.heater:
        yield (
            f"hot_water.legionella: {stop}, too low for a disinfection at "
            f"{tank.legionella.target:g}; add a `heater`, raise their limit, or lower its target"
        )

"""Sites for the simulator, in which only the references matter."""

import random

from flowset.core import parse_config
from flowset.core.errors import ConfigError

RADIATORS = {"design_outdoor": -12, "design_flow": 70, "design_return": 55}
FLOOR = {"design_flow": 36, "design_return": 30, "exponent": 1.1}
BOILER = {"flow": "p.flow", "flow_setpoint": "p.setpoint", "heat_enable": "p.enable"}
_ZONE = "temperature target position call enabled window actuator"


def site(**sections):
    """One boiler and one circuit unless given; every `p.name` in it becomes a point."""
    mapping = {
        "version": 1,
        "outdoor": {"sensor": "p.outdoor"},
        "boilers": {"main": BOILER},
        "circuits": {"rooms": {"curve": RADIATORS}},
    } | sections
    points = {name: {"holding": n} for n, name in enumerate(sorted(set(_points(mapping))))}
    return parse_config(mapping | {"devices": {"p": {"modbus": {"host": "x"}, "points": points}}})


def _points(value):
    if isinstance(value, dict):
        for item in value.values():
            yield from _points(item)
    elif isinstance(value, str) and value.startswith("p."):
        yield value[2:]


def random_site(seed):
    rng = random.Random(seed)
    while True:
        try:
            return site(**_random_sections(rng))
        except ConfigError:
            continue


def _random_sections(rng):
    def some(owner, keys, chance=0.5):
        return {key: f"p.{owner}_{key}" for key in keys.split() if rng.random() < chance}

    def maybe(**options):
        return {key: value for key, value in options.items() if rng.random() < 0.4}

    boilers = {
        f"b{n}": some(f"b{n}", "flow flow_setpoint heat_enable", 0.8)
        | some(f"b{n}", "return flame modulation pressure fault dhw_active low_pressure")
        | some(f"b{n}", "dhw_setpoint dhw_enable boiler_pump bypass_pump", 0.3)
        | {"power_kw": rng.choice([5, 24, 75, 400])}
        | maybe(serves=rng.choice(["heating", "hot_water"]), own_pump=True, min_return=45)
        | maybe(kind="heat_pump", price=rng.choice([0.1, "p.price"]))
        | some(f"b{n}", "flow_offset own_setpoint defrost lock_out power_limit", 0.15)
        for n in range(rng.choice([1, 1, 2, 3]))
    }
    curves = [RADIATORS, FLOOR, {"type": "constant", "constant": 2.5}]
    curves += [{"type": "vaillant", "slope": 0.2}, {"type": "points", "points": {-15: 60, 15: 28}}]
    circuits = {
        f"c{n}": {"curve": rng.choice(curves)}
        | some(f"c{n}", "room_sensor flow_sensor pump", 0.7)
        | some(f"c{n}", "demand flow_demand", 0.2)
        | maybe(mixer=some(f"m{n}", rng.choice(["position", "open close"]), 1))
        | maybe(zones={f"z{z}": some(f"c{n}z{z}", _ZONE, 0.7) for z in range(3)})
        for n in range(rng.choice([0, 1, 1, 2, 3]))
    }
    water = some("w", "sensor", 0.8) | some("w", "valve pump lower_sensor return_sensor")
    water |= some("w", "exchanger_pump", 0.3) | maybe(
        priority=rng.choice(["shifting", "parallel"]),
        volume_l=rng.choice([5, 120, 3000]),
        heater={"switch": "p.heater", "schedule": {"daily": ["06:00-07:30"]}},
        solar={"collector_sensor": "p.collector", "pump": "p.solar", "tank_sensor": "p.bottom"},
        circulation={"pump": "p.circulation"},
    )
    buffer = {"sensor": "p.buffer"} | some("buffer", "lower_sensor pump") | maybe(feeds_tank=True)
    sections = {"boilers": boilers, "circuits": circuits, "hot_water": water}
    if rng.random() < 0.15:
        del sections["hot_water"]
    return sections | maybe(buffer=buffer, cascade={"flow_sensor": "p.header"})

"""What holds for any site and any readings."""

import json
import random
import re
from datetime import timedelta

import pytest

from flowset.core import Controller, parse_config
from tests.support.rig import MONDAY_NOON, site

SEEDS = range(60)
STEPS = 500


def some(rng, **keys):
    return {key: value for key, value in keys.items() if rng.random() < 0.5}


def random_boiler(rng, name, serves):
    drives = {"flow_setpoint": f"p.{name}_setpoint"} if rng.random() < 0.7 else {}
    return {
        "serves": serves,
        "power_kw": rng.choice([30, 30, 75]),
        "min_flow": rng.randint(20, 45),
        "max_flow": rng.randint(60, 90),
        "min_run": f"{rng.randint(0, 15)}min",
        "min_rest": f"{rng.randint(0, 15)}min",
        "flow": f"p.{name}_water",
        "heat_enable": f"p.{name}_on",
        **drives,
        **some(rng, boiler_pump=f"p.{name}_pump", fault=f"p.{name}_fault", flame=f"p.{name}_flag"),
        **rng.choice(
            [
                {},
                {
                    "min_return": 45,
                    "bypass_pump": f"p.{name}_bypass",
                    "return": f"p.{name}_back_water",
                },
            ]
        ),
    }


def random_circuit(rng, name):
    mixers = [{"position": f"p.{name}_mix"}, {"open": f"p.{name}_up", "close": f"p.{name}_down"}]
    mixed = {"mixer": rng.choice(mixers), "flow_sensor": f"p.{name}_water"}
    return {
        "curve": {"design_flow": rng.randint(30, 80)},
        "mode": rng.choice(["auto", "auto", "comfort", "reduced", "off"]),
        "max_flow": rng.randint(35, 85),
        "overrun": rng.choice(["0s", "3min"]),
        "pump": f"p.{name}_pump",
        **rng.choice([{}, mixed]),
        **some(rng, room_sensor=f"p.{name}_room", demand=f"p.{name}_flag"),
        **some(rng, schedule={"daily": ["06:00-13:00", "22:00-01:00"]}),
    }


def random_site(rng):
    tank = {
        "sensor": "p.tank_water",
        "pump": "p.tank_pump",
        "priority": rng.choice(["absolute", "shifting", "parallel"]),
        **some(
            rng,
            valve="p.valve",
            lower_sensor="p.low_water",
            legionella={"day": "mon", "at": "13:00"},
        ),
        **some(rng, heater={"switch": "p.heater"}, schedule={"daily": ["13:00-20:00"]}),
        **some(rng, solar={"collector_sensor": "p.roof_water", "pump": "p.solar"}),
    }
    tank = tank if rng.random() < 0.8 else None
    others = rng.choices(["both", "heating", "hot_water" if tank else "both"], k=rng.randint(0, 2))
    return site(
        boilers={f"b{i}": random_boiler(rng, f"b{i}", s) for i, s in enumerate(["both", *others])},
        circuits={f"c{i}": random_circuit(rng, f"c{i}") for i in range(rng.randint(1, 3))},
        hot_water=tank,
        building=rng.choice(["light", "heavy"]),
        buffer={"sensor": "p.buffer_water", "pump": "p.buffer_pump"}
        if rng.random() < 0.2
        else None,
    )


def random_reading(rng, point):
    if rng.random() < 0.1:
        return None
    if point.endswith(("flag", "fault")):
        return rng.random() < (0.7 if point.endswith("flag") else 0.15)
    low, high = {"door": (-20, 25), "room": (5, 25)}.get(point[-4:], (3, 100))
    return round(rng.triangular(low, high), 1)


def history(rng, config):
    """Readings that hold for a while and then jump, at steps that are mostly short."""
    points = [point for point, use in config.uses.items() if not use.writes]
    values, now = {point: random_reading(rng, point) for point in points}, MONDAY_NOON
    for _ in range(STEPS):
        now += timedelta(
            seconds=rng.choices([0, 1, 10, 60, 21600, -3600], [2, 5, 50, 42, 0.5, 0.5])[0]
        )
        values = {
            p: random_reading(rng, p) if rng.random() < 0.04 else v for p, v in values.items()
        }
        yield now, values


def run(seed):
    rng = random.Random(seed)
    config = parse_config(random_site(rng))
    controller = Controller(config)
    for now, values in history(rng, config):
        yield controller, values, controller.step(now, values).outputs


@pytest.mark.parametrize("seed", SEEDS)
def test_outputs_are_complete_within_limits_and_never_opposed(seed):
    for controller, _, outputs in run(seed):
        config = controller.site
        assert outputs.keys() == {point for point, use in config.uses.items() if use.writes}
        for boiler in config.boilers.values():
            assert boiler.min_flow <= outputs.get(boiler.flow_setpoint, 50) <= boiler.max_flow
        for circuit in controller.plant.circuits.values():
            assert (circuit.setpoint or 0) <= circuit.config.max_flow
        assert all(0 <= value <= 100 for point, value in outputs.items() if point.endswith("mix"))
        assert not any(outputs[one] and outputs[other] for one, other in config.interlocks)


@pytest.mark.parametrize("seed", SEEDS)
def test_no_boiler_fires_with_every_pump_stopped_or_while_overheated(seed):
    for controller, values, outputs in run(seed):
        for name, boiler in controller.site.boilers.items():
            if outputs[boiler.heat_enable]:
                pumps = [p for p in outputs if p.endswith("pump") and not re.match(r"p\.b\d", p)]
                assert any(outputs.get(pump) for pump in [*pumps, f"p.{name}_pump"])
                accused = ("sensor_stuck", boiler.flow) in controller.moment.alarms
                assert (values[boiler.flow] or 0) < boiler.overheats_at or accused


@pytest.mark.parametrize("seed", SEEDS)
def test_frost_protection_is_never_off(seed):
    for controller, values, outputs in run(seed):
        plant, accused = controller.plant, {a.subject for a in controller.moment.alarms}
        values = {p: v for p, v in values.items() if p not in accused}
        for circuit in plant.circuits.values():
            rooms = [values.get(point) for point in circuit.config.room_sensor]
            if any(room is not None and room < 8 for room in rooms):
                assert circuit.setpoint >= 30
                assert outputs[circuit.config.pump] or circuit.delivery.shut or plant.drive.on_tank
            if plant.outdoor.actual < 1 and not plant.drive.on_tank and not circuit.delivery.shut:
                carries_heat = not circuit.config.mixer and (plant.drive.request or plant.buffer)
                assert outputs[circuit.config.pump] or carries_heat
        if (values.get("p.tank_water") or 50) < 5 and (values.get("p.low_water") or 0) < 20:
            assert plant.hot_water.tank.wants_heat or plant.hot_water.charger.reason == "timed_out"


@pytest.mark.parametrize("seed", SEEDS)
def test_minimum_times_yield_only_to_overheating_and_a_lack_of_flow(seed):
    last = {}
    for controller, _, outputs in run(seed):
        for name, boiler in controller.plant.boiler_room.boilers.items():
            on, clock = outputs[boiler.config.heat_enable], controller.moment.clock
            was_on, since = last.get(name, (False, float("-inf")))
            if on != was_on:
                least = boiler.config.min_run if was_on else boiler.config.min_rest
                if clock - since < least.total_seconds() and not boiler.overheated:
                    assert boiler.reason == "no_flow"
                    assert flow_was_withheld(controller.plant, boiler)
                last[name] = (on, clock)


def flow_was_withheld(plant, boiler):
    """A circuit's limit outranks a minimum run, and so does the limit on priority."""
    if boiler.config.serves == "hot_water":
        return plant.boiler_room.shared and not plant.drive.on_tank
    return any(c.delivery.shut or c.delivery.held_back for c in plant.circuits.values())


@pytest.mark.parametrize("seed", SEEDS[:25])
def test_a_controller_restored_from_its_state_decides_as_one_that_ran_on(seed):
    rng = random.Random(seed)
    config = parse_config(random_site(rng))
    steady, restarted = Controller(config), Controller(config)
    for now, values in history(rng, config):
        if rng.random() < 0.3:
            restarted = Controller(
                config, json.loads(json.dumps(restarted.state(), allow_nan=False))
            )
        assert restarted.step(now, values) == steady.step(now, values)
    assert restarted.state() == steady.state()

"""The example plants in closed loop with the simulator."""

from collections import Counter
from datetime import timedelta

import pytest

from flowset_bridge.simulator import Model, Simulation, draws, weather
from flowset_bridge.simulator.examples import example

WEEK = timedelta(days=7)


class Watch:
    """Times the heating's pauses, and how well the mixers hold their setpoints."""

    def __init__(self):
        self.pause_s = self.longest_pause_s = 0.0
        self.mixing_s, self.close_s, self.alarms = Counter(), Counter(), set()

    def __call__(self, simulation):
        circuits, plant = simulation.controller.plant.circuits, simulation.plant
        asking = {name: c for name, c in circuits.items() if c.setpoint is not None}
        paused = asking and not any(plant.circuits[name].supplied for name in asking)
        self.pause_s = self.pause_s + simulation.seconds if paused else 0.0
        self.longest_pause_s = max(self.longest_pause_s, self.pause_s)
        for name, circuit in asking.items():
            fed = simulation.controller.plant.drive.supply >= circuit.setpoint - 2
            if circuit.config.mixer and circuit.delivery.pumping and fed:
                self.mixing_s[name] += simulation.seconds
                error = abs(plant.circuits[name].flow - circuit.setpoint)
                self.close_s[name] += simulation.seconds * (error <= 2)
        self.alarms.update(map(str, simulation.controller.moment.alarms))

    @property
    def held(self):
        return {name: self.close_s[name] / seconds for name, seconds in self.mixing_s.items()}


def week(name, model, outdoor):
    simulation = Simulation(example(name), model, weather.steady(outdoor, swing=3), step_s=20)
    simulation.run(timedelta(days=1))
    watch = Watch()
    return simulation.run(WEEK, watch), watch


def test_the_house_has_hot_water_for_a_large_tapping_day_and_keeps_heating():
    result, watch = week("house", Model(draws=draws.LARGE), -4)
    assert (result.draws, result.shortfalls, watch.alarms) == (7 * 24, 0, set())
    assert 5 * 60 < watch.longest_pause_s <= 20 * 60
    assert watch.held["floor"] >= 0.95


def test_the_block_of_flats_gets_through_its_evening_peak():
    result, watch = week("block", Model(draws=draws.block_of_flats()), -4)
    assert result.hot_water_kwh == pytest.approx(7 * 240, rel=0.02)
    assert (result.shortfalls, watch.alarms) == (0, set())
    assert min(watch.held["north"], watch.held["south"]) >= 0.95

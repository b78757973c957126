from datetime import UTC, datetime, timedelta

import pytest

from flowset_bridge.simulator import Model, Simulation, ZoneModel, weather
from flowset_bridge.simulator.examples import NAMES, example
from flowset_bridge.simulator.model import PLANT_ROOM
from tests.support.simulated_sites import random_site

MORNING = datetime(2027, 1, 11, 6, tzinfo=UTC)
KWH = 3.6e6


@pytest.mark.parametrize("seed", range(60))
def test_every_point_is_read_plausibly_and_no_heat_goes_missing(seed):
    site = random_site(seed)
    sunny = weather.steady(-5, swing=5, sun=700)
    simulation = Simulation(site, Model(tank=45), sunny, MORNING, step_s=(45, 120, 300)[seed % 3])
    plant, before = simulation.plant, simulation.plant.stored_j
    if plant.buffer and seed % 2:
        plant.buffer.outside_w = 300
    read = {point for point, use in site.uses.items() if not use.writes}

    def plausible(simulation):
        assert simulation.readings.keys() == read
        assert all(-11 <= v <= 100 for p, v in simulation.readings.items() if p != "p.collector")

    simulation.run(timedelta(hours=6), plausible)
    assert plant.ledger.lost > 0
    assert plant.stored_j - before == pytest.approx(plant.ledger.gained - plant.ledger.lost, abs=1)


@pytest.mark.parametrize("name", NAMES)
def test_the_boilers_heat_is_found_in_losses_taps_and_storage(name):
    """Reckoned from outside, by other means than the simulator's own ledger."""
    model = Model(zone=ZoneModel(gains=0, window_m2_per_kw=0))
    simulation = Simulation(example(name), model, weather.steady(-3))
    plant, before, losses_j = simulation.plant, simulation.plant.stored_j, []

    def add(simulation):
        each = [room for circuit in plant.circuits.values() for room in circuit.rooms.values()]
        rooms = [room.design_w / 32 * (room.zone.room + 3) for room in each]
        boilers = [b.loss_w_k * (b.flow - PLANT_ROOM) for b in plant.boilers.values()]
        losses_j.append(sum(rooms + boilers) * simulation.seconds)

    result = simulation.run(timedelta(days=1), add)
    found_kwh = (sum(losses_j) + plant.stored_j - before) / KWH + result.hot_water_kwh
    # The rest is what the tank and the circulation lose while they stand.
    assert 0.97 * result.heat_kwh < found_kwh < 1.002 * result.heat_kwh
    least, most = (2.5, 4) if result.heat_pump_kwh else (0.85, 0.97)
    assert least < result.heat_kwh / result.bought_kwh < most


@pytest.mark.parametrize("name", NAMES)
def test_the_examples_have_no_warnings(name):
    assert example(name).warnings == ()


def test_a_seed_gives_one_result_and_another_seed_another():
    def run(seed):
        model = Model(zone=ZoneModel(sensor_noise=0.2), seed=seed)
        return Simulation(example("flat"), model).run(timedelta(hours=12))

    assert run(1) == run(1) != run(2)


def test_the_step_length_hardly_changes_the_result():
    fine, coarse = (
        Simulation(example("house"), step_s=step_s).run(timedelta(days=1)) for step_s in (15, 120)
    )
    assert coarse.fuel_kwh == pytest.approx(fine.fuel_kwh, rel=0.04)
    assert coarse.mean_room == pytest.approx(fine.mean_room, abs=0.15)


def test_a_pulse_ends_when_the_controller_asks():
    steps = set()
    Simulation(example("block")).run(timedelta(hours=6), lambda s: steps.add(s.seconds))
    assert max(steps) == 60
    assert min(steps) < 10

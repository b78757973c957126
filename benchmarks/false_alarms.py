"""A healthy season of each example, with fine and with coarse sensors, must raise no alarm."""

import sys
from concurrent.futures import ProcessPoolExecutor
from datetime import UTC, datetime, timedelta

from flowset_bridge.simulator import Model, Simulation, ZoneModel
from flowset_bridge.simulator.examples import NAMES, example

START, DAYS = datetime(2026, 10, 1, tzinfo=UTC), 212
SENSORS = {
    "fine": Model(grain=0.1),
    "coarse": Model(grain=1, seed=1, zone=ZoneModel(sensor_step=0.5, sensor_interval_s=1800)),
}


def season(job):
    name, sensors = job
    simulation, first = Simulation(example(name), SENSORS[sensors], None, START, step_s=120), {}

    def observe(simulation):
        for alarm in simulation.alarms:
            first.setdefault(str(alarm), f"{simulation.plant.now:%d %b %H:%M}")

    simulation.run(timedelta(days=DAYS), observe)
    return first


def main(*examples):
    jobs = [(name, sensors) for name in examples or NAMES for sensors in SENSORS]
    with ProcessPoolExecutor(2) as pool:
        seasons = list(pool.map(season, jobs))
    for (name, sensors), alarms in zip(jobs, seasons, strict=True):
        print(f"{name}, {sensors}: {alarms or 'no alarm'}")
    return any(seasons)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))

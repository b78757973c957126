"""Three noisy weeks of the simulated example house, whose true curve is not the typed one."""

import random
from dataclasses import replace
from datetime import timedelta

from flowset.core.config import parse_config
from flowset.core.config.curves import RadiatorCurve
from flowset_bridge.simulator import Model, Simulation, ZoneModel, weather
from flowset_bridge.simulator.examples import example_mapping

COLUMNS = ["--outdoor", "outdoor", "--flow", "flow", "--room", "room"]


def simulated_log(path, true_flow, building="medium", seed=0, room_sensor=False, **zone):
    """Write the radiators' log. Returns the flow that truly holds 20 °C, by outdoor temperature."""
    site = example_mapping("house") | {"building": building}
    del site["circuits"]["floor"]
    if not room_sensor:
        del site["circuits"]["radiators"]["room_sensor"]
    true = RadiatorCurve(design_flow=true_flow)
    model = Model(zone=replace(ZoneModel(**zone), curve=true), seed=seed)
    simulation = Simulation(parse_config(site), model, weather.synthetic(seed), step_s=300)
    simulation.run(timedelta(days=3))

    noise, lines, sun = random.Random(seed).gauss, ["time,outdoor,flow,room"], []

    def log(simulation):
        plant = simulation.plant
        circuit = plant.circuits["radiators"]
        sun.append(plant.sun_w_m2 * simulation.seconds)
        if plant.now.timestamp() >= due[0]:
            due[0] = plant.now.timestamp() + 290
            lines.append(
                f"{plant.now.isoformat()},{plant.outdoor + noise(0, 0.5):.1f},"
                f"{circuit.flow_reading + noise(0, 1):.1f},{circuit.zone.room + noise(0, 0.2):.1f}"
            )

    due, weeks = [0.0], timedelta(days=21, hours=1)
    simulation.run(weeks, log)
    path.write_text("\n".join(lines) + "\n")
    rooms = simulation.plant.circuits["radiators"].zone
    free_w = rooms.gains_w + rooms.window_m2 * sum(sun) / weeks.total_seconds()
    return lambda outdoor: true.flow(20, outdoor + free_w / rooms.loss_w_k)

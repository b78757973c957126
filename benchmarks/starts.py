"""Burner starts a day in mild weather, against a plain curve: python benchmarks/starts.py"""

import math
from datetime import timedelta

from flowset.core import Decision, parse_config
from flowset_bridge.simulator import BoilerModel, Model, Simulation, ZoneModel, weather

COMFORT = 21.0
MIN_FLOW = 25.0
DAYS = 7
SWING = 3.0
# The boiler's points, its rated power, the house's design heat loss, and the mean outdoors.
MODULATING = ("flow_setpoint", "heat_enable")
CASES = {
    "24 kW boiler, 6 kW house, 8 °C": ((*MODULATING, "flame"), 24, 6, 8),
    "24 kW boiler, 6 kW house, 12 °C": ((*MODULATING, "flame"), 24, 6, 12),
    "the same at 8 °C, no flame point": (MODULATING, 24, 6, 8),
    "20 kW boiler, 10 kW house, 10 °C": ((*MODULATING, "flame"), 20, 10, 10),
    "75 kW boiler and building, 8 °C": ((*MODULATING, "flame"), 75, 75, 8),
}


class PlainCurve:
    """Writes the curve's value and leaves the rest to the boiler."""

    def __init__(self, site):
        self.curve = site.circuits["rooms"].curve

    def step(self, now, values, forecasts=None):
        flow = max(self.curve.flow(COMFORT, values["p.outdoor"]) or 0.0, MIN_FLOW)
        return Decision({"p.flow_setpoint": flow, "p.heat_enable": True}, None)


def run(points, power_kw, loss_kw, outdoor, plain):
    """Starts a day, the room's RMS distance from its target, and K·h a day too cold."""
    names = ("outdoor", "flow", *points)
    site = parse_config(
        {
            "version": 1,
            "mqtt": {"host": "127.0.0.1"},
            "devices": {
                "p": {"points": {n: {"topic": n, "command_topic": f"{n}/set"} for n in names}}
            },
            "outdoor": {"sensor": "p.outdoor"},
            "boilers": {"main": {"device": "p", "min_flow": MIN_FLOW}},
            "circuits": {"rooms": {"curve": {"design_flow": 60}, "comfort": COMFORT}},
        }
    )
    # Without gains the typed curve is the true one, so any distance is the control's doing.
    zone = ZoneModel(gains=0, window_m2_per_kw=0)
    model = Model(heat_loss_kw=loss_kw, boiler=BoilerModel(power_kw=power_kw), zone=zone)
    simulation = Simulation(site, model, weather.steady(outdoor, swing=SWING, sun=0), step_s=10)
    if plain:
        simulation.controller = PlainCurve(site)
    simulation.run(timedelta(days=3))
    errors = []
    result = simulation.run(
        timedelta(days=DAYS), lambda s: errors.append(s.plant.circuits["rooms"].zone.room - COMFORT)
    )
    rms = math.sqrt(sum(error**2 for error in errors) / len(errors))
    return result.starts / DAYS, rms, result.cold_kh / DAYS, result.mean_room


def main():
    print("| Case | Control | Starts a day | Room error, K RMS | Cold, K·h a day | Mean room |")
    print("|---|---|---|---|---|---|")
    for title, case in CASES.items():
        for control in ("plain curve", "Flowset"):
            starts, rms, cold, room = run(*case, plain=control != "Flowset")
            print(f"| {title} | {control} | {starts:.0f} | {rms:.2f} | {cold:.1f} | {room:.2f} |")
            title = ""


if __name__ == "__main__":
    main()

"""Room control in awkward simulated houses: python benchmarks/tuning.py [--days N] [CASE]..."""

import argparse
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from statistics import quantiles

from flowset.core import parse_config
from flowset.core.config.site import Building
from flowset_bridge.simulator import Emitter, Model, Simulation, ZoneModel, weather

COMFORT = 21
START = datetime(2026, 11, 2, tzinfo=UTC)
LEARNING = timedelta(days=14)
RADIATORS = ZoneModel(design_flow=55, emitter=Emitter.PANEL)
# Each house, and two wrong design flows to type in for it.
CASES = {
    "panel": (RADIATORS, (42, 70)),
    "screed": (ZoneModel(design_flow=35, emitter=Emitter.FLOOR), (29, 42)),
    "cast-iron": (
        ZoneModel(design_flow=60, emitter=Emitter.CAST_IRON, building=Building.HEAVY),
        (45, 75),
    ),
    "coarse-sensor": (replace(RADIATORS, sensor_step=0.5, sensor_interval_s=1800), (42, 70)),
    "valves-21": (replace(RADIATORS, valves_at=21), (42, 70)),
    "valves-19": (replace(RADIATORS, valves_at=19), (42, 70)),
}


def simulation(zone: ZoneModel, typed: float, setback: bool, tuned: bool) -> Simulation:
    floor = zone.emitter is Emitter.FLOOR
    points = {name: {"topic": name} for name in ("outdoor", "room", "flow", "return", "flame")}
    points |= {name: {"command_topic": name} for name in ("flow_setpoint", "heat_enable")}
    circuit = {
        "curve": {"design_flow": typed, "exponent": 1.1 if floor else 1.3},
        "room_sensor": "house.room",
        "comfort": COMFORT,
        "max_flow": 45 if floor else 75,
        "room_feedback": tuned,
        "optimum_start": tuned,
    }
    site = {
        "version": 1,
        "time_zone": "UTC",
        "mqtt": {"host": "127.0.0.1"},
        "devices": {"house": {"points": points}},
        "outdoor": {"sensor": "house.outdoor"},
        "boilers": {"main": {"device": "house"}},
        "circuits": {
            "rooms": circuit | ({"schedule": {"daily": "06:00-22:00"}} if setback else {})
        },
    }
    return Simulation(parse_config(site), Model(zone=zone), weather.synthetic(1), START, step_s=180)


def row(zone: ZoneModel, typed: float, setback: bool, tuned: bool, days: int) -> str:
    sim = simulation(zone, typed, setback, tuned)
    circuit, rooms, curves = sim.controller.plant.circuits["rooms"], [], []

    def watch(sim: Simulation) -> None:
        if not setback or 6 <= sim.plant.now.hour < 22:
            rooms.append(sim.plant.circuits["rooms"].zone.room)
        curves.append(circuit.learned_flow(COMFORT, 0) or 0.0)

    sim.run(LEARNING)
    result = sim.run(timedelta(days=days) - LEARNING, watch)
    low, *_, high = quantiles(rooms, n=20)
    return (
        f"{low:5.1f}–{high:4.1f}{result.cold_kh:9.1f}{result.fuel_kwh:9.0f}"
        f"{circuit.config.curve.flow(COMFORT, 0):8.1f}{min(curves):8.1f}–{max(curves):4.1f}"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", metavar="CASE", help=", ".join(CASES))
    parser.add_argument("--days", type=int, default=60)
    parser.add_argument("--curve-alone", action="store_true", help="without the room control")
    args = parser.parse_args()
    print(
        f"{'case':15}{'design':>7}{'night':>8}{'room 5–95 %':>12}{'cold K·h':>9}{'fuel kWh':>9}"
        f"{'typed':>8}{'learned, at 0 °C':>18}"
    )
    for name in args.cases or CASES:
        zone, (low, high) = CASES[name]
        for typed, setback in ((low, False), (high, False), (low, True)):
            figures = row(zone, typed, setback, not args.curve_alone, args.days)
            print(f"{name:15}{typed:7}{17 if setback else COMFORT:8}  {figures}", flush=True)


if __name__ == "__main__":
    main()

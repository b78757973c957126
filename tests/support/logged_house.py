"""A small house under a wrong curve, to make logs whose answer is known."""

import math
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta

import numpy as np

from flowset.core.config.curves import RadiatorCurve

START = datetime(2026, 1, 8, tzinfo=UTC)
NEEDED = RadiatorCurve(design_flow=58)
OLD = RadiatorCurve(design_flow=66)


@dataclass
class Logged:
    times: list[datetime]
    outdoor: np.ndarray
    flow: np.ndarray
    room: np.ndarray

    def rows(self):
        return zip(self.times, self.outdoor, self.flow, self.room, strict=True)

    def csv(self, header="time,outdoor,flow,room", row=None):
        row = row or (lambda t, o, f, r: f"{t:%Y-%m-%dT%H:%M:%SZ},{o:.1f},{f:.1f},{r:.1f}")
        return "\n".join([header, *(row(*values) for values in self.rows())]) + "\n"


def logged_house(days=21, step_min=30, seed=1, mean=2.0, swing=6.0, setback=8.0):
    """Air and structure, with no gains, so that `NEEDED` is exactly the curve for 20 °C."""
    random = np.random.default_rng(seed)
    hours = np.arange(-5 * 24 * 6, days * 24 * 6) / 6
    outdoor = mean + swing * (
        np.sin(hours / 41 + random.uniform(0, 6)) + 0.4 * np.sin(hours * math.pi / 12)
    )
    loads = np.linspace(0.01, 2, 200)
    excesses = [NEEDED.flow(20, 20 - 32 * load) - 20 for load in loads]
    air = mass = 22.0
    flow, room = np.empty_like(hours), np.empty_like(hours)
    for i, (hour, outside) in enumerate(zip(hours, outdoor, strict=True)):
        flow[i] = max(air, (OLD.flow(20, outside) or 0) - setback * (hour % 24 < 6))
        heat = 32 * np.interp(flow[i] - air, excesses, loads, left=0)
        stored = 5 * (air - mass)
        air += (heat - (air - outside) - stored) / 6 / 6
        mass += stored / 6 / 50
        room[i] = air
    kept = np.flatnonzero(hours >= 0)[:: step_min // 10]
    noisy = [
        (values[kept] + random.normal(0, noise, len(kept))).round(1) + 0.0
        for values, noise in ((outdoor, 0.3), (flow, 0.5), (room, 0.15))
    ]
    return Logged([START + timedelta(minutes=step_min * i) for i in range(len(kept))], *noisy)

"""Cheap seeded logs with the flaws of real ones, and how `flowset fit` fares on them."""

import json
from typing import NamedTuple

import numpy as np
from click.testing import CliRunner

from flowset.core.physics import curves
from flowset_bridge.cli import main

STEP_H = 0.5
_SETTLING_DAYS = 6
FLAWS = {
    "ran": (
        "none", "warm rise", "frozen outdoor", "frozen flow", "mild", "upper limit", "lower limit",
        "weekends", "holiday", "changed curve", "charges", "cycling", "room influence", "gaps",
    ),
    "needed": (
        "none", "frozen outdoor", "frozen flow", "frozen room", "mild", "upper limit", "holiday",
        "changed curve", "gaps", "sunny sensor", "stove", "airing", "valves",
    ),
}  # fmt: skip


class Outcome(NamedTuple):
    """`covered`: the margin holds the truth at every printed point. `worst` is inside the data."""

    flaws: tuple[str, ...]
    trusted: bool = False
    covered: bool = False
    worst: float = 0.0
    margin: float = 0.0


def _lag(values, hours):
    keep = np.exp(-STEP_H / hours)
    weights = (1 - keep) * keep ** np.arange(len(values))
    return values[0] + np.convolve(values - values[0], weights)[: len(values)]


def _drift(random, count, hours):
    """Noise of size 1 that lasts for about so long."""
    values = _lag(np.append(0, random.normal(size=count + 400)), hours)[-count:]
    return (values - values.mean()) / values.std()


class _Log:
    def __init__(self, random, flaws):
        self.random, self.flaws, uniform = random, flaws, random.uniform
        self.days = int(random.integers(10, 36))
        self.hours = hours = np.arange(-_SETTLING_DAYS * 24, self.days * 24, STEP_H)
        mean, swing = (
            (uniform(9, 13), 1.5) if "mild" in flaws else (uniform(-3, 7), uniform(2, 4.5))
        )
        clear = np.clip(0.5 + 0.35 * _drift(random, len(hours), 30), 0, 1)
        self.sun = clear * np.maximum(np.cos((hours - 12) * np.pi / 12) - 0.3, 0) / 0.7
        weather = _lag(_drift(random, len(hours), 60), 8) * swing
        self.outdoor = mean + weather + (1 + 3 * clear) * np.cos((hours - 15) * np.pi / 12)
        self.rise, self.bend = uniform(15, 55), uniform(0.7, 1)
        self.low, self.high, self.warm = 0, 99, (99, 0)
        logged = self.outdoor[hours >= 0]
        if "upper limit" in flaws:
            self.high = self.curve(np.quantile(logged, uniform(0.1, 0.5)))
        if "lower limit" in flaws:
            self.low = self.curve(np.quantile(logged, uniform(0.55, 0.9)))
        if "warm rise" in flaws:
            self.warm = np.quantile(logged, uniform(0.75, 0.93)), uniform(2, 8)

    def curve(self, outdoor):
        """What the controller runs in its comfort hours."""
        flow = 21 + self.rise * (np.maximum(20 - outdoor, 0) / 32) ** self.bend
        raised = np.clip(3 * (outdoor - self.warm[0]), 0, self.warm[1])
        return np.clip(flow, self.low, self.high) + raised

    def stretch(self, flaw, least=0.1, most=0.4):
        """Some days of the log, if it has this flaw."""
        length = self.random.uniform(least, most) * self.days * 24
        start = self.random.uniform(0, self.days * 24 - length)
        return (self.hours >= start) & (self.hours < start + length) & (flaw in self.flaws)

    def flow(self):
        random, hours, flaws, uniform = self.random, self.hours, self.flaws, self.random.uniform
        share = random.choice([0, 0, uniform(0.2, 1)])
        flow = self.curve(
            self.outdoor + share * (_lag(self.outdoor, uniform(6, 30)) - self.outdoor)
        )
        reduced = ((hours + 2) % 24 < uniform(6, 10)) & (random.random() < 0.6)
        reduced |= (hours // 24 % 7 >= 5) & ("weekends" in flaws) | self.stretch(
            "holiday", 0.1, 0.3
        )
        flow -= reduced * uniform(0.1, 0.3) * self.rise
        if "changed curve" in flaws:  # the truth is the curve that ran for longer
            change = random.choice([-1, 1]) * uniform(3, 9)
            early = random.random() < 0.5
            part = uniform(0.15, 0.45) * self.days * 24
            flow += change * (hours < part if early else hours > self.days * 24 - part)
        if "room influence" in flaws:
            flow += uniform(0.7, 2) * _drift(random, len(hours), 15)
        if "cycling" in flaws:
            flow += uniform(2, 5) * random.uniform(-1, 1, len(hours))
        if "charges" in flaws:
            flow[random.random(len(hours)) < uniform(0.03, 0.1)] = 75
        return flow

    def room(self, flow):
        """The flow and room of a house of air and structure, and the curve that it needs."""
        random, hours, uniform = self.random, self.hours, self.random.uniform
        design = self.rise * uniform(0.85, 1.15)
        excess = curves.log_mean_excess(design, 0.7 * design, 0)
        loads = np.linspace(1e-3, 2.5, 80)
        above = np.array([curves.radiator(0, load, 0.3 * design, excess, 1.3)[0] for load in loads])
        gains = uniform(0.5, 3) * (1 + 0.3 * _drift(random, len(hours), 10))
        gains += uniform(0, 12) * self.sun
        if "stove" in self.flaws:
            lit = (random.random(self.days + _SETTLING_DAYS) < 0.3).repeat(int(24 / STEP_H))
            gains += uniform(8, 20) * (lit & (hours % 24 >= 17))
        loss = 1 + uniform(0.1, 0.3) * self.stretch("airing", 0.05, 0.15)
        held = uniform(20, 22) if "valves" in self.flaws else 99
        air_h, mass_h, coupling = uniform(5, 9), uniform(20, 100), uniform(3, 6)
        air, mass, room = 21.0, 21.0, []
        inputs = (each.tolist() for each in (flow, self.outdoor, gains, loss))
        for water, outside, free, leak in zip(*inputs, strict=True):
            opening = min(max((held + 1 - air) / 2, 0), 1)
            heat = 32 * opening * float(np.interp(water - air, above, loads, left=0))
            for _ in range(3):
                stored = coupling * (air - mass)
                air += (heat + free - leak * (air - outside) - stored) * STEP_H / 3 / air_h
                mass += stored * STEP_H / 3 / mass_h
            room.append(air)
        free = gains[hours >= 0].mean()
        return np.array(room), lambda o: 20 + np.interp((20 - o - free) / 32, loads, above, left=0)


def write_log(path, kind, seed):
    """One flaw in turn, and every other time a second. Returns them and the true curve."""
    random, known = np.random.default_rng([seed, kind == "ran"]), FLAWS[kind]
    flaws = (known[seed % len(known)], str(random.choice(known)))[: random.integers(1, 3)]
    log = _Log(random, flaws)
    columns, truth = {"outdoor": log.outdoor, "flow": log.flow()}, log.curve
    if kind == "needed":
        columns["room"], truth = log.room(columns["flow"])
    if "sunny sensor" in flaws:
        columns["outdoor"] = log.outdoor + random.uniform(2, 6) * log.sun
    for name, noise in zip(list(columns), (0.2, 0.5, 0.1), strict=False):
        columns[name] = values = columns[name] + random.normal(0, noise, len(log.hours))
        frozen = log.stretch(f"frozen {name}", 0.03, 0.5)
        values[frozen] = values[np.argmax(frozen)]
    kept = (log.hours >= 0) & ~log.stretch("gaps", 0.02, 0.3) & ~log.stretch("gaps", 0.01, 0.1)
    table = np.column_stack([1_767_571_200 + log.hours * 3600, *columns.values()])[kept]
    formats = ["%d"] + ["%.1f"] * len(columns)
    np.savetxt(path, table, formats, ",", header=",".join(["time", *columns]), comments="")
    return flaws, truth


def outcome(path, kind, seed):
    flaws, truth = write_log(path, kind, seed)
    room = ["--room", "room"] * (kind == "needed")
    words = ["fit", str(path), "--outdoor", "outdoor", "--flow", "flow", *room, "--json"]
    result = CliRunner().invoke(main, [*words, "--unit", "C"], catch_exceptions=False)
    if result.exit_code:
        assert "cannot tell" in result.stderr, result.stderr
        return Outcome(flaws)
    fit = json.loads(result.stdout)
    outdoor, flow, margin = np.array([list(point.values()) for point in fit["curve"]]).T
    error = np.abs(flow - truth(outdoor))
    inside = (outdoor >= fit["outdoor_range"][0]) & (outdoor <= fit["outdoor_range"][1])
    covered = bool((error <= margin).all())
    return Outcome(flaws, fit["trusted"], covered, error[inside].max(), np.median(margin[inside]))

"""The last 24 hours of the main temperatures, in a fixed amount of memory."""

import math
from array import array
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ..config import Site

STEP_S = 180
SAMPLES = 24 * 3600 // STEP_S


def series(site: Site, circuit_id: str | None) -> dict[str, list[str]]:
    """Each line of a circuit's chart, or the boilers', with the keys that can give it."""
    boiler = f"boilers.{next(iter(site.boilers), '')}"
    lines = {
        "outdoor": ["outdoor.temperature"],
        "flow": ["cascade.flow", f"{boiler}.flow"],
        "setpoint": ["cascade.flow_setpoint", f"{boiler}.flow_setpoint"],
        "tank": ["hot_water.temperature"],
    }
    if circuit_id is None:
        return lines
    circuit = f"circuits.{circuit_id}"
    return lines | {
        "flow": [f"{circuit}.flow", "buffer.temperature", *lines["flow"]],
        "setpoint": [f"{circuit}.flow_setpoint"],
        "room": [f"{circuit}.room"],
        "target": [] if site.circuits[circuit_id].zones else [f"{circuit}.target"],
    }


class History:
    """One sample every `STEP_S`, on a clock that never jumps; a value holds until the next."""

    def __init__(self) -> None:
        self._step = 0
        self._samples: dict[str, array[float]] = {}
        self._values: Mapping[str, Any] = {}

    def track(self, keys: Iterable[str]) -> None:
        """Keep these keys from now on, with whatever is already known of them."""
        blank = array("f", [math.nan]) * SAMPLES
        self._samples = {key: self._samples.get(key) or blank[:] for key in keys}

    def record(self, now_s: float, values: Mapping[str, Any]) -> None:
        self.advance(now_s)
        self._values = values

    def advance(self, now_s: float) -> None:
        step = int(now_s // STEP_S)
        if (due := min(step - self._step, SAMPLES)) > 0:
            for key, samples in self._samples.items():
                value = self._values.get(key)
                samples.extend([math.nan if value is None else value] * due)
                del samples[:due]
        self._step = step

    def fill(self, key: str, changes: Sequence[tuple[float, float | None]]) -> None:
        """Fill the gaps from a shell's own records: (time, value), oldest first."""
        samples, held, index = self._samples[key], None, 0
        for place in range(SAMPLES):
            at_s = (self._step - SAMPLES + 1 + place) * STEP_S
            while index < len(changes) and changes[index][0] <= at_s:
                held, index = changes[index][1], index + 1
            if held is not None and math.isnan(samples[place]):
                samples[place] = held

    def read(self, key: str) -> list[float | None]:
        """Oldest first; the last sample was taken when the present step began."""
        return [None if math.isnan(value) else round(value, 1) for value in self._samples[key]]

"""What the demo has seen so far: a sample for each few minutes, and the events."""

import asyncio
from collections import deque
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from flowset.core.catalogue.texts import texts
from flowset.core.runtime import Runtime

SAMPLE_S = 300
_MOST_SAMPLES, _MOST_EVENTS = 400, 20


@dataclass(frozen=True)
class Sample:
    """`setpoint` is the boiler's while hot water has priority, and otherwise the heating's."""

    outdoor: float | None
    setpoint: float | None
    hot_water: float | None
    charging: bool
    priority: bool


def sentence(values: Mapping[str, Any], kind: str, key: str) -> str:
    """Why a boiler, a circuit or the hot water does what it does."""
    return str(texts()["sentences"][f"{kind}_reason"].get(values.get(f"{key}.reason"), ""))


class History:
    """Listens to the runtime, so that it misses nothing however short."""

    def __init__(self, runtime: Runtime) -> None:
        self.runtime = runtime
        self.samples: deque[Sample] = deque(maxlen=_MOST_SAMPLES)
        self.events: deque[tuple[datetime, str]] = deque(maxlen=_MOST_EVENTS)
        self.begun = asyncio.Event()
        self.charges = 0
        self.alarms: set[str] = set()
        self._slot = 0
        self._before: Mapping[str, Any] = {}
        runtime.add_listener(self._record)

    @property
    def now(self) -> datetime:
        return self.runtime.clock.now().astimezone(self.runtime.site.time_zone)

    def _record(self) -> None:
        values = self.runtime.values
        if values["outdoor.source"] is None:
            return
        self.begun.set()
        sample, slot = self._sample(values), int(self.now.timestamp()) // SAMPLE_S
        if slot != self._slot:
            self.samples.append(sample)
        elif sample.priority or not self.samples[-1].charging:
            self.samples[-1] = sample
        self._slot = slot
        self._notice(values)
        self._before = values

    def _sample(self, values: Mapping[str, Any]) -> Sample:
        site = self.runtime.site
        priority = any(
            values[f"circuits.{n}.reason"] == "hot_water_priority" for n in site.circuits
        )
        kind, names = ("boilers", site.boilers) if priority else ("circuits", site.circuits)
        setpoints = [values[f"{kind}.{name}.flow_setpoint"] for name in names]
        charging = bool(values.get("hot_water.charging"))
        return Sample(
            outdoor=values["outdoor.temperature"],
            setpoint=max(filter(None, setpoints), default=None),
            hot_water=values.get("hot_water.temperature"),
            charging=charging,
            priority=priority and charging,
        )

    def _notice(self, values: Mapping[str, Any]) -> None:
        site, before = self.runtime.site, self._before
        if values.get("hot_water.charging") and not before.get("hot_water.charging"):
            self.charges += 1
            self._say(f"Hot water: {sentence(values, 'hot_water', 'hot_water')}")
        for name, circuit in site.circuits.items():
            key = f"circuits.{name}"
            if values[f"{key}.reason"] != before.get(f"{key}.reason"):
                self._say(f"{circuit.name or name}: {sentence(values, 'circuit', key)}")
        for alarm in self.runtime.alarms:
            if alarm.code not in self.alarms:
                self.alarms.add(alarm.code.value)
                self._say(f"Alarm: {texts()['alarms'][alarm.code]['title']} {alarm.subject}")

    def _say(self, text: str) -> None:
        self.events.append((self.now, text))

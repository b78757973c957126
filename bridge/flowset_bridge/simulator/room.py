"""A room with its emitters and their valve; or all the rooms of a circuit that has no zones."""

import math
from typing import NamedTuple

from flowset.core.config.circuit import Circuit as CircuitConfig
from flowset.core.config.circuit import Mode
from flowset.core.config.circuit import Zone as ZoneConfig
from flowset.core.config.schedule import Week

from . import valves
from .emitters import Design, Emitters
from .model import Outputs, RoomModel
from .zone import Zone

FROST_SETTING = 5.0


def week_minute(local_s: float) -> float:
    return (local_s / 60 + 3 * 1440) % (7 * 1440)  # 1970 began on a Thursday


class Aim(NamedTuple):
    """The temperatures that people want."""

    mode: Mode
    comfort: float
    reduced: float
    schedule: Week | None

    def at(self, local_s: float) -> float:
        if self.mode is Mode.OFF:
            return FROST_SETTING
        if self.mode is not Mode.AUTO:
            return self.comfort if self.mode is Mode.COMFORT else self.reduced
        scheduled = self.schedule is None or self.schedule.covers(week_minute(local_s))
        return self.comfort if scheduled else self.reduced


def aim(circuit: CircuitConfig, zone: ZoneConfig, model: RoomModel) -> Aim:
    comfort = model.comfort or zone.comfort or circuit.comfort
    return Aim(
        circuit.mode if zone.mode is Mode.AUTO else zone.mode,
        comfort,
        min(model.reduced or zone.reduced or circuit.reduced, comfort),
        model.schedule or zone.schedule or circuit.schedule,
    )


def valve(zone: ZoneConfig, model: RoomModel) -> valves.Valve:
    """A valve that reports no position only opens and shuts."""
    if zone.actuator:
        return valves.Wax(zone.actuator, model.actuator_s)
    return valves.Modulating() if zone.position else valves.OnOff()


class Room:
    """Its people may turn the valve to a `setting`, or off with `enabled`.

    `stuck` is an opening from 0 to 1 that the valve keeps, while it reports what it is trying for.
    """

    def __init__(
        self,
        config: ZoneConfig | None,
        model: RoomModel,
        *,
        aim: Aim,
        valve: valves.Valve,
        zone: Zone,
        rated: Design,
        design_w: float,
    ) -> None:
        self.config, self.aim, self.valve, self.zone = config, aim, valve, zone
        self.design_w, self._rated = design_w, rated
        self._emitters_w = design_w * model.emitter_size
        self.emitters = Emitters(rated, self._emitters_w, zone.room)
        self._error_per_k = model.sensor_error / rated.excess
        # A valve of its own knows nothing of the circuit's mode.
        self._program = aim._replace(mode=Mode.AUTO)
        self.setting: float | None = None
        self.stuck: float | None = None
        self.enabled = True
        self.target, self.heat_w = aim.comfort, 0.0

    @property
    def position(self) -> float:
        return round(100 * self.valve.opening, 0)

    @property
    def call(self) -> bool:
        return self.valve.opening > 0

    def promised(self, local_s: float) -> float:
        """What its people expect now: nothing with the valve off or its window open."""
        if self.config and (self.zone.window_open or not self.enabled):
            return FROST_SETTING
        return self.setting or self.aim.at(local_s)

    def settle(self, outdoor: float, local_s: float) -> None:
        """Start as warm as this weather has kept the emitters; a cold floor would take a day."""
        load = self.zone.settle(outdoor) / self._emitters_w
        warm = self.zone.room + self._rated.excess * math.pow(load, 1 / self._rated.exponent)
        self.emitters.sections = [warm for _ in self.emitters.sections]
        self.target = self._program.at(local_s)

    def water_w_k(self, outputs: Outputs, local_s: float, seconds: float) -> float:
        """Move the valve, and give the water that it would let through."""
        zone = self.zone
        if self.config:
            wanted = self.setting or self._program.at(local_s)
            self.target = wanted if self.enabled else FROST_SETTING
            if self._error_per_k:
                zone.sensor_error = self._error_per_k * (self.emitters.mean - zone.room)
        opening = self.valve.move(outputs, self.target, zone.room + zone.sensor_error, seconds)
        return self.emitters.design_w_k * (opening if self.stuck is None else self.stuck)

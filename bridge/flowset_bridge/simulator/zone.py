"""The mass of a room or of several: air that answers fast, and a fabric that answers slowly."""

import random

from flowset.core.config.site import Building

from .model import Ledger, ZoneModel

# Heat capacities, as hours of the zone's heat loss.
_AIR_H = 5.0
_FABRIC_H = {Building.LIGHT: 25.0, Building.MEDIUM: 60.0, Building.HEAVY: 120.0}
# Conductances, as multiples of the heat loss.
_AIR_TO_FABRIC = 8.0
_OPEN_WINDOW = 4.0
# The shares that reach the fabric by radiation.
_RADIANT, _SUN_ON_FABRIC = 0.3, 0.6
_THERMOSTAT_BAND = 0.3


class Zone:
    """`room` is the air's true temperature, and `reading` what its sensor last reported."""

    def __init__(
        self,
        model: ZoneModel,
        building: Building,
        *,
        design_w: float,
        design_difference: float,
        comfort: float,
        ledger: Ledger,
        rng: random.Random,
    ) -> None:
        self.model, self._ledger, self._rng, self._comfort = model, ledger, rng, comfort
        self.loss_w_k = design_w / design_difference
        self.gains_w = model.gains * design_w
        self.window_m2 = model.window_m2_per_kw * design_w / 1000
        self.window_open, self.sensor_error = False, 0.0
        self._air_j_k = self.loss_w_k * _AIR_H * 3600
        self._fabric_j_k = self.loss_w_k * _FABRIC_H[model.building or building] * 3600
        self.room = self.fabric = comfort if model.room is None else model.room
        self.calling = True
        self._report_in_s = 0.0
        self._report()

    @property
    def stored_j(self) -> float:
        return self._air_j_k * self.room + self._fabric_j_k * self.fabric

    def settle(self, outdoor: float) -> float:
        """Warm the fabric as steady heating would have; give the watts that this takes."""
        heat_w = max(self.loss_w_k * (self.room - outdoor) - self.gains_w, 0.0)
        self.fabric = self.room + _RADIANT * heat_w / (_AIR_TO_FABRIC * self.loss_w_k)
        return heat_w

    def advance(self, seconds: float, heat_w: float, outdoor: float, sun_w_m2: float) -> None:
        sun_w = sun_w_m2 * self.window_m2
        lost_w = self.loss_w_k * (self.room - outdoor) * (1 + _OPEN_WINDOW * self.window_open)
        to_fabric_w = _AIR_TO_FABRIC * self.loss_w_k * (self.room - self.fabric)
        to_fabric_w += _RADIANT * heat_w + _SUN_ON_FABRIC * sun_w
        free_w = sun_w + self.gains_w
        self.room += (heat_w + free_w - lost_w - to_fabric_w) * seconds / self._air_j_k
        self.fabric += to_fabric_w * seconds / self._fabric_j_k
        self._ledger.gained += free_w * seconds
        self._ledger.lost += lost_w * seconds
        self._report_in_s -= seconds
        if self._report_in_s <= 0:
            self._report()

    def _report(self) -> None:
        model, sensed = self.model, self.room + self.sensor_error
        self._report_in_s = max(self._report_in_s + model.sensor_interval_s, 0.0)
        if model.sensor_noise:
            sensed += self._rng.gauss(0, model.sensor_noise)
        step = model.sensor_step
        self.reading = round(sensed / step) / (1 / step) if step else sensed
        self.calling = self.room < self._comfort + _THERMOSTAT_BAND * (1 if self.calling else -1)

"""An air-to-water heat pump with an inverter, and controls of its own."""

from flowset.core.config.boiler import Boiler as BoilerConfig

from .boiler import Boiler
from .model import HeatPumpModel, Outputs

# The refrigerant condenses above the flow, and evaporates below the air.
_CONDENSER, _EVAPORATOR, _LEAST_LIFT = 3.0, 7.0, 20.0
# Its power is stated at these temperatures, and changes by these shares for each kelvin.
_RATED_OUTDOOR, _RATED_FLOW, _PER_OUTDOOR, _PER_FLOW = -7.0, 35.0, 0.025, 0.005
_CAPACITY_RANGE = (0.3, 1.3)
_STANDBY_W_PER_KW = 2.0
# A start draws this share of the rated power for a minute, before any heat comes.
_START_INPUT = 0.1
_TOO_HOT_S = 300.0
# Frost grows fastest in damp air near freezing; colder air is dry, and warmer air leaves none.
_FROSTIEST, _FROST_FREE, _DRY_PER_K, _LEAST_FROST = 1.0, 7.0, 0.06, 0.2
# A defrost takes this share of the rated power from the water, and draws that from the grid.
_DEFROST_S, _DEFROST_HEAT, _DEFROST_INPUT, _COLDEST_WATER = 240.0, 0.7, 0.15, 8.0
_TANK_BOOST, _TANK_LEAST_RESTART = 10.0, 3.0


class HeatPump(Boiler):
    """`flame` is the compressor, and `fuel_j` electricity. `frost` starts a defrost at 1."""

    model: HeatPumpModel

    def __init__(
        self, config: BoilerConfig, model: HeatPumpModel, power_kw: float, own_flow: float
    ) -> None:
        super().__init__(config, model, power_kw, own_flow)
        self.hottest = model.hottest or min(max(config.max_flow, 62.0), 75.0)
        self.frost, self.defrosts = 0.0, 0
        self._defrost_s = self._too_hot_s = 0.0

    @property
    def most_w(self) -> float:
        share = 1 + _PER_OUTDOOR * (self.outdoor - _RATED_OUTDOOR)
        share *= 1 - _PER_FLOW * (self.flow - _RATED_FLOW)
        share = min(max(share, _CAPACITY_RANGE[0]), _CAPACITY_RANGE[1])
        return self.power_w * share * (self.model.limited_share if self.power_limit else 1.0)

    def cop(self, flow: float) -> float:
        """A share of Carnot's, without defrosts and starts."""
        lift = max(flow + _CONDENSER - self.outdoor + _EVAPORATOR, _LEAST_LIFT)
        return self.model.carnot_share * (flow + _CONDENSER + 273.15) / lift

    def listen(self, outputs: Outputs, seconds: float, outdoor: float) -> None:
        super().listen(outputs, seconds, outdoor)
        if self.setpoint:
            self.setpoint = min(self.setpoint, self.hottest)
        self.pumping |= self.defrost and not self.config.boiler_pump
        self._buy(_STANDBY_W_PER_KW * self.power_w / 1000 * seconds)

    def charge(self, tank: float, setpoint: float) -> None:
        """It gives up at its limit, and a charge that was cut waits for the tank to cool."""
        model = self.model
        stop = min(setpoint, model.tank_limit)
        start = min(setpoint - model.tank_differential, stop - _TANK_LEAST_RESTART)
        self.charging = tank < (stop if self.charging else start)
        if self.charging:
            self.setpoint = min(stop + _TANK_BOOST, self.hottest)
            self.dhw_active = self.pumping = True

    def ignite(self, seconds: float) -> bool:
        if self.dead or self.fault or self.lock_out:
            self.defrost = False
        ran = self.flame
        if not self.defrost and not super().ignite(seconds) and ran:
            self._rest_s = self.model.anti_cycle_s - seconds
        return self.flame

    def burn(self, whole_w_k: float, given_w: float, share: float) -> float:
        if self.defrost:
            taken_w = _DEFROST_HEAT * self.power_w * min(self._defrost_s / self._seconds, 1.0)
            self.heat_w = -min(taken_w, max(given_w - _COLDEST_WATER * whole_w_k, 0.0))
            return self.heat_w
        wanted_w = ((self.setpoint or 0.0) * whole_w_k - given_w) * share
        wanted_w = min(max(wanted_w, self.min_w), self.most_w)
        # The high-pressure switch does not wait.
        safe_w = (self.hottest + self.model.cut_out) * whole_w_k - given_w
        self._cutting_out = wanted_w > safe_w
        self.heat_w = max(min(wanted_w, safe_w), 0.0)
        return self.heat_w

    def _run(self, seconds: float) -> None:
        joules = self.heat_w * seconds
        if self.defrost:
            input_j = _DEFROST_INPUT * self.power_w * min(self._defrost_s, seconds)
            self._account(joules, input_j, seconds)
            self._defrost_s -= seconds
            self.defrost = self._defrost_s > 0
            return
        self._account(joules, joules / self.cop(self.flow), seconds)
        too_hot = self.flow > (self.setpoint or 0.0) + self.model.cut_out
        self._too_hot_s = self._too_hot_s + seconds if too_hot else 0.0
        self.frost += self._frostiness * joules / self.power_w / self.model.defrost_every_s
        if self._cutting_out or self._too_hot_s >= _TOO_HOT_S:
            self.flame, self._rest_s, self._too_hot_s = False, self.model.anti_cycle_s, 0.0
        elif self.frost >= 1:
            self.defrost, self._defrost_s, self.frost = True, _DEFROST_S, 0.0
            self.defrosts += 1

    @property
    def _frostiness(self) -> float:
        if self.outdoor > _FROSTIEST:
            return max((_FROST_FREE - self.outdoor) / (_FROST_FREE - _FROSTIEST), 0.0)
        return max(1 - _DRY_PER_K * (_FROSTIEST - self.outdoor), _LEAST_FROST)

    @property
    def _start_j(self) -> float:
        return _START_INPUT * self.power_w * 60

"""A boiler with its own controls: a minimum output, a cut-out and an anti-cycle time."""

from flowset.core.config.boiler import Boiler as BoilerConfig

from .model import PLANT_ROOM, WATER_J, BoilerModel, Outputs

_LARGE_KW = 30.0
_LOSS_W_K_PER_KW = 0.12
_OVERRUN_S = 300.0
# A start wastes the fuel of this long at full power, in the purge and the ignition.
_PURGE_S = 5.0
_BYPASS_SPREAD = 30.0
# On the gross calorific value. Condensation begins at the dew point, and is at its best 25 K below.
_NON_CONDENSING, _DRY, _WET, _DEW_POINT = 0.82, 0.87, 0.97, 55.0
# Its own curve is a straight line from the design weather to this flow at 20 °C outside.
OWN_OUTDOOR, _OWN_FOOT, _OWN_LEAST = -12.0, 22.0, 20.0
# Its own thermostat for the tank.
_DIFFERENTIAL, _BOOST, _HOTTEST = 5.0, 20.0, 85.0


class Boiler:
    """Set `fault`, `dead` (it never lights), or the utility's `lock_out` or `power_limit`.

    Without a setpoint it follows its own curve if it has controls for that, and else is on/off.
    """

    def __init__(
        self, config: BoilerConfig, model: BoilerModel, power_kw: float, own_flow: float
    ) -> None:
        self.config, self.model, self.power_w = config, model, power_kw * 1000
        self.regulates = modulates = config.regulates
        usual_share = 1.0 if not modulates else 0.5 if power_kw >= _LARGE_KW else 0.2
        self.min_w = self.power_w * (usual_share if model.min_share is None else model.min_share)
        usually_condensing = modulates and config.min_return is None
        self.condensing = usually_condensing if model.condensing is None else model.condensing
        self.capacity_j_k = model.water_l_per_kw * power_kw * WATER_J
        self.loss_w_k = _LOSS_W_K_PER_KW * power_kw
        self.flow = self.return_ = self.outdoor = PLANT_ROOM
        self.setpoint: float | None = None
        self.own_setpoint = 0.0
        self.fault = self.dead = self.lock_out = self.power_limit = False
        self.flame = self.pumping = self.dhw_active = self.charging = self.defrost = False
        self.heat_w = self.fuel_j = self.heat_j = self.burning_s = 0.0
        self.starts = 0
        self._own_slope = ((model.own_flow or own_flow) - _OWN_FOOT) / (20 - OWN_OUTDOOR)
        self._rest_s = self._overrun_s = self._seconds = self._bought_j = 0.0
        self._bypassing = self._cutting_out = False

    @property
    def most_w(self) -> float:
        """What it can give now."""
        return self.power_w * (self.model.limited_share if self.power_limit else 1.0)

    @property
    def modulation(self) -> float:
        return min(100 * max(self.heat_w, 0.0) / self.most_w, 100.0) if self.flame else 0.0

    @property
    def input_power(self) -> float:
        """The kW that it bought over the last step."""
        return self._bought_j / self._seconds / 1000 if self._seconds else 0.0

    @property
    def heat_power(self) -> float:
        return self.heat_w / 1000

    def listen(self, outputs: Outputs, seconds: float, outdoor: float) -> None:
        """Take the controller's orders."""
        config = self.config
        self.outdoor, self._seconds, self._bought_j = outdoor, seconds, 0.0
        setpoint: float | None = config.max_flow
        called = True
        if config.flow_setpoint:
            setpoint = outputs.get(config.flow_setpoint)
            called = setpoint is not None and abs(setpoint - config.off_setpoint) > 0.05
        elif self.regulates:
            own = _OWN_FOOT + self._own_slope * (20 - outdoor)
            own += outputs.get(config.flow_offset or "", 0.0)
            setpoint = min(max(own, _OWN_LEAST), config.max_flow)
        if config.heat_enable:
            called = bool(outputs.get(config.heat_enable))
        self.own_setpoint = setpoint or 0.0
        self.setpoint = setpoint if called and not self.fault else None
        self._overrun_s = _OVERRUN_S if self.setpoint else self._overrun_s - seconds
        if config.boiler_pump:
            self.pumping = bool(outputs.get(config.boiler_pump)) and not self.fault
        else:
            self.pumping = self._overrun_s > 0
        self._bypassing = bool(config.bypass_pump and outputs.get(config.bypass_pump))
        self.dhw_active = False

    def charge(self, tank: float, setpoint: float) -> None:
        """Turn to its own tank if that is cool; this never waits for the anti-cycle time."""
        self.charging = tank < (setpoint if self.charging else setpoint - _DIFFERENTIAL)
        if self.charging:
            self.setpoint, self._rest_s = min(setpoint + _BOOST, _HOTTEST), 0.0
            self.dhw_active = self.pumping = True

    def heat_tap(self, joules: float, seconds: float) -> float:
        """As a combi, heat the tap's water for this step; give the heat that it got."""
        self.dhw_active, self.setpoint = True, None
        self._light()
        joules = min(joules, self.most_w * seconds) * self.flame
        self.heat_w = joules / seconds
        self._account(joules, joules / _DRY, seconds)
        return joules

    def ignite(self, seconds: float) -> bool:
        """Decide whether the burner runs in this step."""
        self.heat_w = 0.0
        if self.setpoint is None or self.dead or self.lock_out:
            self.flame = False
        elif self._rest_s < seconds / 2 and self.flow < self.setpoint - self.model.restart:
            self._light()
        self._rest_s -= seconds
        return self.flame

    def burn(self, whole_w_k: float, given_w: float, share: float) -> float:
        """Its power, where the supply will be (given_w + all burners' power) / whole_w_k."""
        setpoint = self.setpoint or 0.0
        wanted_w = min(max((setpoint * whole_w_k - given_w) * share, self.min_w), self.most_w)
        most_w = (setpoint + self.model.cut_out) * whole_w_k - given_w
        self._cutting_out = wanted_w > most_w  # somewhere within the step
        self.heat_w = max(most_w, 0.0) if self._cutting_out else wanted_w
        return self.heat_w

    def finish(self, supply: float, return_: float, water_w_k: float, seconds: float) -> float:
        """Take the step's temperatures, and give the joules that the burner added."""
        if self._bypassing:
            bypass_w_k = self.power_w / _BYPASS_SPREAD
            return_ += (supply - return_) * bypass_w_k / (bypass_w_k + water_w_k)
        self.flow, self.return_ = supply, return_
        if self.flame:
            self._run(seconds)
        return self.heat_w * seconds

    def _run(self, seconds: float) -> None:
        wet = min(max((_DEW_POINT - self.return_) / 25, 0.0), 1.0)
        efficiency = _DRY + (_WET - _DRY) * wet if self.condensing else _NON_CONDENSING
        burnt_s, joules = seconds, self.heat_w * seconds
        if self._cutting_out:
            burnt_s *= min(self.heat_w / max(self.min_w, 1.0), 1.0)
            self.flame, self._rest_s = False, self.model.anti_cycle_s - (seconds - burnt_s)
        self._account(joules, joules / efficiency, burnt_s)

    def _light(self) -> None:
        if self.dead:
            self.flame = False
        elif not self.flame:
            self.flame = True
            self.starts += 1
            self._buy(self._start_j)

    @property
    def _start_j(self) -> float:
        return self.power_w * _PURGE_S

    def _account(self, heat_j: float, bought_j: float, seconds: float) -> None:
        self.heat_j += heat_j
        self.burning_s += seconds
        self._buy(bought_j)

    def _buy(self, joules: float) -> None:
        self.fuel_j += joules
        self._bought_j += joules

"""How the taps get their heat: from a tank that is charged one way or another, or a combi."""

from flowset.core.config import Site
from flowset.core.config.boiler import Serves
from flowset.core.config.hot_water import HotWater as HotWaterConfig
from flowset.core.config.hot_water import Priority

from .boiler import Boiler
from .draws import Taps
from .model import COLD_WATER, Ledger, Model, Outputs
from .sizing import Sizes
from .tank import Tank

# The thermostat of a boiler that charges its tank by itself.
_DIFFERENTIAL, _BOOST, _HOTTEST = 5.0, 20.0, 85.0
_TAP_RISE = 30.0


class HotWater:
    """`share` is how much water flows to the tank, and `diverted` how much the heating loses."""

    def __init__(
        self,
        site: Site,
        config: HotWaterConfig,
        model: Model,
        sizes: Sizes,
        boilers: list[Boiler],
        local_s: float,
        ledger: Ledger,
    ) -> None:
        self.config, self._by_itself = config, site.self_charging
        self.chargers = [b for b in boilers if b.config.serves is not Serves.HEATING]
        if site.self_charging:
            self.chargers = [
                b for b in self.chargers if b.config.dhw_setpoint or b.config.dhw_enable
            ]
        self.taps = Taps(sizes.draws, local_s)
        self.tank: Tank | None = None
        if sizes.tank_l:
            power_kw = config.power_kw or sum(b.power_w for b in self.chargers) / 1000
            start = config.target if model.tank is None else model.tank
            self.tank = Tank(config, sizes.tank_l, power_kw, start, ledger)
        self._valve_s = max(config.valve_time.total_seconds(), 1e-3)
        self._charging = False
        self.valve = self.share = self.diverted = 0.0
        self.on_tank = False

    def advance(
        self, outputs: Outputs, local_s: float, seconds: float, outdoor: float, sun_w_m2: float
    ) -> Boiler | None:
        """Serve the taps and set the water's way; give a combi that is taken from the heating."""
        wanted, tank = self.taps.wanted(local_s, seconds), self.tank
        if tank:
            tank.advance(outputs, seconds, outdoor, sun_w_m2)
            for draw, joules in wanted:
                tank.draw(self.taps, draw, joules)
            if self._by_itself:
                self._charge_by_itself(outputs, tank)
            else:
                self._follow(outputs, seconds)
        elif wanted:
            boiler, setpoint = self._willing(outputs)
            total_j = sum(joules for _, joules in wanted)
            given_j = boiler.heat_tap(total_j, seconds) if boiler else 0.0
            power_share = (boiler.power_w if boiler else 0) / sum(d.power_w for d, _ in wanted)
            # The user turns the tap down rather than have it cool, as far as to half its flow.
            temperature = min(setpoint, COLD_WATER + 2 * _TAP_RISE * power_share)
            for draw, joules in wanted:
                self.taps.served(draw, joules * given_j / max(total_j, 1.0), temperature)
            return boiler
        return None

    def _follow(self, outputs: Outputs, seconds: float) -> None:
        config, opened = self.config, 1.0
        if config.valve:
            before, most = self.valve, seconds / self._valve_s
            self.valve = min(max(before + (most if outputs.get(config.valve) else -most), 0), 1)
            moved = self.valve - before
            opened = self.valve - moved * abs(moved) / most / 2
            # Under any other priority it is a zone valve, which leaves the heating open.
            self.diverted = opened if config.priority is Priority.ABSOLUTE else 0.0
        if config.pump:
            pumping = bool(outputs.get(config.pump))
        else:
            pumping = any(b.pumping or not b.config.flow_setpoint for b in self.chargers)
        self.share = opened * pumping
        self.on_tank = bool(opened if config.valve else pumping)

    def _charge_by_itself(self, outputs: Outputs, tank: Tank) -> None:
        boiler, setpoint = self._willing(outputs)
        start_below = setpoint if self._charging else setpoint - _DIFFERENTIAL
        self._charging = self.on_tank = boiler is not None and tank.upper < start_below
        self.share = self.diverted = float(self._charging)
        if boiler and self._charging:
            boiler.charge(min(setpoint + _BOOST, _HOTTEST))

    def _willing(self, outputs: Outputs) -> tuple[Boiler | None, float]:
        """The first boiler that has hot water enabled, and its setpoint."""
        for boiler in self.chargers:
            config = boiler.config
            if not boiler.fault and outputs.get(config.dhw_enable or "", True):
                return boiler, outputs.get(config.dhw_setpoint or "", self.config.target)
        return None, COLD_WATER

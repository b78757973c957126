"""How the taps get their heat: from a tank that is charged one way or another, or a combi."""

from collections.abc import Iterator

from flowset.core.config import Site
from flowset.core.config.boiler import Serves
from flowset.core.config.hot_water import HotWater as HotWaterConfig
from flowset.core.config.hot_water import Priority

from .boiler import Boiler
from .draws import Taps
from .heat_pump import HeatPump
from .model import COLD_WATER, Ledger, Model, Outputs
from .sizing import Sizes
from .tank import BOILER_COIL, HEAT_PUMP_COIL, Tank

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
            pumps = [boiler for boiler in self.chargers if isinstance(boiler, HeatPump)]
            power_kw = config.power_kw or sum(b.power_w for b in pumps or self.chargers) / 1000
            coil = HEAT_PUMP_COIL if pumps else BOILER_COIL
            start = config.target if model.tank is None else model.tank
            self.tank = Tank(config, sizes.tank_l, power_kw, coil, start, ledger)
        self._valve_s = max(config.valve_time.total_seconds(), 1e-3)
        self._buffered = bool(site.buffer and site.buffer.feeds_tank and not site.self_charging)
        self.valve = self.share = self.diverted = 0.0
        self.on_tank = self.from_buffer = False

    @property
    def away(self) -> list[Boiler]:
        """The boilers whose water goes to the tank while it is `on_tank`."""
        if self._by_itself:
            return [boiler for boiler in self.chargers if boiler.charging]
        return [boiler for boiler in self.chargers if not boiler.fault] or self.chargers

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
            boiler, setpoint = next(self._willing(outputs), (None, COLD_WATER))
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
        self.from_buffer = self._buffered and not any(b.setpoint for b in self.chargers)
        if config.pump:
            pumping = bool(outputs.get(config.pump))
        else:
            pumping = self.from_buffer or any(b.pumping or not b.regulates for b in self.chargers)
        self.share = opened * pumping
        self.on_tank = bool(opened if config.valve else pumping)

    def _charge_by_itself(self, outputs: Outputs, tank: Tank) -> None:
        setpoints = dict(self._willing(outputs))
        for boiler in self.chargers:
            if boiler in setpoints:
                boiler.charge(tank.upper, setpoints[boiler])
            else:
                boiler.charging = False
        self.on_tank = any(boiler.charging for boiler in self.chargers)
        self.share = self.diverted = float(self.on_tank)

    def _willing(self, outputs: Outputs) -> Iterator[tuple[Boiler, float]]:
        """The boilers that have hot water enabled, with their setpoints."""
        for boiler in self.chargers:
            config = boiler.config
            if not (boiler.fault or boiler.lock_out) and outputs.get(config.dhw_enable or "", True):
                yield boiler, outputs.get(config.dhw_setpoint or "", self.config.target)

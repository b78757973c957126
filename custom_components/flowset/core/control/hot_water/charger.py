"""Drives what heats the tank: its valve and pumps, or a boiler that charges by itself."""

from dataclasses import dataclass, field

from ...config.boiler import Boiler as BoilerConfig
from ...config.site import Site
from ..memory import Kept
from ..moment import Moment
from ..orders import TankOrder
from ..reasons import HotWaterReason as Reason
from .charge import Charge, Phase
from .tank import Tank
from .timing import TAP_WARM

_LEAST_BOOST, _WARM = 5.0, 20.0
# The hottest that dumped heat may make the tank.
_DUMP_LIMIT = 65.0
# What a boiler without an enable point is told when hot water is off.
_OFF_SETPOINT = 10.0
_FORCED = (Reason.ONE_TIME_CHARGE, Reason.CHARGING_AHEAD, Reason.LEGIONELLA)
# A heat pump charges with water this much warmer than the tank.
_GENTLE_BOOST = 10.0


@dataclass
class Charger:
    site: Site
    tank: Tank
    charge: Kept[Charge] = field(default_factory=Charge)
    heater_on: Kept[bool] = False
    charging: Kept[bool] = False
    from_buffer: Kept[bool] = False
    reason: Kept[Reason] = Reason.OFF

    pumping: bool = False
    circulating: bool = False

    @property
    def on_tank(self) -> bool:
        return self.charge.phase is not Phase.IDLE

    @property
    def takes_boilers(self) -> bool:
        return self.on_tank and not self.from_buffer

    def step(
        self, now: Moment, order: TankOrder, flow: float | None, *, boiler_held: bool, dump: bool
    ) -> None:
        """`flow` is the boilers' water, and `dump` says that they must be rid of their heat."""
        tank, config = self.tank, self.tank.config
        self.reason, self.heater_on = order.reason, order.heater
        self.from_buffer = order.from_buffer
        if self.site.self_charging:
            self._leave_to_boiler(now, order)
        else:
            self._charge(now, order, flow, boiler_held, dump)
        if config.heater:
            now.write(config.heater.switch, self.heater_on)
        if tank.solar:
            now.write(tank.solar.config.pump, tank.solar.pumping)
        if config.circulation:
            # The pipes are disinfected along with the tank.
            disinfecting = tank.legionella and tank.legionella.running and tank.legionella.hot_s
            in_use = not tank.away and now.scheduled(config.circulation.schedule)
            self.circulating = bool(in_use or disinfecting)
            now.write(config.circulation.pump, self.circulating)

    def pump(self, now: Moment, boiler_needs_flow: bool) -> None:
        """The charging pump also runs where nothing else would move a firing boiler's water."""
        self.pumping |= boiler_needs_flow
        now.write(self.tank.config.pump, self.pumping)

    def _charge(
        self, now: Moment, order: TankOrder, flow: float | None, boiler_held: bool, dump: bool
    ) -> None:
        tank, config, charge = self.tank, self.tank.config, self.charge
        charge.step(
            config,
            now,
            wanted=order.boiler,
            overrun_s=order.overrun_s,
            boiler_held=boiler_held and not order.competing,
            flow=flow,
            tank=tank.upper if config.exchanger_pump else tank.lower,
        )
        self.charging = charge.phase in (Phase.TURNING, Phase.CHARGING)
        if charge.phase is Phase.OVERRUN and self.reason is Reason.HOT_ENOUGH:
            self.reason = Reason.OVERRUN
        room_for_heat = tank.upper is not None and tank.upper < _DUMP_LIMIT
        self.pumping = charge.pump_may_run or (dump and room_for_heat and not config.valve)
        now.write(config.valve, self.on_tank)
        now.write(config.exchanger_pump, charge.exchanger_may_run(flow, tank.target))

    def _leave_to_boiler(self, now: Moment, order: TankOrder) -> None:
        tank = self.tank
        setpoint = tank.target or tank.reduced
        if tank.wants_heat and (tank.reason in _FORCED or tank.planned):
            setpoint += tank.config.differential  # or the boiler's own thermostat would not start
        for boiler in self.boilers:
            thermostat = bool(boiler.dhw_setpoint) or tank.upper is None
            on = order.boiler and (thermostat or tank.wants_heat)
            now.write(boiler.dhw_enable, on)
            now.write(boiler.dhw_setpoint, setpoint if on or boiler.dhw_enable else _OFF_SETPOINT)
        active = self.boiler_says(now)
        self.charging = order.boiler and tank.wants_heat if active is None else active

    @property
    def boilers(self) -> list[BoilerConfig]:
        """The boilers that charge by themselves."""
        return [b for b in self.site.boilers.values() if b.dhw_setpoint or b.dhw_enable]

    def boiler_says(self, now: Moment) -> bool | None:
        """Whether one of those is charging, if any tells."""
        known = [on for b in self.boilers if (on := now.switch(b.dhw_active)) is not None]
        return any(known) if known else None

    def seen(self, now: Moment) -> bool:
        """Whether `charging` is known, and not only wished for."""
        return not self.site.self_charging or self.boiler_says(now) is not None

    @property
    def least_flow(self) -> float:
        """The coolest water that can still finish the charge."""
        return (self.tank.target or 0.0) + _LEAST_BOOST

    @property
    def gentle_flow(self) -> float:
        """It rises with the tank, in whole kelvins. An exchanger needs the full flow at once."""
        tank, config = self.tank, self.tank.config
        if config.charge_flow or config.exchanger_pump or tank.upper is None:
            return self.charge_flow
        return min(max(round(tank.upper + _GENTLE_BOOST), TAP_WARM), self.least_flow + 1)

    @property
    def charge_flow(self) -> float:
        tank, config = self.tank, self.tank.config
        target = tank.target or 0.0
        flow = max(config.charge_flow or target + config.charge_boost, self.least_flow)
        # An exchanger fills from the top, with water that nears the boiler's as the bottom warms.
        nears = (tank.upper or 0.0) >= self.least_flow or (tank.lower or 0.0) >= target - _WARM
        return min(flow, self.least_flow + 1) if config.exchanger_pump and nears else flow

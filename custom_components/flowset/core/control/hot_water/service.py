"""Gets the tank the heat that it wants, from the boiler or the electric heater."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ...alarms import AlarmCode
from ...config.boiler import Boiler as BoilerConfig
from ...config.hot_water import HotWater as HotWaterConfig
from ...config.site import Building, Site
from ...physics.tank import reheat_limit
from ..memory import Kept
from ..moment import DAY, MINUTE, Moment
from ..reasons import HotWaterReason as Reason
from .charge import Charge, Phase
from .legionella import Legionella
from .priority import PriorityTimer
from .solar import Solar
from .tank import Tank

_LEAST_BOOST = 5.0
# The hottest that dumped heat may make the tank.
_DUMP_LIMIT = 65.0
# Without a sensor nothing shows when a one-time charge is done.
_BLIND_CHARGE_S = 45 * MINUTE
# A boiler may stop short of the target by its own sensor; the raised setpoint must not stay.
_UNSEEN_CHARGE_S = 180 * MINUTE
# What a boiler without an enable point is told when hot water is off.
_OFF_SETPOINT = 10.0
_FORCED = (Reason.ONE_TIME_CHARGE, Reason.CHARGING_AHEAD, Reason.LEGIONELLA)


class Conditions(NamedTuple):
    """The rest of the plant, as far as hot water depends on it."""

    holiday: bool
    summer: bool
    heating_wants: bool
    heating_freezes: bool
    shares_boiler: bool
    flow: float | None
    boiler_fault: bool
    boiler_held: bool
    overheat: bool


@dataclass
class HotWater:
    site: Site
    tank: Kept[Tank]
    priority: Kept[PriorityTimer]
    charge: Kept[Charge] = field(default_factory=Charge)
    heater_on: Kept[bool] = False
    heater_failed_at: Kept[float | None] = None
    charging: Kept[bool] = False
    one_time_at: Kept[float | None] = None

    pumping: bool = False
    circulating: bool = False
    reason: Reason = Reason.OFF

    @classmethod
    def of(cls, site: Site, config: HotWaterConfig) -> "HotWater":
        legionella = Legionella(config.legionella) if config.legionella else None
        solar = Solar(config.solar) if config.solar else None
        tank = Tank(config, site.protection, legionella, solar)
        limit = reheat_limit(site.building is Building.LIGHT)
        return cls(site, tank, PriorityTimer(limit.total_seconds()))

    def step(self, now: Moment, plant: Conditions) -> None:
        tank, config = self.tank, self.tank.config
        overrun_s = config.overrun.total_seconds()
        if plant.heating_wants and plant.shares_boiler:
            overrun_s = min(overrun_s, self.priority.limit_s / 3)
        changeover_s = overrun_s + (config.valve_time.total_seconds() if config.valve else 0.0)
        self.priority.step(now, plant.heating_wants, changeover_s + now.step_s)
        tank.step(now, plant.holiday, self.priority.limit_s - changeover_s, self.heater_on)
        watched = not self.site.self_charging or self._boiler_says(now) is not None
        if (self.heater_on or (self.charging and watched)) and not now.watching:
            tank.heated(now, by_boiler=not self.heater_on)
            if self.heater_on and tank.reason is Reason.TIMED_OUT and not plant.boiler_fault:
                self.heater_failed_at, tank.timed_out_at = now.clock, None  # the boiler takes over

        electric = self._heater_is_source(now, plant)
        self.heater_on = electric and tank.wants_heat
        if self.site.self_charging:
            self._leave_to_boiler(now, plant, electric)
        else:
            self._charge(now, plant, electric, overrun_s)
        if config.heater:
            now.write(config.heater.switch, self.heater_on)
            if self.heater_on and self.reason is Reason.CHARGING:
                self.reason = Reason.ELECTRIC
        if config.circulation:
            # The pipes are disinfected along with the tank.
            disinfecting = tank.legionella and tank.legionella.running and tank.legionella.hot_s
            in_use = not tank.away and now.scheduled(config.circulation.schedule)
            self.circulating = bool(in_use or disinfecting)
            now.write(config.circulation.pump, self.circulating)

    def _heater_is_source(self, now: Moment, plant: Conditions) -> bool:
        heater, legionella = self.tank.config.heater, self.tank.legionella
        if heater is None:
            return False
        if failed := now.since(self.heater_failed_at) < DAY:
            now.alarm(AlarmCode.CHARGE_TIMEOUT, heater.switch)
        if heater.on_fault and plant.boiler_fault:
            return True
        # A heater's own thermostat commonly stops short of the disinfection temperature.
        if failed or (legionella and legionella.running):
            return False
        cheap = heater.schedule is not None and now.scheduled(heater.schedule)
        return cheap or (heater.in_summer and plant.summer)

    def _charge(self, now: Moment, plant: Conditions, electric: bool, overrun_s: float) -> None:
        tank, config, charge = self.tank, self.tank.config, self.charge
        if charge.phase is Phase.CHARGING and tank.target and tank.reason is not Reason.LEGIONELLA:
            spent = charge.return_stays_hot(config, now, plant.flow, tank.target)
            if spent and (tank.upper or 0.0) > tank.target - config.differential:
                tank.finish()
        self.reason = tank.reason

        wanted = tank.wants_heat and not electric
        competing = plant.heating_wants and plant.shares_boiler
        if charge.phase in (Phase.TURNING, Phase.CHARGING):
            allowed = not self.priority.heating_turn
        else:
            allowed = self.priority.may_begin(competing)
        if plant.heating_freezes and plant.shares_boiler and not tank.freezing:
            allowed = False
        if wanted and (plant.overheat or not allowed):
            wanted = False
            self.reason = Reason.BOILER_OVERHEAT if plant.overheat else Reason.HEATING_TURN

        charge.step(
            config,
            now,
            wanted=wanted,
            overrun_s=overrun_s,
            boiler_held=plant.boiler_held and not competing,
            flow=plant.flow,
            tank=tank.upper if config.exchanger_pump else tank.lower,
        )
        self.charging = charge.phase in (Phase.TURNING, Phase.CHARGING)
        if charge.phase is Phase.OVERRUN and self.reason is Reason.HOT_ENOUGH:
            self.reason = Reason.OVERRUN
        room_for_heat = tank.upper is not None and tank.upper < _DUMP_LIMIT
        self.pumping = charge.pump_may_run or (
            plant.overheat and room_for_heat and not config.valve
        )
        now.write(config.valve, charge.phase is not Phase.IDLE)
        now.write(config.exchanger_pump, charge.exchanger_may_run(plant.flow, tank.target))

    def _leave_to_boiler(self, now: Moment, plant: Conditions, electric: bool) -> None:
        tank, config = self.tank, self.tank.config
        blind = tank.upper is None
        if not tank.one_time:
            self.one_time_at = None
        elif self.one_time_at is None:
            self.one_time_at = now.clock
        elif now.since(self.one_time_at) > (_BLIND_CHARGE_S if blind else _UNSEEN_CHARGE_S):
            tank.finish()
        self.reason = Reason.BOILER_CONTROLS if blind and tank.target else tank.reason

        active = self._boiler_says(now)
        # A boiler without a tank sensor may be a combi, and a shower must not be cut short.
        self.priority.heating_waits = bool(
            active and not blind and plant.heating_wants and plant.shares_boiler
        )
        yields = self.priority.heating_turn and not blind
        if yields and tank.wants_heat:
            self.reason = Reason.HEATING_TURN
        enable = not (tank.target is None or electric or yields or tank.reason is Reason.TIMED_OUT)
        setpoint = tank.target or tank.reduced
        if tank.wants_heat and tank.reason in _FORCED:
            setpoint += config.differential  # or the boiler's own thermostat would not start
        for boiler in self.boilers():
            on = enable and (bool(boiler.dhw_setpoint) or blind or tank.wants_heat)
            now.write(boiler.dhw_enable, on)
            now.write(boiler.dhw_setpoint, setpoint if on or boiler.dhw_enable else _OFF_SETPOINT)
        self.charging = enable and tank.wants_heat if active is None else active

    def boilers(self) -> list[BoilerConfig]:
        """The boilers that charge by themselves."""
        return [b for b in self.site.boilers.values() if b.dhw_setpoint or b.dhw_enable]

    def _boiler_says(self, now: Moment) -> bool | None:
        known = [on for b in self.boilers() if (on := now.switch(b.dhw_active)) is not None]
        return any(known) if known else None

    @property
    def least_flow(self) -> float:
        """The coolest water that can still finish the charge."""
        return (self.tank.target or 0.0) + _LEAST_BOOST

    @property
    def charge_flow(self) -> float:
        config = self.tank.config
        boosted = (self.tank.target or 0.0) + config.charge_boost
        return max(config.charge_flow or boosted, self.least_flow)

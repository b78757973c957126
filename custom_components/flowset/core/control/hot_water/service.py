"""Asks for the heat that the tank wants, from the boiler or the electric heater."""

from dataclasses import dataclass
from typing import NamedTuple

from ...alarms import AlarmCode
from ...config.hot_water import HotWater as HotWaterConfig
from ...config.site import Site
from ..memory import Kept
from ..moment import DAY, MINUTE, Moment
from ..orders import TankOrder
from ..reasons import HotWaterReason as Reason
from .charge import Phase
from .charger import Charger
from .legionella import Legionella
from .solar import Solar
from .tank import WARMING_LEAD, Aim, Tank
from .timing import TAP_WARM, Timing

# Without a sensor nothing shows when a one-time charge is done.
_BLIND_CHARGE_S = 45 * MINUTE
# A boiler may stop short of the target by its own sensor; the raised setpoint must not stay.
_UNSEEN_CHARGE_S = 180 * MINUTE
_RETURN_SETTLES_S = 2 * MINUTE
# A buffer charges the tank from so much warmer than it, down to the second figure.
_BUFFER_LEADS = (10.0, 4.0)
# The heater stands in for so long for boilers whose heat does not reach the tank. It must
# soon make progress, for the sensor may only have slipped from its pocket.
_STAND_IN_S, _STAND_IN_PROOF_S = DAY / 2, 40 * MINUTE


class Conditions(NamedTuple):
    """The rest of the plant, as far as hot water depends on it."""

    summer: bool
    flow: float | None
    boiler_fault: bool
    # The watch has seen the boilers' heat fail to reach the tank.
    in_vain: bool
    # The utility stops every source that could charge, or limits their power.
    locked_out: bool
    limited: bool
    # The buffer's temperature, if the tank can be charged from it.
    buffer: float | None


@dataclass
class HotWater:
    site: Site
    tank: Kept[Tank]
    charger: Kept[Charger]
    heater_failed_at: Kept[float | None] = None
    boilers_failed_at: Kept[float | None] = None
    # The tank's temperature when a charge timed out.
    left_at: Kept[float | None] = None
    # The heater has taken a disinfection over.
    finishing: Kept[bool] = False
    one_time_at: Kept[float | None] = None
    return_hot_at: Kept[float | None] = None

    @classmethod
    def of(cls, site: Site, config: HotWaterConfig) -> "HotWater":
        legionella = Legionella(config.legionella) if config.legionella else None
        solar = Solar(config.solar) if config.solar else None
        tank = Tank(config, site.protection, legionella, solar, Timing(site.tank_reach))
        return cls(site, tank, Charger(site, tank))

    def ask(self, now: Moment, aim: Aim | None, plant: Conditions) -> TankOrder:
        tank, charger = self.tank, self.charger
        tank.ask(now, aim, charger.heater_on)
        self._count_heat(now, plant)
        if self.site.self_charging:
            self._end_unseen_charge(now)
        elif self._return_stays_hot(now, plant.flow) or self._source_is_spent(plant.flow):
            tank.finish()
        self._give_up_on_boilers(now)
        if tank.timed_out_at is not None or self._stands_in(now):
            now.alarm(AlarmCode.CHARGE_TIMEOUT)

        electric = self._heater_is_source(now, plant)
        heater, reason = electric and tank.wants_heat, tank.reason
        if heater and reason is Reason.CHARGING:
            reason = Reason.ELECTRIC
        if not self.site.self_charging:
            if self._buffer_serves(plant.buffer):
                reason = Reason.FROM_BUFFER if tank.wants_heat else tank.reason
                return TankOrder(tank.wants_heat, False, reason, from_buffer=True)
            if tank.wants_heat and plant.locked_out and not electric:
                return TankOrder(False, False, Reason.LOCKED_OUT)
            return TankOrder(tank.wants_heat and not electric, heater, reason)
        if tank.wants_heat and plant.locked_out and not electric:
            reason = Reason.LOCKED_OUT
        enable = not (tank.target is None or electric or reason is Reason.TIMED_OUT)
        blind = tank.upper is None and tank.target
        return TankOrder(enable, heater, Reason.BOILER_CONTROLS if blind else reason)

    def _buffer_serves(self, buffer: float | None) -> bool:
        tank, charger = self.tank, self.charger
        if buffer is None or tank.upper is None:
            return False
        serving = charger.from_buffer and charger.on_tank
        if not tank.wants_heat:
            return serving
        return buffer >= tank.upper + _BUFFER_LEADS[serving]

    def _count_heat(self, now: Moment, plant: Conditions) -> None:
        tank, charger = self.tank, self.charger
        free = not (plant.limited or now.defrosting or now.watching)
        if free and charger.reason is not Reason.HEATING_TURN:
            tank.offered(now)
        by_boiler = charger.charging and charger.seen(now) and free
        if now.watching or not (charger.heater_on or by_boiler):
            return
        blind = charger.heater_on and self._stands_in(now) and tank.stalled_s > _STAND_IN_PROOF_S
        tank.heated(now, by_boiler=not charger.heater_on, in_vain=plant.in_vain or blind)
        if charger.heater_on and tank.reason is Reason.TIMED_OUT and not plant.boiler_fault:
            self.heater_failed_at, tank.timed_out_at = now.clock, None  # the boiler takes over

    def _source_is_spent(self, flow: float | None) -> bool:
        """Its water is no hotter than the tank, which is near enough to its target."""
        tank = self.tank
        spent = flow is not None and flow < (tank.lower or 0.0) + WARMING_LEAD
        return spent and tank.topped_out and tank.nearly_there and not self.charger.heater_on

    def _give_up_on_boilers(self, now: Moment) -> None:
        """Once the taps run cool after a time-out. A sensor that falls is not frozen."""
        tank, heater = self.tank, self.tank.config.heater
        usable = heater and heater.on_fault and now.since(self.heater_failed_at) >= DAY
        if not usable or tank.timed_out_at is None or tank.upper is None:
            self.left_at = None
        elif self.left_at is None:
            self.left_at = tank.upper
        elif tank.upper < min(self.left_at - 1, TAP_WARM):
            self.boilers_failed_at, tank.timed_out_at = now.clock, None

    def _stands_in(self, now: Moment) -> bool:
        return now.since(self.boilers_failed_at) < _STAND_IN_S

    def _heater_is_source(self, now: Moment, plant: Conditions) -> bool:
        heater, legionella = self.tank.config.heater, self.tank.legionella
        if heater is None:
            return False
        if failed := now.since(self.heater_failed_at) < DAY:
            now.alarm(AlarmCode.CHARGE_TIMEOUT, heater.switch)
        if heater.on_fault and (plant.boiler_fault or (self._stands_in(now) and not failed)):
            return True
        # A heater's own thermostat may stop short of a disinfection, so the boilers go first.
        disinfects = legionella is not None and legionella.running
        spent = self.tank.topped_out or (self.tank.lower or 0.0) >= self.site.tank_reach - 1
        self.finishing = disinfects and (self.finishing or spent)
        if failed or disinfects:
            return self.finishing and not failed
        cheap = heater.schedule is not None and now.scheduled(heater.schedule)
        return cheap or (heater.in_summer and plant.summer)

    def _return_stays_hot(self, now: Moment, flow: float | None) -> bool:
        """Whether the tank has stopped taking heat from water that is hot enough to fill it."""
        tank, config = self.tank, self.tank.config
        back, target = now.number(config.return_sensor), tank.target or 0.0
        charging = self.charger.charge.phase is Phase.CHARGING
        if not (charging and target and flow and back) or tank.reason is Reason.LEGIONELLA:
            self.return_hot_at = None
            return False
        if self.return_hot_at is None or back < max(target, flow - config.end_spread):
            self.return_hot_at = now.clock
        settled = now.since(self.return_hot_at) >= _RETURN_SETTLES_S
        return settled and (tank.upper or 0.0) > target - config.differential

    def _end_unseen_charge(self, now: Moment) -> None:
        tank = self.tank
        longest_s = _BLIND_CHARGE_S if tank.upper is None else _UNSEEN_CHARGE_S
        unseen = tank.planned and self.charger.boiler_says(now) is None
        if not (tank.one_time or unseen):
            self.one_time_at = None
        elif self.one_time_at is None:
            self.one_time_at = now.clock
        elif now.since(self.one_time_at) > longest_s:
            tank.finish()

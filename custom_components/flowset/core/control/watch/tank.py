"""A charge warms the tank, and nothing else from the boilers does."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from ...alarms import AlarmCode
from ..hot_water.charge import Phase
from ..hot_water.service import HotWater
from ..hot_water.tank import WARMING_LEAD
from ..memory import Kept
from ..moment import HOUR, MINUTE, Moment
from .life import Life
from .pipes import PROMPT_S, cooling_s
from .symptom import Symptom

# Even the best-lagged tank cools this fast, and shows it within the least time.
_STANDING_S, _LEAST_STANDING_S = 130 * HOUR, 8 * HOUR
# The coil may first have to warm cold water below the sensor: as much as this for the whole tank.
_COLD_BOTTOM, _LEAST_FLAT_S = 20.0, 25 * MINUTE
_FLAT, _ARRIVED = 1.0, 6.0
# After a charge the sensor goes on rising for a while, and may creep up by this much.
_SETTLES_S, _CREEP = 10 * MINUTE, 3.0
_INVERTED, _APART = 5.0, 8.0
# A collector this much hotter than a sensor warms it, wherever in the tank that is.
_SUNNY, _SUN_SHOWS_S = 15.0, 1.5 * HOUR


@dataclass
class TankWatch:
    water: HotWater
    # The hottest water that a direct floor bears, where a stuck valve would send it the charge's.
    floor_limit: float
    flat_at: Kept[list[float]] = field(default_factory=list)
    flat_s: Kept[float] = 0.0
    # A charge was in vain; and the tank's sensor has moved since, so it is not to blame.
    unheated: Kept[bool] = False
    sensor_lives: Kept[bool] = False
    heated_at: Kept[float | None] = None
    level: Kept[float | None] = None
    leaks: Kept[Symptom] = field(default_factory=Symptom)

    def _heated(self) -> bool:
        charger, solar = self.water.charger, self.water.tank.solar
        return (
            charger.on_tank
            or charger.charging
            or charger.heater_on
            or bool(solar and solar.pumping)
        )

    def expect(self, now: Moment, lives: Sequence[Life]) -> None:
        """Of the upper sensor, and the lower one if there is one."""
        config, charger = self.water.tank.config, self.water.charger
        values = [life.reading for life in lives]
        inverted = None not in values and (values[-1] or 0) > (values[0] or 0) + _INVERTED
        answers = not (now.watching or self.water.tank.ahead.in_peak(config, now))
        solar = self.water.tank.solar
        collector = (solar and solar.pumping and now.number(solar.config.collector_sensor)) or 0.0
        for life in lives:
            # Even a tank that is left alone cools.
            cooling = max(cooling_s(life, _STANDING_S), _LEAST_STANDING_S)
            if inverted:
                life.must_move(now, 2 * PROMPT_S * (1 + 3 * life.grain))
            elif (life.value or 0.0) + _SUNNY < collector:
                life.must_move(now, _SUN_SHOWS_S * (1 + life.grain))
            elif not self._heated():
                # Only a charge makes a tank leap up; a draw can make it leap down.
                life.must_move(now, 4 * PROMPT_S if life.leapt and life.came_by > 0 else cooling)
            elif not charger.seen(now):
                life.must_move(now, cooling)
            elif charger.charging and (life.value or 0.0) < config.target and answers:
                # One sensor of two may lie still in its layer while the other's fills.
                slowest_s = 1.1 * config.timeout.total_seconds()
                life.must_move(now, slowest_s if lives[1:] else 1.2 * self._patience_s())

    def _patience_s(self) -> float:
        tank = self.water.tank
        filling_s = _COLD_BOTTOM / tank.ahead.rate_k_h(tank.config) * HOUR
        return max(filling_s, tank.config.timeout.total_seconds() / 4, _LEAST_FLAT_S)

    def step(
        self, now: Moment, lives: Sequence[Life], flow: float | None, setpoint: float | None
    ) -> bool:
        """Tell whether the charge is in vain. The last two are of the boilers called for it."""
        config = self.water.tank.config
        known = [t for life in lives if not life.doubted and (t := life.reading) is not None]
        if now.watching or not known:
            self.flat_s, self.unheated, self.level = 0.0, False, None
            self.leaks.clear()
            return False
        self.sensor_lives |= any(life.moved for life in lives)
        in_vain = self._in_vain(now, known, flow, setpoint)
        self._outside_a_charge(now, max(known), flow)
        blamed = self.unheated and self.sensor_lives and not (config.valve and config.pump)
        if config.valve and (blamed or self.leaks.found):
            now.alarm(AlarmCode.DIVERTER_STUCK, config.valve)
        elif config.pump and blamed:
            now.alarm(AlarmCode.NO_CIRCULATION, config.pump)
        return in_vain

    def _in_vain(
        self, now: Moment, known: list[float], flow: float | None, setpoint: float | None
    ) -> bool:
        """Hot water is sent to the tank, which neither warms nor is drawn from."""
        tank, charging = self.water.tank, self.water.charger.charge.phase is Phase.CHARGING
        changes = [t - was for t, was in zip(known, self.flat_at, strict=False)]
        if len(known) != len(self.flat_at) or max(map(abs, changes)) >= _FLAT:
            self.unheated &= not (charging and max(changes, default=0.0) >= _FLAT)
            self.flat_at, self.flat_s = known, 0.0
        if not tank.wants_heat:
            self.flat_s = 0.0
            self.unheated &= tank.timed_out_at is not None
        if not charging or setpoint is None or tank.ahead.in_peak(tank.config, now):
            return False
        warming = min(known) + WARMING_LEAD
        if flow is not None and flow > self.floor_limit and setpoint >= warming:
            self.flat_s += now.step_s * self._patience_s() / _LEAST_FLAT_S
        elif flow is None or flow >= max(setpoint - _ARRIVED, warming):
            self.flat_s += now.step_s
        if self.flat_s < self._patience_s():
            return False
        self.sensor_lives &= self.unheated
        self.flat_s, self.unheated = 0.0, True
        return True

    def _outside_a_charge(self, now: Moment, hottest: float, flow: float | None) -> None:
        if self._heated():
            self.heated_at = now.clock
        settled = now.since(self.heated_at) > _SETTLES_S
        target = self.water.tank.config.target
        level = hottest if self.level is None or not settled else self.level
        self.level = min(level, max(hottest, target)) if settled else level
        if not settled or flow is None:
            return
        if hottest > max(self.level, target) + _CREEP and flow >= hottest - 1:
            self.leaks.shows(now, MINUTE)
        else:
            self.leaks.fades(now, HOUR if abs(flow - hottest) > _APART else math.inf)

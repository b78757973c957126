"""Tells a tank that is far hotter than it was meant to be, or near freezing."""

from dataclasses import dataclass, field

from ...alarms import AlarmCode
from ..hot_water.charge import Phase
from ..hot_water.service import HotWater
from ..memory import Kept
from ..moment import MINUTE, Moment

_FAR_ABOVE, _LEAST_LIMIT, _DIFFERENTIAL = 10.0, 68.0, 6.0
# A boiler that charges by itself may disinfect by itself too.
_OWN_DISINFECTION = 65.0
_NEAR_FREEZING = 3.0
# A sensor that has not moved for this much of a charge may never end it, so no water that could
# scald is sent until it does, unless another shows that the tank is running out.
_STILL_S, _BLIND_FLOW, _BLIND_BOOST = 10 * MINUTE, 63.0, 4.0


@dataclass
class TankGuard:
    water: HotWater
    # The hottest that it was lately meant to be; this follows the tank down as it cools.
    meant: Kept[float] = 0.0
    overheated: Kept[bool] = False
    readings: Kept[dict[str, float]] = field(default_factory=dict)
    still_s: Kept[dict[str, float]] = field(default_factory=dict)

    def ceiling(self, now: Moment) -> float | None:
        """The hottest that the boilers piped to the tank may be, if there is a limit."""
        tank, config = self.water.tank, self.water.tank.config
        points = filter(None, (config.sensor, config.lower_sensor))
        heeded = {point: t for point in points if (t := now.heeded(point)) is not None}
        if not heeded:
            self.overheated = False
            return None
        hottest = max(heeded.values())
        meant = [config.target, tank.target or 0.0, min(self.meant, hottest)]
        if config.legionella and now.first:
            meant.append(config.legionella.target)
        if config.solar:
            meant.append(config.solar.max_tank)
        if self.water.charger.boiler_says(now):
            meant.append(_OWN_DISINFECTION)
        self.meant = max(meant)
        limit = max(self.meant + _FAR_ABOVE, _LEAST_LIMIT)
        self.overheated = hottest >= limit - _DIFFERENTIAL * self.overheated
        if min(heeded.values()) < _NEAR_FREEZING:
            now.alarm(AlarmCode.FROST, config.sensor or "")
        if self.overheated:
            now.alarm(AlarmCode.TANK_OVERHEAT)
            return limit - _DIFFERENTIAL + 1
        return self._while_blind(now, heeded)

    def _while_blind(self, now: Moment, heeded: dict[str, float]) -> float | None:
        charger, config = self.water.charger, self.water.tank.config
        step_s = now.step_s if charger.charge.phase is Phase.CHARGING else 0.0
        self.still_s = {
            point: self.still_s.get(point, 0.0) + step_s if t == self.readings.get(point) else 0.0
            for point, t in heeded.items()
        }
        self.readings = heeded
        still = [heeded[point] for point, seconds in self.still_s.items() if seconds > _STILL_S]
        if not still or not charger.charging:
            return None
        if len(heeded) == 1:
            return max(_BLIND_FLOW, still[0] + _BLIND_BOOST)
        running_out = max(heeded.values()) < config.target - 3 * config.differential
        return None if running_out else max(_BLIND_FLOW, charger.least_flow)

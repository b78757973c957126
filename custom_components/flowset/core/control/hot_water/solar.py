"""A solar pump on a temperature difference."""

from dataclasses import dataclass

from ...alarms import AlarmCode
from ...config.hot_water import Solar as SolarConfig
from ..memory import Kept
from ..moment import MINUTE, Moment

_TANK_DIFFERENTIAL = 2.0
# The boiler keeps holding back through a passing cloud.
_CLOUD_S = 20 * MINUTE


@dataclass
class Solar:
    config: SolarConfig
    pumping: Kept[bool] = False
    pumped_at: Kept[float | None] = None

    collector: float | None = None
    hold_back: float = 0.0

    def step(self, now: Moment, top: float | None, bottom: float | None) -> None:
        config = self.config
        self.collector = now.sensor(config.collector_sensor, AlarmCode.SENSOR_LOST)
        if config.tank_sensor:
            bottom = now.sensor(config.tank_sensor, AlarmCode.SENSOR_LOST)
        if self.collector is None or bottom is None:
            self.pumping = False
        else:
            needed = config.stop_difference if self.pumping else config.start_difference
            full = config.max_tank - (0.0 if self.pumping else _TANK_DIFFERENTIAL)
            self.pumping = (
                self.collector - bottom >= needed
                and max(bottom, top or bottom) < full
                and self.collector < config.max_collector  # beyond that it holds steam
            )
        if self.pumping:
            self.pumped_at = now.clock
        self.hold_back = config.hold_back if now.since(self.pumped_at) < _CLOUD_S else 0.0

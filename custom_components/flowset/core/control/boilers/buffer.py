"""A buffer tank, charged to the circuits' highest demand."""

from dataclasses import dataclass

from ...alarms import AlarmCode
from ...config.boiler import Buffer as BufferConfig
from ..memory import Kept
from ..moment import Moment

# The boilers must run above the buffer's stop temperature, or it is never reached.
_BOILER_MARGIN = 4.0


@dataclass
class Buffer:
    config: BufferConfig
    charging: Kept[bool] = False

    upper: float | None = None
    lower: float | None = None

    def read(self, now: Moment) -> None:
        upper = now.sensor(self.config.sensor, AlarmCode.SENSOR_LOST)
        lower = now.sensor(self.config.lower_sensor, AlarmCode.SENSOR_LOST)
        self.upper = lower if upper is None else upper
        self.lower = self.upper if lower is None else lower

    def request(self, demand: float | None, ceiling: float, hottest: float) -> float | None:
        """What the boilers must supply. Without a reading they follow the demand directly.

        Direct circuits bear `ceiling`, and the boilers reach `hottest`.
        """
        if demand is None or self.upper is None or self.lower is None:
            self.charging = demand is not None
            return demand
        stop = min(
            demand + self.config.differential, max(ceiling, demand), hottest - _BOILER_MARGIN
        )
        if self.charging:
            self.charging = min(self.upper, self.lower) < stop
        else:
            self.charging = self.upper < stop - self.config.differential
        return stop + _BOILER_MARGIN if self.charging else None

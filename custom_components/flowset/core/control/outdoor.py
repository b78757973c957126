"""The outdoor temperature: measured or estimated, damped, and as the curves see it."""

from dataclasses import dataclass

from ..alarms import AlarmCode
from ..config.site import Building, Site
from .memory import Kept
from .moment import DAY, Moment, approach, clamp
from .reasons import OutdoorSource

# The actual temperature's share in what a curve sees; the damped one has the rest.
_ACTUAL_SHARE = {Building.LIGHT: 0.75, Building.MEDIUM: 0.5, Building.HEAVY: 0.5}
# Slow enough that a sensor lost on a summer's day starts no heating that day.
_DRIFT_S = 2 * DAY
_FROST_DIFFERENTIAL = 2.0
# The curves see no weather further than this from the damped: that is sun or a faulty sensor.
AUTHORITY = 15.0


@dataclass
class Outdoor:
    site: Site
    last_reading: Kept[float | None] = None
    last_read_at: Kept[float | None] = None
    damped: Kept[float | None] = None
    frost: Kept[bool] = False

    reading: float | None = None
    actual: float = 0.0
    bounded: float = 0.0
    effective: float = 0.0
    source: OutdoorSource = OutdoorSource.FALLBACK

    def step(self, now: Moment) -> None:
        config = self.site.outdoor
        readings = [now.number(point) for point in config.sensor]
        self.reading = next((value for value in readings if value is not None), None)
        if readings[0] is None and config.sensor[0] not in now.doubted:
            lost = AlarmCode.OUTDOOR_SENSOR_LOST if self.reading is None else AlarmCode.SENSOR_LOST
            now.alarm(lost, config.sensor[0])

        if self.reading is not None:
            self.last_reading, self.last_read_at = self.reading, now.clock
            self.actual = self.reading
            spare = readings[0] is None
            self.source = OutdoorSource.SPARE_SENSOR if spare else OutdoorSource.SENSOR
        elif self.last_reading is None:
            self.actual, self.source = config.fallback, OutdoorSource.FALLBACK
        else:
            drifted_s = max(0.0, now.since(self.last_read_at) - config.hold.total_seconds())
            self.actual = approach(self.last_reading, config.fallback, drifted_s, _DRIFT_S)
            self.source = OutdoorSource.FALLBACK if drifted_s else OutdoorSource.LAST_READING

        if self.damped is None:
            self.damped = self.reading
        else:
            damping_s = config.damping.total_seconds()
            self.damped = approach(self.damped, self.actual, now.elapsed_s, damping_s)
        share = _ACTUAL_SHARE[self.site.building]
        self.bounded = clamp(self.actual, self.slow - AUTHORITY, self.slow + AUTHORITY)
        self.effective = self.slow + share * (self.bounded - self.slow)
        limit = self.site.protection.frost_outdoor
        self.frost = self.actual < limit + _FROST_DIFFERENTIAL * self.frost

    @property
    def slow(self) -> float:
        """The damped temperature, or the fallback before the first reading."""
        return self.actual if self.damped is None else self.damped

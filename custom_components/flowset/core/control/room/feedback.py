"""Proportional and integral room feedback, and the stop for a warm room."""

from dataclasses import dataclass, field

from ..memory import Kept
from ..moment import DAY, HOUR, Moment, approach, clamp
from .sensor import Sensor

# A room 1 K too cold gets the heat of weather this much colder. The loop's gain is then alike in
# every building, however large its radiators or its floor.
_AUTHORITY = 12.0
_GAIN = (5.0, 15.0)
# At full gain, each step of a coarse sensor would swing the room over to the next.
_COARSE_SHARE = 0.4
_INTEGRAL_S = 10 * HOUR
_FORGETTING_S = 3 * DAY
# The most that the integral counts of a warm and of a cold room.
_COUNTED = (-0.6, 1.2)
# Beyond this a room is plainly cold: its curve is likely too flat, and so its gain too low.
_PLAINLY_COLD, _COLD_URGENCY = 0.35, 2.0
# The integral does not push for the last tenths: free heat supplies them for much of the day, and
# thermostatic valves would make it push for ever.
NEAR_ENOUGH = 0.2
# Free heat in the room is met with this much more gain, which comes and goes slowly.
_RELIEF, _RELIEF_S, _RELIEF_GONE = 2.5, HOUR, 0.4
# Raising has the tighter bound, as a room that valves keep cold drives the integral up to it.
_LEAST_INTEGRAL, _MOST_INTEGRAL = -24.0, 12.0
_MOST_PROPORTIONAL = 25.0
# Just over half a kelvin, so that one step of a coarse sensor does not stop the heating.
_STOP_ABOVE, _START_ABOVE = 0.55, 0.05
# Without the sun's position, these local hours stand for daylight.
_SUN_FROM, _SUN_UNTIL = 8, 18
_AFTERHEAT_S = 4 * HOUR


def gain_for(slope: float) -> float:
    """Kelvins of flow per kelvin of room, for a curve that rises `slope` K per K outdoors."""
    return clamp(_AUTHORITY * slope, *_GAIN)


@dataclass
class Feedback:
    sensor: Kept[Sensor] = field(default_factory=Sensor)
    integral: Kept[float] = 0.0
    surplus: Kept[float] = 0.0
    warm: Kept[bool] = False
    # When the heating itself, and not the sun or a lower target, made the room too warm.
    overheated_at: Kept[float | None] = None

    def sense(self, now: Moment, room: float, target: float, heated: bool) -> float:
        """Give how far the room is below its target; `heated` is steady heating until now."""
        surplus = clamp(room - target, 0.0, _STOP_ABOVE)
        self.surplus = approach(self.surplus, surplus, now.elapsed_s, _RELIEF_S)
        was_warm = self.warm
        self.warm = room - target > (_START_ABOVE if was_warm else _STOP_ABOVE)
        if not self.warm or _SUN_FROM <= now.local.hour < _SUN_UNTIL:
            self.overheated_at = None
        elif heated and not was_warm:
            self.overheated_at = now.clock
        return target - self.sensor.step(now, room)

    def lose(self) -> None:
        self.sensor.reading, self.warm, self.overheated_at = None, False, None
        self.surplus = 0.0

    def correction(self, error: float, gain: float) -> float:
        gain *= _COARSE_SHARE if self.sensor.coarse else 1.0
        # A room that has turned cold has no surplus, whatever it had a while ago.
        error -= _RELIEF * self.surplus * clamp(1 - error / _RELIEF_GONE, 0.0, 1.0)
        urgent = min(gain, _GAIN[1] - gain) * max(0.0, error - _PLAINLY_COLD)
        proportional = clamp(gain * error + urgent, -_MOST_PROPORTIONAL, _MOST_PROPORTIONAL)
        return proportional + self.integral

    def overshooting(self, now: Moment) -> bool:
        """A slow floor shows that its curve is too high only after the heating has stopped."""
        return now.since(self.overheated_at) < _AFTERHEAT_S

    def integrate(self, now: Moment, error: float, gain: float) -> None:
        urgent = _COLD_URGENCY * max(0.0, error - _PLAINLY_COLD)
        error = clamp(error - clamp(error, 0.0, NEAR_ENOUGH) + urgent, *_COUNTED)
        self.add(gain * error * now.step_s / _INTEGRAL_S)

    def add(self, kelvins: float) -> None:
        self.integral = clamp(self.integral + kelvins, _LEAST_INTEGRAL, _MOST_INTEGRAL)

    def rest(self, now: Moment) -> None:
        """What was right for last week's weather fades."""
        self.integral = approach(self.integral, 0.0, now.elapsed_s, _FORGETTING_S)

    @property
    def exhausted(self) -> bool:
        return self.integral > 0.9 * _MOST_INTEGRAL

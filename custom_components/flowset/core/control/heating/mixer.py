"""A mixing valve that holds a circuit's flow temperature."""

from dataclasses import dataclass

from ...config.circuit import Mixer as MixerConfig
from ..memory import Kept
from ..moment import Moment, clamp

_ROOM = 20.0
# The share of its excess over the room that the water is taken to give up in the circuit.
_COOLING = 0.3
_LEAST_SPAN = 5.0
_GAIN = 0.3
_LEAST_RESET_S = 120.0
_MOST_INTEGRAL = 40.0
_DEADBAND = 0.3
# Smaller moves would only wear the relays and the gears.
_LEAST_MOVE = 0.015
_REVERSING_PAUSE_S = 0.5
_TIMING_S = 0.05


@dataclass
class Mixer:
    """Positions run from 0, shut, to 1. With relays, the position is reckoned from run time."""

    config: MixerConfig
    position: Kept[float] = 0.0
    integral: Kept[float] = 0.0
    direction: Kept[int] = 0
    pressed_s: Kept[float] = 0.0

    def regulate(
        self, now: Moment, setpoint: float, flow: float | None, supply: float | None
    ) -> float:
        """The position that should mix the setpoint, corrected by what the sensor finds."""
        if setpoint <= _ROOM:
            return 0.0 if flow is None or flow > setpoint else _COOLING
        drop, span = self._spans(setpoint, supply)
        if flow is None:
            self.integral = 0.0
            return self.reckoned(setpoint, supply)
        error = setpoint - flow
        error -= clamp(error, -_DEADBAND, _DEADBAND)
        wanted = (drop + _GAIN * error + self.integral) / span
        if (wanted < 1 or error < 0) and (wanted > 0 or error > 0):
            reset_s = max(self.config.travel_time.total_seconds(), _LEAST_RESET_S, 3 * now.step_s)
            self.integral += error * now.step_s / reset_s
            self.integral = clamp(self.integral, -_MOST_INTEGRAL, _MOST_INTEGRAL)
        return clamp(wanted, 0.0, 1.0)

    def _spans(self, setpoint: float, supply: float | None) -> tuple[float, float]:
        """From the return up to the setpoint, and up to the supply."""
        drop = _COOLING * (setpoint - _ROOM)
        hot = setpoint + self.config.boiler_margin if supply is None else supply
        return drop, max(hot - setpoint + drop, _LEAST_SPAN, drop)

    def reckoned(self, setpoint: float, supply: float | None) -> float:
        drop, span = self._spans(setpoint, supply)
        return clamp(drop / span, 0.0, 1.0)

    def move(self, now: Moment, wanted: float) -> None:
        config = self.config
        if config.position:
            if wanted in (0, 1) or abs(wanted - self.position) >= _LEAST_MOVE / 2:
                self.position = wanted
            now.write(config.position, round(1000 * self.position) / 10)
            return
        travel_s = config.travel_time.total_seconds()
        self._reckon(now, travel_s)
        run_s = self._run_s(wanted, travel_s)
        direction = (run_s > 0) - (run_s < 0)
        if direction * self.direction < 0:
            direction = 0
            now.wake(_REVERSING_PAUSE_S)
        elif direction:
            now.wake(abs(run_s))
        self.direction = direction
        now.write(config.open, direction > 0)
        now.write(config.close, direction < 0)

    def _reckon(self, now: Moment, travel_s: float) -> None:
        if self.direction and now.elapsed_s:
            reached = self.position + self.direction * now.elapsed_s / travel_s
            self.position = clamp(reached, 0.0, 1.0)
            beyond_s = abs(reached - self.position) * travel_s
            self.pressed_s = min(self.pressed_s + beyond_s, travel_s) if beyond_s else 0.0

    def _run_s(self, wanted: float, travel_s: float) -> float:
        """Seconds to open for, or if negative to close for."""
        run_s = (wanted - self.position) * travel_s
        if wanted in (0, 1):
            # Run on against the stop, so that the reckoned position is true again.
            extra_s = travel_s - (self.pressed_s if wanted == self.position else 0.0)
            run_s += extra_s if wanted else -extra_s
        under_way = run_s * self.direction > 0
        least_s = _TIMING_S if under_way else max(_LEAST_MOVE * travel_s, 1.0)
        return run_s if abs(run_s) >= least_s else 0.0

"""Long burner runs at loads that a boiler cannot modulate down to.

Left alone, such a boiler overshoots its setpoint within minutes, stops, and starts again. Here the
setpoint follows the flow upwards, so that the burner stays lit at its least output, and a balance
of kelvin-minutes above and below the wanted flow decides when it has done enough and when it must
start again. On average the heating gets the temperature that it asked for.
"""

import math
from dataclasses import dataclass

from ..memory import Kept
from ..moment import HOUR, MINUTE, Moment, approach, clamp
from .boiler import Boiler

_BAND_KMIN = 80.0
# Two stops of the boiler's own accord within this time are short cycling.
_SHORT_CYCLE_S = 60 * MINUTE
# A pause chills rooms with valves, which then ask for a hotter flow. So there only stops this close
# count, and only for so long.
_WITH_VALVES_S = (30 * MINUTE, 4 * HOUR)
# A run this long at the wanted flow shows that the load has caught up with the boiler.
_STEADY_RUN_S = 3 * HOUR
_AFTER_CHARGE_S = 10 * MINUTE
_OVERSHOOT = 3.0
# A burner that stays this far above its setpoint for this long is at its least output too.
_ABOVE, _STUCK_ABOVE_S = 2.5, 45 * MINUTE
_FOLLOW_BELOW = 1.0
_MOST_RAISE = 25.0
# A stopped boiler's sensor may lie in still, hot water while the radiators cool at about this rate.
_COOLING_S = 45 * MINUTE
_ROOM = 18.0
_LONGEST_PAUSE_S = 2 * HOUR


@dataclass
class LongCycles:
    cycling: Kept[bool] = False
    following: Kept[bool] = False
    pausing: Kept[bool] = False
    balance_kmin: Kept[float] = 0.0
    water: Kept[float | None] = None
    paused_at: Kept[float | None] = None
    run_at: Kept[float | None] = None
    stopped_at: Kept[float | None] = None
    cycled_at: Kept[float | None] = None
    disturbed_at: Kept[float | None] = None
    above_at: Kept[float | None] = None
    was_lit: Kept[bool] = False
    last_flow: Kept[float | None] = None

    def disturb(self, now: Moment) -> None:
        """The boiler is doing something else; what its burner does now says nothing of the load."""
        self.disturbed_at, self.stopped_at, self.run_at = now.clock, None, None
        self.water, self.above_at, self.was_lit, self.pausing = None, None, False, False

    def reset(self, now: Moment) -> None:
        self.disturb(now)
        self.balance_kmin, self.following = 0.0, False

    def step(
        self, now: Moment, boiler: Boiler, wanted: float, least: float, ceiling: float, valves: bool
    ) -> float | None:
        """The request for the boiler, or None for a pause.

        A mixer passes on no surplus, so a pause also ends when the water is down to `least`.
        """
        config = boiler.config
        stopped = self._stopped_by_itself(now, boiler)
        if stopped:
            if now.since(self.stopped_at) < (_WITH_VALVES_S[0] if valves else _SHORT_CYCLE_S):
                self.cycling, self.cycled_at = True, now.clock
            self.stopped_at = now.clock
        if self.pausing or self.run_at is None or (boiler.flow or 0.0) > wanted + _FOLLOW_BELOW:
            self.run_at = now.clock
        if now.since(self.run_at) > _STEADY_RUN_S and not stopped:
            self.cycling &= now.since(self.stopped_at) < _SHORT_CYCLE_S
        if not (boiler.flame and (boiler.flow or 0.0) > (boiler.setpoint or math.inf) + _ABOVE):
            self.above_at = now.clock
        self.cycling |= self.above_at is not None and now.since(self.above_at) > _STUCK_ABOVE_S
        self.cycling &= not valves or now.since(self.cycled_at) < _WITH_VALVES_S[1]
        self.following = following = self.cycling and config.long_cycles
        if not following and wanted >= config.min_flow - _FOLLOW_BELOW:
            self.pausing, self.balance_kmin, self.water = False, 0.0, None
            return wanted

        self._account(now, boiler, wanted)
        if self.pausing and now.since(self.paused_at) > _LONGEST_PAUSE_S:
            # No water stays warm that long, whatever its sensor says.
            self.pausing = self.cycling = False
            self.balance_kmin = -2 * _BAND_KMIN
        elif self.pausing:
            self.pausing = self.balance_kmin > -_BAND_KMIN
        else:
            self.paused_at = now.clock
            self.pausing = self.balance_kmin >= _BAND_KMIN or (
                stopped and following and self.balance_kmin > -_BAND_KMIN
            )
        if self.pausing and self.water is not None and self.water <= least:
            self.pausing, self.balance_kmin = False, min(self.balance_kmin, 0.0)
        if self.pausing:
            return None
        if following and boiler.on and boiler.flow is not None:
            highest = min(ceiling, max(wanted, config.min_flow) + _MOST_RAISE)
            return max(wanted, min(math.floor(boiler.flow - _FOLLOW_BELOW), highest))
        return wanted

    def _account(self, now: Moment, boiler: Boiler, wanted: float) -> None:
        if boiler.on or self.water is None:
            water = (boiler.setpoint or _ROOM) if boiler.flow is None else boiler.flow
        else:
            water = approach(self.water, min(_ROOM, wanted - 2), now.elapsed_s, _COOLING_S)
            if boiler.flow is not None and (boiler.flow < water or not boiler.circulates):
                water = boiler.flow
        self.water = water
        balance = self.balance_kmin + (water - wanted) * now.step_s / MINUTE
        self.balance_kmin = clamp(balance, -2 * _BAND_KMIN, 2 * _BAND_KMIN)

    def _stopped_by_itself(self, now: Moment, boiler: Boiler) -> bool:
        """By the flame or the relay; without either, by a flow that runs past the setpoint."""
        flow, last_flow, self.last_flow = boiler.flow, self.last_flow, boiler.flow
        was_lit = self.was_lit
        if boiler.setpoint is None:
            self.was_lit = False
            return False
        if boiler.flame is not None or not boiler.config.flow_setpoint:
            self.was_lit = boiler.on if boiler.flame is None else boiler.flame
        elif flow is not None and last_flow is not None:
            overshoots = flow > last_flow and flow >= boiler.setpoint + _OVERSHOOT + self.cycling
            self.was_lit = not overshoots and (was_lit or flow < boiler.setpoint)
        return was_lit and not self.was_lit and now.since(self.disturbed_at) > _AFTER_CHARGE_S

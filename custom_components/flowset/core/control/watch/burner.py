"""A burner that is called gets hot, and one that is not stays out."""

import math
from dataclasses import dataclass, field

from ...alarms import AlarmCode
from ..boilers.boiler import Boiler
from ..memory import Kept
from ..moment import HOUR, MINUTE, Moment, clamp
from .life import TEPID, Life
from .pipes import PROMPT_S, PUMPED_S, STANDING_S, cooling_s
from .symptom import Symptom

_ROOM = 20.0
# A boiler may let its water fall this far below the setpoint before it starts...
_RESTART = 5.0
# ...and may wait for so many kelvin-minutes beyond that, within these times.
_WAIT_KMIN, _WAIT_S = 600.0, (45 * MINUTE, 6 * HOUR)
_RISE, _SPREAD = 2.0, 5.0
# A cold burner is passed over, and gets so much time to prove itself so often.
_RETRY_S, _RETRY_EVERY_S = 20 * MINUTE, 3 * HOUR
_UNCALLED_S = 2 * HOUR
# No hot-water draw or charge keeps a boiler from the heating for longer.
_OWN_CHARGE_S = 3 * HOUR
_COLD_TAP_S = 10 * MINUTE
_LOCKED_OUT_S = 8 * HOUR
_FAR = 8.0


@dataclass
class BurnerWatch:
    boiler: Boiler
    cold: Kept[Symptom] = field(default_factory=Symptom)
    uncalled: Kept[Symptom] = field(default_factory=Symptom)
    own_charge: Kept[Symptom] = field(default_factory=Symptom)
    locked: Kept[Symptom] = field(default_factory=Symptom)
    limited: Kept[Symptom] = field(default_factory=Symptom)
    trough: Kept[float | None] = None
    shared_at: Kept[float | None] = None
    cold_at: Kept[float] = 0.0

    @property
    def contacts(self) -> tuple[tuple[Symptom, str | None, float], ...]:
        """Those that excuse the boiler, each with the longest that it is believed for."""
        config = self.boiler.config
        return (
            (self.own_charge, config.dhw_active, _OWN_CHARGE_S),
            (self.locked, config.lock_out, _LOCKED_OUT_S),
            (self.limited, config.power_limit, _LOCKED_OUT_S),
        )

    def expect(self, now: Moment, life: Life, pumped: bool) -> None:
        """Of its flow sensor. `pumped` says that the circuits draw on the boilers."""
        boiler, config = self.boiler, self.boiler.config
        flow, flame, back = life.value or 0.0, now.switch(config.flame), now.number(config.return_)
        if now.switch(config.dhw_active) or boiler.always_on:
            return
        within_s = math.inf
        if not boiler.on and not flame:
            within_s = cooling_s(life, PUMPED_S if pumped else STANDING_S)
        elif boiler.on and not config.regulates:
            within_s = 4 * PROMPT_S * (1 + life.grain)  # a plain burner never holds still
        if boiler.on and life.left_behind(back) > _RISE and (back or 0.0) > flow + _FAR:
            within_s = PROMPT_S
        elif boiler.on and flow < (boiler.setpoint or 0.0) - _FAR:
            if life.leapt or (flame and flow < TEPID):
                within_s = 2 * PROMPT_S
        elif boiler.on and flow > (boiler.setpoint or math.inf) + _FAR and life.leapt:
            within_s = 2 * PROMPT_S
        life.must_move(now, within_s)

    def step(self, now: Moment, life: Life | None, alone: bool) -> None:
        """`alone` says that nothing else could be heating this boiler's water."""
        boiler, config = self.boiler, self.boiler.config
        if not alone:
            self.shared_at = now.clock
        alone = now.since(self.shared_at) > PROMPT_S  # another's heat stays in the pipes a while
        flow = None if life is None or life.doubted else life.reading
        flame, own = now.switch(config.flame), now.switch(config.dhw_active)
        locked, back = now.switch(config.lock_out), now.number(config.return_)
        for symptom, point, longest_s in self.contacts:
            on = now.switch(point)
            if on:
                symptom.shows(now, longest_s)
            elif on is not None:
                symptom.clear()
        if now.watching:
            self.cold.clear()
            self.uncalled.clear()
            return

        rising = flow is not None and self.trough is not None and flow >= self.trough + _RISE
        if flow is not None and (rising or self.trough is None or flow < self.trough):
            self.trough = flow
        # A warm tank can lift a dead boiler's water too, though not to its setpoint.
        proved = not self.cold.found or (flow or 0.0) >= (boiler.setpoint or math.inf) - _RESTART
        # Two witnesses outweigh a flame point. The spread alone may be another boiler's heat.
        burns = now.number(config.modulation) and flow and back and flow >= back + _SPREAD
        unlit = flame is False and not burns
        if flame or (rising and proved and (alone or not unlit)):
            self.cold.clear()
        elif boiler.on and boiler.setpoint and flow is not None and not (own or locked):
            self._called(now, boiler.setpoint, flow, unlit=unlit)
        elif own and flame is False and not config.heat_pump and (flow or TEPID) < TEPID:
            self.cold.shows(now, _COLD_TAP_S)
        if not self.cold.found:
            self.cold_at = now.clock

        hot = rising and alone and (flow or 0.0) > TEPID
        if boiler.on or boiler.always_on or own or not (hot if flame is None else flame):
            self.uncalled.fades(now, 4 * _UNCALLED_S if not boiler.on else math.inf)
        else:
            # A rise is seen once for every few kelvins, where a flame is seen at each step.
            self.uncalled.shows(now, _UNCALLED_S if flame else _UNCALLED_S / 4)
        if self.cold.found:
            now.alarm(AlarmCode.BURNER_COLD, boiler.name)
        if self.uncalled.found:
            now.alarm(AlarmCode.BURNER_UNCALLED, boiler.name)

    def _called(self, now: Moment, setpoint: float, flow: float, *, unlit: bool) -> None:
        """Without a flame to tell, a boiler may be short of power, so its water must be cold."""
        short = setpoint - flow - _RESTART
        if short > 0 and (unlit or flow < _ROOM + (setpoint - _ROOM) / 3):
            self.cold.shows(now, clamp(_WAIT_KMIN / short * MINUTE, *_WAIT_S))
        elif not (unlit or self.cold.found):
            self.cold.fades(now, _WAIT_S[1])

    def passed_over(self, now: Moment) -> bool:
        resting = now.since(self.cold_at) % _RETRY_EVERY_S < _RETRY_EVERY_S - _RETRY_S
        return self.cold.found and resting

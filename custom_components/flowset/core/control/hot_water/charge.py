"""A charge through a valve or a pump, in an order that keeps its heat out of the heating."""

from dataclasses import dataclass
from enum import StrEnum

from ...config.hot_water import HotWater
from ..memory import Kept
from ..moment import Moment

# The pump starts once the boiler is this much hotter than the tank, and stops when it is colder.
_PUMP_DIFFERENTIAL = 2.0


class Phase(StrEnum):
    IDLE = "idle"
    TURNING = "turning"  # the valve is on its way; the boiler is not raised yet
    CHARGING = "charging"
    OVERRUN = "overrun"  # the boiler is lowered; the tank takes what heat is left in it


@dataclass
class Charge:
    phase: Kept[Phase] = Phase.IDLE
    began_at: Kept[float | None] = None
    released: Kept[bool] = False
    boiler_hot: Kept[bool] = False
    exchanger_hot: Kept[bool] = False

    def step(
        self,
        config: HotWater,
        now: Moment,
        *,
        wanted: bool,
        overrun_s: float,
        boiler_held: bool,
        flow: float | None,
        tank: float | None,
    ) -> None:
        turning_s = config.valve_time.total_seconds() if config.valve and not now.first else 0.0
        if self.released and not now.watching:
            self._enter(now, Phase.IDLE)
        self.released = now.watching
        if self.phase is Phase.IDLE and wanted:
            self._enter(now, Phase.TURNING)
        if self.phase is Phase.TURNING:
            if not wanted:
                self._enter(now, Phase.IDLE)
            elif now.since(self.began_at) >= turning_s:
                self._enter(now, Phase.CHARGING)
            else:
                now.wake(turning_s - now.since(self.began_at))
        elif self.phase is Phase.CHARGING and not wanted:
            # The overrun lasts for a step at least, so the boiler is lowered before a valve moves.
            self._enter(now, Phase.OVERRUN)
        elif self.phase is Phase.OVERRUN:
            cooled = flow is not None and tank is not None and flow <= tank
            if wanted:
                self._enter(now, Phase.CHARGING)
            elif (cooled or now.since(self.began_at) >= overrun_s) and not boiler_held:
                self._enter(now, Phase.IDLE)

        if flow is None or tank is None:
            self.boiler_hot = True
        else:
            self.boiler_hot = flow > tank + (0.0 if self.boiler_hot else _PUMP_DIFFERENTIAL)

    def _enter(self, now: Moment, phase: Phase) -> None:
        self.phase, self.began_at = phase, now.clock

    @property
    def pump_may_run(self) -> bool:
        return self.boiler_hot and self.phase in (Phase.CHARGING, Phase.OVERRUN)

    def exchanger_may_run(self, flow: float | None, target: float | None) -> bool:
        """The tank fills from the top, so it must get no water cooler than its target."""
        if flow is not None and target is not None:
            self.exchanger_hot = flow >= target + (
                0.0 if self.exchanger_hot else _PUMP_DIFFERENTIAL
            )
        else:
            self.exchanger_hot = True
        return self.exchanger_hot and self.pump_may_run

"""Whether the tank needs heat, and up to what temperature."""

import math
from dataclasses import dataclass, field
from datetime import timedelta
from typing import NamedTuple

from ...alarms import AlarmCode
from ...config.circuit import Mode
from ...config.hot_water import HotWater
from ...config.site import Protection
from ..memory import Kept
from ..moment import DAY, HOUR, MINUTE, Moment
from ..plan.offer import Offer
from ..reasons import HotWaterReason as Reason
from .ahead import Ahead
from .legionella import Legionella
from .solar import Solar
from .timing import Timing

_FROST_DIFFERENTIAL = 5.0
# A disinfection heats to this much above its target, and again when half of it is gone.
_LEGIONELLA_MARGIN = 2.0
# A tank that has gained this much is being charged, however slowly: the time-out starts anew.
_PROGRESS = 5.0
# The top of the tank ends a charge too, lest a lower sensor below the coil let it boil.
_MOST_OVERSHOOT = 8.0
# A tank this warm that gains less than so much in this time is as hot as its source can make it.
_TOPS_OUT_ABOVE, _LAST_GAIN, _TOPS_OUT_S = 45.0, 0.5, 20 * MINUTE
_SLOW_S = 1.5 * HOUR
# However long a charge may take, the taps wait no longer than this for the next try.
_LONGEST_PAUSE = timedelta(minutes=90)
# Water must be this much hotter than the tank to be sure to warm it.
WARMING_LEAD = 3.0
_CHOSEN = (Reason.CHEAP_HOURS, Reason.SURPLUS)


class Aim(NamedTuple):
    """Heat up to `target`; `start` says whether to begin now."""

    target: float
    start: bool
    reason: Reason


class Circumstances(NamedTuple):
    holiday_until: float | None
    # How long a charge may run before the heating has its turn.
    slice_s: float
    offer: Offer
    # A source is at work on the tank.
    heated: bool
    # A room that waits for the same source has turned cold.
    rooms_cold: bool


@dataclass
class Tank:
    config: HotWater
    protection: Protection
    legionella: Kept[Legionella | None]
    solar: Kept[Solar | None]
    timing: Kept[Timing]
    ahead: Kept[Ahead] = field(default_factory=Ahead)
    wants_heat: Kept[bool] = False
    one_time: Kept[bool] = False
    early: Kept[bool] = False
    freezing: Kept[bool] = False
    began_from: Kept[float | None] = None
    heated_s: Kept[float] = 0.0
    progress_from: Kept[float | None] = None
    stalled_s: Kept[float] = 0.0
    timed_out_at: Kept[float | None] = None
    requested_at: Kept[float | None] = None
    # The goal of a charge that the plan has begun.
    planned: Kept[float | None] = None
    best: Kept[float] = 0.0
    flat_s: Kept[float] = 0.0
    reason: Kept[Reason] = Reason.OFF

    upper: float | None = None
    lower: float | None = None
    # The lowest reading, if every sensor has one.
    coldest: float | None = None
    target: float | None = None
    away: bool = False

    @property
    def reduced(self) -> float:
        return min(self.config.reduced, self.config.target)

    @property
    def topped_out(self) -> bool:
        return self.flat_s >= _TOPS_OUT_S and self.best >= _TOPS_OUT_ABOVE

    @property
    def slow(self) -> bool:
        """Whether the charge could do with another source."""
        return self.topped_out or self.heated_s > _SLOW_S

    def charge_now(self) -> None:
        self.one_time, self.timed_out_at = True, None

    def cancel_one_time(self) -> None:
        if self.one_time:
            self._end()

    def read(self, now: Moment) -> None:
        config = self.config
        upper = now.sensor(config.sensor, AlarmCode.TANK_SENSOR_LOST)
        lower = now.sensor(config.lower_sensor, AlarmCode.TANK_SENSOR_LOST)
        whole = upper is not None and (lower is not None or not config.lower_sensor)
        self.upper = lower if upper is None else upper
        self.lower = self.upper if lower is None else lower
        self.coldest = min(upper or 0.0, self.lower or 0.0) if whole else None

    def plan(self, now: Moment, at: Circumstances) -> Aim | None:
        holiday, offer, heated = at.holiday_until is not None, at.offer, at.heated
        self.away = holiday or self.config.mode is Mode.OFF
        self.timing.draws.step(now, None if self.away else self.upper, heated)
        if self.away or self.upper is None:
            self.timing.drop()
        else:
            self.timing.step(now, self.config, offer, self.upper, self.ahead.rate_k_h(self.config))
        if self.one_time:
            self.requested_at = now.clock
        if self.solar:
            self.solar.step(now, self.upper, self.lower)
        if self.legionella:
            # A tank that is off, and still charged on request, is in use.
            in_use = not self.away or (not holiday and now.since(self.requested_at) < 7 * DAY)
            self.legionella.step(now, self.coldest, allowed=in_use)
        return self._aim(now, at)

    def ask(self, now: Moment, aim: Aim | None, electric: bool) -> None:
        """Find `wants_heat` and its reason."""
        config = self.config
        self.target = aim.target if aim else None
        if aim is None:
            self._end()
            self.reason = Reason.OFF if config.mode is Mode.OFF else Reason.HOLIDAY
        elif self.upper is None or self.lower is None:
            self.wants_heat, self.began_from, self.reason = False, None, Reason.SENSOR_LOST
        else:
            # An electric heater warms only the water above it.
            top_only = electric and aim.reason is not Reason.LEGIONELLA
            self._thermostat(now, aim, self.upper, self.upper if top_only else self.lower)

    def _aim(self, now: Moment, at: Circumstances) -> Aim | None:
        config, upper, lower = self.config, self.upper, self.lower
        coldest = math.inf if upper is None or lower is None else min(upper, lower)
        frost = self.protection.frost_tank
        self.freezing = coldest < frost + _FROST_DIFFERENTIAL * self.freezing
        self.ahead.starts_at = None
        if self.freezing and (self.away or self._blocked(now)):
            return Aim(frost + _FROST_DIFFERENTIAL, True, Reason.FROST_PROTECTION)
        if self.legionella and self.legionella.running:
            target = self.legionella.config.target + _LEGIONELLA_MARGIN
            return Aim(target, coldest <= target - _LEGIONELLA_MARGIN / 2, Reason.LEGIONELLA)
        if self.one_time:
            return Aim(config.target, True, Reason.ONE_TIME_CHARGE)
        if self.away:
            return self._for_return(now, at)

        auto = config.mode is Mode.AUTO
        comfort = config.mode is Mode.COMFORT or (auto and now.scheduled(config.schedule))
        hold_back = self.solar.hold_back if self.solar else 0.0
        self.early &= config.mode is not Mode.REDUCED
        if upper is not None and lower is not None and config.charge_ahead and not hold_back:
            mean = (upper + lower) / 2
            if comfort:
                self.early |= not self.wants_heat and self.ahead.for_draws(config, now, mean)
            elif auto and not self.timing.active:
                self.early |= self.ahead.for_window(config, now, mean, at.slice_s)
        if self.early:
            return Aim(config.target, True, Reason.CHARGING_AHEAD)
        if self.timing.active and upper is not None and not hold_back:
            return self._as_planned(upper, at.heated, at.rooms_cold)
        target = config.target if comfort else self.reduced
        target -= hold_back
        low = upper is not None and upper <= target - config.differential
        return Aim(target, low or self.freezing, Reason.CHARGING)

    def _for_return(self, now: Moment, at: Circumstances) -> Aim | None:
        """People come home from a holiday to a hot tank."""
        config, until, tank = self.config, at.holiday_until, self.lower
        wanted = config.charge_ahead and config.mode in (Mode.AUTO, Mode.COMFORT)
        if until is None or tank is None or not wanted:
            return None
        self.early |= self.ahead.by(until, config, now, tank, at.slice_s)
        return Aim(config.target, True, Reason.CHARGING_AHEAD) if self.early else None

    def _as_planned(self, upper: float, heated: bool, rooms_cold: bool) -> Aim:
        """Until a source has begun, the plan may think again; a charge under way is finished."""
        timing = self.timing
        if not heated or (self.planned is None and upper < self.config.target - 1):
            begins = heated or timing.due or upper < timing.reserve or self.freezing
            self.planned = timing.goal if begins else None
        if self.planned is None:
            return Aim(timing.reserve + self.config.differential, False, Reason.WAITING)
        if heated and self.wants_heat:
            reason = self.reason if self.reason in _CHOSEN else Reason.CHARGING
        else:
            reason = _CHOSEN[timing.surplus] if timing.due else Reason.CHARGING
        if rooms_cold:
            # The rest can be charged when the rooms have had their turn.
            self.planned = min(self.planned, timing.reserve + self.config.differential)
        return Aim(self.planned, True, reason)

    def _thermostat(self, now: Moment, aim: Aim, upper: float, lower: float) -> None:
        overshoots = max(upper, lower) >= aim.target + _MOST_OVERSHOOT
        enough = self.planned and self.topped_out and upper >= self.config.target
        if (
            min(upper, lower) >= aim.target
            or enough
            or (overshoots and not self.config.exchanger_pump)
        ):
            self.finish()
        elif self._blocked(now) and not self.freezing:
            self.wants_heat, self.reason = False, Reason.TIMED_OUT
            return
        elif aim.start and not self.wants_heat:
            self.wants_heat, self.began_from, self.heated_s = True, (upper + lower) / 2, 0.0
        waits = (
            aim.reason is Reason.WAITING and upper <= self.config.target - self.config.differential
        )
        if self.wants_heat:
            self.reason = Reason.CHARGING if aim.reason is Reason.WAITING else aim.reason
        elif waits or aim.reason is Reason.LEGIONELLA:
            self.reason = aim.reason
        else:
            self.timed_out_at = None
            self.reason = Reason.SOLAR if self.solar and self.solar.hold_back else Reason.HOT_ENOUGH

    def offered(self, now: Moment) -> None:
        """Count a step in which a source was free to heat; one may stop at a limit of its own."""
        if not self.wants_heat or self.lower is None:
            return
        self.flat_s += now.step_s
        if abs(self.lower - self.best) >= _LAST_GAIN:
            self.best, self.flat_s = self.lower, 0.0

    def heated(self, now: Moment, *, by_boiler: bool, in_vain: bool) -> None:
        """Count a step in which a source was heating, towards the rate and the time-out."""
        level = self.lower if by_boiler else self.upper
        if not self.wants_heat or level is None:
            return
        self.heated_s += now.step_s
        if not self.ahead.in_peak(self.config, now):
            self.stalled_s += now.step_s
        if not by_boiler:
            self.began_from = None  # only the boiler's rate is learned
        if self.progress_from is None or level >= self.progress_from + _PROGRESS:
            self.progress_from, self.stalled_s = level, 0.0
        self.progress_from = min(self.progress_from, level)
        timeout_s = self.config.timeout.total_seconds()
        if self.stalled_s >= min(timeout_s, _SLOW_S) and self.nearly_there:
            self.finish()
        elif in_vain or self.stalled_s >= timeout_s:
            self._end()
            self.timed_out_at, self.reason = now.clock, Reason.TIMED_OUT

    @property
    def nearly_there(self) -> bool:
        """The thermostat would begin no charge here, so one that gets no further is no failure."""
        usual = self.reason is not Reason.LEGIONELLA and self.target is not None
        return usual and (self.lower or 0.0) > (self.target or 0.0) - self.config.differential

    def finish(self) -> None:
        """The charge has done its job."""
        if self.wants_heat and self.began_from and self.upper and self.lower:
            self.ahead.learn((self.upper + self.lower) / 2 - self.began_from, self.heated_s)
        self._end()
        self.reason = Reason.HOT_ENOUGH

    def _end(self) -> None:
        self.wants_heat = self.one_time = self.early = False
        self.began_from = self.progress_from = self.timed_out_at = None
        self.stalled_s = self.flat_s = 0.0
        if self.planned is not None:
            self.planned, self.timing.due = None, False

    def _blocked(self, now: Moment) -> bool:
        return now.within(self.timed_out_at, min(self.config.timeout, _LONGEST_PAUSE))

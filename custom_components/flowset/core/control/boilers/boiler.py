"""One boiler: its limits, its minimum times and its own protection."""

import math
from dataclasses import dataclass, field

from ...alarms import AlarmCode
from ...config.boiler import Boiler as BoilerConfig
from ..memory import Kept
from ..moment import HOUR, MINUTE, Moment, clamp
from ..orders import Orders
from ..reasons import BoilerReason as Reason
from .energy import Energy
from .offset import Offset

_PRESSURE_DIFFERENTIAL_BAR = 0.1
_RETURN_DIFFERENTIAL = 5.0
# A heat pump answers a jump up with full power, and one down with a stop.
_RAMP_K_S = 1.0 / MINUTE
# Radiators cool more slowly than that, so the setpoint waits this far below their water, unless so
# much less is wanted that a stop is meant.
_BELOW_FLOW, _MEANT_STOP = 2.0, 8.0
# The share of its power that a boiler is taken to give while it heats, if it does not tell.
_USUAL_SHARE = 0.4


@dataclass(eq=False)
class Boiler:
    """`on` is the boiler's enable, or for an on/off boiler its burner relay."""

    name: str
    config: BoilerConfig
    # Whether water moves through it without a circuit's or the tank's pump.
    circulates: bool
    offset: Kept[Offset | None] = None
    energy: Kept[Energy] = field(default_factory=Energy)
    ramp: Kept[float | None] = None
    on: Kept[bool] = False
    switched_at: Kept[float | None] = None
    called_at: Kept[float | None] = None
    hold_flow: Kept[float] = 0.0
    setpoint: Kept[float | None] = None
    overheated: Kept[bool] = False
    # Like `low_pressure`, it stands until a reading says otherwise: unknown is not healthy.
    faulted: Kept[bool] = False
    low_pressure: Kept[bool] = False
    bypassing: Kept[bool] = False
    burning: Kept[bool] = False
    starts: Kept[int] = 0
    hours: Kept[float] = 0.0

    flow: float | None = None
    return_: float | None = None
    flame: bool | None = None
    modulation: float | None = None
    pressure_bar: float | None = None
    fault: bool | None = None
    # It reports a fault, or the watch has found its burner cold.
    failed: bool = False
    locked_out: bool = False
    # The utility stops it or limits its power.
    limited: bool = False
    held: bool = False
    pumping: bool = False
    reason: Reason = Reason.NO_DEMAND

    def read(self, now: Moment, cold: bool) -> None:
        config = self.config
        self.flow = now.sensor(config.flow, AlarmCode.FLOW_SENSOR_LOST)
        self.return_ = now.number(config.return_)
        if config.min_return is not None:
            now.sensor(config.return_, AlarmCode.SENSOR_LOST)
        self.flame = now.switch(config.flame)
        self.modulation = now.number(config.modulation)
        self.pressure_bar = now.number(config.pressure)
        self.locked_out = bool(now.switch(config.lock_out))
        self.limited = self.locked_out or bool(now.switch(config.power_limit))
        self.fault = now.switch(config.fault)
        self.faulted = self.faulted and bool(config.fault) if self.fault is None else self.fault
        self.failed = self.faulted or cold
        self._read_pressure(now)
        if self.faulted:
            now.alarm(AlarmCode.BOILER_FAULT, self.name)
        if self.low_pressure:
            now.alarm(AlarmCode.LOW_PRESSURE, self.name)
        self.held = self.on and now.within(self.switched_at, config.min_run)

    def _read_pressure(self, now: Moment) -> None:
        config, bar = self.config, self.pressure_bar
        switch = now.switch(config.low_pressure)
        least_bar = config.min_pressure_bar + _PRESSURE_DIFFERENTIAL_BAR * self.low_pressure
        unknown = (config.pressure and bar is None) or (config.low_pressure and switch is None)
        # A boiler without a pressure sensor reports 0.
        self.low_pressure = bool(
            (bar and bar < least_bar) or switch or (unknown and self.low_pressure)
        )

    @property
    def healthy(self) -> bool:
        """One that tells nothing has likely lost its link; a plain burner needs its flow sensor."""
        speaks = self.config.regulates and (self.flame, self.return_) != (None, None)
        silent = self.config.flow and self.flow is None and not speaks
        return not (self.failed or self.overheated or self.locked_out or silent)

    @property
    def always_on(self) -> bool:
        """An offset alone lowers its flow, and cannot stop it."""
        return self.offset is not None and not self.config.heat_enable

    @property
    def cold_return(self) -> float:
        """How far the return is below its minimum."""
        least = self.config.min_return
        if least is None or self.return_ is None or not self.on:
            return 0.0
        return max(0.0, least - self.return_)

    def step(
        self, now: Moment, request: float | None, reason: Reason, has_flow: bool, orders: Orders
    ) -> None:
        """Serve a request for a flow temperature, or None; `reason` says why it is so."""
        config = self.config
        self.overheated = self.name in orders.overheated
        most = clamp(orders.ceilings.get(self.name, math.inf), config.min_flow, config.max_flow)
        request = self._ramped(now, request, reason)
        setpoint = None if request is None else clamp(request, config.min_flow, most)
        on, self.reason = self._switch(now, setpoint, reason, has_flow or self.circulates)
        if on != self.on:
            self.on, self.switched_at = on, now.clock
        if setpoint is not None:
            # A run that outlasts its charge must not go on at the charging temperature.
            self.hold_flow = config.min_flow if reason is Reason.HOT_WATER else setpoint
        elif on:
            setpoint = clamp(self.hold_flow, config.min_flow, most)
        called = on or self.reason is Reason.HOT_ENOUGH
        self.setpoint = self._rounded(setpoint) if called and setpoint is not None else None

        now.write(config.heat_enable, on)
        now.write(config.flow_setpoint, self.written(self.setpoint))
        self._pumps(now, called)
        if self.burning:
            self.hours += now.step_s / HOUR
        burning = on if self.flame is None else self.flame
        self.starts += burning and not self.burning
        self.burning = burning
        if now.switch(config.defrost):
            self.reason = Reason.DEFROST
        elif self.locked_out or (self.limited and on):
            self.reason = Reason.LOCKED_OUT if self.locked_out else Reason.POWER_LIMIT

    def _ramped(self, now: Moment, request: float | None, reason: Reason) -> float | None:
        if request is None or reason is not Reason.HEATING or not self.config.heat_pump:
            self.ramp = None
            return request
        last, most = request if self.ramp is None else self.ramp, _RAMP_K_S * now.elapsed_s
        if self.flame and self.flow is not None and request > self.flow - _MEANT_STOP:
            request = max(request, min(self.flow - _BELOW_FLOW, last))
        self.ramp = clamp(clamp(request, last - most, last + most), 0.0, self.config.max_flow)
        return self.ramp

    def steer(self, now: Moment, curve: float) -> None:
        """Write the offset for the setpoint; `curve` is what its own is taken to ask for."""
        config, offset = self.config, self.offset
        if offset is None:
            return
        heats = not (now.defrosting or now.switch(config.dhw_active))
        own = now.number(config.own_setpoint) if heats else None
        flow = self.flow if heats and self.flame is not False and not self.limited else None
        if self.setpoint is not None or self.always_on:
            offset.follow(now, self.setpoint, curve, own, flow)
        now.write(config.flow_offset, offset.value)

    def meter(self, now: Moment, outdoor: float, price: float | None) -> None:
        full = self.reason is Reason.HOT_WATER or now.switch(self.config.dhw_active)
        share = 1.0 if full or not self.config.regulates else _USUAL_SHARE
        share = self.modulation / 100 if self.modulation else share
        flow = self.flow or self.setpoint or self.config.min_flow
        self.energy.step(now, self.config, share * self.burning, flow, outdoor, price)

    def _rounded(self, setpoint: float) -> float:
        return clamp(round(setpoint, 1), self.config.min_flow, self.config.max_flow)

    def written(self, setpoint: float | None) -> float:
        """What the setpoint point gets; it alone means off where there is no enable."""
        if setpoint is not None:
            return self._rounded(setpoint)
        return self.config.min_flow if self.config.heat_enable else self.config.off_setpoint

    def _switch(
        self, now: Moment, setpoint: float | None, reason: Reason, has_flow: bool
    ) -> tuple[bool, Reason]:
        config = self.config
        if self.overheated:
            return False, Reason.OVERHEAT
        if not has_flow:
            return False, Reason.NO_FLOW if self.held or setpoint is not None else reason
        wanted = setpoint is not None
        if setpoint is not None and not config.regulates and self.flow is not None:
            stop = min(setpoint + config.differential / 2, config.max_flow)
            wanted = self.flow < (stop if self.on else stop - config.differential)
            reason = reason if wanted else Reason.HOT_ENOUGH
        if self.held and not wanted:
            return True, Reason.MIN_RUN
        if wanted and not self.on and now.within(self.switched_at, config.min_rest):
            return False, Reason.MIN_REST
        return wanted, Reason.FAULT if self.faulted else reason

    def _pumps(self, now: Moment, called: bool) -> None:
        config = self.config
        if called or self.overheated:
            self.called_at = now.clock
        self.pumping = now.since(self.called_at) <= config.overrun.total_seconds()
        now.write(config.boiler_pump, self.pumping)
        least = (config.min_return or 0.0) + _RETURN_DIFFERENTIAL * self.bypassing
        unwatched = config.min_return is None or self.return_ is None
        self.bypassing = called and (unwatched or (self.return_ or 0.0) < least)
        now.write(config.bypass_pump, self.bypassing)

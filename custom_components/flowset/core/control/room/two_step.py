"""The two-step test: hold two flow temperatures until the room settles, and compare."""

from collections.abc import Callable
from dataclasses import dataclass, field
from statistics import fmean

from ...config.circuit import Circuit as CircuitConfig
from ...physics.curves import equithermal_constant
from ..memory import Kept
from ..moment import DAY, HOUR, Moment, clamp
from ..reasons import TwoStepFailure as Failure
from ..reasons import TwoStepState as State
from .situation import Situation

# The steps aim this far above and below comfort, and the room may go this far.
_AIM, _BOUND = 2.0, 4.5
_COLDEST = 12.0
_LEAST_DIFFERENCE = 10.0
_LEAST_FLOW_STEP, _LEAST_ROOM_STEP = 3.0, 1.0
# Whole days are compared, four times a day, so that the daily swing cancels.
_BLOCK_S, _BLOCKS = 6 * HOUR, 4
_SETTLED, _STEADY = 0.2, 1.5
_WEATHER_DRIFT = 4.0
_FLOW_HELD = 3.0
_LONGEST_STEP_S = 7 * DAY
_LONGEST_TROUBLE_S = HOUR
_CONSTANT = (1.05, 6.0)


@dataclass
class Means:
    """A reading's mean over each block of the last two days."""

    blocks: Kept[list[float]] = field(default_factory=list)
    total: Kept[float] = 0.0
    seconds: Kept[float] = 0.0

    def add(self, value: float, seconds: float) -> None:
        self.total += value * seconds
        self.seconds += seconds

    def close(self) -> None:
        self.blocks = [*self.blocks, self.total / self.seconds][-2 * _BLOCKS :]
        self.total = self.seconds = 0.0

    @property
    def today(self) -> float:
        return fmean(self.blocks[-_BLOCKS:])

    def steady(self, within: float) -> bool:
        complete = len(self.blocks) == 2 * _BLOCKS
        return complete and abs(self.today - fmean(self.blocks[:_BLOCKS])) <= within


@dataclass
class TwoStep:
    state: Kept[State] = State.IDLE
    failure: Kept[Failure] = Failure.NONE
    constant: Kept[float | None] = None
    setpoint: Kept[float | None] = None
    began_at: Kept[float] = 0.0
    trouble_s: Kept[float] = 0.0
    rooms: Kept[Means] = field(default_factory=Means)
    flows: Kept[Means] = field(default_factory=Means)
    outdoors: Kept[Means] = field(default_factory=Means)
    # The first step's settled means; until then, `outdoor` is the weather at the start.
    room: Kept[float] = 0.0
    flow: Kept[float] = 0.0
    outdoor: Kept[float] = 0.0

    @property
    def running(self) -> bool:
        return self.state in (State.FIRST_STEP, State.SECOND_STEP)

    def start(self) -> None:
        if not self.running:
            self.state, self.failure = State.FIRST_STEP, Failure.NONE
            self.constant = self.setpoint = None

    def cancel(self) -> None:
        if self.state is not State.DONE:
            self.state, self.failure, self.setpoint = State.IDLE, Failure.NONE, None

    def step(
        self,
        now: Moment,
        config: CircuitConfig,
        at: Situation,
        curve: Callable[[float], float],
        damped: float,
        allowed: bool,
    ) -> float | None:
        """The flow to hold, or None once the test is over; `curve` gives a room's flow."""
        failure = self._spoiled(now, config, at, allowed)
        if failure is None and at.room is not None:
            if self.setpoint is None:
                failure = self._first_step(now, config, at, curve, damped)
            elif abs(damped - self.outdoor) > _WEATHER_DRIFT:
                failure = Failure.WEATHER_CHANGED
            elif self._measure(now, at, at.room, self.setpoint):
                failure = self._review(now, config, curve, self.setpoint)
        if failure is not None:
            self.state, self.failure = State.FAILED, failure
        if not self.running:
            self.setpoint = None
        return self.setpoint

    def _spoiled(
        self, now: Moment, config: CircuitConfig, at: Situation, allowed: bool
    ) -> Failure | None:
        if not allowed or now.watching or now.elapsed_s > _LONGEST_TROUBLE_S:
            return Failure.INTERRUPTED
        blind = at.room is None or not at.measured
        self.trouble_s = self.trouble_s + now.elapsed_s if blind or at.window_open else 0.0
        if self.trouble_s > _LONGEST_TROUBLE_S or (blind and self.setpoint is None):
            return Failure.SENSOR_LOST if blind else Failure.INTERRUPTED
        if at.room is not None and at.room > config.comfort + _BOUND:
            return Failure.ROOM_TOO_WARM
        if at.room is not None and at.room < max(config.comfort - _BOUND, _COLDEST):
            return Failure.ROOM_TOO_COLD
        return None

    def _first_step(
        self,
        now: Moment,
        config: CircuitConfig,
        at: Situation,
        curve: Callable[[float], float],
        damped: float,
    ) -> Failure | None:
        if config.comfort - damped < _LEAST_DIFFERENCE:
            return Failure.TOO_MILD
        self.outdoor = damped
        self._hold(now, clamp(curve(config.comfort + _AIM), config.min_flow, at.ceiling))
        return None

    def _hold(self, now: Moment, flow: float) -> None:
        self.setpoint, self.began_at = flow, now.clock
        self.rooms, self.flows, self.outdoors = Means(), Means(), Means()

    def _measure(self, now: Moment, at: Situation, room: float, setpoint: float) -> bool:
        """True when a block is complete."""
        self.rooms.add(room, now.step_s)
        self.flows.add(setpoint if at.flow is None or at.hindered else at.flow, now.step_s)
        self.outdoors.add(at.outdoor, now.step_s)
        if self.rooms.seconds < _BLOCK_S:
            return False
        for means in (self.rooms, self.flows, self.outdoors):
            means.close()
        return True

    def _review(
        self, now: Moment, config: CircuitConfig, curve: Callable[[float], float], setpoint: float
    ) -> Failure | None:
        room, flow, outdoor = self.rooms.today, self.flows.today, self.outdoors.today
        if len(self.flows.blocks) >= _BLOCKS and abs(flow - setpoint) > _FLOW_HELD:
            return Failure.FLOW_NOT_HELD
        calm = self.outdoors.steady(_STEADY)
        if not (calm and self.rooms.steady(_SETTLED)):
            if now.since(self.began_at) < _LONGEST_STEP_S:
                return None
            return Failure.NOT_SETTLED if calm else Failure.WEATHER_CHANGED
        if self.state is State.SECOND_STEP:
            return self._conclude(self.flow - flow, self.room - room, self.outdoor - outdoor)
        self.room, self.flow, self.outdoor = room, flow, outdoor
        aim = min(config.comfort - _AIM, room - _AIM)
        lower = max(setpoint - (curve(room) - curve(aim)), config.min_flow)
        if setpoint - lower < _LEAST_FLOW_STEP:
            return Failure.FLOW_NOT_HELD
        self.state = State.SECOND_STEP
        self._hold(now, lower)
        return None

    def _conclude(self, flow_step: float, room_step: float, outdoor_step: float) -> Failure | None:
        if flow_step < _LEAST_FLOW_STEP / 2:
            return Failure.FLOW_NOT_HELD
        if room_step - outdoor_step >= _LEAST_ROOM_STEP:
            constant = equithermal_constant(flow_step, room_step, outdoor_step)
            if _CONSTANT[0] <= constant <= _CONSTANT[1]:
                self.state, self.constant = State.DONE, constant
                return None
        return Failure.WEATHER_CHANGED if abs(outdoor_step) > 1 else Failure.NO_RESPONSE

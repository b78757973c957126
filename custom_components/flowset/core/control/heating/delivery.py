"""A circuit's pump and mixing valve, and the limit that shuts them."""

from dataclasses import dataclass
from typing import NamedTuple

from ...alarms import AlarmCode
from ...config.circuit import Circuit as CircuitConfig
from ..memory import Kept
from ..moment import MINUTE, Moment
from ..reasons import CircuitReason as Reason
from .mixer import Mixer

_LIMIT_DIFFERENTIAL = 3.0
# A circuit that is kept below this is taken for a floor, and gets no surplus heat.
_RADIATOR_FLOW = 60.0
_COLD = 20.0
# The heat of a minimum run that nobody asks for is mixed to this far below `max_flow`.
_MIN_RUN_MARGIN = 10.0
_HOT_PIPES_S = 10 * MINUTE
_LONG_SHUT_S = 30 * MINUTE
# A charge leaves the boiler full of hot water, which takes hours to cool while it stands.
# Those few litres are let into the circuit in short bursts.
_PURGE_BELOW = 75.0
_PURGE_AFTER_CHARGE_S = (5 * MINUTE, 120 * MINUTE)
_PURGE_S, _PURGE_EVERY_S = 15.0, 2 * MINUTE


class Conditions(NamedTuple):
    """What the rest of the plant allows or needs of the circuits."""

    supply: float | None
    frost: bool
    charging: bool
    dump: bool
    boiler_needs_flow: bool
    mixer_share: float
    # How far a long burner run has carried the supply above the highest demand.
    surplus: float
    priority_share: float
    # Direct circuits whose `max_flow` is lower than this are stopped for a charge.
    direct_needs: float


@dataclass
class Delivery:
    name: str
    config: CircuitConfig
    mixer: Kept[Mixer | None]
    shut: Kept[bool] = False
    pumping: Kept[bool] = False
    needed_at: Kept[float | None] = None
    held_back: Kept[bool] = False
    charged_at: Kept[float | None] = None
    open_at: Kept[float | None] = None
    purged_at: Kept[float | None] = None

    flow: float | None = None
    # A charge is on, or its hot water may still be in the pipes.
    after_charge: bool = False

    def sense(self, now: Moment, supply: float | None) -> None:
        config = self.config
        self.after_charge = now.since(self.charged_at) < _HOT_PIPES_S
        self.flow = own = now.sensor(config.flow_sensor, AlarmCode.FLOW_SENSOR_LOST)
        if not config.mixer and (own is None or self.shut):
            # A direct circuit gets the supply as it is, and its own sensor lies in still water
            # once it is shut.
            self.flow = max((t for t in (own, supply) if t is not None), default=None)
        limit = config.shut_above - _LIMIT_DIFFERENTIAL * self.shut
        self.shut = self.flow is not None and self.flow > limit
        if own is not None and own > limit and self.shut:
            now.alarm(AlarmCode.FLOW_LIMIT, self.name)

    @property
    def takes_any_heat(self) -> bool:
        return self.config.flow_limit is None and self.config.max_flow >= _RADIATOR_FLOW

    @property
    def can_shut(self) -> bool:
        """Without a pump, valve or sensor of its own, only the boiler's setpoint limits it."""
        return bool(self.config.pump or self.config.flow_sensor)

    def step(
        self, now: Moment, setpoint: float | None, plant: Conditions, exercise: bool
    ) -> Reason | None:
        """Drive the pump and the valve; give the reason if the plant overrules the circuit."""
        config = self.config
        dump = plant.dump and (not self.shut or (self.takes_any_heat and not self.mixer))
        stopped = plant.priority_share == 0 if self.mixer else config.max_flow < plant.direct_needs
        self.held_back = stopped or bool(self.mixer and plant.priority_share < 1)

        if plant.charging:
            self.charged_at = now.clock
        if setpoint is not None or (self.pumping and plant.boiler_needs_flow):
            self.needed_at = now.clock
        wanted = now.since(self.needed_at) <= config.overrun.total_seconds() and (
            self.pumping or setpoint is not None
        )
        self.pumping = dump or ((wanted or plant.frost) and not self.shut and not stopped)
        now.write(config.pump, self.pumping or (setpoint is not None and self._purges(now)))
        if setpoint is None or not self.shut or stopped or self.open_at is None:
            self.open_at = now.clock
        if self.can_shut and now.since(self.open_at) > _LONG_SHUT_S:
            now.alarm(AlarmCode.FLOW_LIMIT, self.name)

        if mixer := self.mixer:
            if (goal := self._mixer_goal(setpoint, plant, dump)) is None:
                mixer.move(now, float(exercise and not self.pumping and not self.shut))
            else:
                mixer.move(now, mixer.regulate(now, goal, self.flow, plant.supply))

        if dump:
            return Reason.DUMPING_HEAT
        if setpoint is not None and self.held_back:
            return Reason.HOT_WATER_PRIORITY
        if setpoint is not None and self.shut and self.can_shut:
            return Reason.FLOW_LIMIT
        return None

    def _mixer_goal(self, setpoint: float | None, plant: Conditions, dump: bool) -> float | None:
        """The flow temperature that the valve should hold, or None to shut it."""
        max_flow = self.config.max_flow
        if dump:
            return max_flow
        if not self.pumping:
            return None
        if setpoint is None:
            return max_flow - _MIN_RUN_MARGIN if plant.boiler_needs_flow else None
        share = min(plant.mixer_share, plant.priority_share)
        raised = min(setpoint + plant.surplus * self.takes_any_heat, max_flow)
        return min(raised, _COLD + share * (raised - _COLD))

    def _purges(self, now: Moment) -> bool:
        earliest_s, latest_s = _PURGE_AFTER_CHARGE_S
        if self.mixer or not self.shut or not earliest_s < now.since(self.charged_at) < latest_s:
            return False
        own = now.number(self.config.flow_sensor) or 0.0
        too_hot = own > self.config.shut_above or (self.flow or 0.0) > _PURGE_BELOW
        if too_hot or self.config.flow_limit is not None:  # a stated limit is never crossed
            return False
        if now.since(self.purged_at) >= _PURGE_EVERY_S:
            self.purged_at = now.clock
        if (left_s := _PURGE_S - now.since(self.purged_at)) > 0:
            now.wake(left_s)
        return left_s > 0

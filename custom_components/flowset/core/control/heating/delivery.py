"""A circuit's pump and mixing valve."""

from dataclasses import dataclass
from typing import NamedTuple

from ...config.circuit import Circuit as CircuitConfig
from ..memory import Kept
from ..moment import HOUR, MINUTE, Moment
from ..orders import CircuitOrder
from ..reasons import CircuitReason as Reason
from .mixer import Mixer

# A circuit that is kept below this is taken for a floor, and gets no surplus heat.
_RADIATOR_FLOW = 60.0
_COLD = 20.0
# The heat of a minimum run that nobody asks for is mixed to this far below `max_flow`.
_MIN_RUN_MARGIN = 10.0
_HOT_PIPES_S = 10 * MINUTE
_PURGE_S, _PURGE_EVERY_S = 15.0, 2 * MINUTE
# In frost an idle direct circuit's pump runs only so, while it would carry others' heat.
_STIR_S, _STIR_EVERY_S = 5 * MINUTE, 3 * HOUR


class Conditions(NamedTuple):
    """What the rest of the plant allows or needs of the circuits."""

    supply: float | None
    frost: bool
    supply_heated: bool
    charging: bool
    # The charge has all of the boilers' water.
    cut_off: bool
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
    setpoint: Kept[float | None] = None
    shut: Kept[bool] = False
    pumping: Kept[bool] = False
    needed_at: Kept[float | None] = None
    fed: Kept[bool] = False
    held_back: Kept[bool] = False
    charged_at: Kept[float | None] = None
    # When it was last open, or had no use for being so.
    open_at: Kept[float | None] = None
    purged_at: Kept[float | None] = None
    stirred_at: Kept[float | None] = None

    flow: float | None = None
    # What has flowed through the emitters since the last step, if anything did.
    water: float | None = None
    # A charge is on, or its hot water may still be in the pipes.
    after_charge: bool = False
    reason: Reason = Reason.OFF

    def read(
        self, now: Moment, own: float | None, supply: float | None, coasting: float | None
    ) -> None:
        """A direct circuit without a reading of its own gets the supply as it is.

        While the boiler pauses, its sensor may lie in still water: then it is `coasting` at most.
        """
        self.after_charge = now.since(self.charged_at) < _HOT_PIPES_S
        self.flow = supply if own is None and not self.mixer else own
        water = self.setpoint if self.flow is None else min(self.flow, coasting or self.flow)
        self.water = water if self.fed or now.watching else None

    @property
    def takes_any_heat(self) -> bool:
        return self.config.flow_limit is None and self.config.max_flow >= _RADIATOR_FLOW

    @property
    def can_shut(self) -> bool:
        """Without a pump, valve or sensor of its own, only the boiler's setpoint limits it."""
        return bool(self.config.pump or self.config.flow_sensor)

    def request_for(self, setpoint: float | None, shut: bool) -> float | None:
        """What the boilers must supply for this setpoint."""
        if setpoint is None or (shut and self.can_shut):
            return None
        mixer = self.config.mixer
        return setpoint + (mixer.boiler_margin if mixer and self.flow is not None else 0.0)

    def step(self, now: Moment, order: CircuitOrder, plant: Conditions, exercise: bool) -> None:
        config, setpoint = self.config, order.setpoint
        self.setpoint, self.shut, self.reason = setpoint, order.shut, order.reason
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
        wanted = wanted or (bool(config.pump) and self._stirs(now, plant))
        self.pumping = dump or (wanted and not self.shut and not stopped)
        self.fed = (self.pumping if config.pump else plant.supply_heated) and not plant.cut_off
        now.write(config.pump, self.pumping or (order.may_purge and self._purges(now)))
        if setpoint is None or not self.shut or stopped or self.open_at is None:
            self.open_at = now.clock

        if mixer := self.mixer:
            if (goal := self._mixer_goal(setpoint, plant, dump)) is None:
                mixer.move(now, float(exercise and not self.pumping and not self.shut))
            else:
                mixer.move(now, mixer.regulate(now, goal, self.flow, plant.supply))

        if dump:
            self.reason = Reason.DUMPING_HEAT
        elif setpoint is not None and self.held_back:
            self.reason = Reason.HOT_WATER_PRIORITY
        elif setpoint is not None and self.shut and self.can_shut:
            self.reason = Reason.FLOW_LIMIT

    def _stirs(self, now: Moment, plant: Conditions) -> bool:
        """Whether the pump runs against frost."""
        if not plant.frost or self.mixer or not plant.supply_heated:
            return plant.frost
        if min(now.since(self.stirred_at), now.since(self.needed_at)) >= _STIR_EVERY_S:
            self.stirred_at = now.clock
        return now.since(self.stirred_at) < _STIR_S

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
        if now.since(self.purged_at) >= _PURGE_EVERY_S:
            self.purged_at = now.clock
        if (left_s := _PURGE_S - now.since(self.purged_at)) > 0:
            now.wake(left_s)
        return left_s > 0

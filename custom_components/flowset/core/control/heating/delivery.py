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
# A direct circuit that is kept below this is taken for a floor, and never used to dump heat.
_RADIATOR_FLOW = 60.0
_COLD = 20.0
_HOT_PIPES_S = 10 * MINUTE


class Conditions(NamedTuple):
    """What the rest of the plant allows or needs of the circuits."""

    supply: float | None
    frost: bool
    charging: bool
    dump: bool
    boiler_needs_flow: bool
    mixer_share: float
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
    def can_shut(self) -> bool:
        """Without a pump, valve or sensor of its own, only the boiler's setpoint limits it."""
        return bool(self.config.pump or self.config.flow_sensor)

    def step(
        self, now: Moment, setpoint: float | None, plant: Conditions, exercise: bool
    ) -> Reason | None:
        """Drive the pump and the valve; give the reason if the plant overrules the circuit."""
        config = self.config
        takes_any_heat = config.flow_limit is None and config.max_flow >= _RADIATOR_FLOW
        dump = plant.dump and (not self.shut if self.mixer else takes_any_heat or not self.shut)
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
        now.write(config.pump, self.pumping)

        if self.mixer:
            if dump or (self.pumping and setpoint is None and plant.boiler_needs_flow):
                setpoint_now: float | None = config.max_flow - (0 if dump else 10)
            elif self.pumping and setpoint is not None:
                share = min(plant.mixer_share, plant.priority_share)
                setpoint_now = min(setpoint, _COLD + share * (setpoint - _COLD))
            else:
                setpoint_now = None
            if setpoint_now is None:
                self.mixer.move(now, float(exercise and not self.pumping and not self.shut))
            else:
                self.mixer.move(
                    now, self.mixer.regulate(now, setpoint_now, self.flow, plant.supply)
                )

        if dump:
            return Reason.DUMPING_HEAT
        if setpoint is not None and self.held_back:
            return Reason.HOT_WATER_PRIORITY
        if setpoint is not None and self.shut and self.can_shut:
            return Reason.FLOW_LIMIT
        return None

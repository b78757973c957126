"""Settles whether the heating or the tank gets the boilers that both want."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..config.site import Building
from ..physics.tank import reheat_limit
from .boilers.boiler_room import BoilerRoom
from .boilers.buffer import Buffer
from .heating.circuit import Circuit
from .hot_water.priority import PriorityTimer
from .hot_water.service import HotWater
from .memory import Kept
from .moment import Moment
from .orders import CircuitOrder, Orders, TankOrder
from .reasons import HotWaterReason as Reason


@dataclass
class Arbiter:
    room: BoilerRoom
    buffer: Buffer | None
    circuits: Mapping[str, Circuit]
    water: HotWater | None
    priority: Kept[PriorityTimer]

    @classmethod
    def of(
        cls,
        room: BoilerRoom,
        buffer: Buffer | None,
        circuits: Mapping[str, Circuit],
        water: HotWater | None,
    ) -> "Arbiter":
        limit = reheat_limit(room.site.building is Building.LIGHT)
        return cls(room, buffer, circuits, water, PriorityTimer(limit.total_seconds()))

    @property
    def slice_s(self) -> float:
        """How long a charge may run before the heating has its turn."""
        return self.priority.limit_s - self._changeover_s(competing=True)

    def _overrun_s(self, competing: bool) -> float:
        overrun_s = self.water.tank.config.overrun.total_seconds() if self.water else 0.0
        return min(overrun_s, self.priority.limit_s / 3) if competing else overrun_s

    def _changeover_s(self, competing: bool) -> float:
        config = self.water.tank.config if self.water else None
        valve_s = config.valve_time.total_seconds() if config and config.valve else 0.0
        return self._overrun_s(competing) + valve_s

    def step(
        self, now: Moment, asked: Mapping[str, CircuitOrder], tank: TankOrder | None
    ) -> Orders:
        water, priority = self.water, self.priority
        if water is None or tank is None:
            return Orders(asked, None)
        wanting = [self.circuits[name] for name, a in asked.items() if a.setpoint is not None]
        wants = bool(wanting) and (self.buffer is None or self.buffer.charging)
        competing = wants and self.room.shared
        tank = tank._replace(competing=competing, overrun_s=self._overrun_s(competing))
        changeover_s = self._changeover_s(competing) + now.step_s

        if water.site.self_charging:
            # A boiler without a tank sensor may be a combi, and a shower must not be cut short.
            cuts = water.tank.upper is not None
            taken = cuts and competing and bool(water.charger.boiler_says(now))
            priority.step(now, wants, False, changeover_s, from_now=taken)
            allowed = not (cuts and priority.heating_turn)
        else:
            diverted = competing and self.buffer is not None and water.charger.on_tank
            waited = diverted or any(circuit.delivery.held_back for circuit in wanting)
            priority.step(now, wants, waited, changeover_s)
            running = water.charger.charging
            allowed = not priority.heating_turn if running else priority.may_begin(competing)
        if tank.boiler and not allowed:
            reason = Reason.HEATING_TURN if water.tank.wants_heat else tank.reason
            tank = tank._replace(boiler=False, reason=reason)
        return Orders(asked, tank)

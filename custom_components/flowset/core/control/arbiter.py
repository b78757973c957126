"""Settles whether the heating or the tank gets the boilers that both want."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..config.hot_water import Priority
from ..config.site import Building
from ..physics.tank import reheat_limit
from .boilers.boiler_room import BoilerRoom
from .boilers.buffer import Buffer
from .heating.circuit import Circuit
from .hot_water.priority import PriorityTimer
from .hot_water.service import HotWater
from .memory import Kept
from .moment import HOUR, Moment
from .orders import CircuitOrder, Orders, TankOrder
from .reasons import HotWaterReason as Reason

_LONGEST_CHARGE_S = 4 * HOUR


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
        return cls(room, buffer, circuits, water, PriorityTimer())

    @property
    def _limit_s(self) -> float:
        """A heat pump's charge that is cut short may not start again, so it runs to its end."""
        site = self.room.site
        if site.hot_water and site.hot_water.priority_limit:
            return site.hot_water.priority_limit.total_seconds()
        if all(boiler.config.heat_pump for boiler in self.room.first_chargers):
            return _LONGEST_CHARGE_S
        return reheat_limit(site.building is Building.LIGHT).total_seconds()

    @property
    def slice_s(self) -> float:
        """How long a charge may run before the heating has its turn."""
        return self._limit_s - self._changeover_s(competing=True)

    def _overrun_s(self, competing: bool) -> float:
        overrun_s = self.water.tank.config.overrun.total_seconds() if self.water else 0.0
        return min(overrun_s, self._limit_s / 3) if competing else overrun_s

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
        priority.limit_s = self._limit_s
        wanting = [self.circuits[name] for name, a in asked.items() if a.setpoint is not None]
        wants = bool(wanting) and (self.buffer is None or self.buffer.charging)
        competing = wants and self.room.shared and not tank.from_buffer
        tank = tank._replace(competing=competing, overrun_s=self._overrun_s(competing))
        changeover_s = self._changeover_s(competing) + now.step_s

        if water.site.self_charging:
            # A boiler without a tank sensor may be a combi, and a shower must not be cut short.
            cuts = water.tank.upper is not None
            taken = cuts and competing and bool(water.charger.boiler_says(now))
            priority.step(now, wants, False, changeover_s, from_now=taken)
            allowed = not (cuts and priority.heating_turn)
        else:
            diverted = competing and self.buffer is not None and water.charger.takes_boilers
            waited = diverted or any(circuit.delivery.held_back for circuit in wanting)
            priority.step(now, wants, waited, changeover_s)
            running = water.charger.charging
            allowed = not priority.heating_turn if running else priority.may_begin(competing)
        if tank.boiler and not allowed and water.tank.config.priority is not Priority.PARALLEL:
            reason = Reason.HEATING_TURN if water.tank.wants_heat else tank.reason
            tank = tank._replace(boiler=False, reason=reason)
        return Orders(asked, tank)

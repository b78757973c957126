"""Applies the guards. In order of rank: what is too hot, then frost, then all that was asked."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from ...alarms import AlarmCode
from ...config.boiler import Serves
from ...config.site import Site
from ..boilers.boiler_room import BoilerRoom
from ..boilers.buffer import Buffer
from ..heating.circuit import Circuit
from ..hot_water.service import HotWater
from ..memory import Kept
from ..moment import HOUR, MINUTE, Moment
from ..orders import CircuitOrder, Orders, TankOrder
from ..outdoor import Outdoor
from ..reasons import HotWaterReason as Reason
from .circuit import LIMIT_DIFFERENTIAL, CircuitGuard
from .tank import TankGuard

_OVERHEAT_DIFFERENTIAL = 10.0
# Frost keeps the boilers for an hour; after that the tank may have so much of each hour.
_TANKS_TURN_S = 20 * MINUTE


@dataclass
class Guards:
    site: Site
    outdoor: Outdoor
    room: BoilerRoom
    buffer: Buffer | None
    circuits: Kept[dict[str, CircuitGuard]]
    tank: Kept[TankGuard | None]
    buffer_hot: Kept[bool] = False

    @classmethod
    def of(
        cls,
        site: Site,
        outdoor: Outdoor,
        room: BoilerRoom,
        buffer: Buffer | None,
        circuits: Mapping[str, Circuit],
        water: HotWater | None,
    ) -> "Guards":
        guards = {name: CircuitGuard(circuit) for name, circuit in circuits.items()}
        return cls(site, outdoor, room, buffer, guards, TankGuard(water) if water else None)

    def step(self, now: Moment, orders: Orders) -> Orders:
        circuits = self._circuits(now, orders.circuits)
        overheated = frozenset(self._overheated(now))
        for_floors = min(
            (g.ceiling(now) or math.inf for g in self.circuits.values()), default=math.inf
        )
        for_tank = (self.tank.ceiling(now) if self.tank else None) or math.inf
        ceilings = {
            name: min(
                math.inf if boiler.serves is Serves.HOT_WATER else for_floors,
                math.inf if boiler.serves is Serves.HEATING else for_tank,
            )
            for name, boiler in self.site.boilers.items()
        }
        tank, dump = orders.tank, self._buffer_overheated(now) or bool(overheated)
        if tank and self.tank and self.tank.overheated:
            tank = tank._replace(boiler=False, heater=False, reason=Reason.TANK_OVERHEAT)
        elif tank and tank.boiler and (veto := self._veto(now, overheated, for_floors < math.inf)):
            tank = tank._replace(boiler=False, reason=veto)
        return Orders(circuits, self._yielding(tank, circuits), overheated, ceilings, dump)

    def _circuits(self, now: Moment, asked: Mapping[str, CircuitOrder]) -> dict[str, CircuitOrder]:
        orders = {
            name: guard.against_frost(now, asked[name], self.site.protection, self.outdoor)
            for name, guard in self.circuits.items()
        }
        supply = self.buffer.upper if self.buffer else self.room.supply
        hottest = max((order.setpoint or 0.0 for order in orders.values()), default=0.0)
        for name, guard in self.circuits.items():
            bears = guard.circuit.config.shut_above - LIMIT_DIFFERENTIAL
            heated = bool(self.buffer) or hottest > max(bears, guard.circuit.config.max_flow)
            orders[name] = guard.against_heat(now, orders[name], supply, heated)
        return orders

    def _overheated(self, now: Moment) -> list[str]:
        found = []
        for name, boiler in self.room.boilers.items():
            flow = now.heeded(boiler.config.flow)
            limit = boiler.config.overheats_at - _OVERHEAT_DIFFERENTIAL * boiler.overheated
            if flow is not None and flow >= limit:
                now.alarm(AlarmCode.BOILER_OVERHEAT, name)
                found.append(name)
        return found

    def _buffer_overheated(self, now: Moment) -> bool:
        config = self.site.buffer
        if config is None:
            return False
        hottest = max(now.heeded(point) or 0.0 for point in (config.sensor, config.lower_sensor))
        self.buffer_hot = hottest >= config.overheat - _OVERHEAT_DIFFERENTIAL / 2 * self.buffer_hot
        if self.buffer_hot:
            now.alarm(AlarmCode.BUFFER_OVERHEAT)
        return self.buffer_hot

    def _veto(self, now: Moment, overheated: frozenset[str], floor_hot: bool) -> Reason | None:
        """Why the boilers may not charge."""
        tank = self.tank.water.tank if self.tank else None
        if tank is None or not tank.wants_heat:
            return None
        if not self.site.self_charging and any(b.name in overheated for b in self.room.chargers):
            return Reason.BOILER_OVERHEAT
        if not self.room.shared:
            return None
        if floor_hot:
            return Reason.FLOW_LIMIT
        began = [g.freezing_at for g in self.circuits.values() if g.freezing_at is not None]
        if not began or tank.freezing:
            return None
        hours, into_hour_s = divmod(now.since(min(began)), HOUR)
        return None if hours and into_hour_s < _TANKS_TURN_S else Reason.HEATING_TURN

    def _yielding(
        self, tank: TankOrder | None, circuits: Mapping[str, CircuitOrder]
    ) -> TankOrder | None:
        """No minimum run keeps the boilers on the tank while a circuit freezes."""
        freezing = self.room.shared and any(order.freezing for order in circuits.values())
        return tank._replace(competing=True) if tank and freezing else tank

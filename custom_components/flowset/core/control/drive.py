"""Turns the guarded orders into outputs: the tank's valve, then the circuits, then the boilers."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

from ..config.boiler import Serves
from ..config.hot_water import Priority
from ..config.site import Site
from .boilers.boiler_room import BoilerRoom, HeatingRequest, TankRequest
from .boilers.buffer import Buffer
from .heating import delivery
from .heating.circuit import Circuit
from .hot_water.charge import Phase
from .hot_water.service import HotWater
from .moment import Moment, clamp
from .orders import CircuitOrder, Orders, TankOrder
from .outdoor import Outdoor
from .reasons import CircuitReason as Reason
from .sharing import Share, share

# A return this far below its minimum throttles the mixers as far as they go.
_COLD_RETURN, _LEAST_SHARE = 10.0, 0.3
# The weather's share of the design load is judged on this span, only to choose a first stage.
_NO_LOAD_OUTDOOR, _FULL_LOAD_OUTDOOR = 18.0, -14.0
_FOR_ALL_ROOMS = (Reason.FROST_PROTECTION, Reason.DUMPING_HEAT)


@dataclass
class Drive:
    site: Site
    outdoor: Outdoor
    room: BoilerRoom
    buffer: Buffer | None
    circuits: Mapping[str, Circuit]
    water: HotWater | None

    # What the boilers must supply for the heating.
    request: float | None = None

    @property
    def on_tank(self) -> bool:
        """Whether the boilers are piped to the tank now."""
        return self.water is not None and self.water.charger.takes_boilers

    @property
    def supply(self) -> float | None:
        """The water that the circuits are offered."""
        return self.buffer.upper if self.buffer else self.room.supply

    def step(self, now: Moment, orders: Orders, exercised: str | None) -> None:
        room, water, shared = self.room, self.water, Share()
        self.request = self._request(orders.circuits)
        if water and orders.tank:
            hot = any(boiler.name in orders.overheated for boiler in room.chargers)
            held = bool(room.held(other_than=Serves.HEATING)) and not hot
            flow = room.tank_flow
            if orders.tank.from_buffer and self.buffer:
                flow, held = self.buffer.upper, False
            water.charger.step(now, orders.tank, flow, boiler_held=held, dump=hot)
            shared = share(now, water.charger, room, self.circuits, orders)
        self._deliver(now, orders, shared, exercised)
        heating = self._for_boilers(orders)
        tank = self._for_tank(now, orders.tank, shared.charge_flow, heating)
        room.step(now, heating, tank, orders)
        if self.buffer:
            feeds = (Serves.HEATING,) if self.on_tank else (Serves.HEATING, Serves.BOTH)
            pumping = any(b.pumping and b.config.serves in feeds for b in room.boilers.values())
            now.write(self.buffer.config.pump, pumping)

    def _swings(self, circuit: Circuit) -> bool:
        """In long cycles, mixed radiators rise and fall with the boiler as direct ones do."""
        return self.room.long_cycles.following and circuit.delivery.takes_any_heat

    def _request(self, orders: Mapping[str, CircuitOrder]) -> float | None:
        requests, direct = [], [math.inf]
        for name, order in orders.items():
            circuit = self.circuits[name]
            if order.setpoint is None:
                continue
            if (request := circuit.delivery.request_for(order.setpoint, order.shut)) is not None:
                requests.append(order.setpoint if self._swings(circuit) else request)
            if not circuit.config.mixer:
                direct.append(circuit.config.max_flow)
        request = max(requests, default=None)
        if self.buffer is None:
            return request
        hottest = max((boiler.config.max_flow for boiler in self.room.heaters), default=0.0)
        return self.buffer.request(request, min(direct), hottest)

    def _deliver(self, now: Moment, orders: Orders, shared: Share, exercised: str | None) -> None:
        room, supply, request = self.room, self.supply, self.request
        held = not self.buffer and any(not b.circulates for b in room.held(Serves.HOT_WATER))
        cold_return = max((boiler.cold_return for boiler in room.heaters), default=0.0)
        diverted = self.on_tank and room.shared
        swinging = room.long_cycles.following and not diverted
        own_charge = any(now.switch(boiler.config.dhw_active) for boiler in room.heaters)
        conditions = delivery.Conditions(
            supply=supply,
            frost=self.outdoor.frost,
            supply_heated=request is not None or bool(self.buffer) or room.heaters_run_on,
            charging=(diverted and not self.buffer) or own_charge,
            cut_off=(own_charge and len(room.heaters) == 1 and not self.buffer)
            or not shared.mixers,
            dump=orders.dump,
            boiler_needs_flow=held and request is None and not diverted,
            mixer_share=max(1 - cold_return / _COLD_RETURN, _LEAST_SHARE),
            surplus=max(0.0, supply - request) if swinging and supply and request else 0.0,
            priority_share=shared.mixers,
            direct_needs=shared.direct_needs,
        )
        for name, circuit in self.circuits.items():
            mixer = circuit.config.mixer
            exercise = mixer is not None and exercised == (mixer.position or mixer.open)
            circuit.delivery.step(now, orders.circuits[name], conditions, exercise)
            if circuit.zoning:
                forced = circuit.delivery.reason in _FOR_ALL_ROOMS
                circuit.zoning.rooms.drive(now, all_open=forced, pumping=circuit.delivery.pumping)

    def _for_boilers(self, orders: Orders) -> HeatingRequest:
        circuits = self.circuits.values()
        steady_mixed = [
            c.setpoint or 0.0 for c in circuits if c.config.mixer and not self._swings(c)
        ]
        direct = [c.config.max_flow for c in circuits if c.delivery.pumping and not c.config.mixer]
        cold = (_NO_LOAD_OUTDOOR - self.outdoor.effective) / (_NO_LOAD_OUTDOOR - _FULL_LOAD_OUTDOOR)
        return HeatingRequest(
            flow=self.request,
            least=max(steady_mixed, default=0.0),
            ceiling=math.inf if self.buffer else min(direct, default=math.inf),
            load=clamp(cold, 0.0, 1.0),
            valves=any(c.zoning and c.setpoint for c in circuits),
            steady=bool(self.buffer) or any(order.freezing for order in orders.circuits.values()),
            has_flow=bool(self.buffer) or any(c.delivery.pumping for c in circuits),
            curve=self._typed_flow() if any(b.offset for b in self.room.boilers.values()) else 0.0,
        )

    def _typed_flow(self) -> float:
        configs, outdoor = (c.config for c in self.circuits.values()), self.outdoor.effective
        return max((c.curve.flow(c.comfort, outdoor) or c.comfort for c in configs), default=0.0)

    def _for_tank(
        self, now: Moment, order: TankOrder | None, charge_flow: float, heating: HeatingRequest
    ) -> TankRequest | None:
        water, room = self.water, self.room
        if not water or not order or self.site.self_charging:
            return None
        charger, phase = water.charger, water.charger.charge.phase
        heats_too = room.shared and heating.has_flow and not self.buffer

        flow: float | None = None
        parallel = heats_too and water.tank.config.priority is not Priority.ABSOLUTE
        if phase is Phase.CHARGING:
            flow = max(charge_flow, heating.flow or 0.0) if parallel else charge_flow
        elif phase is Phase.TURNING or (phase is Phase.OVERRUN and heating.flow is not None):
            # A running boiler stays lit, which saves a start, but no hotter than the heating.
            flow = min(heating.flow or 0.0, water.tank.upper or math.inf)
        fires = [b for b in room.chargers if phase is Phase.CHARGING or b.on]
        fires += room.held(other_than=Serves.HEATING)
        needs_flow = self.on_tank and not heats_too and not all(b.circulates for b in fires)
        charger.pump(now, needs_flow)
        if not self.on_tank:
            return None
        weak = all(b.config.max_flow < charger.least_flow for b in room.first_chargers)
        needs_all = weak or water.tank.slow
        if (
            flow is not None
            and not needs_all
            and all(b.config.heat_pump for b in room.first_chargers)
        ):
            flow = max(min(flow, charger.gentle_flow), (heating.flow or 0.0) * parallel)
        return TankRequest(flow, phase is Phase.CHARGING, needs_all, charger.pumping or heats_too)

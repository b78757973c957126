"""The order of a step: sense, ask, settle who comes first, then drive pumps and boilers."""

import math
from dataclasses import dataclass, field

from ..config.boiler import Serves
from ..config.hot_water import Priority
from ..config.site import Site
from .actuators import actuators
from .boilers.boiler_room import BoilerRoom, HeatingRequest, TankRequest
from .boilers.buffer import Buffer
from .exercise import Exercise
from .heating import delivery
from .heating.circuit import Circuit
from .heating.mixer import Mixer
from .hot_water import service
from .hot_water.charge import Phase
from .memory import Kept
from .moment import Moment, clamp
from .outdoor import Outdoor
from .reasons import CircuitReason
from .sharing import Share, share

# A return this far below its minimum throttles the mixers as far as they go.
_COLD_RETURN, _LEAST_SHARE = 10.0, 0.3
# The summer limit of a plant without circuits.
_SUMMER = 17.0
# The weather's share of the design load is judged on this span, only to choose a first stage.
_NO_LOAD_OUTDOOR, _FULL_LOAD_OUTDOOR = 18.0, -14.0


@dataclass
class Plant:
    site: Site
    outdoor: Kept[Outdoor]
    boiler_room: Kept[BoilerRoom]
    buffer: Kept[Buffer | None]
    circuits: Kept[dict[str, Circuit]]
    hot_water: Kept[service.HotWater | None]
    exercise: Kept[Exercise] = field(default_factory=lambda: Exercise([]))
    holiday_until: Kept[float | None] = None

    request: float | None = None

    @classmethod
    def of(cls, site: Site) -> "Plant":
        heaters = [b for b in site.boilers.values() if b.serves is not Serves.HOT_WATER]
        circuits = {
            name: Circuit(
                config,
                site.protection,
                delivery.Delivery(name, config, Mixer(config.mixer) if config.mixer else None),
                hottest=max(boiler.max_flow for boiler in heaters),
            )
            for name, config in site.circuits.items()
        }
        buffer = Buffer(site.buffer) if site.buffer else None
        hot_water = service.HotWater.of(site, site.hot_water) if site.hot_water else None
        plant = cls(site, Outdoor(site), BoilerRoom.of(site), buffer, circuits, hot_water)
        if site.protection.exercise:
            plant.exercise.actuators = list(actuators(plant))
        return plant

    @property
    def on_tank(self) -> bool:
        return self.hot_water is not None and self.hot_water.charge.phase is not Phase.IDLE

    def released(self) -> None:
        """The parting outputs were written, so a charge must begin again with its changeover."""
        if self.hot_water:
            self.hot_water.charge.released = True

    @property
    def milestones(self) -> tuple[object, ...]:
        """Changes when something is done that a restart must not repeat."""
        tank = self.hot_water.tank if self.hot_water else None
        return (tank.one_time, tank.legionella and tank.legionella.last_success) if tank else ()

    def step(self, now: Moment) -> None:
        room, circuits = self.boiler_room, self.circuits.values()
        if self.holiday_until is not None and now.timestamp >= self.holiday_until:
            self.holiday_until = None
        self.outdoor.step(now)
        room.sense(now, self.on_tank)
        supply = room.supply
        if self.buffer:
            self.buffer.sense(now)
            supply = self.buffer.upper
        for circuit in circuits:
            circuit.delivery.sense(now, supply)
            circuit.step(now, self.outdoor, self.holiday_until)

        self.request = max((r for c in circuits if (r := self._asked(c)) is not None), default=None)
        if self.buffer:
            hottest = max((boiler.config.max_flow for boiler in room.heaters), default=0.0)
            direct = [c.config.max_flow for c in circuits if c.setpoint and not c.config.mixer]
            self.request = self.buffer.request(self.request, min(direct, default=math.inf), hottest)
            heating_wants = self.request is not None
        else:
            heating_wants = any(circuit.setpoint is not None for circuit in circuits)

        shared = Share()
        if self.hot_water:
            self.hot_water.step(now, self._for_hot_water(heating_wants))
            shared = share(now, self.hot_water, room, circuits)
        self._deliver(now, supply, shared)
        heating = self._for_boilers()
        room.step(now, heating, self._tank_request(now, shared.charge_flow, heating, heating_wants))
        if self.buffer:
            feeds = (Serves.HEATING,) if self.on_tank else (Serves.HEATING, Serves.BOTH)
            pumping = any(b.pumping and b.config.serves in feeds for b in room.boilers.values())
            now.write(self.buffer.config.pump, pumping)
        self.exercise.step(now)

    def _swings(self, circuit: Circuit) -> bool:
        """In long cycles, mixed radiators rise and fall with the boiler as direct ones do."""
        return self.boiler_room.long_cycles.following and circuit.delivery.takes_any_heat

    def _asked(self, circuit: Circuit) -> float | None:
        request = circuit.request
        return circuit.setpoint if request is not None and self._swings(circuit) else request

    def _for_hot_water(self, heating_wants: bool) -> service.Conditions:
        room, circuits = self.boiler_room, self.circuits.values()
        return service.Conditions(
            holiday=self.holiday_until is not None,
            summer=all(c.summer for c in circuits) if circuits else self.outdoor.slow > _SUMMER,
            heating_wants=heating_wants,
            heating_freezes=any(circuit.freezing for circuit in circuits),
            shares_boiler=room.shared,
            flow=room.tank_flow,
            boiler_fault=all(boiler.fault for boiler in room.chargers),
            boiler_held=bool(room.held(other_than=Serves.HEATING)),
            overheat=any(boiler.overheated for boiler in room.chargers),
        )

    def _deliver(self, now: Moment, supply: float | None, shared: Share) -> None:
        room = self.boiler_room
        held = not self.buffer and any(not b.circulates for b in room.held(Serves.HOT_WATER))
        cold_return = max((boiler.cold_return for boiler in room.heaters), default=0.0)
        diverted = self.on_tank and room.shared
        swinging = room.long_cycles.following and not diverted
        conditions = delivery.Conditions(
            supply=supply,
            frost=self.outdoor.frost,
            charging=(diverted and not self.buffer)
            or any(now.switch(boiler.config.dhw_active) for boiler in room.heaters),
            dump=room.overheat,
            boiler_needs_flow=held and self.request is None and not diverted,
            mixer_share=max(1 - cold_return / _COLD_RETURN, _LEAST_SHARE),
            surplus=max(0.0, supply - self.request)
            if swinging and supply and self.request
            else 0.0,
            priority_share=shared.mixers,
            direct_needs=shared.direct_needs,
        )
        for circuit in self.circuits.values():
            mixer = circuit.config.mixer
            exercise = mixer is not None and self.exercise.point == (mixer.position or mixer.open)
            overruled = circuit.delivery.step(now, circuit.setpoint, conditions, exercise)
            circuit.reason = overruled or circuit.reason

    def _for_boilers(self) -> HeatingRequest:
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
            steady=bool(self.buffer) or any(c.freezing for c in circuits),
            has_flow=bool(self.buffer) or any(c.delivery.pumping for c in circuits),
        )

    def _tank_request(
        self, now: Moment, charge_flow: float, heating: HeatingRequest, heating_wants: bool
    ) -> TankRequest | None:
        water, room = self.hot_water, self.boiler_room
        if not water or self.site.self_charging:
            return None
        config, phase = water.tank.config, water.charge.phase
        waiting = any(c.reason is CircuitReason.HOT_WATER_PRIORITY for c in self.circuits.values())
        diverted = bool(self.buffer) and self.on_tank and room.shared and heating_wants
        water.priority.heating_waits = waiting or diverted
        heats_too = room.shared and heating.has_flow and not self.buffer

        flow: float | None = None
        if phase is Phase.CHARGING:
            parallel = heats_too and config.priority is not Priority.ABSOLUTE
            flow = max(charge_flow, heating.flow or 0.0) if parallel else charge_flow
        elif phase is Phase.TURNING or (phase is Phase.OVERRUN and heating_wants):
            # A running boiler stays lit, which saves a start, but no hotter than the heating.
            flow = min(heating.flow or 0.0, water.tank.upper or math.inf)
        fires = [b for b in room.chargers if phase is Phase.CHARGING or b.on]
        fires += room.held(other_than=Serves.HEATING)
        if self.on_tank and not heats_too and not all(boiler.circulates for boiler in fires):
            water.pumping = True
        now.write(config.pump, water.pumping)
        if not self.on_tank:
            return None
        return TankRequest(flow, phase is Phase.CHARGING, water.pumping or heats_too)

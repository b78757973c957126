"""The order of a step: sense, ask, settle who comes first, then drive pumps and boilers."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field

from ..config.boiler import Serves
from ..config.hot_water import Priority
from ..config.site import Site
from .boilers.boiler_room import BoilerRoom, HeatingRequest, TankRequest
from .boilers.buffer import Buffer
from .exercise import PUMP_RUN_S, Actuator, Exercise
from .heating import delivery
from .heating.circuit import Circuit
from .heating.mixer import Mixer
from .hot_water import service
from .hot_water.charge import Phase
from .memory import Kept
from .moment import MINUTE, Moment, clamp
from .outdoor import Outdoor
from .reasons import CircuitReason

# Shifting priority leaves the heating alone while the boiler is within the first figure of the
# charging temperature, and gives it nothing beyond the second.
_SHIFTING = (5.0, 15.0)
# A return this far below its minimum throttles the mixers as far as they go.
_COLD_RETURN, _LEAST_SHARE = 10.0, 0.3
_LONGEST_PREHEAT_S = 5 * MINUTE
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
            plant.exercise.actuators = list(plant._actuators())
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

        self.request = max((r for c in circuits if (r := c.request) is not None), default=None)
        if self.buffer:
            hottest = max((boiler.config.max_flow for boiler in room.heaters), default=0.0)
            direct = [c.config.max_flow for c in circuits if c.setpoint and not c.config.mixer]
            self.request = self.buffer.request(self.request, min(direct, default=math.inf), hottest)
            heating_wants = self.request is not None
        else:
            heating_wants = any(circuit.setpoint is not None for circuit in circuits)

        if self.hot_water:
            self.hot_water.step(now, self._for_hot_water(heating_wants))
        charge_flow, share, direct_needs = self._priority(now)
        self._deliver(now, supply, share, direct_needs)
        heating = self._for_boilers()
        room.step(now, heating, self._tank_request(now, charge_flow, heating, heating_wants))
        if self.buffer:
            feeds = (Serves.HEATING,) if self.on_tank else (Serves.HEATING, Serves.BOTH)
            pumping = any(b.pumping and b.config.serves in feeds for b in room.boilers.values())
            now.write(self.buffer.config.pump, pumping)
        self.exercise.step(now)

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

    def _priority(self, now: Moment) -> tuple[float, float, float]:
        """The charging temperature, the mixers' share, and the `max_flow` that a direct circuit
        needs to keep running."""
        water, room = self.hot_water, self.boiler_room
        if not water or not self.on_tank:
            return 0.0, 1.0, 0.0
        config, charge = water.tank.config, water.charge
        charge_flow = min(water.charge_flow, max(b.config.max_flow for b in room.chargers))
        if not room.shared or self.buffer:
            return charge_flow, 1.0, 0.0
        if config.priority is Priority.ABSOLUTE:
            # A boiler that needs flow warms up through the heating, rather than cool the tank.
            preheats = (
                charge.phase is Phase.CHARGING
                and not (config.valve or charge.boiler_hot)
                and not all(boiler.circulates for boiler in room.chargers)
                and now.since(charge.began_at) < _LONGEST_PREHEAT_S
            )
            return (charge_flow, 1.0, 0.0) if preheats else (charge_flow, 0.0, math.inf)

        for circuit in self.circuits.values():
            limit = circuit.config.max_flow
            if (
                circuit.setpoint is not None
                and not circuit.config.mixer
                and limit >= water.least_flow
            ):
                charge_flow = min(charge_flow, limit)
        if config.priority is Priority.PARALLEL or charge.phase is not Phase.CHARGING:
            return charge_flow, 1.0, charge_flow
        behind = charge_flow - (room.tank_flow or 0.0)
        share = clamp((_SHIFTING[1] - behind) / (_SHIFTING[1] - _SHIFTING[0]), 0.0, 1.0)
        running = any(c.delivery.pumping and not c.config.mixer for c in self.circuits.values())
        return charge_flow, share, charge_flow if share >= (0.1 if running else 0.9) else math.inf

    def _deliver(
        self, now: Moment, supply: float | None, share: float, direct_needs: float
    ) -> None:
        room = self.boiler_room
        held = not self.buffer and any(not b.circulates for b in room.held(Serves.HOT_WATER))
        cold_return = max((boiler.cold_return for boiler in room.heaters), default=0.0)
        conditions = delivery.Conditions(
            supply=supply,
            frost=self.outdoor.frost,
            charging=(self.on_tank and room.shared and not self.buffer)
            or any(now.switch(boiler.config.dhw_active) for boiler in room.heaters),
            dump=room.overheat,
            boiler_needs_flow=held and self.request is None and not (self.on_tank and room.shared),
            mixer_share=max(1 - cold_return / _COLD_RETURN, _LEAST_SHARE),
            priority_share=share,
            direct_needs=direct_needs,
        )
        for circuit in self.circuits.values():
            mixer = circuit.config.mixer
            exercise = mixer is not None and self.exercise.point == (mixer.position or mixer.open)
            overruled = circuit.delivery.step(now, circuit.setpoint, conditions, exercise)
            circuit.reason = overruled or circuit.reason

    def _for_boilers(self) -> HeatingRequest:
        circuits = self.circuits.values()
        direct = [c.config.max_flow for c in circuits if c.delivery.pumping and not c.config.mixer]
        cold = (_NO_LOAD_OUTDOOR - self.outdoor.effective) / (_NO_LOAD_OUTDOOR - _FULL_LOAD_OUTDOOR)
        return HeatingRequest(
            flow=self.request,
            least=max((c.setpoint or 0.0 for c in circuits if c.config.mixer), default=0.0),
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

    def _actuators(self) -> Iterator[Actuator]:
        def boilers_idle() -> bool:
            return not self.on_tank and not any(b.on for b in self.boiler_room.boilers.values())

        for circuit in self.circuits.values():
            config, state = circuit.config, circuit.delivery

            def harmless(state: delivery.Delivery = state) -> bool:
                return not (state.shut or state.pumping or self.on_tank)

            if config.pump:
                yield Actuator(config.pump, PUMP_RUN_S, harmless)
            if config.mixer and (point := config.mixer.position or config.mixer.open):
                yield Actuator(point, config.mixer.travel_time.total_seconds(), harmless, True)
        pumps = [p for b in self.site.boilers.values() for p in (b.boiler_pump, b.bypass_pump)]
        pumps.append(self.site.buffer.pump if self.site.buffer else None)
        if tank := self.site.hot_water:
            pumps += [tank.pump, tank.exchanger_pump]
            pumps.append(tank.circulation.pump if tank.circulation else None)
            if tank.valve:
                run_s = max(tank.valve_time.total_seconds(), PUMP_RUN_S)
                yield Actuator(tank.valve, run_s, boilers_idle)
        yield from (Actuator(pump, PUMP_RUN_S, boilers_idle) for pump in pumps if pump)

"""The pumps and valves of a plant, and when each may be exercised without harm."""

from collections.abc import Iterator

from .drive import Drive
from .exercise import PUMP_RUN_S, Actuator
from .heating.delivery import Delivery

_VALVE_RUN_S = 300.0


def actuators(plant: Drive) -> Iterator[Actuator]:
    def boilers_idle() -> bool:
        return not plant.on_tank and not any(b.on for b in plant.room.boilers.values())

    for circuit in plant.circuits.values():
        config, state = circuit.config, circuit.delivery

        def harmless(state: Delivery = state) -> bool:
            return not (state.shut or state.pumping or plant.on_tank)

        if config.pump:
            yield Actuator(config.pump, PUMP_RUN_S, harmless)
        if config.mixer and (point := config.mixer.position or config.mixer.open):
            yield Actuator(point, config.mixer.travel_time.total_seconds(), harmless, True)
        for zone in config.zones.values():
            if zone.actuator:
                yield Actuator(zone.actuator, _VALVE_RUN_S, harmless)
    pumps = [p for b in plant.site.boilers.values() for p in (b.boiler_pump, b.bypass_pump)]
    pumps.append(plant.site.buffer.pump if plant.site.buffer else None)
    if tank := plant.site.hot_water:
        pumps += [tank.pump, tank.exchanger_pump]
        pumps.append(tank.circulation.pump if tank.circulation else None)
        if tank.valve:
            run_s = max(tank.valve_time.total_seconds(), PUMP_RUN_S)
            yield Actuator(tank.valve, run_s, boilers_idle)
    yield from (Actuator(pump, PUMP_RUN_S, boilers_idle) for pump in pumps if pump)

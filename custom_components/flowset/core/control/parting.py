"""What is left on the outputs when control stops."""

from collections.abc import Mapping

from .heating.circuit import Circuit
from .plant import Plant


def _request(circuit: Circuit) -> float | None:
    return circuit.delivery.request_for(circuit.lasting_setpoint, circuit.delivery.shut)


def parting_outputs(plant: Plant, last: Mapping[str, float | bool]) -> dict[str, float | bool]:
    """The heating goes on as it was; all that needs watching over is switched off."""
    outputs: dict[str | None, float | bool] = {}
    requests = [r for c in plant.circuits.values() if (r := _request(c)) is not None]
    flow = max(requests, default=None)
    for mixer in (c.delivery.mixer for c in plant.circuits.values() if c.delivery.pumping):
        # A valve on relays stays where it is, so what it mixes from must get no hotter.
        if flow and mixer and mixer.position and not mixer.config.position:
            flow = min(flow, plant.drive.request or flow)
    for boiler in plant.boiler_room.boilers.values():
        config = boiler.config
        heats = boiler in plant.boiler_room.heaters and bool(requests)
        # Flowset is an on/off boiler's thermostat, so that one cannot be left on.
        on = heats and config.regulates and not boiler.overheated
        outputs[config.flow_setpoint] = boiler.written(flow if on else None)
        outputs[config.flow_offset] = 0.0
        outputs[config.heat_enable] = on
        outputs[config.boiler_pump] = on or boiler.pumping
    if plant.buffer:
        outputs[plant.buffer.config.pump] = bool(requests)
    for circuit in plant.circuits.values():
        wanted = circuit.lasting_setpoint is not None or plant.outdoor.frost
        outputs[circuit.config.pump] = wanted and not circuit.delivery.shut
        # Without its thermostat, a room is better too warm than cold.
        outputs |= {zone.actuator: wanted for zone in circuit.config.zones.values()}
        if mixer := circuit.delivery.mixer:
            outputs |= {mixer.config.open: False, mixer.config.close: False}
            moved = circuit.setpoint is None or flow != plant.drive.request
            if (setpoint := circuit.lasting_setpoint) and moved and not circuit.delivery.shut:
                outputs[mixer.config.position] = round(100 * mixer.reckoned(setpoint, flow), 1)
    if plant.hot_water:
        tank = plant.hot_water.tank.config
        off = [tank.valve, tank.pump, tank.exchanger_pump]
        off += [part.pump for part in (tank.solar, tank.circulation) if part]
        off += [tank.heater.switch] if tank.heater else []
        outputs |= dict.fromkeys(off, False)
        for config in plant.hot_water.charger.boilers:
            if not plant.hot_water.tank.away:
                outputs |= {config.dhw_setpoint: tank.target, config.dhw_enable: True}
    return {point: outputs.get(point, value) for point, value in last.items()}

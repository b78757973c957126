"""The same site and readings make the same writes, in Home Assistant and in the bridge."""

from itertools import groupby

from flowset.core import parse_config
from flowset_bridge.daemon.daemon import Daemon
from tests.homeassistant.plants import add_plant, until
from tests.support.daemon import ENABLE, OUTDOOR, SETPOINT, TANK, VALVE, house
from tests.support.modbus_server import ModbusServer


def site(server):
    mapping = house(server)
    mapping["outdoor"]["damping"] = "0s"
    return mapping | {"protection": {"exercise": False}}


async def a_day(server, runtime):
    """It gets colder, the room is turned up, and the tank begins a charge."""
    await until(lambda: server.coil[ENABLE] and server.written("coil", VALVE))
    server.input[OUTDOOR] = -80
    await until(lambda: server.holding[SETPOINT] > 600)
    heating = server.holding[SETPOINT]
    await runtime.set("circuits.radiators.comfort", 22)
    await until(lambda: server.holding[SETPOINT] > heating)
    server.input[TANK] = 450
    await until(lambda: server.coil[VALVE] and server.holding[SETPOINT] == 800)


def writes(server):
    outputs = {
        "setpoint": ("holding", SETPOINT),
        "enable": ("coil", ENABLE),
        "valve": ("coil", VALVE),
    }
    # A lapsing value is repeated by the clock.
    return {name: [v for v, _ in groupby(server.written(*at))] for name, at in outputs.items()}


async def test_both_shells_write_the_same(hass, socket_enabled, tmp_path):
    with ModbusServer() as ours, ModbusServer() as theirs:
        entry = await add_plant(hass, site(ours))
        await a_day(ours, entry.runtime_data)
        await hass.config_entries.async_unload(entry.entry_id)
        async with Daemon(parse_config(site(theirs)), tmp_path / "state") as daemon:
            await a_day(theirs, daemon.runtime)
    assert writes(ours) == writes(theirs)
    assert writes(ours)["valve"] == [0, 1, 0]
    assert len(writes(ours)["setpoint"]) >= 5

"""Home Assistant's shared connections, as the core's ports."""

import asyncio

import pytest
from homeassistant.components.modbus import async_get_temporary_unit
from homeassistant.exceptions import HomeAssistantError

from custom_components.flowset.core.config.links import ModbusLink
from custom_components.flowset.core.config.sections import build
from custom_components.flowset.core.devices.ports import LinkError, RefusedError
from custom_components.flowset.ports import BrokerPort, UnitPort, link_params
from tests.homeassistant.plants import add_helpers, add_plant, house, until


@pytest.fixture
async def port(hass, server):
    link = build(ModbusLink, server.link | {"timeout": "1s"})
    async with async_get_temporary_unit(hass, link_params(link), 1) as unit:
        yield UnitPort(link, unit)


async def test_a_gateways_exception_keeps_its_code(server, port):
    server.discrete[3] = 1
    assert await port.read_discrete_inputs(3, 1) == [True]
    server.fault = 0x0B
    with pytest.raises(RefusedError) as refused:
        await port.read_coils(0, 1)
    assert refused.value.code == 0x0B


async def test_a_write_that_is_echoed_with_another_value_means_busy(server, port):
    server._answer = lambda unit, request: bytes([unit]) + request[:3] + b"\xff\xff"
    with pytest.raises(RefusedError) as refused:
        await port.write_register(0, 1)
    assert refused.value.code == 6


async def test_a_socket_that_stays_silent_is_replaced(server, port):
    server.fault = "hang"
    for _ in range(3):
        with pytest.raises(LinkError, match="no answer"):
            await port.write_register(0, 1)
    server.fault = None
    await port.write_register(0, 1)
    assert server.connections == 2


async def test_unloading_in_mid_request_leaves_no_task(hass, server):
    await add_helpers(hass)
    device = {"modbus": server.link | {"timeout": "30s"}, "points": {"room": {"input": 0}}}
    server.fault = "hang"
    entry = await add_plant(
        hass, house(devices={"d": device}, circuits__radiators__room_sensor="d.room")
    )
    await until(lambda: server.requests)
    await hass.config_entries.async_unload(entry.entry_id)
    await until(
        lambda: not [t for t in asyncio.all_tasks() if "flowset" in t.get_name()], seconds=1
    )


async def test_nothing_is_handed_to_a_broker_that_is_away(hass, broker):
    broker.async_publish.side_effect = HomeAssistantError("no route")
    with pytest.raises(LinkError, match="no route"):
        await BrokerPort(hass).publish("a", "1")
    broker.connected = False
    with pytest.raises(LinkError, match="not connected"):
        await BrokerPort(hass).publish("a", "1")
    assert broker.async_publish.call_count == 1

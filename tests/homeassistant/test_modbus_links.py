"""Modbus links with bad habits, through Home Assistant's shared connection."""

import asyncio
from contextlib import asynccontextmanager

import pytest
from homeassistant.components.modbus import async_get_temporary_unit

from custom_components.flowset.core.config.links import ModbusLink
from custom_components.flowset.core.config.sections import build
from custom_components.flowset.core.devices.ports import LinkError
from custom_components.flowset.ports import UnitPort, link_params
from tests.support.modbus_server import ModbusServer


@asynccontextmanager
async def connect(hass, server, unit=1):
    link = build(ModbusLink, server.link | {"timeout": "5s", "unit": unit})
    async with async_get_temporary_unit(hass, link_params(link), unit) as shared:
        yield UnitPort(link, shared)


@pytest.mark.parametrize("after_s", [0, 0.02])
async def test_a_server_that_hangs_up_after_each_answer_serves_two_units(
    hass, server, caplog, after_s
):
    server.hang_up_after_s, server.units = after_s, (1, 2)

    async def write(unit):
        async with connect(hass, server, unit) as port:
            for value in range(5):
                await port.write_register(unit, value)

    await asyncio.gather(write(1), write(2))
    assert server.written("holding", 1) == server.written("holding", 2) == [0, 1, 2, 3, 4]
    assert sum(record.levelname == "ERROR" for record in caplog.records) <= 3
    caplog.clear()


@pytest.mark.parametrize("write", ["write_register", "write_coil"])
async def test_an_adapters_echo_is_not_taken_for_the_answer(hass, socket_enabled, write):
    with ModbusServer(rtu=True) as server:
        server.echo = True
        async with connect(hass, server, unit=3) as port:
            with pytest.raises(LinkError, match="echoes"):
                await getattr(port, write)(0, 1)
        server.echo = False
        async with connect(hass, server) as port:
            await getattr(port, write)(0, 1)
        assert len(server.writes) == 1

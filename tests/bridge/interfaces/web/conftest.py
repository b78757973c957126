from contextlib import AsyncExitStack

import aiohttp
import pytest

from flowset.core import parse_config
from flowset_bridge.daemon.daemon import Daemon
from tests.support.daemon import house
from tests.support.modbus_server import ModbusServer
from tests.support.waiting import free_port, until


class Bridge:
    """The daemon with its page on, and a client for it that sends the token."""

    token = "a-token-for-the-tests"

    def __init__(self, stack, folder):
        self._stack, self._folder = stack, folder
        self.device, self.port = stack.enter_context(ModbusServer()), free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.site = house(self.device, web={"port": self.port, "token": self.token})

    async def start(self, **web):
        self.site["web"] |= web
        daemon = Daemon(parse_config(self.site), self._folder)
        self._running = await self._stack.enter_async_context(AsyncExitStack())
        self.daemon = await self._running.enter_async_context(daemon)
        self.http = await self._stack.enter_async_context(aiohttp.ClientSession(self.url))
        await until(lambda: daemon.runtime.values["boilers.main.flow_setpoint"])

    async def stop(self):
        await self._running.aclose()

    async def get(self, path, **options):
        async with self.http.get(path, **options) as response:
            return response.status, await response.json()

    async def set(self, path, body, **headers):
        headers = {"Authorization": f"Bearer {self.token}"} | headers
        async with self.http.post(f"/api/set/{path}", data=body, headers=headers) as response:
            return response.status, await response.json()


@pytest.fixture
async def bridge(tmp_path):
    async with AsyncExitStack() as stack:
        yield Bridge(stack, tmp_path)

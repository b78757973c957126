"""The daemon as a process posts over TLS only to a receiver that the system trusts."""

import asyncio
import ssl

import pytest
from aiohttp import web
from aiohttp.test_utils import RawTestServer

from tests.support.certificates import make_certificates
from tests.support.daemon import DaemonProcess, house
from tests.support.modbus_server import ModbusServer


@pytest.mark.parametrize("trusted", ["ca", "other-ca"])
async def test_it_goes_by_the_systems_authorities(tmp_path, trusted):
    make_certificates(tmp_path)
    context, taken = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER), []
    context.load_cert_chain(tmp_path / "broker.pem", tmp_path / "broker.key")

    async def handle(request):
        taken.append((await request.json())["code"])
        return web.Response(status=204)

    def run(url):
        with ModbusServer() as device:
            site = house(device, webhook={"url": url, "delay": "0s"})
            site["devices"]["boiler"]["points"]["fault"] = {"discrete": 0}
            device.discrete[0] = 1
            env = {"SSL_CERT_FILE": str(tmp_path / f"{trusted}.pem")}
            with DaemonProcess(tmp_path, site, env=env) as daemon:
                daemon.wait_for(lambda: taken or "The webhook fails" in daemon.log)
                return daemon.log

    receiver = RawTestServer(handle)
    await receiver.start_server(ssl=context)
    try:
        log = await asyncio.to_thread(run, str(receiver.make_url("/")))
    finally:
        await receiver.close()
    if trusted == "ca":
        assert taken == ["boiler_fault"], log
    else:
        assert not taken and "its certificate is not trusted" in log

"""The daemon as a process posts over TLS only to a receiver that the system trusts."""

import asyncio
import shutil
import ssl
import subprocess

import pytest
from aiohttp import web
from aiohttp.test_utils import RawTestServer

from flowset_bridge.daemon.adapters.tls import checking
from tests.support.certificates import make_certificates
from tests.support.daemon import DaemonProcess, house
from tests.support.modbus_server import ModbusServer


def system(folder, bundled, filed):
    """The environment of a system with one authority in its bundle, and one in its folder."""
    (folder / "certs").mkdir()
    shutil.copy(folder / f"{filed}.pem", folder / "certs")
    subprocess.run(["openssl", "rehash", folder / "certs"], check=True)
    return {"SSL_CERT_FILE": str(folder / f"{bundled}.pem"), "SSL_CERT_DIR": str(folder / "certs")}


@pytest.mark.parametrize(("filed", "loaded"), [("ca", 0), ("other-ca", 1)])
def test_the_bundle_is_loaded_only_if_the_folder_lacks_some(tmp_path, monkeypatch, filed, loaded):
    make_certificates(tmp_path)
    for name, value in system(tmp_path, "ca", filed).items():
        monkeypatch.setenv(name, value)
    assert checking().cert_store_stats()["x509"] == loaded


@pytest.mark.parametrize(
    ("bundled", "filed", "host", "mend"),
    [
        ("ca", "ca", "127.0.0.1", None),
        ("ca", "other-ca", "127.0.0.1", None),
        ("other-ca", "other-ca", "127.0.0.1", "add its authority"),
        ("ca", "ca", "localhost", "it is for another name"),
    ],
)
async def test_it_goes_by_the_systems_authorities(tmp_path, bundled, filed, host, mend):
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
            with DaemonProcess(tmp_path, site, env=system(tmp_path, bundled, filed)) as daemon:
                daemon.wait_for(lambda: taken or "The webhook fails" in daemon.log)
                return daemon.log

    receiver = RawTestServer(handle)
    await receiver.start_server(ssl=context)
    try:
        log = await asyncio.to_thread(run, f"https://{host}:{receiver.port}/")
    finally:
        await receiver.close()
    if mend:
        assert not taken and f"its certificate is not trusted: {mend}" in log
        assert host not in log.partition("The webhook fails")[2].splitlines()[0]
    else:
        assert taken == ["boiler_fault"], log

"""Clients that hang on, lie or want TLS."""

import asyncio
import gzip
import ssl
from contextlib import ExitStack

import aiohttp
import pytest
import yaml

from flowset.core.errors import InputError
from flowset_bridge.interfaces.web.server import MOST_CONNECTIONS
from flowset_bridge.site_file import read_site
from tests.support.certificates import make_certificates
from tests.support.waiting import until


async def dial(stack, bridge, words=b""):
    reader, writer = await asyncio.open_connection("127.0.0.1", bridge.port)
    stack.callback(writer.close)
    writer.write(words)
    return reader


def is_closed(reader):
    return reader.at_eof() or reader.exception() is not None


async def test_idle_connections_push_out_each_other_and_no_open_page(bridge, caplog):
    await bridge.start()
    with ExitStack() as stack:
        async with bridge.http.get("/api/events") as page:
            idle = [await dial(stack, bridge, b"GET /"[: n % 6]) for n in range(300)]
            await until(lambda: sum(map(is_closed, idle)) > len(idle) - MOST_CONNECTIONS)
            assert await bridge.set("circuits/radiators/comfort", "23") == (200, {"value": 23})
            while b'comfort": 23' not in (line := await page.content.readline()):
                assert line
    assert not [record for record in caplog.records if record.levelname != "INFO"]


async def test_a_browsers_connections_get_in_among_those_left_open(bridge):
    await bridge.start()
    request = b"GET /healthz HTTP/1.1\r\nHost: localhost\r\n\r\n"
    with ExitStack() as stack:
        left = []
        for _ in range(MOST_CONNECTIONS):
            left.append(await dial(stack, bridge, request))
            await left[-1].readuntil(b"ok\n")
        new = [await dial(stack, bridge) for _ in range(6)]
        await until(lambda: sum(map(is_closed, left + new)) == 6)
        assert not any(map(is_closed, new))


async def test_a_request_that_never_ends_is_dropped(bridge, monkeypatch, caplog):
    await bridge.start()
    monkeypatch.setattr("flowset_bridge.interfaces.web.server._SILENCE_S", 0.2)
    await bridge.daemon.reload(bridge.daemon.runtime.site)
    post = (
        f"POST /api/set/control HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer {bridge.token}"
    )
    with ExitStack() as stack:
        words = (b"", b"GET / HT", f"{post}\r\nContent-Length: 9\r\n\r\no".encode())
        readers = [await dial(stack, bridge, said) for said in words]
        await until(lambda: all(map(is_closed, readers)))
    assert "ERROR" not in caplog.text


@pytest.mark.parametrize("encoding", ["gzip", "deflate", "br", "zstd"])
async def test_a_false_encoding_is_the_clients_mistake(bridge, caplog, encoding):
    await bridge.start()
    headers = {"Authorization": f"Bearer {bridge.token}", "Content-Encoding": encoding}
    url = "/api/set/circuits/radiators/comfort"
    async with bridge.http.post(url, data=b"22.50000000000000", headers=headers) as answer:
        assert answer.status == 400
    true = {"Content-Encoding": "gzip"}
    assert (await bridge.set(url[9:], gzip.compress(b"22"), **true))[1] == {"value": 22}
    assert "ERROR" not in caplog.text


async def test_with_a_certificate_it_speaks_only_tls(bridge, tmp_path, caplog):
    make_certificates(tmp_path)
    await bridge.start(
        cert_file=str(tmp_path / "broker.pem"), key_file=str(tmp_path / "broker.key")
    )
    with pytest.raises(aiohttp.ClientError):
        await bridge.get("/api/state")
    trust = ssl.create_default_context(cafile=tmp_path / "ca.pem")
    trust.verify_flags &= ~ssl.VERIFY_X509_STRICT
    with ExitStack() as stack:
        idle = [await dial(stack, bridge) for _ in range(MOST_CONNECTIONS + 5)]
        await until(lambda: sum(map(is_closed, idle)) >= 5)
        async with aiohttp.ClientSession() as http:
            answer = await http.get(f"https://127.0.0.1:{bridge.port}/healthz", ssl=trust)
            assert await answer.text() == "ok\n"
    assert "ERROR" not in caplog.text


def test_a_wrong_certificate_is_named(bridge, tmp_path):
    make_certificates(tmp_path)
    for key, words in (("client.key", "its own key"), ("gone.key", "no such file")):
        bridge.site["web"] |= {"cert_file": "broker.pem", "key_file": key}
        (tmp_path / "site.yaml").write_text(yaml.safe_dump(bridge.site))
        with pytest.raises(InputError, match=rf"web\.cert_file.*{words}"):
            read_site(tmp_path / "site.yaml")

import asyncio
import logging

import psutil
import pytest

from flowset.core import parse_config
from flowset.core.errors import ConfigError

COMFORT = "circuits/radiators/comfort"


def comfort(bridge):
    return bridge.daemon.runtime.values["circuits.radiators.comfort"]


async def test_it_listens_on_loopback_and_is_read_only_by_default(bridge):
    await bridge.start(token=None)
    sockets = psutil.Process().net_connections()
    assert {s.laddr.ip for s in sockets if s.laddr.port == bridge.port} == {"127.0.0.1"}
    assert await bridge.get("/api/access") == (200, {"access": "read"})
    for header in ("", "Bearer ", "Bearer None"):
        status, answer = await bridge.set(COMFORT, "25", Authorization=header)
        assert status == 403 and "web.token" in answer["error"]
    assert comfort(bridge) == 20


async def test_a_change_needs_the_token(bridge):
    await bridge.start()
    token = bridge.token
    assert await bridge.get("/api/access") == (200, {"access": "locked"})
    for header in ("", token, f"Bearer {token[:-1]}", f"Basic {token}", "Bearer žluťoučký"):
        assert (await bridge.set(COMFORT, "25", Authorization=header))[0] == 401
    assert comfort(bridge) == 20


async def test_another_origin_changes_nothing_even_with_the_token(bridge):
    await bridge.start()
    for origin in (
        "http://other.example",
        "null",
        f"http://127.0.0.1:{bridge.port + 1}",
        "http://[",
    ):
        assert (await bridge.set(COMFORT, "25", Origin=origin))[0] == 403
    async with bridge.http.options("/api/set/control", headers={"Origin": "null"}) as preflight:
        assert preflight.status == 403 and "Access-Control-Allow-Origin" not in preflight.headers
    assert comfort(bridge) == 20
    assert (await bridge.set(COMFORT, "25", Origin=bridge.url))[0] == 200


async def test_a_foreign_name_for_this_address_gets_only_the_health_check(bridge):
    await bridge.start(allowed_hosts="Heating.example")
    for host in ("other.example", "127.0.0.1.other.example", "heating.example.other.example"):
        status, answer = await bridge.get("/api/state", headers={"Host": host})
        assert status == 403 and "web.allowed_hosts" in answer["error"]
        assert (await bridge.set(COMFORT, "25", Host=host, Origin=f"http://{host}"))[0] == 403
        async with bridge.http.get("/healthz", headers={"Host": host}) as health:
            assert health.status == 200
    for host in ("localhost:80", "[::1]:8080", "192.0.2.7", "heating.example:443"):
        assert (await bridge.get("/api/state", headers={"Host": host}))[0] == 200


async def test_a_listed_proxy_may_pass_on_its_own_host(bridge):
    await bridge.start(allowed_hosts="heating.example")
    origin = {"Origin": "https://heating.example"}
    assert (await bridge.set(COMFORT, "25", **origin, **{"Sec-Fetch-Site": "same-site"}))[0] == 403
    assert (await bridge.set(COMFORT, "25", **origin, **{"Sec-Fetch-Site": "same-origin"}))[
        0
    ] == 200


async def test_only_the_pages_own_files_are_served_and_may_be_loaded(bridge):
    await bridge.start()
    async with bridge.http.get("/") as page:
        assert "default-src 'self'" in page.headers["Content-Security-Policy"]
    async with bridge.http.get("/static/page/page.js") as script:
        assert script.content_type == "text/javascript"
    for path in ("/static/", "/static/..%2fcard.py"):
        assert (await bridge.get(path))[0] == 404


async def test_the_token_is_in_no_log_and_no_answer(bridge, caplog):
    caplog.set_level(logging.DEBUG)
    await bridge.start()
    reader, writer = await asyncio.open_connection("127.0.0.1", bridge.port)
    writer.write(f"GET / HTTP/1.1\r\nAuthorization Bearer {bridge.token}\r\n\r\n".encode())
    assert b" 400 " in await reader.readline()
    writer.close()
    async with bridge.http.get("/api/events") as stream:
        assert bridge.token.encode() not in await stream.content.readuntil(b"\n\n")
    assert bridge.token not in caplog.text


@pytest.mark.parametrize(
    ("web", "message"),
    [
        ({"token": "hunter2"}, "web.token: use at least 12"),
        ({"token": "hunter2 and some more"}, "no spaces"),
        ({"allowed_hosts": ["http://pi:8080"]}, "web.allowed_hosts: give bare names"),
    ],
)
async def test_a_section_that_could_not_work_is_refused(bridge, web, message):
    with pytest.raises(ConfigError, match=message) as raised:
        parse_config(bridge.site | {"web": web})
    assert "hunter2" not in str(raised.value)

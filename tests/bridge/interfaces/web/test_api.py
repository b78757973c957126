import asyncio
import gc
import json
import re
import weakref
from pathlib import Path

import pytest

from flowset.core import parse_config
from flowset.core.errors import InputError
from flowset_bridge.daemon.daemon import Daemon
from flowset_bridge.interfaces.web.api import MOST_STREAMS
from tests.support.daemon import SETPOINT, VALVE
from tests.support.waiting import until

MANUAL = Path(__file__).parents[4] / "docs/http-api.md"


async def event(stream):
    return json.loads((await stream.content.readuntil(b"\n\n")).removeprefix(b"data: "))


async def test_a_setting_reaches_the_boiler_and_the_state(bridge):
    await bridge.start()
    _, preview = await bridge.get("/api/curve?circuit=radiators&shift=3")
    assert await bridge.set("circuits/radiators/curve/shift", "3") == (200, {"value": 3})
    await until(lambda: bridge.device.holding[SETPOINT] > 560)
    _, state = await bridge.get("/api/state")
    assert state["circuits"]["radiators"]["flow_setpoint"] == preview["flow"] == 56.6


async def test_a_change_is_logged_once_with_its_sender(bridge, caplog):
    await bridge.start()
    caplog.set_level("INFO", "flowset_bridge")
    for path, body in [("comfort", "22,5"), ("comfort", "22.5"), ("boost", "30")]:
        await bridge.set(f"circuits/radiators/{path}", body)
    assert [line for line in caplog.messages if "HTTP" in line] == [
        "circuits.radiators.comfort: set to 22.5 by HTTP from 127.0.0.1",
        "circuits.radiators.boost: sent '30' by HTTP from 127.0.0.1",
    ]


async def test_an_action_needs_no_body(bridge):
    bridge.site["hot_water"]["target"] = 58
    await bridge.start()
    assert await bridge.set("hot_water/charge_now", None) == (200, {"value": None})
    await until(lambda: bridge.device.coil[VALVE])


async def test_bad_input_is_told_why_and_changes_nothing(bridge):
    await bridge.start()
    before = await bridge.get("/api/state")
    for path, body, status, message in [
        ("circuits/radiators/comfort", "210", 400, "use 5 to 30"),
        ("circuits/radiators/comfort", "", 400, "expected a number"),
        ("circuits/radiators/comfort", b"\xff\xfe2", 400, "UTF-8"),
        ("circuits/radiators/comfrot", "21", 400, "did you mean"),
        ("circuits/radiators/schedule", '{"mon": ["6"]}', 400, "06:00-08:00"),
        ("outdoor/temperature", "1", 400, "can only be read"),
        ("circuits/radiators/comfort", "1" * 100_000, 413, "body size"),
    ]:
        answer = await bridge.set(path, body)
        assert answer[0] == status and message in answer[1]["error"]
    for path in (
        "/api/history?circuit=attic",
        "/api/curve",
        "/api/curve?circuit=radiators&shift=x",
    ):
        assert (await bridge.get(path))[0] == 400
    assert await bridge.get("/api/set/control") == (
        405,
        {"error": "this route takes no GET; use POST"},
    )
    assert "try /api/state" in (await bridge.get("/api/status"))[1]["error"]
    assert await bridge.get("/api/state") == before


async def test_points_show_the_wire(bridge):
    await bridge.start()
    await until(lambda: bridge.device.holding[SETPOINT])
    await bridge.daemon.runtime.devices.poll()
    points = {point["reference"]: point for point in (await bridge.get("/api/points"))[1]}
    assert (points["boiler.tank"]["raw"], points["boiler.tank"]["value"]) == ("550", 55)
    assert points["boiler.flow_setpoint"]["written"] == pytest.approx(53.6, abs=0.5)


async def test_a_reload_ends_the_streams_and_keeps_the_history(bridge, monkeypatch):
    monkeypatch.setattr("flowset_bridge.interfaces.web.server._CLOSE_S", 600)
    await bridge.start()
    clock = bridge.daemon.runtime.clock
    monotonic = clock.monotonic
    monkeypatch.setattr(clock, "monotonic", lambda: monotonic() + 3600)
    async with bridge.http.get("/api/events") as stream:
        assert (await event(stream))["layout"]["name"] == "Elm Street"
        await bridge.daemon.reload(parse_config(bridge.site | {"name": "Oak Lane"}))
        await asyncio.wait_for(stream.read(), 30)
    async with bridge.http.get("/api/events") as stream:
        assert (await event(stream))["layout"]["name"] == "Oak Lane"
    assert (await bridge.get("/api/history"))[1]["series"]["tank"].count(55) >= 19


async def test_streams_are_limited_and_a_closed_one_frees_its_place(bridge):
    await bridge.start()
    streams = [await bridge.http.get("/api/events") for _ in range(MOST_STREAMS)]
    assert (await bridge.get("/api/events"))[0] == 429
    for stream in streams:
        stream.close()
    async with asyncio.timeout(30):
        while (stream := await bridge.http.get("/api/events")).status == 429:
            stream.close()
            await bridge.set("circuits/radiators/boost", "5")
    assert "layout" in await event(stream)
    stream.close()


async def test_a_port_in_use_is_named(bridge, tmp_path):
    await bridge.start()
    with pytest.raises(InputError, match=rf"web: cannot listen on 127\.0\.0\.1:{bridge.port}"):
        await Daemon(parse_config(bridge.site), tmp_path / "other").__aenter__()


async def test_the_manuals_commands_run(bridge):
    await bridge.start()
    commands = re.findall(r"(?m)^curl (?:.*\\\n)*.*", MANUAL.read_text())
    assert len(commands) >= 5
    for command in commands:
        line = command.replace("curl", "curl --fail --noproxy '*'").replace(
            "8080", str(bridge.port)
        )
        process = await asyncio.create_subprocess_shell(f"TOKEN={bridge.token}; {line}")
        assert await process.wait() == 0, command


async def test_a_reload_lets_go_of_the_old_plant(bridge):
    await bridge.start()
    await bridge.get("/api/state")
    old = weakref.ref(bridge.daemon.runtime)
    await bridge.daemon.reload(parse_config(bridge.site))
    await until(lambda: gc.collect() >= 0 and old() is None)

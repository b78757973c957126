"""The history as the daemon records and serves it."""

import asyncio
import time

from flowset.core import parse_config
from flowset_bridge.daemon.daemon import Daemon
from flowset_bridge.daemon.history.reader import reading
from flowset_bridge.daemon.history.records import Batch, Column, sample
from flowset_bridge.daemon.history.writer import Writer
from tests.support.waiting import until

COMFORT = "circuits.radiators.comfort"


def store(folder, hours_ago, outdoor):
    at, layout = int(time.time() - hours_ago * 3600) // 60 * 60, (Column("outdoor.temperature"),)
    writer = Writer(folder)
    writer.write(Batch([sample(at, layout, {"outdoor.temperature": outdoor})]))
    writer.close()


async def test_each_span_shows_what_earlier_runs_stored(bridge, tmp_path):
    for hours_ago, outdoor in ((9000, -50), (2400, -40), (480, -30), (72, -20), (5, -10)):
        store(tmp_path, hours_ago, outdoor)
    await bridge.start()
    for span, coldest, days in (
        ("day", -10, 1),
        ("week", -20, 7),
        ("month", -30, 30),
        ("year", -40, 365),
    ):
        _, chart = await bridge.get(f"/api/history?span={span}&circuit=radiators")
        outdoor = chart["series"]["outdoor"]
        assert next(filter(None, outdoor)) == coldest
        assert len(outdoor) * chart["step_s"] == days * 86_400
    assert "did you mean 'week'" in (await bridge.get("/api/history?span=weak"))[1]["error"]


async def test_a_damaged_history_is_set_aside_and_the_page_goes_on(bridge, tmp_path):
    (tmp_path / "history.db").write_bytes(damaged := b"not a database" * 500)
    await bridge.start()
    assert (await bridge.get("/api/history?span=year"))[0] == 200
    (kept,) = await until(lambda: [*tmp_path.glob("history-unusable-*.db")])
    assert kept.read_bytes() == damaged


async def test_each_change_is_kept_with_its_own_value_and_origin(bridge, tmp_path, caplog):
    caplog.set_level("INFO", "flowset_bridge")
    await bridge.start()
    await asyncio.gather(*(bridge.set("circuits/radiators/comfort", f"{v}") for v in (21, 22, 23)))
    bridge.site["circuits"]["radiators"]["comfort"] = 19
    await bridge.daemon.reload(parse_config(bridge.site))
    await bridge.set("circuits/radiators/comfort", "24")
    await bridge.stop()
    bridge.site["circuits"]["radiators"]["comfort"] = 18
    async with Daemon(parse_config(bridge.site), tmp_path):
        pass
    with reading(tmp_path) as reader:
        changes = reader.changes()
    web, file = "HTTP from 127.0.0.1", "the site file"
    told = [(change.value, change.origin) for change in changes]
    assert sorted(told[:3]) + told[3:] == [
        (21, web),
        (22, web),
        (23, web),
        (19, file),
        (24, web),
        (18, file),
    ]
    assert [line for line in caplog.messages if line.startswith(COMFORT)] == [*map(str, changes)]

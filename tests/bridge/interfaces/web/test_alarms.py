"""An alarm on each of its ways out: HTTP, the metrics, MQTT, the webhook and the history."""

import json
import logging

import pytest
from aiohttp import web
from aiohttp.test_utils import RawTestServer

from flowset.core import parse_config
from flowset.core.alarms import Alarm, AlarmCode
from flowset.core.errors import ConfigError
from flowset.core.runtime import AlarmEvent, EventKind, Occurrence
from flowset_bridge.daemon.history.reader import reading
from flowset_bridge.interfaces import webhook
from flowset_bridge.interfaces.outbox import MOST_WAITING, Outbox
from tests.support.daemon import PREFIX, SETPOINT
from tests.support.mosquitto import Mosquitto
from tests.support.waiting import free_port, until

SECRET = "s3cret"
LIFE = ["raised", "acknowledged", "cleared"]


@pytest.fixture
async def receiver(bridge, monkeypatch):
    """It answers with each of `statuses` in turn, and then takes what comes."""

    async def handle(request):
        assert request.headers["Authorization"] == f"Bearer {SECRET}"
        server.paths.add(request.path)
        if not server.statuses:
            server.taken.append(await request.json())
        status = server.statuses.pop(0) if server.statuses else 204
        return web.Response(status=status, headers={"Location": "/elsewhere"})

    monkeypatch.setattr(webhook, "_FIRST_RETRY_S", 0.01)
    monkeypatch.setattr(webhook, "_LONGEST_RETRY_S", 0.05)
    async with RawTestServer(handle) as server:
        server.statuses, server.taken, server.paths = [], [], set()
        url = str(server.make_url(f"/{SECRET}"))
        bridge.site["webhook"] = {"url": url, "token": SECRET, "delay": "0s"}
        bridge.site["devices"]["boiler"]["points"]["fault"] = {"discrete": 0}
        yield server


async def fault(bridge, stands):
    bridge.device.discrete[0] = stands
    await until(lambda: bool(bridge.daemon.runtime.alarms) == stands)


async def test_its_life_reaches_everyone_in_order(bridge, receiver, tmp_path):
    with Mosquitto(tmp_path) as broker:
        bridge.site["mqtt"] = {"host": "127.0.0.1", "port": broker.port, "prefix": PREFIX}
        heard = broker.listen(f"{PREFIX}/alarm")
        receiver.statuses += [503, 307, 401]
        bridge.device.discrete[0] = 1  # before the broker is connected
        await bridge.start()
        await fault(bridge, True)
        assert (await bridge.set("acknowledge", "boiler_fault:main"))[0] == 200
        [standing] = (await bridge.get("/api/alarms"))[1]["standing"]
        metrics = await (await bridge.http.get("/metrics")).text()
        await bridge.daemon.reload(parse_config(bridge.site))
        await fault(bridge, False)
        await until(lambda: "cleared" in str(receiver.taken) and len(heard.messages) == 3)
    sent = [json.loads(message.payload) for message in heard.messages]
    assert [event["event_type"] for event in sent] == LIFE and receiver.taken[-1] == sent[-1]
    assert sent[1] == standing | {"event_type": "acknowledged", "site": "Elm Street"}
    assert (standing["parts"], standing["title"]) == (["boilers.main"], "Heat source fault")
    assert receiver.taken[0] == sent[0] and receiver.paths == {f"/{SECRET}"}
    assert 'flowset_severity{state="critical"} 1' in metrics
    assert 'flowset_unacknowledged{code="boiler_fault"} 0' in metrics
    assert (await bridge.get("/api/alarms"))[1]["past"][0]["went"] == sent[2]["went"]
    await bridge.stop()
    with reading(tmp_path) as reader:
        [stored] = reader.alarms()
    assert stored["went"] and stored["acknowledged_by"] == "HTTP from 127.0.0.1"


async def test_a_dead_webhook_holds_up_nothing_and_is_not_named(bridge, receiver, caplog):
    caplog.set_level(logging.DEBUG, "flowset_bridge")
    alive, port = bridge.site["webhook"], free_port()
    bridge.site["webhook"] = alive | {"url": f"http://127.0.0.1:{port}/{SECRET}"}
    await bridge.start()
    await fault(bridge, True)
    await until(lambda: "The webhook fails (connection refused)" in caplog.text)
    await bridge.set("circuits/radiators/comfort", "22")
    await until(lambda: bridge.device.holding[SETPOINT] == 583)
    await fault(bridge, False)
    await bridge.daemon.reload(parse_config(bridge.site | {"webhook": alive}))
    await until(lambda: [e["event_type"] for e in receiver.taken] == ["raised", "cleared"])
    assert SECRET not in caplog.text and f":{port}" not in caplog.text


async def test_each_new_cause_of_a_failure_is_logged_with_its_mend(bridge, receiver, caplog):
    receiver.statuses += [308, 401]
    await bridge.start()
    await fault(bridge, True)
    await until(lambda: "(status 401; check webhook.token)" in caplog.text)
    assert "a redirect; give its target as webhook.url" in caplog.text


async def test_an_alarm_that_clears_within_the_delay_is_not_sent(bridge, receiver):
    bridge.site["webhook"]["delay"] = "1h"
    await bridge.start()
    for stands in (True, False, True):
        await fault(bridge, stands)
    runtime = bridge.daemon.runtime
    first, second = runtime.past_alarms[0], runtime.standing[0]
    bridge.site["webhook"]["delay"] = f"{first.went - first.came + 0.1:.3f}s"
    await bridge.daemon.reload(parse_config(bridge.site))
    await until(lambda: receiver.taken)
    assert [(e["event_type"], e["came"]) for e in receiver.taken] == [
        ("raised", second.as_dict()["came"])
    ]


def test_a_full_outbox_drops_the_oldest(caplog):
    outbox = Outbox("the webhook")
    for came in range(MOST_WAITING + 5):
        outbox.add(AlarmEvent(EventKind.RAISED, Occurrence(Alarm(AlarmCode.FROST), (), came)))
    assert (outbox.waiting[0].occurrence.came, caplog.text.count("dropped")) == (5, 1)


@pytest.mark.parametrize(
    "hook",
    [
        {"url": f"example.org/{SECRET}"},
        {"url": f"http://example.org:{SECRET}/"},
        {"url": f"http://ann:{SECRET}@example.org/", "token": SECRET},
        {"url": "http://example.org/", "token": f"{SECRET} {SECRET}"},
        f"https://example.org/{SECRET}",
    ],
)
def test_a_wrong_webhook_is_refused_without_being_quoted(bridge, hook):
    with pytest.raises(ConfigError, match="webhook") as refusal:
        parse_config(bridge.site | {"webhook": hook})
    assert SECRET not in str(refusal.value)

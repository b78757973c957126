"""The MQTT port, against Mosquitto."""

import asyncio
import logging
import signal

import pytest

from flowset.core.config.mqtt import Mqtt
from flowset.core.devices.ports import LinkError
from flowset_bridge.daemon.adapters import broker_session
from flowset_bridge.daemon.adapters.broker import Broker
from tests.support.certificates import make_certificates, make_password
from tests.support.mosquitto import Mosquitto
from tests.support.waiting import until


@pytest.fixture
def mosquitto(tmp_path):
    with Mosquitto(tmp_path) as mosquitto:
        yield mosquitto


@pytest.fixture
async def connect(caplog):
    caplog.set_level(logging.INFO)
    brokers = []

    async def connect(port, host="127.0.0.1", **keys):
        brokers.append(broker := Broker(Mqtt(host=host, port=port, **keys), cycle_s=0.2))
        broker.start()
        await broker.tried()
        return broker

    yield connect
    for broker in brokers:
        await broker.stop()


async def subscribe(broker, topic):
    heard = []
    return heard, await broker.subscribe(topic, lambda *message: heard.append(message))


async def round_trip(broker):
    """Whatever was sent before has been through the broker after this."""
    heard, unsubscribe = await subscribe(broker, "echo")
    await broker.publish("echo", "1")
    await until(lambda: heard)
    unsubscribe()


async def test_each_subscriber_gets_the_retained_message_and_then_live_ones(mosquitto, connect):
    mosquitto.publish("room/a", "20", retain=True)
    broker = await connect(mosquitto.port)
    first, unsubscribe = await subscribe(broker, "room/a")
    await until(lambda: first)
    second, _ = await subscribe(broker, "room/a")
    await until(lambda: second)
    unsubscribe()
    await broker.publish("room/a", "21")
    await until(lambda: len(second) == 2)
    assert second == [("room/a", b"20", True), ("room/a", b"21", False)]
    assert {payload for _, payload, _ in first} == {b"20"}


async def test_a_restart_renews_subscriptions_and_replays_nothing(mosquitto, connect, caplog):
    broker = await connect(mosquitto.port)
    heard, _ = await subscribe(broker, "boiler/#")
    changes = []
    broker.on_connection(changes.append)
    mosquitto.stop()
    await until(lambda: changes)
    with pytest.raises(LinkError):
        await broker.publish("boiler/set", "80")
    await asyncio.sleep(0.5)
    mosquitto.start()
    await until(lambda: broker.connected)
    await broker.publish("boiler/set", "40")
    await round_trip(broker)
    assert heard == [("boiler/set", b"40", False)]
    assert changes == [False, True]
    assert [line.split(" is ")[1][:4] for line in caplog.messages] == ["conn", "away", "back"]


async def test_a_broker_that_hangs_is_given_up(mosquitto, connect, monkeypatch):
    monkeypatch.setattr(broker_session, "_KEEP_ALIVE_S", 1)
    monkeypatch.setattr(broker_session, "_CHECK_EVERY_S", 0.1)
    broker = await connect(mosquitto.port)
    mosquitto.process.send_signal(signal.SIGSTOP)
    assert await until(lambda: broker.why) == "no answer"
    mosquitto.process.send_signal(signal.SIGCONT)
    await until(lambda: broker.connected)


async def test_commands_are_refused_rather_than_queued_behind_a_jam(mosquitto, connect):
    broker = await connect(mosquitto.port)
    mosquitto.process.send_signal(signal.SIGSTOP)
    assert broker.send("large", "x" * 20_000_000)
    with pytest.raises(LinkError, match="not taking"):
        await broker.publish("boiler/set", "80")
    mosquitto.process.send_signal(signal.SIGCONT)


async def test_status_follows_the_connection_and_outlives_a_late_will(mosquitto, connect):
    listener = mosquitto.listen()
    broker = await connect(mosquitto.port)
    await until(lambda: listener.payloads("flowset/status"))
    await round_trip(broker)
    mosquitto.publish("flowset/status", "offline", retain=True)
    await until(lambda: len(listener.payloads("flowset/status")) == 3)
    await broker.stop()
    await until(lambda: len(listener.payloads("flowset/status")) == 4)
    assert listener.payloads("flowset/status") == ["online", "offline", "online", "offline"]


async def test_two_bridges_with_the_same_settings_both_stay_connected(mosquitto, connect, caplog):
    for broker in [await connect(mosquitto.port), await connect(mosquitto.port)]:
        await round_trip(broker)
    assert "away" not in caplog.text


async def test_a_failing_subscriber_harms_no_other(mosquitto, connect):
    broker = await connect(mosquitto.port)
    await broker.subscribe("a", lambda *_: 1 / 0)
    heard, _ = await subscribe(broker, "a")
    await broker.publish("a", "1")
    assert await until(lambda: heard) == [("a", b"1", False)]


async def test_a_wrong_password_is_logged_once_and_never_shown(tmp_path, connect, caplog):
    with Mosquitto(tmp_path, make_password(tmp_path, "elm", "right")) as mosquitto:
        broker = await connect(mosquitto.guarded_port, username="elm", password="s3cret")
        await asyncio.sleep(0.5)
        assert not broker.connected
        (line,) = caplog.messages
        assert "refuses the connection: not authorized" in line and "s3cret" not in line


async def test_tls_checks_the_authority_and_the_name(tmp_path, connect):
    with Mosquitto(tmp_path, [*make_certificates(tmp_path), "allow_anonymous true"]) as mosquitto:
        port, ours, other = mosquitto.guarded_port, tmp_path / "ca.pem", tmp_path / "other-ca.pem"
        assert "not trusted" in (await connect(port, tls=True)).why
        assert "not trusted" in (await connect(port, ca_file=other)).why
        assert "mismatch" in (await connect(port, "localhost", ca_file=ours)).why
        assert not (await connect(port)).connected


async def test_a_burst_over_tls_with_a_client_certificate_arrives_whole(tmp_path, connect):
    rules = ["require_certificate true", "use_identity_as_username true"]
    with Mosquitto(tmp_path, [*make_certificates(tmp_path), *rules]) as mosquitto:
        port, files = mosquitto.guarded_port, {"ca_file": tmp_path / "ca.pem"}
        assert not (await connect(port, **files)).connected
        files |= {"cert_file": f"{tmp_path}/client.pem", "key_file": f"{tmp_path}/client.key"}
        broker = await connect(port, **files)
        heard, _ = await subscribe(broker, "burst")
        payloads = ["x" * size for size in (*range(1, 200), 3_000_000, 1, 40_000, 2)]
        assert all(broker.send("burst", payload) for payload in payloads)
        await until(lambda: len(heard) == len(payloads))
        assert [payload.decode() for _, payload, _ in heard] == payloads


async def test_a_port_that_is_no_broker_is_an_outage(connect):
    async def greet(_, writer):
        writer.write(b"HTTP/1.1 400 Bad Request\r\n\r\n" * 9)
        writer.close()

    async with await asyncio.start_server(greet, "127.0.0.1", 0) as server:
        broker = await connect(server.sockets[0].getsockname()[1])
        assert broker.why and not broker.connected
        await broker.stop()

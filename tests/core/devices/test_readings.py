"""Polling, freshness, spikes, and what is logged."""

import asyncio
from datetime import timedelta

import pytest

from tests.support.fake_devices.transports import now

MQTT = """
time_zone: Europe/Prague
devices:
  pump: {points: {relay: {command_topic: pump}}}
  s:
    points:
      air: {topic: air, max_age: 10min}
      tank: {topic: tank}
      call: {topic: call}
      demand: {topic: demand}
      stamped: {topic: stamped, path: t, time_path: at}
outdoor: {sensor: [s.air, s.stamped]}
hot_water: {sensor: s.tank, pump: pump.relay}
circuits: {a: {demand: s.call, flow_demand: s.demand}}
"""


def modbus(points, link=""):
    sensors = ", ".join(f"m.p{n}" for n in range(len(points)))
    listed = ", ".join(f"p{n}: {{{point}}}" for n, point in enumerate(points))
    return f"""
devices:
  m:
    modbus: {{host: a, {link}}}
    points: {{{listed}, unused: {{input: 11}}, far: {{input: 900}}}}
outdoor: {{sensor: [{sensors}]}}
"""


@pytest.mark.parametrize(
    ("points", "link", "requests"),
    [
        (["input: 1", "input: 2, type: int32", "input: 4"], "", [(4, 1, 4)]),
        (["input: 10", "input: 12"], "", [(4, 10, 3)]),
        (["input: 1", "input: 4"], "", [(4, 1, 1), (4, 4, 1)]),
        (["input: 1", "input: 4"], "max_gap: 2", [(4, 1, 4)]),
        (["input: 1", "input: 2, type: int32"], "max_block: 2", [(4, 1, 1), (4, 2, 2)]),
        (["input: 1", "holding: 2"], "", [(3, 2, 1), (4, 1, 1)]),
    ],
)
async def test_a_poll_takes_the_fewest_requests_that_are_allowed(bench, points, link, requests):
    zeros = dict.fromkeys(range(20), 0)
    unit = bench.unit("m", input=zeros, holding=zeros)
    await bench.start(modbus(points, link))
    assert [read[1:] for read in unit.reads] == requests


async def test_unused_points_are_read_only_on_request(bench):
    bench.unit("m", input={1: 5, 11: 6})
    await bench.start(modbus(["input: 1"]))
    assert bench.values("m") == {"p0": 5, "unused": None, "far": None}
    await bench.devices.poll(everything=True)
    assert bench.values("m") == {"p0": 5, "unused": 6, "far": None}
    assert "refuses the address" in bench.status("m.far").why
    await bench.run(30)
    assert bench.alarms == []


async def test_a_missing_register_costs_its_neighbours_nothing(bench):
    unit = bench.unit("m", input={1: 5, 2: 6, 4: 8})
    await bench.start(modbus([f"input: {n}" for n in (1, 2, 3, 4)]))
    assert list(bench.devices.readings().values()) == [5, 6, None, 8]
    await bench.run(10)
    unit.reads.clear()
    await bench.run(10)
    assert [read[2:] for read in unit.reads] == [(1, 2), (3, 1), (4, 1)]
    assert bench.alarms == []


async def test_requests_keep_their_pause(bench):
    unit = bench.unit("m", input={1: 0, 5: 0})
    await bench.start(modbus(["input: 1", "input: 5"], "pause: 200ms"))
    assert unit.reads[1].at - unit.reads[0].at == pytest.approx(0.2)


@pytest.mark.parametrize(("fault", "value"), [("down", True), ("exception", 4), ("exception", 11)])
async def test_an_outage_is_one_line_and_its_end_another(bench, caplog, fault, value):
    unit = bench.unit("m", input={1: 5, 2: 6})
    await bench.start(modbus(["input: 1", "input: 2"]))
    setattr(unit, fault, value)
    await bench.run(600)
    assert (bench.reading("m.p0"), bench.alarms) == (None, ["device_offline:m"])
    changes = bench.changes
    setattr(unit, fault, None)
    await bench.run(600)
    assert (bench.reading("m.p0"), bench.alarms) == (5, [])
    assert [message.split(":")[0] for message in caplog.messages] == [
        "Device m is offline",
        "Device m is back",
    ]
    assert 1 <= bench.changes - changes <= 2


async def test_one_lost_answer_goes_unnoticed(bench, caplog):
    unit = bench.unit("m", input={1: 5})
    await bench.start(modbus(["input: 1"]))

    def lose_one():
        unit.before_request = lambda: None
        raise unit.link_error("timed out")

    unit.before_request, unit.input[1] = lose_one, 6
    await bench.devices.poll()
    assert (bench.reading("m.p0"), bench.alarms, caplog.messages) == (6, [], [])


async def test_a_slow_device_is_waited_for_once_and_its_result_lands_later(bench):
    unit = bench.unit("m", input={1: 5})
    unit.delay_s = 3
    began = now()
    await bench.start(modbus(["input: 1"]))
    assert (now() - began, bench.reading("m.p0")) == (pytest.approx(1), None)
    await asyncio.sleep(9)
    assert (bench.reading("m.p0"), bench.changes) == (5, 1)
    began = now()
    await bench.devices.poll()
    assert now() - began < 0.1


async def test_a_lost_reading_is_logged_once_with_its_cause(bench, caplog):
    await bench.start(MQTT)
    await bench.run(300)
    for payload in (3, -127, -127, "nan", 4, 5):
        bench.broker.send("air", payload)
        await bench.run(10)
    assert caplog.messages == [
        "Point s.air has no reading: -127 °C is not plausible",
        "Point s.air has a reading again",
    ]


async def test_only_a_first_reading_asks_for_an_early_step(bench):
    await bench.start(MQTT)
    for value in range(5):
        bench.broker.send("air", value)
    assert bench.changes == 1


async def test_a_broker_that_stays_away_is_an_alarm_but_no_line_of_ours(bench, caplog):
    await bench.start(MQTT)
    bench.broker.send("air", 3)
    bench.broker.set_connected(False)
    await bench.run(20)
    assert (bench.reading("s.air"), bench.alarms) == (3, [])
    await bench.run(900)
    assert bench.alarms == ["device_offline:pump", "device_offline:s"]
    assert not [message for message in caplog.messages if "spare" not in message]


@pytest.mark.parametrize(
    ("topic", "sent", "believed"),
    [
        ("air", [0, -12], [0, -12]),
        ("air", [0, 40, 0.5], [0, 0, 0.5]),
        ("air", [0, 40, -40, 1], [0, 0, 0, 1]),
        ("tank", [55, 38], [55, 38]),
        ("tank", [62, 85.0, 62], [62, 62, 62]),
        ("tank", [48, "nan", 85.0, 48], [48, None, 48, 48]),
        ("tank", [70, 85.0, 85.0], [70, 70, 85]),
        ("demand", [0, 70, 0], [0, 70, 0]),
        ("call", ["ON", 0, 1], [True, False, True]),
        ("tank", ["ON"], [None]),
    ],
)
async def test_what_is_believed(bench, topic, sent, believed):
    await bench.start(MQTT)
    for payload, value in zip(sent, believed, strict=True):
        bench.broker.send(topic, payload)
        await asyncio.sleep(10)
        assert bench.reading(f"s.{topic}") == value


async def test_a_jump_that_nothing_contradicts_is_believed_after_two_minutes(bench):
    await bench.start(MQTT)
    bench.broker.send("tank", 20)
    bench.broker.send("tank", 60)
    await asyncio.sleep(110)
    assert bench.reading("s.tank") == 20
    await asyncio.sleep(11)
    assert bench.reading("s.tank") == 60


async def test_a_contact_that_reports_only_changes_never_goes_stale(bench):
    await bench.start(MQTT)
    bench.broker.send("call", "ON")
    bench.broker.send("tank", 50)
    await asyncio.sleep(86_400)
    assert (bench.reading("s.call"), bench.reading("s.tank")) == (True, None)


@pytest.mark.parametrize(("hours", "value"), [(1, 3), (-1, None)])
async def test_a_named_stamp_without_a_zone_is_the_sites_time(bench, hours, value):
    await bench.start(MQTT)
    local = (bench.clock.now() + timedelta(hours=hours)).replace(tzinfo=None)
    bench.broker.send("stamped", f'{{"t": 3, "at": "{local.isoformat()}"}}')
    assert bench.reading("s.stamped") == value


async def test_a_jump_of_the_wall_clock_ages_nothing(bench):
    await bench.start(MQTT)
    bench.broker.send("air", 3)
    bench.clock.jump = timedelta(days=400)
    assert bench.reading("s.air") == 3


async def test_raw_text_is_shown_short_and_harmless(bench):
    await bench.start(MQTT)
    bench.broker.send("air", "\x1b[2J\n" + "x" * 5000)
    status = bench.status("s.air")
    assert (status.raw + status.why).isprintable() and len(status.raw + status.why) < 150


SHELL = """
devices:
  ha:
    points:
      air: {entity: weather.home, attribute: temperature}
      aged: {entity: sensor.aged, max_age: 1h}
      call: {entity: binary_sensor.call}
      demand: {bms: 4}
outdoor: {sensor: [ha.air, ha.aged]}
circuits: {a: {demand: ha.call, flow_demand: ha.demand}}
"""


async def test_entities_are_fresh_while_available_and_bms_values_lapse(bench):
    await bench.start(SHELL)
    bench.entities.set("weather.home", 41, "°F", attribute="temperature")
    bench.entities.set("sensor.aged", "3.5", "°C")
    bench.entities.set("binary_sensor.call", "on")
    bench.bms.set("4", 55.0)
    assert list(bench.devices.readings().values()) == [5, 3.5, True, 55]
    await bench.run(610)
    assert list(bench.devices.readings().values()) == [5, 3.5, True, None]
    await bench.run(3000)
    assert list(bench.devices.readings().values()) == [5, None, True, None]
    bench.entities.states.clear()
    assert (bench.reading("ha.air"), bench.alarms) == (None, [])


async def test_looking_twice_at_an_entitys_spike_does_not_confirm_it(bench):
    await bench.start(SHELL)
    for value, believed in ((0, 0), (45, 0), (45, 45)):
        bench.entities.set("sensor.aged", value)
        await bench.run(60)
        assert bench.reading("ha.aged") == believed

"""The write policy, on plain points."""

import asyncio
import random
from functools import partial

import pytest

from tests.support.fake_devices.bench import site_from
from tests.support.fake_devices.transports import now


def plain(setpoint="", valve="coil: 1", device=""):
    return f"""
devices:
  boiler:
    modbus: {{host: a}}
    {device}
    points:
      tank: {{input: 0}}
      flow: {{input: 5}}
      flow_setpoint: {{holding: 0, scale: 0.1, {setpoint}}}
      heat_enable: {{coil: 0}}
      valve: {{{valve}}}
hot_water: {{sensor: boiler.tank, valve: boiler.valve}}
"""


async def start(bench, text=None):
    tables = {"holding": {0: 0, 1: 0}, "coils": {0: False, 1: False}, "input": {0: 50, 5: 40}}
    unit = bench.unit(**tables)
    await bench.start(text or plain())
    await bench.command(flow_setpoint=50.0, heat_enable=True, valve=False)
    unit.take_writes()
    return unit


async def test_nothing_is_written_before_the_first_command(bench):
    unit = bench.unit(holding={0: 0}, coils={0: True, 1: True}, input={0: 50, 5: 40})
    await bench.start(plain("repeat: 10s", device="hand_back: {heat_enable: off}"))
    await bench.run(60)
    await bench.devices.hand_back({"boiler.valve": False})
    assert unit.writes == []


async def test_a_change_is_one_write_with_no_read_or_wait_before_it(bench):
    unit = await start(bench)
    await bench.run(600)
    unit.reads.clear()
    began = now()
    await bench.command(flow_setpoint=51.0)
    assert (unit.writes, unit.reads) == ([(began, 6, 0, 510)], [])


async def test_a_write_goes_between_the_blocks_of_a_slow_poll(bench):
    unit = await start(bench)
    unit.delay_s = 2
    await bench.devices.poll()
    await bench.command(flow_setpoint=51.0)
    await asyncio.sleep(10)
    assert unit.writes[0].at < unit.reads[-3].at


async def test_hot_water_never_reaches_the_heating_by_the_order_of_writes(bench):
    unit = await start(bench)
    await bench.command(flow_setpoint=80.0, valve=True)
    assert unit.take_writes() == [(1, True), (0, 800)]
    await bench.command(flow_setpoint=40.0, valve=False)
    assert unit.take_writes() == [(0, 400), (1, False)]
    await bench.command(heat_enable=False)
    await bench.command(flow_setpoint=60.0, heat_enable=True)
    assert unit.take_writes() == [(0, False), (0, 600), (0, True)]


async def test_a_value_that_is_not_a_number_is_never_written(bench):
    unit = await start(bench)
    await bench.command(flow_setpoint=float("nan"))
    assert unit.writes == []


async def test_a_bit_is_written_without_disturbing_its_register(bench):
    unit = await start(bench, plain(valve="holding: 1, bit: 2"))
    unit.holding[1] = 0xF000
    await bench.run(10)
    await bench.command(valve=True)
    assert unit.holding[1] == 0xF004


async def test_a_refused_write_is_reported_and_holds_up_no_other(bench, caplog):
    unit = await start(bench, plain("access: write"))
    del unit.holding[0]
    await bench.command(flow_setpoint=40.0, heat_enable=False)
    await bench.run(120)
    assert (unit.coils[0], bench.alarms) == (False, ["control_lost:boiler"])
    unit.holding[0] = 0
    await bench.run(20)
    assert (unit.holding[0], bench.alarms, len(caplog.messages)) == (400, [], 2)


@pytest.mark.parametrize(("fault", "value"), [("down", True), ("exception", 4)])
async def test_only_the_latest_value_is_written_as_an_outage_ends(bench, caplog, fault, value):
    unit = await start(bench)
    setattr(unit, fault, value)
    for setpoint in (80.0, 60.0, 45.0):
        await bench.command(flow_setpoint=setpoint)
        await bench.run(30)
    setattr(unit, fault, None)
    await bench.run(1)
    assert (unit.written(0), bench.alarms, len(caplog.messages)) == ([450], [], 2)


async def test_a_stored_point_waits_for_its_deadband_and_its_interval(bench):
    unit = await start(bench, plain("stored: true"))
    await bench.command(flow_setpoint=52.0)
    await bench.run(890)
    assert unit.writes == []
    await bench.run(20)
    await bench.command(flow_setpoint=52.9)
    await bench.run(3600)
    await bench.command(flow_setpoint=80.0)
    await bench.command(flow_setpoint=52.0)
    assert unit.written(0) == [520, 800, 520]


async def test_a_budget_comes_back_a_day_after_it_was_spent(bench):
    unit = await start(bench, "cycle: 5min" + plain("stored: true, daily_budget: 1"))
    await bench.command(flow_setpoint=52.0)
    await bench.run(86_000)
    assert (unit.writes, bench.alarms) == ([], ["write_budget_spent:boiler.flow_setpoint"])
    await bench.run(600)
    assert unit.written(0) == [520]


async def test_a_fight_over_a_stored_point_stays_within_its_budget(bench):
    unit = await start(bench, plain("stored: true, daily_budget: 10"))
    for _ in range(100):
        unit.holding[0] = 700
        await bench.run(30)
    assert len(unit.written(0)) == 9
    assert "control_lost:boiler" in bench.alarms


async def test_a_lagging_read_back_of_a_moving_setpoint_is_no_alarm(bench):
    await bench.start(
        "devices: {boiler: {points: {flow_setpoint: {topic: is, command_topic: set}}}}"
    )
    loop = asyncio.get_running_loop()
    bench.broker.listeners.append(
        lambda _, text: loop.call_later(25, bench.broker.send, "is", text)
    )
    for step in range(40):
        await bench.command(flow_setpoint=30.0 + step)
        await bench.run(10)
    assert (len(bench.broker.published), bench.alarms) == (40, [])
    bench.broker.listeners.clear()
    for step in range(20):
        await bench.command(flow_setpoint=30.0 + step)
        await bench.run(10)
    assert bench.alarms == ["control_lost:boiler"]


async def test_writes_that_wait_for_an_unknown_condition_are_reported(bench):
    points = "{mode: {topic: mode}, flow_setpoint: {command_topic: set}}"
    await bench.start(f"devices: {{boiler: {{write_if: mode, points: {points}}}}}")
    await bench.command(flow_setpoint=50.0)
    await bench.run(620)
    assert (bench.broker.published, bench.alarms) == ([], ["control_lost:boiler"])


MIXED = """
devices:
  boiler:
    modbus: {host: a}
    points:
      flow_setpoint: {entity: climate.boiler, unit: °F}
      heat_enable: {entity: switch.boiler}
      boiler_pump: {coil: 0}
      bypass_pump: {command_topic: bypass}
"""


async def test_an_entity_that_is_unavailable_holds_up_no_other_point(bench):
    unit = bench.unit(coils={0: False})
    bench.entities.set("switch.boiler", "off")
    await bench.start(MIXED)
    await bench.command(flow_setpoint=50.0, heat_enable=True, boiler_pump=True, bypass_pump=False)
    assert (unit.coils[0], bench.broker.take_published()) == (True, [("bypass", "OFF")])
    assert (bench.entities.writes, bench.alarms) == ([("switch.boiler", True)], [])
    await bench.run(60)
    assert bench.alarms == ["device_offline:boiler"]
    bench.entities.set("climate.boiler", "heat", "°F")
    await bench.run(10)
    assert (bench.entities.writes[1:], bench.alarms) == ([("climate.boiler", 50)], [])
    bench.entities.set("switch.boiler", "off")
    await bench.run(10)
    assert bench.entities.writes[2:] == [("switch.boiler", True)]


def mixer(opens, closes):
    return f"""
devices:
  a: {{modbus: {{host: a}}, points: {{relay: {{{opens}}}}}}}
  b: {{modbus: {{host: b}}, points: {{relay: {{{closes}}}}}}}
circuits: {{floor: {{flow_sensor: spare.outdoor, mixer: {{open: a.relay, close: b.relay}}}}}}
"""


async def reverse(bench, opening):
    bench.outputs = {"a.relay": opening, "b.relay": not opening}
    await bench.command()


async def test_a_mixer_does_not_close_until_its_dead_opening_relay_is_off(bench):
    a, b = bench.unit("a", coils={0: False}), bench.unit("b", coils={0: True})
    await bench.start(mixer("coil: 0", "coil: 0"))
    b.delay_s = 1
    await reverse(bench, opening=True)
    assert not a.coils[0]
    await bench.run(10)
    assert (a.coils[0], b.coils[0]) == (True, False)
    a.down = True
    await reverse(bench, opening=False)
    await bench.run(60)
    assert not b.coils[0]
    a.down = False
    await bench.run(20)
    assert (a.coils[0], b.coils[0]) == (False, True)


async def test_an_mqtt_relay_must_report_off_before_its_opposite_goes_on(bench):
    b = bench.unit("b", coils={0: False})
    await bench.start(mixer("topic: is, command_topic: set", "coil: 0"))
    bench.broker.send("is", "ON")
    await reverse(bench, opening=False)
    await asyncio.sleep(5)
    assert (bench.broker.take_published(), b.coils[0]) == ([("set", "OFF")], False)
    await bench.run(60)
    assert (b.coils[0], bench.alarms) == (False, ["control_lost:b"])
    bench.broker.send("is", "OFF")
    await asyncio.sleep(0.3)
    assert (b.coils[0], bench.alarms) == (True, [])


@pytest.mark.parametrize("seed", range(5))
async def test_under_random_faults_a_mixer_is_never_driven_both_ways_and_ends_right(bench, seed):
    chance = random.Random(seed)
    units = a, b = bench.unit("a", coils={0: False}), bench.unit("b", coils={0: False})
    both_on = []

    def write(unit, _function, address, value):
        unit.coils[address] = value
        both_on.append(a.coils[0] and b.coils[0])
        if chance.random() < 0.2:
            raise unit.link_error("done, but the answer was lost")

    a.write, b.write = partial(write, a), partial(write, b)
    await bench.start(mixer("coil: 0", "coil: 0"))
    for _ in range(200):
        for unit in units:
            unit.down, unit.delay_s = chance.random() < 0.15, chance.choice([0, 0, 0.5, 3])
            unit.exception = chance.choice([None] * 8 + [4, 6])
        await reverse(bench, opening=chance.random() < 0.5)
        await bench.run(chance.choice([0.1, 2, 15]))
    for unit in units:
        unit.down, unit.delay_s, unit.exception = False, 0, None
    await reverse(bench, opening=True)
    await bench.run(120)
    assert len(both_on) > 100 and not any(both_on)
    assert (a.coils[0], b.coils[0], bench.alarms) == (True, False, [])


async def test_opposite_bits_of_one_register_are_never_on_together(bench):
    unit = bench.unit("io", holding={0: 0b11})
    await bench.start("""
devices: {io: {modbus: {host: a}, points: {up: {holding: 0, bit: 0}, down: {holding: 0, bit: 1}}}}
circuits: {floor: {flow_sensor: spare.outdoor, mixer: {open: io.up, close: io.down}}}
""")
    for up, down in ((True, False), (False, True), (True, True), (True, False)):
        await bench.command("io", up=up, down=down)
    assert 0b11 not in unit.written(0) and unit.holding[0] == 0b01


async def test_on_stop_overrules_the_parting_value_and_the_profiles(bench):
    text = plain("on_stop: 60", "coil: 1, on_stop: on", "hand_back: {flow_setpoint: 0}")
    unit = await start(bench, text)
    await bench.hand_back(flow_setpoint=40.0, valve=False)
    assert (unit.holding[0], unit.coils[1]) == (600, True)


@pytest.mark.parametrize("stored", [True, False])
async def test_a_register_is_restored_to_the_mode_that_was_found(bench, stored):
    unit = bench.unit(holding={0: 0, 1: 6}, coils={0: False}, input={0: 50, 5: 40})
    valve = f"holding: 1, write_on: 4, write_off: 3, stored: {stored}"
    await bench.start(plain(valve=valve, device="hand_back: {valve: restore}"))
    for on in (False, True):
        await bench.command(valve=on)
    await bench.hand_back()
    assert unit.written(1) == [3, 4, 6]


@pytest.mark.parametrize(("found", "left"), [("auto", "auto"), ("cool", "cool"), ("?!", "idle")])
async def test_a_payload_is_restored_only_if_it_is_a_known_word(bench, found, left):
    words = "on_values: [heat, auto, cool], write_on: heat, write_off: idle"
    bench.broker.send("is", found, retain=True)
    await start(
        bench, plain("", f"topic: is, command_topic: set, {words}", "hand_back: {valve: restore}")
    )
    await bench.hand_back()
    assert bench.broker.published[-1].payload == left


async def test_after_a_hand_back_nothing_is_repeated_or_corrected(bench):
    unit = await start(bench, plain("repeat: 10s"))
    await bench.hand_back()
    unit.holding[0] = 700
    await bench.run(300)
    assert (unit.writes, bench.alarms) == ([], [])


@pytest.mark.parametrize("delay_s", [0, 60])
async def test_a_hand_back_to_a_dead_device_ends_in_time_and_says_so(bench, caplog, delay_s):
    unit = await start(bench)
    unit.down, unit.delay_s = True, delay_s
    began = now()
    await bench.hand_back(flow_setpoint=40.0)
    await bench.devices.stop()
    assert now() - began < 5.5
    assert sum("was not handed back" in message for message in caplog.messages) == 1


async def test_a_reload_hands_back_only_what_the_new_site_gives_up(bench):
    text = plain(device="hand_back: {heat_enable: off}")
    unit = await start(bench, text)
    await bench.command(flow_setpoint=80.0, valve=True)
    parting = {"boiler.flow_setpoint": 40.0, "boiler.valve": False}
    for successor, writes in (
        (text, []),
        (text.rpartition("hot_water")[0], [(1, False)]),
        (text.replace("host: a", "host: b"), [(0, 400), (1, False), (0, False)]),
    ):
        await bench.command()
        unit.take_writes()
        await bench.devices.hand_back(parting, site_from(successor))
        assert unit.take_writes() == writes


async def test_stopping_leaves_no_task_and_no_subscription(bench):
    before = asyncio.all_tasks()
    unit = await start(bench, plain(valve="topic: is, command_topic: set"))
    unit.delay_s = 600
    await bench.devices.poll()
    await bench.devices.stop()
    assert (asyncio.all_tasks(), bench.broker.subscriptions) == (before, [])


async def test_a_fault_in_a_port_does_not_end_the_keep_alives(bench, caplog):
    unit = await start(bench, plain("repeat: 10s"))
    unit.before_request = lambda: 1 / 0
    await bench.run(60)
    unit.before_request = lambda: None
    await bench.run(60)
    assert len(unit.written(0)) >= 6
    assert [bool(record.exc_info) for record in caplog.records] == [True]
    caplog.clear()

"""An output that nothing confirms is tried again, reported, and not taken for known."""

import pytest

from tests.support.fake_devices import mqtt_makers as makers

RELAY = (
    "devices: {{io: {{profile: {}, parameters: {{{}}}}}}}\ncircuits: {{a: {{pump: io.relay_1}}}}"
)


@pytest.mark.parametrize(
    ("kind", "profile", "parameters"),
    [
        (makers.Zigbee2MqttRelay, "zigbee2mqtt-relay", "friendly_name: pupm"),
        (makers.TasmotaRelay, "tasmota-relay", "topic: pupm"),
        (makers.Shelly, "shelly-relay", "prefix: pupm"),
    ],
)
async def test_a_relay_with_a_mistyped_name(bench, caplog, kind, profile, parameters):
    kind(bench.broker)
    await bench.start(RELAY.format(profile, parameters))
    await bench.command("io", relay_1=True)
    await bench.run(30)
    assert (bench.alarms, bench.devices.unknown_outputs()) == ([], set())
    await bench.run(120)
    assert (bench.alarms, bench.devices.unknown_outputs()) == (["control_lost:io"], {"io.relay_1"})
    command = bench.site.point("io.relay_1").command_topic
    assert sum(message.topic == command for message in bench.broker.published) >= 3
    assert "pupm" in caplog.messages[-1] and "does not confirm" in caplog.messages[-1]


async def test_a_relay_that_missed_its_command_gets_it_again(bench):
    await bench.start(RELAY.format("zigbee2mqtt-relay", "friendly_name: pump"))
    await bench.command("io", relay_1=True)
    await bench.run(300)
    relay = makers.Zigbee2MqttRelay(bench.broker)
    await bench.run(60)
    assert (relay.closed, bench.alarms, bench.devices.unknown_outputs()) == (True, [], set())


async def test_a_read_back_that_confirmed_and_then_fell_silent_is_no_alarm(bench):
    point = "{topic: is, command_topic: set, max_age: 1min, repeat: 20s}"
    await bench.start(f"devices: {{boiler: {{points: {{flow_setpoint: {point}}}}}}}")
    for setpoint in (50.0, 60.0):
        await bench.command(flow_setpoint=setpoint)
        await bench.run(20)
        bench.broker.send("is", setpoint)
        await bench.run(600)
        assert bench.alarms == []
    await bench.command(flow_setpoint=70.0)
    await bench.run(150)
    assert bench.alarms == ["control_lost:boiler"]


async def test_only_what_does_not_follow_is_unknown_until_the_device_goes(bench):
    unit = bench.unit(holding={0: 0}, coils={0: False})
    await bench.start("""
devices:
  boiler:
    modbus: {host: a}
    points:
      flow_setpoint: {holding: 0, enabled_by: heat_enable, write_off: 0}
      heat_enable: {virtual: true}
      boiler_pump: {coil: 0}
""")
    await bench.command(flow_setpoint=50.0, heat_enable=True, boiler_pump=True)
    unit.before_request = lambda: unit.holding.update({0: 70})
    await bench.run(60)
    lost = {"boiler.flow_setpoint", "boiler.heat_enable"}
    assert bench.devices.unknown_outputs() == lost
    unit.down = True
    await bench.run(20)
    assert bench.devices.unknown_outputs() == lost | {"boiler.boiler_pump"}
    unit.down, unit.before_request = False, lambda: None
    await bench.run(30)
    assert bench.devices.unknown_outputs() == set()

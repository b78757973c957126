"""A hand-back that cannot reach its device is finished when the device returns."""

import pytest

from tests.support.fake_devices.modbus_makers import Gtw08

GTW08 = "devices: {boiler: {profile: remeha-gtw08, modbus: {host: a}}}"
GATEWAY = """
mqtt: {host: a}
devices:
  boiler:
    valid_if: online
    hand_back: {flow_setpoint: 0}
    points:
      online: {topic: status}
      flow_setpoint: {command_topic: setpoint}
      heat_enable: {command_topic: enable}
"""


async def lose_gtw08(bench):
    unit = bench.unit(kind=Gtw08)
    await bench.start(GTW08)
    await bench.command(flow_setpoint=50.0, heat_enable=True)
    unit.down = True
    await bench.hand_back()
    await bench.run(600)
    assert unit.demand == 50
    unit.take_writes()
    return unit


async def test_a_modbus_device_is_handed_back_once_when_it_returns(bench, caplog):
    unit = await lose_gtw08(bench)
    unit.down = False
    await bench.run(20)
    assert unit.demand is None
    await bench.run(600)
    assert (unit.take_writes(), bench.alarms) == ([(258, 3)], [])
    assert [m.partition(":")[0] for m in caplog.messages if "handed back" in m] == [
        "Device boiler was not handed back",
        "Device boiler is handed back now",
    ]


async def test_a_stop_tries_once_more(bench):
    unit = await lose_gtw08(bench)
    unit.down = False
    await bench.hand_back()
    assert unit.demand is None


async def test_taking_control_again_cancels_it(bench):
    unit = await lose_gtw08(bench)
    await bench.command(flow_setpoint=45.0, heat_enable=True)
    unit.down = False
    await bench.run(60)
    assert (unit.demand, set(unit.written(258))) == (45, {2})


@pytest.mark.parametrize("away", ["broker", "gateway"])
async def test_an_mqtt_device_is_handed_back_once_when_it_returns(bench, away):
    def be_there(there):
        if away == "broker":
            bench.broker.set_connected(there)
        else:
            bench.broker.send("status", "online" if there else "offline")

    await bench.start(GATEWAY)
    await bench.command(flow_setpoint=50.0, heat_enable=True)
    be_there(False)
    await bench.hand_back()
    bench.broker.take_published()
    await bench.run(600)
    assert bench.broker.published == []
    be_there(True)
    await bench.run(600)
    assert bench.broker.take_published() == [("setpoint", "0")]


async def test_a_device_that_is_busy_with_the_last_write_is_waited_for(bench):
    unit = bench.unit(kind=Gtw08)
    await bench.start(GTW08)
    await bench.command(flow_setpoint=50.0, heat_enable=True)
    unit.write_takes_s = 2
    await bench.command(flow_setpoint=51.0)
    await bench.hand_back()
    assert unit.demand is None

import json
import time
from contextlib import closing
from datetime import UTC, datetime

import pytest
from pymodbus.client import ModbusTcpClient

from flowset.core.errors import InputError
from flowset_bridge.demo.clock import FastClock
from flowset_bridge.simulator import Model, weather
from flowset_bridge.simulator.examples import example_mapping
from tests.support.mosquitto import Listener, Mosquitto
from tests.support.served_plant import served_plant
from tests.support.waiting import wait_for


def house(**options):
    return served_plant(example_mapping("house"), Model(), weather.steady(-4), **options)


def test_the_boiler_follows_its_registers():
    with house(speed=600) as served, ModbusTcpClient("127.0.0.1", port=served.modbus_port) as bus:
        bus.write_register(0, 655, device_id=1)
        bus.write_coil(0, True, device_id=1)
        bus.write_coil(0, True, device_id=2)
        wait_for(lambda: bus.read_input_registers(0, device_id=1).registers == [655])
        assert served.outputs["boiler.flow_setpoint"] == 65.5
        served.plant.forced["boiler.tank"] = None
        wait_for(lambda: bus.read_input_registers(4, device_id=1).registers == [0x8000])


def test_sensors_report_to_an_outside_broker(tmp_path):
    with Mosquitto(tmp_path) as broker, house(broker=broker.port) as served:
        heard = broker.listen("house/#")
        wait_for(lambda: heard.last("house/garden") == json.dumps({"temperature": -4.0}))
        served.plant.weather = weather.steady(3)
        wait_for(lambda: heard.json("house/garden") == {"temperature": 3})


def test_the_embedded_broker_gives_a_client_only_what_it_asked_for():
    with (
        house(broker="embedded") as served,
        closing(Listener(served.broker_port, "house/garden")) as first,
    ):
        wait_for(lambda: first.messages)
        with closing(Listener(served.broker_port, "house/lounge")) as second:
            assert wait_for(lambda: second.messages)[0].topic == "house/lounge"


def test_a_port_in_use_is_named():
    with house() as first, pytest.raises(InputError, match=str(first.modbus_port)):
        house(modbus_port=first.modbus_port).__enter__()


def test_the_clock_waits_for_a_machine_that_has_stalled():
    clock = FastClock(datetime(2027, 1, 1, tzinfo=UTC), 2000)
    time.sleep(0.1)
    assert clock.tick() == 20

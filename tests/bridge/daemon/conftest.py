import pytest

from tests.support.modbus_server import ModbusServer
from tests.support.mosquitto import Mosquitto


@pytest.fixture
def server():
    with ModbusServer() as server:
        yield server


@pytest.fixture
def broker(tmp_path):
    with Mosquitto(tmp_path) as broker:
        yield broker

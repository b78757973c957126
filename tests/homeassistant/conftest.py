import pytest

from tests.support.modbus_server import ModbusServer


@pytest.fixture(autouse=True)
def _flowset_can_load(enable_custom_integrations, hass, tmp_path, monkeypatch):
    hass.config.config_dir = str(tmp_path)
    (tmp_path / "configuration.yaml").touch()
    monkeypatch.setattr("custom_components.flowset.flows.probe.LISTEN_S", 0.5)


@pytest.fixture
def as_shipped():
    """Without this, the entities that start disabled are there to be looked at too."""


@pytest.fixture(autouse=True)
def _every_entity(request, monkeypatch):
    if "as_shipped" not in request.fixturenames:
        monkeypatch.setattr("custom_components.flowset.entity._is_enabled_at_first", lambda _: True)


@pytest.fixture
def server(socket_enabled):
    with ModbusServer() as running:
        yield running


@pytest.fixture
def broker(mqtt_mock):
    """Home Assistant's MQTT integration, on a client that goes nowhere."""
    return mqtt_mock


@pytest.fixture(autouse=True)
def expected_lingering_timers(request):
    """The MQTT integration's own, whose client never closes its socket here."""
    return "mqtt_client_mock" in request.fixturenames

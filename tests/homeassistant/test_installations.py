"""What goes wrong in real installations, replayed through the integration."""

import asyncio
import logging
from datetime import UTC, datetime, timedelta

import pytest
from homeassistant.components.mqtt.const import MQTT_CONNECTION_STATE
from homeassistant.core import callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from modbus_connection import ModbusConnectionError, ModbusExceptionError
from pytest_homeassistant_custom_component.common import async_fire_mqtt_message

from custom_components.flowset.core.clock import Clock
from tests.homeassistant.plants import make_entry
from tests.support.fake_devices.scenarios import SCENARIOS
from tests.support.fake_devices.transports import Message, Unit, now


class LoopClock(Clock):
    def now(self):
        return datetime(2026, 1, 15, tzinfo=UTC) + timedelta(seconds=now())


class SharedUnit(Unit):
    connected = True

    def require_timeout(self, seconds):
        pass

    async def disconnect(self):
        pass


class Plant:
    """The loop's time stands still, but jumps from timer to timer while the plant waits."""

    def __init__(self, hass, broker, caplog, monkeypatch):
        self._hass, self._broker, self._caplog = hass, broker, caplog
        self._entry, self._retained, self._waiting = None, {}, False
        self.published, self.updates = [], 0
        self.units = {
            name: SharedUnit(ModbusConnectionError, ModbusExceptionError.from_code)
            for name in ("boiler", "slow")
        }
        units = dict(enumerate(self.units.values(), 1))
        shell = "custom_components.flowset"
        monkeypatch.setattr(
            f"{shell}.running.lifecycle.async_get_unit", lambda *given: units[given[-1]]
        )
        monkeypatch.setattr(f"{shell}.core.runtime.runtime.Clock", LoopClock)
        broker.async_publish.side_effect = self._publish
        hass.bus.async_listen("state_changed", self._count)
        hass.bus.async_listen("state_reported", self._count, event_filter=callback(lambda _: True))

        loop = hass.loop
        select, self._time = loop._selector.select, float(round(loop.time()) + 1)

        def jump(timeout):
            self._time += (timeout or 0) if self._waiting else 0
            return select(0 if self._waiting else timeout)

        loop.set_debug(False)
        monkeypatch.setattr(loop, "time", lambda: self._time)
        monkeypatch.setattr(loop._selector, "select", jump)

    @callback
    def _count(self, _):
        self.updates += 1

    async def _publish(self, topic, payload, qos, retain, **_):
        assert (qos, retain) == (0, False)
        self.published.append(Message(now(), topic, payload))

    @property
    def runtime(self):
        return self._entry.runtime_data

    @property
    def log(self):
        return [record for record in self._caplog.records if record.levelno >= logging.INFO]

    def now(self):
        return LoopClock().now()

    async def wait(self, seconds):
        await self._skipping(asyncio.sleep(seconds))

    async def _skipping(self, awaitable):
        self._waiting = True
        try:
            await awaitable
        finally:
            self._waiting = False

    async def start(self, site):
        self._entry = self._entry or make_entry(self._hass, site)
        assert await self._hass.config_entries.async_setup(self._entry.entry_id)
        self._replay()

    async def stop(self):
        await self._skipping(self._hass.config_entries.async_unload(self._entry.entry_id))

    async def send(self, topic, payload, retain=False):
        if retain:
            self._retained[topic] = str(payload)
        async_fire_mqtt_message(self._hass, topic, str(payload))

    def _replay(self):
        self._broker._retained_topics.clear()
        for topic, payload in self._retained.items():
            async_fire_mqtt_message(self._hass, topic, payload, retain=True)

    async def reconnect(self, seconds):
        for connected in (False, True):
            self._broker.connected = connected
            async_dispatcher_send(self._hass, MQTT_CONNECTION_STATE, connected)
            await self.wait(0 if connected else seconds)
        self._replay()


@pytest.mark.parametrize("scenario", SCENARIOS, ids=lambda scenario: scenario.__name__)
async def test_scenario(scenario, hass, broker, caplog, monkeypatch):
    with monkeypatch.context() as patch:
        plant = Plant(hass, broker, caplog, patch)
        await scenario(plant)
        await plant.stop()

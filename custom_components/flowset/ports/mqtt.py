"""Home Assistant's MQTT client, which may be set up before or after Flowset, or never."""

from collections.abc import Callable
from contextlib import suppress

from homeassistant.components import mqtt
from homeassistant.core import HomeAssistant
from homeassistant.core import callback as on_loop
from homeassistant.exceptions import HomeAssistantError

from ..core.devices.ports import LinkError, Unsubscribe


def has_broker(hass: HomeAssistant) -> bool:
    return bool(hass.config_entries.async_loaded_entries(mqtt.DOMAIN))


class _Subscription:
    """Made as soon as there is a client; from then on Home Assistant renews it."""

    def __init__(
        self, hass: HomeAssistant, topic: str, deliver: Callable[[str, bytes, bool], None]
    ) -> None:
        self._hass, self._topic, self._deliver = hass, topic, deliver
        self._ended = False
        self._unsubscribe: Unsubscribe | None = None
        self._unwatch = mqtt.async_subscribe_connection_status(hass, self._on_connection)

    @on_loop
    def _on_connection(self, connected: bool) -> None:
        if connected:
            self._hass.async_create_task(self.begin())

    async def begin(self) -> None:
        if self._unsubscribe is None and not self._ended:
            with suppress(HomeAssistantError):
                self._unsubscribe = await mqtt.async_subscribe(
                    self._hass, self._topic, self._on_message, encoding=None
                )

    @on_loop
    def _on_message(self, message: mqtt.ReceiveMessage) -> None:
        payload = message.payload
        if not self._ended:
            data = payload.encode() if isinstance(payload, str) else bytes(payload)
            self._deliver(message.topic, data, message.retain)

    def end(self) -> None:
        self._ended = True
        self._unwatch()
        if self._unsubscribe:
            with suppress(HomeAssistantError):  # the client was reloaded meanwhile
                self._unsubscribe()


class BrokerPort:
    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass

    @property
    def connected(self) -> bool:
        try:
            return mqtt.is_connected(self._hass)
        except KeyError:  # MQTT has never been set up
            return False

    def on_connection(self, callback: Callable[[bool], None]) -> Unsubscribe:
        return mqtt.async_subscribe_connection_status(self._hass, on_loop(lambda up: callback(up)))

    async def subscribe(
        self, topic: str, callback: Callable[[str, bytes, bool], None]
    ) -> Unsubscribe:
        subscription = _Subscription(self._hass, topic, callback)
        await subscription.begin()
        return subscription.end

    async def publish(self, topic: str, payload: str) -> None:
        if not self.connected:
            raise LinkError("Home Assistant is not connected to an MQTT broker")
        try:
            # At QoS 0 the client keeps nothing to send after a reconnect.
            await mqtt.async_publish(self._hass, topic, payload, qos=0, retain=False)
        except HomeAssistantError as error:
            raise LinkError(str(error)) from error

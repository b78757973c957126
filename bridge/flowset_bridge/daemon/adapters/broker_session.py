"""One connection to the broker: paho's client, driven by the event loop.

Each connection has a client of its own, so nothing unsent can outlive it.
"""

import asyncio
import socket
import ssl
import struct
import threading
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from typing import Any, cast

from paho.mqtt.client import Client, MQTTMessage
from paho.mqtt.enums import CallbackAPIVersion, MQTTErrorCode
from paho.mqtt.reasoncodes import ReasonCode

from flowset.core.config.mqtt import Mqtt

from .causes import cause

_KEEP_ALIVE_S = 15
_CHECK_EVERY_S = 2.5
_ANSWER_S = 5.0


class Session:
    """`why` says what ended it."""

    def __init__(
        self,
        config: Mqtt,
        client_id: str,
        tls: ssl.SSLContext | None,
        on_message: Callable[[str, bytes, bool], None],
        on_refused: Callable[[str], None],
    ) -> None:
        """`on_refused` is called with each topic that the broker will not let it subscribe to."""
        self.why = "the connection was closed"
        self._config, self._on_message, self._on_refused = config, on_message, on_refused
        self._loop = asyncio.get_running_loop()
        self._socket: socket.socket | None = None
        self._accepted = False
        self._answered, self._ended = asyncio.Event(), asyncio.Event()
        self._inbox: list[MQTTMessage] = []
        self._asked: dict[int, str] = {}
        # With reconnect_on_failure, paho would connect again by itself, blocking the loop.
        self._client = Client(CallbackAPIVersion.VERSION2, client_id, reconnect_on_failure=False)
        self._client.connect_timeout = _ANSWER_S
        if config.username:
            self._client.username_pw_set(config.username, config.password)
        if tls:
            self._client.tls_set_context(tls)

    @property
    def connected(self) -> bool:
        return self._accepted and self._socket is not None

    @property
    def congested(self) -> bool:
        return self._client.want_write()

    async def open(self, will: tuple[str, str] | None) -> bool:
        """Tell whether the broker has accepted the connection."""
        if will:
            self._client.will_set(*will, retain=True)
        try:
            await self._dial()
            self._attach()
            async with asyncio.timeout(_ANSWER_S):
                await self._answered.wait()
        except (OSError, UnicodeError) as error:
            self.why = cause(error)
        return self.connected

    async def _dial(self) -> None:
        """Not in the loop's executor, where a hanging name look-up would hold up the exit."""
        done: Future[None] = Future()

        def dial() -> None:
            if done.set_running_or_notify_cancel():
                try:
                    self._client.connect(*self._config.address, _KEEP_ALIVE_S)
                    done.set_result(None)
                except Exception as error:
                    done.set_exception(error)

        threading.Thread(target=dial, name="flowset broker", daemon=True).start()
        await asyncio.wrap_future(done)

    def _attach(self) -> None:
        client = self._client
        if (sock := cast(socket.socket | None, client.socket())) is None:
            raise ConnectionError(self.why)
        self._socket = sock
        client.on_connect = self._on_connect
        client.on_subscribe = self._on_subscribe
        client.on_disconnect = self._on_disconnect
        client.on_socket_close = lambda *_: self._detach()
        # Delivered outside paho's callback, within which it would only queue a reply.
        client.on_message = lambda _client, _data, message: self._inbox.append(message)
        sock.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        self._loop.add_reader(sock, self._read)
        self._watch_writes()

    def _detach(self) -> None:
        if sock := self._socket:
            self._socket = None
            self._loop.remove_reader(sock)
            self._loop.remove_writer(sock)
            if self._client.is_connected():
                # Broken off, not closed: the kernel must not deliver old commands afterwards.
                with suppress(OSError):
                    sock.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
        self._answered.set()
        self._ended.set()

    def abort(self) -> None:
        sock = self._socket
        self._detach()
        if sock:
            sock.close()

    async def keep_alive(self) -> None:
        """Return when the connection has ended."""
        while self._socket:
            with suppress(TimeoutError):
                async with asyncio.timeout(_CHECK_EVERY_S):
                    await self._ended.wait()
            if self._socket:
                self._client.loop_misc()
                self._watch_writes()

    async def close(self, within_s: float) -> None:
        """Send what is left, and leave without the last will."""
        if self.connected:
            self._client.disconnect()
            self._watch_writes()
            with suppress(TimeoutError):
                async with asyncio.timeout(within_s):
                    await self._ended.wait()
        self.abort()

    def publish(self, topic: str, payload: str, retain: bool) -> bool:
        """At QoS 0, which paho never keeps for a later connection."""
        result = self._client.publish(topic, payload, retain=retain).rc
        self._watch_writes()
        return result == MQTTErrorCode.MQTT_ERR_SUCCESS

    def subscribe(self, topic: str) -> None:
        if (number := self._client.subscribe(topic)[1]) is not None:
            self._asked[number] = topic
        self._watch_writes()

    def unsubscribe(self, topic: str) -> None:
        self._client.unsubscribe(topic)
        self._watch_writes()

    def _read(self) -> None:
        try:
            self._client.loop_read()
            # What TLS has already decrypted does not make the socket readable again.
            while isinstance(self._socket, ssl.SSLSocket) and self._socket.pending():
                self._client.loop_read()
        except Exception:  # paho lets struct's errors through
            self.why = "it does not speak MQTT"
            self.abort()
        self._watch_writes()
        inbox, self._inbox = self._inbox, []
        for message in inbox:
            with suppress(UnicodeDecodeError):
                self._on_message(message.topic, message.payload, message.retain)

    def _write(self) -> None:
        self._client.loop_write()
        if self._socket and not self.congested:
            self._loop.remove_writer(self._socket)

    def _watch_writes(self) -> None:
        if self._socket and self.congested:
            self._loop.add_writer(self._socket, self._write)

    def _on_connect(self, _client: Any, _data: Any, _flags: Any, code: ReasonCode, _: Any) -> None:
        self._accepted = not code.is_failure
        if code.is_failure:
            self.why = f"it refuses the connection: {str(code).lower()}"
        self._answered.set()

    def _on_subscribe(self, _c: Any, _d: Any, number: int, codes: list[ReasonCode], _: Any) -> None:
        if (topic := self._asked.pop(number, None)) and any(code.is_failure for code in codes):
            self._on_refused(topic)

    def _on_disconnect(self, _c: Any, _d: Any, _flags: Any, code: ReasonCode, _: Any) -> None:
        if code == "Keep alive timeout":
            self.why = "no answer"

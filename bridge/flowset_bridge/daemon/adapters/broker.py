"""The core's MQTT port: a broker connection that comes back by itself."""

import asyncio
import logging
import secrets
from collections.abc import Callable
from typing import Any

from paho.mqtt.matcher import MQTTMatcher

from flowset.core.config.mqtt import Mqtt
from flowset.core.devices.ports import LinkError, Unsubscribe

from .broker_session import Session
from .tls import tls_context

_LOGGER = logging.getLogger(__name__)

OnMessage = Callable[[str, bytes, bool], None]

_FIRST_RETRY_S, _LONGEST_RETRY_S = 0.1, 5.0
# A connection that ends sooner than this does not shorten the wait for the next.
_STEADY_S = 5.0
_CLOSE_S = 1.0


class Broker:
    """Nothing is queued while the broker is away. `why` says why it is."""

    def __init__(self, config: Mqtt, *, cycle_s: float, announce: bool = True) -> None:
        """With `announce` it keeps `<prefix>/status`. Raises `InputError`."""
        self.config = config
        self.why: str | None = None
        self.prepare(cycle_s)
        # A broker drops a client when another takes its id. Every broker allows 23 characters.
        self._client_id = (announce and config.client_id) or f"flowset{secrets.token_hex(8)}"
        self._status_topic = f"{config.prefix}/status" if announce else None
        self._session: Session | None = None
        self._task: asyncio.Task[None] | None = None
        self._watchers: list[Callable[[bool], None]] = []
        self._subscribers: dict[str, list[OnMessage]] = {}
        self._matcher: Any = MQTTMatcher()  # type: ignore[no-untyped-call,unused-ignore]
        self._tried = asyncio.Event()
        self._refused: set[str] = set()
        if self._status_topic:
            self._add(self._status_topic, self._on_status)

    def prepare(self, cycle_s: float) -> None:
        """Read the certificates, which may have been renewed, for the connections to come."""
        self._tls = tls_context(self.config)
        self._retry_s = min(max(cycle_s / 2, _FIRST_RETRY_S), _LONGEST_RETRY_S)

    def start(self) -> None:
        self._task = self._task or asyncio.create_task(self._run(), name="flowset broker")

    async def tried(self) -> None:
        """Return once the first attempt to connect has had its result."""
        await self._tried.wait()

    async def stop(self) -> None:
        if self._status_topic:
            self.send(self._status_topic, "offline", retain=True)
        session, self._session = self._session, None
        if self._task:
            self._task.cancel()
            await asyncio.wait([self._task])
        if session:
            await session.close(_CLOSE_S)

    @property
    def connected(self) -> bool:
        return self._session is not None and self._session.connected

    def on_connection(self, callback: Callable[[bool], None]) -> Unsubscribe:
        self._watchers.append(callback)
        return lambda: self._watchers.remove(callback)

    async def subscribe(self, topic: str, callback: OnMessage) -> Unsubscribe:
        self._add(topic, callback)
        if self._session:
            self._session.subscribe(topic)  # also a second time, for the retained message

        def unsubscribe() -> None:
            self._subscribers[topic].remove(callback)
            if not self._subscribers[topic]:
                del self._subscribers[topic], self._matcher[topic]
                if self._session:
                    self._session.unsubscribe(topic)

        return unsubscribe

    def _add(self, topic: str, callback: OnMessage) -> None:
        self._matcher[topic] = callbacks = self._subscribers.setdefault(topic, [])
        callbacks.append(callback)

    async def publish(self, topic: str, payload: str) -> None:
        if self._session and self._session.congested:
            raise LinkError("the broker is not taking messages")
        if not self.send(topic, payload):
            raise LinkError("the broker is away")

    def send(self, topic: str, payload: str, *, retain: bool = False) -> bool:
        """Tell whether the message is on its way; if not, it is forgotten."""
        session = self._session
        return session is not None and session.connected and session.publish(topic, payload, retain)

    async def _run(self) -> None:
        loop, wait_s = asyncio.get_running_loop(), _FIRST_RETRY_S
        will = (self._status_topic, "offline") if self._status_topic else None
        while True:
            session = Session(self.config, self._client_id, self._tls, self._deliver, self._refuse)
            try:
                accepted = await session.open(will)
            except asyncio.CancelledError:
                session.abort()
                raise
            self._tried.set()
            if accepted:
                began = loop.time()
                await self._serve(session)
                wait_s = _FIRST_RETRY_S if loop.time() - began > _STEADY_S else wait_s
            session.abort()
            if self.why is None:
                _LOGGER.warning("The broker at %s is away: %s", self.config, session.why)
            self.why = session.why
            await asyncio.sleep(wait_s)
            wait_s = min(2 * wait_s, self._retry_s)

    async def _serve(self, session: Session) -> None:
        _LOGGER.info("The broker at %s is %s", self.config, "back" if self.why else "connected")
        self._session, self.why = session, None
        for topic in self._subscribers:
            session.subscribe(topic)
        self._tell(True)
        # Last, so that whoever sees it finds the state there and the settings heard.
        if self._status_topic:
            self.send(self._status_topic, "online", retain=True)
        await session.keep_alive()
        self._session = None
        self._tell(False)

    def _tell(self, connected: bool) -> None:
        for watcher in list(self._watchers):
            try:
                watcher(connected)
            except Exception:
                _LOGGER.exception("A listener failed; the broker connection goes on")

    def _deliver(self, topic: str, payload: bytes, retained: bool) -> None:
        for callback in [each for found in self._matcher.iter_match(topic) for each in found]:
            try:
                callback(topic, payload, retained)
            except Exception:
                _LOGGER.exception("A message on %r could not be handled", topic)

    def _on_status(self, topic: str, payload: bytes, retained: bool) -> None:
        """After a power cut, the old connection's last will can arrive later than the new one."""
        if payload == b"offline" and not retained:
            self.send(topic, "online", retain=True)

    def _refuse(self, topic: str) -> None:
        if topic not in self._refused:
            self._refused.add(topic)
            _LOGGER.warning("The broker refuses a subscription to %r; check its rules", topic)

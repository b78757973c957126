"""The plant's state and settings, on the topics under the site's prefix."""

import asyncio
import json
import logging
from collections.abc import AsyncIterator
from contextlib import ExitStack, asynccontextmanager

from flowset.core.catalogue import nest
from flowset.core.devices.payloads import MOST_BYTES
from flowset.core.errors import SettingError

from ..daemon.adapters.broker import Broker
from . import outbox
from .settings import Settings

_LOGGER = logging.getLogger(__name__)

_LONGEST_KEY = 200
_MOST_WAITING = 1000
_RETRY_S = 1.0


@asynccontextmanager
async def serve(settings: Settings, broker: Broker, alarms: outbox.Outbox) -> AsyncIterator[None]:
    topics = _Topics(settings, broker)
    with ExitStack() as stack:
        stack.callback(await broker.subscribe(f"{topics.settings}#", topics.on_setting))
        stack.callback(broker.on_connection(lambda _: topics.publish_state()))
        stack.callback(settings.runtime.add_listener(topics.publish_state))
        stack.callback(asyncio.create_task(topics.publish_alarms(alarms)).cancel)
        topics.publish_state()
        yield
        topics.closing = True
        if topics.waiting:
            await asyncio.wait(topics.waiting)


class _Topics:
    def __init__(self, settings: Settings, broker: Broker) -> None:
        self._submit, self._runtime = settings.submit, settings.runtime
        self._broker, self._prefix = broker, broker.config.prefix
        self.settings = f"{self._prefix}/set/"
        self.waiting: set[asyncio.Task[None]] = set()
        self.closing = False
        self._ignored: set[str] = set()

    def publish_state(self) -> None:
        if self._broker.connected:
            state = json.dumps(nest(self._runtime.values), separators=(",", ":"))
            self._broker.send(f"{self._prefix}/state", state, retain=True)

    async def publish_alarms(self, alarms: outbox.Outbox) -> None:
        """They wait while the broker is away."""
        while True:
            event = await alarms.first()
            if self._broker.send(
                f"{self._prefix}/alarm", outbox.payload(self._runtime.site, event)
            ):
                alarms.done(event)
            else:
                await asyncio.sleep(_RETRY_S)

    def on_setting(self, topic: str, payload: bytes, retained: bool) -> None:
        key = topic[len(self.settings) :][:_LONGEST_KEY].replace("/", ".")
        if retained:
            if key in self._runtime.catalogue.entries and key not in self._ignored:
                self._ignored.add(key)
                _LOGGER.warning("A retained command on %r is ignored; send it unretained", topic)
        elif not payload:
            return  # this is how a retained command is cleared, so it must not press a button
        elif len(payload) > MOST_BYTES:
            self._refuse(key, "the payload is over 256 kB")
        elif self.closing or len(self.waiting) >= _MOST_WAITING:
            self._refuse(key, "Flowset is busy; send it again")
        else:
            self._set(key, payload)

    def _set(self, key: str, payload: bytes) -> None:
        """No setting waits for the save of the one before."""
        try:
            text = payload.decode("utf-8-sig")
            task = self._submit(key, text, "MQTT")
            self.waiting.add(task)
            task.add_done_callback(self.waiting.discard)
        except UnicodeDecodeError:
            self._refuse(key, "the payload is not text; send it as UTF-8")
        except SettingError as error:
            self._refuse(key, str(error))

    def _refuse(self, key: str, message: str) -> None:
        _LOGGER.debug("Refused %r: %s", key, message)
        # People read this on a terminal, so "°C" stays as it is; a lone surrogate cannot.
        text = json.dumps({"key": key, "error": message}, ensure_ascii=False)
        self._broker.send(f"{self._prefix}/error", text.encode(errors="replace").decode())

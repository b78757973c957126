"""Keeps the broker's retained discovery messages in step with the site."""

import asyncio
import json
import random
from collections.abc import AsyncIterator
from contextlib import ExitStack, asynccontextmanager

from flowset.core.runtime import Runtime

from ...daemon.adapters.broker import Broker
from .devices import messages, topic
from .entities import Config

# Every bridge hears Home Assistant's birth at once; they should not all answer at once.
_LONGEST_WAIT_S = 2.0


@asynccontextmanager
async def serve(runtime: Runtime, broker: Broker) -> AsyncIterator[None]:
    announcer = _Announcer(runtime, broker)
    birth_topic = f"{broker.config.discovery_prefix}/status"
    with ExitStack() as stack:
        # First, so that the broker tells what it held before any of that is replaced.
        stack.callback(await broker.subscribe(topic(broker.config, "+"), announcer.on_held))
        stack.callback(await broker.subscribe(birth_topic, announcer.on_birth))
        stack.callback(broker.on_connection(announcer.announce))
        stack.callback(announcer.cancel)
        announcer.announce(broker.connected)
        yield


class _Announcer:
    """The broker remembers what was announced, so what is gone is removed after a restart too."""

    def __init__(self, runtime: Runtime, broker: Broker) -> None:
        self._broker = broker
        self._configs = dict(messages(runtime.site, broker.config, runtime.catalogue))
        self._later: asyncio.TimerHandle | None = None

    def announce(self, connected: bool = True) -> None:
        self.cancel()
        if connected:
            for at, config in self._configs.items():
                self._send(at, config)

    def cancel(self) -> None:
        if self._later:
            self._later.cancel()
        self._later = None

    def on_birth(self, at: str, payload: bytes, retained: bool) -> None:
        if payload == b"online" and not retained and not self._later:
            wait_s = random.uniform(0, _LONGEST_WAIT_S)
            self._later = asyncio.get_running_loop().call_later(wait_s, self.announce)

    def on_held(self, at: str, payload: bytes, retained: bool) -> None:
        if not retained or not (held := _platforms(payload)):
            return
        config = self._configs.get(at)
        if config is None:
            self._broker.send(at, "", retain=True)
        elif gone := {key: stub for key, stub in held.items() if key not in config["components"]}:
            # Home Assistant drops an entity that is named with its platform alone.
            self._send(at, config | {"components": config["components"] | gone})
            self._send(at, config)

    def _send(self, at: str, config: Config) -> None:
        text = json.dumps(config, ensure_ascii=False, separators=(",", ":"))
        self._broker.send(at, text, retain=True)


def _platforms(payload: bytes) -> dict[str, Config]:
    """The entities of one of Flowset's own messages; none for anything else."""
    try:
        config = json.loads(payload)
        if config["origin"]["name"] != "Flowset":
            return {}
        return {key: {"platform": c["platform"]} for key, c in config["components"].items()}
    except (ValueError, RecursionError, LookupError, TypeError, AttributeError):
        return {}

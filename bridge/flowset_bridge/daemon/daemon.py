"""The daemon within a process: a runtime, its connections, its state and its interfaces."""

import logging
from collections.abc import Mapping
from contextlib import AsyncExitStack
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Self

from flowset.core.clock import Clock
from flowset.core.config import Site
from flowset.core.devices import Ports
from flowset.core.errors import StateError
from flowset.core.runtime import AlarmEvent, Runtime

from ..interfaces.lasting import Lasting, Refusal
from . import interfaces
from .adapters.broker import Broker
from .adapters.modbus import Lines
from .history.recorder import Recorder
from .history.records import Change
from .state_file import StateFile

_LOGGER = logging.getLogger(__name__)


@dataclass
class _Edition:
    """What runs for one edition of the site file."""

    runtime: Runtime
    ports: Ports
    broker: Broker | None
    lasting: Lasting
    _interfaces: AsyncExitStack = field(default_factory=AsyncExitStack)

    async def open_interfaces(self) -> None:
        """All of them, or none."""
        async with AsyncExitStack() as stack:
            for interface in interfaces.configured(
                self.runtime, self.ports, self.broker, self.lasting
            ):
                await stack.enter_async_context(interface)
            self._interfaces = stack.pop_all()

    async def close_interfaces(self) -> None:
        try:
            await self._interfaces.aclose()
        except Exception:
            _LOGGER.exception("An interface failed to close")

    async def start(self) -> None:
        self.lasting.recorder.follow(self.runtime)
        await self.runtime.start()
        if self.broker:
            self.broker.start()


class Daemon:
    """Controls the site while it is entered; leaving hands back and saves.

    Entering raises `InputError`, before any device is written to, if the state folder or a port
    is taken. However fast the clock runs, network time-outs are in real time.
    """

    _store: StateFile
    _edition: _Edition

    def __init__(
        self, site: Site, state_dir: Path, *, clock: Clock | None = None, dry_run: bool = False
    ) -> None:
        self._first_site, self._state_dir = site, state_dir
        self._clock, self._dry_run = clock or Clock(), dry_run
        self._lines = Lines()
        self._lasting = Lasting(state_dir, Recorder(state_dir, self._clock))

    @property
    def runtime(self) -> Runtime:
        """A reload replaces it."""
        return self._edition.runtime

    async def __aenter__(self) -> Self:
        self._store = StateFile(self._state_dir)
        try:
            try:
                saved = self._store.load()
                self._edition = self._prepare(self._first_site, saved, None)
            except StateError as error:
                self._store.set_aside(error)
                saved = None
                self._edition = self._prepare(self._first_site, None, None)
            await self._edition.open_interfaces()
        except BaseException:
            self._store.close()
            raise
        await self._lasting.recorder.__aenter__()
        settings = (saved or {}).get("settings", {})
        before = {key: setting["value"] for key, setting in settings.items()}
        self._note_replaced(before, _settings(self.runtime))
        self.runtime.add_alarm_listener(self._on_alarm)
        await self._edition.start()
        return self

    async def __aexit__(self, *_: object) -> None:
        edition = self._edition
        async with AsyncExitStack() as stack:
            stack.callback(self._store.close)
            stack.push_async_exit(self._lasting.recorder)
            stack.callback(self._lines.close)
            if edition.broker:
                stack.push_async_callback(edition.broker.stop)
            stack.push_async_callback(edition.runtime.stop)
            await edition.close_interfaces()

    async def reload(self, site: Site) -> None:
        """Go on with another site. If that raises `InputError`, the old one never stopped."""
        old = self._edition
        await old.close_interfaces()
        try:
            new = self._prepare(site, old.runtime.state(), old)
            before, after = _settings(old.runtime), _settings(new.runtime)
            new.runtime.inherit(old.runtime)
            await new.open_interfaces()
        except Exception:
            await old.open_interfaces()
            raise
        await old.runtime.stop(successor=new.runtime)
        self._lines.close(keep=site)
        if old.broker and old.broker is not new.broker:
            await old.broker.stop()
        self._edition, self._lasting.refusal = new, None
        self._note_replaced(before, after)
        await new.start()
        await new.runtime.taken_over()

    def note_refusal(self, why: str) -> None:
        """The page shows it until a reload is taken."""
        self._lasting.refusal = Refusal(self._clock.now(), why)

    def _on_alarm(self, event: AlarmEvent) -> None:
        site, lasting = self.runtime.site, self._lasting
        lasting.recorder.notice()
        if site.mqtt:
            lasting.for_mqtt.add(event)
        if site.webhook:
            lasting.for_webhook.add(event)

    def _note_replaced(self, before: Mapping[str, Any], after: Mapping[str, Any]) -> None:
        now = self._clock.now().timestamp()
        for key, value in after.items():
            if before.get(key, value) != value:
                self._lasting.recorder.add(Change(now, key, value, "the site file"))

    def _prepare(
        self, site: Site, state: Mapping[str, Any] | None, old: _Edition | None
    ) -> _Edition:
        """Opens nothing. Connections that a reload leaves as they are stay up."""
        broker = old.broker if old and old.broker and old.broker.config == site.mqtt else None
        cycle_s = site.cycle.total_seconds() / self._clock.speed
        if broker:
            broker.prepare(cycle_s)
        elif site.mqtt:
            broker = Broker(site.mqtt, cycle_s=cycle_s)
        bms = interfaces.bms_port(site, self._clock, old.ports.bms if old else None)
        ports = Ports(modbus=self._lines.ports(site), mqtt=broker, bms=bms)
        runtime = Runtime(site, ports, self._store, state, clock=self._clock, dry_run=self._dry_run)
        return _Edition(runtime, ports, broker, self._lasting)


def _settings(runtime: Runtime) -> dict[str, Any]:
    entries = runtime.catalogue.entries
    return {key: v for key, v in runtime.catalogue.values().items() if entries[key].writable}

"""The daemon's outward interfaces. Each is imported only if the site file asks for it."""

import asyncio
import errno
from collections.abc import AsyncIterator, Iterator
from contextlib import AbstractAsyncContextManager, AsyncExitStack, asynccontextmanager
from importlib import import_module

from flowset.core.clock import Clock
from flowset.core.config import Site
from flowset.core.config.bacnet import Bacnet
from flowset.core.config.bms import Bms
from flowset.core.config.web import Web
from flowset.core.devices.ports import Ports, ShellPort
from flowset.core.errors import InputError
from flowset.core.runtime import Runtime

from ..interfaces.lasting import Lasting
from ..interfaces.settings import Settings
from .adapters.broker import Broker
from .adapters.causes import cause

# Entered before the runtime starts and left before it stops; a reload leaves it and makes another.
Interface = AbstractAsyncContextManager[object]


def configured(
    runtime: Runtime, ports: Ports, broker: Broker | None, lasting: Lasting
) -> Iterator[Interface]:
    settings = Settings(runtime, lasting.recorder.add)
    if broker:
        from ..interfaces import mqtt

        yield mqtt.serve(settings, broker, lasting.for_mqtt)
    if broker and broker.config.discovery:
        from ..interfaces import discovery

        yield discovery.serve(runtime, broker)
    if hook := runtime.site.webhook:
        from ..interfaces import webhook

        yield webhook.serve(runtime, hook, lasting.for_webhook)
    if page := runtime.site.web:
        from ..interfaces.web import server

        yield listening("web", page, server.serve(settings, page, lasting))
    if config := runtime.site.bms:
        from ..interfaces import bms

        assert isinstance(ports.bms, bms.Supplied)
        yield listening("bms", config, bms.Server(config, bms.Bank(settings, ports.bms)))
    if device := runtime.site.bacnet:
        yield listening("bacnet", device, _bacnet(settings, device, lasting))


@asynccontextmanager
async def _bacnet(settings: Settings, config: Bacnet, lasting: Lasting) -> AsyncIterator[None]:
    # The library takes a second to load, and on a reload control is running.
    await asyncio.to_thread(import_module, "..interfaces.bacnet.device", __package__)
    from ..interfaces.bacnet.device import serve

    async with serve(settings, config, lasting):
        yield


def bms_port(site: Site, clock: Clock, previous: ShellPort | None) -> ShellPort | None:
    """Holds what a BMS writes. `previous` did so before a reload."""
    if site.bms is None:
        return None
    from ..interfaces.bms import Supplied

    return previous or Supplied(clock)


@asynccontextmanager
async def listening(
    key: str, config: Web | Bms | Bacnet, interface: Interface
) -> AsyncIterator[None]:
    """Turns a failure to open the port into an error that names the key."""
    async with AsyncExitStack() as stack:
        try:
            await stack.enter_async_context(interface)
        except (OSError, UnicodeError) as error:
            mends: dict[int | None, str] = {
                errno.EADDRINUSE: f"free the port, or change {key}.port",
                errno.EACCES: f"use a {key}.port above 1023, or grant CAP_NET_BIND_SERVICE",
            }
            mend = mends.get(
                getattr(error, "errno", None), f"give an address of this computer as {key}.host"
            )
            raise InputError(
                f"{key}: cannot listen on {config.host}:{config.port} ({cause(error)}); {mend}"
            ) from None
        yield

"""The demo's own broker. Importing this needs the `demo` extra."""

import asyncio
import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress

from amqtt.broker import Broker
from amqtt.errors import BrokerError

from flowset.core.errors import InputError

from .registers import HOST

# It would write into the live view whenever a client leaves.
logging.getLogger("amqtt").setLevel(logging.CRITICAL)

_SHUTDOWN_S = 2.0


class _Broker(Broker):  # type: ignore[misc]
    async def _publish_retained_messages_for_subscription(
        self, subscription: tuple[str, int], session: object
    ) -> None:
        """amqtt 0.12 greets a new client with the retained messages that others subscribed to."""
        if any(own is session for own, _ in self._subscriptions.get(subscription[0], ())):
            await super()._publish_retained_messages_for_subscription(subscription, session)


@asynccontextmanager
async def embedded_broker(port: int) -> AsyncIterator[None]:
    anyone = {"amqtt.plugins.authentication.AnonymousAuthPlugin": {"allow_anonymous": True}}
    listener = {"type": "tcp", "bind": f"{HOST}:{port}"}
    broker = _Broker({"listeners": {"default": listener}, "plugins": anyone})
    try:
        await broker.start()
    except BrokerError:
        raise InputError(f"the demo's broker cannot listen on port {port}") from None
    try:
        yield
    finally:
        with suppress(TimeoutError):  # a client that hangs on must not keep the demo running
            await asyncio.wait_for(broker.shutdown(), _SHUTDOWN_S)

"""Change-of-value subscriptions, and their notifications."""

import asyncio
import math
import time
from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, NamedTuple

from bacpypes3 import apdu as ap
from bacpypes3 import basetypes as bt
from bacpypes3.errors import ExecutionError
from bacpypes3.pdu import Address
from bacpypes3.primitivedata import ObjectIdentifier

from .objects import Kind, Object
from .properties import Values

MOST_SUBSCRIPTIONS, _MOST_CLIENTS = 5000, 32


class Subscriber(NamedTuple):
    address: Address
    process: int
    object: ObjectIdentifier


@dataclass
class Terms:
    """`told` is the state that the subscriber last heard of."""

    confirmed: bool
    until: float
    told: tuple[Any, bool] | None = None

    @property
    def left_s(self) -> int:
        """0 means for ever."""
        return 0 if math.isinf(self.until) else max(int(self.until - time.monotonic()), 1)


class Subscriptions:
    """A client has one notification under way at a time, so a dead one holds up only itself."""

    def __init__(
        self,
        kept: dict[Subscriber, Terms],
        objects: Mapping[ObjectIdentifier, Object],
        values: Values,
        device: ObjectIdentifier,
        send: Callable[[Any], Awaitable[Any]],
    ) -> None:
        self._all, self._objects, self._values = kept, objects, values
        self._device, self._send = device, send
        self._senders: dict[Address, asyncio.Task[None]] = {}

    async def close(self) -> None:
        for task in self._senders.values():
            task.cancel()
        await asyncio.gather(*self._senders.values(), return_exceptions=True)

    def take(self, request: ap.SubscribeCOVRequest) -> None:
        """Subscribe, renew or cancel. Raises `ExecutionError`."""
        who = Subscriber(
            request.pduSource,
            int(request.subscriberProcessIdentifier),
            request.monitoredObjectIdentifier,
        )
        if request.issueConfirmedNotifications is None and request.lifetime is None:
            self._all.pop(who, None)
            return
        if who.object not in self._objects:
            known = who.object == self._device
            code = "optional-functionality-not-supported" if known else "unknown-object"
            raise ExecutionError("object", code)
        if who not in self._all and (
            len(self._all) >= MOST_SUBSCRIPTIONS
            or len({each.address for each in (who, *self._all)}) > _MOST_CLIENTS
        ):
            raise ExecutionError("resources", "no-space-to-add-list-element")
        until = time.monotonic() + (request.lifetime or math.inf)
        self._all[who] = Terms(bool(request.issueConfirmedNotifications), until)

    def review(self) -> None:
        """End those that have run out, and tell the others what is new to them."""
        for who, terms in list(self._all.items()):
            if terms.until < time.monotonic() or who.object not in self._objects:
                del self._all[who]
            elif who.address not in self._senders and self._is_due(who, terms):
                self._senders[who.address] = asyncio.create_task(self._tell(who.address))

    def listed(self) -> list[bt.COVSubscription]:
        return [
            bt.COVSubscription(
                recipient=bt.RecipientProcess(
                    recipient=bt.Recipient(address=bt.DeviceAddress(who.address)),
                    processIdentifier=who.process,
                ),
                monitoredPropertyReference=bt.ObjectPropertyReference(
                    objectIdentifier=who.object, propertyIdentifier="present-value"
                ),
                issueConfirmedNotifications=terms.confirmed,
                timeRemaining=terms.left_s,
            )
            for who, terms in self._all.items()
        ]

    def _is_due(self, who: Subscriber, terms: Terms) -> bool:
        each = self._objects[who.object]
        value, fault = state = self._values.state(each)
        if each.kind is Kind.ANALOG and terms.told and None not in (value, terms.told[0]):
            return fault != terms.told[1] or abs(value - terms.told[0]) > each.increment - 1e-6
        return state != terms.told

    async def _tell(self, address: Address) -> None:
        """Until nothing is due. What a client fails to acknowledge waits for the next review."""
        try:
            while due := [
                w for w, t in self._all.items() if w.address == address and self._is_due(w, t)
            ]:
                for who in due:
                    if terms := self._all.get(who):
                        await self._notify(who, terms)
                    await asyncio.sleep(0)
        except ap.AbortPDU:
            pass
        finally:
            del self._senders[address]

    async def _notify(self, who: Subscriber, terms: Terms) -> None:
        each = self._objects[who.object]
        state, reported = self._values.state(each), self._values.reported(each)
        kinds = ap.UnconfirmedCOVNotificationRequest, ap.ConfirmedCOVNotificationRequest
        request = kinds[terms.confirmed](
            subscriberProcessIdentifier=who.process,
            initiatingDeviceIdentifier=self._device,
            monitoredObjectIdentifier=who.object,
            timeRemaining=terms.left_s,
            listOfValues=[
                bt.PropertyValue(propertyIdentifier=name, value=value)
                for name, value in reported.items()
            ],
            destination=who.address,
        )
        with suppress(ap.ErrorPDU, ap.RejectPDU):  # it has heard, and did not like it
            await self._send(request)
        terms.told = state

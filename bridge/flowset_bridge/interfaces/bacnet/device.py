"""The device object, and the services that it executes."""

import asyncio
import logging
import zlib
from collections.abc import AsyncIterator
from contextlib import AsyncExitStack, asynccontextmanager, suppress
from typing import Any

from bacpypes3 import apdu as ap
from bacpypes3 import basetypes as bt
from bacpypes3 import primitivedata as pd
from bacpypes3.app import Application
from bacpypes3.appservice import ApplicationServiceAccessPoint
from bacpypes3.comm import bind
from bacpypes3.errors import ExecutionError, ObjectError, ParameterOutOfRange, PropertyError
from bacpypes3.ipv4.bvll import BVLLCodec
from bacpypes3.ipv4.service import BIPNormal
from bacpypes3.netservice import NetworkServiceAccessPoint, NetworkServiceElement
from bacpypes3.object import DeviceObject

from flowset.core.config.bacnet import Bacnet
from flowset.core.errors import SettingError

from ..lasting import Lasting
from ..release import RELEASE
from ..settings import Settings
from .commands import LOWEST, Commands
from .link import SENDER, Link
from .objects import LONGEST_APDU, PROTOCOL_REVISION, SERVICES, VENDOR, Kind, objects
from .properties import Properties, Values, identifier
from .reading import read_one, read_several
from .subscriptions import Subscriptions

_LOGGER = logging.getLogger(__name__)

_REVIEW_S = 5.0
_THIS_DEVICE = pd.ObjectIdentifier(("device", 4_194_303))


@asynccontextmanager
async def serve(settings: Settings, config: Bacnet, lasting: Lasting) -> AsyncIterator[None]:
    """Entering raises `OSError` if the port cannot be had."""
    commands = Commands(settings, lasting.state_dir)
    await commands.load()
    link = Link(config.host, config.port)
    device = _Device(settings, config, commands, lasting, link)
    async with AsyncExitStack() as stack:
        stack.push_async_callback(device.stop)
        stack.push_async_callback(link.close)
        await link.open()
        stack.callback(settings.runtime.add_listener(device.changed.set))
        stack.callback(asyncio.create_task(device.run()).cancel)
        manner = "" if device.writers else ", read-only"
        _LOGGER.info(
            "BACnet device %d is at %s:%d%s", config.device_id, config.host, config.port, manner
        )
        yield


class _Device(Application):  # type: ignore[misc]
    """The library frames, segments and retries, and answers Who-Is and Who-Has."""

    # Answered as unknown services.
    do_ReadRangeRequest = do_ConfirmedCOVNotificationRequest = None

    def __init__(
        self, settings: Settings, config: Bacnet, commands: Commands, lasting: Lasting, link: Link
    ) -> None:
        super().__init__()
        self._settings, self._runtime, self._commands = settings, settings.runtime, commands
        site, self.changed = self._runtime.site, asyncio.Event()
        shared = site.bms.writers if site.bms else ()
        self.writers = shared if config.writers is None else config.writers
        self._values = Values(self._runtime, commands)
        self._objects = {identifier(o): o for o in objects(config, self._runtime.catalogue)}
        self._id = pd.ObjectIdentifier(("device", config.device_id))
        self._fixed = self._describe()
        self._subscriptions = Subscriptions(
            lasting.subscriptions, self._objects, self._values, self._id, self.request
        )
        self.device_object = DeviceObject(
            **{
                bt.PropertyIdentifier(name).attr: value
                for name, value in self._fixed.items()
                if type(value) not in (list, tuple)
            }
        )
        self.asap = ApplicationServiceAccessPoint(self.device_object, self.device_info_cache)
        self.nsap, self.nse, ip = NetworkServiceAccessPoint(), NetworkServiceElement(), BIPNormal()
        bind(self.nse, self.nsap)
        bind(self, self.asap, self.nsap)
        bind(ip, BVLLCodec(), link)
        self.nsap.bind(ip, address=link.address)

    async def run(self) -> None:
        self.i_am()
        while True:
            self.changed.clear()
            await self._commands.reconcile()
            self._subscriptions.review()
            with suppress(TimeoutError):  # a stall and a lifetime's end come with no change
                async with asyncio.timeout(_REVIEW_S):
                    await self.changed.wait()

    async def stop(self) -> None:
        await self._subscriptions.close()
        for transaction in (*self.asap.clientTransactions, *self.asap.serverTransactions):
            transaction.stop_timer()

    def _describe(self) -> Properties:
        text, number = pd.CharacterString, pd.Unsigned
        names = repr([(each.instance, each.key) for each in self._objects.values()])
        return {
            "object-identifier": self._id,
            "object-name": text(self._runtime.site.name),
            "object-type": pd.ObjectType("device"),
            "vendor-name": text("Flowset"),
            "vendor-identifier": number(VENDOR),
            "model-name": text("Flowset bridge"),
            "firmware-revision": text(RELEASE),
            "application-software-version": text(RELEASE),
            "protocol-version": number(1),
            "protocol-revision": number(PROTOCOL_REVISION),
            "protocol-services-supported": bt.ServicesSupported(";".join(SERVICES)),
            "protocol-object-types-supported": bt.ObjectTypesSupported(";".join(("device", *Kind))),
            "object-list": [self._id, *self._objects],
            "max-apdu-length-accepted": number(LONGEST_APDU),
            "segmentation-supported": bt.Segmentation("segmented-transmit"),
            "max-segments-accepted": number(2),
            "apdu-segment-timeout": number(2000),
            "apdu-timeout": number(3000),
            "number-of-apdu-retries": number(3),
            "device-address-binding": (),
            "database-revision": number(zlib.crc32(f"{self._runtime.site.name}{names}".encode())),
        }

    def _find(self, wanted: pd.ObjectIdentifier) -> Properties | None:
        if each := self._objects.get(wanted):
            return self._values.properties(each)
        if wanted not in (self._id, _THIS_DEVICE):
            return None
        runtime = self._runtime
        now = bt.DateTime(runtime.clock.now().astimezone(runtime.site.time_zone))
        return self._fixed | {
            "system-status": bt.DeviceStatus(
                "non-operational" if runtime.stalled else "operational"
            ),
            "local-date": pd.Date(now.date),
            "local-time": pd.Time(now.time),
            "active-cov-subscriptions": lambda: tuple(self._subscriptions.listed()),
        }

    async def do_WhoHasRequest(self, request: ap.WhoHasRequest) -> None:
        limits, wanted = request.limits, request.object
        if limits is not None and not (
            limits.deviceInstanceRangeLowLimit <= self._id[1] <= limits.deviceInstanceRangeHighLimit
        ):
            return
        names = {self._id: self._runtime.site.name} | {i: o.key for i, o in self._objects.items()}
        for id_, name in names.items():
            if id_ == wanted.objectIdentifier or name == wanted.objectName:
                self.i_have(id_, name, address=request.pduSource)

    async def do_ReadPropertyRequest(self, request: ap.ReadPropertyRequest) -> None:
        await self.response(read_one(request, self._find))

    async def do_ReadPropertyMultipleRequest(self, request: ap.ReadPropertyMultipleRequest) -> None:
        await self.response(await read_several(request, self._find))

    async def do_SubscribeCOVRequest(self, request: ap.SubscribeCOVRequest) -> None:
        self._subscriptions.take(request)
        await self.response(ap.SimpleAckPDU(context=request))
        self.changed.set()

    async def do_WritePropertyRequest(self, request: ap.WritePropertyRequest) -> None:
        await self._write(request.objectIdentifier, request, request.propertyValue)
        await self.response(ap.SimpleAckPDU(context=request))

    async def do_WritePropertyMultipleRequest(self, request: Any) -> None:
        """In order, up to the first that fails, as the standard has it."""
        for wanted in request.listOfWriteAccessSpecs:
            for write in wanted.listOfProperties:
                try:
                    await self._write(wanted.objectIdentifier, write, write.value)
                except ExecutionError as error:
                    failure = ap.WritePropertyMultipleError(
                        errorType=bt.ErrorType(
                            errorClass=error.errorClass, errorCode=error.errorCode
                        ),
                        firstFailedWriteAttempt=bt.ObjectPropertyReference(
                            objectIdentifier=wanted.objectIdentifier,
                            propertyIdentifier=write.propertyIdentifier,
                        ),
                        context=request,
                    )
                    await self.response(failure)
                    return
        await self.response(ap.SimpleAckPDU(context=request))

    async def _write(self, target: pd.ObjectIdentifier, write: Any, written: Any) -> None:
        sender, each = SENDER.get(), self._objects.get(target)
        if not any(sender in network for network in self.writers):
            _LOGGER.warning("Refused a BACnet write from %s: it is not among the writers", sender)
            raise PropertyError("write-access-denied")
        if each is None and target != self._id:
            raise ObjectError("unknown-object")
        if not (each and each.writable and str(write.propertyIdentifier) == "present-value"):
            raise PropertyError("write-access-denied")
        if write.propertyArrayIndex is not None:
            raise PropertyError("property-is-not-an-array")
        priority = LOWEST if write.priority is None else int(write.priority)
        if not 1 <= priority <= LOWEST:
            raise ParameterOutOfRange
        value, origin = self._values.decode(each, written), f"BACnet from {sender}"
        try:
            if each.commandable:
                await self._commands.write(each.key, priority, value, origin)
            else:
                await self._settings.change(each.key, value, origin)
        except SettingError as error:
            _LOGGER.warning("Refused a BACnet write from %s: %s", sender, error)
            raise PropertyError("value-out-of-range") from None

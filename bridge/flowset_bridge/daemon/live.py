"""Reads every point of a site once, and writes to none."""

import asyncio

from flowset.core.clock import Clock
from flowset.core.config import Site
from flowset.core.devices import Devices, PointStatus, Ports

from .adapters.broker import Broker
from .adapters.modbus import Lines

_LOOK_EVERY_S = 0.05


async def read_once(site: Site, wait_s: float) -> tuple[list[PointStatus], str | None]:
    """The points, and what is wrong with the broker. MQTT points have `wait_s` to speak."""
    loop, lines = asyncio.get_running_loop(), Lines()
    broker = Broker(site.mqtt, cycle_s=wait_s, announce=False) if site.mqtt else None
    devices = Devices(site, Ports(lines.ports(site), broker), Clock(), None, lambda: None)
    await devices.start()
    try:
        if broker:
            broker.start()
            await broker.tried()
        await devices.poll(everything=True)
        until = loop.time() + wait_s
        while broker and broker.connected and loop.time() < until:
            if not any(_is_silent(site, status) for status in devices.points()):
                break
            await asyncio.sleep(_LOOK_EVERY_S)
        why = broker.why if broker else None
        return devices.points(), why and f"the broker at {site.mqtt} is away: {why}"
    finally:
        await devices.stop()
        lines.close()
        if broker:
            await broker.stop()


def _is_silent(site: Site, status: PointStatus) -> bool:
    point = site.point(status.reference)
    unheard = status.raw is None and status.why not in (None, status.series)
    return bool(point and point.topic) and unheard

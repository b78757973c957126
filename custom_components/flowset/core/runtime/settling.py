"""The wait before the first decision. Nothing is written, so the boiler goes on as it was."""

import asyncio

from ..clock import Clock
from ..control import Controller
from ..devices import Devices

# The first decision waits this long for the readings to come in...
_SETTLE_S = 2.0
# ...and three cycles, within these bounds, for an outdoor temperature if none was ever known.
_GRACE_S = (5.0, 30.0)


async def await_readings(
    controller: Controller, devices: Devices, clock: Clock, news: asyncio.Event, *, grace: bool
) -> None:
    """`news` is set after each poll, and when a reading comes unasked."""
    site, began = controller.site, clock.monotonic()
    grace_s = min(max(3 * site.cycle.total_seconds(), _GRACE_S[0]), _GRACE_S[1])
    grace &= controller.plant.outdoor.last_reading is None
    await news.wait()
    while True:
        news.clear()
        readings = devices.readings()
        outdoor = any(readings.get(point) is not None for point in site.outdoor.sensor)
        left_s = began + (grace_s if grace and not outdoor else _SETTLE_S) - clock.monotonic()
        unread = {point for point, value in readings.items() if value is None}
        if (outdoor and unread <= devices.forecasts().keys()) or left_s <= 0:
            return
        await clock.wait(news, left_s)

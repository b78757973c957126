"""The wait for the first readings."""

import asyncio
from collections.abc import Mapping

from ..alarms import Alarm
from ..clock import Clock
from ..config import Site
from ..control import Controller
from ..devices import Devices

# The first decision waits this long for the readings to come in...
_SETTLE_S = 2.0
# ...and three cycles, within these bounds, for an outdoor temperature if none was ever known.
_GRACE_S = (5.0, 30.0)
# Many gateways repeat a value once a minute, and other integrations start later than Flowset.
_LATE_S = 90.0


class Latecomers:
    """The sensors that cannot be polled and have not spoken yet. For a while, none is lost."""

    def __init__(self, site: Site, clock: Clock) -> None:
        self._clock, self._until = clock, clock.monotonic() + _LATE_S
        self._awaited = {n for n in site.uses if (p := site.point(n)) and (p.topic or p.entity)}

    def hear(self, readings: Mapping[str, float | bool | None]) -> None:
        in_time = self._clock.monotonic() < self._until
        self._awaited = {n for n in self._awaited if in_time and readings.get(n) is None}

    def excuse(self, alarm: Alarm) -> bool:
        return alarm.subject in self._awaited and alarm.code.endswith("sensor_lost")


async def await_readings(
    controller: Controller, devices: Devices, clock: Clock, news: asyncio.Event, *, grace: bool
) -> None:
    """Before the first decision. Nothing is written, so the boiler goes on as it was.

    `news` is set after each poll, and when a reading comes unasked.
    """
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

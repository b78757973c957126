"""Time, for the parts that wait. Control never sees a clock: it is told the time."""

import asyncio
from contextlib import suppress
from datetime import UTC, datetime


class Clock:
    """Real time. A subclass can run faster by setting `speed` and overriding `now`."""

    speed = 1.0

    def now(self) -> datetime:
        """The wall clock, which can jump."""
        return datetime.now(UTC)

    def monotonic(self) -> float:
        """Seconds that never jump."""
        return asyncio.get_running_loop().time() * self.speed

    async def sleep(self, seconds: float) -> None:
        await asyncio.sleep(seconds / self.speed)

    async def wait(self, event: asyncio.Event, seconds: float) -> bool:
        """Wait for the event, but no longer than this; tell whether it is set."""
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds / self.speed):
                await event.wait()
        return event.is_set()

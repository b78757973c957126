"""Units on one Modbus link take turns, so a silent one must not be asked too often."""

import math
from collections.abc import Awaitable, Callable
from typing import TypeVar

from ..clock import Clock
from ..config.links import ModbusLink
from .ports import LinkError

T = TypeVar("T")

# Long enough for a neighbour's next block, or the writes that follow its poll, to begin.
_LULL_S = 0.25
# A silent unit is asked every second cycle, and has at most a fifth of the link's time.
_REST_CYCLES, _REST_TIMES = 1.5, 5


class Seat:
    """One unit's place on its link. It is silent once it keeps failing while others answer."""

    def __init__(self, link: ModbusLink, clock: Clock, cycle_s: float) -> None:
        self.wire = link.serial or (str(link.host).lower(), link.port)
        self.neighbours: list[Seat] = []
        self._clock, self._cycle_s = clock, cycle_s
        self._timeout_s = link.timeout.total_seconds()
        self._answered_at, self._failed_at = -math.inf, math.inf
        self._busy_until = -math.inf
        self._rest: tuple[float, str] | None = None

    def forgive(self) -> None:
        """Let the next request through."""
        self._rest, self._failed_at = None, math.inf

    async def turn(self, request: Callable[[], Awaitable[T]], *, probe: bool) -> T:
        """Make a request. Only a `probe` asks whether a silent unit is back."""
        clock, asked_at = self._clock, self._clock.monotonic()
        if self._rest:
            until, why = self._rest
            if not probe or asked_at < until:
                raise LinkError(why)
            await self._go_last(asked_at + self._timeout_s)
        began, self._busy_until = clock.monotonic(), math.inf
        try:
            answer = await request()
        except LinkError as error:
            now = clock.monotonic()
            rest_s = max(_REST_CYCLES * self._cycle_s, _REST_TIMES * (now - began))
            alone = any(other._answered_at >= self._failed_at for other in self.neighbours)
            costly = now - began >= self._timeout_s / 2
            self._rest = (asked_at + rest_s, str(error)) if alone and costly else None
            self._failed_at = now
            raise
        except Exception:  # a refusal is an answer too
            self._answered()
            raise
        else:
            self._answered()
            return answer
        finally:
            self._busy_until = clock.monotonic() + _LULL_S

    def _answered(self) -> None:
        self._answered_at = self._clock.monotonic()
        self.forgive()

    async def _go_last(self, latest: float) -> None:
        while True:
            await self._clock.sleep(_LULL_S)
            now = self._clock.monotonic()
            if now >= latest or all(other._busy_until <= now for other in self.neighbours):
                return

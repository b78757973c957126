"""All of a site's devices, as the runtime sees them."""

import asyncio
import logging
import math
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from functools import partial
from typing import Any

from ..alarms import Alarm, AlarmCode
from ..clock import Clock
from ..config import Site
from ..config.kinds import Reference
from ..config.sections import Section, leaves
from . import saved
from .forecast import Series
from .hand_back import Parting
from .output import Output
from .ports import Ports
from .status import PointStatus, statuses
from .values import Value
from .worker import Worker

_LOGGER = logging.getLogger(__name__)

# Real seconds, however fast the clock runs: they bound waits for real sockets.
_POLL_S, _SLOW_POLL_S, _FULL_POLL_S = 1.0, 0.02, 30.0
_HAND_BACK_S = 5.0


class Devices:
    """Readings in, outputs out. Nothing is written until the first `command`."""

    def __init__(
        self,
        site: Site,
        ports: Ports,
        clock: Clock,
        state: Mapping[str, Any] | None,
        on_change: Callable[[], None],
    ) -> None:
        """`on_change` is called when an early step is worthwhile. Raises `StateError`."""
        self._site, self._clock = site, clock
        self._unstarted: saved.Saved | None = saved.parse(state)
        self._stopped = False
        self._harmless = {Alarm(AlarmCode.DEVICE_OFFLINE, name) for name in _dispensable(site)}
        self._workers = [Worker(name, site, ports, clock, on_change) for name in site.devices]
        self._outputs: dict[str, tuple[Worker, Output]] = {
            f"{worker.name}.{key}": (worker, output)
            for worker in self._workers
            for key, output in worker.outputs.all.items()
        }
        seats = [worker.modbus.seat for worker in self._workers if worker.modbus]
        for seat in seats:
            seat.neighbours = [s for s in seats if s is not seat and s.wire == seat.wire]
        for pair in site.interlocks:
            for one, other in (pair, pair[::-1]):
                (worker, output), (opposer, opposite) = self._outputs[one], self._outputs[other]
                is_off = partial(opposer.writer.confirms_off, opposite)
                worker.writer.interlocks.setdefault(output, []).append(is_off)

    async def start(self) -> None:
        """Subscribe, and start a worker for each device. Waits for no device."""
        if self._unstarted:
            saved.resume(self._unstarted, self._workers, self._clock)
            self._unstarted = None
        for worker in self._workers:
            await worker.start()

    async def stop(self) -> None:
        """End every task and subscription. The outputs stay as they are."""
        await asyncio.gather(*(worker.stop() for worker in self._workers))
        self._stopped = True

    async def poll(self, everything: bool = False) -> None:
        """Read the Modbus devices. A dead or slow one is not waited for: its result lands later.

        `everything` also reads the points that the site does not use, and waits for them.
        """
        begun = [worker for worker in self._workers if worker.poll(everything)]
        if everything:
            for worker in self._workers:
                await worker.request_all()
            await _until_idle(begun, _FULL_POLL_S)
            return
        slow = [w for w in begun if w.poll_took_s > _POLL_S or (w.modbus and w.modbus.outage.down)]
        await _until_idle([worker for worker in begun if worker not in slow], _POLL_S)
        await _until_idle(slow, _SLOW_POLL_S)

    def readings(self) -> dict[str, Value | None]:
        """Every point that the site reads; None where there is no usable value."""
        now, found = self._clock.monotonic(), {}
        for worker in self._workers:
            found.update(worker.readings(now))
        return found

    def forecasts(self) -> dict[str, Series]:
        """The latest series of each point that has one, as of the last `readings`."""
        now = self._clock.monotonic()
        return {
            f"{worker.name}.{key}": series
            for worker in self._workers
            for key in worker.inputs.outlooks
            if (series := worker.inputs.series(key, now))
        }

    def command(self, outputs: Mapping[str, Value]) -> None:
        """Say what the outputs should be. The workers write what is due."""
        for worker, values in self._by_worker(outputs).items():
            worker.command(values)

    def _by_worker(self, outputs: Mapping[str, Value]) -> dict[Worker, dict[str, Value]]:
        found: dict[Worker, dict[str, Value]] = {}
        for reference, value in outputs.items():
            if reference in self._outputs and math.isfinite(value):
                worker, output = self._outputs[reference]
                value = value if isinstance(value, bool) else float(value)
                found.setdefault(worker, {})[output.key] = value
        return found

    async def hand_back(self, outputs: Mapping[str, Value], successor: Site | None = None) -> None:
        """Write these parting outputs, then each profile's own, then nothing until `command`.

        Before a reload, pass the new site: only what it no longer drives is handed back.
        """
        tank, values = self._site.hot_water, self._by_worker(outputs)
        feeds = [reference for reference in (tank.valve, tank.pump) if reference] if tank else []
        charging = any(self._outputs[reference][1].wanted for reference in feeds)
        begun = [
            worker
            for worker in self._workers
            if worker.hand_back(
                Parting(values.get(worker, {}), _given_up(worker, successor), charging)
            )
        ]
        await _until_idle(begun, _HAND_BACK_S)
        for worker in begun:
            if worker.handing_back:
                _LOGGER.warning("Device %s was not handed back in time", worker.name)

    def alarms(self) -> list[Alarm]:
        return [a for worker in self._workers for a in worker.alarms() if a not in self._harmless]

    def unknown_outputs(self) -> frozenset[str]:
        """The driven points whose true state nobody can vouch for, as of the latest alarms."""
        return frozenset(each for worker in self._workers for each in worker.unknown_outputs())

    def points(self) -> list[PointStatus]:
        """Every point of every device, used or not."""
        now = self._clock.monotonic()
        for worker in self._workers:
            worker.sample(now)
        return [status for w in self._workers for status in statuses(w, self._site, now)]

    @property
    def revision(self) -> int:
        """Rises when `state` has changed in a way that should be saved soon."""
        return sum(worker.writer.revision for worker in self._workers)

    def state(self) -> dict[str, Any]:
        """Ready for JSON. Call it on the event loop."""
        kept = self._unstarted or saved.save(self._workers, self._clock, stopped=self._stopped)
        return kept.dump()


def _dispensable(site: Site) -> set[str]:
    """The devices that only tell of forecasts, prices or single rooms.

    That one is offline is no critical alarm; control warns of the readings that it misses.
    """
    uses = {
        (point.partition(".")[0], use.series or (path[2:3] == ("zones",) and not use.writes))
        for path, use, point in leaves(Section(Site), site)
        if isinstance(use, Reference)
    }
    return {device for device, _ in uses if (device, False) not in uses}


def _given_up(worker: Worker, successor: Site | None) -> list[str]:
    """The outputs that the next site does not drive at the same address."""
    old, keys = worker.outputs.device, list(worker.outputs.all)
    new = successor.devices.get(worker.name) if successor else None
    if not successor or not new or (str(new.modbus), new.profile) != (str(old.modbus), old.profile):
        return keys
    kept = {
        key
        for key, point in new.points.items()
        if key in keys
        and (use := successor.uses.get(f"{worker.name}.{key}"))
        and use.writes
        and (point.place, point.command_topic)
        == (old.points[key].place, old.points[key].command_topic)
    }
    return [key for key in worker.outputs.driven if key not in kept] if kept else keys


async def _until_idle(workers: Iterable[Worker], seconds: float) -> None:
    if busy := [worker for worker in workers if not worker.idle.is_set()]:
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                for worker in busy:
                    await worker.idle.wait()

"""Gathers a running plant's history, and has it written in batches, off the event loop."""

import asyncio
import logging
import sqlite3
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import Self, TypeVar

from flowset.core.clock import Clock
from flowset.core.errors import InputError
from flowset.core.runtime import HandChange, Runtime

from ..adapters.causes import cause
from .reader import Reader, reading
from .records import HAND, MINUTE_S, Batch, Change, Standing, layout_of, sample
from .writer import Writer

_LOGGER = logging.getLogger(__name__)

T = TypeVar("T")

BATCH_S = 300.0
# An alarm or a change is written at once, but this far from the batch before.
_LEAST_GAP_S = 10.0
# Of each kind, while the disk takes nothing: a day of minutes.
_MOST_WAITING = 1440
_MOST_EVENTS = 10_000


class Recorder:
    """Records while it is entered, once it has a runtime to `follow`. Nothing here raises."""

    _runtime: Runtime

    def __init__(self, folder: Path, clock: Clock) -> None:
        self._folder, self._clock, self._writer = folder, clock, Writer(folder)
        # One thread each, so that a chart holds up no batch, and many charts not the computer.
        self._writing = ThreadPoolExecutor(1, "flowset history")
        self._reading = ThreadPoolExecutor(1, "flowset charts")
        self._batch = Batch()
        self._standing: Standing | None = None
        self._urgent = asyncio.Event()
        self.failing = self._examined = False

    async def __aenter__(self) -> Self:
        self._tasks = [asyncio.create_task(job()) for job in (self._sample, self._save)]
        self._flushing = asyncio.Lock()
        return self

    async def __aexit__(self, *_: object) -> None:
        for task in self._tasks:
            task.cancel()
        await asyncio.wait(self._tasks)
        await self.flush()
        await asyncio.wrap_future(self._writing.submit(self._writer.close))
        self._writing.shutdown()
        self._reading.shutdown(wait=False, cancel_futures=True)

    def follow(self, runtime: Runtime) -> None:
        """In the place of the one before."""
        self._runtime, self._layout = runtime, layout_of(runtime.catalogue)
        runtime.add_listener(self.notice)
        runtime.add_hand_listener(self._add_hand)

    def add(self, change: Change) -> None:
        _LOGGER.info("%s", change)
        self._keep(change)

    def _add_hand(self, change: HandChange) -> None:
        held = change.span and {"value": change.value, "for": change.span}
        self._keep(Change(self._clock.now().timestamp(), HAND + change.point, held, change.origin))

    def _keep(self, change: Change) -> None:
        self._batch.changes.append(change)
        del self._batch.changes[:-_MOST_EVENTS]
        self._urgent.set()

    async def read(self, job: Callable[[Reader], T]) -> T | None:
        """What the job makes of the stored history; None while there is none to read."""

        def run() -> T:
            with reading(self._folder) as reader:
                return job(reader)

        try:
            return await asyncio.wrap_future(self._reading.submit(run))
        except InputError as error:
            _LOGGER.debug("%s", error)
        if not self._examined and self._writer.path.exists():
            self._examined = True  # once for each batch, since it reads the whole file
            with suppress(sqlite3.Error, OSError):
                await asyncio.wrap_future(self._writing.submit(self._writer.examine))
        return None

    async def flush(self) -> None:
        async with self._flushing:
            batch, self._batch = self._batch, Batch()
            if batch == Batch():
                return
            # Again each time, for a file that has just replaced a damaged one.
            batch.alarms = batch.alarms or ([self._standing] if self._standing else [])
            try:
                await asyncio.wrap_future(self._writing.submit(self._writer.write, batch))
            except Exception as error:
                if not self.failing:
                    _LOGGER.error("Cannot write the history (%s); control goes on", cause(error))
                self.failing, newer = True, self._batch
                self._batch = Batch(
                    (batch.samples + newer.samples)[-_MOST_WAITING:],
                    (batch.alarms + newer.alarms)[-_MOST_EVENTS:],
                    (batch.changes + newer.changes)[-_MOST_EVENTS:],
                )
            else:
                if self.failing:
                    _LOGGER.info("The history is written again")
                self.failing = self._examined = False

    def notice(self) -> None:
        """Look whether the alarms have changed."""
        runtime, first = self._runtime, self._standing is None
        if first and not (runtime.outputs or runtime.alarms):
            return  # it has not decided yet, so it knows neither values nor alarms
        open_ = {(str(each.alarm.code), each.alarm.subject): each for each in runtime.open_alarms}
        seen = frozenset(
            (each.acknowledged, each.acknowledged_by, *alarm)
            for alarm, each in open_.items()
            if each.acknowledged
        )
        standing = Standing(self._clock.now().timestamp(), frozenset(open_), seen)
        if self._standing is None or standing[1:] != self._standing[1:]:
            self._standing = standing
            self._batch.alarms.append(standing)
            del self._batch.alarms[:-_MOST_EVENTS]
            self._urgent.set()
        if first:
            self._take()

    def _take(self) -> None:
        """A stalled loop's values are old, and leave a gap."""
        samples, at = self._batch.samples, int(self._clock.now().timestamp()) // MINUTE_S * MINUTE_S
        if self._standing and not self._runtime.stalled and not (samples and samples[-1].at == at):
            samples.append(sample(at, self._layout, self._runtime.values))
            del samples[:-_MOST_WAITING]

    async def _sample(self) -> None:
        while True:
            await self._clock.sleep(MINUTE_S + 1 - self._clock.now().timestamp() % MINUTE_S)
            self._take()

    async def _save(self) -> None:
        while True:
            await self._clock.wait(self._urgent, BATCH_S - _LEAST_GAP_S)
            self._urgent.clear()
            await asyncio.shield(self.flush())
            await self._clock.sleep(_LEAST_GAP_S)

"""A running plant as a stream of updates, with its history."""

import asyncio
from collections.abc import AsyncGenerator, Sequence
from contextlib import suppress
from datetime import datetime, timedelta
from typing import Any

from ..runtime import Runtime
from .ahead import ahead
from .curves import curve, find_circuit
from .history import SAMPLES, STEP_S, History, series
from .layout import layout
from .today import today

# Real seconds between two messages: at the least, and at the most.
_LEAST_GAP_S, _HEARTBEAT_S = 0.25, 5.0


class View:
    """Costs one short call for each change of the values while nobody is watching."""

    def __init__(self, runtime: Runtime, history: History | None = None) -> None:
        """`history` may be that of an earlier runtime on the same clock."""
        self.runtime, self._history = runtime, history or History()
        self._watchers: set[asyncio.Event] = set()
        self._closed = False
        charts = [self._lines(id_) for id_ in (None, *runtime.site.circuits)]
        self._history.track({key for lines in charts for key in lines.values()})
        self._unlisten = runtime.add_listener(self._changed)
        self._unlisten_hand = runtime.add_hand_listener(lambda _: self._changed())
        self._changed()

    def close(self) -> None:
        """End every stream of updates, and stop recording."""
        self._closed = True
        self._unlisten()
        self._unlisten_hand()
        self._changed()

    async def updates(self, language: str) -> AsyncGenerator[dict[str, Any], None]:
        """The first message holds `layout` and everything; the others, what has changed since."""
        runtime, changed = self.runtime, asyncio.Event()
        message: dict[str, Any] = {"layout": layout(runtime, language)}
        sent: dict[str, dict[str, Any]] = {}
        self._watchers.add(changed)
        try:
            while not self._closed:
                changed.clear()
                state: dict[str, dict[str, Any]] = {
                    "values": runtime.values,
                    "curves": {id_: curve(runtime, id_) for id_ in runtime.site.circuits},
                    "today": today(runtime),
                    "ahead": ahead(runtime),
                    "lists": {
                        "alarms": [each.as_dict() for each in runtime.standing],
                        "past_alarms": [each.as_dict() for each in runtime.past_alarms],
                        "hand": [output for output in runtime.holdable() if output["hand"]],
                    },
                }
                for name, items in state.items():
                    old = sent.get(name, {})
                    message[name] = {k: v for k, v in items.items() if k not in old or old[k] != v}
                now = runtime.clock.now().isoformat(timespec="seconds")
                yield message | {"now": now, "stalled": runtime.stalled}
                message, sent = {}, state
                await asyncio.sleep(_LEAST_GAP_S)
                with suppress(TimeoutError):
                    async with asyncio.timeout(_HEARTBEAT_S):
                        await changed.wait()
        finally:
            self._watchers.discard(changed)

    def history(self, circuit_id: str | None = None) -> dict[str, Any]:
        """24 hours of a circuit, or of the boilers. Raises `InputError`."""
        if circuit_id is not None:
            find_circuit(self.runtime, circuit_id)
        clock, lines = self.runtime.clock, self._lines(circuit_id)
        now_s = clock.monotonic()
        self._history.advance(now_s)
        start = clock.now() - timedelta(seconds=now_s % STEP_S + (SAMPLES - 1) * STEP_S)
        return {
            "start": start.isoformat(timespec="seconds"),
            "step_s": STEP_S,
            "keys": lines,
            "series": {name: self._history.read(key) for name, key in lines.items()},
        }

    def recall(self, key: str, changes: Sequence[tuple[datetime, float | None]]) -> None:
        """Add what a shell has recorded of one of the history's keys, oldest first."""
        clock = self.runtime.clock
        offset_s = clock.monotonic() - clock.now().timestamp()
        self._history.fill(key, [(when.timestamp() + offset_s, value) for when, value in changes])

    def _lines(self, circuit_id: str | None) -> dict[str, str]:
        entries = self.runtime.catalogue.entries
        return {
            name: key
            for name, keys in series(self.runtime.site, circuit_id).items()
            if (key := next((key for key in keys if key in entries), None))
        }

    def _changed(self) -> None:
        values = {} if self._closed else self.runtime.values
        self._history.record(self.runtime.clock.monotonic(), values)
        for watcher in self._watchers:
            watcher.set()

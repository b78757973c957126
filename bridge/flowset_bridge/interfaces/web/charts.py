"""The page's charts: the running plant's last day, and the stored history."""

from datetime import datetime, timedelta
from typing import Any

from flowset.core.config.kinds import show, suggest
from flowset.core.errors import InputError
from flowset.core.view import View

from ...daemon.history.charts import SPANS, Span, means
from ...daemon.history.recorder import Recorder


async def chart(view: View, recorder: Recorder, circuit: str | None, name: str) -> dict[str, Any]:
    """Raises `InputError`."""
    if name not in (names := ("day", *SPANS)):
        raise InputError(f"span: {show(name)} is not known; {suggest(name, names)}")
    day = view.history(circuit)
    keys: dict[str, str] = day["keys"]
    if span := SPANS.get(name):
        start = _start(view.runtime.clock.now().astimezone(view.runtime.site.time_zone), span)
        recent = {line: [None] * span.steps for line in keys}
    else:
        start, recent = datetime.fromisoformat(day["start"]), day["series"]
        span = Span(day["step_s"], max(map(len, recent.values())))
    at, wanted, spacing = int(start.timestamp()), list(keys.values()), span
    stored = await recorder.read(lambda reader: means(reader, wanted, at, spacing)) or {}
    return {
        "start": start.isoformat(timespec="seconds"),
        "step_s": span.step_s,
        "keys": keys,
        "series": {
            line: [
                old if new is None else new
                for new, old in zip(recent[line], stored.get(key, recent[line]), strict=True)
            ]
            for line, key in keys.items()
        },
    }


def _start(local: datetime, span: Span) -> datetime:
    """The last step is the one under way. Steps count from the plant's midnight."""
    fixed = datetime.fromisoformat(local.isoformat(timespec="seconds"))  # no change of the clocks
    into_s = (fixed.hour * 3600 + fixed.minute * 60 + fixed.second) % span.step_s
    return fixed - timedelta(seconds=into_s + (span.steps - 1) * span.step_s)

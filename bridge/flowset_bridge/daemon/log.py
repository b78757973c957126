"""The daemon's log, in which no line can repeat without limit."""

import logging
import os
import time
from collections import Counter
from collections.abc import Callable, Iterator
from typing import TextIO

PERIOD_S = 60.0
MOST_SAME, MOST_ALIKE = 20, 300


def start_logging(verbose: bool) -> None:
    stamp = "" if "JOURNAL_STREAM" in os.environ else "%(asctime)s "  # the journal adds its own
    logging.basicConfig(
        format=f"{stamp}%(levelname)s %(message)s",
        datefmt="%Y-%m-%d %H:%M:%S",
        handlers=[Rationed()],
    )
    for package in ("flowset", "flowset_bridge"):
        logging.getLogger(package).setLevel(logging.DEBUG if verbose else logging.INFO)


class Rationed(logging.StreamHandler[TextIO]):
    """Counts what it leaves out, and says so before the first line of a later period."""

    def __init__(self, now_s: Callable[[], float] = time.monotonic) -> None:
        super().__init__()
        self._now_s, self._began_s = now_s, now_s()
        self._seen: Counter[object] = Counter()
        self._left_out: dict[object, tuple[int, str]] = {}

    def emit(self, record: logging.LogRecord) -> None:
        if self._now_s() - self._began_s >= PERIOD_S:
            self._settle()
        try:
            text = record.getMessage()
        except Exception:
            self.handleError(record)
            return
        rations = list(_rations(record, text))
        spent = next((kind for kind, most in rations if self._seen[kind] >= most), None)
        if spent is None:
            self._seen.update(kind for kind, _ in rations)
            super().emit(record)
        else:
            count, first = self._left_out.get(spent, (0, text.partition("\n")[0][:200]))
            self._left_out[spent] = count + 1, first

    def close(self) -> None:
        self._settle()
        super().close()

    def _settle(self) -> None:
        for count, text in self._left_out.values():
            line = f"Left out {count} more lines like: {text}"
            super().emit(logging.LogRecord(__name__, logging.WARNING, "", 0, line, None, None))
        self._began_s, self._seen, self._left_out = self._now_s(), Counter(), {}


def _rations(record: logging.LogRecord, text: str) -> Iterator[tuple[object, int]]:
    """A complaint also counts by its place in the code, since an address may vary in its words."""
    yield text, MOST_SAME
    if record.levelno >= logging.WARNING or record.exc_info:
        yield (record.pathname, record.lineno), MOST_SAME if record.exc_info else MOST_ALIKE

"""The state folder: one daemon at a time, and one file that is never half written."""

import asyncio
import errno
import fcntl
import json
import logging
import os
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime
from itertools import count
from pathlib import Path
from typing import Any

from flowset.core.errors import InputError, StateError

from .adapters.causes import cause

_LOGGER = logging.getLogger(__name__)

_LARGEST = 10_000_000


class StateFile:
    """`state.json`, in a folder that stays locked until `close`."""

    def __init__(self, folder: Path) -> None:
        """Raises `InputError`."""
        self.path = folder / "state.json"
        self._unusable = False
        # Its own thread: saves stay in order, and wait behind no hanging name look-up.
        self._writer = ThreadPoolExecutor(1, "flowset state")
        try:
            folder.mkdir(parents=True, exist_ok=True)
            self._folder = os.open(folder, os.O_RDONLY | os.O_DIRECTORY)
        except OSError as error:
            why = "it is a file" if error.errno == errno.EEXIST else cause(error)
            raise InputError(
                f"{folder}: cannot keep the state here ({why}); choose a folder with --state-dir"
            ) from None
        try:
            # On the folder itself: that needs no room on the disk, and ends with the process.
            fcntl.flock(self._folder, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            self.close()
            raise InputError(
                f"{folder}: another Flowset is using this state folder; "
                "stop it, or give this one its own with --state-dir"
            ) from None
        except OSError as error:  # some network file systems have no such locks
            _LOGGER.warning("Cannot lock %s (%s); run only one daemon on it", folder, cause(error))

    def close(self) -> None:
        self._writer.shutdown()
        os.close(self._folder)

    def load(self) -> dict[str, Any] | None:
        """None if nothing was ever saved. Raises `StateError`."""
        try:
            with self.path.open("rb") as file:
                state = json.loads(file.read(_LARGEST))
        except FileNotFoundError:
            return None
        except OSError as error:
            raise StateError(f"it cannot be read: {cause(error)}") from None
        except (ValueError, RecursionError):
            state = None
        if not isinstance(state, dict):
            raise StateError("it is damaged")
        return state

    def set_aside(self, why: StateError) -> None:
        """Keep a file that cannot be used under another name. Until that works, no save does."""
        self._unusable = True
        try:
            fate = f"It is kept as {self._move_aside().name}"
        except OSError as error:
            fate = f"It cannot be moved ({cause(error)}) and stays as it is"
        _LOGGER.error(
            "Cannot use %s (%s). %s; the site file's own settings hold", self.path, why, fate
        )

    def _move_aside(self) -> Path:
        free = unused_name(self.path)
        if os.path.lexists(self.path):
            self.path.rename(free)
        self._unusable = False
        return free

    async def save(self, state: dict[str, Any]) -> None:
        await asyncio.wrap_future(self._writer.submit(self._write, json.dumps(state).encode()))

    def _write(self, data: bytes) -> None:
        if self._unusable:
            self._move_aside()
        replace_whole(self.path, data)


def unused_name(path: Path) -> Path:
    """Under which to keep a file that cannot be used."""
    stem = f"{path.stem}-unusable-{datetime.now(UTC):%Y%m%d}"
    names = (path.with_stem(f"{stem}-{number}") for number in count(1))
    return next(name for name in names if not os.path.lexists(name))


def replace_whole(path: Path, data: bytes) -> None:
    """Return once the new content would survive a power cut; until then the old one does."""
    draft = path.with_suffix(".tmp")
    with draft.open("wb") as file:
        file.write(data)
        file.flush()
        os.fsync(file.fileno())
    draft.replace(path)
    folder = os.open(path.parent, os.O_RDONLY | os.O_DIRECTORY)
    try:
        os.fsync(folder)  # or a power cut could undo the renaming
    finally:
        os.close(folder)

"""Settings that come from outside, with a line in the log that says from where."""

import asyncio
import json
import logging
from typing import Any

from flowset.core.config.kinds import show
from flowset.core.runtime import Runtime

_LOGGER = logging.getLogger(__name__)


async def change(runtime: Runtime, key: str, value: Any, sender: str) -> None:
    """Return once the setting is saved. Raises `SettingError`."""
    await asyncio.shield(submit(runtime, key, value, sender))


def submit(runtime: Runtime, key: str, value: Any, sender: str) -> asyncio.Task[None]:
    """As `change`, without waiting. A value that is only repeated is not logged."""
    before = runtime.values.get(key)

    def log(_: object) -> None:
        if key not in runtime.values:
            _LOGGER.info("%s: sent %s by %s", key, show(value), sender)
        elif (after := runtime.catalogue.value(key)) != before:
            _LOGGER.info("%s: set to %s by %s", key, json.dumps(after), sender)

    task = runtime.submit(key, value)
    task.add_done_callback(log)
    return task

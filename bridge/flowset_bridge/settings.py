"""Settings that come from outside, with a line in the log that says from where."""

import json
import logging
from typing import Any

from flowset.core.config.kinds import show
from flowset.core.runtime import Runtime

_LOGGER = logging.getLogger(__name__)


async def change(runtime: Runtime, key: str, value: Any, sender: str) -> None:
    """Raises `SettingError`. A value that is only repeated is not logged."""
    before = runtime.values.get(key)
    await runtime.set(key, value)
    values = runtime.catalogue.values()  # `runtime.values` waits for other settings' saves
    if key not in values:
        _LOGGER.info("%s: sent %s by %s", key, show(value), sender)
    elif values[key] != before:
        _LOGGER.info("%s: set to %s by %s", key, json.dumps(values[key]), sender)

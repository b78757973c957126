"""Logs what changes, and nothing while nothing does."""

import asyncio
import logging
from collections.abc import Mapping
from typing import Any

from ..alarms import Alarm, AlarmCode

_LOGGER = logging.getLogger(__name__)

_LOST = [code for code in AlarmCode if code.endswith("sensor_lost")]
BLINDING = frozenset({*_LOST, AlarmCode.SENSOR_STUCK})
# These are logged where their cause is known.
_LOGGED_ELSEWHERE = frozenset(
    {
        *_LOST,
        AlarmCode.DEVICE_OFFLINE,
        AlarmCode.CONTROL_LOST,
        AlarmCode.WRONG_DEVICE,
        AlarmCode.WRITE_BUDGET_SPENT,
        AlarmCode.STATE_NOT_SAVED,
        AlarmCode.CONTROL_FAILED,
    }
)


def log_end(task: asyncio.Task[None]) -> None:
    if not task.cancelled():
        _LOGGER.error("The task '%s' has ended", task.get_name(), exc_info=task.exception())


def log_raised(alarm: Alarm, advice: str) -> None:
    if alarm.code not in _LOGGED_ELSEWHERE:
        _LOGGER.warning("Alarm: %s. %s", alarm, advice)


def log_unjudged(alarm: Alarm) -> None:
    if alarm.code not in _LOGGED_ELSEWHERE:
        _LOGGER.info("Alarm can no longer be judged: %s", alarm)


def log_cleared(alarm: Alarm) -> None:
    if alarm.code not in _LOGGED_ELSEWHERE:
        _LOGGER.info("Alarm cleared: %s", alarm)


def log_reasons(before: Mapping[str, Any], after: Mapping[str, Any]) -> None:
    for key, value in after.items():
        if key.endswith(".reason") and value is not None and value != before.get(key):
            _LOGGER.info("%s: %s", key.removesuffix(".reason"), value)

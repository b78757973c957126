"""Logs what changes, and nothing while nothing does."""

import asyncio
import logging
from collections.abc import Collection, Mapping, Sequence
from typing import Any

from ..alarms import Alarm, AlarmCode
from ..catalogue.texts import texts

_LOGGER = logging.getLogger(__name__)

_LOST = [code for code in AlarmCode if code.endswith("sensor_lost")]
_BLINDING = frozenset({*_LOST, AlarmCode.SENSOR_STUCK})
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


def log_alarms(
    logged: frozenset[Alarm], shown: Sequence[Alarm], found: Collection[Alarm]
) -> frozenset[Alarm]:
    """Give those that the log now holds open. One that is only hidden by its cause stays open."""
    new = [alarm for alarm in shown if alarm not in logged]
    for alarm in new:
        if alarm.code not in _LOGGED_ELSEWHERE:
            advice = texts()["alarms"][alarm.code]["advice"].replace("{subject}", alarm.subject)
            _LOGGER.warning("Alarm: %s. %s", alarm, advice)
    blinding = {alarm for alarm in found if alarm.code in _BLINDING}
    blinded = not blinding <= logged
    for alarm in sorted(logged.difference(found)):
        if alarm.code not in _LOGGED_ELSEWHERE:
            said = "Alarm can no longer be judged: %s" if blinded else "Alarm cleared: %s"
            _LOGGER.info(said, alarm)
    return logged.intersection(found).union(new, blinding)


def log_reasons(before: Mapping[str, Any], after: Mapping[str, Any]) -> None:
    for key, value in after.items():
        if key.endswith(".reason") and value is not None and value != before.get(key):
            _LOGGER.info("%s: %s", key.removesuffix(".reason"), value)

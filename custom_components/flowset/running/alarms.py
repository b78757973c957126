"""Tells people of a plant's alarms: as a repair, an event and a notification."""

import logging
import math
from datetime import datetime
from functools import partial
from typing import Any

from homeassistant.const import ATTR_ENTITY_ID, STATE_UNAVAILABLE
from homeassistant.core import CALLBACK_TYPE, CoreState, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.event import async_call_later
from homeassistant.helpers.start import async_at_started

from ..const import FlowsetConfigEntry
from ..coordinator import ALARM_NEWS, async_listen
from ..core.alarms import Alarm, Severity
from ..core.runtime import AlarmEvent, EventKind, Occurrence
from ..stored.preferences import notify_targets
from ..wording.words import Words, plain
from .repairs import async_clear, async_report

_LOGGER = logging.getLogger(__name__)

# Sensors are often late after a start, and links drop for a moment.
PATIENCE_S = 60.0
# A warning that keeps coming back is told no more often than this.
_REPEAT_S = 3600.0


class Alarms:
    """Until the entry is unloaded."""

    def __init__(self, hass: HomeAssistant, entry: FlowsetConfigEntry, words: Words) -> None:
        self._hass, self._entry, self._words = hass, entry, words
        self._began = entry.runtime_data.clock.now().timestamp()
        self._waiting: dict[Alarm, CALLBACK_TYPE] = {}
        self._shown: set[Alarm] = set()
        self._told: set[Alarm] = set()
        self._told_at: dict[Alarm, float] = {}

    @callback
    def async_start(self) -> None:
        hass, entry = self._hass, self._entry
        for end in (
            self._end,
            async_listen(hass, entry, self._update),
            entry.runtime_data.add_alarm_listener(self._on_event),
            hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, self._update),
            async_at_started(hass, self._update),
        ):
            entry.async_on_unload(end)

    @callback
    def _end(self) -> None:
        for cancel in self._waiting.values():
            cancel()

    @callback
    def _update(self, _: Any = None) -> None:
        hass, standing = self._hass, set(self._entry.runtime_data.alarms)
        for alarm in self._waiting.keys() - standing:
            self._waiting.pop(alarm)()
        for alarm in self._shown - standing:
            async_clear(hass, self._entry, str(alarm))
        self._shown &= standing
        for alarm in self._shown:
            self._show(alarm)  # its names may have changed
        if hass.state is CoreState.running:
            for alarm in standing - self._shown - self._waiting.keys():
                job = partial(self._on_lasting, alarm)
                self._waiting[alarm] = async_call_later(hass, self._patience_s(alarm), job)

    def _patience_s(self, alarm: Alarm) -> float:
        if alarm.severity is Severity.CRITICAL or alarm in self._told:
            return PATIENCE_S
        ago_s = self._hass.loop.time() - self._told_at.get(alarm, -math.inf)
        return max(PATIENCE_S, _REPEAT_S - ago_s)

    @property
    def _plant(self) -> str:
        return self._words.part("", self._entry.title)

    def _subject(self, alarm: Alarm) -> str:
        return self._words.alarmed(self._entry.runtime_data.site, alarm)

    def _show(self, alarm: Alarm) -> None:
        names = {"subject": plain(self._subject(alarm)), "plant": self._plant}
        grave = alarm.severity is Severity.CRITICAL
        async_report(self._hass, self._entry, str(alarm), alarm.code.value, names, grave=grave)

    @callback
    def _on_lasting(self, alarm: Alarm, _: datetime) -> None:
        del self._waiting[alarm]
        self._shown.add(alarm)
        self._show(alarm)
        for each in self._entry.runtime_data.standing:
            if each.alarm == alarm and alarm not in self._told and each.acknowledged is None:
                self._told.add(alarm)
                self._told_at[alarm] = self._hass.loop.time()
                self._tell(EventKind.RAISED, each)

    @callback
    def _on_event(self, event: AlarmEvent) -> None:
        """Nobody hears the end of an alarm whose beginning they were spared."""
        kind, each = event
        known = each.alarm in self._told or each.came + PATIENCE_S < self._began
        if kind is not EventKind.RAISED and known:
            self._tell(kind, each)
        if kind is EventKind.CLEARED:
            self._told.discard(each.alarm)

    def _tell(self, kind: EventKind, each: Occurrence) -> None:
        hass, subject = self._hass, self._subject(each.alarm)
        title, message = each.words(hass.config.language, subject)
        if kind is not EventKind.RAISED:
            message = self._words(f"alarm_{kind}", alarm=", ".join(filter(None, (title, subject))))
        alarm = {"code": each.alarm.code.value, "severity": each.alarm.severity.value}
        alarm |= {"subject": subject, "title": title, "message": message}
        async_dispatcher_send(hass, ALARM_NEWS.format(self._entry.entry_id), kind.value, alarm)
        for target in () if kind is EventKind.ACKNOWLEDGED else notify_targets(self._entry):
            job = self._async_notify(target, f"{self._plant}: {title}", message)
            self._entry.async_create_background_task(hass, job, "flowset notification")

    async def _async_notify(self, target: str, title: str, message: str) -> None:
        state = self._hass.states.get(target)
        if state is None or state.state == STATE_UNAVAILABLE:
            _LOGGER.warning("Cannot notify %s of an alarm: it is unavailable", target)
            return
        data = {ATTR_ENTITY_ID: target, "title": title, "message": message}
        try:
            await self._hass.services.async_call("notify", "send_message", data, blocking=True)
        except Exception as error:  # another integration's action can raise anything
            _LOGGER.warning("Cannot notify %s of an alarm: %s", target, error)

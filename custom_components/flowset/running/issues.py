"""Shows a plant's alarms as repairs, which clear themselves."""

from datetime import datetime
from functools import partial

from homeassistant.core import CALLBACK_TYPE, CoreState, HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.event import async_call_later
from homeassistant.helpers.start import async_at_started

from ..const import DOMAIN, FlowsetConfigEntry
from ..core.alarms import OF_DEVICES, Alarm, Severity
from ..wording.words import Words, plain

# Sensors are often late after a start, and links drop for a moment.
PATIENCE_S = 60.0

_SEVERITIES = {
    Severity.WARNING: ir.IssueSeverity.WARNING,
    Severity.CRITICAL: ir.IssueSeverity.ERROR,
}


@callback
def async_clear_issues(hass: HomeAssistant, entry_id: str) -> None:
    for domain, issue_id in list(ir.async_get(hass).issues):
        if domain == DOMAIN and issue_id.startswith(f"{entry_id}:"):
            ir.async_delete_issue(hass, DOMAIN, issue_id)


@callback
def async_report_alarms(hass: HomeAssistant, entry: FlowsetConfigEntry, words: Words) -> None:
    """Until the entry is unloaded."""
    runtime = entry.runtime_data
    timers: dict[Alarm, CALLBACK_TYPE] = {}

    @callback
    def report(alarm: Alarm, _: datetime) -> None:
        subject = words.subject(runtime.site, alarm.subject, is_device=alarm.code in OF_DEVICES)
        ir.async_create_issue(
            hass,
            DOMAIN,
            f"{entry.entry_id}:{alarm}",
            is_fixable=False,
            severity=_SEVERITIES[alarm.severity],
            translation_key=alarm.code.value,
            translation_placeholders={"subject": plain(subject), "plant": entry.title},
        )

    @callback
    def update(_: HomeAssistant | None = None) -> None:
        for alarm in timers.keys() - set(runtime.alarms):
            timers.pop(alarm)()
            ir.async_delete_issue(hass, DOMAIN, f"{entry.entry_id}:{alarm}")
        if hass.state is CoreState.running:
            for alarm in set(runtime.alarms) - timers.keys():
                timers[alarm] = async_call_later(hass, PATIENCE_S, partial(report, alarm))

    @callback
    def end() -> None:
        for cancel in timers.values():
            cancel()
        async_clear_issues(hass, entry.entry_id)

    entry.async_on_unload(end)
    entry.async_on_unload(runtime.add_listener(update))
    entry.async_on_unload(async_at_started(hass, update))

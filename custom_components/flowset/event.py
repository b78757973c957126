"""Each alarm as it comes, is acknowledged and goes, in words."""

from homeassistant.components.event import EventEntity
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import FlowsetConfigEntry
from .coordinator import ALARM_NEWS
from .core.runtime import EventKind
from .entity import ALARM_EVENT, FlowsetEntity

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: FlowsetConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    add([FlowsetAlarmEvent(entry)])


class FlowsetAlarmEvent(FlowsetEntity, EventEntity):
    _attr_translation_key = ALARM_EVENT

    def __init__(self, entry: FlowsetConfigEntry) -> None:
        super().__init__(entry, "", ALARM_EVENT, ())
        self._attr_event_types = [kind.value for kind in EventKind]

    async def async_added_to_hass(self) -> None:
        signal = ALARM_NEWS.format(self.entry.entry_id)
        self.async_on_remove(async_dispatcher_connect(self.hass, signal, self._on_news))

    @callback
    def _on_news(self, kind: str, alarm: dict[str, str]) -> None:
        self._trigger_event(kind, alarm)
        self.async_write_ha_state()

"""Fills the card's history from the recorder, so that a restart does not empty it."""

from datetime import timedelta
from functools import partial
from typing import Any

from homeassistant.components.recorder.history import state_changes_during_period
from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT, Platform, UnitOfTemperature
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.recorder import get_instance
from homeassistant.util import dt as dt_util
from homeassistant.util.unit_conversion import TemperatureConverter

from ..const import DOMAIN, FlowsetConfigEntry
from ..core.view import View
from ..core.view.history import History
from ..stored.plan import unique_id


class RecordedView(View):
    """Asks the recorder once for each line, when somebody first looks at it."""

    def __init__(
        self, hass: HomeAssistant, entry: FlowsetConfigEntry, history: History | None = None
    ) -> None:
        self._lines_so_far = history or History()
        super().__init__(entry.runtime_data, self._lines_so_far)
        self.hass, self.entry = hass, entry
        self._recalled: set[str] = set()

    def successor(self) -> "RecordedView":
        """For the runtime that has replaced this one's."""
        self.close()
        return RecordedView(self.hass, self.entry, self._lines_so_far)

    async def async_history(self, circuit_id: str | None) -> dict[str, Any]:
        if "recorder" in self.hass.config.components:
            for key in self.history(circuit_id)["keys"].values():
                if key not in self._recalled:
                    await self._async_recall(key)
                    self._recalled.add(key)
        return self.history(circuit_id)

    async def _async_recall(self, key: str) -> None:
        hass, wanted = self.hass, unique_id(self.entry, key)
        entity_id = er.async_get(hass).async_get_entity_id(Platform.SENSOR, DOMAIN, wanted)
        if entity_id is None:
            return
        start = dt_util.utcnow() - timedelta(days=1)
        query = partial(state_changes_during_period, hass, start, entity_id=entity_id)
        states = (await get_instance(hass).async_add_executor_job(query)).get(entity_id, [])
        self.recall(key, [(state.last_updated, _celsius(state)) for state in states])


def _celsius(state: State) -> float | None:
    """The unit is each state's own, since the home's can change."""
    unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
    if unit not in TemperatureConverter.VALID_UNITS:
        return None
    try:
        return TemperatureConverter.convert(float(state.state), unit, UnitOfTemperature.CELSIUS)
    except ValueError:
        return None

"""The hot water."""

from typing import Any

from homeassistant.components.water_heater import WaterHeaterEntity
from homeassistant.components.water_heater.const import WaterHeaterEntityFeature
from homeassistant.const import ATTR_TEMPERATURE
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import FlowsetConfigEntry
from .core.config.circuit import Mode
from .entity import PartEntity, async_add
from .stored.plan import HOT_WATER

PARALLEL_UPDATES = 0


async def async_setup_entry(
    hass: HomeAssistant, entry: FlowsetConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    if entry.runtime_data.site.hot_water:
        async_add(entry, add, [FlowsetWaterHeater(entry)])


class FlowsetWaterHeater(PartEntity, WaterHeaterEntity):
    _attr_translation_key = HOT_WATER
    _attr_supported_features = (
        WaterHeaterEntityFeature.TARGET_TEMPERATURE
        | WaterHeaterEntityFeature.OPERATION_MODE
        | WaterHeaterEntityFeature.ON_OFF
    )

    def __init__(self, entry: FlowsetConfigEntry) -> None:
        super().__init__(entry, HOT_WATER, ("mode", "target", "temperature"))
        self._attr_operation_list = [mode.value for mode in Mode]
        self._attr_min_temp, self._attr_max_temp = self._range("target")

    @property
    def current_operation(self) -> str:
        return str(self._get("mode"))

    @property
    def native_current_temperature(self) -> float | None:
        temperature: float | None = self._get("temperature")
        return temperature

    @property
    def native_target_temperature(self) -> float:
        return float(self._get("target"))

    async def async_set_temperature(self, **kwargs: Any) -> None:
        if "operation_mode" in kwargs:
            await self._set("mode", kwargs["operation_mode"])
        await self._set("target", round(kwargs[ATTR_TEMPERATURE], 2))

    async def async_set_operation_mode(self, operation_mode: str) -> None:
        await self._set("mode", operation_mode)

    async def async_turn_on(self, **kwargs: Any) -> None:
        if self.current_operation == Mode.OFF:
            await self._set("mode", Mode.AUTO.value)

    async def async_turn_off(self, **kwargs: Any) -> None:
        await self._set("mode", Mode.OFF.value)

    async def async_charge_now(self) -> None:
        await self._set("charge_now", True)

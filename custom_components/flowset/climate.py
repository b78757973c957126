"""A thermostat for each circuit."""

from datetime import timedelta
from typing import Any

from homeassistant.components.climate import ClimateEntity
from homeassistant.components.climate.const import (
    ATTR_HVAC_MODE,
    PRESET_BOOST,
    PRESET_COMFORT,
    PRESET_ECO,
    PRESET_NONE,
    ClimateEntityFeature,
    HVACAction,
    HVACMode,
)
from homeassistant.const import ATTR_TEMPERATURE, UnitOfTemperature
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import FlowsetConfigEntry
from .core.config.circuit import Mode
from .entity import PartEntity, async_add

PARALLEL_UPDATES = 0

_MODES = {HVACMode.AUTO: Mode.AUTO, HVACMode.HEAT: Mode.COMFORT, HVACMode.OFF: Mode.OFF}
_PRESETS = {PRESET_NONE: Mode.AUTO, PRESET_COMFORT: Mode.COMFORT, PRESET_ECO: Mode.REDUCED}


async def async_setup_entry(
    hass: HomeAssistant, entry: FlowsetConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    circuits = entry.runtime_data.site.circuits
    async_add(entry, add, (FlowsetClimate(hass, entry, name) for name in circuits))


class FlowsetClimate(PartEntity, ClimateEntity):
    """Its dial shows and sets whichever holds now: the comfort or the reduced temperature."""

    _attr_translation_key = "circuit"
    _attr_supported_features = (
        ClimateEntityFeature.TARGET_TEMPERATURE
        | ClimateEntityFeature.PRESET_MODE
        | ClimateEntityFeature.TURN_ON
        | ClimateEntityFeature.TURN_OFF
    )

    def __init__(self, hass: HomeAssistant, entry: FlowsetConfigEntry, name: str) -> None:
        shown = ("mode", "comfort", "reduced", "target", "room", "heating", "boost_until")
        super().__init__(entry, f"circuits.{name}", shown)
        self._attr_hvac_modes = list(_MODES)
        self._attr_preset_modes = [*_PRESETS, PRESET_BOOST]
        self._attr_min_temp, self._attr_max_temp = self._range("comfort")
        celsius = hass.config.units.temperature_unit == UnitOfTemperature.CELSIUS
        self._attr_target_temperature_step = 0.5 if celsius else 1.0

    @property
    def _dial(self) -> str:
        mode, target = self._get("mode"), self._get("target")
        if mode != Mode.OFF and target is not None:
            to_reduced, to_comfort = (abs(target - self._get(n)) for n in ("reduced", "comfort"))
            if to_reduced != to_comfort and not self._get("boost_until"):
                return "reduced" if to_reduced < to_comfort else "comfort"
        return "reduced" if mode == Mode.REDUCED else "comfort"

    @property
    def native_current_temperature(self) -> float | None:
        room: float | None = self._get("room")
        return room

    @property
    def native_target_temperature(self) -> float:
        return float(self._get(self._dial))

    @property
    def hvac_mode(self) -> HVACMode:
        return next((h for h, mode in _MODES.items() if mode == self._get("mode")), HVACMode.HEAT)

    @property
    def hvac_action(self) -> HVACAction | None:
        if (heating := self._get("heating")) is None:
            return None
        if heating:
            return HVACAction.HEATING
        return HVACAction.OFF if self.hvac_mode is HVACMode.OFF else HVACAction.IDLE

    @property
    def preset_mode(self) -> str:
        if self._get("boost_until"):
            return PRESET_BOOST
        return next((p for p, mode in _PRESETS.items() if mode == self._get("mode")), PRESET_NONE)

    async def async_set_temperature(self, **kwargs: Any) -> None:
        if ATTR_HVAC_MODE in kwargs:
            await self.async_handle_set_hvac_mode_service(kwargs[ATTR_HVAC_MODE])
        await self._set(self._dial, round(kwargs[ATTR_TEMPERATURE], 2))

    async def async_set_hvac_mode(self, hvac_mode: HVACMode) -> None:
        await self._set_mode(_MODES[hvac_mode])

    async def async_turn_on(self) -> None:
        if self.hvac_mode is HVACMode.OFF:
            await self._set_mode(Mode.AUTO)

    async def async_set_preset_mode(self, preset_mode: str) -> None:
        if preset_mode == PRESET_BOOST:
            await self._set("boost", True)
        elif preset_mode == PRESET_NONE and self.preset_mode == PRESET_BOOST:
            await self._set("boost", False)
        else:
            await self._set_mode(_PRESETS[preset_mode])

    async def _set_mode(self, mode: Mode) -> None:
        if self._get("boost_until"):
            await self._set("boost", False)
        await self._set("mode", mode.value)

    async def async_boost(self, duration: timedelta | None = None) -> None:
        await self._set("boost", True if duration is None else duration / timedelta(minutes=1))

"""A thermostat for each circuit, and for each room whose valve Flowset drives."""

from collections.abc import Iterable
from datetime import timedelta
from typing import Any

from homeassistant.components.climate import ClimateEntity
from homeassistant.components.climate.const import (
    ATTR_HVAC_MODE,
    PRESET_AWAY,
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
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .const import DOMAIN, FlowsetConfigEntry
from .coordinator import async_set
from .core.catalogue.zone import Room
from .core.config.circuit import Mode
from .core.control.reasons import ZoneReason
from .entity import PartEntity, async_add
from .stored.preferences import Dial, dial_of

PARALLEL_UPDATES = 0

_MODES = {HVACMode.AUTO: Mode.AUTO, HVACMode.HEAT: Mode.COMFORT, HVACMode.OFF: Mode.OFF}
_PRESETS = {PRESET_NONE: Mode.AUTO, PRESET_COMFORT: Mode.COMFORT, PRESET_ECO: Mode.REDUCED}
# These two cannot be chosen without a date or a temperature, so they are listed while they hold.
PRESET_HOLIDAY, PRESET_TEMPORARY = "holiday", "temporary"


async def async_setup_entry(
    hass: HomeAssistant, entry: FlowsetConfigEntry, add: AddConfigEntryEntitiesCallback
) -> None:
    circuits = entry.runtime_data.site.circuits
    async_add(entry, add, (FlowsetClimate(hass, entry, name) for name in circuits))
    rooms = [(c, z) for c in circuits for z, zone in circuits[c].zones.items() if zone.actuator]
    async_add(entry, add, (RoomClimate(hass, entry, *room) for room in rooms))


class Thermostat(PartEntity, ClimateEntity):
    _attr_supported_features = (
        ClimateEntityFeature.TARGET_TEMPERATURE
        | ClimateEntityFeature.PRESET_MODE
        | ClimateEntityFeature.TURN_ON
        | ClimateEntityFeature.TURN_OFF
    )

    def __init__(
        self,
        hass: HomeAssistant,
        entry: FlowsetConfigEntry,
        part: str,
        names: Iterable[str],
        others: Iterable[str] = (),
    ) -> None:
        super().__init__(entry, part, names, (*others, "holiday_until", "away"))
        self._attr_hvac_modes = list(_MODES)
        circuit = ".".join(part.split(".")[:2])
        limits = self.runtime.catalogue.entries[f"{circuit}.comfort"].range
        self._attr_min_temp, self._attr_max_temp = limits or (0.0, 100.0)
        celsius = hass.config.units.temperature_unit == UnitOfTemperature.CELSIUS
        self._attr_target_temperature_step = 0.5 if celsius else 1.0

    @property
    def _absent(self) -> bool:
        return bool(self.runtime.values["holiday_until"] or self.runtime.values["away"])

    @property
    def _setting(self) -> str:
        """The one that the mode, the schedule and an absence choose, whatever their values are."""
        raise NotImplementedError

    async def _turn(self, wanted: float, *, scheduled: bool) -> None:
        if self._is_temporary(scheduled):
            await self._set("override", None if wanted == self._get(self._setting) else wanted)
        elif self._setting == "reduced" and wanted > self._get("comfort"):
            await self._set("override", wanted)  # a reduced temperature cannot be that warm
        else:
            await self._set(self._setting, wanted)
            await self._end_temporary()

    def _is_temporary(self, scheduled: bool) -> bool:
        """Without a schedule or an absence, there is no next change to wait for."""
        mode = self._get("mode")
        ends = self._absent or (mode == Mode.AUTO and scheduled)
        return dial_of(self.entry) is Dial.TEMPORARY and ends and mode != Mode.OFF

    async def _end_temporary(self) -> None:
        if self._get("override") is not None:
            await self._set("override", None)

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        ends = {
            "holiday_until": self.runtime.values["holiday_until"],
            "temporary_until": self._get("override_until"),
        }
        return {name: end for name, end in ends.items() if end}

    @property
    def hvac_mode(self) -> HVACMode:
        return next((h for h, mode in _MODES.items() if mode == self._get("mode")), HVACMode.HEAT)

    async def async_turn_on(self) -> None:
        if self.hvac_mode is HVACMode.OFF:
            await self.async_set_hvac_mode(HVACMode.AUTO)


class FlowsetClimate(Thermostat):
    """Its dial shows a temporary target, or else the comfort or the reduced temperature."""

    _attr_translation_key = "circuit"

    def __init__(self, hass: HomeAssistant, entry: FlowsetConfigEntry, name: str) -> None:
        shown = ("mode", "comfort", "reduced", "room", "heating", "boost_until")
        timing = ("schedule", "next_comfort", "override", "override_until")
        super().__init__(hass, entry, f"circuits.{name}", (*shown, *timing))
        self._own_dials = self.runtime.site.circuits[name].own_dials

    @property
    def _setting(self) -> str:
        mode, week = self._get("mode"), self._get("schedule")
        if mode == Mode.OFF or self._get("boost_until"):
            return "comfort"
        outside = week is not None and (self._get("next_comfort") or not any(week.values()))
        set_back = mode == Mode.REDUCED or (mode == Mode.AUTO and outside)
        return "reduced" if self._absent or set_back else "comfort"

    @property
    def native_current_temperature(self) -> float | None:
        room: float | None = self._get("room")
        return room

    @property
    def native_target_temperature(self) -> float | None:
        """None, and so no dial, while the rooms' own dials alone set the warmth."""
        override = None if self._get("boost_until") else self._get("override")
        if self._own_dials and override is None and self._setting == "comfort":
            return None
        return float(self._get(self._setting) if override is None else override)

    @property
    def hvac_action(self) -> HVACAction | None:
        if (heating := self._get("heating")) is None:
            return None
        if heating:
            return HVACAction.HEATING
        return HVACAction.OFF if self.hvac_mode is HVACMode.OFF else HVACAction.IDLE

    @property
    def _passing(self) -> list[str]:
        """The presets that lie over the mode for now, the uppermost first."""
        holding = {
            PRESET_BOOST: self._get("boost_until"),
            PRESET_TEMPORARY: self._get("override"),
            PRESET_HOLIDAY: self.runtime.values["holiday_until"],
            PRESET_AWAY: self.runtime.values["away"],
        }
        return [preset for preset, holds in holding.items() if holds]

    @property
    def preset_modes(self) -> list[str]:
        return list(dict.fromkeys([*_PRESETS, PRESET_AWAY, PRESET_BOOST, *self._passing]))

    @property
    def preset_mode(self) -> str:
        of_mode = (preset for preset, mode in _PRESETS.items() if mode == self._get("mode"))
        return [*self._passing, *of_mode, PRESET_NONE][0]

    async def async_set_temperature(self, **kwargs: Any) -> None:
        if ATTR_HVAC_MODE in kwargs:
            await self.async_handle_set_hvac_mode_service(kwargs[ATTR_HVAC_MODE])
        if self._is_temporary(scheduled := self._get("schedule") is not None):
            await self._end(PRESET_BOOST)
        await self._turn(round(kwargs[ATTR_TEMPERATURE], 2), scheduled=scheduled)

    async def async_set_hvac_mode(self, hvac_mode: HVACMode) -> None:
        await self._end(PRESET_BOOST, PRESET_TEMPORARY)
        await self._set("mode", _MODES[hvac_mode].value)

    async def async_set_preset_mode(self, preset_mode: str) -> None:
        if preset_mode == PRESET_BOOST:
            await self._set("boost", True)
            return
        # An automation that sets a preset each morning must not end a holiday.
        by_person = self._context is not None and self._context.user_id is not None
        passing = [preset for preset in self._passing if by_person or preset != PRESET_HOLIDAY]
        if preset_mode == PRESET_NONE and passing:
            await self._end(passing[0])
        elif preset_mode in _PRESETS:
            await self._end(*passing)
            await self._set("mode", _PRESETS[preset_mode].value)
        elif preset_mode == PRESET_AWAY:
            await self._end(*(preset for preset in passing if preset != PRESET_AWAY))
            await async_set(self.entry, "away", True)
        else:
            await self._end(*self._passing[: self._passing.index(preset_mode)])

    async def _end(self, *presets: str) -> None:
        keys = {
            PRESET_BOOST: f"{self.part}.boost",
            PRESET_TEMPORARY: f"{self.part}.override",
            PRESET_HOLIDAY: "holiday_until",
            PRESET_AWAY: "away",
        }
        for preset in presets:
            if preset in self._passing:
                await async_set(self.entry, keys[preset], False)

    async def async_boost(self, duration: timedelta | None = None) -> None:
        await self._set("boost", True if duration is None else duration / timedelta(minutes=1))


class RoomClimate(Thermostat):
    """Its dial is like the circuit's, unless the room has a dial of its own."""

    _attr_translation_key = "room"

    def __init__(
        self, hass: HomeAssistant, entry: FlowsetConfigEntry, circuit: str, room: str
    ) -> None:
        self._circuit = f"circuits.{circuit}"
        shown = ("mode", "comfort", "reduced", "temperature", "target", "reason")
        part = f"{self._circuit}.zones.{room}"
        super().__init__(hass, entry, part, (*shown, "override", "override_until"))
        self._has_dial = f"{self.part}.comfort" in self.runtime.catalogue.entries
        if not self._has_dial:
            self._attr_supported_features &= ~ClimateEntityFeature.TARGET_TEMPERATURE

    @property
    def _setting(self) -> str:
        room: Room = self.runtime.catalogue.entries[f"{self.part}.reason"].subject
        return "reduced" if room.zone.set_back else "comfort"

    def _values(self) -> list[Any]:
        return [*super()._values(), self._setting]

    @property
    def native_current_temperature(self) -> float | None:
        room: float | None = self._get("temperature")
        return room

    @property
    def native_target_temperature(self) -> float:
        if not self._has_dial:
            return 0.0
        return float(self._get("override") or min(self._get(self._setting), self._get("comfort")))

    @property
    def hvac_action(self) -> HVACAction:
        actions = {ZoneReason.OFF: HVACAction.OFF, ZoneReason.CALLING: HVACAction.HEATING}
        return actions.get(self._get("reason"), HVACAction.IDLE)

    @property
    def preset_modes(self) -> list[str]:
        return list(dict.fromkeys([*_PRESETS, self.preset_mode]))

    @property
    def preset_mode(self) -> str:
        if self._get("override") is not None:
            return PRESET_TEMPORARY
        return next((p for p, mode in _PRESETS.items() if mode == self._get("mode")), PRESET_NONE)

    async def async_set_temperature(self, **kwargs: Any) -> None:
        if ATTR_HVAC_MODE in kwargs:
            await self.async_handle_set_hvac_mode_service(kwargs[ATTR_HVAC_MODE])
        mode, week = (self.runtime.values[f"{self._circuit}.{n}"] for n in ("mode", "schedule"))
        scheduled = mode == Mode.AUTO and (self._get("schedule") or week) is not None
        await self._turn(round(kwargs[ATTR_TEMPERATURE], 2), scheduled=scheduled)

    async def async_set_hvac_mode(self, hvac_mode: HVACMode) -> None:
        await self._end_temporary()
        await self._set("mode", _MODES[hvac_mode].value)

    async def async_set_preset_mode(self, preset_mode: str) -> None:
        if preset_mode in _PRESETS:
            await self._end_temporary()
            await self._set("mode", _PRESETS[preset_mode].value)

    async def async_boost(self, duration: timedelta | None = None) -> None:
        raise ServiceValidationError(translation_domain=DOMAIN, translation_key="room_boost")

"""Between the core's Celsius and the unit of the home."""

from typing import NamedTuple

from homeassistant.const import UnitOfTemperature
from homeassistant.core import HomeAssistant


class Scale(NamedTuple):
    unit: str
    size: float = 1.0
    zero: float = 0.0

    def shown(self, value: float) -> float:
        return value if self.size == 1 else round(value * self.size + self.zero, 2)

    def meant(self, value: float) -> float:
        return value if self.size == 1 else round((value - self.zero) / self.size, 2)


# K is always a difference, which has no offset.
_FAHRENHEIT = {
    "°C": Scale("°F", 1.8, 32),
    "K": Scale("°F", 1.8),
    "K/h": Scale("°F/h", 1.8),
    "K·min": Scale("°F·min", 1.8),
}


def scale_for(hass: HomeAssistant, unit: str) -> Scale:
    if hass.config.units.temperature_unit == UnitOfTemperature.FAHRENHEIT:
        return _FAHRENHEIT.get(unit, Scale(unit))
    return Scale(unit)

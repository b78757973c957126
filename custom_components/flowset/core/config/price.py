"""What a source pays for each kWh that it buys."""

import re
from dataclasses import dataclass
from typing import Annotated, Any

import voluptuous as vol

from .kinds import Kind, Number, Quantity, Reference, Text, show
from .schedule import Schedule, Week
from .sections import Section, Several

_AMOUNT = Number(-1000, 100_000)
_POINT = Reference(Quantity.PRICE, series=True)


class Currency(Text):
    def __call__(self, value: Any) -> str:
        code = super().__call__(value).upper()
        if not re.fullmatch("[A-Z]{3}", code):
            raise vol.Invalid(f"expected a currency's code such as EUR, not {show(value)}")
        return code


@dataclass(frozen=True, kw_only=True)
class Band:
    """A price that holds at these times, or without them at all others."""

    price: Annotated[float, _AMOUNT]
    schedule: Annotated[Week | None, Schedule()] = None


_BANDS = Several(Section(Band), most=24)

Tariff = float | str | tuple[Band, ...]


class Price(Kind):
    """A number, a point with a series, or bands, of which the first that covers a time holds."""

    def __call__(self, value: Any) -> Tariff:
        if isinstance(value, list | tuple | dict):
            bands = _BANDS(value)
            if [band.schedule is None for band in bands] != [False] * (len(bands) - 1) + [True]:
                raise vol.Invalid("give each band a `schedule`, and the last one none")
            return bands
        named = isinstance(value, str) and "." in value and any(c.isalpha() for c in value)
        return _POINT(value) if named else _AMOUNT(value)

    def of(self, value: Tariff) -> Kind:
        return _POINT if isinstance(value, str) else _BANDS if isinstance(value, tuple) else _AMOUNT

    def dump(self, value: Tariff) -> Any:
        return self.of(value).dump(value)

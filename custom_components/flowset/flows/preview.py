"""What a plant would make of its rooms, its forecast and its prices, in Markdown."""

import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime, timedelta

from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..core.clock import Clock
from ..core.config import Site
from ..core.config.circuit import Zone
from ..core.config.price import Band
from ..core.control.moment import week_minute
from ..core.devices import Ports
from ..core.devices.forecast import Series
from ..core.devices.inputs import Inputs
from ..core.devices.values import Value
from ..ports import EntityPort
from ..ports.feeds import feed_of
from ..ports.tariffs import has_price_unit
from ..stored.plan import part_title
from ..wording.words import Words, plain
from .base import FormError

_SYMBOLS = {"€": "EUR", "£": "GBP", "Kč": "CZK"}
_NOTHING = "–"


def table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (head, [":--"] * len(head), *rows))


def rooms_table(
    words: Words, site: Site, values: Mapping[str, Value | None], circuits: Iterable[str]
) -> str:
    def said(reference: str | None, unit: str) -> str:
        value = values.get(reference or "")
        return _NOTHING if value is None else words.reading(value, unit)

    def row(name: str, zone: Zone) -> list[str]:
        off, call = values.get(zone.enabled or "") is False, values.get(zone.call or "")
        valve = said(zone.position, "%")
        if valve == _NOTHING and call is not None:
            valve = words("open" if call else "shut")
        windows = [words.subject(site, contact) for contact in zone.window]
        return [
            plain(part_title(name, zone.name)),
            said(zone.temperature, "°C"),
            words("off") if off else said(zone.target, "°C"),
            valve,
            plain(", ".join(windows)) or _NOTHING,
        ]

    rows = [row(*each) for name in circuits for each in site.circuits[name].zones.items()]
    head = [words(name) for name in ("room", "now", "target", "valve", "window")]
    return table(head, rows) if rows else ""


class Preview:
    """Reads the entities of a site as control would, and no other point."""

    def __init__(self, hass: HomeAssistant, words: Words, site: Site) -> None:
        self._hass, self._words, self._site = hass, words, site
        clock, ports = Clock(), Ports(entities=EntityPort(hass, site))
        self._inputs = {name: Inputs(name, site, ports, clock) for name in site.devices}
        self._at = clock.monotonic()
        for inputs in self._inputs.values():
            inputs.sample(self._at)
        self.values = {
            f"{name}.{key}": inputs.value(key, self._at)
            for name, inputs in self._inputs.items()
            for key in inputs.readings
        }
        self._hour = dt_util.as_utc(dt_util.now().replace(minute=0, second=0, microsecond=0))

    def _entity(self, reference: str) -> str | None:
        point = self._site.point(reference)
        return point.entity if point else None

    def _series(self, reference: str | None) -> Series:
        if reference is None:
            return ()
        name, _, key = reference.partition(".")
        return self._inputs[name].series(key, self._at)

    def _lacking(self, reference: str) -> FormError:
        (name, _, key), entity_id = reference.partition("."), self._entity(reference) or ""
        why = feed_of(self._hass, entity_id).error or self._inputs[name].why(key, self._at)
        cause = self._words.cause(why or "its answer is empty")
        said = self._words("no_series", entity=self._words.entity(entity_id), why=cause)
        return FormError("doubtful", said)

    def known_until(self, reference: str) -> str | None:
        series = self._series(reference)
        return self._words("known_until", time=self._words.time(_end(series))) if series else None

    def weather(self) -> str:
        """Raises `FormError` if there is no forecast."""
        words, outdoor = self._words, self._site.outdoor
        if not self._entity(reference := outdoor.forecast or ""):
            return words("from_a_device")
        if not (temperatures := self._series(reference)):
            raise self._lacking(reference)
        rows, suns = [], self._series(outdoor.sun)
        for hours in range(1, 25, 3):
            at = self._hour + timedelta(hours=hours)
            found = ((_mean(temperatures, at), "°C"), (_mean(suns, at), "W/m²"))
            shown = (_NOTHING if v is None else words.reading(v, unit) for v, unit in found)
            rows.append([_clock(at), *shown])
        head = [words("time"), words.point("outdoor"), words("sunshine")]
        return f"{table(head, rows)}\n\n{self.known_until(reference)}"

    def prices(self, boiler: str) -> str:
        """Raises `FormError` for an entity that tells no price."""
        words, tariff = self._words, self._site.boilers[boiler].price
        hours = [self._hour + timedelta(hours=n) for n in range(24)]
        unit = f"{self._site.currency}/kWh"
        if not isinstance(tariff, str):
            bands = tariff if isinstance(tariff, tuple) else (Band(price=tariff or 0.0),)
            return self._price_table(_typed(bands, self._hour), hours, unit)
        if not (entity_id := self._entity(tariff)):
            return words("from_a_device")
        notes, series = self._check_unit(entity_id), self._series(tariff)
        if series:
            notes.insert(0, f"{self.known_until(tariff)} {words('then_as_yesterday')}")
            return "\n\n".join([self._price_table(series, hours, unit), *notes])
        if (present := self.values[tariff]) is None or feed_of(self._hass, entity_id).error:
            raise self._lacking(tariff)
        return "\n\n".join([words("only_present", price=f"{self._price(present)} {unit}"), *notes])

    def _check_unit(self, entity_id: str) -> list[str]:
        words, state = self._words, self._hass.states.get(entity_id)
        unit = str((state and state.attributes.get(ATTR_UNIT_OF_MEASUREMENT, "")) or "")
        if state and unit and not has_price_unit(state):
            raise FormError("invalid", words("not_a_price", entity=state.name, unit=unit))
        money = unit.partition("/")[0].strip()
        money = _SYMBOLS.get(money, money)
        if re.fullmatch("[A-Z]{3}", money) and money != self._site.currency:
            return [words.warning("other_currency", theirs=money, ours=self._site.currency)]
        return []

    def _price(self, price: float | None) -> str:
        return _NOTHING if price is None else self._words.number(price, 4)

    def _price_table(self, series: Series, hours: Sequence[datetime], unit: str) -> str:
        cells = [[_clock(at), f"**{self._price(_mean(series, at))}**"] for at in hours]
        rows = [[*cells[n], *cells[n + 8], *cells[n + 16]] for n in range(8)]
        prices = table([self._words("time"), unit] * 3, rows)
        return f"{prices}\n\n{self._words('hourly_means')}"


async def async_preview(hass: HomeAssistant, words: Words, site: Site) -> Preview:
    await EntityPort(hass, site).async_refresh()
    return Preview(hass, words, site)


def _typed(bands: Sequence[Band], start: datetime) -> Series:
    def price(at: datetime) -> float:
        minute = week_minute(dt_util.as_local(at))
        return next(b.price for b in bands if b.schedule is None or b.schedule.covers(minute))

    return tuple((at, price(at)) for at in (start + timedelta(minutes=5 * n) for n in range(288)))


def _end(series: Series) -> datetime:
    return series[-1][0] + (series[-1][0] - series[-2][0])


def _mean(series: Series, hour: datetime) -> float | None:
    """Of as much of that hour as the series covers."""
    moments = (hour + timedelta(minutes=minute) for minute in range(0, 60, 5))
    known = [at for at in moments if series and series[0][0] <= at < _end(series)]
    values = [next(value for start, value in reversed(series) if start <= at) for at in known]
    return sum(values) / len(values) if values else None


def _clock(at: datetime) -> str:
    return f"{dt_util.as_local(at):%H:%M}"

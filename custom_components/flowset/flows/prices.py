"""The price of what a heat source buys: an entity's, or typed."""

from dataclasses import replace
from typing import Any

from ..core.config import Site
from ..core.config.kinds import Number
from ..core.config.price import Price
from ..stored.entity_points import is_entity
from ..stored.plan import ON_TOP, of_the_home
from . import layouts
from .base import FormError, Given, Step
from .fields import show_week, take_week
from .form import put
from .layout import Row
from .option_steps import OptionSteps
from .preview import async_preview


class PriceSteps(OptionSteps):
    async def async_step_prices(self, given: Given = None) -> Step:
        return await self.async_choose("boilers", self.async_step_tariff)

    async def async_step_tariff(self, given: Given = None) -> Step:
        async def tell(site: Site) -> str:
            if site.boilers.get(self.key[1]) is None or site.boilers[self.key[1]].price is None:
                return ""
            return (await async_preview(self.hass, self.words, site)).prices(self.key[1])

        async def accept(answers: dict[str, Any]) -> Step:
            boiler = dict(self.part)
            if form.changed - {(name,) for name in ON_TOP}:
                put(boiler, ["price"], _price(answers))
            for name in ON_TOP:
                put(boiler, [name], answers.get(name) or None)
            if boiler.keys() & ON_TOP and not is_entity(boiler.get("price")):
                raise FormError("nothing_to_add_to", about=ON_TOP)
            await self.async_check(plan := self.plan_with(boiler), *self.key)
            return await self.async_show(plan, tell)

        stored = _answers(self.part.get("price")) | {
            n: self.part[n] for n in ON_TOP if n in self.part
        }
        form = await self.async_form(map(self._in_money, layouts.TARIFF.rows()), stored)
        return await self.async_ask("tariff", form, given, accept)

    def _in_money(self, row: Row) -> Row:
        if isinstance(kind := row.key.kind, Number) and not kind.unit:
            currency = (of_the_home(self.hass) | self.plan)["currency"]
            return row._replace(key=row.key._replace(kind=replace(kind, unit=f"{currency}/kWh")))
        return row


def _answers(stored: Any) -> dict[str, Any]:
    if stored is None:
        return {}
    if not isinstance(tariff := Price()(stored), tuple):
        return {"entity" if isinstance(tariff, str) else "fixed": tariff}
    *bands, rest = Price().dump(tariff)
    weeks = [(show_week(band["schedule"]), band["price"]) for band in bands]
    lines = [f"{line} = {price:g}" for week, price in weeks for line in week.splitlines()]
    return {"fixed": rest["price"], "bands": "\n".join(lines)}


def _price(answers: dict[str, Any]) -> Any:
    """Raises `FormError`."""
    lines = [line.strip() for line in answers.get("bands", "").splitlines() if line.strip()]
    if "entity" in answers and ("fixed" in answers or lines):
        raise FormError("entity_or_typed")
    if not lines:
        return answers.get("entity", answers.get("fixed"))
    if "fixed" not in answers:
        raise FormError("no_usual_price")
    bands = []
    for line in lines:
        times, _, price = (part.strip() for part in line.rpartition("="))
        if not times or not price:
            raise FormError("not_a_band", line)
        bands.append({"schedule": take_week(times), "price": price})
    return [*bands, {"price": answers["fixed"]}]

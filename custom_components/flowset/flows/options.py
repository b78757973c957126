"""The settings of the plant as a whole, its live readings, and the export."""

from typing import Any

from homeassistant.config_entries import OptionsFlow

from ..core.config.kinds import Reference
from ..core.errors import ConfigError
from ..stored.plan import async_site, options_of
from ..wording.words import plain
from . import layouts
from .base import FormFlow, Given, Step, plan_in_force
from .form import put
from .probe import async_probe, readings_table
from .site_file import async_export

MENU: tuple[str, ...] = ("outdoor", "away", "surplus", "plant", "protection", "cascade", "buffer")
MENU += ("readings", "export")
# Emptying its points removes such a section.
_REMOVABLE = ("buffer", "surplus", "away")


class PlantFlow(FormFlow, OptionsFlow):
    async def async_step_init(self, given: Given = None) -> Step:
        await self.async_begin(self.config_entry)
        return self.async_show_menu(step_id="init", menu_options=MENU)

    async def async_step_plant(self, given: Given = None) -> Step:
        async def accept(plan: dict[str, Any]) -> Step:
            for (key,) in form.changed:
                await self.async_check(plan, key)
            return self.async_create_entry(data=options_of(plan))

        form = await self.async_form(layouts.PLANT.rows(), self.plan)
        return await self.async_ask("plant", form, given, accept, last=True)

    async def async_step_outdoor(self, given: Given = None) -> Step:
        return await self._async_section("outdoor", given)

    async def async_step_protection(self, given: Given = None) -> Step:
        return await self._async_section("protection", given)

    async def async_step_cascade(self, given: Given = None) -> Step:
        return await self._async_section("cascade", given)

    async def async_step_buffer(self, given: Given = None) -> Step:
        return await self._async_section("buffer", given)

    async def async_step_surplus(self, given: Given = None) -> Step:
        return await self._async_section("surplus", given)

    async def async_step_away(self, given: Given = None) -> Step:
        return await self._async_section("away", given)

    async def _async_section(self, name: str, given: Given) -> Step:
        async def accept(section: dict[str, Any]) -> Step:
            plan = dict(self.plan)
            removed = name in _REMOVABLE and not any(map(section.get, points))
            put(plan, [name], None if removed else section)
            await self.async_check(plan, name)
            return self.async_create_entry(data=options_of(plan))

        rows = layouts.SECTIONS[name].rows()
        kinds = {row.name: getattr(row.key.kind, "item", row.key.kind) for row in rows}
        points = [key for key, kind in kinds.items() if isinstance(kind, Reference)]
        if name in _REMOVABLE:
            rows = [row._replace(key=row.key._replace(required=False)) for row in rows]
        form = await self.async_form(rows, self.plan.get(name))
        return await self.async_ask(name, form, given, accept, last=True)

    async def async_step_readings(self, given: Given = None) -> Step:
        if given is not None:
            return await self.async_step_init()
        try:
            site = await async_site(self.hass, self.plan)
        except ConfigError:
            return self.async_abort(reason="unusable")
        statuses = self.statuses or await async_probe(self.hass, site)
        texts = {"readings": readings_table(self.hass, self.words, site, statuses)}
        return self.async_show_form(
            step_id="readings",
            data_schema=(await self.async_form([])).schema(None),
            description_placeholders=texts,
        )

    async def async_step_export(self, given: Given = None) -> Step:
        if given is not None:
            return await self.async_step_init()
        try:
            text, notes = await async_export(
                self.hass, self.words, plan_in_force(self.config_entry)
            )
        except ConfigError:
            return self.async_abort(reason="unusable")
        form = await self.async_form([layouts.EXPORTED], {"exported": text})
        return self.async_show_form(
            step_id="export",
            data_schema=form.schema(None),
            description_placeholders={"notes": "\n".join(f"- {plain(note)}" for note in notes)},
        )

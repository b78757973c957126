"""The settings of the plant as a whole, its live readings, and the export."""

from typing import Any

from ..core.config import Site
from ..core.config.kinds import Reference
from ..core.errors import ConfigError
from ..ports import EntityPort
from ..stored.entity_points import is_entity
from ..stored.plan import async_site, options_of, part_title
from ..stored.preferences import PREFERENCES
from ..wording.words import plain
from . import layouts
from .base import Given, Step, plan_in_force
from .fields import Options
from .form import put
from .layout import offering
from .preview import async_preview
from .prices import PriceSteps
from .probe import async_probe
from .rooms import RoomSteps
from .site_file import async_export
from .summary import readings_table, writes_list

MENU: tuple[str, ...] = ("rooms", "prices", "outdoor", "away", "notifications", "thermostats")
MENU += ("plant", "protection", "cascade", "surplus", "buffer", "readings", "export")
# Emptying its points removes such a section.
_REMOVABLE = ("buffer", "surplus", "away")


class PlantFlow(RoomSteps, PriceSteps):
    async def async_step_init(self, given: Given = None) -> Step:
        await self.async_begin(self.config_entry)
        boilers, circuits = (len(self.plan.get(group, {})) for group in ("boilers", "circuits"))
        applies = {"rooms": circuits, "prices": boilers, "cascade": boilers > 1}
        menu = [name for name in MENU if applies.get(name, True)]
        return self.async_show_menu(step_id="init", menu_options=menu)

    async def async_step_notifications(self, given: Given = None) -> Step:
        return await self._async_preferences("notifications", given)

    async def async_step_thermostats(self, given: Given = None) -> Step:
        return await self._async_preferences("thermostats", given)

    async def _async_preferences(self, name: str, given: Given) -> Step:
        async def accept(preferences: dict[str, Any]) -> Step:
            put(self.plan, [PREFERENCES], preferences)
            return self.async_create_entry(data=options_of(self.plan))

        form = await self.async_form(layouts.PREFERENCES[name].rows(), self.plan.get(PREFERENCES))
        return await self.async_ask(name, form, given, accept, last=True)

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
            if name == "away":
                self._doubt_presence(section.get("presence", []))
            if ("forecast",) in form.changed and "forecast" in section:
                return await self.async_show(plan, self._async_weather)
            return self.async_create_entry(data=options_of(plan))

        rows = layouts.SECTIONS[name].rows()
        kinds = {row.name: getattr(row.key.kind, "item", row.key.kind) for row in rows}
        points = [key for key, kind in kinds.items() if isinstance(kind, Reference)]
        if name in _REMOVABLE:
            rows = [row._replace(key=row.key._replace(required=False)) for row in rows]
        boilers = {
            key: part_title(key, b.get("name")) for key, b in self.plan.get("boilers", {}).items()
        }
        stored = dict(self.plan.get(name, {}))
        if stored.get("prefer") not in boilers:
            stored.pop("prefer", None)
        form = await self.async_form(offering(rows, "prefer", Options(boilers)), stored)
        return await self.async_ask(name, form, given, accept, last=True)

    async def _async_weather(self, site: Site) -> str:
        return (await async_preview(self.hass, self.words, site)).weather()

    def _doubt_presence(self, chosen: list[str]) -> None:
        """One that tells nothing counts as somebody at home, for ever."""
        port, words = EntityPort(self.hass), self.words
        silent = [each for each in chosen if is_entity(each) and port.read(each, None) is None]
        self.doubt(words("presence_unknown", entity=words.entity(each)) for each in silent)

    async def async_step_readings(self, given: Given = None) -> Step:
        if given is not None:
            return await self.async_step_init()
        try:
            site = await async_site(self.hass, self.plan)
        except ConfigError:
            return self.async_abort(reason="unusable")
        statuses = self.statuses or await async_probe(self.hass, site)
        texts = {
            "readings": readings_table(self.hass, self.words, site, statuses),
            "writes": writes_list(self.words, site, statuses),
        }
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

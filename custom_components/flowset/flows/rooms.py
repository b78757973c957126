"""Adds, changes and removes a circuit's rooms."""

from collections.abc import Awaitable, Callable
from typing import Any

from ..core.config import Site
from ..stored.plan import free_id, part_title
from . import layouts
from .base import FormError, Given, Step, plan_in_force
from .fields import Options
from .form import dig, put
from .layout import offering
from .option_steps import OptionSteps
from .preview import Preview, rooms_table
from .valves import thermostats_of, with_thermostats

MENU = ("valves", "add_room", "edit_room", "remove_room")


class RoomSteps(OptionSteps):
    _room: str

    @property
    def _zones(self) -> dict[str, Any]:
        return dict(self.part.get("zones", {}))

    async def async_step_rooms(self, given: Given = None) -> Step:
        return await self.async_choose("circuits", self.async_step_room_menu)

    async def async_step_room_menu(self, given: Given = None) -> Step:
        menu = MENU if self._zones else MENU[:2]
        return self.async_show_menu(step_id="room_menu", menu_options=menu)

    async def async_step_valves(self, given: Given = None) -> Step:
        async def tell(site: Site) -> str:
            values = Preview(self.hass, self.words, site).values
            values |= {name: each.value for name, each in self.statuses.items() if name in values}
            found = rooms_table(self.words, site, values, self.key[1:])
            return found and f"{found}\n\n{self.words('about_rooms')}"

        async def accept(answers: dict[str, Any]) -> Step:
            chosen = answers.get("thermostats", [])
            plan = self.plan_with(with_thermostats(self.hass, self.words, self.part, chosen))
            await self.async_check(plan, *self.key)
            return await self.async_show(plan, tell)

        stored = {"thermostats": thermostats_of(self.part)}
        form = await self.async_form([layouts.THERMOSTATS], stored)
        return await self.async_ask("valves", form, given, accept)

    async def async_step_add_room(self, given: Given = None) -> Step:
        return await self._async_room("add_room", None, given)

    async def async_step_edit_room(self, given: Given = None) -> Step:
        async def accept(answers: dict[str, Any]) -> Step:
            self._room = answers["room"]
            return await self.async_step_room()

        return await self._async_pick("edit_room", given, accept)

    async def async_step_room(self, given: Given = None) -> Step:
        return await self._async_room("room", self._room, given)

    async def async_step_remove_room(self, given: Given = None) -> Step:
        async def accept(answers: dict[str, Any]) -> Step:
            circuit = dict(self.part)
            put(circuit, ["zones"], {n: z for n, z in self._zones.items() if n != answers["room"]})
            return self.save(self.plan_with(circuit))

        return await self._async_pick("remove_room", given, accept)

    async def _async_pick(
        self, step_id: str, given: Given, accept: Callable[[dict[str, Any]], Awaitable[Step]]
    ) -> Step:
        labels = {
            name: self.words.part(
                ".".join((*self.key, "zones", name)), part_title(name, zone.get("name"))
            )
            for name, zone in self._zones.items()
        }
        form = await self.async_form([layouts.room_choice(Options(labels, as_list=True))])
        return await self.async_ask(step_id, form, given, accept, last=step_id == "remove_room")

    async def _async_room(self, step_id: str, name: str | None, given: Given) -> Step:
        async def accept(zone: dict[str, Any]) -> Step:
            comfort, reduced = form.numbers["comfort"], form.numbers["reduced"]
            if None not in (comfort, reduced) and reduced > comfort:
                raise FormError("reduced_above_comfort", about=["reduced"])
            key = name or free_id(zone["name"], self._zones)
            plan = self.plan_with(self.part | {"zones": self._zones | {key: zone}})
            await self.async_check(plan, *self.key)
            changed = [(*self.key, "zones", key, *path) for path in form.changed]
            await self.async_overrule(self.config_entry, plan, changed)
            return self.save(plan)

        devices = self.plan.get("devices", {})
        choice = Options({n: part_title(n, device.get("name")) for n, device in devices.items()})
        rows = [
            row._replace(key=row.key._replace(required=True)) if row.name == "name" else row
            for row in offering(layouts.ROOM.rows(), "device", choice)
        ]
        named = {"name": part_title(name, None)} if name else {}
        in_force = dig(plan_in_force(self.config_entry), (*self.key, "zones", name or "")) or {}
        form = await self.async_form(
            rows, named | self._zones.get(name or "", {}), named | in_force
        )
        return await self.async_ask(step_id, form, given, accept, last=True)

"""What the options share when they change a part: choosing it, a last look, and saving it."""

import copy
from collections.abc import Awaitable, Callable
from typing import Any

from homeassistant.config_entries import OptionsFlow

from ..core.config import Site
from ..core.errors import ConfigError
from ..stored.plan import Plan, async_site, async_store_part, options_of, part_title
from . import layouts
from .base import FormError, FormFlow, Given, Step
from .fields import Options


class OptionSteps(FormFlow, OptionsFlow):
    """`key` is the place in the plan of the boiler or the circuit at hand, if any."""

    key: tuple[str, ...] = ()
    _group: str
    _then: Callable[[], Awaitable[Step]]
    _pending: Plan
    _preview: str

    @property
    def part(self) -> dict[str, Any]:
        part: dict[str, Any] = self.plan[self.key[0]][self.key[1]]
        return part

    def plan_with(self, part: dict[str, Any]) -> Plan:
        plan = copy.deepcopy(self.plan)
        plan[self.key[0]][self.key[1]] = part
        return plan

    async def async_choose(self, group: str, then: Callable[[], Awaitable[Step]]) -> Step:
        """Nobody is asked to choose among one."""
        self._group, self._then = group, then
        if len(self.plan[group]) > 1:
            return await self.async_step_which()
        self.key = (group, *self.plan[group])
        return await then()

    async def async_step_which(self, given: Given = None) -> Step:
        async def accept(answers: dict[str, Any]) -> Step:
            self.key = (self._group, answers["part"])
            return await self._then()

        labels = {
            name: self.words.part(f"{self._group}.{name}", part_title(name, part.get("name")))
            for name, part in self.plan[self._group].items()
        }
        form = await self.async_form([layouts.part_choice(Options(labels, as_list=True))])
        return await self.async_ask("which", form, given, accept)

    async def async_show(self, plan: Plan, tell: Callable[[Site], Awaitable[str]]) -> Step:
        """Saves it once it has been looked at, or at once if there is nothing to see."""
        try:
            site = await async_site(self.hass, plan)
        except ConfigError:  # another part is broken, and has its repair
            return self.save(plan)
        try:
            self._pending, self._preview = plan, await tell(site)
        except FormError as error:
            if error.key != "doubtful":
                raise
            self.doubt([error.problem])
            return self.save(plan)
        return await self.async_step_preview() if self._preview else self.save(plan)

    async def async_step_preview(self, given: Given = None) -> Step:
        async def accept(_: dict[str, Any]) -> Step:
            return self.save(self._pending)

        form, texts = await self.async_form([]), {"preview": self._preview}
        return await self.async_ask("preview", form, given, accept, last=True, placeholders=texts)

    def save(self, plan: Plan) -> Step:
        if self.key:
            async_store_part(self.hass, self.config_entry, plan, *self.key)
        return self.async_create_entry(data=options_of(plan))

"""What all flows share: ask, check, and say what is wrong in the form's own words."""

import re
from collections.abc import Awaitable, Callable, Iterable, Mapping
from contextlib import suppress
from typing import Any, TypeAlias

from homeassistant.config_entries import ConfigEntryState
from homeassistant.data_entry_flow import FlowHandler

from ..const import FlowsetConfigEntry
from ..core.config import Site
from ..core.config.devices import Device, parse_devices
from ..core.devices import PointStatus
from ..core.errors import ConfigError, Problem
from ..core.runtime import Runtime
from ..stored.plan import HOT_WATER, Plan, async_site, plan_of, profile_dir, schedule_helpers
from ..wording.words import Words
from .form import REQUIRED, Form, put
from .layout import Row
from .pickers import Pickers

# Each kind of flow has a result type of its own, and the steps are shared between them.
Step: TypeAlias = Any
Given: TypeAlias = dict[str, Any] | None

_OWNERS = {"boilers": "boiler", "circuits": "circuit", "devices": "device", "points": "point"}
_MOST_PROBLEMS = 3


class FormError(Exception):
    """`key` names a translated error, which may show `problem`."""

    def __init__(self, key: str, problem: str = "") -> None:
        super().__init__(key)
        self.key, self.problem = key, problem


def runtime_of(entry: FlowsetConfigEntry) -> Runtime | None:
    return entry.runtime_data if entry.state is ConfigEntryState.LOADED else None


def plan_in_force(entry: FlowsetConfigEntry) -> Plan:
    """With the settings that were changed through entities, actions or the card."""
    plan = plan_of(entry)
    if runtime := runtime_of(entry):
        helpers = schedule_helpers(plan)
        for key, setting in runtime.controller.settings.state().items():
            if key not in helpers:
                put(plan, key.split("."), setting["value"])
    return plan


class FormFlow(FlowHandler[Any, Any, Any]):
    """`plan` is the plant as the flow has it so far."""

    plan: Plan
    words: Words
    statuses: Mapping[str, PointStatus] = {}
    _told: frozenset[str] = frozenset()

    async def async_begin(self, entry: FlowsetConfigEntry | None) -> None:
        self.words = await Words.load(self.hass)
        self.plan = plan_of(entry) if entry else {"version": 1}
        if entry and (runtime := runtime_of(entry)):
            self.statuses = {status.reference: status for status in runtime.devices.points()}

    async def async_parse_devices(self, raw: Mapping[str, Any]) -> dict[str, Device]:
        """Raises `ConfigError`."""
        return await self.hass.async_add_executor_job(parse_devices, raw, profile_dir(self.hass))

    async def async_form(
        self,
        rows: Iterable[Row],
        stored: Mapping[str, Any] | None = None,
        shown: Mapping[str, Any] | None = None,
    ) -> Form:
        devices: dict[str, Device] = {}
        for name, raw in self.plan.get("devices", {}).items():
            with suppress(ConfigError):  # its profile was deleted; the others can still be chosen
                devices |= await self.async_parse_devices({name: raw})
        pickers = Pickers(self.hass, self.words, devices, self.statuses)
        return Form(pickers, rows, stored or {}, shown)

    async def async_ask(
        self,
        step_id: str,
        form: Form,
        given: Given,
        accept: Callable[[dict[str, Any]], Awaitable[Step]],
        *,
        last: bool = False,
        placeholders: Mapping[str, str] | None = None,
    ) -> Step:
        """Show the form until `accept`, which goes on to the next step, takes its answers."""
        error = None
        if given is not None:
            try:
                return await accept(form.take(given))
            except FormError as refused:
                error = refused
            except ConfigError as invalid:
                problems = invalid.problems[:_MOST_PROBLEMS]
                error = FormError("invalid", " ".join(self._describe(p, form) for p in problems))
        return self.async_show_form(
            step_id=step_id,
            data_schema=form.schema(given),
            errors={"base": error.key} if error else None,
            description_placeholders={
                **(placeholders or {}),
                "problem": error.problem if error else "",
            },
            last_step=last,
        )

    async def async_check(self, plan: Plan, *part: str) -> None:
        """Raises `ConfigError`. A broken plant must be mended part by part, so for that one only
        the problems of this part count. Raises `FormError` once for each new warning."""
        try:
            site = await async_site(self.hass, plan)
        except ConfigError as error:
            try:
                await async_site(self.hass, self.plan)
            except ConfigError:
                if own := [p for p in error.problems if p.path[: len(part)] == part]:
                    raise ConfigError(own) from None
            else:
                raise
        else:
            await self._async_warn(site)

    async def _async_warn(self, site: Site) -> None:
        # A device's warnings stand on its own form.
        new = {w for w in site.warnings if not w.startswith("devices.")} - self._told
        self._told |= new
        if new:
            with suppress(ConfigError):
                new -= set((await async_site(self.hass, self.plan)).warnings)
        if new:
            raise FormError("doubtful", " ".join(self.in_a_sentence(site, w) for w in sorted(new)))

    def in_a_sentence(self, site: Site, warning: str) -> str:
        """One of the site's warnings, with names and labels in place of its keys."""
        key, _, text = warning.partition(": ")
        group, *rest = key.split(".")
        names = []
        if group == HOT_WATER:
            names.append(self.words(HOT_WATER))
        elif rest:
            names.append(self.words.subject(site, rest.pop(0), is_device=group == "devices"))
        names += [self.words.label(name) or name for name in rest]
        return ": ".join([*names, self.in_words(text, "circuit").removesuffix(".") + "."])

    def _describe(self, problem: Problem, form: Form) -> str:
        path = [name for name in problem.path if isinstance(name, str)]
        key, owner = "".join(path[-1:]), "".join(path[-2:-1])
        if len(path) > 2 and path[-3] in _OWNERS:
            owner = _OWNERS[path[-3]]
        elif len(path) == 1:
            owner = next((row.owner for row in form.rows if row.name == key), "")
        label = self.words.label(key, owner)
        if problem.message == REQUIRED:
            return self.words("required", label=label or key)
        message = self.in_words(problem.message, owner or key)
        message += "" if message.endswith("?") else "."
        return f"{label}: {message}" if label else message[:1].upper() + message[1:]

    def in_words(self, message: str, owner: str = "") -> str:
        """The core's messages name the site file's keys; a form has labels instead."""

        def label(match: re.Match[str]) -> str:
            key = match[1] or match[2]
            found = self.words.label(key, owner) or self.words.label(key, "boiler")
            return f"“{found}”" if found else key

        return re.sub(r"`([^`]+)`|(?<![\w.'])([a-z]+(?:_[a-z]+)+)(?![\w.'])", label, message)

"""What all flows share: ask, check, and say what is wrong in the form's own words."""

from collections.abc import Awaitable, Callable, Iterable, Mapping
from contextlib import suppress
from typing import Any, TypeAlias

from homeassistant.config_entries import ConfigEntryState
from homeassistant.data_entry_flow import FlowHandler

from ..const import FlowsetConfigEntry
from ..core.config import Site
from ..core.config.devices import Device, parse_devices
from ..core.control import Controller
from ..core.devices import PointStatus
from ..core.errors import ConfigError, Problem, SettingError
from ..core.runtime import Runtime
from ..ports.misfits import misfits
from ..stored.plan import SUBENTRY_TYPES, Plan, async_site, plan_of, profile_dir, schedule_helpers
from ..wording.words import Words
from .form import REQUIRED, Form, put
from .layout import Row
from .pickers import Pickers

# Each kind of flow has a result type of its own, and the steps are shared between them.
Step: TypeAlias = Any
Given: TypeAlias = dict[str, Any] | None

_OWNERS = {**SUBENTRY_TYPES, "points": "point", "zones": "zone"}
_MOST_PROBLEMS = 3


class FormError(Exception):
    """`key` names a translated error, which may show `problem`. It is `about` these fields."""

    def __init__(self, key: str, problem: str = "", about: Iterable[str] = ()) -> None:
        super().__init__(key)
        self.key, self.problem, self.about = key, problem, tuple(about)


def check_setback(form: Form) -> None:
    """The site's schema lets this pass, so that a plant that was stored with it still runs."""
    if form.numbers["reduced"] > form.numbers["comfort"]:
        raise FormError("reduced_above_comfort", about=["reduced"])


def _of_profiles(site: Site) -> list[str]:
    """The warnings that have stood on a device's own form."""
    return [
        f"devices.{n}: {text}" for n, device in site.devices.items() for text in device.warnings
    ]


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
        self.words = await Words.load(self.hass, entry)
        self.plan = plan_of(entry) if entry else {"version": 1}
        if entry and (runtime := runtime_of(entry)):
            self.statuses = {status.reference: status for status in runtime.devices.points()}

    async def async_parse_devices(self, raw: Mapping[str, Any]) -> dict[str, Device]:
        """Raises `ConfigError`."""
        return await self.hass.async_add_executor_job(parse_devices, raw, profile_dir(self.hass))

    async def async_devices(self) -> dict[str, Device]:
        devices: dict[str, Device] = {}
        for name, raw in self.plan.get("devices", {}).items():
            with suppress(ConfigError):  # its profile was deleted; the others can still be chosen
                devices |= await self.async_parse_devices({name: raw})
        return devices

    async def async_form(
        self,
        rows: Iterable[Row],
        stored: Mapping[str, Any] | None = None,
        shown: Mapping[str, Any] | None = None,
    ) -> Form:
        pickers = Pickers(self.hass, self.words, await self.async_devices(), self.statuses)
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
        error, problems = None, list[Problem]()
        if given is not None:
            try:
                return await accept(form.take(given))
            except FormError as refused:
                error, problems = refused, [Problem((name,), "") for name in refused.about]
            except ConfigError as invalid:
                problems = list(invalid.problems[:_MOST_PROBLEMS])
                error = FormError("invalid", " ".join(self._describe(p, form) for p in problems))
        return self.async_show_form(
            step_id=step_id,
            data_schema=form.schema(given, problems),
            errors={"base": error.key} if error else None,
            description_placeholders={
                **(placeholders or {}),
                "problem": error.problem if error else "",
            },
            last_step=last,
        )

    async def async_check(self, plan: Plan, *part: str) -> None:
        """Raises `ConfigError`. A broken plant must be mended part by part, so for that one only
        the problems of this part count. Raises `FormError` for an entity that does not fit, and
        once for each new warning."""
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
            before = None
            with suppress(ConfigError):
                before = await async_site(self.hass, self.plan)
            self.check_entities(site, before)
            new = set(site.warnings) - {*_of_profiles(site), *(before.warnings if before else ())}
            self.doubt(self.in_a_sentence(plan, warning) for warning in sorted(new))

    async def async_overrule(
        self, entry: FlowsetConfigEntry, plan: Plan, changed: Iterable[tuple[str, ...]]
    ) -> None:
        """A setting would outlive the reload if the stored value is typed back unchanged."""
        if runtime := runtime_of(entry):
            for key in {*map(".".join, changed)} & runtime.controller.settings.state().keys():
                with suppress(ConfigError, SettingError):
                    site = await async_site(self.hass, plan)
                    await runtime.set(key, Controller(site).settings.value(key))

    def check_entities(self, site: Site, before: Site | None = None) -> None:
        """Raises `FormError`. What was wrong before has its repair, and blocks no other change."""
        old = set(misfits(self.hass, before)) if before else set()
        for entity_id, why in misfits(self.hass, site):
            if (entity_id, why) not in old:
                raise self.misfit(entity_id, why)

    def misfit(self, entity_id: str, why: str) -> FormError:
        return FormError("invalid", self.words.exception(why, entity=self.words.entity(entity_id)))

    def doubt(self, sentences: Iterable[str]) -> None:
        """Raises `FormError` for those that have not been said yet."""
        if new := [sentence for sentence in sentences if sentence not in self._told]:
            self._told = self._told.union(new)
            raise FormError("doubtful", " ".join(new))

    def in_a_sentence(self, plan: Plan, warning: str) -> str:
        key, _, message = warning.partition(": ")
        return self.words.problem(plan, key.split("."), message)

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
        message = self.words.cause(problem.message, owner or key)
        return f"{label}: {message}" if label else message

"""The first set-up, in five screens, and the import of a site file."""

from typing import Any

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigEntry,
    ConfigFlow,
    ConfigSubentryFlow,
)
from homeassistant.core import callback
from homeassistant.helpers.service_info.mqtt import MqttServiceInfo

from .const import DOMAIN
from .core.config import Site
from .core.config.profiles import Role
from .core.errors import ConfigError
from .flows import layouts
from .flows.base import FormError, Given, Step
from .flows.device import DeviceFlow
from .flows.discovery import gateway_id, gateway_on, offers
from .flows.fields import Options
from .flows.first_steps import BOILER, FirstSteps
from .flows.form import put
from .flows.options import PlantFlow
from .flows.parts import BoilerFlow, CircuitFlow, HotWaterFlow
from .flows.probe import async_probe
from .flows.site_file import async_import, unreachable
from .flows.summary import first_decision, readings_table, unwritable, writes_list
from .stored.plan import (
    HOT_WATER,
    Plan,
    async_replace,
    async_site,
    options_of,
    plan_of,
    plant_entries,
    subentries_of,
)
from .stored.preferences import PREFERENCES
from .wording.words import plain


class FlowsetConfigFlow(FirstSteps, ConfigFlow, domain=DOMAIN):
    VERSION = 1
    MINOR_VERSION = 2

    def __init__(self) -> None:
        self.device_id, self.device = BOILER, {}
        self._notes: list[str] = []
        self._texts: dict[str, str] = {}

    @staticmethod
    @callback
    def async_get_options_flow(config_entry: ConfigEntry) -> PlantFlow:
        return PlantFlow()

    @classmethod
    @callback
    def async_get_supported_subentry_types(
        cls, config_entry: ConfigEntry
    ) -> dict[str, type[ConfigSubentryFlow]]:
        flows: dict[str, type[ConfigSubentryFlow]] = {
            "circuit": CircuitFlow,
            HOT_WATER: HotWaterFlow,
            "boiler": BoilerFlow,
            "device": DeviceFlow,
        }
        return flows

    async def async_step_user(self, user_input: Given = None) -> Step:
        if not hasattr(self, "plan"):
            await self.async_begin(None)
            await self.async_load_profiles()
        others = {
            "entities": self.async_step_entities,
            "own_modbus": self.async_step_own_modbus,
            "own_mqtt": self.async_step_own_mqtt,
            "site_file": self.async_step_site_file,
        }
        boilers = {name: p for name, p in self.profiles.items() if p.role is Role.BOILER}
        labels = {name: self.words(name) for name in others}
        found = dict(offers(self.hass))
        first = {key: self.words("offer", device=offer.name) for key, offer in found.items()}
        labels = first | {"entities": labels["entities"]} | self.profile_labels(boilers) | labels

        async def accept(answers: dict[str, Any]) -> Step:
            if step := others.get(answers["boiler"]):
                return await step()
            if offer := found.get(answers["boiler"]):
                self.offer = offer
                return await (
                    self.async_step_opentherm_gw() if offer.device else self.async_step_entities()
                )
            self.device = {"profile": answers["boiler"]}
            return await self.async_step_link()

        form = await self.async_form([layouts.boiler_choice(Options(labels))])
        texts = {"notes": self.profile_problem}
        return await self.async_ask("user", form, user_input, accept, placeholders=texts)

    async def async_step_mqtt(self, discovery_info: MqttServiceInfo) -> Step:
        device = gateway_on(discovery_info.topic, discovery_info.payload)
        if device is None:
            return self.async_abort(reason="not_a_gateway")
        await self.async_begin(None)
        await self.async_load_profiles()
        await self.async_set_unique_id(gateway_id(device, self.profiles))
        self._abort_if_unique_id_configured()
        if any(self.unique_id in self._gateways(plan_of(e)) for e in plant_entries(self.hass)):
            return self.async_abort(reason="already_configured")
        self.device = device
        self.context["title_placeholders"] = {"name": self.profiles[device["profile"]].title}
        return await self.async_step_link()

    def _gateways(self, plan: Plan) -> set[str]:
        devices = plan.get("devices", {}).values()
        return {found for device in devices if (found := gateway_id(device, self.profiles))}

    async def _async_end_discoveries(self) -> None:
        """A plant takes no gateway's id as its own, since its devices can change."""
        await self.async_set_unique_id(None)
        used = self._gateways(self.plan)
        for flow in self._async_in_progress():
            if flow["context"].get("unique_id") in used:
                self.hass.config_entries.flow.async_abort(flow["flow_id"])

    async def async_step_reconfigure(self, given: Given = None) -> Step:
        if not hasattr(self, "plan"):
            await self.async_begin(self._get_reconfigure_entry())
        return await self.async_step_site_file(given)

    async def async_step_site_file(self, given: Given = None) -> Step:
        async def accept(answers: dict[str, Any]) -> Step:
            if not answers:
                raise FormError("no_file")
            try:
                plan, self._notes = await async_import(self.hass, self.words, answers)
                site = await async_site(self.hass, plan)
            except ConfigError as error:  # here the file's own keys and lines are the best guide
                raise FormError("invalid", " · ".join(str(error).splitlines())) from error
            for boiler in plan["boilers"].values() if len(site.boilers) == 1 else ():
                boiler.setdefault("name", self.words(str(next(iter(site.boilers.values())).kind)))
            put(plan, [PREFERENCES], self.plan.get(PREFERENCES))
            self.plan = plan
            return await self.async_read(site)

        form = await self.async_form(layouts.SITE_FILE.rows())
        step_id = "reconfigure" if self.source == SOURCE_RECONFIGURE else "site_file"
        # An upload can be read only once, so it is not offered again.
        step = await self.async_ask(step_id, form, given, accept)
        if given and "file" in given and step.get("errors"):
            step["data_schema"] = form.schema(None)
        return step

    async def async_read(self, site: Site) -> Step:
        for other in self.hass.config_entries.async_loaded_entries(DOMAIN):
            replaced = other.entry_id == self.context.get("entry_id")
            if not replaced and _outputs(site) & _outputs(other.runtime_data.site):
                return self.async_abort(reason="already_configured")
        hass, words = self.hass, self.words
        statuses = await async_probe(hass, site)
        notes = [*unwritable(words, site, statuses), *self._notes, *unreachable(hass, words, site)]
        notes += [plain(self.in_a_sentence(self.plan, warning)) for warning in site.warnings]
        if any(boiler.heat_pump and boiler.price is None for boiler in site.boilers.values()):
            notes.append(words("add_a_price"))
        self._texts = {
            "readings": readings_table(hass, words, site, statuses),
            "writes": writes_list(words, site, statuses),
            "decision": first_decision(words, site, statuses),
            "notes": "\n\n".join(notes),
        }
        return await self.async_step_check()

    async def async_step_check(self, given: Given = None) -> Step:
        replacing = self.source == SOURCE_RECONFIGURE

        async def accept(answers: dict[str, Any]) -> Step:
            plan, hot_water = self.plan, self.words(HOT_WATER)
            if replacing:
                async_replace(self.hass, self._get_reconfigure_entry(), plan, hot_water)
                return self.async_abort(reason="reconfigure_successful")
            await self._async_end_discoveries()
            return self.async_create_entry(
                title=answers.get("name", name),
                data={"version": plan["version"], "control": answers.get("control", True)},
                options=options_of(plan),
                subentries=subentries_of(plan, hot_water),
            )

        name = str(self.plan.get("name") or self.words("heating"))
        rows = [
            layouts.NAME._replace(key=layouts.NAME.key._replace(required=False)),
            layouts.CONTROL,
        ]
        form = await self.async_form([] if replacing else rows, {"name": name})
        return await self.async_ask(
            "check", form, given, accept, last=True, placeholders=self._texts
        )


def _outputs(site: Site) -> set[tuple[str, str | None]]:
    """Where a site writes. Two plants must not drive the same boiler."""
    found = set()
    for reference, use in site.uses.items():
        point = site.point(reference)
        if use.writes and point and not point.virtual:
            link = site.devices[reference.partition(".")[0]].modbus if point.table else None
            place = point.command_topic or point.entity or point.place
            found.add((f"{link} {place}", point.payload))
    return found

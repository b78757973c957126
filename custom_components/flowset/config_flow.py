"""The first set-up, in five screens, and the import of a site file."""

from collections.abc import Callable, Mapping
from typing import Any

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigEntry,
    ConfigFlow,
    ConfigSubentryFlow,
)
from homeassistant.core import callback

from .const import DOMAIN
from .core.config import Site
from .core.config.profiles import Role
from .core.errors import ConfigError
from .flows import first_plant, layouts
from .flows.base import FormError, Given, Step
from .flows.connect import ConnectSteps
from .flows.device import DeviceFlow
from .flows.fields import Options
from .flows.layout import Layout
from .flows.options import PlantFlow
from .flows.parts import BoilerFlow, CircuitFlow, HotWaterFlow
from .flows.probe import async_probe, first_decision, readings_table
from .flows.questions import Charging, Emitter
from .flows.site_file import async_import, unreachable
from .ports import has_broker
from .stored.plan import HOT_WATER, async_replace, async_site, options_of, subentries_of
from .wording.words import plain

_BOILER = "boiler"


class FlowsetConfigFlow(ConnectSteps, ConfigFlow, domain=DOMAIN):
    VERSION = 1

    def __init__(self) -> None:
        self.device_id, self.device = _BOILER, {}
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
        labels = {"entities": labels["entities"]} | self.profile_labels(boilers) | labels

        async def accept(answers: dict[str, Any]) -> Step:
            if step := others.get(answers["boiler"]):
                return await step()
            self.device = {"profile": answers["boiler"]}
            return await self.async_step_link()

        form = await self.async_form([layouts.boiler_choice(Options(labels))])
        texts = {"notes": self.profile_problem}
        return await self.async_ask("user", form, user_input, accept, placeholders=texts)

    async def async_step_entities(self, given: Given = None) -> Step:
        return await self._async_own("entities", layouts.ENTITIES, first_plant.entity_points, given)

    async def async_step_own_mqtt(self, given: Given = None) -> Step:
        return await self._async_own("own_mqtt", layouts.OWN_MQTT, first_plant.mqtt_points, given)

    async def async_step_own_modbus(self, given: Given = None) -> Step:
        points = first_plant.modbus_points
        return await self._async_own("own_modbus", layouts.OWN_MODBUS, points, given)

    async def _async_own(
        self,
        step_id: str,
        layout: Layout,
        points: Callable[[Mapping[str, Any]], dict[str, Any]],
        given: Given,
    ) -> Step:
        """A boiler without a profile."""

        async def accept(answers: dict[str, Any]) -> Step:
            device: dict[str, Any] = {}
            if layout is layouts.OWN_MODBUS:
                self.check_link(answers)
                device["modbus"] = answers["modbus"]
            device["points"] = points(answers)
            await self.async_test(device)
            self.device = device
            return await self.async_connected()

        return await self.async_ask(step_id, await self.async_form(layout.rows()), given, accept)

    async def async_connected(self) -> Step:
        words = self.words
        self.plan["devices"] = {_BOILER: {**self.device, "name": words("boiler_link")}}
        self.plan["boilers"] = {"main": {"name": words("boiler"), "device": _BOILER}}
        return await self.async_step_heating()

    def _reads(self, point: str) -> str | None:
        """The boiler's point of this name, if it gave a reading."""
        status = self.statuses.get(f"{_BOILER}.{point}")
        return status.reference if status and status.value is not None else None

    async def async_step_heating(self, given: Given = None) -> Step:
        async def accept(answers: dict[str, Any]) -> Step:
            plan = {**self.plan, "devices": dict(self.plan["devices"])}
            sensors = [answers["outdoor"]] if "outdoor" in answers else []
            if "topic" in answers:
                if not has_broker(self.hass):
                    raise FormError("no_broker")
                point = {key: answers[key] for key in ("topic", "path") if key in answers}
                name = self.words("outdoor_sensor")
                plan["devices"]["outdoor"] = {"name": name, "points": {"temperature": point}}
                sensors.insert(0, "outdoor.temperature")
            if not sensors:
                raise FormError("no_outdoor")
            plan["outdoor"] = {"sensor": sensors}
            floor = answers.get("emitter") == Emitter.FLOOR
            name = "floor" if floor else "radiators"
            plan["circuits"] = {name: {"name": self.words(name), **first_plant.circuit(answers)}}
            await async_site(self.hass, plan)
            self.plan = plan
            return await self.async_step_hot_water()

        weather = next(iter(self.hass.states.async_entity_ids("weather")), None)
        guess = {"outdoor": self._reads("outdoor") or weather}
        form = await self.async_form(layouts.FIRST_HEATING.rows(), _given(guess))
        return await self.async_ask("heating", form, given, accept)

    async def async_step_hot_water(self, given: Given = None) -> Step:
        points = {name.removeprefix(f"{_BOILER}.") for name in self.statuses}

        async def accept(answers: dict[str, Any]) -> Step:
            plan = {**self.plan, **_given({HOT_WATER: first_plant.hot_water(answers, points)})}
            site = await async_site(self.hass, plan)
            self.plan = plan
            return await self._async_read(site)

        guess = {"sensor": self._reads("tank")}
        if "dhw_valve" in points:
            guess |= {"charging": Charging.VALVE.value, "switch": f"{_BOILER}.dhw_valve"}
        elif guess["sensor"] and "dhw_setpoint" in points:
            guess["charging"] = Charging.BOILER.value
        form = await self.async_form(layouts.FIRST_HOT_WATER.rows(), _given(guess))
        return await self.async_ask(HOT_WATER, form, given, accept)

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
            self.plan = plan
            return await self._async_read(site)

        form = await self.async_form(layouts.SITE_FILE.rows())
        step_id = "reconfigure" if self.source == SOURCE_RECONFIGURE else "site_file"
        # An upload can be read only once, so it is not offered again.
        step = await self.async_ask(step_id, form, given, accept)
        if given and "file" in given and step.get("errors"):
            step["data_schema"] = form.schema(None)
        return step

    async def _async_read(self, site: Site) -> Step:
        for other in self.hass.config_entries.async_loaded_entries(DOMAIN):
            replaced = other.entry_id == self.context.get("entry_id")
            if not replaced and _outputs(site) & _outputs(other.runtime_data.site):
                return self.async_abort(reason="already_configured")
        hass, words = self.hass, self.words
        statuses = await async_probe(hass, site)
        notes = [*self._notes, *unreachable(hass, words, site)]
        notes += [plain(self.in_a_sentence(site, warning)) for warning in site.warnings]
        self._texts = {
            "readings": readings_table(hass, words, site, statuses),
            "decision": first_decision(hass, words, site, statuses),
            "notes": "\n".join(f"- {note}" for note in notes),
        }
        return await self.async_step_check()

    async def async_step_check(self, given: Given = None) -> Step:
        replacing = self.source == SOURCE_RECONFIGURE

        async def accept(answers: dict[str, Any]) -> Step:
            plan, hot_water = self.plan, self.words(HOT_WATER)
            if replacing:
                async_replace(self.hass, self._get_reconfigure_entry(), plan, hot_water)
                return self.async_abort(reason="reconfigure_successful")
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


def _given(mapping: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in mapping.items() if value is not None}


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

"""Adds or changes a device: by its profile, or point by point."""

import copy
from typing import Any

from homeassistant.util import slugify

from ..core.config.devices import Point
from ..core.config.sections import Section
from ..core.errors import ConfigError
from ..wording.words import plain
from . import layouts
from .base import FormError, Given, Step
from .connect import ConnectSteps
from .fields import Options
from .parts import PartFlow
from .probe import async_probe, site_of
from .questions import Source
from .summary import readings_table

MENU = ("link", "add_point", "edit_point", "remove_point", "settings", "check")
_OWN = {"own_modbus": Source.MODBUS, "own_mqtt": Source.MQTT, "own_entities": Source.ENTITY}


class DeviceFlow(ConnectSteps, PartFlow):
    group = "devices"
    _source = Source.ENTITY
    _point_name: str
    _point: dict[str, Any]
    _readings = ""

    async def async_step_user(self, given: Given = None) -> Step:
        if not hasattr(self, "plan"):
            await self.async_open()
            await self.async_load_profiles()

        async def accept(answers: dict[str, Any]) -> Step:
            self.claim_id(answers["name"])
            self.device_id, self.device = self.key[1], {"name": answers["name"]}
            if source := _OWN.get(answers["kind"]):
                self._source = source
            else:
                self.device["profile"] = answers["kind"]
            if source in (None, Source.MODBUS):
                return await self.async_step_link()
            return await self.async_step_add_point()

        labels = self.profile_labels(self.profiles) | {name: self.words(name) for name in _OWN}
        form = await self.async_form([layouts.NAME, layouts.device_choice(Options(labels))])
        texts = {"notes": self.profile_problem}
        return await self.async_ask("user", form, given, accept, placeholders=texts)

    async def async_step_reconfigure(self, given: Given = None) -> Step:
        await self.async_open()
        await self.async_load_profiles()
        self.device_id, self.device = self.key[1], copy.deepcopy(self.part)
        try:
            points = await self._async_points()
        except ConfigError as error:
            said = (self.words.problem(self.plan, p.path, p.message) for p in error.problems)
            problem = {"problem": plain(" ".join(said))}
            return self.async_abort(reason="unusable", description_placeholders=problem)
        self._source = _source_of(next(iter(points.values())))
        return await self.async_step_menu()

    async def async_connected(self) -> Step:
        if self.source == "reconfigure":
            return await self.async_step_menu()
        if "profile" in self.device:
            return await self.async_step_check()
        if "points" in self.device:
            return await self.async_step_menu()
        return await self.async_step_add_point()

    async def async_step_menu(self, given: Given = None) -> Step:
        linked = self.device.keys() & {"profile", "modbus"}
        return self.async_show_menu(step_id="menu", menu_options=MENU if linked else MENU[1:])

    async def _async_points(self) -> dict[str, Point]:
        if not self.device.keys() & {"profile", "points"}:
            return {}
        devices = await self.async_parse_devices({self.device_id: self.device})
        return dict(devices[self.device_id].points)

    async def _async_take(self, device: dict[str, Any]) -> Step:
        await self.async_check(self.plan_with(device), *self.key)
        self.device = device
        return await self.async_step_menu()

    async def async_step_settings(self, given: Given = None) -> Step:
        async def accept(device: dict[str, Any]) -> Step:
            return await self._async_take({"name": self.device["name"]} | device)

        parsed = (await self.async_parse_devices({self.device_id: self.device}))[self.device_id]
        shown = Section(type(parsed)).dump(parsed)
        form = await self.async_form(layouts.DEVICE.rows(), self.device, shown)
        return await self.async_ask("settings", form, given, accept)

    async def async_step_add_point(self, given: Given = None) -> Step:
        async def accept(answers: dict[str, Any]) -> Step:
            self._point_name, self._point = slugify(answers["name"])[:64], {}
            self._source = Source(answers.get("source", self._source))
            if self._point_name in await self._async_points():
                raise FormError("point_exists")
            if self._source is Source.MODBUS and "modbus" not in self.device:
                raise FormError("not_modbus")
            return await self._async_step_point()

        name = layouts.NAME._replace(owner="point")
        form = await self.async_form([name, layouts.POINT_SOURCE], {"source": self._source.value})
        return await self.async_ask("add_point", form, given, accept)

    async def async_step_edit_point(self, given: Given = None) -> Step:
        points = await self._async_points()

        async def accept(answers: dict[str, Any]) -> Step:
            name = self._point_name = answers["point"]
            # A point with an address replaces the profile's, so it has to be whole.
            self._point, self._source = Section(Point).dump(points[name]), _source_of(points[name])
            return await self._async_step_point()

        return await self._async_choose("edit_point", points, given, accept)

    async def async_step_remove_point(self, given: Given = None) -> Step:
        async def accept(answers: dict[str, Any]) -> Step:
            name, device = answers["point"], copy.deepcopy(self.device)
            device.setdefault("points", {}).pop(name, None)
            if "profile" in device:
                rest = await self.async_parse_devices({self.device_id: device})
                if name in rest[self.device_id].points:
                    device["points"][name] = False
            try:
                return await self._async_take(device)
            except ConfigError as error:
                if error.problems[0].path[0] == self.group:
                    raise
                raise FormError("point_in_use") from error

        return await self._async_choose("remove_point", await self._async_points(), given, accept)

    async def _async_choose(
        self, step_id: str, points: dict[str, Point], given: Given, accept: Any
    ) -> Step:
        labels = {name: f"{self.words.point(name)} ({p.place})" for name, p in points.items()}
        form = await self.async_form([layouts.point_choice(Options(labels))])
        return await self.async_ask(step_id, form, given, accept)

    async def _async_step_point(self, given: Given = None) -> Step:
        async def accept(point: dict[str, Any]) -> Step:
            points = {**self.device.get("points", {}), self._point_name: point}
            return await self._async_take(self.device | {"points": points})

        form = await self.async_form(layouts.POINTS[self._source].rows(), self._point)
        texts = {"point": plain(self.words.point(self._point_name))}
        return await self.async_ask(
            f"{self._source}_point", form, given, accept, placeholders=texts
        )

    async_step_modbus_point = async_step_mqtt_point = async_step_entity_point = _async_step_point

    async def async_step_check(self, given: Given = None) -> Step:
        async def accept(_: dict[str, Any]) -> Step:
            await self.async_keep(self.device, ())
            return await self.async_finish()

        if given is None:
            site = site_of(await self.async_parse_devices({self.device_id: self.device}))
            statuses = await async_probe(self.hass, site)
            self._readings = readings_table(self.hass, self.words, site, statuses)
        form, texts = await self.async_form([]), {"readings": self._readings}
        return await self.async_ask("check", form, given, accept, last=True, placeholders=texts)


def _source_of(point: Point) -> Source:
    if point.table:
        return Source.MODBUS
    return Source.MQTT if point.needs_broker else Source.ENTITY

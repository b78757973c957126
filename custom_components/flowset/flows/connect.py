"""The steps that connect a device, for the first set-up and for later ones."""

import re
from abc import abstractmethod
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from ..core.config.devices import Device, Profile, list_profiles, profile_texts
from ..core.config.kinds import Kind, Number, Text
from ..core.config.links import ModbusLink
from ..core.config.profiles import Link, Parameter, SourceKind
from ..core.config.sections import Key, build
from ..core.errors import ConfigError, Problem
from ..ports import has_broker
from ..stored.plan import profile_dir
from ..wording.words import Words, plain
from . import layouts
from .base import FormError, FormFlow, Given, Step
from .fields import Options
from .form import REQUIRED
from .layout import Row
from .probe import async_probe, is_broken, site_of

MOST_PARAMETERS, _MOST_FIELDS = 20, 8
# The section for a profile's parameters that are seldom changed.
DETAILS = "details"


def _profiles(folder: Path) -> tuple[dict[str, Profile], str]:
    """A slip in one of the user's own files must not hide the built-in profiles."""
    try:
        return list_profiles(folder), ""
    except ConfigError as error:
        return list_profiles(), str(error)


def _kind(words: Words, parameter: Parameter) -> Kind:
    if parameter.min is not None and parameter.max is not None:
        return Number(parameter.min, parameter.max, parameter.unit or "")
    said = {"on": words("yes"), "off": words("no"), "C": "°C", "F": "°F"}
    labels = {choice: said.get(choice, choice) for choice in parameter.choices}
    return Options(labels) if labels else Text(500)


class ConnectSteps(FormFlow):
    """`device` is the one at hand, as a site file gives it.

    The first set-up has a `kind` of heat source, and asks for it unless a profile says it.
    """

    device_id: str
    device: dict[str, Any]
    profiles: Mapping[str, Profile]
    profile_problem = ""
    kind: SourceKind | None = None
    _warned: dict[str, Any] | None = None

    @abstractmethod
    async def async_connected(self) -> Step:
        """The step that follows once `device` has been tested."""

    async def async_load_profiles(self) -> None:
        folder = profile_dir(self.hass)
        self.profiles, problem = await self.hass.async_add_executor_job(_profiles, folder)
        if problem:
            self.profile_problem = self.words.warning("own_profiles", problem=plain(problem))

    def profile_labels(self, profiles: Mapping[str, Profile]) -> dict[str, str]:
        labels = {
            name: f"{profile.title} · {'Modbus' if profile.link is Link.MODBUS else 'MQTT'}"
            for name, profile in profiles.items()
        }
        return dict(sorted(labels.items(), key=lambda item: item[1].casefold()))

    async def async_step_modbus_link(self, given: Given = None) -> Step:
        return await self.async_step_link(given)

    async def async_step_mqtt_link(self, given: Given = None) -> Step:
        return await self.async_step_link(given)

    async def async_step_link(self, given: Given = None) -> Step:
        """A profile's parameters, and the link of a Modbus device."""
        profile = self.profiles.get(self.device.get("profile", ""))
        parameters = profile.parameters if profile else {}
        texts = {"title": self.words("own_modbus"), "notes": ""}
        rows = []
        for number, (name, parameter) in enumerate(parameters.items(), 1):
            key = Key(name, _kind(self.words, parameter), False, parameter.default)
            usual = parameter.default is not None and not isinstance(key.kind, Text)
            rows.append(
                Row(DETAILS if usual else "", f"parameter_{number}", ("parameters", name), key)
            )
            texts[f"parameter_{number}"] = parameter.title
            texts[f"about_{number}"] = self._prose(parameter.description)
        on_modbus = profile is None or profile.link is Link.MODBUS
        shown = dict(self.device)
        if on_modbus:
            rows = layouts.MODBUS.rows() + rows
            shown["modbus"] = {**(profile.modbus if profile else {}), **shown.get("modbus", {})}
        if profile:
            texts |= {"title": plain(profile.title), "notes": self._about(profile)}
        if self.kind and profile and not profile.kind:
            crowded = sum(not row.group for row in rows) >= _MOST_FIELDS
            rows.append(layouts.KIND._replace(group=DETAILS if crowded else ""))

        async def accept(device: dict[str, Any]) -> Step:
            if self.kind and profile:
                self.kind = SourceKind(profile.kind or device.pop("kind", SourceKind.BOILER))
            for name, parameter in parameters.items():
                if parameter.required and name not in device.get("parameters", {}):
                    raise ConfigError([Problem((parameter.title,), REQUIRED)])
            if on_modbus:
                self.check_link(device)
            if profile or device.get("points"):
                await self.async_test(device)
            self.device = device
            return await self.async_connected()

        form = await self.async_form(rows, self.device, shown)
        step_id = "modbus_link" if on_modbus else "mqtt_link"
        return await self.async_ask(step_id, form, given, accept, placeholders=texts)

    def _prose(self, text: str) -> str:
        """A profile speaks to installers, in kelvins and of the site file's keys."""
        return plain(self.words.with_labels(re.sub(r"(?<=\d) K\b", " °C", text)))

    def _about(self, profile: Profile) -> str:
        words, on_silence = self.words, self._prose(profile_texts(profile)["on_silence"])
        has_points = any(re.search(r"\bpoints?\b", note) for note in profile.notes)
        silence = words("on_silence", what=on_silence)
        parts = [
            "\n".join(f"- {self._prose(note)}" for note in profile.notes),
            words("about_points") if has_points else "",
            silence if profile.fails_safe else words.warning("not_fail_safe", what=on_silence),
            " ".join(
                [words("experimental")] * profile.experimental
                + [words("untried")] * (not profile.tried_on_hardware)
            ),
        ]
        return "\n\n".join(filter(None, parts))

    @staticmethod
    def check_link(device: Mapping[str, Any]) -> None:
        link = device.get("modbus", {})
        if ("host" in link) == ("serial" in link):
            raise FormError("host_or_serial")
        build(ModbusLink, link, ("modbus",))

    async def async_test(self, raw: dict[str, Any]) -> None:
        """Read the device. What may be no fault is a warning, and passes when it is sent again."""
        device = (await self.async_parse_devices({self.device_id: raw}))[self.device_id]
        if any(p.needs_broker for p in device.points.values()) and not has_broker(self.hass):
            raise FormError("no_broker")
        statuses = await async_probe(self.hass, site_of({self.device_id: device}))
        self.statuses = {**self.statuses, **statuses}
        if doubt := self._doubt(device):
            # Changing a line's speed cannot be tested while the running plant holds the line.
            firm = doubt.key == "cannot_connect" and self.source != "reconfigure"
            if firm or self._warned != raw:
                self._warned = raw
                raise doubt

    def _doubt(self, device: Device) -> FormError | None:
        status = {key: self.statuses[f"{self.device_id}.{key}"] for key in device.points}
        polled = [status[key] for key, p in device.points.items() if p.table and p.readable]
        heard = [status[key] for key, p in device.points.items() if p.topic]
        if polled and all(each.raw is None for each in polled):
            return FormError("cannot_connect", self.words.cause(str(polled[0].why)))
        if heard and all(each.raw is None for each in heard):
            return FormError("no_messages", heard[0].address.split()[0])
        for key, conditions in (("offline", device.valid_if), ("wrong_device", device.write_if)):
            if is_broken(conditions, self.device_id, self.statuses):
                return FormError(key)
        return None

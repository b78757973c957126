"""Translated words for the texts that are put together at run time."""

import re
from collections.abc import Iterable
from datetime import datetime, timedelta

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.translation import async_get_translations
from homeassistant.util import dt as dt_util

from ..const import DOMAIN
from ..core.alarms import OF_BOILERS, OF_DEVICES, OF_ZONES, Alarm
from ..core.catalogue.zone import zone_key
from ..core.config import Site
from ..core.config.schedule import DAYS
from ..core.runtime.parts import called
from ..stored.plan import HOT_WATER, SUBENTRY_TYPES, Plan, part_title, unique_id
from .causes import recognise
from .units import scale_for


def plain(text: object) -> str:
    """A user's or a device's text, safe to put into Markdown."""
    return re.sub(r"([\\`*_\[\]<>|#~&!])", r"\\\1", " ".join(str(text).split()))


class Words:
    """In the language of the installation, since a flow does not know its user's."""

    def __init__(
        self, hass: HomeAssistant, translations: dict[str, str], entry: ConfigEntry | None
    ) -> None:
        self._hass, self._translations, self._entry = hass, translations, entry

    @classmethod
    async def load(cls, hass: HomeAssistant, entry: ConfigEntry | None = None) -> "Words":
        """With an `entry`, its parts have the names that their owner has given their devices."""
        found: dict[str, str] = {}
        for category in ("selector", "exceptions"):
            found |= await async_get_translations(hass, hass.config.language, category, [DOMAIN])
        return cls(hass, found, entry)

    def _find(self, group: str, name: str) -> str | None:
        return self._translations.get(f"component.{DOMAIN}.selector.{group}.options.{name}")

    def __call__(self, name: str, **values: object) -> str:
        return (self._find("word", name) or name).format(**values)

    def warning(self, name: str, **values: object) -> str:
        return f'<ha-alert alert-type="warning">{self(name, **values)}</ha-alert>'

    def number(self, value: float, digits: int = 1) -> str:
        return f"{round(value, digits):zg}".replace(".", self("decimal_mark")).replace("-", "−")

    def time(self, when: datetime) -> str:
        local = dt_util.as_local(when)
        if local - dt_util.now() > timedelta(days=6):
            return f"{local:%Y-%m-%d}"
        return f"{self._find('day', DAYS[local.weekday()])} {local:%H:%M}"

    def reading(self, value: float | bool, unit: str | None) -> str:
        if isinstance(value, bool):
            return self("on" if value else "off")
        scale = scale_for(self._hass, unit or "")
        return f"{self.number(scale.shown(value))} {scale.unit}".strip()

    def label(self, key: str, section: str = "") -> str | None:
        """What the forms call a key of the site file."""
        return self._find("key", f"{section}-{key}") or self._find("key", key)

    def point(self, name: str) -> str:
        return self._find("point", name) or self.label(name, "boiler") or part_title(name, None)

    def entity(self, entity_id: str) -> str:
        state = self._hass.states.get(entity_id)
        return state.name if state else entity_id

    def area(self, entity_id: str) -> str:
        """The name of an entity's area, or nothing."""
        entity = er.async_get(self._hass).async_get(entity_id)
        device = entity and dr.async_get(self._hass).async_get(entity.device_id or "")
        area_id = (entity and entity.area_id) or (device and device.area_id)
        area = ar.async_get(self._hass).async_get_area(area_id or "")
        return area.name if area else ""

    def part(self, key: str, otherwise: str) -> str:
        """`key` is such as `circuits.floor`, or empty for the plant."""
        if self._entry is None:
            return otherwise
        wanted = (DOMAIN, unique_id(self._entry, key))
        devices = dr.async_entries_for_config_entry(dr.async_get(self._hass), self._entry.entry_id)
        return next((d.name_by_user for d in devices if wanted in d.identifiers), None) or otherwise

    def subject(self, site: Site, subject: str) -> str:
        """A point or a device by the name that its owner knows."""
        name, _, key = subject.partition(".")
        device = site.devices.get(name)
        if device is None:
            return subject
        point = device.points.get(key) or next(iter(device.points.values()))
        if point.entity and (key or not device.name):
            return self.entity(point.entity)
        title = part_title(name, device.name)
        return f"{title}: {self.point(key)}" if key else title

    def alarmed(self, site: Site, alarm: Alarm) -> str:
        """What an alarm concerns. A device, a boiler and a circuit can share an id."""
        code, name = alarm
        if code in OF_ZONES:
            return self.part(zone_key(name), self.subject(site, called(site, alarm)))
        if code in OF_DEVICES or not (name in site.boilers or name in site.circuits):
            return self.subject(site, name)
        if name in site.boilers and (code in OF_BOILERS or name not in site.circuits):
            return self.part(f"boilers.{name}", part_title(name, site.boilers[name].name))
        return self.part(f"circuits.{name}", part_title(name, site.circuits[name].name))

    def exception(self, name: str, **values: object) -> str:
        return self._translations[f"component.{DOMAIN}.exceptions.{name}.message"].format(**values)

    def cause(self, message: str, owner: str = "") -> str:
        """One of the core's messages as a sentence. One without a translation stays in English."""
        if known := recognise(message):
            name, values = known
            if inner := recognise(values.get("detail", "")):
                name, values = inner
            return self.exception(name, **values)
        message = self.with_labels(message, owner)
        return message[:1].upper() + message[1:] + ("" if message.endswith(("?", ".")) else ".")

    def with_labels(self, message: str, owner: str = "") -> str:
        """The core's messages name the site file's keys; a form has labels instead."""

        def label(match: re.Match[str]) -> str:
            key = match[1] or match[2]
            found = self.label(key, owner) or self.label(key, "boiler")
            return f"“{found}”" if found else key

        return re.sub(r"`([^`]+)`|(?<![\w.'])([a-z]+(?:_[a-z]+)+)(?![\w.'])", label, message)

    def problem(self, plan: Plan, path: Iterable[str | int], message: str) -> str:
        """With names and labels in place of the keys of its place."""
        keys = [name for name in path if isinstance(name, str)]
        names, owner = [], "site"
        if keys[:1] == [HOT_WATER]:
            names, owner, keys = [self.part(HOT_WATER, self(HOT_WATER))], HOT_WATER, keys[1:]
        elif keys[1:] and keys[0] in SUBENTRY_TYPES:
            group, name, *keys = keys
            title = part_title(name, plan.get(group, {}).get(name, {}).get("name"))
            names, owner = [self.part(f"{group}.{name}", title)], SUBENTRY_TYPES[group]
            if keys[1:] and keys[0] == "points":
                names, owner, keys = [*names, self.point(keys[1])], "point", keys[2:]
        label = keys and self.label(keys[-1], keys[-2] if keys[1:] else owner)
        return ": ".join([*names, *([label] if label else []), self.cause(message, owner)])

"""Translated words for the texts that are put together at run time."""

import re

from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_translations

from ..const import DOMAIN
from ..core.config import Site
from ..stored.plan import part_title


def plain(text: object) -> str:
    """A user's or a device's text, safe to put into Markdown."""
    return re.sub(r"([\\`*_\[\]<>|#~&!])", r"\\\1", " ".join(str(text).split()))


class Words:
    """In the language of the installation, since a flow does not know its user's."""

    def __init__(self, hass: HomeAssistant, translations: dict[str, str]) -> None:
        self._hass, self._translations = hass, translations

    @classmethod
    async def load(cls, hass: HomeAssistant) -> "Words":
        language = hass.config.language
        return cls(hass, await async_get_translations(hass, language, "selector", [DOMAIN]))

    def _find(self, group: str, name: str) -> str | None:
        return self._translations.get(f"component.{DOMAIN}.selector.{group}.options.{name}")

    def __call__(self, name: str, **values: object) -> str:
        return (self._find("word", name) or name).format(**values)

    def warning(self, name: str, **values: object) -> str:
        return f'<ha-alert alert-type="warning">{self(name, **values)}</ha-alert>'

    def number(self, value: float) -> str:
        return f"{round(value, 1):g}".replace(".", self("decimal_mark")).replace("-", "−")

    def label(self, key: str, section: str = "") -> str | None:
        """What the forms call a key of the site file."""
        return self._find("key", f"{section}-{key}") or self._find("key", key)

    def point(self, name: str) -> str:
        return self._find("point", name) or self.label(name, "boiler") or part_title(name, None)

    def entity(self, entity_id: str) -> str:
        state = self._hass.states.get(entity_id)
        return state.name if state else entity_id

    def subject(self, site: Site, subject: str, *, is_device: bool = True) -> str:
        """A point, device, boiler or circuit by the name that its owner knows."""
        name, _, key = subject.partition(".")
        part = site.boilers.get(name) or site.circuits.get(name)
        if part and not key and not is_device:
            return part_title(name, part.name)
        device = site.devices.get(name)
        if device is None:
            return subject
        point = device.points.get(key) or next(iter(device.points.values()))
        if point.entity and (key or not device.name):
            return self.entity(point.entity)
        title = part_title(name, device.name)
        return f"{title}: {self.point(key)}" if key else title

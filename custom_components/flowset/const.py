"""Names that the whole integration shares."""

from typing import Final, TypeAlias

from homeassistant.config_entries import ConfigEntry

from .core.runtime import Runtime

DOMAIN: Final = "flowset"
PROFILE_FOLDER: Final = "flowset/profiles"

FlowsetConfigEntry: TypeAlias = ConfigEntry[Runtime]

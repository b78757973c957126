"""The options of a plant that only Home Assistant has."""

from enum import StrEnum

from homeassistant.config_entries import ConfigEntry

PREFERENCES = "preferences"


class Dial(StrEnum):
    """How long a turn of a thermostat's dial holds while it follows a schedule."""

    TEMPORARY = "temporary"
    LASTING = "lasting"


def dial_of(entry: ConfigEntry) -> Dial:
    return Dial(entry.options.get(PREFERENCES, {}).get("dial", Dial.TEMPORARY))


def notify_targets(entry: ConfigEntry) -> list[str]:
    return list(entry.options.get(PREFERENCES, {}).get("notify", ()))

"""A plant's repairs, which clear themselves."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN

# The one that has a fix, and that its owner may have chosen to ignore.
VALVES = "valves"


@callback
def async_report(
    hass: HomeAssistant,
    entry: ConfigEntry,
    name: str,
    key: str,
    placeholders: dict[str, str],
    *,
    grave: bool = False,
) -> None:
    """`name` tells it from the plant's other repairs, and `key` names its texts."""
    ir.async_create_issue(
        hass,
        DOMAIN,
        f"{entry.entry_id}:{name}",
        is_fixable=name == VALVES,
        severity=ir.IssueSeverity.ERROR if grave else ir.IssueSeverity.WARNING,
        translation_key=key,
        translation_placeholders=placeholders,
    )


@callback
def async_clear(hass: HomeAssistant, entry: ConfigEntry, name: str) -> None:
    ir.async_delete_issue(hass, DOMAIN, f"{entry.entry_id}:{name}")


@callback
def async_clear_all(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """All but `VALVES`, since that it is ignored would be forgotten with it."""
    for domain, issue_id in list(ir.async_get(hass).issues):
        entry_id, _, name = issue_id.partition(":")
        if (domain, entry_id) == (DOMAIN, entry.entry_id) and name != VALVES:
            ir.async_delete_issue(hass, DOMAIN, issue_id)

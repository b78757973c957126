"""A plant's repairs, which all clear themselves."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import issue_registry as ir

from ..const import DOMAIN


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
        is_fixable=False,
        severity=ir.IssueSeverity.ERROR if grave else ir.IssueSeverity.WARNING,
        translation_key=key,
        translation_placeholders=placeholders,
    )


@callback
def async_clear(hass: HomeAssistant, entry: ConfigEntry, name: str) -> None:
    ir.async_delete_issue(hass, DOMAIN, f"{entry.entry_id}:{name}")


@callback
def async_clear_all(hass: HomeAssistant, entry: ConfigEntry) -> None:
    for domain, issue_id in list(ir.async_get(hass).issues):
        if domain == DOMAIN and issue_id.startswith(f"{entry.entry_id}:"):
            ir.async_delete_issue(hass, DOMAIN, issue_id)

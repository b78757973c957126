"""Heat sources that Home Assistant can already see: gateways on MQTT, and other integrations."""

import json
import re
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..core.config.devices import Profile
from ..core.config.kinds import Quantity
from ..ports import abilities, opentherm_gw
from ..ports.misfits import misfit

# Only the topics in the manifest arrive. A group is a parameter of the profile.
_TOPICS = {
    "ems-esp": r"(?P<prefix>ems-esp)/status",
    "otgw-firmware": r"(?P<prefix>OTGW)/value/(?P<node>[\w-]{1,64})",
    "otgateway": r"(?P<prefix>[\w-]{1,64})/settings",
    "heishamon": r"(?P<prefix>panasonic_heat_pump)/LWT",
}
_LONGEST_PAYLOAD = 20_000
_OF_THE_FLOW = re.compile(r"flow|supply|vorlauf|privod|(^|_)t_set|(ch|control|boiler)_setpoint")
_OF_THE_CURVE = re.compile(r"curve|kurve|krivk|heat\w*_offset")
_OF_OTHERS = re.compile(r"dhw|hot_water|warmwasser|cool|(^|_)(min|max)|slope|rate")
_HOTTEST_FLOW = 110.0


def gateway_on(topic: str, payload: str | bytes | bytearray) -> dict[str, Any] | None:
    """The device that a message announces, as a site file gives it."""
    for profile, pattern in _TOPICS.items():
        if (match := re.fullmatch(pattern, topic)) and _announces(profile, payload):
            return {"profile": profile, "parameters": match.groupdict()}
    return None


def _announces(profile: str, payload: str | bytes | bytearray) -> bool:
    if profile != "otgateway":
        return payload.lower() == "online"
    # Its status topic is also that of an ESPHome node of the same name; its settings are its own.
    try:
        settings = json.loads(payload[:_LONGEST_PAYLOAD])
    except (ValueError, RecursionError):
        return False
    return isinstance(settings, dict) and settings.keys() >= {"heating", "dhw", "equitherm"}


def gateway_id(device: Mapping[str, Any], profiles: Mapping[str, Profile]) -> str | None:
    """The same for a gateway that was discovered as for one that was typed in."""
    name, given = device.get("profile", ""), device.get("parameters", {})
    if name not in _TOPICS:
        return None
    usual = {key: parameter.default for key, parameter in profiles[name].parameters.items()}
    keys = re.compile(_TOPICS[name]).groupindex
    return "/".join([name, *(str(given.get(key, usual.get(key))).rstrip("/") for key in keys)])


class Offer(NamedTuple):
    """Either a whole `device`, or a guess at the `entities` for its owner to check."""

    name: str
    device: dict[str, Any] | None = None
    entities: dict[str, str] | None = None


def offers(hass: HomeAssistant) -> Iterator[tuple[str, Offer]]:
    """Each under an id of its own."""
    for entry in hass.config_entries.async_loaded_entries(opentherm_gw.DOMAIN):
        if device := opentherm_gw.device_for(hass, entry.entry_id):
            yield entry.entry_id, Offer(entry.title, device=device)
    entities, devices = er.async_get(hass), dr.async_get(hass)
    found: dict[str, list[str]] = {}
    for state in hass.states.async_all(("number", "climate")):
        entity = entities.async_get(state.entity_id)
        if entity and entity.device_id and entity.platform != DOMAIN and _sets_flow(hass, state):
            found.setdefault(entity.device_id, []).append(entity.entity_id)
    for device_id, setpoints in found.items():
        if known := devices.async_get(device_id):
            guess = {"flow_setpoint": setpoints[0]} if len(setpoints) == 1 else {}
            yield device_id, Offer(str(known.name_by_user or known.name), entities=guess)


def _sets_flow(hass: HomeAssistant, state: State) -> bool:
    """By its name and its range: a kettle's range would fit, and a valve's calibration too."""
    name = state.object_id
    if _OF_OTHERS.search(name):
        return False
    if abilities.is_offset(hass, state):
        return bool(_OF_THE_CURVE.search(name))
    is_temperature = abilities.unit_of(hass, state) in ("°C", "°F")
    fits = (
        not misfit(hass, state, Quantity.WATER)
        and abilities.limits(hass, state).high <= _HOTTEST_FLOW
    )
    return is_temperature and fits and bool(_OF_THE_FLOW.search(name))

"""What a room's thermostat says of its valve, its window and its call, under whichever name."""

from collections.abc import Callable, Mapping
from typing import Any

from homeassistant.const import STATE_UNAVAILABLE, STATE_UNKNOWN
from homeassistant.core import State

# From 0 to 100. Not `on_percent`, which ends at 1, nor `heating_power`, which is no demand.
POSITIONS = (
    "pi_heating_demand",
    "heating_power_request",
    "percentage_demand",
    "valve_open_percent",
    "power_percent",
)
_WINDOWS = ("window_open", "window_state")


def _first(state: State, names: tuple[str, ...]) -> Any:
    """Some integrations keep their attributes in groups."""
    groups = [state.attributes, *(v for v in state.attributes.values() if isinstance(v, Mapping))]
    values = (group.get(name) for name in names for group in groups)
    return next((v for v in values if v not in (None, STATE_UNKNOWN, STATE_UNAVAILABLE)), None)


def _call(state: State) -> Any:
    """A valve that is turned fully on may have no target, and nothing else to tell it by."""
    said = state.attributes
    aimless = all(said.get(name) is None for name in ("temperature", "target_temp_low"))
    fully_on = state.state == "heat" and aimless and _first(state, POSITIONS) is None
    return said.get("hvac_action") or ("heating" if fully_on else None)


# These serve as attributes of any climate entity.
DERIVED: dict[str, Callable[[State], Any]] = {
    "position": lambda state: _first(state, ("position", *POSITIONS)),
    "window": lambda state: _first(state, ("window", *_WINDOWS)),
    "call": _call,
}

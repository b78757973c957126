"""Entities that cannot do the job that a site gives them."""

from collections.abc import Iterator

from homeassistant.core import HomeAssistant, State

from ..core.config import Site
from ..core.config.kinds import Quantity
from ..core.config.points import Point
from ..stored.entity_points import NUMBERS, SWITCHES, THERMOSTATS
from . import abilities, opentherm_gw
from .abilities import Limits

# No room thermostat or radiator valve goes higher.
_HOTTEST_ROOM = 35.0


def misfit(hass: HomeAssistant, state: State, quantity: Quantity) -> str | None:
    """Why an entity cannot be such an output, as the name of an exception's text."""
    if state.domain not in (*SWITCHES, *NUMBERS, *THERMOSTATS):
        return None if opentherm_gw.action_for(hass, state.entity_id, None) else "only_reads"
    if quantity is Quantity.SWITCH:
        return None if abilities.can_be_switched(state) else "has_no_off"
    if not abilities.takes_a_temperature(state):
        return "has_no_target"
    if quantity is Quantity.OFFSET and abilities.own_limits(state).low >= 0:
        return "is_no_offset"
    if quantity is Quantity.WATER and abilities.is_offset(hass, state):
        return "is_offset"
    if quantity is Quantity.WATER and abilities.limits(hass, state).high <= _HOTTEST_ROOM:
        return "too_cool"
    return None


def _state(hass: HomeAssistant, point: Point | None) -> State | None:
    """Whoever has scaled a point has looked at its range."""
    if point is None or not point.entity or point.line or (point.scale, point.offset) != (1, 0):
        return None
    return hass.states.get(point.entity)


def misfits(hass: HomeAssistant, site: Site) -> Iterator[tuple[str, str]]:
    """Each such entity's id, and why."""
    for reference, use in site.uses.items():
        state = _state(hass, site.point(reference)) if use.writes else None
        if state and (why := misfit(hass, state, use.quantity)):
            yield state.entity_id, why


def reach(hass: HomeAssistant, point: Point | None, quantity: Quantity) -> Limits | None:
    """The range of a point's entity, if it is one."""
    state = _state(hass, point)
    difference = quantity is Quantity.OFFSET
    return abilities.limits(hass, state, difference=difference) if state else None

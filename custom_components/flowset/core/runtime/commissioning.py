"""Outputs in hand, as people ask for them: checked, timed, and told with their origin."""

import logging
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from functools import cached_property
from typing import Any, NamedTuple

import voluptuous as vol

from ..clock import Clock
from ..config import Site
from ..config.kinds import Duration, Flag, Number, Quantity, format_duration, show, suggest
from ..control import Controller
from ..control.hand import Held
from ..errors import SettingError
from .parts import Role, roles

_LOGGER = logging.getLogger(__name__)

SPAN = Duration("1s", "1d")
_MOST_OFFSET = 10.0


class HandChange(NamedTuple):
    """An output was put in hand for a `span` such as `5min`, or without one given back."""

    point: str
    value: float | bool | None
    span: str | None
    origin: str

    def __str__(self) -> str:
        if self.span is None:
            return f"{self.point}: out of hand by {self.origin}"
        value = ("on" if self.value else "off") if isinstance(self.value, bool) else self.value
        return f"{self.point}: in hand at {value} for {self.span} by {self.origin}"


@dataclass
class Commissioning:
    """`hold` and `release` act at the controller's next step."""

    controller: Controller
    clock: Clock
    tell: Callable[[HandChange], None]

    def __post_init__(self) -> None:
        self._hand = self.controller.plant.hand
        self._origins: dict[str, str] = {}

    @cached_property
    def _roles(self) -> dict[str, Role]:
        return {role.point: role for role in roles(self.controller.site) if role.kind.writes}

    def hold(self, point: str, value: Any, span: timedelta | str, origin: str) -> None:
        """Raises `SettingError`."""
        role, moment = self._role(point), self.controller.moment
        if moment is None:
            raise SettingError(f"{point}: Flowset is still starting; try again in a moment")
        if point not in moment.outputs:
            raise SettingError(f"{point}: Flowset does not drive it at present")
        try:
            value = _kind(self.controller.site, role)(value)
            span = SPAN(format_duration(span) if isinstance(span, timedelta) else span)
        except vol.Invalid as invalid:
            raise SettingError(f"{point}: {invalid.msg}") from None
        now = moment.clock + max(0.0, self.clock.now().timestamp() - moment.timestamp)
        self._hand.held[point] = Held(value, now + span.total_seconds())
        self._origins[point] = origin
        self._told(HandChange(point, value, format_duration(span), origin))

    def release(self, point: str | None, origin: str) -> None:
        """None releases all. Raises `SettingError`."""
        if point is None:
            self._hand.held.clear()
        else:
            self._hand.held.pop(self._role(point).point, None)
        self.note_ends(origin)

    def note_ends(self, origin: str) -> None:
        """Tell of those that are in hand no longer."""
        for point in [point for point in self._origins if point not in self._hand.held]:
            del self._origins[point]
            self._told(HandChange(point, None, None, origin))

    def outputs(self) -> list[dict[str, Any]]:
        """Every output, as plain data. `range` is None for a switch; `value` is what it is told."""
        moment, found = self.controller.moment, []
        for point, role in self._roles.items():
            kind = _kind(self.controller.site, role)
            number = kind if isinstance(kind, Number) else None
            found.append(
                {
                    "point": point,
                    "part": role.part,
                    "key": role.key,
                    "range": number and [number.low, number.high],
                    "unit": number and number.unit,
                    "value": moment.outputs.get(point) if moment else None,
                    "hand": self._held(point),
                }
            )
        return found

    def _held(self, point: str) -> dict[str, Any] | None:
        held, moment = self._hand.held.get(point), self.controller.moment
        if held is None or moment is None:
            return None
        until = datetime.fromtimestamp(round(moment.at(held.until)), UTC)
        return {
            "value": held.value,
            "until": until.isoformat(),
            "by": self._origins.get(point),
            "overruled": point in self._hand.overruled,
        }

    def _role(self, point: str) -> Role:
        if point not in self._roles:
            raise SettingError(f"there is no output {show(point)}; {suggest(point, self._roles)}")
        return self._roles[point]

    def _told(self, change: HandChange) -> None:
        _LOGGER.info("%s", change)
        self.tell(change)


def _kind(site: Site, role: Role) -> Flag | Number:
    """No temperature in hand is above the hottest that the site file allows there."""
    if role.kind.quantity is Quantity.SWITCH:
        return Flag()
    if role.kind.quantity is Quantity.PERCENT:
        return Number(0, 100, "%")
    if role.kind.quantity is Quantity.OFFSET:
        return Number(-_MOST_OFFSET, _MOST_OFFSET, "K")
    boiler, tank = site.boilers.get(role.part.removeprefix("boilers.")), site.hot_water
    if role.key == "dhw_setpoint" and tank:
        return Number(0, max(tank.target, tank.legionella.target if tank.legionella else 0), "°C")
    return Number(0, boiler.max_flow if boiler else 0, "°C")

"""Heats while any room calls, at the lowest flow that satisfies the neediest."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import NamedTuple

from ...config.circuit import Circuit
from ..memory import Kept
from ..moment import HOUR, MINUTE, Moment, clamp
from ..reasons import ZoneReason
from ..target import Target
from .claims import WIDE_OPEN
from .zone import Zone

# A room gets this many times the gain of a reference room, since its valve takes back any excess.
_URGENCY, _NEAR_ENOUGH = 5.0, 0.08
# An hour adds this share of that gain to the trim of a room whose valve is wide open, for each
# kelvin that it is cold. Otherwise the trim sinks, by a share of the gain too.
_RISING, _SINKING = 0.235, 0.04
# A valve that tells no position may only open and shut, so only so long a call shows a lack.
_LONG_CALL_S = 40 * MINUTE
_TRIM = (-2.0, 1.5)
# The heating starts for valves that are this far open between them, or for a room this cold.
_WORTH_A_START, _COLD = 0.25, 0.3
_LEAST_REST_S = 15 * MINUTE
_USUAL_ACTUATOR_S = 3 * MINUTE


class Need(NamedTuple):
    """The room that sets the flow, the curve at its target, and what it asks on top."""

    zone: Zone
    curve: float
    more: float


def _lack(zone: Zone) -> float:
    """While its sensor is lost, a valve that is wide open tells that the room is cold."""
    lost = zone.config.temperature and zone.temperature is None and zone.aimed
    return 2 * _COLD if lost and zone.gauged and zone.opening > WIDE_OPEN else zone.cold


@dataclass
class Zones:
    zones: Kept[dict[str, Zone]]
    heating: Kept[bool] = False
    stopped_at: Kept[float | None] = None

    leader: Zone | None = None

    @classmethod
    def of(cls, name: str, config: Circuit) -> "Zones":
        return cls({n: Zone(f"{name}.{n}", zone) for n, zone in config.every_zone.items()})

    @property
    def driven(self) -> list[Zone]:
        """The rooms whose thermostat Flowset is."""
        return [zone for zone in self.zones.values() if zone.config.actuator]

    @property
    def room(self) -> float | None:
        """The mean of the rooms that are heated, or else of all."""
        known = [zone for zone in self.zones.values() if zone.temperature is not None]
        rooms = [zone for zone in known if zone.target is not None] or known
        return sum(zone.temperature or 0.0 for zone in rooms) / len(rooms) if rooms else None

    def step(self, now: Moment, config: Circuit, whole: Target, lift: float) -> None:
        """The plan may `lift` the targets of the rooms that Flowset drives."""
        self.leader = None
        for zone in self.zones.values():
            target = zone.aim(now, config, whole)
            if target is not None and zone.config.actuator and zone.override.target is None:
                target = max(target, min(target + lift, zone.comfort(config) + config.store_rise))
            zone.step(now, target)

    def calls(self, now: Moment) -> bool:
        """A lone valve that is hardly open would only make the boiler start and stop."""
        calling = [zone for zone in self.zones.values() if zone.calling and zone.config.sets_flow]
        opening = sum(zone.opening for zone in calling)
        cold = max((zone.cold for zone in calling), default=0.0)
        if self.heating:
            self.heating, self.stopped_at = bool(calling), now.clock
        else:
            rested = now.since(self.stopped_at) >= _LEAST_REST_S
            self.heating = cold > 2 * _COLD or (
                rested and (opening >= _WORTH_A_START or cold > _COLD)
            )
        return self.heating

    def opened(self, now: Moment, config: Circuit) -> bool:
        """Whether a calling room's actuator has had the time to open."""
        wait = config.actuator_time
        wait_s = wait.total_seconds() if wait is not None else _USUAL_ACTUATOR_S * bool(self.driven)
        waited_s = max(
            (now.since(z.switched_at) for z in self.zones.values() if z.calling), default=0
        )
        if waited_s < wait_s:
            now.wake(wait_s - waited_s)
        return waited_s >= wait_s

    def neediest(
        self, curves: Callable[[float], tuple[float, float]], gain: float, starved: Collection[str]
    ) -> Need | None:
        """`curves` gives the learned flow for a target, and the typed one.

        The `starved` rooms stay cold whatever they get. They and the blind ones cannot speak up
        against what other rooms have taught, so they go by the higher curve.
        """
        needs = []
        for zone in self.zones.values():
            if zone.calling and zone.config.sets_flow and zone.target is not None:
                more = zone.trim + _URGENCY * gain * max(_lack(zone) - _NEAR_ENOUGH, 0.0)
                more = 0.0 if zone.reason is ZoneReason.UNKNOWN else more
                learned, typed = curves(zone.target)
                if zone.subject in starved:
                    more = min(more, gain / 2)
                if zone.subject in starved or zone.blind:
                    more += max(typed - learned, 0.0)
                needs.append(Need(zone, learned, more))
        need = max(needs, key=lambda need: need.curve + need.more, default=None)
        self.leader = need.zone if need else None
        return need

    def adjust(self, now: Moment, gain: float, spare: float, starved: Collection[str]) -> None:
        """While the rooms get what they ask for. `spare` falls to 0 as the flow nears its top."""
        hours = now.step_s / HOUR
        for zone in self.zones.values():
            if zone.reason not in (ZoneReason.CALLING, ZoneReason.WARM):
                continue
            wide = zone.opening > WIDE_OPEN
            wide &= zone.gauged or now.since(zone.switched_at) > _LONG_CALL_S
            if zone.blind:
                # Only a position tells whether such a room gets enough.
                change = _SINKING * (1 if wide else -1) if zone.gauged else 0.0
            elif wide and zone.cold > 0:
                change = spare * _RISING * min(zone.cold, 1.0)
            else:
                change = -_SINKING
            most = 0.0 if zone.subject in starved else _TRIM[1]
            zone.trim = clamp(zone.trim + gain * change * hours, gain * _TRIM[0], gain * most)

    def lesson(self, starved: Collection[str]) -> float | None:
        """How far the curve is too low for the neediest room; it falls only if all can agree."""
        heated = [z for z in self.zones.values() if z.target is not None and z.config.sets_flow]
        return max(
            (0.0 if z.blind or z.subject in starved else z.trim for z in heated), default=None
        )

    def hand_over(self, kelvins: float) -> None:
        """The curve has taken over so much of each trim."""
        for zone in self.zones.values():
            zone.trim -= kelvins * (not zone.blind)

    def drive(self, now: Moment, *, all_open: bool, pumping: bool) -> None:
        """The last actuator stays open until the pump has stopped."""
        driven = self.driven
        held = pumping and not any(zone.calling for zone in self.zones.values())
        all_open |= held and not any(zone.open for zone in driven)
        for zone in driven:
            zone.open = all_open or zone.calling or (held and zone.open)
            now.write(zone.config.actuator, zone.open)

"""Shares the heating's and the tank's requests among the boilers."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...alarms import AlarmCode
from ...config.boiler import Boiler as BoilerConfig
from ...config.boiler import Serves
from ...config.site import Site
from ..memory import Kept
from ..moment import MINUTE, Moment, approach, clamp
from ..orders import Orders
from ..plan.outlook import Outlook
from ..reasons import BoilerReason as Reason
from .boiler import Boiler
from .cascade import Cascade, Sources
from .long_cycles import LongCycles
from .offset import Offset
from .preference import Preference

_MOST_DILUTION, _DILUTION_S = 12.0, 5 * MINUTE


class HeatingRequest(NamedTuple):
    """`flow` is None without demand. The mixers need `least`; direct circuits bear `ceiling`."""

    flow: float | None
    least: float
    ceiling: float
    load: float
    # Rooms with valves of their own ask for it.
    valves: bool
    steady: bool
    has_flow: bool
    # What the typed curves ask for.
    curve: float


class TankRequest(NamedTuple):
    """The boilers are piped to the tank now. While the valve moves they only keep running."""

    flow: float | None
    may_start: bool
    # The sources that come first are not enough.
    needs_all: bool
    has_flow: bool


def _circulates(site: Site, boiler: BoilerConfig) -> bool:
    """Where Flowset drives no pump for a consumer, the boiler's own must be serving it."""
    tank = site.hot_water
    if boiler.own_pump or boiler.boiler_pump:
        return True
    if tank and not tank.pump and boiler.serves is not Serves.HEATING:
        return True
    if site.buffer:
        return not site.buffer.pump and boiler.serves is not Serves.HOT_WATER
    unpumped = any(not circuit.pump for circuit in site.circuits.values())
    return unpumped and boiler.serves is not Serves.HOT_WATER


def _mean_flow(boilers: Sequence[Boiler]) -> float | None:
    """Of those that run; if none does, the hottest, since its water comes first."""
    flows = [b.flow for b in boilers if b.flow is not None and b.on]
    if flows:
        return sum(flows) / len(flows)
    return max((b.flow for b in boilers if b.flow is not None), default=None)


def _usable(boilers: list[Boiler]) -> list[Boiler]:
    """If none is healthy all are called, so that each fires as soon as it can."""
    if len(boilers) == 1:
        return boilers
    return [b for b in boilers if b.healthy] or [b for b in boilers if not b.failed] or boilers


@dataclass
class BoilerRoom:
    site: Site
    boilers: Kept[dict[str, Boiler]]
    cascade: Kept[Cascade]
    preference: Kept[Preference]
    long_cycles: Kept[LongCycles] = field(default_factory=LongCycles)
    # How much cooler the header is than the boilers, when the circuits move more water than they.
    dilution: Kept[float] = 0.0

    heaters: list[Boiler] = field(default_factory=list)
    chargers: list[Boiler] = field(default_factory=list)
    # Whether a charge takes the last boiler from the heating, so that priority applies.
    shared: bool = False
    supply: float | None = None

    @classmethod
    def of(cls, site: Site) -> "BoilerRoom":
        boilers = {}
        for name, config in site.boilers.items():
            point = site.point(config.flow_offset or "")
            offset = Offset.of(point) if point else None
            boilers[name] = Boiler(name, config, _circulates(site, config), offset)
        return cls(site, boilers, Cascade(site.cascade), Preference(site.cascade))

    def read(self, now: Moment, on_tank: bool, cold: Collection[str]) -> None:
        boilers = list(self.boilers.values())
        for boiler in boilers:
            boiler.read(now, boiler.name in cold)
        self.heaters = _usable([b for b in boilers if b.config.serves is not Serves.HOT_WATER])
        self.chargers = _usable([b for b in boilers if b.config.serves is not Serves.HEATING])
        free = [b for b in self.heaters if b.config.serves is Serves.HEATING]
        self.shared = not free and any(b.config.serves is Serves.BOTH for b in self.chargers)
        feeding = free if on_tank and free else self.heaters
        header = now.sensor(self.site.cascade.flow_sensor, AlarmCode.FLOW_SENSOR_LOST)
        self.supply = _mean_flow(feeding) if header is None else header
        running = _mean_flow([boiler for boiler in feeding if boiler.on])
        if header is None:
            self.dilution = 0.0
        elif running is not None and not (on_tank and self.shared):
            seen = clamp(running - header, 0.0, _MOST_DILUTION)
            self.dilution = approach(self.dilution, seen, now.step_s, _DILUTION_S)

    def prefer(self, outlook: Outlook, outdoor: float, flow: float, surplus: bool) -> None:
        """Choose the sources that come first, for heat at this flow."""
        if len(self.boilers) > 1:
            before = self.preference.first
            self.preference.step(list(self.boilers.values()), outlook, outdoor, flow, surplus)
            if self.preference.first != before:
                self.cascade.idle()

    def held(self, other_than: Serves) -> list[Boiler]:
        """The boilers within their minimum run, which need somewhere for their heat to go."""
        return [b for b in self.boilers.values() if b.held and b.config.serves is not other_than]

    @property
    def heaters_run_on(self) -> bool:
        return any(boiler.always_on for boiler in self.heaters)

    @property
    def first_chargers(self) -> list[Boiler]:
        return self.preference.among(self.chargers)

    @property
    def tank_flow(self) -> float | None:
        return _mean_flow(self.chargers)

    def step(
        self, now: Moment, heating: HeatingRequest, tank: TankRequest | None, orders: Orders
    ) -> None:
        charging = self.chargers + self.held(other_than=Serves.HEATING) if tank else []
        free = [b for b in self.heaters if b not in charging]
        others = [b for b in self.boilers.values() if b not in (*self.heaters, *charging)]
        doubtful = [
            b for b in others if b.config.serves is not Serves.HOT_WATER and not b.overheated
        ]
        request, staged = self._stage(now, heating, free, doubtful)
        idle = Reason.NO_DEMAND if heating.flow is None else Reason.STANDBY
        for boiler in self.boilers.values():
            if tank and boiler in charging:
                usable = boiler in (self.chargers if tank.needs_all else self.first_chargers)
                asked = tank.flow if usable and (tank.may_start or boiler.on) else None
                reason = Reason.NO_DEMAND if asked is None else Reason.HOT_WATER
                boiler.step(now, asked, reason, tank.has_flow, orders)
            elif boiler not in staged:
                heats = boiler.config.serves is not Serves.HOT_WATER
                boiler.step(
                    now,
                    None,
                    idle if heats else Reason.NO_DEMAND,
                    heats and heating.has_flow,
                    orders,
                )
            elif request is None:
                boiler.step(now, None, Reason.LOW_LOAD_PAUSE, heating.has_flow, orders)
            else:
                raised = min(request + boiler.cold_return, max(request, heating.ceiling))
                boiler.step(now, raised, Reason.HEATING, heating.has_flow, orders)
            boiler.steer(now, heating.curve)

    def _stage(
        self, now: Moment, heating: HeatingRequest, free: list[Boiler], doubtful: list[Boiler]
    ) -> tuple[float | None, list[Boiler]]:
        if heating.flow is None:
            self.cascade.idle()
            self.long_cycles.reset(now)
            return None, []
        if not free:
            self.long_cycles.disturb(now)
            return None, []
        reachable = min(heating.flow, max(boiler.config.max_flow for boiler in free))
        reachable = max(reachable, min(boiler.config.min_flow for boiler in free))
        # A flow that falls during a pause is no shortfall of power.
        flow = reachable if self.long_cycles.pausing and self.supply is not None else self.supply
        first = self.preference.among(free)
        sources = Sources(first, [boiler for boiler in free if boiler not in first], doubtful)
        staged = self.cascade.step(now, sources, reachable, flow, heating.load)
        lead, wanted = staged[0], heating.flow + self.dilution
        if heating.steady or not self.cascade.lowest:
            self.long_cycles.reset(now)
        elif now.switch(lead.config.dhw_active):
            self.long_cycles.disturb(now)
        else:
            least, ceiling = heating.least + self.dilution, heating.ceiling + self.dilution
            return self.long_cycles.step(now, lead, wanted, least, ceiling, heating.valves), staged
        return wanted, staged

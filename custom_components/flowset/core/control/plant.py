"""The parts of a plant, and the order of a step."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..config.boiler import Serves
from ..config.site import Site
from .absence import Absence, Presence
from .actuators import actuators
from .arbiter import Arbiter
from .boilers.boiler import Boiler
from .boilers.boiler_room import BoilerRoom
from .boilers.buffer import Buffer
from .defrost import Defrost
from .drive import Drive
from .exercise import Exercise
from .guards.guards import Guards
from .hand import Hand
from .heating.circuit import Circuit, Surroundings
from .hot_water.service import Conditions, HotWater
from .hot_water.tank import Circumstances
from .memory import Kept
from .moment import Moment
from .orders import TankOrder
from .outdoor import Outdoor
from .plan.offer import Offer
from .plan.outlook import Outlook
from .surplus import Surplus
from .watch.watch import Findings, Watch

# The summer limit of a plant without circuits.
_SUMMER = 17.0
# Sources are compared at this flow while no circuit needs heat.
_TANK_FLOW = 50.0


@dataclass
class Plant:
    """A stage may read what any part has kept from the last step, and sets only its own fields."""

    site: Site
    outdoor: Kept[Outdoor]
    boiler_room: Kept[BoilerRoom]
    buffer: Kept[Buffer | None]
    circuits: Kept[dict[str, Circuit]]
    hot_water: Kept[HotWater | None]
    watch: Kept[Watch]
    arbiter: Kept[Arbiter]
    guards: Kept[Guards]
    drive: Drive
    exercise: Kept[Exercise]
    hand: Hand
    presence: Kept[Presence]
    defrost: Kept[Defrost]
    surplus: Kept[Surplus]
    outlook: Kept[Outlook]
    holiday_until: Kept[float | None] = None

    @classmethod
    def of(cls, site: Site) -> "Plant":
        heaters = [b for b in site.boilers.values() if b.serves is not Serves.HOT_WATER]
        hottest = max((boiler.max_flow for boiler in heaters), default=0.0)
        outdoor, room = Outdoor(site), BoilerRoom.of(site)
        buffer = Buffer(site.buffer) if site.buffer else None
        circuits = {name: Circuit.of(name, c, hottest) for name, c in site.circuits.items()}
        water = HotWater.of(site, site.hot_water) if site.hot_water else None
        parts = (site, outdoor, room, buffer, circuits, water)
        drive = Drive(*parts)
        exercise = Exercise(list(actuators(drive)) if site.protection.exercise else [])
        arbiter = Arbiter.of(room, buffer, circuits, water)
        stages = (Watch.of(*parts), arbiter, Guards.of(*parts), drive, exercise, Hand(drive))
        senses = (Presence(site.away), Defrost(site), Surplus(site.surplus), Outlook.of(site))
        return cls(*parts, *stages, *senses)

    @property
    def absence(self) -> Absence:
        return Absence(self.holiday_until, self.presence.away)

    def step(self, sensed: Moment) -> None:
        sensed = self.defrost.sensed(sensed)
        findings = self.watch.step(sensed.paused() if sensed.defrosting else sensed)
        now = sensed.doubting(findings.doubted)
        self._read(now, findings)
        around = self._surroundings(findings)
        asked = {name: c.ask(now, c.plan(now, around)) for name, c in self.circuits.items()}
        tank = self._hot_water(now, findings)
        orders = self.guards.step(now, self.arbiter.step(now, asked, tank))
        self.drive.step(now, orders, self.exercise.point)
        self.exercise.step(now)
        self.hand.step(now, orders)
        for boiler in self.boiler_room.boilers.values():
            boiler.meter(now, self.outdoor.actual, self.outlook.price(boiler.name))

    def _read(self, now: Moment, findings: Findings) -> None:
        """The parts take the readings that the watch has let pass."""
        if self.holiday_until is not None and now.timestamp >= self.holiday_until:
            self.holiday_until = None
        room, outdoor = self.boiler_room, self.outdoor
        self.presence.step(now)
        self.surplus.step(now)
        outdoor.step(now)
        self.outlook.step(now, outdoor)
        room.read(now, self.drive.on_tank, findings.cold_burners)
        if len(room.boilers) > 1:
            curves = [
                c.learned_flow(c.config.comfort, outdoor.effective) for c in self.circuits.values()
            ]
            room.prefer(
                self.outlook,
                outdoor.effective,
                max(filter(None, curves), default=_TANK_FLOW),
                self.surplus.on,
            )
        if self.buffer:
            self.buffer.read(now)
        coasting = room.long_cycles.water if room.long_cycles.pausing else None
        for circuit in self.circuits.values():
            circuit.read(now, self.drive.supply, coasting)
        if self.hot_water:
            self.hot_water.tank.read(now)

    def _offer(self, boilers: Sequence[Boiler]) -> Offer:
        source = self.boiler_room.preference.among(boilers or [*self.boiler_room.boilers.values()])[
            0
        ]
        pump = source.config.heat_pump
        return Offer(self.outlook, source.name, pump, pump and self.surplus.on)

    def _surroundings(self, findings: Findings) -> Surroundings:
        room, water = self.boiler_room, self.hot_water
        offer = self._offer(room.heaters)
        if water and room.shared and offer.heat_pump and not self.buffer:
            timing = water.tank.timing
            offer = offer._replace(charges=list(zip(timing.starts, timing.ends, strict=False)))
        running = any(boiler.on and boiler.flame is not False for boiler in room.heaters)
        limited = all(boiler.limited for boiler in room.heaters)
        return Surroundings(self.outdoor, self.absence, offer, running, limited, findings.starved)

    def _hot_water(self, now: Moment, findings: Findings) -> TankOrder | None:
        water, room, circuits = self.hot_water, self.boiler_room, self.circuits.values()
        if water is None:
            return None
        circumstances = Circumstances(
            holiday_until=self.holiday_until,
            slice_s=self.arbiter.slice_s,
            offer=self._offer(room.chargers),
            heated=water.charger.charging or water.charger.heater_on,
            rooms_cold=room.shared and any(c.tuning.planner.cold_s for c in circuits),
        )
        aim = water.tank.plan(now, circumstances)
        conditions = Conditions(
            summer=all(c.summer for c in circuits) if circuits else self.outdoor.slow > _SUMMER,
            flow=room.tank_flow,
            boiler_fault=all(boiler.failed for boiler in room.chargers),
            in_vain=findings.charge_in_vain,
            locked_out=all(boiler.locked_out for boiler in room.chargers),
            limited=all(boiler.limited for boiler in room.chargers),
            buffer=self.buffer.upper if self.buffer and self.buffer.config.feeds_tank else None,
        )
        return water.ask(now, aim, conditions)

    def released(self) -> None:
        """The parting outputs were written, so a charge must begin again with its changeover."""
        if self.hot_water:
            self.hot_water.charger.charge.released = True

    @property
    def milestones(self) -> tuple[object, ...]:
        """Changes when something is done that a restart must not repeat."""
        tank = self.hot_water.tank if self.hot_water else None
        return (tank.one_time, tank.legionella and tank.legionella.last_success) if tank else ()

"""The parts of a plant, and the order of a step."""

from dataclasses import dataclass

from ..config.boiler import Serves
from ..config.site import Site
from .absence import Absence, Presence
from .actuators import actuators
from .arbiter import Arbiter
from .boilers.boiler_room import BoilerRoom
from .boilers.buffer import Buffer
from .drive import Drive
from .exercise import Exercise
from .guards.guards import Guards
from .hand import Hand
from .heating.circuit import Circuit
from .hot_water.service import Conditions, HotWater
from .memory import Kept
from .moment import Moment
from .orders import TankOrder
from .outdoor import Outdoor
from .watch.watch import Findings, Watch

# The summer limit of a plant without circuits.
_SUMMER = 17.0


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
        return cls(*parts, *stages, Presence(site.away))

    @property
    def absence(self) -> Absence:
        return Absence(self.holiday_until, self.presence.away)

    def step(self, sensed: Moment) -> None:
        findings = self.watch.step(sensed)
        now = sensed.doubting(findings.doubted)
        self._read(now, findings)
        asked = {
            name: circuit.ask(now, circuit.plan(now, self.outdoor, self.absence))
            for name, circuit in self.circuits.items()
        }
        orders = self.arbiter.step(now, asked, self._hot_water(now, findings))
        orders = self.guards.step(now, orders)
        self.drive.step(now, orders, self.exercise.point)
        self.exercise.step(now)
        self.hand.step(now, orders)

    def _read(self, now: Moment, findings: Findings) -> None:
        """The parts take the readings that the watch has let pass."""
        if self.holiday_until is not None and now.timestamp >= self.holiday_until:
            self.holiday_until = None
        self.presence.step(now)
        self.outdoor.step(now)
        self.boiler_room.read(now, self.drive.on_tank, findings.cold_burners)
        if self.buffer:
            self.buffer.read(now)
        for circuit in self.circuits.values():
            circuit.read(now, self.drive.supply)
        if self.hot_water:
            self.hot_water.tank.read(now)

    def _hot_water(self, now: Moment, findings: Findings) -> TankOrder | None:
        water, room, circuits = self.hot_water, self.boiler_room, self.circuits.values()
        if water is None:
            return None
        aim = water.tank.plan(now, self.holiday_until is not None, self.arbiter.slice_s)
        conditions = Conditions(
            summer=all(c.summer for c in circuits) if circuits else self.outdoor.slow > _SUMMER,
            flow=room.tank_flow,
            boiler_fault=all(boiler.failed for boiler in room.chargers),
            in_vain=findings.charge_in_vain,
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

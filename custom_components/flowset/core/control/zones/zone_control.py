"""Joins a circuit's zones to its learned curve, and to a plan for the rooms that Flowset drives."""

from dataclasses import dataclass, replace

import numpy as np

from ...config.circuit import Circuit as CircuitConfig
from ...config.circuit import Mode
from ..memory import Kept
from ..model.grid import QUARTER_S
from ..moment import MINUTE, Moment, approach, clamp
from ..plan import comfort
from ..reasons import CircuitReason as Reason
from ..room.room_control import RoomControl
from ..room.situation import Situation, Stages
from ..target import Target
from .zone import Zone
from .zones import Zones

# While the plan heats ahead of need, the rooms aim at where it has them so many quarters on.
# A warm-up of a floor shows in the rooms only after the second.
_STORES, _LEAD, _FLOOR_LEAD = (Reason.STORING, Reason.SURPLUS), 4, 12
# The flow rises at once and falls slowly, or the burner would stop each time a room has caught up.
_FALLS_S = 15 * MINUTE
# Hot water costs more, so trims rise the slower within this many gains of the highest flow.
_AMPLE = 2.5


def _as_circuit(zone: Zone, circuit: CircuitConfig) -> CircuitConfig:
    own = zone.config
    return replace(
        circuit,
        mode=circuit.mode if own.mode is Mode.AUTO else own.mode,
        comfort=zone.comfort(circuit),
        reduced=zone.reduced(circuit),
        schedule=own.schedule or circuit.schedule,
    )


@dataclass
class ZoneControl:
    rooms: Kept[Zones]
    flow: Kept[float] = 0.0
    asked_at: Kept[float | None] = None
    untaught_s: Kept[float] = 0.0

    @classmethod
    def of(cls, name: str, config: CircuitConfig) -> "ZoneControl":
        return cls(Zones.of(name, config))

    def read(self, now: Moment) -> float | None:
        for zone in self.rooms.zones.values():
            zone.read(now)
        return self.rooms.room

    def plan(
        self, now: Moment, config: CircuitConfig, at: Situation, tuning: RoomControl, whole: Target
    ) -> None:
        for zone in self.rooms.zones.values():
            zone.follow(now, config, at.absence, whole)
        self.rooms.step(now, config, whole, self._lift(now, config, at, tuning, whole))

    def _lift(
        self, now: Moment, config: CircuitConfig, at: Situation, tuning: RoomControl, whole: Target
    ) -> float:
        """A valve with a thermostat of its own leaves a plan no room, so only the others count."""
        driven, planner = self.rooms.driven, tuning.planner
        if not driven:
            return 0.0
        known = [zone.temperature for zone in driven if zone.temperature is not None]
        room = sum(known) / len(known) if len(known) == len(driven) else None
        share = sum(zone.open for zone in driven) / len(driven)
        planner.learn(now, config, at._replace(room=room), cold=0.0, share=share)
        aims = {zone: aim for zone in driven if (aim := zone.aim(now, config, whole)) is not None}
        if room is None or not aims or whole.reason not in comfort.SCHEDULED:
            tuning.rest()
            return 0.0
        target = sum(aims.values()) / len(aims)
        # A room that is off is taken to stay as far below the others as it is.
        apart = room - sum(zone.temperature or 0.0 for zone in aims) / len(aims)
        if planner.due(now, at, target):
            each = [
                comfort.targets(
                    _as_circuit(zone, config),
                    at.offer,
                    at.absence,
                    Target(aim, whole.reason if zone.override.target is None else Reason.OVERRIDE),
                    zone.override.until,
                )
                for zone, aim in aims.items()
            ]
            planner.make(now, config, at, target, np.mean(each, axis=0) + apart)
        position = planner.position(now, target)
        story, lead = planner.story, _FLOOR_LEAD if config.floor else _LEAD
        warms = story.warm_up_at is not None and story.warm_up_at < now.timestamp + lead * QUARTER_S
        if position is None or not (warms or story.reason in _STORES):
            return 0.0
        ahead = planner.plan.rooms.item(int(position) + (lead if warms else _LEAD))
        return max(ahead - apart - target, 0.0)

    def ask(
        self, now: Moment, config: CircuitConfig, at: Situation, tuning: RoomControl
    ) -> Stages | Reason:
        rooms, planner = self.rooms, tuning.planner
        if not rooms.calls(now):
            return Reason.NO_DEMAND
        if not tuning.heating and not rooms.opened(now, config):
            return Reason.VALVES_OPENING
        gain = planner.gain(config, at)

        def curves(room: float) -> tuple[float, float]:
            return planner.flow(config, room, at.outdoor), config.curve.flow(
                room, at.outdoor
            ) or room

        need = rooms.neediest(curves, gain, at.starved)
        if need is None:
            return Reason.NO_DEMAND
        if not config.room_feedback:
            return Stages(need.curve)
        reach = max(planner.reach(config, at), curves(config.comfort)[1])
        if not (at.hindered or now.gap):
            spare = clamp((at.ceiling - need.curve - need.zone.trim) / (_AMPLE * gain), 0.0, 1.0)
            rooms.adjust(now, gain, spare * (need.curve + need.more < at.ceiling), at.starved)
            self.untaught_s += now.step_s * (config.learning and at.measured)
        if self.untaught_s >= QUARTER_S:
            if (missing := rooms.lesson(at.starved)) is not None:
                rooms.hand_over(planner.raise_curve(config, at, missing, self.untaught_s))
            self.untaught_s = 0.0
        wanted = min(need.curve + need.more, reach, at.ceiling)
        since_s = now.since(self.asked_at)
        self.flow, self.asked_at = (
            max(wanted, approach(self.flow, wanted, since_s, _FALLS_S)),
            now.clock,
        )
        return Stages(need.curve, correction=self.flow - need.curve)

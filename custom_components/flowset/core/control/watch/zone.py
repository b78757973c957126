"""A room that calls gets warm, and one that does not stays cool."""

from dataclasses import dataclass, field

from ...alarms import AlarmCode
from ..memory import Kept
from ..moment import DAY, HOUR, Moment, clamp
from ..zones.zone import Zone
from .cold_room import DIRE, ColdRoom, is_dire
from .life import Life
from .symptom import Symptom

# A room that is a little cold gets a day of the hottest flow, and is forgiven in an hour.
_SHORT, _SHORT_S, _REACHED, _FORGIVEN_S = 0.5, 24 * HOUR, 0.25, HOUR
# A room that has been given up gets all that it asks for again for so long, so often.
_RETRY_S, _RETRY_EVERY_S = 4 * HOUR, 24 * HOUR
# The sun warms a room to this too, so it counts only in the dark, or while the valve says open.
_HOT, _FAR_ABOVE, _HOT_S, _DAYLIGHT = 24.0, 3.5, 2 * HOUR, range(7, 18)
_COOLING, _OPEN = 0.4, 30.0
_AIRED_S = 2.5 * HOUR
# Radiators and a floor show that they heat within these times.
_WARMS_S = (5 * HOUR, 12 * HOUR)
# The longest and the least that a sensor may stand still. An unheated room nears the weather plus
# its free heat with this time constant at the slowest.
_STILL_S, _LEAST_STILL_S, _FREE, _SLOWEST_S = DAY, 4 * HOUR, 5.0, 130 * HOUR


@dataclass
class ZoneWatch:
    zone: Zone
    cold: Kept[ColdRoom] = field(default_factory=ColdRoom)
    short: Kept[Symptom] = field(default_factory=Symptom)
    hot: Kept[Symptom] = field(default_factory=Symptom)
    aired: Kept[Symptom] = field(default_factory=Symptom)
    found_at: Kept[float] = 0.0
    peak: Kept[float] = 0.0

    def expect(self, now: Moment, life: Life, outdoor: float | None, *, slow: bool) -> None:
        """A driven room must cool while it is shut, and warm while it is open and cold.

        A doubt gives it the curve, which moves a sensor that lives.
        """
        zone, within_s = self.zone, _STILL_S * (1 + 4 * life.grain)
        room = life.value or 0.0
        if zone.config.actuator and zone.target is not None and outdoor is not None:
            life.held_at(zone.target)
            if not zone.open and (load := room - outdoor - _FREE) > 0:
                within_s = clamp(2 * life.grain * _SLOWEST_S / load, _LEAST_STILL_S, within_s)
            elif zone.open and zone.target - room > _REACHED:
                within_s = _WARMS_S[slow] * (1 + life.grain)
        life.must_move(now, within_s)

    def airing(self, now: Moment, room: float | None, reduced: float) -> None:
        """An open window excuses a cool room, but not a dire one for hours."""
        zone = self.zone
        airing = zone.target is None and zone.config.sets_flow and not now.watching
        if airing and zone.wanted and room is not None and is_dire(room, min(zone.wanted, reduced)):
            self.aired.shows(now, _AIRED_S)
        else:
            self.aired.fades(now, _FORGIVEN_S)
        if self.aired.found:
            now.alarm(AlarmCode.ZONE_COLD, zone.subject)

    def step(
        self,
        now: Moment,
        room: float | None,
        *,
        grain: float,
        heated: bool,
        hottest: bool,
        slow: bool,
    ) -> bool:
        """Tell whether it stays cold, although its circuit is `heated`, or at its `hottest`."""
        zone, target = self.zone, self.zone.target
        if room is None or now.watching:
            self.hot.clear()
        elif room < max(_HOT, (target or 0.0) + _FAR_ABOVE):
            self.hot.fades(now, _FORGIVEN_S)
            self.peak = room
        else:
            self.peak = max(self.peak, room)
            dark = now.local.hour not in _DAYLIGHT and room > self.peak - _COOLING
            if heated and (dark or (now.number(zone.config.position) or 0.0) > _OPEN):
                self.hot.shows(now, _HOT_S)
        if self.hot.found:
            now.alarm(AlarmCode.ZONE_HOT, zone.subject)

        if (
            room is None
            or target is None
            or now.watching
            or not (zone.config.sets_flow and zone.aimed)
        ):
            self.cold.clear()
            self.short.fades(now, _SHORT_S if zone.config.sets_flow else 1.0)
            return False
        if heated:
            self.cold.step(
                now, room, target - room, grain=grain, urgent=room < DIRE, slow=slow, fed=False
            )
            if target - room > _SHORT and hottest:
                self.short.shows(now, _SHORT_S)
        if target - room < _REACHED:
            self.cold.clear()
            # A lowered target is soon reached, and proves little.
            self.short.fades(now, _FORGIVEN_S if zone.calling else _SHORT_S)
        if not (self.cold.alarm or self.short.found):
            self.found_at = now.clock
            return False
        now.alarm(AlarmCode.ZONE_COLD, zone.subject)
        return now.since(self.found_at) % _RETRY_EVERY_S < _RETRY_EVERY_S - _RETRY_S

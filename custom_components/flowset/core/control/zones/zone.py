"""One room: what it aims at, and whether it calls for heat."""

from dataclasses import dataclass, field

from ...alarms import AlarmCode
from ...config.circuit import Circuit, Mode
from ...config.circuit import Zone as ZoneConfig
from ..absence import Absence
from ..heating.override import Override
from ..memory import Kept
from ..moment import HOUR, MINUTE, Moment, clamp
from ..reasons import CircuitReason as Reason
from ..reasons import ZoneReason
from ..target import Target
from .claims import Claims

# Many valves show "off" as a target no higher than the first, and "wide open" from the second.
_OFF_TARGET, _OPEN_TARGET = 8.0, 28.0
_SHUT = 0.04
# As a thermostat: half its band, its least time open or shut, and how it centres the room's mean.
_BAND, _LEAST_S, _CENTRING_S, _MOST_CENTRING = 0.15, 10 * MINUTE, 8 * HOUR, 0.4
_LOWERED = (Reason.REDUCED, Reason.HOLIDAY, Reason.AWAY, Reason.WINDOW_OPEN)


@dataclass(eq=False)
class Zone:
    """`subject` is `circuit.zone`. `opening` runs from 0 to 1, and is 0 unless the room calls."""

    subject: str
    config: ZoneConfig
    claims: Kept[Claims] = field(default_factory=Claims)
    calling: Kept[bool] = False
    switched_at: Kept[float | None] = None
    centring: Kept[float] = 0.0
    # What the room has shown it needs on top of the curve.
    trim: Kept[float] = 0.0
    # Its actuator, as last driven.
    open: Kept[bool] = False
    # What it would aim at with its window shut.
    wanted: Kept[float | None] = None
    target: Kept[float | None] = None
    # Whether that is what the room's own thermostat aims at, and not only the circuit's guess.
    aimed: Kept[bool] = False
    override: Kept[Override] = field(default_factory=Override)

    # Whether its mode, its schedule and the circuit choose `reduced` rather than `comfort`.
    set_back: bool = False
    temperature: float | None = None
    position: float | None = None
    opening: float = 0.0
    reason: ZoneReason = ZoneReason.OFF

    @property
    def name(self) -> str:
        return self.subject.partition(".")[2]

    @property
    def blind(self) -> bool:
        """Nothing tells how cold it is."""
        return self.temperature is None or not self.aimed

    @property
    def gauged(self) -> bool:
        """It tells a position that can be believed."""
        return self.position is not None and self.claims.stuck_at is None

    @property
    def cold(self) -> float:
        """How far it is below its target, as far as that is known."""
        return 0.0 if self.blind or not self.target else self.target - (self.temperature or 0.0)

    def comfort(self, circuit: Circuit) -> float:
        return circuit.comfort if self.config.comfort is None else self.config.comfort

    def reduced(self, circuit: Circuit) -> float:
        own = self.config.reduced
        return min(circuit.reduced if own is None else own, self.comfort(circuit))

    def read(self, now: Moment) -> None:
        config = self.config
        self.temperature, self.position = (
            now.number(config.temperature),
            now.number(config.position),
        )
        self.claims.read(
            now,
            now.number(config.target),
            None if self.position is None else self.position / 100,
            self.temperature,
            window=any(map(now.switch, config.window)),
        )
        # One alarm is enough for a valve that falls silent.
        now.sensor(config.temperature or config.position or config.call, AlarmCode.ROOM_SENSOR_LOST)

    def follow(self, now: Moment, circuit: Circuit, absence: Absence, whole: Target) -> None:
        """Before it aims: what its own mode and schedule say, or else the circuit's."""
        config, own_mode = self.config, self.config.mode is not Mode.AUTO
        mode = config.mode if own_mode else circuit.mode
        self.override.step(now, mode, config.schedule or circuit.schedule, absence)
        if config.mode is Mode.OFF or whole.reason in (Reason.BOOST, Reason.OVERRIDE):
            self.set_back = False
        elif whole.reason in _LOWERED[1:] or own_mode:
            self.set_back = whole.reason in _LOWERED[1:] or mode is Mode.REDUCED
        elif config.schedule and mode is Mode.AUTO:
            self.set_back = not now.scheduled(config.schedule)
        else:
            self.set_back = whole.reason is Reason.REDUCED

    def aim(self, now: Moment, circuit: Circuit, whole: Target) -> float | None:
        """Its target while the circuit aims at `whole`; None if it is off."""
        target = self._aim(now, circuit, whole)
        if target is not None and self.claims.window_open and not self.claims.airing(now):
            return min(target, self.reduced(circuit))
        return target

    def _aim(self, now: Moment, circuit: Circuit, whole: Target) -> float | None:
        config = self.config
        if whole.room is None or config.mode is Mode.OFF or now.switch(config.enabled) is False:
            return None
        told = self.claims.target(now)
        if told is not None and told < _OPEN_TARGET:
            if told <= _OFF_TARGET:
                return None
            turned_down = whole.reason is Reason.OVERRIDE and whole.room < circuit.comfort
            return min(told, whole.room) if whole.reason in _LOWERED or turned_down else told
        lost = config.target if self.claims.told is None else None
        if lost and self._says(now) == 0:
            return None  # some valves have no target while they are off
        if lost and self.temperature is not None and not config.enabled:
            now.alarm(AlarmCode.SENSOR_LOST, lost)
        if self.override.target is not None and whole.reason is not Reason.WINDOW_OPEN:
            return self.override.target
        if whole.reason in (Reason.BOOST, Reason.OVERRIDE):
            return self.comfort(circuit) + whole.room - circuit.comfort
        return self.reduced(circuit) if self.set_back else self.comfort(circuit)

    def _says(self, now: Moment) -> float | None:
        """How far its valve says that it is open."""
        if self.position is not None:
            return self.position / 100 if self.position > 100 * _SHUT else 0.0
        call = now.switch(self.config.call)
        return None if call is None else float(call)

    def step(self, now: Moment, target: float | None) -> None:
        says, airing = self._says(now), self.claims.airing(now)
        config, self.wanted, self.target = self.config, target, None if airing else target
        own = says is None or bool(config.actuator) or config.comfort is not None
        self.aimed = own or (self.claims.target(now) or _OPEN_TARGET) < _OPEN_TARGET
        if self.target is None:
            self.opening, self.reason = 0.0, ZoneReason.WINDOW_OPEN if airing else ZoneReason.OFF
        elif self.temperature is None and says is None:
            self.opening, self.reason = 1.0, ZoneReason.UNKNOWN
        else:
            says = self.claims.weigh(
                None if config.actuator else says,
                None if self.blind else self.cold,
                capped=self.target < (self.claims.target(now) or 0.0),
            )
            if says is None:
                says = float(self._thermostat(now))
            self.opening, self.reason = says, ZoneReason.CALLING if says else ZoneReason.WARM
        if bool(self.opening) != self.calling:
            self.calling, self.switched_at = not self.calling, now.clock

    def _thermostat(self, now: Moment) -> bool:
        cold = self.cold
        if abs(cold) < 1 and self.config.actuator:
            centring = self.centring + cold * now.step_s / _CENTRING_S
            self.centring = clamp(centring, -_MOST_CENTRING, _MOST_CENTRING)
        if now.since(self.switched_at) < _LEAST_S and abs(cold) < 1:
            return self.calling
        return cold + self.centring > (-_BAND if self.calling else _BAND)

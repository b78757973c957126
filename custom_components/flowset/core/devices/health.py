"""A device's alarms, with one log line as each begins and one as it ends."""

import logging
import math
from collections.abc import Iterable, Iterator

from ..alarms import Alarm, AlarmCode
from ..config.points import Point
from .inputs import Inputs, describe
from .modbus import Modbus
from .mqtt import Mqtt
from .writer import MODBUS, MQTT, Writer

_LOGGER = logging.getLogger(__name__)
# Brokers and entities are often a little late at start, and reconnect by themselves.
_GRACE_S = 30.0
# Some gateways retain their last will but not their "online", which follows shortly.
_OLD_WILL_S = 15.0
_UNCONFIRMED_S = 600.0

_LINES = {
    AlarmCode.DEVICE_OFFLINE: ("Device %s is offline: %s", "Device %s is back"),
    AlarmCode.CONTROL_LOST: ("Device %s does not follow: %s", "Device %s follows again"),
    AlarmCode.WRONG_DEVICE: ("Device %s is not written to: %s", "Device %s fits its profile again"),
    AlarmCode.WRITE_BUDGET_SPENT: (
        "Point %s has spent its daily budget: %s",
        "Point %s is within its daily budget again",
    ),
}


class Health:
    """`alarms` holds each alarm with its cause, or None if the shell has logged that itself."""

    def __init__(
        self,
        name: str,
        inputs: Inputs,
        writer: Writer,
        modbus: Modbus | None,
        mqtt: Mqtt | None,
        sensors: list[str],
    ) -> None:
        self.alarms: dict[Alarm, str | None] = {}
        self.astray: frozenset[str] = frozenset()
        """The points whose state nobody can vouch for, as of the last `check`."""
        self._name, self._inputs, self._writer = name, inputs, writer
        self._modbus, self._mqtt, self._sensors = modbus, mqtt, sensors
        self._permitted_at = 0.0
        self._began: float | None = None
        self._lost: set[str] = set()

    def log_readings(self, now: float) -> None:
        """Log each reading as it goes and comes back, unless its device's outage explains it."""
        self._began = now if self._began is None else self._began
        device = self._inputs.device
        if self._inputs.broken(device.valid_if, now):
            return
        for key in self._sensors:
            why, reading = self._inputs.why(key, now), self._inputs.readings[key]
            if why is None and key in self._lost:
                self._lost.remove(key)
                _LOGGER.info("Point %s.%s has a reading again", self._name, key)
            if why is None or key in self._lost or self._link_is_down(device.points[key]):
                continue
            outlook = self._inputs.outlooks.get(key)
            patience_s = reading.max_age_s if reading.max_age_s < math.inf else _UNCONFIRMED_S
            heard = reading.at is not None or reading.raw is not None or (outlook and outlook.heard)
            if not heard and now - self._began < patience_s:
                continue
            self._lost.add(key)
            # One that never had a reading may be a sensor that this model lacks.
            level = logging.INFO if reading.at is None and not outlook else logging.WARNING
            _LOGGER.log(level, "Point %s.%s has no reading: %s", self._name, key, why)

    def _link_is_down(self, point: Point) -> bool:
        if point.table and self._modbus:
            return self._modbus.polling or self._modbus.outage.failures > 0
        return bool(point.topic and self._mqtt and self._mqtt.lost_at is not None)

    def check(self, now: float) -> bool:
        """Tell whether the alarms have changed."""
        self.astray = frozenset()
        found = dict(self._find(now)) if self._sensors or self._writer.outages else {}
        if found.keys() == self.alarms.keys():
            return False
        offline = Alarm(AlarmCode.DEVICE_OFFLINE, self._name) in found
        for alarm, cause in self.alarms.items():
            hidden = offline or (alarm.code is AlarmCode.CONTROL_LOST and not self._writer.taken)
            if alarm not in found and cause and not hidden:
                _LOGGER.info(_LINES[alarm.code][1], alarm.subject)
        for alarm, cause in found.items():
            if alarm not in self.alarms and cause:
                _LOGGER.warning(_LINES[alarm.code][0], alarm.subject, cause)
        self.alarms = {alarm: self.alarms.get(alarm, cause) for alarm, cause in found.items()}
        return True

    def _find(self, now: float) -> Iterator[tuple[Alarm, str | None]]:
        writer = self._writer
        if writer.active_since is None or writer.permitted(now):
            self._permitted_at = now
        if trouble := self._trouble(now):
            code, cause, keys = trouble
            self.astray = frozenset(keys)
            yield Alarm(code, self._name), cause
        for output in sorted((o for o in writer.taken if o.point.stored), key=lambda o: o.key):
            alarm = Alarm(AlarmCode.WRITE_BUDGET_SPENT, f"{self._name}.{output.key}")
            if output.starved or (alarm in self.alarms and output.spent(now)):
                yield alarm, "small changes wait"

    def _trouble(self, now: float) -> tuple[AlarmCode, str | None, Iterable[str]] | None:
        """The worst that is wrong, its cause, and the points that it touches."""
        device, writer = self._inputs.device, self._writer
        if condition := self._inputs.broken(device.write_if, now):
            cause = f"{describe(condition)}; see the notes of its profile"
            return AlarmCode.WRONG_DEVICE, cause, device.points
        if causes := list(self._offline(now)):
            return AlarmCode.DEVICE_OFFLINE, causes[0], device.points
        if lost := dict(writer.troubles(now)):
            # A virtual switch acts through its setpoint.
            switches = filter(None, (device.points[key].enabled_by for key in lost))
            return AlarmCode.CONTROL_LOST, ": ".join(min(lost.items())), (*lost, *switches)
        if now - max(self._permitted_at, writer.active_since or 0.0) > _UNCONFIRMED_S:
            unknown = ", ".join(f"'{condition.point}'" for condition in device.write_if)
            return AlarmCode.CONTROL_LOST, f"writes wait for {unknown}", device.points
        return None

    def _offline(self, now: float) -> Iterator[str | None]:
        if self._modbus and self._modbus.outage.down:
            yield self._modbus.outage.why
        lost_at = self._mqtt.lost_at if self._mqtt else None
        if lost_at is not None and now - lost_at >= _GRACE_S:
            yield None
        if condition := self._inputs.broken(self._inputs.device.valid_if, now):
            reading = self._inputs.readings[condition.point]
            if not reading.retained or now - (reading.at or 0.0) >= _OLD_WILL_S:
                yield describe(condition)
        for way, outage in self._writer.outages.items():
            lasting = way == MODBUS or now - outage.since >= _GRACE_S
            if outage.down and lasting and not (way == MQTT and lost_at is not None):
                yield outage.why

"""The properties of the value objects, worked out when asked for, and what is written to them.

The library's own objects are not used: they take any write, send no change of reliability, and
cost 10 ms each to build.
"""

import math
from datetime import datetime
from typing import Any

from bacpypes3 import basetypes as bt
from bacpypes3 import primitivedata as pd
from bacpypes3.constructeddata import Any as Encoded
from bacpypes3.errors import PropertyError

from flowset.core.catalogue import Type
from flowset.core.runtime import Runtime

from .commands import LOWEST, Commands
from .objects import Kind, Object

Properties = dict[str, Any]
"""By name. A list stands for a BACnet array, a tuple for a BACnet list, a function for either."""

OPTIONAL = frozenset(
    {
        *("description", "reliability", "cov-increment", "min-pres-value", "max-pres-value"),
        *("active-text", "inactive-text", "state-text", "priority-array", "relinquish-default"),
        *("active-cov-subscriptions", "local-date", "local-time"),
    }
)
_ANY_TIME = (255, 255, 255, 255)
_WIRE = {
    Kind.ANALOG: pd.Real,
    Kind.BINARY: bt.BinaryPV,
    Kind.STATES: pd.Unsigned,
    Kind.TIME: bt.DateTime,
}


def identifier(each: Object) -> pd.ObjectIdentifier:
    return pd.ObjectIdentifier((each.kind.value, each.instance))


class Values:
    def __init__(self, runtime: Runtime, commands: Commands) -> None:
        self._runtime, self._commands, self._zone = runtime, commands, runtime.site.time_zone
        self._last: dict[str, Any] = {}

    def state(self, each: Object) -> tuple[Any, bool]:
        """The value, and whether it is at fault. An unknown one reads as it was last read."""
        runtime = self._runtime
        if each.type is Type.ACTION:
            return 0, False
        if each.alarm:
            value: Any = any(alarm.code == each.alarm for alarm in runtime.alarms)
        elif each.alarm_of is not None:
            own = (a.alarm.code for a in runtime.standing if each.alarm_of in a.parts)
            value = next(own, "none")
        elif each.type is Type.ZONE:
            value = dict(each.zones).get(runtime.values[each.key], 0)
        elif each.optional:
            value = runtime.values[each.key] or 0
        else:
            value = runtime.values.get(each.key)
        if value is None and each.kind is not Kind.TIME:  # no time is a time, such as no holiday
            return self._last.get(each.key), True
        self._last[each.key] = value = len(value) if each.type is Type.ALARMS else value
        return value, runtime.stalled and not each.writable

    def reported(self, each: Object) -> Properties:
        value, fault = self.state(each)
        return {
            "present-value": self._encode(each, value),
            "status-flags": bt.StatusFlags([0, int(fault), 0, 0]),
        }

    def properties(self, each: Object) -> Properties:
        found = {
            "object-identifier": identifier(each),
            "object-name": pd.CharacterString(each.key),
            "object-type": pd.ObjectType(each.kind.value),
            "description": pd.CharacterString(each.description),
            **self.reported(each),
            "event-state": bt.EventState("normal"),
            "reliability": bt.Reliability(
                "unreliable-other" if self.state(each)[1] else "no-fault-detected"
            ),
            "out-of-service": pd.Boolean(False),
        }
        if each.kind is Kind.ANALOG:
            found["units"] = bt.EngineeringUnits(each.units)
            found["cov-increment"] = pd.Real(each.increment)
            if each.range:
                found["min-pres-value"], found["max-pres-value"] = map(pd.Real, each.range)
        elif each.kind is Kind.BINARY:
            words = ("cancel", "start") if each.type is Type.ACTION else ("off", "on")
            found["inactive-text"], found["active-text"] = map(pd.CharacterString, words)
        elif each.kind is Kind.STATES:
            found["number-of-states"] = pd.Unsigned(len(each.states))
            found["state-text"] = [pd.CharacterString(state) for state in each.states]
        if each.commandable:
            command = self._commands.of(each.key)
            found["relinquish-default"] = self._encode(each, command.default)
            found["priority-array"] = [
                self._encode(each, command.slots[p]) if p in command.slots else pd.Null(())
                for p in range(1, LOWEST + 1)
            ]
        return found

    def _encode(self, each: Object, value: Any) -> Any:
        if each.kind is Kind.STATES:
            return pd.Unsigned(each.states.index(value) + 1 if value in each.states else 1)
        if each.kind is Kind.BINARY:
            return bt.BinaryPV(int(bool(value)))
        if each.kind is Kind.ANALOG:
            return pd.Real(float(value or 0))
        if value is None:
            return bt.DateTime(date=_ANY_TIME, time=_ANY_TIME)
        return bt.DateTime(datetime.fromisoformat(value).astimezone(self._zone))

    def decode(self, each: Object, written: Encoded) -> Any:
        """As the catalogue takes it; None for a null. Raises `PropertyError`."""
        try:
            value = written.cast_out(_WIRE[each.kind], null=each.commandable or each.optional)
        except Exception:
            raise PropertyError("invalid-data-type") from None
        if isinstance(value, pd.Null):
            return None
        if each.kind is Kind.TIME:
            return _time(value)
        if each.kind is Kind.ANALOG:
            number = float(f"{value:.6g}")  # 21.3 arrives as 21.2999992
            low, high = each.range or (-math.inf, math.inf)
            _require(math.isfinite(number) and low <= number <= high)
            return number
        if each.kind is Kind.STATES:
            _require(1 <= value <= len(each.states))
            return each.states[value - 1]
        _require(int(value) in (0, 1))
        return bool(int(value))


def _time(value: bt.DateTime) -> str:
    """In the plant's time zone. Clients differ in how they leave out the seconds and the day."""
    if tuple(value.date)[:3] == _ANY_TIME[:3]:
        return "off"
    year, month, day, _ = value.date
    hour, minute, second, _ = (0 if part == 255 else part for part in value.time)
    return f"{1900 + year}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}"


def _require(holds: bool) -> None:
    if not holds:
        raise PropertyError("value-out-of-range")

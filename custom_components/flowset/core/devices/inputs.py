"""All that one device says: its readings, and when they hold."""

import math
from collections.abc import Callable, Iterable
from dataclasses import replace
from datetime import timedelta

from ..clock import Clock
from ..config import Site
from ..config.devices import Device
from ..config.kinds import Quantity
from ..config.point_kinds import Condition, find_unit
from ..config.points import Point
from .forecast import Series
from .outlook import Outlook
from .ports import Ports, Sample
from .reading import Reading
from .values import NoValueError, Value, from_data

_MODBUS_AGE = timedelta(minutes=5)
_MQTT_AGE = timedelta(hours=1)
_BMS_AGE = timedelta(minutes=10)


class Inputs:
    """A device's readings. Drivers fill them in; entities and BMS values are fetched here."""

    def __init__(self, name: str, site: Site, ports: Ports, clock: Clock) -> None:
        self.device = device = _as_used(name, site)
        self.readings = {
            key: _reading(site, f"{name}.{key}", device, point)
            for key, point in device.points.items()
            if point.readable
        }
        self.outlooks = {
            key: Outlook(device.points[key], quantity, site.time_zone, clock)
            for key in self.readings
            if (quantity := site.series.get(f"{name}.{key}"))
        }
        self._only_forecast = {
            key
            for key, outlook in self.outlooks.items()
            if outlook.quantity is Quantity.OUTDOOR and f"{name}.{key}" not in site.outdoor.sensor
        }
        self.samples: dict[str, Sample | None] = {}
        self.written: Callable[[str], Value | None] = lambda _: None
        """Stands in for the reading of a point that cannot be read."""
        self._shell = {
            key: port
            for key in self.readings
            if (port := ports.entities if device.points[key].entity else None)
            or (port := ports.bms if device.points[key].bms is not None else None)
        }
        self._sampled_at: dict[str, float] = {}
        self._gates = {condition.point for condition in (*device.valid_if, *device.write_if)}

    def is_gate(self, key: str) -> bool:
        """Whether the whole device depends on this point."""
        return key in self._gates

    def needed(self, wanted: Iterable[str]) -> set[str]:
        """The readable ones of these points, and all that decide whether they hold."""
        found: set[str] = set()
        queue = list(wanted)
        queue += self._gates if queue else ()
        while queue:
            if (key := queue.pop()) not in found:
                found.add(key)
                queue += [condition.point for condition in self.device.points[key].valid_if]
        return found & self.readings.keys()

    def sample(self, now: float) -> list[str]:
        """Fetch the points that the shell holds; name those that have just come back."""
        back = []
        for key, port in self._shell.items():
            point, reading = self.device.points[key], self.readings[key]
            before = self.samples.get(key)
            sample = port.read(point.entity or str(point.bms), point.attribute)
            outlook = self.outlooks.get(key)
            if outlook and sample and sample.series and sample.series is not outlook.source:
                outlook.source = sample.series
                outlook.take(sample.series)
            if sample is None or sample.value is None:
                reading.drop("the entity has no value" if point.entity else "nothing was written")
            elif before is None or before.value is None or self._is_news(key, before, sample, now):
                back += [key] if before is None and key in self.samples else []
                reading.raw, self._sampled_at[key] = sample.value, now - sample.age_s
                try:
                    value = from_data(point, sample.value, find_unit(sample.unit))
                    reading.take(value, now, sample.age_s)
                except NoValueError as error:
                    reading.drop(str(error))
            else:
                reading.at = now - sample.age_s
            self.samples[key] = sample
        return back

    def _is_news(self, key: str, before: Sample, sample: Sample, now: float) -> bool:
        """A second look at one report must not confirm its jump."""
        reported_again = now - sample.age_s > self._sampled_at[key] + 1
        return reported_again or (sample.value, sample.unit) != (before.value, before.unit)

    def holds(self, condition: Condition, now: float) -> bool | None:
        """None while it is not known."""
        reading = self.readings.get(condition.point)
        value = reading.value(now) if reading else self.written(condition.point)
        return None if value is None else bool(value) == condition.on

    def broken(self, conditions: Iterable[Condition], now: float) -> Condition | None:
        """The first condition that is known not to hold."""
        return next((c for c in conditions if self.holds(c, now) is False), None)

    def voided_by(self, key: str, now: float) -> Condition | None:
        """The condition, if any, for which a point's reading does not count now."""
        shared = () if key in self._gates else self.device.valid_if
        return self.broken((*shared, *self.device.points[key].valid_if), now)

    def why(self, key: str, now: float) -> str | None:
        """Why a point has no reading, if it has none; one that is only a forecast needs none."""
        why = self._unmeasured(key, now)
        if not why or key not in self.outlooks:
            return why
        outlook, only_forecast = self.outlooks[key], key in self._only_forecast
        if self.series(key, now) and (only_forecast or outlook.value() is not None):
            return None
        explains = only_forecast or outlook.quantity is not Quantity.OUTDOOR
        return outlook.describe() if explains and outlook.heard and self._open(key, now) else why

    def _open(self, key: str, now: float) -> bool:
        return not self.broken(self.device.points[key].valid_if, now)

    def series(self, key: str, now: float) -> Series:
        """What was published holds even if its device has gone since."""
        return self.outlooks[key].series() if self._open(key, now) else ()

    def _unmeasured(self, key: str, now: float) -> str | None:
        if condition := self.voided_by(key, now):
            return describe(condition)
        return self.readings[key].why(now)

    def value(self, key: str, now: float) -> Value | None:
        if not self._unmeasured(key, now):
            return self.readings[key].value(now)
        return self.outlooks[key].value() if key in self.outlooks and self._open(key, now) else None


def describe(broken: Condition) -> str:
    return f"'{broken.point}' is {'off' if broken.on else 'on'}"


def _as_used(name: str, site: Site) -> Device:
    device = site.devices[name]
    differences = {
        key: replace(point, difference=True)
        for key, point in device.points.items()
        if (use := site.uses.get(f"{name}.{key}")) and use.quantity is Quantity.OFFSET
    }
    return replace(device, points={**device.points, **differences})


def _reading(site: Site, reference: str, device: Device, point: Point) -> Reading:
    use = site.uses.get(reference)
    # A setpoint's read-back shows what the device holds, however odd, and steps as it is told to.
    quantity = use.quantity if use and (not use.writes or use.quantity is Quantity.SWITCH) else None
    jumps = point.bms is not None or any(c.flow_demand == reference for c in site.circuits.values())
    age = point.max_age
    name, _, key = reference.partition(".")
    for other, output in device.points.items():
        if key in (output.min_from, output.max_from) and (use := site.uses.get(f"{name}.{other}")):
            quantity, jumps = use.quantity, True  # an implausible limit must not bind its output
    if age is None and not (point.topic and any(c.point == key for c in device.valid_if)):
        age = device.max_age or _default_age(site, point, quantity)
    return Reading(quantity, age.total_seconds() if age else math.inf, jumps=jumps)


def _default_age(site: Site, point: Point, quantity: Quantity | None) -> timedelta | None:
    if point.table:
        return max(_MODBUS_AGE, 3 * site.cycle)
    if point.bms is not None:
        return _BMS_AGE
    # Entities say when they are unavailable; switches report only on change.
    return None if point.entity or point.binary or quantity is Quantity.SWITCH else _MQTT_AGE

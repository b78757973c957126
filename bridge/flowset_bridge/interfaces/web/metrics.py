"""The catalogue in Prometheus's text format."""

from collections.abc import Iterator
from datetime import datetime
from typing import Any

from flowset.core.alarms import AlarmCode
from flowset.core.catalogue import Entry, Group, Type, Unit
from flowset.core.catalogue.texts import texts
from flowset.core.runtime import Runtime

CONTENT_TYPE = "text/plain; version=0.0.4; charset=utf-8"

# Prometheus wants base units: each one's name, and the factor that leads to it.
_UNITS: dict[Unit | None, tuple[str, float]] = {
    None: ("", 1),
    Unit.CELSIUS: ("_celsius", 1),
    Unit.KELVIN: ("_kelvin", 1),
    Unit.KELVIN_PER_HOUR: ("_kelvin_per_second", 1 / 3600),
    Unit.PERCENT: ("_ratio", 0.01),
    Unit.BAR: ("_pascals", 100_000),
    Unit.MINUTES: ("_seconds", 60),
    Unit.HOURS: ("_seconds", 3600),
    Unit.KILOWATT: ("_watts", 1000),
    Unit.KILOWATT_HOURS: ("_joules", 3_600_000),
    Unit.MONEY: ("", 1),
    Unit.PRICE: ("_per_kwh", 1),
}


def render(runtime: Runtime) -> str:
    """A value that is unknown has no sample."""
    stalled = _header("flowset_stalled", "Whether the control loop has stopped", "gauge")
    families = {"flowset_stalled": [*stalled, f"flowset_stalled {runtime.stalled:d}"]}
    for key, value in runtime.values.items():
        entry = runtime.catalogue.entries[key]
        if (value is None and not entry.zones) or entry.spec.type is Type.SCHEDULE:
            continue
        name, kind = _name(entry), "counter" if entry.spec.counter else "gauge"
        lines = families.setdefault(name, _header(name, texts()["names"][entry.text_key], kind))
        part = _labels(entry)
        for labels, number in _samples(entry, value):
            # Ids and codes hold nothing that would need escaping.
            pairs = ",".join(f'{label}="{text}"' for label, text in (part | labels).items())
            lines.append(f"{name}{{{pairs}}} {number:.12g}" if pairs else f"{name} {number:.12g}")
    return "".join(f"{line}\n" for lines in families.values() for line in lines)


def _header(name: str, description: str, kind: str) -> list[str]:
    return [f"# HELP {name} {description}", f"# TYPE {name} {kind}"]


def _labels(entry: Entry) -> dict[str, str]:
    if entry.group is Group.ZONE:
        _, circuit, _, zone = entry.part_key.split(".")
        return {"circuit": circuit, "zone": zone}
    return {entry.group.value: entry.part} if entry.part else {}


def _name(entry: Entry) -> str:
    spec = entry.spec
    unit = "_timestamp_seconds" if spec.type is Type.TIME else _UNITS[spec.unit][0]
    stem = entry.text_key.removeprefix("plant_")
    if spec.unit is Unit.HOURS:
        stem = stem.replace("_hours", "_running")
    return f"flowset_{stem}{unit}{'_total' if spec.counter else ''}"


def _samples(entry: Entry, value: Any) -> Iterator[tuple[dict[str, str], float]]:
    spec = entry.spec
    if spec.type is Type.CHOICE:
        yield from (({"state": option}, float(option == value)) for option in spec.options)
    elif spec.type is Type.ZONE:
        yield from (({"zone": zone}, float(zone == value)) for zone in entry.zones)
    elif spec.type is Type.ALARMS:
        codes = [alarm.partition(":")[0] for alarm in value]
        yield from (({"code": code.value}, codes.count(code)) for code in AlarmCode)
    elif spec.type is Type.TIME:
        yield {}, datetime.fromisoformat(value).timestamp()
    else:
        yield {}, value * _UNITS[spec.unit][1]

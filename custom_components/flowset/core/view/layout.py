"""What stays the same for as long as a runtime lives."""

from collections.abc import Iterator
from typing import Any

from ..catalogue import Entry, Group
from ..catalogue.texts import texts
from ..catalogue.zone import zone_key
from ..config.boiler import Serves
from ..config.circuit import Circuit
from ..runtime import Runtime

# A circuit that may get no more than this is drawn as a floor.
_FLOOR_FLOW = 45.0


def layout(runtime: Runtime, language: str) -> dict[str, Any]:
    """A part's `key` is what the keys of its entries begin with; alarms name it as `subject`."""
    site, words = runtime.site, texts(language)
    boilers = []
    for id_, boiler in site.boilers.items():
        kind = words["groups"]["heat_pump" if boiler.heat_pump else Group.BOILER]
        name = boiler.name or (kind if len(site.boilers) == 1 else _title(id_))
        about = {"subject": id_, "serves": boiler.serves.value, "heat_pump": boiler.heat_pump}
        boilers.append(_part(Group.BOILER, f"boilers.{id_}", name) | about)
    circuits = [part for id_, circuit in site.circuits.items() for part in _circuit(id_, circuit)]
    tank = _part(Group.HOT_WATER, "hot_water", words["groups"][Group.HOT_WATER])
    return {
        "name": site.name,
        "time_zone": site.time_zone.key,
        "dry_run": runtime.dry_run,
        "parts": [
            _part(Group.PLANT, "", words["groups"][Group.PLANT]),
            *sorted(boilers, key=lambda boiler: boiler["serves"] == Serves.HOT_WATER),
            *circuits,
            *([tank] if site.hot_water else []),
        ],
        "entries": {key: _entry(entry) for key, entry in runtime.catalogue.entries.items()},
        "texts": words,
    }


def _circuit(id_: str, circuit: Circuit) -> Iterator[dict[str, Any]]:
    """The circuit, and then its rooms. One that is only a sensor has a `point`."""
    key = f"circuits.{id_}"
    about = {"id": id_, "subject": id_, "floor": circuit.max_flow <= _FLOOR_FLOW}
    about["own_dials"] = circuit.own_dials
    yield _part(Group.CIRCUIT, key, circuit.name or _title(id_)) | about
    for name, zone in circuit.every_zone.items():
        subject, point = f"{id_}.{name}", None if name in circuit.zones else name
        room = _part(Group.ZONE, zone_key(subject), zone.name or point or _title(name))
        yield room | {"circuit": key, "subject": subject, "point": point}


def _part(group: Group, key: str, name: str) -> dict[str, Any]:
    return {"group": group.value, "key": key, "name": name}


def _title(id_: str) -> str:
    return id_[0].upper() + id_[1:].replace("_", " ")


def _entry(entry: Entry) -> dict[str, Any]:
    spec = entry.spec
    return {
        "type": spec.type.value,
        "text": entry.text_key,
        "name": entry.name_key,
        "unit": entry.unit,
        "step": spec.step,
        "range": entry.range and list(entry.range),
        "options": list(spec.options),
        "writable": entry.writable,
    }

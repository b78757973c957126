"""What stays the same for as long as a runtime lives."""

from typing import Any

from ..catalogue import Entry, Group
from ..catalogue.texts import texts
from ..config.boiler import Serves
from ..runtime import Runtime

# A circuit that may get no more than this is drawn as a floor.
_FLOOR_FLOW = 45.0


def layout(runtime: Runtime, language: str) -> dict[str, Any]:
    """A part's `key` is what the keys of its entries begin with."""
    site, words = runtime.site, texts(language)
    boilers = [
        _part(Group.BOILER, f"boilers.{id_}", boiler.name or _title(id_))
        | {"serves": boiler.serves.value}
        for id_, boiler in site.boilers.items()
    ]
    if len(boilers) == 1 and not next(iter(site.boilers.values())).name:
        boilers[0]["name"] = words["groups"][Group.BOILER]
    circuits = [
        _part(Group.CIRCUIT, f"circuits.{id_}", circuit.name or _title(id_))
        | {"id": id_, "floor": circuit.max_flow <= _FLOOR_FLOW}
        for id_, circuit in site.circuits.items()
    ]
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

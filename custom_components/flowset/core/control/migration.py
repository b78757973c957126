"""Brings the state that an earlier release saved to today's layout."""

from collections.abc import Mapping
from copy import deepcopy
from typing import Any

STATE_VERSION = 2


def migrated(state: Mapping[str, Any]) -> Mapping[str, Any]:
    """What is damaged stays where it is, for the reader to refuse."""
    if state["version"] == STATE_VERSION or not isinstance(state.get("plant"), dict):
        return state
    plant = deepcopy(state["plant"])
    circuits = plant.get("circuits")
    for name in circuits if isinstance(circuits, dict) else ():
        _move(plant, ("circuits", name, "frost"), ("guards", "circuits", name, "frost"))
        _move(plant, ("circuits", name, "tuning", "cold"), ("watch", "circuits", name, "cold"))
        tuning = ("circuits", name, "tuning")
        _move(plant, (*tuning, "learning", "curve"), (*tuning, "planner", "curve"))
        _move(plant, (*tuning, "learning", "shape"), (*tuning, "planner", "curve", "shape"))
        _move(plant, (*tuning, "timing", "water"), (*tuning, "water"))
    _move(plant, ("hot_water", "priority"), ("arbiter", "priority"))
    _move(plant, ("hot_water", "charge", "return_hot_at"), ("hot_water", "return_hot_at"))
    for key in ("charge", "heater_on", "charging"):
        _move(plant, ("hot_water", key), ("hot_water", "charger", key))
    return {**state, "plant": plant}


def _move(root: dict[str, Any], old: tuple[str, ...], new: tuple[str, ...]) -> None:
    source: Any = root
    for key in old[:-1]:
        source = source.get(key) if isinstance(source, dict) else None
    if isinstance(source, dict) and old[-1] in source:
        for key in new[:-1]:
            if not isinstance(root.get(key), dict):
                root[key] = {}
            root = root[key]
        root[new[-1]] = source.pop(old[-1])

"""The columns of the bridge's own history that a fit needs."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from flowset.core.errors import InputError

from ...daemon.history.export import csv_lines

_ANY = r"circuits\.[^.]+"


def choose_columns(folder: Path, given: Mapping[str, str]) -> dict[str, str]:
    """Those given, and the others where there is one sensible choice. Raises `InputError`."""
    keys = next(csv_lines(folder)).strip().split(",")

    def only(option: str, pattern: str) -> str | None:
        found = [key for key in keys if re.fullmatch(pattern, key)]
        if option not in given and len(found) > 1:
            raise InputError(f"{folder}: give --{option} {' or '.join(found[:20])}")
        return given.get(option) or next(iter(found), None)

    named = _circuit([given.get("room"), given.get("flow")])
    room = only("room", rf"{named}\.room")
    circuit = _circuit([room, given.get("flow")])
    flow = only("flow", rf"{circuit}\.flow") or only("flow", r"boilers\.[^.]+\.flow")
    if flow is None:
        raise InputError(f"{folder}: no flow sensor was logged; give a setpoint's key as --flow")
    circuit = _circuit([room, flow])
    pump = None if circuit == _ANY else only("pump", rf"{circuit}\.pump")
    charging = None
    if flow.startswith("boilers."):  # a circuit's own pump tells whether a charge stops it
        signs = ["hot_water.valve"] if pump else ["hot_water.valve", "hot_water.charging"]
        charging = next((key for key in signs if key in keys), None)
    chosen = {"flow": flow, "room": room, "pump": pump, "charging": charging}
    return {"outdoor": "outdoor.temperature", **{k: v for k, v in chosen.items() if v}, **given}


def _circuit(keys: Sequence[str | None]) -> str:
    """A pattern for the circuit of the first key that has one, or else for any."""
    owners = (re.match(_ANY, key or "") for key in keys)
    return next((re.escape(owner[0]) for owner in owners if owner), _ANY)

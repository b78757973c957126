"""A circuit's curve as points, so that no formula is written a second time."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import voluptuous as vol

from ..config.curves import RadiatorCurve
from ..config.kinds import show, suggest
from ..control.heating.circuit import Circuit
from ..control.moment import clamp
from ..errors import InputError
from ..runtime import Runtime

_COLDEST, _STEP = -20, 5
# Every family is steepest just below the room target, so the points crowd there.
_NEAR_TARGET = (3.0, 2.0, 1.0, 0.3)
# A learned curve that is nowhere this far from the typed one is not drawn beside it.
_VISIBLE = 0.25


def find_circuit(runtime: Runtime, circuit_id: str) -> Circuit:
    circuits = runtime.controller.plant.circuits
    if circuit_id not in circuits:
        raise InputError(f"there is no circuit {show(circuit_id)}; {suggest(circuit_id, circuits)}")
    return circuits[circuit_id]


def curve(
    runtime: Runtime, circuit_id: str, shift: object = None, steepness: object = None
) -> dict[str, Any]:
    """Points of `outdoor` and `flow` before the limits, for the room `target` in force.

    `shift` and `steepness` preview another typed curve, and change nothing. `flow` is what the
    curve in use gives in the present weather, within the limits. Raises `InputError`.
    """
    plant, circuit = runtime.controller.plant, find_circuit(runtime, circuit_id)
    config = circuit.config
    typed = config.curve
    for name, value in (("shift", shift), ("steepness", steepness)):
        if value is not None:
            kind = runtime.controller.settings.kind(f"circuits.{circuit_id}.curve.{name}")
            try:
                typed = replace(typed, **{name: kind(value)})
            except vol.Invalid as invalid:
                raise InputError(f"{name}: {invalid.msg}") from None

    room = config.comfort if circuit.target is None else circuit.target
    design = typed.design_outdoor if isinstance(typed, RadiatorCurve) else _COLDEST
    coldest = int(min(_COLDEST, design, plant.outdoor.effective) // _STEP * _STEP)
    outdoors = [*range(coldest, int(room - _NEAR_TARGET[0])), *(room - d for d in _NEAR_TARGET)]

    def points(flow: Callable[[float], float | None]) -> list[dict[str, float]]:
        return [
            {"outdoor": round(outdoor, 1), "flow": round(value, 1)}
            for outdoor in outdoors
            if (value := flow(outdoor)) is not None
        ]

    drawn = points(lambda outdoor: typed.flow(room, outdoor))
    learned = points(lambda outdoor: circuit.learned_flow(room, outdoor, typed))
    apart = max(abs(a["flow"] - b["flow"]) for a, b in zip(drawn, learned, strict=True))
    flow = circuit.learned_flow(room, plant.outdoor.effective, typed)
    return {
        "target": room,
        "min_flow": config.min_flow,
        "max_flow": config.max_flow,
        "typed": drawn,
        "learned": learned if apart >= _VISIBLE else None,
        "flow": None if flow is None else round(clamp(flow, config.min_flow, config.max_flow), 1),
    }

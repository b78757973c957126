"""A model of the plant and the building that a site describes. Not public API."""

from .model import BoilerModel, Emitter, HeatPumpModel, Model, RoomModel, ZoneModel
from .plant import Plant
from .result import Result
from .simulation import Simulation

__all__ = [
    "BoilerModel",
    "Emitter",
    "HeatPumpModel",
    "Model",
    "Plant",
    "Result",
    "RoomModel",
    "Simulation",
    "ZoneModel",
]

"""Every value and setting of a plant, listed once for all the interfaces."""

from .catalogue import Catalogue, nest
from .entry import Entry, Group, Level, Spec, Status, Type, Unit

__all__ = ["Catalogue", "Entry", "Group", "Level", "Spec", "Status", "Type", "Unit", "nest"]

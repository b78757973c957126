"""Read, decide, write: the loop that both shells run."""

from .annunciator import AlarmEvent, EventKind, Occurrence
from .commissioning import HandChange
from .runtime import Runtime
from .saving import Store

__all__ = ["AlarmEvent", "EventKind", "HandChange", "Occurrence", "Runtime", "Store"]

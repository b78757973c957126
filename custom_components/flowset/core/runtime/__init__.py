"""Read, decide, write: the loop that both shells run."""

from .runtime import Runtime
from .saving import Store

__all__ = ["Runtime", "Store"]

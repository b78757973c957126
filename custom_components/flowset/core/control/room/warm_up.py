"""Optimum start."""

from dataclasses import dataclass

from ..memory import Kept


@dataclass
class WarmUp:
    rate_k_h: Kept[float] = 1.0
    starts_at: float | None = None

"""How fast a circuit's water warms."""

from dataclasses import dataclass

from ..memory import Kept
from ..moment import HOUR


@dataclass
class Water:
    time_constant_s: Kept[float] = HOUR

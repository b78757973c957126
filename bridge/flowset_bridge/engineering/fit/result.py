"""What a fit found."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from flowset.core.errors import InputError
from flowset.core.physics.building import Floats

LEAST_SPAN_K = 4.0


class CannotTell(InputError):
    """The log was read, but does not hold the answer."""

    def __init__(self, cause: str) -> None:
        super().__init__(f"this log cannot tell the curve: {cause}")


class Validation(NamedTuple):
    """Daily mean room temperatures that were held back, and what was predicted for them."""

    seconds: Floats
    measured: Floats
    predicted: Floats
    earlier_mean: float

    @property
    def rms(self) -> float:
        return float(np.sqrt(np.mean((self.predicted - self.measured) ** 2)))

    @property
    def rms_of_mean(self) -> float:
        """The error of simply expecting the room to stay at its earlier mean."""
        return float(np.sqrt(np.mean((self.earlier_mean - self.measured) ** 2)))


@dataclass(frozen=True, kw_only=True)
class Fit:
    """A curve with its 95 % margins. `logged` are pairs of outdoor and flow, for the plot."""

    outdoor: Floats
    flow: Floats
    margin: Floats
    covered: tuple[float, float]
    rows_used: int
    days_used: int
    logged: tuple[Floats, Floats]
    doubts: list[str] = field(default_factory=list)

    # With a room temperature:
    room: float | None = None
    lag_h: float | None = None
    gains: float | None = None
    validation: Validation | None = None
    # Without:
    share_on_curve: float | None = None


def require_span(low: float, high: float) -> None:
    if high - low < LEAST_SPAN_K:
        raise CannotTell(
            f"the outdoor temperature stays between {low:.1f} and {high:.1f} °C; "
            f"log until it has moved by {LEAST_SPAN_K:g} K or more"
        )

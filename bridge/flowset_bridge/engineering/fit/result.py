"""What a fit found."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from flowset.core.errors import InputError
from flowset.core.physics.building import Floats

LEAST_SPAN_K = 4.0
_TRUSTED_MARGIN_K = 3.5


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
    findings: list[str] = field(default_factory=list)  # those that speak against the curve
    notes: list[str] = field(default_factory=list)

    # With a room temperature:
    room: float | None = None
    lag_h: float | None = None
    gains: float | None = None
    validation: Validation | None = None
    # Without:
    share_on_curve: float | None = None

    @property
    def doubts(self) -> list[str]:
        """Why the curve cannot be trusted, if so."""
        low, high = self.covered
        inside = np.where((self.outdoor >= low) & (self.outdoor <= high), self.margin, 0)
        if self.findings or inside.max() <= _TRUSTED_MARGIN_K:
            return self.findings
        return [
            f"at {self.outdoor[inside.argmax()]:g} °C, within the logged weather, it may be "
            f"{inside.max():.0f} K off. Something else moves the flow or the room, or the log is "
            "too short; look at --plot"
        ]


def require_span(low: float, high: float) -> None:
    if high - low < LEAST_SPAN_K:
        raise CannotTell(
            f"the outdoor temperature stays between {low:.1f} and {high:.1f} °C; "
            f"log until it has moved by {LEAST_SPAN_K:g} K or more"
        )

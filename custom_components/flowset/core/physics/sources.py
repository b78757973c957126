"""How much heat a source makes of each kWh that it buys. Both serve numbers and arrays alike."""

from typing import Any

import numpy as np

# An air-to-water unit reaches this share of Carnot's COP, across this much more than the lift.
_CARNOT_SHARE, _EXCHANGERS, _LEAST_LIFT = 0.53, 10.0, 20.0


def heat_pump_cop(flow: Any, outdoor: Any) -> Any:
    return _CARNOT_SHARE * (flow + 273) / np.maximum(flow - outdoor + _EXCHANGERS, _LEAST_LIFT)


def boiler_efficiency(flow: Any) -> Any:
    """Of a condensing boiler, on the gross heating value."""
    return 0.97 / (1 + 0.003 * (flow - 30))


def efficiency(heat_pump: bool, flow: Any, outdoor: Any) -> Any:
    return heat_pump_cop(flow, outdoor) if heat_pump else boiler_efficiency(flow) + 0 * outdoor

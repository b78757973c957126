"""Root finding for the sizing calculations."""

from collections.abc import Callable


def least(enough: Callable[[float], bool], low: float, high: float) -> float:
    """The least value from `low` to `high` that is enough, given that more is never worse."""
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (low, middle) if enough(middle) else (middle, high)
    return high

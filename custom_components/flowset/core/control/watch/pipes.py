"""What is expected of any sensor in water."""

import math

from ..moment import HOUR, MINUTE
from .life import TEPID, Life

# Even the most sluggish water cools this fast: while it is pumped round, and while it stands.
PUMPED_S, STANDING_S = 5 * HOUR, 60 * HOUR
# Time for a slow sensor to report.
PROMPT_S = 15 * MINUTE


def cooling_s(life: Life, time_constant_s: float, towards: float = TEPID) -> float:
    """The time within which unheated water shows that it cools."""
    excess = (life.value or 0.0) - towards
    return max(3 * life.grain * time_constant_s / excess, PROMPT_S) if excess > 0 else math.inf

"""What a log's columns can hold."""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Measure:
    """A quantity's plausible range, and a pattern for the names that it goes by."""

    low: float
    high: float
    names: str
    temperature: bool = True


# In Flowset's own history, a solar pump is not the sunshine.
_NOT_PLANT = r"^(?!hot water |circuits |boilers ).*"

OUTDOOR = Measure(
    -60,
    55,
    r"^outdoor temperature$|outdoor|outside|\bout\b|\boat\b|\btemp|dry ?bulb|au(ss|ß)en|venk"
    r"|^t2m$|^tt tu$",
)
FLOW = Measure(0.01, 130, r"flow|supply|vorlauf")  # exactly 0 is a logger with no reading
ROOM = Measure(2, 40, r"room|indoor|inside|raum")
SUN = Measure(
    -20,
    1500,
    rf"{_NOT_PLANT}\bsun\b|{_NOT_PLANT}solar|radiation|irradiance|\bghi\b|global|^g h$",
    temperature=False,
)
SWITCH = Measure(0, math.inf, r"pump", temperature=False)

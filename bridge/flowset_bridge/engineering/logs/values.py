"""Cells to numbers."""

import math
import re
from functools import lru_cache

from .measures import SWITCH, Measure
from .units import Unit, tidy

GAP = math.nan
UNREADABLE = math.inf
FAULTY = -math.inf

_GAPS = re.compile(
    r"[-–—?*.]*|#.*|n/?a|n\.a\.?|nan|null|none|nil|unavailable|unknown|undefined|no data"
)
_NUMBER = re.compile(
    r"([-+]?(?:\d+[.,]?\d*|[.,]\d+)(?:e[-+]?\d+)?)\s*(?:(?:°|o|deg)?\s*([cfk])|°|%|w/m2)?"
)
_STATES = dict.fromkeys(("on", "true", "yes", "open", "active", "running", "ein", "an"), 1.0)
_STATES |= dict.fromkeys(("off", "false", "no", "closed", "inactive", "stopped", "aus"), 0.0)
# Not `no fault`, nor a boiler's `cool down`.
_FAULT = re.compile(
    r"(?<!no )(?<!kein )(?<!keine )\b(fault|stale|disabled|null|bad|invalid|err\b|error|fail"
    r"|offline|uncertain|unreliable|out of service|no sensor|fehler|störung|ungültig)|^ ?down\b"
)


@lru_cache(maxsize=1000)
def faulty(status: str, measured: bool) -> bool:
    """Whether a status disowns its value. An overridden pump does run; a temperature is made up."""
    words = re.sub(r"[\W_]+", " ", tidy(status))
    return bool(_FAULT.search(words)) or (measured and "overrid" in words)


class Numbers(dict[str, float]):
    """A column's cells as numbers. Logs repeat their values, so each text is parsed once."""

    def __init__(self, measure: Measure) -> None:
        self._measure = measure
        self.units: set[Unit] = set()

    def __missing__(self, cell: str) -> float:
        if len(self) > 50_000:
            self.clear()
        try:
            number = float(cell.replace(",", "."))
            number = UNREADABLE if math.isinf(number) else number
        except ValueError:
            number = self._spelled(tidy(cell).replace("−", "-").lstrip("'"))
        self[cell] = number
        return number

    def _spelled(self, text: str) -> float:
        text, _, status = text.partition("{")  # as in 12.5 °C {ok}
        if status and faulty(status, self._measure.temperature):
            return FAULTY
        text = re.sub(r"^(?:\(([\d.,]+)\)|([\d.,]+)-)$", r"-\1\2", text.strip())  # a ledger's minus
        if match := _NUMBER.fullmatch(text):
            if match[2]:
                self.units.add(Unit(match[2].upper()))
            return float(match[1].replace(",", "."))
        if _GAPS.fullmatch(text):
            return GAP
        return _STATES.get(text, UNREADABLE) if self._measure is SWITCH else UNREADABLE

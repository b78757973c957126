"""What lets water into a room's emitters. Each gives its opening over a step, from 0 to 1."""

from .model import Outputs

_MECHANICAL_BAND, _MECHANICAL_LEAK = 2.0, 0.02
_BAND, _RESET_S = 2.0, 3600.0
_HYSTERESIS = 0.3


def _share(value: float) -> float:
    return 0.0 if value < 0 else 1.0 if value > 1 else value


class Valve:
    """Always open. `opening` is where the valve believes that it is."""

    opening = 1.0

    def move(self, outputs: Outputs, target: float, sensed: float, seconds: float) -> float:
        return self.opening


class Mechanical(Valve):
    """A head with a fixed setting, at which it is half open."""

    def __init__(self, setting: float) -> None:
        self._setting = setting

    def move(self, outputs: Outputs, target: float, sensed: float, seconds: float) -> float:
        opening = 0.5 + (self._setting - sensed) / _MECHANICAL_BAND
        self.opening = min(max(opening, _MECHANICAL_LEAK), 1.0)
        return self.opening


class Modulating(Valve):
    """A motor under PI control, in steps of 1 %."""

    opening = _integral = 0.3

    def move(self, outputs: Outputs, target: float, sensed: float, seconds: float) -> float:
        error = (target - sensed) / _BAND
        if 0 < self._integral + error < 1:
            self._integral = _share(self._integral + error * seconds / _RESET_S)
        self.opening = round(_share(self._integral + error), 2)
        return self.opening


class OnOff(Valve):
    def move(self, outputs: Outputs, target: float, sensed: float, seconds: float) -> float:
        self.opening = float(sensed < target + (_HYSTERESIS if self.opening else -_HYSTERESIS))
        return self.opening


class Wax(Valve):
    """Dead time, stroke, and the hold before it closes each take half its time to open."""

    opening = 0.0

    def __init__(self, relay: str, open_s: float) -> None:
        self._relay, self._stroke_s = relay, max(open_s / 2, 1e-3)
        self._warmth = 0.0

    def move(self, outputs: Outputs, target: float, sensed: float, seconds: float) -> float:
        change = (seconds if outputs.get(self._relay) else -seconds) / self._stroke_s
        midway = _share(self._warmth + change / 2 - 1)
        self._warmth = min(max(self._warmth + change, 0.0), 3.0)
        self.opening = _share(self._warmth - 1)
        return midway

"""A short weekly run for each pump and valve that has stood still, so that none seizes."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from .memory import Kept
from .moment import DAY, Moment

PUMP_RUN_S = 30.0
_IDLE_S = 7 * DAY
# When the noise wakes nobody.
_HOURS = range(10, 17)


class Actuator(NamedTuple):
    """A mixer drives its own points, and only learns from `Exercise.point` that its turn came."""

    point: str
    run_s: float
    harmless: Callable[[], bool]
    is_mixer: bool = False


@dataclass
class Exercise:
    actuators: list[Actuator]
    used_at: Kept[dict[str, float]] = field(default_factory=dict)
    point: Kept[str | None] = None
    began_at: Kept[float | None] = None

    def step(self, now: Moment) -> None:
        """Runs after all else, and turns on one output at most."""
        running = None
        for actuator in self.actuators:
            if actuator.point == self.point:
                running = actuator
            elif now.outputs.get(actuator.point) or actuator.point not in self.used_at:
                self.used_at[actuator.point] = now.clock
        if running and (now.since(self.began_at) >= running.run_s or not running.harmless()):
            self.used_at[running.point], running = now.clock, None
        elif running is None and now.local.hour in _HOURS:
            due = (a for a in self.actuators if now.since(self.used_at.get(a.point)) >= _IDLE_S)
            running = next((actuator for actuator in due if actuator.harmless()), None)
            self.began_at = now.clock if running else None
        self.point = running.point if running else None
        if running:
            now.wake(running.run_s - now.since(self.began_at))
            if not running.is_mixer:
                now.write(running.point, True)
            elif self.began_at == now.clock:
                now.wake(1.0)

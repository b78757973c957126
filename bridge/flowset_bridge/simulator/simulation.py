"""The controller and the plant in a closed loop, in simulated time."""

from collections.abc import Callable
from datetime import datetime, timedelta

from flowset.core.alarms import Alarm
from flowset.core.config import Site
from flowset.core.control import Controller

from .model import Model
from .plant import Plant
from .result import Meter, Result
from .weather import Weather

_SHORTEST_STEP_S = 0.01


class Simulation:
    """`controller` may be replaced between runs, as by one restored from its state."""

    def __init__(
        self,
        site: Site,
        model: Model | None = None,
        weather: Weather | None = None,
        start: datetime | None = None,
        *,
        step_s: float = 60.0,
    ) -> None:
        """`step_s` takes the place of the site's cycle."""
        self.plant = Plant(site, model, weather, start)
        self.controller = Controller(site)
        self.step_s = step_s
        self.readings: dict[str, float | bool | None] = {}
        self.outputs: dict[str, float | bool] = {}
        self.alarms: tuple[Alarm, ...] = ()
        self.seconds = 0.0

    def run(
        self, duration: timedelta, observer: Callable[["Simulation"], object] | None = None
    ) -> Result:
        """Go on for this long, and give the result of this stretch alone.

        The observer is called after each step, which lasted `seconds` under `outputs`.
        """
        plant, meter = self.plant, Meter(self.plant)
        left_s = duration.total_seconds()
        while left_s >= _SHORTEST_STEP_S:
            self.readings = plant.readings()
            decision = self.controller.step(plant.now, self.readings, plant.forecasts())
            self.outputs, self.alarms = decision.outputs, decision.alarms
            seconds = min(self.step_s, left_s)
            if decision.step_within is not None:
                seconds = max(min(seconds, decision.step_within.total_seconds()), _SHORTEST_STEP_S)
            plant.advance(self.outputs, seconds)
            meter.add(seconds)
            self.seconds, left_s = seconds, left_s - seconds
            if observer:
                observer(self)
        return meter.result()

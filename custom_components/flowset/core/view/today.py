"""Today's comfort times."""

from collections.abc import Iterator

from ..config.circuit import Mode
from ..config.schedule import DAY_MIN, Week
from ..runtime import Runtime


def today(runtime: Runtime) -> dict[str, list[list[int]]]:
    """For each circuit and the tank, [start, end] in minutes from the site's midnight."""
    plant = runtime.controller.plant
    local = runtime.clock.now().astimezone(runtime.site.time_zone)
    plans = {f"circuits.{n}": (c.config.mode, c.config.schedule) for n, c in plant.circuits.items()}
    if plant.hot_water:
        config = plant.hot_water.tank.config
        plans["hot_water"] = (config.mode, config.schedule)
    begins = 0
    if plant.holiday_until is not None:
        minute = local.hour * 60 + local.minute + local.second / 60
        begins = round(minute + (plant.holiday_until - local.timestamp()) / 60)
    return {
        key: [
            [max(start, begins), end]
            for start, end in _slots(mode, week, local.weekday())
            if end > begins
        ]
        for key, (mode, week) in plans.items()
    }


def _slots(mode: Mode, week: Week | None, weekday: int) -> Iterator[tuple[int, int]]:
    if mode in (Mode.OFF, Mode.REDUCED):
        return
    if mode is Mode.COMFORT or week is None:
        yield 0, DAY_MIN
        return
    midnight, start = weekday * DAY_MIN, 0
    while start < DAY_MIN:
        end = min(start + int(week.minutes_to_change(midnight + start) or DAY_MIN), DAY_MIN)
        if week.covers(midnight + start):
            yield start, end
        start = end

"""The controller that every shell, the simulator and the benchmarks run."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from ..alarms import Alarm
from ..config.site import Site
from ..errors import StateError
from .memory import Kept, damaged, recall, remember
from .migration import STATE_VERSION, migrated
from .moment import Forecasts, Moment, Values
from .plant import Plant
from .settings import Settings
from .watch.causes import root_causes


@dataclass(frozen=True, slots=True)
class Decision:
    """The result of a step.

    `outputs` holds a value for every point that the site drives. If `step_within` is set, a timed
    action such as a mixer's pulse ends then: step again no later than that. `alarms` are those
    that stand now, without those that another one explains.
    """

    outputs: dict[str, float | bool]
    step_within: timedelta | None
    alarms: tuple[Alarm, ...] = ()


@dataclass
class _Past:
    plant: Kept[Plant]
    timestamp: Kept[float | None] = None
    clock: Kept[float] = 0.0


class Controller:
    """Deterministic: the same site, state, times and values give the same decisions.

    Only `step` and `state` are public API.
    """

    def __init__(self, config: Site, state: Mapping[str, Any] | None = None) -> None:
        """Resume from `state` if it is given. Raises `StateError` if that cannot be used."""
        self.site = config
        self.plant = Plant.of(config)
        self.settings = Settings(self.plant)
        self.moment: Moment | None = None
        self.watching = False
        self._past = _Past(self.plant)
        if state is not None:
            self._restore(state)

    def step(self, now: datetime, values: Values, forecasts: Forecasts | None = None) -> Decision:
        """Decide from readings in °C; a point that is absent or None has no usable reading.

        `forecasts` holds the latest series of each point that has one.
        """
        if now.utcoffset() is None:
            raise ValueError("now must be an aware datetime; use datetime.now(UTC)")
        past, timestamp = self._past, now.timestamp()
        first = past.timestamp is None
        elapsed_s = 0.0 if past.timestamp is None else max(0.0, timestamp - past.timestamp)
        past.timestamp, past.clock = timestamp, past.clock + elapsed_s
        local = now.astimezone(self.site.time_zone)
        watching = self.watching or bool(self.plant.hand.held)
        moment = Moment(
            local, timestamp, past.clock, elapsed_s, first, values, watching, forecasts or {}
        )
        self.moment = moment
        self.plant.step(moment)
        # Rounded up, so that a step at that time finds the action over.
        within = timedelta(seconds=min(moment.wakes_s) + 0.001) if moment.wakes_s else None
        return Decision(moment.outputs, within, root_causes(self.site, moment.alarms))

    def state(self) -> dict[str, Any]:
        """All that the controller remembers, JSON-ready."""
        return {"version": STATE_VERSION, "settings": self.settings.state(), **remember(self._past)}

    def _restore(self, state: Mapping[str, Any]) -> None:
        version = state.get("version") if isinstance(state, Mapping) else None
        if type(version) is not int or version < 1:
            raise damaged("version")
        if version > STATE_VERSION:
            raise StateError(
                f"the saved state has version {version}, and this release reads {STATE_VERSION}; "
                "upgrade Flowset, or start without it"
            )
        self.settings.restore(state.get("settings", {}))
        recall(self._past, migrated(state))

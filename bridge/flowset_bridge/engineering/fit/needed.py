"""The curve that a building needs, and whether its log can be believed."""

import numpy as np

from flowset.core.physics import building
from flowset.core.physics.building import Days, Floats

from .history import History
from .result import CannotTell, Fit, Validation, require_span

LEAST_DAYS = 7
_MOST_HELD_BACK_DAYS = 120
_TRUSTED_RMS_K = 1.0
_LEAST_GAINS_K, _MOST_GAINS_K = -0.5, 10.0
# No building is quite the model, however long its log: its curve lies off and leans a little.
_LEAST_MARGIN_K, _MODEL_ERROR, _MODEL_TILT = 0.7, 0.04, 0.18
_STEADIEST_ROOM_K = 0.1
_WIDEST_MARGIN = 0.35
_HELD = (
    "the room is steadier than a building's mass explains. If radiator valves hold it, the true "
    "curve is lower than this one; open them fully and log again"
)
_LOSING = (
    "sun and people seem to cool this room. Radiator valves, airing or a misplaced sensor may rule "
    "it; open the valves fully, or try another room"
)


def validate(days: Days, seconds: Floats, exponent: float) -> Validation:
    """Fit the first half of the cold days; predict the rest from flow and weather alone."""
    cold = np.flatnonzero(days.cold)
    split = cold[max(len(cold) // 2, len(cold) - _MOST_HELD_BACK_DAYS)]
    later = days[split - 1 : cold[-1] + 1]
    predicted = building.learn(days[:split], exponent).predict(later)
    judged = later.follows & later.cold
    room = days.room.mean(axis=1)
    return Validation(
        seconds[split - 1 : cold[-1] + 1][judged],
        later.room.mean(axis=1)[judged],
        predicted[judged],
        float(room[cold[cold < split]].mean()),
    )


def needed_curve(history: History, at: Floats, room: float, exponent: float) -> Fit:
    """Raises `CannotTell`."""
    days, hours = history.days()
    _require_cold_days(days)
    outdoor = days.outdoor.mean(axis=1)[days.cold]
    require_span(outdoor.min(), outdoor.max())
    _require_response(days, exponent)

    model = building.learn(days, exponent)
    flow, low, high = model.flows(room, at)
    margin = np.hypot((high - low) / 2, _MODEL_ERROR * (flow - room))
    if margin[0] > _WIDEST_MARGIN * (flow[0] - room):
        raise CannotTell(
            "the room follows flow and weather too loosely; log colder weather or for longer, "
            "in a room with open radiator valves and little sun"
        )
    slope = (flow[0] - flow[-1]) / (at[-1] - at[0])
    tilt = _MODEL_TILT * slope * (at - outdoor.mean())
    margin = np.hypot(margin, np.hypot(tilt, _LEAST_MARGIN_K))
    gains = float(np.median(model.draws()[1]))
    held = model.held or bool(days.room.mean(axis=1)[days.cold].std() < _STEADIEST_ROOM_K)
    validation = validate(days, history.seconds[hours[:, 12]], exponent)
    water = np.maximum(days.flow, days.room[..., None]).mean(axis=(1, 2))
    return Fit(
        outdoor=at,
        flow=flow,
        margin=margin,
        covered=(float(outdoor.min()), float(outdoor.max())),
        rows_used=history.rows_in(hours[days.cold]),
        days_used=len(outdoor),
        logged=(outdoor, water[days.cold]),
        findings=_doubts(validation) + [_HELD] * held + [_LOSING] * (gains < _LEAST_GAINS_K),
        room=room,
        lag_h=model.lag_h,
        gains=gains,
        validation=validation if validation.measured.size else None,
    )


def _require_cold_days(days: Days) -> None:
    cold = np.count_nonzero(days.cold)
    if len(days) < LEAST_DAYS:
        raise CannotTell(
            f"it has {len(days)} whole days with outdoor, flow and room together; "
            f"a fit needs {LEAST_DAYS}, and three weeks are better"
        )
    if cold < LEAST_DAYS:
        raise CannotTell(
            f"{cold} of its days are colder than {building.MILDEST_DAY:g} °C; "
            f"a fit needs {LEAST_DAYS}, so log in the heating season"
        )


def _require_response(days: Days, exponent: float) -> None:
    """The usual gains must not stand in for evidence that the flow warms this room."""
    warm_water = np.mean((days.flow > days.room[..., None] + 3)[days.cold])
    if warm_water < 0.05:
        raise CannotTell("the flow is hardly ever warmer than the room; check the columns")
    lift, gains = building.learn(days, exponent, any_gains=True).draws()
    if np.quantile(lift, 0.1) <= 0 or np.quantile(gains, 0.1) > _MOST_GAINS_K:
        raise CannotTell(
            "the room does not follow the flow temperature. Radiator valves, a thermostat or "
            "other heat may hold it; open the valves and log again, or give --pump"
        )


def _doubts(validation: Validation) -> list[str]:
    if not validation.measured.size:
        return ["its gaps leave no run of days on which to test the fit; log without breaks"]
    if validation.rms <= _TRUSTED_RMS_K:
        return []
    return [
        f"fitted to the earlier days, the model misses the later ones by {validation.rms:.1f} K. "
        "Sun, airing or a radiator valve rules this room, or something changed; try another room"
    ]

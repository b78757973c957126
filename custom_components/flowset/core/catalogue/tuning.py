"""The entries of a circuit that has a room sensor."""

from collections.abc import Callable
from dataclasses import replace

from ..control.heating.circuit import Circuit
from ..control.moment import MINUTE
from ..control.reasons import TwoStepFailure, TwoStepState
from ..errors import SettingError
from ..physics.curves import equithermal
from .entry import Level, Spec, Status, Type, Unit, options, priced


def _set_curve(circuit: Circuit, status: Status, steepness: float, shift: float) -> None:
    settings, key = status.controller.settings, f"circuits.{circuit.delivery.name}.curve"
    settings.change(f"{key}.steepness", round(steepness, 2))
    settings.change(f"{key}.shift", round(shift, 1))


def _adopt_learned(circuit: Circuit, status: Status) -> None:
    typed, learned = circuit.config.curve, circuit.tuning.planner.curve
    _set_curve(circuit, status, learned.steepness(typed), learned.shift(typed))
    learned.factor, learned.offset = 1.0, 0.0


def _next_warm_up(circuit: Circuit, status: Status) -> float | None:
    return circuit.tuning.planner.story.warm_up_at


def _warm_up_rate(circuit: Circuit, status: Status) -> float | None:
    at = circuit.situation
    return circuit.tuning.planner.warm_up_rate(circuit.config, at) if at else None


def _adopt_constant(circuit: Circuit, status: Status) -> None:
    """The curve keeps its shape, and meets the measured line in the weather of the test."""
    test, room = circuit.tuning.two_step, circuit.config.comfort
    plain = replace(circuit.config.curve, steepness=1.0, shift=0.0).flow(room, test.outdoor)
    if test.constant is None or plain is None or plain <= room:
        raise SettingError("there is no measured constant to adopt; run the two-step test first")
    measured = equithermal(room, test.outdoor, test.constant)
    _set_curve(circuit, status, (measured - room) / (plain - room), 0.0)
    circuit.tuning.forget(circuit.config)
    test.state = TwoStepState.IDLE


def _two_step(circuit: Circuit, status: Status, start: bool) -> None:
    if start:
        circuit.tuning.two_step.start()
    else:
        circuit.tuning.two_step.cancel()


def _action(slot: int, name: str, act: Callable[[Circuit, Status], None]) -> Spec[Circuit]:
    """An action that is done at once, so that there is nothing to cancel."""
    return Spec(
        slot,
        name,
        Type.ACTION,
        write=lambda c, s, go: act(c, s) if go else None,
        level=Level.CONFIG,
    )


_SPECS: tuple[Spec[Circuit], ...] = (
    Spec(22, "room_feedback", Type.FLAG, level=Level.CONFIG),
    Spec(23, "learning", Type.FLAG, level=Level.CONFIG),
    Spec(24, "optimum_start", Type.FLAG, level=Level.CONFIG),
    Spec(25, "next_warm_up", Type.TIME, _next_warm_up),
    Spec(
        26,
        "learned.steepness",
        Type.NUMBER,
        lambda c, s: c.tuning.planner.curve.steepness(c.config.curve),
        step=0.01,
        level=Level.DIAGNOSTIC,
    ),
    Spec(
        27,
        "learned.shift",
        Type.NUMBER,
        lambda c, s: c.tuning.planner.curve.shift(c.config.curve),
        unit=Unit.KELVIN,
        level=Level.DIAGNOSTIC,
    ),
    _action(28, "learned.adopt", _adopt_learned),
    _action(29, "learned.reset", lambda c, s: c.tuning.forget(c.config)),
    Spec(
        30,
        "learned.water_time",
        Type.NUMBER,
        lambda c, s: c.tuning.water.time_constant_s / MINUTE,
        unit=Unit.MINUTES,
        step=1,
        level=Level.DETAIL,
    ),
    Spec(
        31,
        "learned.warm_up_rate",
        Type.NUMBER,
        _warm_up_rate,
        unit=Unit.KELVIN_PER_HOUR,
        level=Level.DETAIL,
    ),
    Spec(32, "two_step.start", Type.ACTION, write=_two_step, level=Level.CONFIG),
    _action(33, "two_step.cancel", lambda c, s: c.tuning.two_step.cancel()),
    Spec(
        34,
        "two_step.state",
        Type.CHOICE,
        lambda c, s: c.tuning.two_step.state,
        options=options(TwoStepState),
        level=Level.DIAGNOSTIC,
    ),
    Spec(
        35,
        "two_step.failure",
        Type.CHOICE,
        lambda c, s: c.tuning.two_step.failure,
        options=options(TwoStepFailure),
        level=Level.DIAGNOSTIC,
    ),
    Spec(
        36,
        "two_step.constant",
        Type.NUMBER,
        lambda c, s: c.tuning.two_step.constant,
        step=0.01,
        level=Level.DIAGNOSTIC,
    ),
    _action(37, "two_step.adopt", _adopt_constant),
    Spec(
        40,
        "dear_from",
        Type.TIME,
        lambda c, s: c.tuning.planner.story.dear_from,
        level=Level.DIAGNOSTIC,
        needs=priced,
    ),
)


def _present(spec: Spec[Circuit]) -> Callable[[Circuit], object]:
    """Valves with thermostats of their own leave nothing to plan or to test."""
    if spec.name.startswith("two_step"):
        return lambda c: c.config.room_sensor and not c.zoning
    if spec.name in ("optimum_start", "next_warm_up", "learned.warm_up_rate", "dear_from"):
        return lambda c: c.zoning.rooms.driven if c.zoning else c.config.room_sensor
    return lambda c: c.config.room_points


SPECS = tuple(replace(spec, present=_present(spec)) for spec in _SPECS)

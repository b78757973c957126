"""The two-step test."""

from dataclasses import dataclass

from ..memory import Kept
from ..reasons import TwoStepFailure as Failure
from ..reasons import TwoStepState as State


@dataclass
class TwoStep:
    state: Kept[State] = State.IDLE
    failure: Kept[Failure] = Failure.NONE
    constant: Kept[float | None] = None
    outdoor: Kept[float] = 0.0

    @property
    def running(self) -> bool:
        return self.state in (State.FIRST_STEP, State.SECOND_STEP)

    def start(self) -> None:
        self.state, self.failure, self.constant = State.FIRST_STEP, Failure.NONE, None

    def cancel(self) -> None:
        self.state, self.failure = State.IDLE, Failure.NONE

"""Which of several boilers heat."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...config.boiler import Cascade as CascadeConfig
from ...config.boiler import Serves
from ..memory import Kept
from ..moment import HOUR, MINUTE, Moment, approach, clamp
from .boiler import Boiler

# Errors count from the first figure and no further than the second.
_SHORT = (2.0, 10.0)
_OVER = (1.0, 10.0)
# A stage is dropped when the one below could carry the present output with this much to spare.
_SPARE = 0.85
# What a boiler that is idle or lightly loaded adds to the surplus, as if the flow were over by it.
_UNDERUSED_K = 6.0
# Boilers are commonly this much larger than the building's design load.
_OVERSIZE = 1.5
# The sources that come first get this many times the patience, and so often a try by themselves.
_PATIENCE, _TRY_ALONE_S = 3.0, 3 * HOUR


class Sources(NamedTuple):
    """The `doubtful` ones may yet work, so they are called when all the others are not enough."""

    first: Sequence[Boiler]
    helping: Sequence[Boiler]
    doubtful: Sequence[Boiler]


def power(boilers: Sequence[Boiler]) -> float:
    return sum(boiler.config.power_kw or 1.0 for boiler in boilers)


def stages(boilers: Sequence[Boiler]) -> list[list[Boiler]]:
    """Groups of rising power: each size alone, then the largest with each stage of the others."""
    if not boilers:
        return []
    leaders = {power([boiler]): boiler for boiler in reversed(boilers)}
    alone = [leaders[size] for size in sorted(leaders)]
    others = [boiler for boiler in boilers if boiler is not alone[-1]]
    return [[boiler] for boiler in alone] + [[alone[-1], *stage] for stage in stages(others)]


@dataclass
class Cascade:
    """The stage is kept as a power, which stays right when a boiler fails or leaves to charge."""

    config: CascadeConfig
    order: Kept[list[str]] = field(default_factory=list)
    power_kw: Kept[float] = 0.0
    short_kmin: Kept[float] = 0.0
    over_kmin: Kept[float] = 0.0
    staged_at: Kept[float | None] = None

    lowest: bool = True

    def idle(self) -> None:
        self.power_kw = self.short_kmin = self.over_kmin = 0.0

    def step(
        self,
        now: Moment,
        sources: Sources,
        wanted: float,
        flow: float | None,
        load: float,
    ) -> list[Boiler]:
        """The boilers to run. `load` is the share of the design load that the weather suggests."""
        first, helping, doubtful = sources
        ladder = stages(self._ranked(first)) if len(first) > 1 else [list(first)]
        alone = len(ladder) - 1 if helping else None
        ladder += [[*ladder[-1], *stage] for stage in stages(self._ranked(helping))]
        sound_kw = power(ladder[-1])
        if doubtful and flow is not None:
            ladder.append([*ladder[-1], *doubtful])
        if len(ladder) == 1 and self.power_kw:
            self.lowest = True
            return ladder[0]
        if not self.power_kw or (
            flow is None and not now.within(self.staged_at, self.config.delay)
        ):
            margin = 1.0 if self.power_kw or flow is None else _OVERSIZE
            guess_kw = min(load * sound_kw / margin, sound_kw if flow is None else power(first))
            self._stage(now, max(guess_kw, power(ladder[0])))
        index = next(
            (i for i, s in enumerate(ladder) if power(s) >= self.power_kw), len(ladder) - 1
        )
        if flow is not None:
            self._integrate(now, wanted - flow, ladder, index, alone)
            if not now.within(self.staged_at, self.config.delay):
                if self.short_kmin >= self.config.add_after_kmin and index < len(ladder) - 1:
                    index += 1
                    self._stage(now, power(ladder[index]))
                elif self.over_kmin >= self.config.drop_after_kmin and index > 0:
                    index -= 1
                    self._stage(now, power(ladder[index]))
        self.lowest = index == 0
        return ladder[index]

    def _stage(self, now: Moment, power_kw: float) -> None:
        self.power_kw, self.staged_at = power_kw, now.clock
        self.short_kmin = self.over_kmin = 0.0

    def _integrate(
        self, now: Moment, short: float, ladder: list[list[Boiler]], index: int, alone: int | None
    ) -> None:
        """`alone` is the last stage without help, if there is any to be had."""
        config, minutes = self.config, now.step_s / MINUTE
        helped = alone is not None and index > alone
        over = clamp(-short - _OVER[0], 0.0, _OVER[1])
        tries = helped and short < _SHORT[0] and now.since(self.staged_at) > _TRY_ALONE_S
        near = short < _SHORT[1] / 2
        if tries or (near and index and self._would_do(ladder[index - 1], ladder[index])):
            over = max(over, _UNDERUSED_K)
        if short <= 0:
            self.short_kmin = 0.0
        elif short > _SHORT[0]:
            more = min(short, _SHORT[1]) * minutes / (_PATIENCE if index == alone else 1.0)
            self.short_kmin = min(self.short_kmin + more, config.add_after_kmin)
        # A boiler that cycles is over its setpoint only now and then, so the surplus fades slowly.
        faded = approach(self.over_kmin, 0.0, now.step_s, HOUR)
        self.over_kmin = min(faded + over * minutes, config.drop_after_kmin)
        if self.short_kmin > config.add_after_kmin / 2:
            self.over_kmin = 0.0

    @staticmethod
    def _would_do(lower: Sequence[Boiler], stage: Sequence[Boiler]) -> bool:
        """Whether the stage below could give what this one does, as far as its boilers tell."""
        lit = [
            boiler for boiler in stage if boiler.on and (boiler.flame is not False or boiler.failed)
        ]
        output = sum(
            power([boiler]) * (1.0 if boiler.modulation is None else boiler.modulation / 100)
            for boiler in lit
        )
        told = all(boiler.modulation is not None for boiler in lit)
        return output < _SPARE * power(lower) or (not told and power(lit) <= power(lower))

    def _ranked(self, boilers: Sequence[Boiler]) -> list[Boiler]:
        """Boilers kept for heating lead; among the others' equals, the least used takes over."""
        self.order += [boiler.name for boiler in boilers if boiler.name not in self.order]
        ranked = sorted(boilers, key=lambda boiler: self.order.index(boiler.name))
        limit_h = self.config.rotate_after.total_seconds() / HOUR
        for index, boiler in enumerate(ranked):
            if any(
                boiler.hours - other.hours >= limit_h and _equal(boiler, other)
                for other in ranked[index + 1 :]
            ):
                ranked.sort(key=lambda boiler: boiler.hours)
                names = [boiler.name for boiler in ranked]
                self.order = names + [name for name in self.order if name not in names]
                break
        return sorted(ranked, key=lambda boiler: boiler.config.serves is not Serves.HEATING)


def _equal(one: Boiler, other: Boiler) -> bool:
    return power([one]) == power([other]) and one.config.serves is other.config.serves

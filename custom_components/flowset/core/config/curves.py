"""The curve families, as a site file gives them."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Annotated, Any

import voluptuous as vol

from ..physics import curves
from .kinds import Kind, Number, difference, show, suggest, temperature
from .sections import Section, Several, as_mapping, require

# A smaller difference between room and outdoor than this is no demand.
_LEAST_DIFFERENCE = 1e-6


@dataclass(frozen=True, kw_only=True)
class Curve:
    """What every family has: it can be moved, and turned about the room target."""

    shift: Annotated[float, difference(-20, 20)] = 0.0
    steepness: Annotated[float, Number(0.2, 4)] = 1.0

    def flow(self, room: float, outdoor: float) -> float | None:
        """The flow temperature before any limit, or None when the room needs no heat."""
        if room - outdoor < _LEAST_DIFFERENCE:
            return None
        return room + self.steepness * (self._flow(room, outdoor) - room) + self.shift

    def _flow(self, room: float, outdoor: float) -> float:
        raise NotImplementedError


@dataclass(frozen=True, kw_only=True)
class RadiatorCurve(Curve):
    """Radiators or a floor, from their design temperatures."""

    design_outdoor: Annotated[float, temperature(-50, 10)] = -12.0
    design_flow: Annotated[float, temperature(22, 95)]
    design_return: Annotated[float | None, temperature(15, 94)] = None
    design_room: Annotated[float, temperature(12, 30)] = 20.0
    exponent: Annotated[float, Number(1, 1.6)] = 1.3
    heat_loss: Annotated[float | None, Number(0.001, 1e8, "W")] = None
    rated_output: Annotated[float | None, Number(0.001, 1e8, "W")] = None

    def __post_init__(self) -> None:
        room, flow = self.design_room, self.design_flow
        require(flow > room, "design_flow", f"must be above design_room ({room:g}); raise it")
        require(
            room < self.rated_return < flow,
            "design_return",
            f"must lie between design_room ({room:g}) and design_flow ({flow:g})",
        )
        require(
            (self.heat_loss is None) == (self.rated_output is None),
            "heat_loss" if self.heat_loss is None else "rated_output",
            "heat_loss and rated_output go together; give both or neither",
        )
        require(
            0.1 <= self._design_load <= 3,
            "heat_loss",
            "must be 0.1 to 3 times rated_output; give both in the same unit",
        )

    @cached_property
    def rated_return(self) -> float:
        """The design return; left out, the water gives up 30 % of its excess, as at 70/55/20."""
        if self.design_return is not None:
            return self.design_return
        return self.design_flow - 0.3 * (self.design_flow - self.design_room)

    @cached_property
    def _design_load(self) -> float:
        return self.heat_loss / self.rated_output if self.heat_loss and self.rated_output else 1.0

    @cached_property
    def _design_excess(self) -> float:
        return curves.log_mean_excess(self.design_flow, self.rated_return, self.design_room)

    def flow_and_return(self, room: float, outdoor: float) -> tuple[float, float]:
        """Both temperatures as designed, before shift and steepness."""
        load = (room - outdoor) / (self.design_room - self.design_outdoor) * self._design_load
        spread = self.design_flow - self.rated_return
        return curves.radiator(room, load, spread, self._design_excess, self.exponent)

    def _flow(self, room: float, outdoor: float) -> float:
        return self.flow_and_return(room, outdoor)[0]


@dataclass(frozen=True, kw_only=True)
class ConstantCurve(Curve):
    """The equithermal constant."""

    constant: Annotated[float, Number(1.05, 6)]

    def _flow(self, room: float, outdoor: float) -> float:
        return curves.equithermal(room, outdoor, self.constant)


class Table(Kind):
    """Flow temperatures by outdoor temperature, as a mapping or a list of pairs."""

    def __call__(self, value: Any) -> tuple[tuple[float, float], ...]:
        pairs = list(value.items()) if isinstance(value, Mapping) else value
        if not (
            isinstance(pairs, list | tuple)
            and 2 <= len(pairs) <= 100
            and all(isinstance(pair, list | tuple) and len(pair) == 2 for pair in pairs)
        ):
            raise vol.Invalid("expected 2 to 100 points, outdoor: flow, such as {-15: 60, 15: 28}")
        points = sorted((temperature(-60, 40)(o), temperature(5, 110)(f)) for o, f in pairs)
        for (colder, colder_flow), (warmer, warmer_flow) in pairwise(points):
            if colder == warmer:
                raise vol.Invalid(f"outdoor {colder:g} is given twice; remove one")
            if warmer_flow > colder_flow:
                raise vol.Invalid(
                    f"the flow rises from {colder_flow:g} to {warmer_flow:g} as it gets warmer "
                    f"({colder:g} to {warmer:g}); write each point as outdoor: flow"
                )
        return tuple(points)

    def dump(self, value: tuple[tuple[float, float], ...]) -> list[list[float]]:
        return [list(point) for point in value]


@dataclass(frozen=True, kw_only=True)
class _FixedRoomCurve(Curve):
    """A curve drawn for one room temperature; another target moves it along both axes."""

    design_room: Annotated[float, temperature(12, 30)] = 20.0

    def _flow(self, room: float, outdoor: float) -> float:
        moved = room - self.design_room
        return self._drawn(outdoor - moved) + moved

    def _drawn(self, outdoor: float) -> float:
        raise NotImplementedError


@dataclass(frozen=True, kw_only=True)
class PointsCurve(_FixedRoomCurve):
    """A table, joined by straight lines."""

    points: Annotated[tuple[tuple[float, float], ...], Table()]

    def _drawn(self, outdoor: float) -> float:
        return curves.table(self.points, outdoor)


@dataclass(frozen=True, kw_only=True)
class PolynomialCurve(_FixedRoomCurve):
    """a·O² + b·O + c."""

    coefficients: Annotated[tuple[float, ...], Several(Number(-150, 150))]

    def __post_init__(self) -> None:
        form = "give [a, b, c] for a·outdoor² + b·outdoor + c"
        require(len(self.coefficients) == 3, "coefficients", f"expected three numbers; {form}")
        _, b, c = self.coefficients
        require(b < 0, "coefficients", f"the flow must fall as it gets warmer; {form}")
        require(20 <= c <= 95, "coefficients", f"the flow at 0 °C must be 20 to 95; {form}")

    def _drawn(self, outdoor: float) -> float:
        a, b, c = self.coefficients
        return curves.polynomial(a, b, c, outdoor)


@dataclass(frozen=True, kw_only=True)
class ViessmannCurve(Curve):
    """Slope and level as on a Viessmann controller."""

    slope: Annotated[float, Number(0.2, 3.5)]
    level: Annotated[float, difference(-13, 40)] = 0.0

    def _flow(self, room: float, outdoor: float) -> float:
        return curves.viessmann(room, outdoor, self.slope, self.level)


@dataclass(frozen=True, kw_only=True)
class VaillantCurve(Curve):
    """The slope as on a Vaillant controller."""

    slope: Annotated[float, Number(0.1, 4)]

    def _flow(self, room: float, outdoor: float) -> float:
        return curves.vaillant(room, outdoor, self.slope)


FAMILIES: dict[str, type[Curve]] = {
    "radiator": RadiatorCurve,
    "constant": ConstantCurve,
    "points": PointsCurve,
    "polynomial": PolynomialCurve,
    "viessmann": ViessmannCurve,
    "vaillant": VaillantCurve,
}


class AnyCurve(Kind):
    """A curve of the family that its `type` names."""

    def __call__(self, value: Any) -> Curve:
        given = dict(as_mapping(value))
        name = given.pop("type", None) or "radiator"
        family = FAMILIES.get(name.strip().lower()) if isinstance(name, str) else None
        if family is None:
            raise vol.Invalid(f"{show(name)} is not known; {suggest(name, FAMILIES)}", ["type"])
        curve: Curve = Section(family)(given)
        return curve

    def dump(self, value: Curve) -> dict[str, Any]:
        name = next(name for name, family in FAMILIES.items() if type(value) is family)
        return {"type": name, **Section(type(value)).dump(value)}

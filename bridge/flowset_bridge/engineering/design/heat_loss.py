"""Each room's loss and radiators, and the curve for the room that needs the hottest water."""

import math
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any

from flowset.core.config.curves import AnyCurve
from flowset.core.config.sections import check
from flowset.core.errors import ConfigError, InputError
from flowset.core.physics.heat_loss import Radiator, air_loss_w, needed_water

from ..plotting import BLUE, GREEN, GREY, ORANGE, RED, figure
from ..report import Report
from .curve import flow_table, site_form
from .file import Design, Room, Surface, load_design

_HOTTEST_FLOW = 95
_MOST_PLOTTED = 18


@dataclass(frozen=True)
class Surveyed:
    """A room in design weather."""

    id: str
    name: str
    comfort: float
    walls_w: float
    windows_w: float
    air_w: float
    radiators: tuple[Radiator, ...]

    @property
    def loss_w(self) -> float:
        return self.walls_w + self.windows_w + self.air_w

    @property
    def rated_w(self) -> float:
        return sum(radiator.output_w for radiator in self.radiators)

    @cached_property
    def needs(self) -> tuple[float, float] | None:
        """Flow and return."""
        heated = self.radiators and self.loss_w >= 1
        return needed_water(self.radiators, self.comfort, self.loss_w) if heated else None

    def rerated_w(self, flow: float) -> float | None:
        """By the trade's rule, which starts from the room's loss being taken from the water."""
        if not self.needs:
            return None
        shares = [each.settled_w(self.needs[0], self.comfort) for each in self.radiators]
        pairs = zip(self.radiators, shares, strict=True)
        rerated = [radiator.rerate(flow, self.comfort, share) for radiator, share in pairs]
        return sum(each.output_w for each in rerated if each) if all(rerated) else None

    def settled_w(self, flow: float) -> float:
        return sum(radiator.settled_w(flow, self.comfort) for radiator in self.radiators)


def _survey(design: Design, room_id: str, room: Room) -> Surveyed:
    comfort = room.comfort or design.comfort

    def through(surfaces: tuple[Surface, ...]) -> float:
        beyond = (design.design_outdoor if s.beyond is None else s.beyond for s in surfaces)
        pairs = zip(surfaces, beyond, strict=True)
        return math.fsum(design.u(s) * s.area_m2 * (comfort - other) for s, other in pairs)

    difference = comfort - design.design_outdoor
    return Surveyed(
        room_id,
        room.name or room_id,
        comfort,
        through(room.walls),
        through(room.windows),
        air_loss_w(room.volume_m3, room.air_changes, difference, room.heat_recovery / 100),
        tuple(Radiator(r.output_w, r.flow, r.return_, r.room, r.exponent) for r in room.radiators),
    )


def calculate(path: Path, flow: float | None, plot: Path | None) -> Report:
    design, warnings = load_design(path)
    if not design.rooms:
        raise InputError(f"{path}: there are no `rooms`; add at least one")
    rooms = [_survey(design, room_id, room) for room_id, room in design.rooms.items()]
    hottest = max((r for r in rooms if r.needs), key=lambda r: r.needs or (), default=None)
    if flow is None and hottest and hottest.needs:
        flow = min(math.ceil(hottest.needs[0]), _HOTTEST_FLOW)

    total_w = sum(room.loss_w for room in rooms)
    report = Report(warnings=warnings, place="under the circuit")
    report.data = {
        "design_outdoor": design.design_outdoor,
        "loss_w": total_w,
        "rerated_at": flow,
        "hottest_room": hottest and hottest.id,
        "u_values": {name: each.u for name, each in design.constructions.items()},
        "rooms": {room.id: _row(room, flow) for room in rooms},
        "design_flow": None,
        "design_return": None,
        "curve": [],
    }
    report.say(
        f"{design.name or 'The building'} loses {total_w:.0f} W at {design.design_outdoor:g} °C."
    )
    _tables(report, flow)
    for room in rooms:
        if room.loss_w >= 1 and not room.radiators:
            report.warnings.append(f"{room.name} has no radiator, so the curve does not cover it")
    if hottest:
        _curve(report, design, hottest)
    if plot:
        _draw(rooms, hottest, design, plot)
    return report


def _row(room: Surveyed, flow: float | None) -> dict[str, Any]:
    keys = ("name", "comfort", "walls_w", "windows_w", "air_w", "loss_w", "rated_w")
    return {key: getattr(room, key) for key in keys} | {
        "rerated_w": flow and room.rerated_w(flow),
        "settled_w": flow and room.settled_w(flow),
        "flow": room.needs and room.needs[0],
        "return": room.needs and room.needs[1],
    }


def _tables(report: Report, flow: float | None) -> None:
    rows = report.data["rooms"].values()
    watts = ("walls_w", "windows_w", "air_w", "loss_w")
    report.table(
        ["Room", "°C", "Walls W", "Windows W", "Air W", "Loss W"],
        [[r["name"], f"{r['comfort']:g}", *(f"{r[key]:.0f}" for key in watts)] for r in rows],
        words=1,
    )
    if heated := [row for row in rows if row["flow"]]:
        report.say(f"The radiators, with a flow of {flow:g} °C:")
        report.table(
            ["Room", "Rated W", "Re-rated W", "Share of loss", "Needs flow/return °C"],
            [
                [
                    r["name"],
                    f"{r['rated_w']:.0f}",
                    f"{r['rerated_w']:.0f}" if r["rerated_w"] else "–",
                    f"{r['settled_w'] / r['loss_w']:.0%}",
                    f"{r['flow']:.1f}/{r['return']:.1f}",
                ]
                for r in heated
            ],
            words=1,
        )


def _curve(report: Report, design: Design, room: Surveyed) -> None:
    assert room.needs
    flow, return_ = room.needs
    if flow > _HOTTEST_FLOW:
        enough = room.settled_w(_HOTTEST_FLOW)
        report.warnings.append(
            f"there is no curve: {room.name} loses {room.loss_w:.0f} W, and its radiators give "
            f"{enough:.0f} W even at {_HOTTEST_FLOW} °C; enlarge them, or insulate"
        )
        return
    exponent = sum(each.exponent * each.output_w for each in room.radiators) / room.rated_w
    given = {
        "type": "radiator",
        "design_outdoor": design.design_outdoor,
        "design_flow": round(flow, 1),
        "design_return": round(return_, 1),
        # Not this room's own: the circuit runs at the building's comfort temperature.
        "design_room": design.comfort,
        "exponent": round(exponent, 2),
    }
    report.say(f"The room that needs the hottest water, and sets the curve: {room.name}")
    report.data |= {"design_flow": flow, "design_return": return_}
    try:
        curve = check(AnyCurve(), given)
    except ConfigError as error:
        report.warnings.append(f"there is no curve ({error}); check the radiators' outputs")
        return
    flow_table(report, curve, design.comfort, design.design_outdoor)
    report.paste = {"curve": site_form(curve), "comfort": design.comfort}


def _draw(rooms: list[Surveyed], hottest: Surveyed | None, design: Design, path: Path) -> None:
    rooms = sorted(rooms, key=lambda room: room.needs or (0, 0))[-_MOST_PLOTTED:]
    places, names = range(len(rooms)), [room.name[:30] for room in rooms]
    title = f"{design.name or 'The building'} at {design.design_outdoor:g} °C"
    with figure(path, title, rows=2, same_x=False) as (losses, flows):
        left = [0.0] * len(rooms)
        for part, colour in (("walls", ORANGE), ("windows", BLUE), ("air", GREEN)):
            watts = [max(0.0, getattr(room, f"{part}_w")) for room in rooms]
            losses.barh(places, watts, left=left, color=colour, label=part)
            left = [a + b for a, b in zip(left, watts, strict=True)]
        losses.set(
            xlabel="Loss (W)", yticks=places, yticklabels=names, xlim=(0, 1.2 * max(*left, 1))
        )
        needs = [room.needs[0] if room.needs else 0 for room in rooms]
        bars = flows.barh(places, needs, color=[RED if r is hottest else GREY for r in rooms])
        flows.bar_label(bars, [f" {need:.1f}" if need else " –" for need in needs])
        flows.set(xlabel="Flow needed (°C)", yticks=places, yticklabels=names)

"""Seasons as a table, as JSON and as a plot."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict
from datetime import timedelta
from pathlib import Path
from typing import Any

from ...simulator import Result
from ..plotting import BLUE, GREY, RED, figure
from ..report import Report
from .climate import Climate
from .season import Season

# Each figure's label and format, and whether it is shown when it is nothing.
_FIGURES = {
    "cost": ("Cost", ",.2f", False),
    "fuel_kwh": ("Fuel, kWh", ",.0f", False),
    "heat_pump_kwh": ("Heat pump's electricity, kWh", ",.0f", False),
    "heat_kwh": ("Heat made, kWh", ",.0f", True),
    "hot_water_kwh": ("Hot water drawn, kWh", ",.1f", False),
    "electricity_kwh": ("Electric heater, kWh", ",.0f", False),
    "solar_kwh": ("Solar heat, kWh", ",.0f", False),
    "starts": ("{} starts", ",.0f", True),
    "burner_hours": ("{} hours", ",.1f", True),
    "defrosts": ("Defrosts", ",.0f", False),
    "mean_room": ("Mean room temperature, °C", ".1f", False),
    "cold_kh": ("Rooms too cold, K·h", ",.1f", True),
    "overheated_kh": ("Rooms overheated, K·h", ",.1f", True),
    "draws": ("Hot-water draws", ",.0f", False),
    "shortfalls": ("Draws that ran too cool", ",.0f", True),
}
_BOUGHT = ("cost", "fuel_kwh", "heat_pump_kwh")
_CAVEAT = (
    "This is a model, not a measurement. It compares settings better than it predicts a bill. "
    "Give --heat-loss-kw and --design-flow to bring it closer to your building."
)


def rows(results: Sequence[Result]) -> Iterator[list[str]]:
    """A label, then each result's figure; for two results, also the change."""
    engine = "Burner"
    if any(result.heat_pump_kwh for result in results):
        engine = "Burner and compressor" if any(r.fuel_kwh for r in results) else "Compressor"
    for key, (label, form, always) in _FIGURES.items():
        if None in (values := [getattr(result, key) for result in results]):
            continue
        if always or any(values):
            cells = [f"{value:{form}}" for value in values]
            if len(values) == 2:
                change = values[1] - values[0]
                share = f" ({change / values[0]:+z.1%})" if key in _BOUGHT and values[0] > 0 else ""
                cells.append(f"{change:+z{form}}{share}")
            yield [label.format(engine), *(cell.replace(",", " ") for cell in cells)]


def describe(seasons: Sequence[Season], climate: Climate, warnings: Sequence[str]) -> Report:
    first = seasons[0]
    data = {
        "weather": climate.name,
        "start": climate.start.date().isoformat(),
        "days": first.result.days,
        "sites": [_data(season) for season in seasons],
    }
    report = Report(data, [*climate.notes, *warnings])
    days = round(first.result.days)
    report.say(
        f"{days} day{'s' * (days != 1)} from {climate.start.day} {climate.start:%B}, in "
        f"{climate.name} with a mean of {first.result.mean_outdoor:.1f} °C. {_building(seasons)}"
    )
    if len(seasons) > 1 or not first.without_planning:
        headings = ["", *(season.label for season in seasons), *["Change"] * (len(seasons) - 1)]
        report.table(headings, rows([season.result for season in seasons]), words=1)
    for season in seasons:
        if season.without_planning:
            headings = [season.label, "No planning", "Planning", "Change"]
            report.table(headings, rows([season.without_planning, season.result]), words=1)
    if any(season.without_planning for season in seasons):
        report.say(
            "With no planning, the same controller knows no price, and pays the same tariff."
        )
    report.say(_CAVEAT)
    return report


def figures(result: Result) -> dict[str, Any]:
    return {key: value for key, value in asdict(result).items() if key != "days"}


def _data(season: Season) -> dict[str, Any]:
    return {
        "file": season.label,
        "heat_loss_kw": season.sizes.heat_loss_kw,
        **figures(season.result),
        "without_planning": season.without_planning and figures(season.without_planning),
    }


def _building(seasons: Sequence[Season]) -> str:
    sizes = seasons[0].sizes
    text = f"The building loses {round(sizes.heat_loss_kw, 1):g} kW in design weather"
    if sizes.draws:
        text += f" and draws {round(sum(d.kwh for d in sizes.draws), 1):g} kWh of hot water a day"
    if len(seasons) > 1:
        text += ". Both sites run in the first one's building, each judged by its own schedule"
    return f"{text}."


def draw(seasons: Sequence[Season], climate: Climate, path: Path) -> None:
    first = seasons[0].days
    dates: Any = [climate.start + timedelta(days=n + 0.5) for n in range(len(first))]
    title = f"{' and '.join(season.label for season in seasons)}: a model, in {climate.name}"
    with figure(path, title, rows=4) as (weather, room, fuel, starts):
        weather.plot(dates, [day.mean_outdoor for day in first], color=GREY)
        for season, colour in zip(seasons, (BLUE, RED), strict=False):
            days, style = season.days, {"color": colour, "linewidth": 1.2}
            label = season.label.lstrip("_") if len(seasons) > 1 else None
            room.plot(dates, [day.mean_room for day in days], label=label, **style)  # type: ignore[arg-type]
            fuel.plot(dates, [day.bought_kwh / day.days for day in days], **style)  # type: ignore[arg-type]
            starts.plot(dates, [day.starts / day.days for day in days], **style)  # type: ignore[arg-type]
        weather.set_ylabel("Outdoor, °C")
        room.set_ylabel("Room, daily mean, °C")
        fuel.set(ylabel="Bought, kWh a day", ylim=(0, None))
        starts.set(ylabel="Starts a day", ylim=(0, None))

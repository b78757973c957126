"""The live view, which fits a terminal of 80 by 24."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from typing import Any

from rich.console import Console, ConsoleOptions, RenderResult
from rich.text import Text

from .history import History, Sample, sentence

_BLOCKS, _PLAIN_BLOCKS = " ▁▂▃▄▅▆▇█", " ...:::##"
_HEATING, _WATER, _WEATHER, _IDLE = "dark_orange", "dodger_blue1", "dark_sea_green4", "grey50"
_MARGIN, _LEAST_EVENTS, _TALLEST_CHARTS = 16, 1, 22


def degrees(value: float | None) -> str:
    return "off" if value is None else f"{value:.1f} °C"


class View:
    def __init__(self, history: History, footer: Sequence[str]) -> None:
        self._history, self._footer = history, footer

    def __rich_console__(self, console: Console, options: ConsoleOptions) -> RenderResult:
        history = self._history
        runtime = history.runtime
        head = Text.assemble(
            (f"Flowset demo: {runtime.site.name}", "bold"),
            f"   {history.now:%A %H:%M}   ",
            (f"simulated, {runtime.clock.speed:g}x; Ctrl-C stops", "dim"),
        )
        parts = list(self._parts(runtime.values))
        # Less the heading, two empty lines and the cursor's.
        spare = console.height - len(parts) - len(self._footer) - 4
        charts = list(self._charts(options, min(spare - _LEAST_EVENTS, _TALLEST_CHARTS)))
        events = list(history.events)[::-1][: max(spare - len(charts), 0)]
        log = [Text(f"{when:%H:%M} {text}", "dim") for when, text in reversed(events)]
        for line in (head, *charts, Text(), *parts, Text(), *log):
            line.no_wrap, line.overflow = True, "crop" if options.ascii_only else "ellipsis"
            yield line
        yield from map(Text, self._footer)

    def _charts(self, options: ConsoleOptions, height: int) -> Iterator[Text]:
        samples = list(self._history.samples)[-max(options.max_width - _MARGIN, 1) :]
        if not samples or height < 6:
            return
        blocks = _PLAIN_BLOCKS if options.ascii_only else _BLOCKS
        last, small = samples[-1], height // 4
        tank = small if last.hot_water is not None else 0
        yield Text.assemble(
            " " * _MARGIN,
            (f"{blocks[-1]} heating follows the weather  ", _HEATING),
            (f"{blocks[-1]} hot water comes first", _WATER),
        )
        flows = [(s.setpoint, _WATER if _heating_waits(s) else _HEATING) for s in samples]
        pumps = all(boiler.heat_pump for boiler in self._history.runtime.site.boilers.values())
        span = (20, 40) if pumps else (28, 76)
        yield from _chart("Flow setpoint", flows, span, height - 1 - small - tank, blocks)
        yield from _chart(
            "Outdoor", [(s.outdoor, _WEATHER) for s in samples], (-11, 7), small, blocks
        )
        tanks = [(s.hot_water, _WATER if s.charging else _IDLE) for s in samples]
        yield from _chart("Tank", tanks, (40, 62), tank, blocks)

    def _parts(self, values: Mapping[str, Any]) -> Iterator[Text]:
        site = self._history.runtime.site
        for name, boiler in site.boilers.items():
            key = f"boilers.{name}"
            style = _HEATING if values.get(f"{key}.flame") else _IDLE
            style = _WATER if values[f"{key}.reason"] == "hot_water" else style
            state = _reading("flow", values.get(f"{key}.flow"))
            yield _row(boiler.name or name, state, sentence(values, "boiler", key), style)
        for name, circuit in site.circuits.items():
            key = f"circuits.{name}"
            style = _HEATING if values[f"{key}.heating"] else _IDLE
            style = _WATER if values[f"{key}.reason"] == "hot_water_priority" else style
            state = _reading("room", values.get(f"{key}.room"))
            yield _row(circuit.name or name, state, sentence(values, "circuit", key), style)
        if site.hot_water:
            state = _reading("tank", values.get("hot_water.temperature"))
            style = _WATER if values["hot_water.charging"] else _IDLE
            yield _row("Hot water", state, sentence(values, "hot_water", "hot_water"), style)


def _heating_waits(sample: Sample) -> bool:
    """A combi, which has no tank, turns from the heating by itself."""
    return sample.priority or (sample.charging and sample.hot_water is None)


def _reading(label: str, value: float | None) -> str:
    return "" if value is None else f"{label} {degrees(value)}"


def _row(name: str, state: str, why: str, style: str) -> Text:
    return Text.assemble((f"{name:14.13}", "bold"), f"{state:14}", (why, style))


def _chart(
    title: str,
    columns: Sequence[tuple[float | None, str]],
    span: tuple[float, float],
    height: int,
    blocks: str,
) -> Iterator[Text]:
    """An area chart, with its name and its latest value beside it."""
    low, high = span
    eighths = [
        0 if value is None else max(round((value - low) / (high - low) * 8 * height), 1)
        for value, _ in columns
    ]
    latest = degrees(columns[-1][0])
    labels = [title, f"  {latest}"] if height > 1 else [f"{title.split()[0]} {latest}"]
    for row in range(height):
        line = Text()
        line.append(f"{labels[row] if row < len(labels) else '':{_MARGIN}}", "" if row else "bold")
        below = 8 * (height - 1 - row)
        cells = [blocks[min(max(level - below, 0), 8)] for level in eighths]
        for style, run in groupby(range(len(cells)), lambda place: columns[place][1]):
            line.append("".join(cells[place] for place in run), style)
        yield line

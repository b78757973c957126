"""A selector for each kind of value that the site file has."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import Selector, selector

from ..core.config import kinds
from ..core.config.curves import Table
from ..core.config.hot_water import Draws
from ..core.config.point_kinds import DataType, EntityId, Line, Unit
from ..core.config.schedule import DAYS, Schedule
from ..core.config.sections import Key, Named, Several
from ..wording.units import Scale, scale_for

_DAY_S = 86_400
_SYMBOLS = (DataType, Unit)  # the same in every language


@dataclass(frozen=True)
class Options(kinds.Kind):
    """One of some texts, with their labels unless they are translated."""

    labels: Mapping[str, str]
    translation_key: str | None = None
    as_list: bool = False

    def __call__(self, value: Any) -> str:
        return str(value)


@dataclass(frozen=True)
class Chosen(kinds.Kind):
    """Whatever this selector gives."""

    config: Mapping[str, Any]

    def __call__(self, value: Any) -> Any:
        return value


@dataclass(frozen=True)
class Field:
    """`show` turns a value as a site file gives it into the form's, and `take` turns it back."""

    selector: Selector[Any]
    show: Callable[[Any], Any] = lambda value: value
    take: Callable[[Any], Any] = lambda value: value


def options_of(kind: kinds.Kind) -> Options | None:
    if not isinstance(kind, kinds.Choice):
        return kind if isinstance(kind, Options) else None
    name = None if kind.options in _SYMBOLS else snake(kind.options)
    return Options({option.value: option.value for option in kind.options}, name)


def snake(cls: type) -> str:
    return re.sub(r"(?<!^)([A-Z])", r"_\1", cls.__name__).lower()


def field_for(hass: HomeAssistant, key: Key) -> Field:
    """For any key but a point's reference. What has no selector of its own is typed as text."""
    kind = key.kind
    if options := options_of(kind):
        return _select(options)
    match kind:
        case Chosen():
            return Field(selector(dict(kind.config)))
        case kinds.Number():
            return _number(kind, scale_for(hass, kind.unit))
        case kinds.Integer():
            return Field(
                selector({"number": {"min": kind.low, "max": kind.high, "mode": "box"}}),
                take=_whole,
            )
        case kinds.Flag():
            return Field(selector({"boolean": {}}))
        case kinds.Duration():
            return _duration(kind, optional=key.default is None)
        case kinds.TimeOfDay():
            return Field(selector({"time": {}}), "{}:00".format, lambda text: text[:5])
        case EntityId():
            return Field(selector({"entity": {}}))
        case Schedule():
            return Field(_lines(), show_week, take_week)
        case Table() | Line() | Draws() | Named():
            return _pairs(kind, scale_for(hass, "°C" if isinstance(kind, Table) else ""))
        case Several():
            return Field(_lines(), lambda items: "\n".join(map(_text, items)), _take_lines)
    return Field(selector({"text": {}}), _text, str.strip)


def _whole(value: float) -> float:
    """A fraction is left for the site's schema to refuse."""
    return int(value) if value == int(value) else value


def _text(value: Any) -> str:
    if isinstance(value, bool):
        return "on" if value else "off"
    return f"{value:.12g}" if isinstance(value, float) else str(value)


def _lines() -> Selector[Any]:
    return selector({"text": {"multiline": True}})


def _take_lines(text: str) -> list[str]:
    return [line.strip() for line in text.splitlines() if line.strip()]


def _select(options: Options) -> Field:
    config: dict[str, Any] = {"mode": "list" if options.as_list else "dropdown"}
    config["options"] = [{"value": value, "label": text} for value, text in options.labels.items()]
    if options.translation_key:
        config["translation_key"] = options.translation_key
    return Field(selector({"select": config}))


def _number(kind: kinds.Number, scale: Scale) -> Field:
    config = {"min": scale.shown(kind.low), "max": scale.shown(kind.high), "step": "any"}
    unit = {"unit_of_measurement": scale.unit} if scale.unit else {}
    return Field(selector({"number": {**config, **unit, "mode": "box"}}), scale.shown, scale.meant)


def _duration(kind: kinds.Duration, *, optional: bool) -> Field:
    low_s, high_s = kind.bounds_s
    with_days, with_ms = high_s > 2 * _DAY_S, low_s < 1 and high_s <= 60

    def show(text: str) -> dict[str, int]:
        span = kind(text)
        hours = span.seconds // 3600 + (0 if with_days else 24 * span.days)
        shown = {"hours": hours, "minutes": span.seconds // 60 % 60, "seconds": span.seconds % 60}
        shown |= {"days": span.days} if with_days else {}
        return shown | ({"milliseconds": span.microseconds // 1000} if with_ms else {})

    def take(parts: dict[str, float]) -> str | None:
        span = timedelta(**{name: float(count) for name, count in parts.items()})
        return None if optional and not span else kinds.format_duration(span)

    config = {"enable_day": with_days, "enable_millisecond": with_ms}
    return Field(selector({"duration": config}), show, take)


def _pairs(kind: kinds.Kind, scale: Scale) -> Field:
    """One `left: right` on each line."""

    def show(value: Any) -> str:
        pairs = value.items() if isinstance(value, Mapping) else value
        if isinstance(kind, Table):
            pairs = [map(scale.shown, pair) for pair in pairs]
        return "\n".join(": ".join(map(_text, pair)) for pair in pairs)

    def take(text: str) -> Any:
        # A time of day has colons on the left, and a payload may have them on the right.
        split = str.rpartition if isinstance(kind, Draws) else str.partition
        lines = [split(line, ":") for line in _take_lines(text)]
        pairs = [[left.strip(), right.strip()] for left, _, right in lines]
        if scale.size != 1:
            pairs = [[f"{item.rstrip('°F ')} °F" for item in pair] for pair in pairs]
        return pairs if isinstance(kind, Table | Line) else dict(pairs)

    return Field(_lines(), show, take)


def show_week(week: Mapping[str, list[str]]) -> str:
    """Neighbouring days with the same times share a line."""
    runs: list[list[str]] = []
    for day in DAYS:
        if runs and week[runs[-1][0]] == week[day]:
            runs[-1].append(day)
        else:
            runs.append([day])
    names = {run[0]: run[0] + (f"-{run[-1]}" if run[1:] else "") for run in runs}
    lines = [f"{name}: {', '.join(week[day])}" for day, name in names.items() if week[day]]
    return "\n".join(lines) or "daily:"


def take_week(text: str) -> dict[str, list[str]]:
    """Lines such as `mon-fri: 06:00-08:00, 16:00-22:00`; one without days holds for every day."""
    week: dict[str, list[str]] = {}
    for line in _take_lines(text):
        days, *times = re.split(r"(?=\d)", line, maxsplit=1)
        slots = [slot.strip() for slot in re.split("[,;]", "".join(times)) if slot.strip()]
        week.setdefault(days.strip(": \t") or "daily", []).extend(slots)
    return week

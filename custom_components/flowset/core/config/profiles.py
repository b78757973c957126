"""Device profiles: one YAML file each, built in or beside the user's site file."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import voluptuous as vol

from .kinds import Choice, Flag, Integer, Kind, Number, Text, show, suggest
from .point_kinds import ANY_NUMBER, Raw, Topic, find_unit
from .sections import Named, Section, Several, as_mapping, build, require
from .yaml_file import read_yaml

BUILT_IN = Path(__file__).parent.parent / "devices" / "profiles"
PROFILE_VERSION = 1
UNTRIED = "This profile was written from documents and was not tried on hardware."

_PROSE = Text(1000)
_PLACEHOLDER = re.compile(r"\{(\w+)\}")


class Link(StrEnum):
    MODBUS = "modbus"
    MQTT = "mqtt"


class Role(StrEnum):
    """What a device is to the plant."""

    BOILER = "boiler"
    SENSOR = "sensor"
    OUTPUT = "output"


class SourceKind(StrEnum):
    """How a heat source makes its heat, which decides how it is best driven."""

    BOILER = "boiler"
    HEAT_PUMP = "heat_pump"


class Unchecked(Kind):
    """Checked later, once the parameters are filled in."""

    def __call__(self, value: Any) -> Any:
        return value


class UncheckedSection(Kind):
    def __call__(self, value: Any) -> dict[Any, Any]:
        return dict(as_mapping(value))


@dataclass(frozen=True, kw_only=True)
class Parameter:
    """What differs between installations: a number if it has a range, a choice, or else text."""

    title: Annotated[str, Text()]
    description: Annotated[str, _PROSE]
    default: Annotated[Any, Unchecked()] = None
    example: Annotated[Any, Unchecked()] = None
    optional: Annotated[bool, Flag()] = False
    min: Annotated[float | None, ANY_NUMBER] = None
    max: Annotated[float | None, ANY_NUMBER] = None
    unit: Annotated[str | None, Text(10)] = None
    choices: Annotated[Mapping[str, Mapping[str, Any]], Named(Named(Raw()))] = field(
        default_factory=dict
    )

    def __post_init__(self) -> None:
        require((self.min is None) == (self.max is None), "min", "give both `min` and `max`")
        require(self.sample is not None, "example", "give a `default` or an `example`")
        self.read(self.sample)

    @property
    def required(self) -> bool:
        return self.default is None and not self.optional

    @property
    def sample(self) -> Any:
        return self.example if self.default is None else self.default

    def read(self, value: Any) -> float | str:
        """Check what the user gave."""
        if self.min is not None and self.max is not None:
            number = Number(self.min, self.max, self.unit or "")(value)
            return int(number) if number.is_integer() else number
        if not self.choices:
            return Topic()(value).rstrip("/")
        word = ("on" if value else "off") if isinstance(value, bool) else Text()(value)
        word = (find_unit(word) or word).lstrip("°").lower()
        for choice in self.choices:
            if choice.lower() == word:
                return choice
        raise vol.Invalid(f"{show(value)} is not known; {suggest(value, self.choices)}")


@dataclass(frozen=True, kw_only=True)
class Profile:
    """A kind of device. Its `device` is a device of a site file, with {parameters} in it."""

    version: Annotated[int, Integer(1, 10_000)]
    title: Annotated[str, Text()]
    role: Annotated[Role, Choice(Role)] = Role.BOILER
    kind: Annotated[SourceKind | None, Choice(SourceKind)] = None
    experimental: Annotated[bool, Flag()] = False
    tried_on_hardware: Annotated[bool, Flag()] = False
    source: Annotated[str, _PROSE]
    notes: Annotated[tuple[str, ...], Several(_PROSE)] = ()
    on_silence: Annotated[str, _PROSE]
    fails_safe: Annotated[bool, Flag()]
    parameters: Annotated[Mapping[str, Parameter], Named(Section(Parameter), most=20)] = field(
        default_factory=dict
    )
    device: Annotated[Mapping[str, Any], UncheckedSection()]

    id: str = ""
    points: tuple[str, ...] = ()
    """Its points' names with every parameter given; `list_profiles` fills them in."""

    def __post_init__(self) -> None:
        require(self.version <= PROFILE_VERSION, "version", "is newer than this release; upgrade")
        for key in ("modbus", "points"):
            holds = isinstance(self.device.get(key, {}), Mapping)
            require(holds, "device", f"`{key}` takes keys and values; check the indentation")

    @property
    def link(self) -> Link:
        return Link.MODBUS if "modbus" in self.device else Link.MQTT

    @property
    def modbus(self) -> Mapping[str, Any]:
        """The keys of `modbus` that it gives defaults for."""
        return dict(self.device.get("modbus", {}))

    def fill(self, values: Mapping[str, Any]) -> dict[str, Any]:
        """Its device for these checked parameters, less the points that need one left out."""
        known = dict(values)
        for name, value in values.items():
            known |= self.parameters[name].choices.get(value, {})
        choices = [choice for p in self.parameters.values() for choice in p.choices.values()]
        missing = set(self.parameters).union(*choices) - known.keys()
        points = {
            name: point
            for name, point in self.device.get("points", {}).items()
            if not missing.intersection(_PLACEHOLDER.findall(str(point)))
        }
        filled: dict[str, Any] = _fill({**self.device, "points": points}, known)
        return filled


def _fill(data: Any, values: Mapping[str, Any]) -> Any:
    if isinstance(data, Mapping):
        return {key: _fill(item, values) for key, item in data.items()}
    if isinstance(data, list):
        return [_fill(item, values) for item in data]
    if isinstance(data, str):
        return _PLACEHOLDER.sub(lambda match: str(values.get(match[1], match[0])), data)
    return data


def profile_files(profile_dir: Path | None) -> dict[str, Path]:
    """Every profile's file by its id. The user's own replace the built-in ones."""
    files = [*BUILT_IN.glob("*.yaml")]
    if profile_dir is not None:
        files += [*profile_dir.glob("*.yml"), *profile_dir.glob("*.yaml")]
    return dict(sorted({f.stem: f for f in files if not f.name.startswith(".")}.items()))


def read_profile(file: Path) -> Profile:
    """Raises `ConfigError`, which names the file."""
    return replace(read_yaml(file).parse(lambda data: build(Profile, data)), id=file.stem)


def profile_texts(profile: Profile) -> dict[str, str]:
    """All that a profile says to people, in English, under stable keys."""
    texts = {
        "title": profile.title,
        "notes": "\n".join(f"- {note}" for note in profile.notes),
        "on_silence": profile.on_silence,
        "source": profile.source,
        "status": "Tried on hardware." if profile.tried_on_hardware else UNTRIED,
    }
    for name, parameter in profile.parameters.items():
        texts[f"parameters.{name}.title"] = parameter.title
        texts[f"parameters.{name}.description"] = parameter.description
    return texts

"""The example sites, which the wheel carries and a checkout keeps in `examples/`."""

from pathlib import Path
from typing import Any

import yaml

from flowset.core.config import Site, load_site

NAMES = ("flat", "house", "block", "heat-pump", "valves")


def example_path(name: str) -> Path:
    package = Path(__file__).resolve().parents[1]
    packed = package / "examples"
    return (packed if packed.is_dir() else package.parents[1] / "examples") / f"{name}.yaml"


def example(name: str) -> Site:
    return load_site(example_path(name))


def example_mapping(name: str) -> dict[str, Any]:
    mapping: dict[str, Any] = yaml.safe_load(example_path(name).read_bytes())
    return mapping

"""The pages on devices, points and profiles, against the schema."""

import re
from pathlib import Path

import pytest

from flowset.core.config.devices import Device, list_profiles, parse_devices
from flowset.core.config.links import ModbusLink
from flowset.core.config.points import Point
from flowset.core.config.profiles import Parameter, Profile
from flowset.core.config.sections import keys
from flowset.core.config.yaml_file import load_yaml

DOCS = Path(__file__).parents[3] / "docs"


def page(name):
    return (DOCS / name).read_text(encoding="utf-8")


def rows(name, heading):
    section = page(name).partition(f"\n## {heading}\n")[2].partition("\n## ")[0]
    found = re.findall(r"(?m)^\| `([\w-]+)` \|(.*)\|$", section)
    return {key: [cell.strip() for cell in cells.split("|")] for key, cells in found}


@pytest.mark.parametrize(
    ("name", "heading", "section"),
    [
        ("points.md", "Keys of a device", Device),
        ("points.md", "Keys of `modbus`", ModbusLink),
        ("points.md", "Keys of a point", Point),
        ("profiles.md", "Keys of a profile", Profile),
        ("profiles.md", "Keys of a parameter", Parameter),
    ],
)
def test_every_key_is_listed_with_its_default(name, heading, section):
    listed = rows(name, heading)
    assert listed.keys() == keys(section).keys()
    for key, (_, kind, _, default) in keys(section).items():
        if name == "points.md" and default not in (None, (), {}):
            stated = listed[key][0]
            assert kind(stated.split(", ") if "," in stated else stated) == default, key


def test_the_table_of_devices_matches_the_profiles():
    boilers = rows("devices.md", "Boilers and heat pumps")
    listed = boilers | rows("devices.md", "Sensors and outputs")
    profiles = list_profiles()
    assert {name: cells[1].lower() for name, cells in listed.items()} == {
        name: profile.link for name, profile in profiles.items()
    }
    for name, cells in boilers.items():
        profile = profiles[name]
        assert cells[5].startswith("yes") == profile.fails_safe, name
        driven_by = "flow_offset" if "offset" in cells[2] else "flow_setpoint"
        assert ("stored" in cells[2]) == ("stored" in profile.device["points"][driven_by]), name
        for word in ("setpoint", "enable"):
            assert (word in cells[3]) == (f"dhw_{word}" in profile.points), name


@pytest.mark.parametrize("name", ["devices.md", "points.md", "profiles.md"])
def test_every_example_is_valid(name, tmp_path):
    *profiles, site = re.findall(r"(?s)```yaml\n(.*?)```", page(name))
    for profile in profiles:
        (tmp_path / "example.yaml").write_text(profile, encoding="utf-8")
    assert "boiler" in parse_devices(load_yaml(site.encode(), name).data["devices"], tmp_path)

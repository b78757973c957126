"""What users stored with a release opens, whole, in this one."""

import json
import re
from datetime import UTC, datetime
from pathlib import Path

import pytest

from flowset.core import Controller
from flowset.core.config import load_site

FIXTURES = Path(__file__).parents[1] / "fixtures"
# Where version 2 keeps what version 1 had elsewhere.
MOVED = {
    r"circuits/(\w+)/frost": r"guards/circuits/\1/frost",
    r"circuits/(\w+)/tuning/cold": r"watch/circuits/\1/cold",
    r"circuits/(\w+)/tuning/learning/curve/": r"circuits/\1/tuning/planner/curve/",
    r"circuits/(\w+)/tuning/learning/shape": r"circuits/\1/tuning/planner/curve/shape",
    r"circuits/(\w+)/tuning/timing/water": r"circuits/\1/tuning/water",
    r"hot_water/priority": r"arbiter/priority",
    r"hot_water/charge/return_hot_at": r"hot_water/return_hot_at",
    r"hot_water/(charge/|charging|heater_on)": r"hot_water/charger/\1",
}
# The working figures of version 1's room rules, for which the model of the building stands.
# What they had learned of the curve and of the water carries over, as does a two-step test.
RETIRED = re.compile(
    r"/tuning/(stuck|timing|learning|feedback/(sensor|integral|surplus|overheated_at)"
    r"|past_target|trusted|disturbed_at|satisfied_at|proven|planner/curve/\w*variance)"
)


def leaves(value, path=""):
    if not isinstance(value, dict):
        return {path: value}
    return {p: v for key, item in value.items() for p, v in leaves(item, f"{path}/{key}").items()}


def moved(path):
    for old, new in MOVED.items():
        if re.match(f"/plant/{old}", path):
            return re.sub(old, new, path)
    return path


@pytest.mark.parametrize(
    ("site", "name"),
    [
        ("site-v1.yaml", "controller-v1.json"),
        ("site-v1.yaml", "controller-v1-tuned.json"),
        ("site-v1-planned.yaml", "planned-v2.json"),
    ],
)
def test_each_released_site_and_state_loses_nothing(site, name):
    saved = json.loads((FIXTURES / "state" / name).read_text())
    controller = Controller(load_site(FIXTURES / site), saved)
    version = saved.pop("version")
    stored = leaves(saved)
    if version == 1:
        stored = {moved(p): value for p, value in stored.items() if not RETIRED.search(moved(p))}
    restored = leaves(controller.state())
    assert {path: restored.get(path, "lost") for path in stored} == stored
    assert controller.settings.value("circuits.floor.comfort") == 21.5
    assert controller.step(datetime.fromtimestamp(saved["timestamp"] + 60, UTC), {}).outputs

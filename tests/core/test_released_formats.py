"""What users stored with a release opens, whole, in this one."""

import json
from pathlib import Path

from flowset.core import Controller
from flowset.core.config import load_site

FIXTURES = Path(__file__).parents[1] / "fixtures"


def leaves(value, path=()):
    if not isinstance(value, dict):
        return {path: value}
    return {p: v for key, item in value.items() for p, v in leaves(item, (*path, key)).items()}


def test_a_version_1_site_and_its_controllers_state_lose_nothing():
    saved = json.loads((FIXTURES / "state" / "controller-v1.json").read_text())
    controller = Controller(load_site(FIXTURES / "site-v1.yaml"), saved)
    stored, restored = leaves(saved), leaves(controller.state())
    assert {path: restored.get(path, "lost") for path in stored} == stored
    assert controller.settings.value("circuits.floor.comfort") == 21.5

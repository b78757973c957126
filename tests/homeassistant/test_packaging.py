import ast
import json
import re
import subprocess
import sys
from pathlib import Path

import homeassistant
import modbus_connection
import yaml
from homeassistant.loader import async_get_integration
from PIL import Image

from custom_components.flowset.core.catalogue.texts import LANGUAGES, texts
from custom_components.flowset.core.config import Site
from custom_components.flowset.core.config.curves import FAMILIES
from custom_components.flowset.core.config.devices import Device
from custom_components.flowset.core.config.sections import Named, Section, keys
from custom_components.flowset.flows.fields import snake
from custom_components.flowset.wording.causes import CAUSES
from scripts import translate

ROOT = Path(__file__).parents[2]
FOLDER = ROOT / "custom_components/flowset"


def leaves(node, path=""):
    if not isinstance(node, dict):
        return {path: node}
    return {k: v for key, item in node.items() for k, v in leaves(item, f"{path}/{key}").items()}


def test_the_generated_files_are_current():
    """Making them fails if a key or an entry lacks a text in some language, or an icon."""
    stale = [p.name for p, text in translate.files().items() if p.read_text("utf-8") != text]
    assert not stale, "run `.venvs/ha/bin/python -m scripts.translate`"


def test_every_language_has_every_text_with_the_same_placeholders():
    def placeholders(words):
        return {key: set(re.findall(r"\{\w+\}", text)) for key, text in leaves(words).items()}

    for source in (texts, translate.translation):
        english = leaves(source("en"))
        for language in LANGUAGES[1:]:
            assert placeholders(source(language)) == placeholders(source("en"))
            same = [t for key, t in leaves(source(language)).items() if t == english[key]]
            assert not [text for text in same if len(re.sub(r"\{\w+\}", "", text).split()) > 2]


def test_every_key_of_the_site_file_is_on_a_form():
    rows = [row for steps, _ in translate.FLOWS.values() for rows in steps.values() for row in rows]
    asked = {(row.owner, row.name) for row in rows}

    def unasked(section, owner):
        for name, key in keys(section).items():
            kind = key.kind.item if isinstance(key.kind, Named) else key.kind
            if isinstance(kind, Section):
                if name not in ("mqtt", "web", "webhook", "bms", "bacnet"):
                    yield from unasked(kind.section, snake(kind.section).removesuffix("_link"))
            elif (owner, name) not in asked:
                yield f"{owner}.{name}"

    roots = [(Site, "site"), (Device, "device"), *((f, "curve") for f in FAMILIES.values())]
    assert {key for root in roots for key in unasked(*root)} == {
        "site.version",
        "site.name",  # the entry's title
        "circuit.curve",  # a form of its own
        "device.profile",  # the first question
        "device.parameters",  # a field for each
        # For the authors of profiles.
        *(f"point.{key}" for key in ("only_with", "min_from", "max_from", "restore_as")),
        "boiler.price",  # a form of its own
        "point.bms",  # only the bridge serves a building management system
    }


def test_each_translated_cause_is_still_what_the_core_says():
    paths = [*(FOLDER / "core").rglob("*.py"), *(FOLDER / "ports").glob("*.py")]
    paths += Path(modbus_connection.__file__).parent.rglob("*.py")
    trees = [ast.parse(path.read_text("utf-8")) for path in paths]
    nodes = [node for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Constant)]
    said = "\n".join(node.value for node in nodes if isinstance(node.value, str))
    english = translate.translation("en")["exceptions"]
    for name, template in CAUSES.items():
        assert max(re.split(r"\{\w+\}", template), key=len).strip(" '`") in said, name
        text = english[name]["message"]
        assert {*re.findall(r"\{\w+\}", text)} <= {*re.findall(r"\{\w+\}", template)}, name


def test_actions_are_described_as_they_are_defined():
    defined = yaml.safe_load((FOLDER / "services.yaml").read_text())
    described = translate.translation("en")["services"]
    assert {name: set(action.get("fields", ())) for name, action in defined.items()} == {
        name: set(action.get("fields", ())) for name, action in described.items()
    }
    assert translate.icons()["services"].keys() == defined.keys()


async def test_the_manifest_loads_and_has_the_projects_version(hass):
    integration = await async_get_integration(hass, "flowset")
    assert f'\nversion = "{integration.version}"' in (ROOT / "pyproject.toml").read_text()
    assert await integration.resolve_dependencies()
    assert json.loads((ROOT / "hacs.json").read_text())["name"] == integration.name
    for name, size in (("icon.png", 256), ("icon@2x.png", 512)):
        with Image.open(FOLDER / "brand" / name) as icon:
            assert icon.size == (size, size)


def test_the_quality_scale_marks_every_rule():
    core = Path(homeassistant.__file__).parent / "components/kaco_modbus/quality_scale.yaml"
    ours = yaml.safe_load((FOLDER / "quality_scale.yaml").read_text())["rules"]
    assert ours.keys() == yaml.safe_load(core.read_text())["rules"].keys()
    assert all(mark == "done" or mark["comment"] for mark in ours.values())


def test_the_folder_needs_nothing_of_the_bridge():
    modules = "".join(
        f"; import custom_components.flowset.{p.stem}" for p in FOLDER.glob("[a-z]*.py")
    )
    code = f"import sys; sys.modules.update(flowset=None, flowset_bridge=None){modules}"
    subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=True)


def test_the_wheels_package_does_not_import_home_assistant():
    code = "import sys, flowset, flowset.core; sys.exit('homeassistant' in sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True)

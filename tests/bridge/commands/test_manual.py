"""The pages on the commands, MQTT and failures say what the product does."""

import json
import re
import shlex
from pathlib import Path

import pytest
import yaml
from click.testing import CliRunner

from flowset.core import Controller
from flowset.core.alarms import AlarmCode
from flowset.core.catalogue import Catalogue, Status
from flowset.core.catalogue.catalogue import SPECS
from flowset.core.clock import Clock
from flowset.core.config import load_site
from flowset.core.config.mqtt import Mqtt
from flowset.core.config.sections import build
from flowset.core.errors import SettingError
from flowset_bridge.cli import main

DOCS = Path(__file__).parents[3] / "docs"


def page(name):
    return (DOCS / name).read_text("utf-8")


def blocks(name, language):
    return re.findall(f"```{language}\n(.*?)```", page(name), re.S)


def test_the_commands_run_as_shown_and_all_are_listed(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for line in "".join(blocks("commands.md", "sh")).splitlines():
        result = CliRunner().invoke(main, shlex.split(line)[1:])
        assert result.exit_code == 0, result.output
    assert json.loads(result.stdout) == json.loads(blocks("commands.md", "json")[0])
    assert set(re.findall(r"^\| \[?`flowset (\w+)`", page("commands.md"), re.M)) == set(
        main.list_commands(None)
    )


def test_the_mqtt_examples_are_taken(tmp_path):
    build(Mqtt, yaml.safe_load(blocks("mqtt.md", "yaml")[0])["mqtt"])
    CliRunner().invoke(main, ["init", str(tmp_path / "site.yaml")])
    catalogue = Catalogue(Status(Controller(load_site(tmp_path / "site.yaml"))))
    for line in blocks("mqtt.md", "sh")[1].splitlines():
        _, _, topic, _, payload = shlex.split(line)
        catalogue.set(topic.partition("/set/")[2].replace("/", "."), payload, Clock().now())
    error = json.loads(blocks("mqtt.md", "json")[0])
    with pytest.raises(SettingError, match=re.escape(error["error"])):
        catalogue.set(error["key"], "99", Clock().now())


def test_every_setting_and_alarm_is_described():
    settings = [s.name for specs in SPECS.values() for s in specs if s.write or not s.read]
    assert [name for name in settings if f"{name}`" not in page("mqtt.md")] == []
    assert [code for code in AlarmCode if f"`{code}`" not in page("failures.md")] == []

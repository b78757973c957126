"""The examples in the engineer's pages run as they are written."""

import re
import shutil
from pathlib import Path

import pytest

from tests.support.calculators import answer, printed

ROOT = Path(__file__).parents[4]
PAGES = {p: (ROOT / f"docs/{p}.md").read_text() for p in ("design-tools", "fit", "commissioning")}
COMMANDS = {
    command
    for page in PAGES.values()
    for command in re.findall(r"(?m)^flowset (.*)", page)
    if not command.startswith("run") and "--live" not in command  # those need a plant
}


@pytest.fixture(autouse=True)
def in_a_copy_of_the_examples(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(ROOT / "examples/design", tmp_path / "design"))


@pytest.mark.parametrize("command", sorted(COMMANDS))
def test_an_example_runs_without_a_warning(command):
    assert "Warning" not in printed(command)


def test_the_design_file_of_the_manual_is_read():
    Path("study.yaml").write_text(re.search(r"(?s)```yaml\n(.*?)```", PAGES["design-tools"])[1])
    assert answer("design heat-loss study.yaml")["hottest_room"] == "study"
    assert answer("design storage study.yaml")["daily_kwh"] == 9.6


def test_the_walk_through_quotes_what_is_printed():
    block = re.search(r"(?s)```yaml\n(.*?)```", PAGES["commissioning"])[1]
    assert printed("design heat-loss house.yaml").endswith(block)
    assert block.splitlines()[0] in Path("site.yaml").read_text()
    fit = answer("fit log.csv --outdoor Outdoor --flow Flow --room Lounge")
    assert f"{fit['design_flow']} ± {fit['design_margin']} °C" in PAGES["commissioning"]
    ran = answer("fit log.csv --outdoor Outdoor --flow Flow")
    assert f"It ran about {ran['design_flow']:.0f} °C" in PAGES["commissioning"]

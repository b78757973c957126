"""What a BMS was programmed against, and what it has commanded, stays."""

import csv
import shutil
from pathlib import Path

import pytest
from click.testing import CliRunner

from flowset.core import parse_config
from flowset.core.errors import ConfigError
from flowset_bridge.cli import main
from flowset_bridge.daemon.daemon import Daemon
from flowset_bridge.interfaces.bacnet.commands import Commands
from flowset_bridge.interfaces.settings import Settings
from tests.support.daemon import house
from tests.support.modbus_server import ModbusServer

FIXTURES = Path(__file__).parents[3] / "fixtures"
COMFORT = "circuits.radiators.comfort"


def test_released_objects_keep_their_identifiers_and_states(tmp_path):
    text = (FIXTURES / "registers/site.yaml").read_text("utf-8")
    bacnet = "bacnet: {device_id: 1, boilers: {chosen: 1}, circuits: {chosen: 1}}"
    (tmp_path / "site.yaml").write_text(f"{text}\n{bacnet}\n", "utf-8")
    printed = CliRunner().invoke(main, ["bacnet", str(tmp_path / "site.yaml"), "--csv"]).stdout
    now = {row["name"]: row for row in csv.DictReader(printed.splitlines())}
    assert len({row["instance"] for row in now.values()}) == len(now) > 100
    for old in csv.DictReader((FIXTURES / "registers/bacnet-1.csv").read_text().splitlines()):
        new = now[old["name"]]
        assert [new[c] for c in ("type", "instance", "units")] == [
            old[c] for c in ("type", "instance", "units")
        ]
        assert new["states"].startswith(old["states"])


def test_parts_that_would_share_their_numbers_are_refused():
    site = house(ModbusServer(), bacnet={"device_id": 1, "circuits": {"radiators": 1, "b": 1}})
    site["circuits"]["b"] = site["circuits"]["radiators"]
    with pytest.raises(ConfigError, match=r"free block under bacnet\.circuits"):
        parse_config(site)


@pytest.mark.parametrize("damaged", [False, True])
async def test_saved_commands_hold_again_or_are_set_aside(tmp_path, damaged):
    shutil.copy(FIXTURES / "state/bacnet-v1.json", tmp_path / "bacnet.json")
    if damaged:
        (tmp_path / "bacnet.json").write_text('{"version": 1, "commands": [3]}')
    with ModbusServer() as server:
        async with Daemon(parse_config(house(server)), tmp_path) as daemon:
            commands = Commands(Settings(daemon.runtime, print), tmp_path)
            await commands.load()
            await commands.reconcile()
            assert daemon.runtime.catalogue.value(COMFORT) == (20 if damaged else 22)
    assert len([*tmp_path.glob("bacnet-unusable-*.json")]) == damaged

"""The state file: what is kept, and what becomes of one that cannot be used."""

import json
import shutil
from pathlib import Path

import pytest

from flowset.core import parse_config
from flowset.core.errors import InputError
from flowset_bridge.daemon.daemon import Daemon
from tests.support.daemon import house

SAMPLE = Path(__file__).parents[2] / "fixtures" / "state" / "bridge-v1.json"
COMFORT = "circuits.radiators.comfort"


@pytest.fixture
def daemon(tmp_path, server):
    return lambda folder=tmp_path: Daemon(parse_config(house(server)), folder)


async def test_a_file_of_version_1_is_read(tmp_path, daemon):
    shutil.copy(SAMPLE, tmp_path / "state.json")
    async with daemon() as running:
        assert running.runtime.values[COMFORT] == 22.5
    assert [path.name for path in tmp_path.iterdir()] == ["state.json"]


@pytest.mark.parametrize(
    "damage",
    [
        lambda good: b"",
        lambda good: good[: len(good) // 2],
        lambda good: b"\0" * len(good),
        lambda good: b"\xff" + good,
        lambda good: b"[" * 100_000,
        lambda good: b"[]",
        lambda good: b"{}",
        *(
            lambda good, change=change: json.dumps(json.loads(good) | change).encode()
            for change in ({"version": 99}, {"control": 7}, {"plant": 7}, {"devices": 7})
        ),
    ],
)
async def test_an_unusable_file_is_set_aside_each_time(tmp_path, daemon, damage, caplog):
    bad = damage(SAMPLE.read_bytes())
    for _ in range(2):
        (tmp_path / "state.json").write_bytes(bad)
        async with daemon() as running:
            assert running.runtime.values[COMFORT] == 20
    kept = list(tmp_path.glob("state-unusable-*.json"))
    assert [path.read_bytes() for path in kept] == [bad, bad]
    assert all(path.name in caplog.text for path in kept)


async def test_a_file_that_cannot_be_moved_is_not_overwritten(tmp_path, daemon, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Permission denied")

    (tmp_path / "state.json").write_text("damaged")
    monkeypatch.setattr(Path, "rename", refuse)
    async with daemon() as running:
        await running.runtime.set(COMFORT, 22)
        assert "state_not_saved" in running.runtime.values["alarms"]
    assert (tmp_path / "state.json").read_text() == "damaged"


async def test_a_folder_that_cannot_be_made_is_named(tmp_path, daemon):
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match=r"file: cannot keep the state here .*--state-dir"):
        await daemon(tmp_path / "file").__aenter__()

"""What the history keeps, what it drops, and what it does with a bad file or disk."""

import csv
import json
import random
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from click.testing import CliRunner

from flowset.core.clock import Clock
from flowset.core.errors import InputError
from flowset_bridge.cli import main
from flowset_bridge.daemon.history import writer as limits
from flowset_bridge.daemon.history.export import csv_lines
from flowset_bridge.daemon.history.reader import reading
from flowset_bridge.daemon.history.recorder import Recorder
from flowset_bridge.daemon.history.records import Batch, Change, Column, Standing, sample
from flowset_bridge.daemon.history.writer import Writer
from tests.support.daemon import DaemonProcess, house

NOON = 1_800_014_400  # 2027-01-15T12:00Z
LAYOUT = (Column("air"), Column("flame"), Column("mode", ("auto", "off")))
RELEASED = Path(__file__).parents[3] / "fixtures/state/history-v1.db"


def minutes(count, start=NOON, layout=LAYOUT, **values):
    def at(n):
        return {"air": n / 10, "flame": n % 4 == 0, "mode": "off" if n % 3 else "auto"} | values

    return [sample(start + 60 * n, layout, at(n)) for n in range(count)]


def write(folder, *batches):
    with closing(Writer(folder)) as writer:
        for batch in batches:
            writer.write(batch if isinstance(batch, Batch) else Batch(batch))


def rows(folder):
    return [list(row.values()) for row in csv.DictReader(csv_lines(folder))]


def test_old_minutes_live_on_as_hours(tmp_path, monkeypatch):
    monkeypatch.setitem(limits.MOST_ROWS, "minutes", 60)
    samples = minutes(120)
    write(tmp_path, samples[:7])
    write(tmp_path, samples[7:])
    assert rows(tmp_path)[:3] == [
        ["2027-01-15T12:00:00+00:00", "2.95", "0.25", "off"],
        ["2027-01-15T13:00:00+00:00", "6", "1", "auto"],
        ["2027-01-15T13:01:00+00:00", "6.1", "0", "off"],
    ]


def test_a_changed_plant_keeps_its_columns_and_unknown_is_empty(tmp_path):
    later = (Column("mode", ("auto", "eco", "off")), Column("tank"))
    write(
        tmp_path,
        minutes(1, air=-0.1, flame=None),
        minutes(1, NOON + 60, later, mode="off", tank=50),
    )
    assert "".join(csv_lines(tmp_path)) == (
        "time,mode,tank,air,flame\n"
        "2027-01-15T12:00:00+00:00,auto,,-0.1,\n"
        "2027-01-15T12:01:00+00:00,off,50,,\n"
    )


def test_a_wrong_clock_neither_overwrites_nor_deletes(tmp_path):
    write(tmp_path, minutes(3))
    before = rows(tmp_path)
    write(tmp_path, minutes(3, air=99), minutes(1, NOON + 20 * 365 * 86_400))
    assert rows(tmp_path)[:-1] == before


def test_a_large_plant_stays_within_the_size(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "MOST_BYTES", 200_000)
    layout, noise = tuple(Column(f"k{n}") for n in range(100)), random.Random(1).random
    samples = [sample(NOON + 60 * n, layout, {c.key: noise() for c in layout}) for n in range(1200)]
    write(tmp_path, *(samples[n : n + 100] for n in range(0, 1200, 100)))
    assert (tmp_path / "history.db").stat().st_size < 300_000
    assert rows(tmp_path)[-1][0] == "2027-01-16T07:59:00+00:00"


def test_an_alarm_that_outlasts_a_restart_is_one_alarm(tmp_path):
    fault, cold = ("boiler_fault", "main"), ("room_cold", "")
    for at, alarms in enumerate(({fault}, {fault, cold}, {cold}, {fault, cold}), 1):
        write(tmp_path, Batch(alarms=[Standing(at, frozenset(alarms))]))
    with reading(tmp_path) as reader:
        stored = [(a["code"], a["came"], a["went"]) for a in reader.alarms()]
    assert stored == [("boiler_fault", 1, 3), ("room_cold", 2, None), ("boiler_fault", 4, None)]


def newer(path):
    with closing(sqlite3.connect(path)) as db:
        db.execute("PRAGMA user_version = 2")


def garbled(path):
    good = path.read_bytes()
    path.write_bytes(good[:4096] + random.Random(1).randbytes(len(good) - 4096))


@pytest.mark.parametrize("harm", [newer, garbled, lambda p: p.write_bytes(p.read_bytes()[:5000])])
def test_an_unusable_file_is_named_by_readers_and_set_aside_by_the_writer(tmp_path, harm):
    write(tmp_path, minutes(100))
    harm(tmp_path / "history.db")
    bad = (tmp_path / "history.db").read_bytes()
    with pytest.raises(
        InputError, match=r"cannot read the history \(it (is damaged|comes from a newer)"
    ):
        rows(tmp_path)
    write(tmp_path, minutes(2))
    assert len(rows(tmp_path)) == 2
    assert [path.read_bytes() for path in tmp_path.glob("history-unusable-*.db")] == [bad]


async def test_a_full_disk_is_logged_once_and_loses_nothing(tmp_path, monkeypatch, caplog):
    async with Recorder(tmp_path, Clock()) as recorder:
        with monkeypatch.context() as full:
            full.setattr(limits, "_LEFT_FOR_THE_STATE", 10**18)
            for value in (20, 21):
                recorder.add(Change(NOON, "comfort", value, "MQTT"))
                await recorder.flush()
        assert recorder.failing
        recorder.add(Change(NOON, "comfort", 22, "MQTT"))
    assert not recorder.failing
    with reading(tmp_path) as reader:
        assert [change.value for change in reader.changes()] == [20, 21, 22]
    assert caplog.text.count("no space left") == 1


def history(*arguments):
    return CliRunner().invoke(main, ["history", *map(str, arguments)])


def test_the_command_reads_while_the_daemon_runs(tmp_path, server):
    site = house(server)
    server.input[1] = 0x8000
    with DaemonProcess(tmp_path, site) as daemon:
        where = daemon.site_file, "--state-dir", daemon.state_dir
        daemon.wait_for(lambda: history(*where, "--csv").stdout.count("\n") > 1)
        row = next(csv.DictReader(history(*where, "--csv", "--days", 1).stdout.splitlines()))
        assert (row["outdoor.temperature"], row["hot_water.temperature"]) == ("0", "")
        daemon.wait_for(lambda: "Alarm: tank_sensor_lost" in history(*where).stdout)
    missing = history(daemon.site_file, "--csv")
    assert missing.exit_code == 2 and "no history here" in missing.output


def test_the_command_takes_a_folder_or_a_file_that_was_set_aside(tmp_path):
    aside = shutil.copy(RELEASED, tmp_path / "history-unusable-20270116-1.db")
    assert "--state-dir" in history(tmp_path / "site.yaml").output
    assert history(aside, "--csv").stdout.count("\n") == 3
    shutil.copy(RELEASED, tmp_path / "history.db")
    assert "2027-01-15 12:00:00 UTC Alarm: boiler_fault main" in history(tmp_path).stdout


def test_the_released_format_opens_and_grows(tmp_path):
    shutil.copy(RELEASED, tmp_path / "history.db")
    write(tmp_path, minutes(1, NOON + 120))
    assert [row[1:] for row in rows(tmp_path)] == [
        ["0", "1", "auto"],
        ["0.1", "0", "off"],
        ["0", "1", "auto"],
    ]
    events = json.loads(history("site.yaml", "--state-dir", tmp_path, "--json").stdout)
    noon = "2027-01-15T12:00:00+00:00"
    assert [(a["code"], a["subject"], a["came"]) for a in events["alarms"]] == [
        ("boiler_fault", "main", noon)
    ]
    assert events["changes"] == [
        {"at": noon, "key": "control", "value": False, "origin": "MQTT", "action": False}
    ]

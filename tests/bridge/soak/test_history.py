"""The daemon is killed while it writes its history."""

import os
import random
import sqlite3
import sys
import time
from contextlib import closing

from flowset_bridge.daemon.history.export import csv_lines
from tests.support.daemon import DaemonProcess, house
from tests.support.modbus_server import ModbusServer

# A minute takes 30 ms, and a file tells of each batch as it begins and once it is written.
HURRIED = """
import os, sys, time
from datetime import UTC, datetime
from flowset.core.clock import Clock
from flowset_bridge.cli import main
from flowset_bridge.daemon.history import writer

told = open(sys.argv[1], "a", buffering=1)
start, began = float(open(sys.argv[2]).read()), time.time()
Clock.speed = 2000
Clock.now = lambda _: datetime.fromtimestamp(start + (time.time() - began) * Clock.speed, UTC)
write, fit = writer.Writer.write, writer._fit

def telling(self, batch):
    write(self, batch)
    print(*(sample.at for sample in batch.samples), file=told)

def slowly(db):
    print("writing", file=told)
    time.sleep(0.05)
    fit(db)

writer.Writer.write, writer._fit = telling, slowly
main(sys.argv[5:])
"""


def test_a_kill_loses_only_the_batch_under_way(tmp_path):
    chance = random.Random(int(os.environ.get("FLOWSET_SOAK_SEED", "1")))
    told, start = tmp_path / "told", tmp_path / "start"
    told.touch()
    with ModbusServer() as server:
        python = sys.executable, "-c", HURRIED, told, start
        daemon = DaemonProcess(tmp_path, house(server, cycle="1min"), python=python)
        for round_ in range(4 * int(os.environ.get("FLOWSET_SOAK_ROUNDS", "1"))):
            start.write_text(str(1_800_000_000 + round_ * 10**6))
            batches = told.read_text().count("writing") + chance.randint(3, 5)
            with daemon:
                daemon.wait_for(lambda n=batches: told.read_text().count("writing") >= n)
                time.sleep(chance.choice([0, chance.uniform(0.045, 0.06)]))  # or in the commit
            lines = told.read_text().splitlines()
            written = {int(at) for line in lines if line != "writing" for at in line.split()}
            with closing(
                sqlite3.connect(f"file:{daemon.state_dir}/history.db?mode=ro", uri=True)
            ) as db:
                assert db.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
                minutes = {at for (at,) in db.execute("SELECT at FROM minutes")}
                hours = {at for (at,) in db.execute("SELECT at FROM hours")}
            assert written and written <= minutes
            assert hours == {at // 3600 * 3600 for at in minutes}  # no batch is there by half
            assert len(list(csv_lines(daemon.state_dir))) == 1 + len(minutes)
    assert "history" not in daemon.log and "Traceback" not in daemon.log

"""Runs `flowset` for the soak, with a clock that a file can move, a slow disk and a census.

`python -P probed_daemon.py FOLDER -m flowset_bridge ...`; SIGUSR1 writes the census to FOLDER.
"""

import asyncio
import gc
import json
import os
import signal
import sys
import time
from datetime import UTC, datetime, timedelta
from pathlib import Path

import psutil

from flowset.core.clock import Clock
from flowset_bridge.cli import main

FOLDER = Path(sys.argv[1])


def now(_clock):
    return datetime.now(UTC) + timedelta(hours=float((FOLDER / "jump").read_text()))


def slow_fsync(descriptor, fsync=os.fsync):
    time.sleep(0.03)  # as on an SD card, which also gives a kill the time to land in a save
    fsync(descriptor)


def census(*_):
    gc.collect()
    process = psutil.Process()
    counts = {
        "tasks": len(asyncio.all_tasks()),
        "descriptors": process.num_fds(),
        "threads": process.num_threads(),
        "objects": len(gc.get_objects()),
        "memory_kb": process.memory_info().rss // 1024,
    }
    (FOLDER / "census.tmp").write_text(json.dumps(counts))
    (FOLDER / "census.tmp").replace(FOLDER / "census")


Clock.now, os.fsync = now, slow_fsync
signal.signal(signal.SIGUSR1, census)
main(sys.argv[4:])

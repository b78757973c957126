"""Time and memory of `flowset fit` on long logs: python benchmarks/fit_speed.py"""

import json
import math
import os
import random
import subprocess
import sys
import tempfile
import time
from datetime import UTC, datetime, timedelta
from pathlib import Path

SIZES = (250_000, 500_000, 1_000_000)
MOST_S, MOST_MB = 10, 300


def readings(count: int, step_s: int):
    """A house of one heat capacity, under a straight curve."""
    noise, room = random.Random(0).gauss, 20.0
    for step in range(count):
        hour = step * step_s / 3600
        outdoor = 3 + 7 * math.sin(hour / 50) + 3 * math.sin(hour * math.pi / 12)
        flow = 50 - 1.2 * outdoor
        room += (0.32 * (flow - room) ** 1.23 - (room - outdoor)) * step_s / 3600 / 60
        when = datetime(2015, 1, 1, tzinfo=UTC) + timedelta(seconds=step * step_s)
        yield when, outdoor + noise(0, 0.3), flow + noise(0, 1), room + noise(0, 0.1)


def plain(rows: int):
    yield "time,outdoor,flow,room"
    for when, *values in readings(rows, 60):
        yield f"{when:%Y-%m-%dT%H:%M:%SZ}," + ",".join(f"{value:.3f}" for value in values)


def spreadsheet(rows: int):
    yield "Date;Time;outdoor;flow;room" + ";other" * 8
    for when, *values in readings(rows, 300):
        cells = ";".join(f"{value:.1f}".replace(".", ",") for value in values)
        yield f"{when:%d.%m.%Y;%H:%M};{cells}" + ";12,5" * 8


def history(rows: int):
    yield "entity_id,state,last_changed"
    late = random.Random(1).random
    for place, name in enumerate(("outdoor", "flow", "room"), 1):
        for reading in readings(rows // 3, 120):
            when = reading[0] + timedelta(seconds=60 * late())
            yield f"{name},{reading[place]:.1f},{when.isoformat(timespec='milliseconds')[:-6]}Z"


def measure(path: Path) -> tuple[float, float, float, int]:
    """Seconds on the clock and of CPU, peak megabytes, and the rows that were used."""
    columns = ["--outdoor", "outdoor", "--flow", "flow", "--room", "room"]
    command = [sys.executable, "-m", "flowset_bridge", "fit", str(path), *columns, "--json"]
    start = time.monotonic()
    with subprocess.Popen(command, stdout=subprocess.PIPE) as child:
        output = child.stdout.read()
        usage = os.wait4(child.pid, 0)[2]
    cpu_s = usage.ru_utime + usage.ru_stime
    return time.monotonic() - start, cpu_s, usage.ru_maxrss / 1024, json.loads(output)["rows_used"]


def main() -> int:
    missed = False
    print(f"{'log':12} {'rows':>9} {'used':>9} {'clock s':>8} {'CPU s':>6} {'MB':>5}")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "log.csv"
        for shape in (plain, spreadsheet, history):
            for rows in SIZES:
                with path.open("w") as file:
                    file.writelines(f"{line}\n" for line in shape(rows))
                clock_s, cpu_s, megabytes, used = measure(path)
                missed |= cpu_s > MOST_S or megabytes > MOST_MB
                figures = f"{rows:9} {used:9} {clock_s:8.1f} {cpu_s:6.1f} {megabytes:5.0f}"
                print(f"{shape.__name__:12} {figures}", flush=True)
    return missed


if __name__ == "__main__":
    sys.exit(main())

"""What the bridge's benchmarks share: processes, their cost, and the table of results."""

import platform
import socket
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import psutil
from paho.mqtt.client import Client
from paho.mqtt.enums import CallbackAPIVersion

from tests.support.waiting import wait_for


class Row(NamedTuple):
    """`met` is None where there is no target."""

    measure: str
    flowset: str
    peer: str = ""
    target: str = ""
    met: bool | None = None


def show(rows, load):
    """Print a Markdown table; the result is the exit status, 1 if a target was missed."""
    lines = Path("/proc/cpuinfo").read_text().splitlines()
    model = next((x.split(":")[1].strip() for x in lines if x.startswith("model name")), "?")
    print(f"{model}, {psutil.cpu_count()} cores, Python {platform.python_version()}", end="")
    print(f", load {load:.1f} at the start\n")
    print("| Measure | Flowset | Beside it | Target | Met |\n|---|---|---|---|---|")
    for row in rows:
        print("|", " | ".join([*row[:4], {True: "yes", False: "NO", None: ""}[row.met]]), "|")
    return int(any(row.met is False for row in rows))


def memory_mb(pid):
    """Resident, with shared libraries counted in full."""
    return psutil.Process(pid).memory_info().rss / 1e6


def processor_s(pid):
    """Of all its threads, from Linux's clock for that process, which is finer than its ticks."""
    return time.clock_gettime(~pid << 3 | 2)


@contextmanager
def running(*command):
    with subprocess.Popen(command) as process:
        try:
            yield process
        finally:
            process.kill()


@contextmanager
def publisher(port):
    """A function that sends at once from the calling thread, and returns when it began to."""
    client = Client(CallbackAPIVersion.VERSION2)
    client.connect("127.0.0.1", port, keepalive=0)
    client.socket().setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    wait_for(lambda: client.loop(0.1) == 0 and client.is_connected())

    def publish(topic, payload):
        began = time.monotonic()
        assert client.publish(topic, payload).rc == 0
        return began

    yield publish
    client.disconnect()


def percentile(values, share):
    return sorted(values)[round(share * (len(values) - 1))]

"""The block of flats with a full history: its size, its charts, and the daemon's memory."""

import json
import socket
import time
from contextlib import closing
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

import numpy as np

from flowset.core import Controller
from flowset.core.catalogue import Catalogue, Status, Type
from flowset_bridge.daemon.history.records import Batch, Sample, layout_of, pack
from flowset_bridge.daemon.history.writer import Writer
from flowset_bridge.simulator import Model, weather
from flowset_bridge.simulator.examples import example, example_mapping
from tests.support.daemon import DaemonProcess
from tests.support.mosquitto import Mosquitto
from tests.support.served_plant import served_plant
from tests.support.waiting import free_port

from .harness import Row

# The mean, the swing of the year and that of the day.
SHAPES = {"outdoor": (9, 10, 4), "room": (21, 1, 0.5), "target": (20, 0, 1)}
# ReadPropertyMultiple of all the properties of device 1.
READ_ALL = bytes.fromhex("810a0013 0104 0275010e 0c02000001 1e09081f")


def fill(folder, days):
    """Through the daemon's own writer. Every measured number moves in every sample, and flags and
    reasons are random, which packs worse than a real plant does."""
    catalogue = Catalogue(Status(Controller(example("block"))))
    layout, settings = layout_of(catalogue), catalogue.values()
    chance, now = np.random.default_rng(1), int(time.time()) // 3600 * 3600

    def numbers(column, times, digits):
        entry = catalogue.entries[column.key]
        if entry.writable:
            return np.full(len(times), column.number(settings[column.key]))
        if entry.spec.type is not Type.NUMBER:
            return chance.integers(len(column.options) or 2, size=len(times))
        mean, season, swing = next(
            (shape for word, shape in SHAPES.items() if word in column.key), (45, -12, 5)
        )
        turn = 2 * np.pi * times / 86_400
        noise = chance.normal(0, swing / 3, len(times))
        return (mean - season * np.cos(turn / 365.25) + swing * np.sin(turn) + noise).round(digits)

    folder.mkdir(exist_ok=True)
    with closing(Writer(folder)) as writer:
        recent = now - 91 * 86_400
        # Of older days only the hours are kept, so one sample stands for each.
        hours, minutes = np.arange(now - days * 86_400, recent, 3600), np.arange(recent, now, 60)
        batches = [(hours, 2), *((day, 1) for day in np.split(minutes, 91))]
        for times, digits in batches:
            rows = np.array([numbers(column, times, digits) for column in layout], float).T.tolist()
            pairs = zip(times.tolist(), rows, strict=True)
            writer.write(Batch([Sample(at, layout, pack(row)) for at, row in pairs]))
    return len(layout)


def peak_mb(pid):
    lines = Path(f"/proc/{pid}/status").read_text().splitlines()
    return next(int(line.split()[1]) for line in lines if line.startswith("VmHWM")) * 1024 / 1e6


def serve(folder, site):
    """The slowest time for each span's charts, and the peak of the daemon's memory."""
    port, slowest = free_port(), {}
    mqtt = site["mqtt"] | {"discovery": True}
    site = site | {"mqtt": mqtt, "web": {"port": port}, "bms": {"port": free_port()}}
    with DaemonProcess(folder, site) as daemon:
        daemon.wait_for(lambda: "INFO boilers." in daemon.log)
        for span in ("day", "week", "month", "year"):
            for query in ("", *(f"&circuit={name}" for name in site["circuits"])) * 3:
                url, began = (
                    f"http://127.0.0.1:{port}/api/history?span={span}{query}",
                    time.monotonic(),
                )
                with build_opener(ProxyHandler({})).open(url, timeout=60) as answer:
                    outdoor = json.load(answer)["series"]["outdoor"]
                slowest[span] = max(slowest.get(span, 0), time.monotonic() - began)
                assert outdoor.count(None) < len(outdoor) / 10
        if "bacnet" in site:
            with socket.socket(type=socket.SOCK_DGRAM) as wire:
                wire.settimeout(30)
                wire.sendto(READ_ALL, ("127.0.0.1", site["bacnet"]["port"]))
                assert b"Flowset bridge" in wire.recv(1500)
        return slowest, peak_mb(daemon.process.pid)


def measure(folder):
    columns = fill(folder / "state", 5 * 365)
    size_mb = sum(path.stat().st_size for path in (folder / "state").iterdir()) / 1e6
    with Mosquitto(folder) as broker:
        plant = served_plant(
            example_mapping("block"), Model(), weather.steady(0), broker=broker.port
        )
        with plant as served:
            slowest, plain_mb = serve(folder, served.mapping)
            bacnet = {"bacnet": {"device_id": 1, "port": free_port()}}
            _, bacnet_mb = serve(folder, served.mapping | bacnet)
    return [
        Row(f"Five years of {columns} values", f"{size_mb:.0f} MB", "", "≤ 200 MB", size_mb <= 200),
        *(
            Row(f"Chart of a {span}", f"{s:.2f} s", "", "≤ 0.5 s", s <= 0.5)
            for span, s in slowest.items()
        ),
        Row("Memory at its peak", f"{plain_mb:.0f} MB", "", "≤ 70 MB", plain_mb <= 70),
        Row("The same with BACnet", f"{bacnet_mb:.0f} MB", "", "≤ 90 MB", bacnet_mb <= 90),
    ]

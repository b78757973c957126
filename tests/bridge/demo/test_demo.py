"""`flowset demo` as a process."""

import json
import os
import pty
import re
import signal
import subprocess
import sys
from contextlib import contextmanager, suppress
from urllib.request import ProxyHandler, build_opener

import pytest
from pymodbus.client import ModbusTcpClient

from flowset.core.config import load_site

FLOWSET = [sys.executable, "-m", "flowset_bridge"]
NO_EXTRA = "import sys; sys.modules['amqtt'] = None; from flowset_bridge.cli import main; main()"


def finished(*arguments, program=FLOWSET):
    command = [*program, "demo", "--speed", "2000", *arguments]
    return subprocess.run(command, capture_output=True, text=True, check=True, timeout=200)


@contextmanager
def running(*arguments, **options):
    options = {"stdout": subprocess.PIPE, "text": True} | options
    with subprocess.Popen([*FLOWSET, "demo", *arguments], **options) as process:
        try:
            yield process
        finally:
            process.kill()


def test_the_setpoint_follows_the_weather_and_a_charge_takes_priority():
    done = finished("--hours", "5", "--json")
    summary = json.loads(done.stdout)
    assert summary["hours"] == pytest.approx(5, abs=0.1)
    assert (summary["mqtt"], summary["alarms"], summary["shortfalls"]) == (True, [], 0)
    assert "Radiators: The heating waits while the tank is charged." in done.stderr
    first, *_, last = re.findall(r"Outdoor (\S+) °C, flow setpoint (\S+) °C", done.stderr)
    assert float(last[0]) > float(first[0]) + 5
    assert float(last[1]) < float(first[1]) - 5


@pytest.mark.parametrize("example", ["flat", "block"])
def test_without_the_extra_it_runs_on_modbus_alone(example):
    done = finished(example, "--hours", "2", "--json", program=[sys.executable, "-c", NO_EXTRA])
    summary = json.loads(done.stdout)
    assert (summary["mqtt"], summary["alarms"]) == (False, [])
    assert summary["charges"] > 0


@pytest.mark.parametrize("example", ["heat-pump", "valves"])
def test_every_point_of_the_examples_on_mqtt_reaches_a_controller(example, tmp_path):
    with running(example, "--plant-only") as process:
        path = tmp_path / "site.yaml"
        path.write_text("".join(iter(process.stdout.readline, "\n")))
        check = [*FLOWSET, "check", path, "--live", "--wait", "60s", "--json"]
        found = json.loads(subprocess.run(check, capture_output=True, timeout=200).stdout)
    assert found["problems"] == []
    covered = {p["reference"] for p in found["points"] if "a series of" in (p["series"] or "")}
    assert covered == load_site(path).series.keys()


def test_it_serves_the_page_and_ctrl_c_ends_it_with_a_summary():
    with running() as process:
        url = process.stdout.readline().removeprefix("Page: ").strip()
        assert re.fullmatch(r"http://127\.0\.0\.1:\d+/#token=\w{16}", url)
        with build_opener(ProxyHandler({})).open(url, timeout=30) as page:
            assert page.headers.get_content_type() == "text/html"
        process.send_signal(signal.SIGINT)
        assert "Burner starts" in process.communicate(timeout=60)[0]
        assert process.returncode == 0


@pytest.mark.parametrize(("encoding", "block"), [("utf-8", "█"), ("latin-1", "#")])
def test_a_terminal_gets_the_live_view(encoding, block):
    ours, theirs = pty.openpty()
    settings = {"TERM": "xterm", "COLUMNS": "80", "LINES": "24", "PYTHONIOENCODING": encoding}
    shown = b""
    with running(
        "--hours", "0.5", "--speed", "2000", stdout=theirs, env=os.environ | settings
    ) as p:
        os.close(theirs)
        with suppress(OSError):
            while more := os.read(ours, 65536):
                shown += more
        assert p.wait(60) == 0
    os.close(ours)
    assert "Flow setpoint" in shown.decode(encoding)
    assert block * 4 in shown.decode(encoding)


def test_the_plant_alone_prints_a_site_file_that_reaches_it(tmp_path):
    with running("--plant-only") as process:
        path = tmp_path / "site.yaml"
        path.write_text("".join(iter(process.stdout.readline, "\n")))
        link = load_site(path).devices["boiler"].modbus
        with ModbusTcpClient(link.host, port=link.port) as bus:
            assert bus.read_input_registers(4, device_id=link.unit).registers == [550]

"""Many bridges on one Mosquitto, each a process with its own login, prefix and boiler."""

import subprocess
import time
from contextlib import ExitStack
from pathlib import Path
from statistics import median

import psutil

from tests.support.daemon import DaemonProcess, house
from tests.support.modbus_server import ModbusServer
from tests.support.mosquitto import Mosquitto
from tests.support.waiting import wait_for

from .harness import Row, memory_mb, processor_s, publisher
from .peers import Contender, delay_ms

RULES = Path(__file__).parents[1] / "docker/mosquitto/acl"
IDLE_S = 30


def guarded(folder, names):
    passwords = folder / "passwords"
    passwords.write_text("".join(f"{name}:secret\n" for name in names))
    subprocess.run(["mosquitto_passwd", "-U", passwords], check=True)
    return Mosquitto(folder, [f"password_file {passwords}", f"acl_file {RULES}"])


def measure(folder, count):
    names = [f"site{n}" for n in range(count)]
    with ExitStack() as stack:
        broker, sites = stack.enter_context(guarded(folder, names)), []
        for name in names:
            device = stack.enter_context(ModbusServer())
            mqtt = {"host": "127.0.0.1", "port": broker.guarded_port, "prefix": f"flowset/{name}"}
            mqtt |= {"username": name, "password": "secret", "discovery": True}
            site = house(device, mqtt=mqtt, cycle="10s")
            pid = stack.enter_context(DaemonProcess(folder / name, site)).process.pid
            sites.append(Contender(f"flowset/{name}/set/circuits/radiators/comfort", device, pid))
        heard = broker.listen("flowset/#")
        wait_for(lambda: all(site.device.writes for site in sites))

        began, used_s = time.monotonic(), sum(processor_s(site.pid) for site in sites)
        time.sleep(IDLE_S)
        used_s = sum(processor_s(site.pid) for site in sites) - used_s
        percent = 100 * used_s / (time.monotonic() - began)
        shared_mb = sum(psutil.Process(site.pid).memory_full_info().pss for site in sites) / 1e6
        broker_mb = memory_mb(broker.process.pid)

        wanted = [21 + n / 10 for n in range(count)]
        with publisher(broker.port) as publish:
            took = [delay_ms(publish, *pair) for pair in zip(sites, wanted, strict=True)]

        broker.stop()
        heard.messages.clear()
        broker.start()
        began = time.monotonic()
        wait_for(lambda: all(heard.last(f"flowset/{n}/status") == "online" for n in names), str, 60)
        back_s = time.monotonic() - began
        states = [heard.json(f"flowset/{name}/state") for name in names]
    held = [state["circuits"]["radiators"]["comfort"] for state in states]
    right = sum(abs(one - other) < 0.01 for one, other in zip(held, wanted, strict=True))
    return [
        Row("Sites that took their own setting", f"{right} of {count}", "", "All", right == count),
        Row("Setting to write", f"{median(took):.1f} ms median, {max(took):.1f} ms at most"),
        Row(
            "Memory of all, shared pages once",
            f"{shared_mb:.0f} MB",
            f"Mosquitto: {broker_mb:.0f} MB",
        ),
        Row("Processor time of all", f"{percent:.1f} % of a core"),
        Row("All online after the broker's restart", f"{back_s:.1f} s"),
    ]

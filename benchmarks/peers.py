"""The bridge beside Home Assistant and a bare relay: memory, delay and processor time."""

import sys
import time
import urllib.request
from contextlib import ExitStack, contextmanager
from pathlib import Path
from statistics import median
from typing import NamedTuple

from flowset_bridge.simulator import Model, weather
from flowset_bridge.simulator.examples import example_mapping
from tests.support.daemon import DaemonProcess
from tests.support.modbus_server import ModbusServer
from tests.support.mosquitto import Mosquitto
from tests.support.real_hass import RealHass
from tests.support.served_plant import served_plant
from tests.support.waiting import free_port, wait_for

from .harness import Row, memory_mb, percentile, processor_s, publisher, running

# No history and no recorder, which would make it larger and slower.
CONFIGURATION = """\
frontend:
config:
modbus:
  - name: boiler
    type: tcp
    host: 127.0.0.1
    port: PORT
    message_wait_milliseconds: 0
    sensors: [{name: Flow, address: 0, input_type: input, scan_interval: 10}]
automation:
  - triggers: [{trigger: mqtt, topic: peer/automation}]
    mode: queued
    actions:
      - action: modbus.write_register
        data: {hub: boiler, slave: 1, address: 0, value: "{{ trigger.payload | int }}"}
"""
GAP_S, WARM_UP = 0.05, 20
MOST_DELAY_MS = 10


class Contender(NamedTuple):
    """A message on `topic` makes it write holding register 0 of `device`."""

    topic: str
    device: ModbusServer
    pid: int


@contextmanager
def automation(folder, broker):
    with ModbusServer() as device:
        hass = RealHass(folder)
        configuration = CONFIGURATION.replace("PORT", str(device.port))
        (hass.folder / "configuration.yaml").write_text(configuration)
        with hass:
            hass.add_mqtt(broker.port)
            hass.stop()  # setting up costs memory that a running one does not need
            hass.start()
            yield Contender("peer/automation", device, hass.process.pid)


@contextmanager
def relay(broker):
    with ModbusServer() as device:
        program = Path(__file__).with_name("relay.py")
        arguments = ("peer/relay", str(broker.port), str(device.port))
        with running(sys.executable, program, *arguments) as process:
            yield Contender("peer/relay", device, process.pid)


def still_house(boiler, io, broker):
    """The example house on devices that note each request, with a hot tank and no schedule."""
    site = example_mapping("house")
    boiler.input.update({0: 450, 1: 380, 2: 40, 3: 15, 4: 660})
    io.input[0] = 300
    site["devices"]["boiler"]["modbus"] = boiler.link
    site["devices"]["io"]["modbus"] = io.link
    site["circuits"]["radiators"]["mode"] = "comfort"
    site["mqtt"]["port"] = broker.port
    for name, point in site["devices"]["sensors"]["points"].items():
        point["topic"] = f"sensors/{name}"
        reading = 0 if name == "outdoor" else 20
        broker.publish(point["topic"], f'{{"temperature": {reading}}}', retain=True)
    return site


@contextmanager
def bridge(folder, broker):
    with ModbusServer() as boiler, ModbusServer() as io:
        site = still_house(boiler, io, broker) | {"web": {"port": free_port()}}
        site["mqtt"]["prefix"] = folder.name
        with DaemonProcess(folder, site) as daemon:
            topic = f"{folder.name}/set/circuits/radiators/comfort"
            yield Contender(topic, boiler, daemon.process.pid)


@contextmanager
def living_house(folder, broker):
    """The example house against its simulated plant, with the page open as in a browser."""
    plant = served_plant(example_mapping("house"), Model(), weather.steady(0), broker=broker.port)
    port = free_port()
    with plant as served, DaemonProcess(folder, served.mapping | {"web": {"port": port}}) as daemon:
        opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        for path in ("", "metrics"):
            opener.open(f"http://127.0.0.1:{port}/{path}").read()
        listen = "import sys, http.client as h; c = h.HTTPConnection('127.0.0.1', sys.argv[1]); "
        listen += (
            "c.request('GET', '/api/events'); r = c.getresponse(); assert r.status == 200; all(r)"
        )
        with running(sys.executable, "-c", listen, str(port)) as page:
            daemon.wait_for(lambda: served.outputs.get("boiler.heat_enable"), 60)
            yield daemon.process.pid
            assert page.poll() is None, "The page's stream has ended."


def delay_ms(publish, contender, payload):
    """From sending the message until the device has the write."""
    writes = contender.device.writes
    writes.clear()
    began = publish(contender.topic, payload)
    time.sleep(GAP_S)

    def arrival():
        return next((w.at for w in writes if (w.table, w.address) == ("holding", 0)), None)

    return 1000 * (wait_for(arrival, lambda: f"No write follows {contender.topic}.") - began)


def delays(broker, contenders, count):
    """They take turns, so that whatever else the machine does falls on all alike."""
    found = [[] for _ in contenders]
    with publisher(broker.port) as publish:
        for each in contenders:
            wait_for(lambda c=each: (publish(c.topic, "22") and time.sleep(0.5)) or c.device.writes)
        for turn in range(WARM_UP + count):
            for contender, own in zip(contenders, found, strict=True):
                own.append(delay_ms(publish, contender, str(20 + 2 * (turn % 2))))
    return [own[WARM_UP:] for own in found]


def spread(delays_ms):
    return f"{median(delays_ms):.1f} ms ({percentile(delays_ms, 0.95):.1f})"


def measure(folder, count, idle_s):
    with ExitStack() as stack:
        broker = stack.enter_context(Mosquitto(folder))
        hass = stack.enter_context(automation(folder, broker))
        ours = stack.enter_context(bridge(folder / "bridge", broker))
        bare = stack.enter_context(relay(broker))
        theirs, least, own = delays(broker, [hass, bare, ours], count)
        pid = stack.enter_context(living_house(folder / "living", broker))
        began, used_s = time.monotonic(), processor_s(pid)
        time.sleep(idle_s)
        percent = 100 * (processor_s(pid) - used_s) / (time.monotonic() - began)
        own_mb = max(memory_mb(each) for each in (pid, ours.pid))
        hass_mb = memory_mb(hass.pid)
    memory = f"{own_mb:.0f} MB, {own_mb / hass_mb:.2f}×", f"Home Assistant: {hass_mb:.0f} MB"
    return [
        Row("Memory, page on", *memory, "≤ 0.27×", own_mb / hass_mb <= 0.27),
        Row(
            "MQTT setting to Modbus write",
            spread(own),
            f"Automation: {spread(theirs)}. Relay: {spread(least)}",
            f"≤ {MOST_DELAY_MS} ms",
            median(own) <= MOST_DELAY_MS,
        ),
        Row("Processor time at a 10 s cycle", f"{percent:.2f} %", "", "≤ 0.3 %", percent <= 0.3),
    ]

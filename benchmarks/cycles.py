"""What one cycle costs: Modbus reads, and processor time as circuits are added."""

import time
from collections import Counter
from datetime import UTC, datetime, timedelta

from flowset.core import Controller, parse_config
from tests.support.daemon import OUTDOOR, DaemonProcess, house
from tests.support.modbus_server import ModbusServer
from tests.support.mosquitto import Mosquitto

from .harness import Row, processor_s
from .peers import still_house

CYCLES = 100
LAST_READ_FUNCTION = 4


def reads(folder, broker):
    """No request can span two tables or two devices, so each that is used needs one."""
    with ModbusServer() as boiler, ModbusServer() as io:
        mapping = still_house(boiler, io, broker) | {"cycle": "0.2s"}
        with DaemonProcess(folder / "reads", mapping) as daemon:
            daemon.wait_for(lambda: boiler.writes)
            boiler.requests.clear()
            io.requests.clear()
            daemon.wait_for(lambda: len(boiler.requests) >= 4 * CYCLES, 120)
    asked = Counter(
        (device.port, *request)
        for device in (boiler, io)
        for request in device.requests
        if request[1] <= LAST_READ_FUNCTION
    )
    # The boiler's flow, its first input register, is read once in every cycle.
    cycles = sum(n for key, n in asked.items() if key[0] == boiler.port and key[2:4] == (4, 0))
    site = parse_config(mapping)
    used = [(name.partition(".")[0], site.point(name).table) for name in site.uses]
    tables = [(device, table) for device, table in used if table]
    each, least = round(asked.total() / cycles, 1), len(set(tables))
    beside = f"One for each point: {len(tables)}"
    return Row(
        "Modbus reads in a cycle", f"{each:g}", beside, f"The fewest: {least}", each <= least
    )


def plant(device, broker, circuits):
    """Each circuit has a schedule, a room sensor, a flow sensor, a pump and a mixing valve."""
    site = house(device, broker)
    points, radiators = site["devices"]["boiler"]["points"], site["circuits"].pop("radiators")
    for n in range(circuits):
        device.input.update({3 + 2 * n: 200, 4 + 2 * n: 450})
        points |= {
            f"room{n}": {"input": 3 + 2 * n, "scale": 0.1},
            f"flow{n}": {"input": 4 + 2 * n, "scale": 0.1},
            f"mixer{n}": {"holding": 1 + n},
            f"pump{n}": {"coil": 2 + n},
        }
        site["circuits"][f"zone{n}"] = radiators | {
            "room_sensor": f"boiler.room{n}",
            "flow_sensor": f"boiler.flow{n}",
            "pump": f"boiler.pump{n}",
            "mixer": {"position": f"boiler.mixer{n}"},
            "schedule": {"daily": ["06:00-22:00"]},
        }
    return site


def whole_ms(folder, broker, circuits):
    """The daemon's time from poll to published state. The weather changes, so there is news."""
    with ModbusServer() as device:
        site = plant(device, broker, circuits)

        def polls():
            return sum(request[1:3] == (4, 0) for request in list(device.requests))

        with DaemonProcess(folder / f"cycles{circuits}", site) as daemon:
            daemon.wait_for(lambda: polls() > 15)
            first, used_s = polls(), processor_s(daemon.process.pid)
            deadline = time.monotonic() + 120
            while (done := polls() - first) < CYCLES and time.monotonic() < deadline:
                device.input[OUTDOOR] = done % 2
                time.sleep(0.05)
            return 1000 * (processor_s(daemon.process.pid) - used_s) / done


def decision_ms(circuits):
    """The controller alone, without the fixed costs that flatter the ratio."""
    site = parse_config(plant(ModbusServer(), None, circuits))
    readings = {name: 20.0 if "room" in name else 52.0 for name in site.uses}
    controller, now = Controller(site), datetime(2027, 1, 11, tzinfo=UTC)
    began = time.thread_time()
    for cycle in range(10 * CYCLES):
        readings["boiler.outdoor"] = cycle % 2 / 10
        controller.step(now + timedelta(seconds=10 * cycle), readings)
    return 1000 * (time.thread_time() - began) / (10 * CYCLES)


def growth(measure, few_ms, many_ms):
    ratio = many_ms / few_ms
    ours, beside = f"{many_ms:.2f} ms, {ratio:.1f}×", f"5 circuits: {few_ms:.2f} ms"
    return Row(measure, ours, beside, "≤ 11×", ratio <= 11)


def measure(folder):
    with Mosquitto(folder) as broker:
        rows = [reads(folder, broker)]
        whole = [whole_ms(folder, broker, circuits) for circuits in (5, 50)]
    decisions = zip(*((decision_ms(5), decision_ms(50)) for _ in range(3)), strict=True)
    return [
        *rows,
        growth("A cycle with 50 circuits", *whole),
        growth("Its decision alone", *map(min, decisions)),
    ]

"""One long-lived daemon while its links fail, its clock jumps and its file is reloaded.

FLOWSET_SOAK_ROUNDS and FLOWSET_SOAK_SEED make both soaks longer, or different.
"""

import time

import pytest

from tests.support.daemon import PREFIX


def outage(soak, name, begin, end, recovered):
    """Check one outage, and tell how long control took to come back."""
    daemon = soak.daemon
    start = len(daemon.log)
    begin()
    soak.wait_for(lambda: "WARNING" in daemon.log[start:])
    if name != "The broker":
        soak.set()
    time.sleep(soak.random.uniform(0, 1))
    end()
    returned = time.monotonic()
    recovered()
    back = time.monotonic()
    assert soak.cycles(returned, back) <= 2
    soak.wait_for(lambda: "is back" in daemon.log[start:])
    soak.in_control()
    lines = [line for line in daemon.log[start:].splitlines() if name in line or "INFO" not in line]
    assert len(lines) == 2, lines
    return back - returned


def boiler_fault(fault):
    def strike(soak):
        boiler = soak.boiler
        boiler.late_s = 0.7

        def begin():
            boiler.fault = fault

        def end():
            boiler.coil.clear()
            boiler.fault = None

        return outage(soak, "Device boiler", begin, end, soak.in_control)

    strike.__name__ = f"boiler_{fault}"
    return strike


def boiler_dies(soak):
    def end():
        soak.boiler.holding.clear()
        soak.boiler.coil.clear()
        soak.boiler.start()

    return outage(soak, "Device boiler", soak.boiler.stop, end, soak.in_control)


def serial_port_vanishes(soak):
    pump = soak.pump

    def end():
        pump.coil.clear()
        pump.start()

    return outage(soak, "Device pump", pump.stop, end, lambda: soak.wait_for(lambda: pump.coil[0]))


def broker_restarts(soak):
    def end():
        soak.listener.messages.clear()
        soak.broker.start()

    def recovered():
        soak.wait_for(lambda: soak.online and soak.listener.last(f"{PREFIX}/state"))

    took_s = outage(soak, "The broker", soak.broker.stop, end, recovered)
    soak.set()
    return took_s


def clock_jumps(soak):
    for hours in (-soak.random.uniform(1, 9000), soak.random.uniform(1, 9000)):
        soak.jump(hours)
        soak.set()
        soak.in_control()
    return 0


def file_is_reloaded(soak):
    assert soak.daemon.reload(soak.site)
    assert not soak.daemon.reload("version: [")
    soak.set()
    soak.in_control()
    return 0


FAULTS = [
    *map(boiler_fault, ("hang", "late", "cut", "hang_up", 4, 11)),
    *(boiler_dies, serial_port_vanishes, broker_restarts, clock_jumps, file_is_reloaded),
]


@pytest.mark.timeout(0)  # every wait in it has a deadline
def test_control_comes_back_and_nothing_grows(soak):
    for warm_up in (file_is_reloaded, broker_restarts, boiler_dies):
        warm_up(soak)
    before = soak.census()
    slowest = {}
    for fault in soak.shuffled(FAULTS):
        print(fault.__name__)
        slowest[fault.__name__] = round(max(fault(soak), slowest.get(fault.__name__, 0)), 2)
    after = soak.census()
    print(f"Seconds until control was back: {slowest}\nBefore: {before}\nAfter: {after}")

    allowed = {"tasks": 0, "descriptors": 0, "threads": 0, "objects": 500, "memory_kb": 2000}
    assert {key: after[key] for key in allowed if after[key] > before[key] + allowed[key]} == {}

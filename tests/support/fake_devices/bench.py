"""The devices layer alone, with a test in the controller's place."""

import asyncio
import json
from datetime import UTC, datetime, timedelta

from flowset.core.clock import Clock
from flowset.core.config import parse_site
from flowset.core.config.yaml_file import load_yaml
from flowset.core.devices import Devices, Ports
from flowset.core.devices.ports import LinkError, RefusedError, Sample

from .transports import Broker, Unit, now

EPOCH = datetime(2026, 1, 15, tzinfo=UTC)


def skip_waits():
    """Make the running loop jump to its next timer, so that a day passes in a moment."""
    loop = asyncio.get_running_loop()
    select, time = loop._selector.select, [1000.0]

    def jump(timeout):
        time[0] += timeout or 0
        return select(0 if timeout is not None else None)

    loop.time, loop._selector.select = lambda: time[0], jump


class LoopClock(Clock):
    jump = timedelta(0)

    def now(self):
        return EPOCH + timedelta(seconds=now()) + self.jump


class Shell:
    """Entities, or what a BMS has written."""

    def __init__(self):
        self.states, self.series, self.writes = {}, {}, []

    def set(self, address, value, unit=None, attribute=None):
        self.states[address, attribute] = (value, unit, now())

    def read(self, address, attribute):
        value, unit, at = self.states.get((address, attribute), (None, None, 0))
        series = self.series.get(address)
        return None if (value, series) == (None, None) else Sample(value, unit, now() - at, series)

    async def write(self, address, value):
        if self.read(address, None) is None:
            raise LinkError(f"{address} is unavailable")
        self.writes.append((address, value))
        if not address.startswith("climate."):
            self.set(address, {True: "on", False: "off"}[value] if type(value) is bool else value)


def site_from(text):
    """A site from YAML, with whatever it leaves out filled in."""
    given = load_yaml(text.encode(), "site").data
    spare = {"outdoor": {"bms": 99}, "setpoint": {"virtual": True}}
    site = {
        "version": 1,
        "outdoor": {"sensor": "spare.outdoor"},
        "boilers": {
            "main": {"device": "boiler"}
            if "boiler" in given["devices"]
            else {"heat_enable": "spare.setpoint"}
        },
        "circuits": {"radiators": {}},
    } | given
    site["devices"]["spare"] = {"points": spare}
    for circuit in site["circuits"].values():
        circuit["curve"] = {"type": "radiator", "design_outdoor": -12, "design_flow": 70}
    return parse_site(site)


class Bench:
    """`run` polls and repeats the last outputs once a cycle, as the runtime does."""

    def __init__(self):
        self.broker, self.entities, self.bms = Broker(LinkError), Shell(), Shell()
        self.clock, self.units, self.outputs = LoopClock(), {}, {}
        self.devices, self.changes = None, 0
        self.uses = {}
        """What the test reads or drives beyond what its site does."""

    def unit(self, name="boiler", kind=Unit, **tables):
        self.units[name] = unit = kind(LinkError, RefusedError)
        for table, values in tables.items():
            getattr(unit, table).update(values)
        return unit

    async def start(self, text, state=None):
        self.site, self.text = site_from(text), text
        self.site.uses.update(self.uses)
        ports = Ports(self.units, self.broker, self.entities, self.bms)
        self.devices = Devices(self.site, ports, self.clock, state, self._changed)
        await self.devices.start()
        await self.devices.poll()

    def _changed(self):
        self.changes += 1

    async def restart(self, away_s=0, *, crash=False):
        state = self.devices.state()
        await self.devices.stop()
        state = json.loads(json.dumps(state if crash else self.devices.state()))
        await asyncio.sleep(away_s)
        await self.start(self.text, state)

    async def command(self, device="boiler", **values):
        self.outputs |= {f"{device}.{key}": value for key, value in values.items()}
        self.devices.command(self.outputs)
        await asyncio.sleep(0.001)

    async def run(self, seconds):
        end = now() + seconds
        while now() < end - 1e-6:
            await asyncio.sleep(min(self.site.cycle.total_seconds(), end - now()))
            await self.devices.poll()
            self.devices.readings()
            if self.outputs:
                self.devices.command(self.outputs)
            self.devices.alarms()
        await asyncio.sleep(0.001)

    async def hand_back(self, device="boiler", **values):
        parting = self.outputs | {f"{device}.{key}": value for key, value in values.items()}
        self.outputs = {}
        await self.devices.hand_back(parting)
        await asyncio.sleep(0.001)

    def status(self, reference):
        return next(point for point in self.devices.points() if point.reference == reference)

    def values(self, device="boiler"):
        prefix = f"{device}."
        points = self.devices.points()
        return {
            p.reference[len(prefix) :]: p.value for p in points if p.reference.startswith(prefix)
        }

    def reading(self, reference):
        return self.devices.readings()[reference]

    @property
    def alarms(self):
        return [str(alarm) for alarm in self.devices.alarms()]

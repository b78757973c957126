"""A Modbus unit and a broker in memory.

Nothing here imports Flowset, whose core has a different module name in each shell: the errors to
raise are passed in.
"""

import asyncio
from itertools import pairwise
from typing import NamedTuple

from paho.mqtt.client import topic_matches_sub


def now():
    return asyncio.get_running_loop().time()


class Request(NamedTuple):
    at: float
    function: int
    address: int
    value: object


class Unit:
    """Refuses the addresses that its tables lack. Subclasses add a device's habits."""

    def __init__(self, link_error, refused_error):
        self.link_error, self.refused_error = link_error, refused_error
        self.holding, self.input, self.coils, self.discrete = {}, {}, {}, {}
        self.reads, self.writes = [], []
        self.down = False
        self.delay_s = 0.0
        self.exception = None
        self.power_on()

    def power_on(self):
        pass

    def before_request(self):
        """Bring the tables up to date."""

    def read(self, table, address, count):
        if any(a not in table for a in range(address, address + count)):
            raise self.refused_error(2)
        return [table[a] for a in range(address, address + count)]

    def write(self, function, address, value):
        table = self.coils if function == 5 else self.holding
        if address not in table:
            raise self.refused_error(2)
        table[address] = value

    def written(self, address, functions=(6, 16)):
        return [w.value for w in self.writes if w.address == address and w.function in functions]

    def take_writes(self):
        """Each write's address and value since the last call."""
        writes, self.writes = self.writes, []
        return [(write.address, write.value) for write in writes]

    async def _answer(self):
        await asyncio.sleep(self.delay_s)
        if self.down:
            raise self.link_error("no answer")
        if self.exception:
            raise self.refused_error(self.exception)
        self.before_request()

    async def _read(self, function, table, address, count):
        await self._answer()
        self.reads.append(Request(now(), function, address, count))
        return self.read(table, address, count)

    async def _write(self, function, address, values):
        await self._answer()
        for place, value in enumerate(values, address):
            assert 0 <= value <= 0xFFFF and isinstance(value, int)
            self.write(function, place, value)
            self.writes.append(Request(now(), function, place, value))

    async def read_coils(self, address, count):
        return await self._read(1, self.coils, address, count)

    async def read_discrete_inputs(self, address, count):
        return await self._read(2, self.discrete, address, count)

    async def read_holding_registers(self, address, count):
        return await self._read(3, self.holding, address, count)

    async def read_input_registers(self, address, count):
        return await self._read(4, self.input, address, count)

    async def write_coil(self, address, value):
        await self._write(5, address, [value])

    async def write_register(self, address, value):
        await self._write(6, address, [value])

    async def write_registers(self, address, values):
        await self._write(16, address, values)


class Message(NamedTuple):
    at: float
    topic: str
    payload: str


class Broker:
    """Flowset's MQTT port on one side; `send` and `listeners` for devices on the other."""

    def __init__(self, link_error):
        self.connected = True
        self.retained, self.published = {}, []
        self.subscriptions, self.listeners = [], []
        self._link_error, self._watchers = link_error, []

    def on_connection(self, callback):
        self._watchers.append(callback)
        return lambda: self._watchers.remove(callback)

    async def subscribe(self, topic, callback):
        self.subscriptions.append(entry := (topic, callback))
        self._replay(*entry)
        return lambda: self.subscriptions.remove(entry)

    async def publish(self, topic, payload):
        if not self.connected:
            raise self._link_error("not connected")
        self.published.append(Message(now(), topic, payload))
        for listener in self.listeners:
            asyncio.get_running_loop().call_soon(listener, topic, payload)

    def send(self, topic, payload, retain=False):
        data = payload if isinstance(payload, bytes) else str(payload).encode()
        if retain:
            self.retained[topic] = data
        for pattern, callback in list(self.subscriptions):
            if self.connected and _matches(pattern, topic):
                callback(topic, data, False)

    def set_connected(self, connected):
        self.connected = connected
        for callback in list(self._watchers):
            callback(connected)
        for entry in self.subscriptions:
            self._replay(*entry)

    def take_published(self):
        published, self.published = self.published, []
        return [(message.topic, message.payload) for message in published]

    def _replay(self, pattern, callback):
        for topic, data in self.retained.items():
            if self.connected and _matches(pattern, topic):
                callback(topic, data, True)


def _matches(pattern, topic):
    return pattern == topic or ("+" in pattern and topic_matches_sub(pattern, topic))


def longest_gap(requests):
    """The longest time between these requests or messages, and from the last until now."""
    times = [*(request.at for request in requests), now()]
    return max(later - earlier for earlier, later in pairwise(times))

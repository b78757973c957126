"""A Modbus device that can misbehave, on loopback or a pseudo-terminal.

It is written from the protocol's specification, so it shares no mistake with pymodbus.
"""

import os
import select
import socket
import struct
import threading
import time
import tty
from collections import defaultdict
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from .waiting import free_port


class Request(NamedTuple):
    unit: int
    function: int
    address: int
    number: int
    at: float


class Write(NamedTuple):
    table: str
    address: int
    value: int
    unit: int
    at: float


def crc(data):
    value = 0xFFFF
    for byte in data:
        value ^= byte
        for _ in range(8):
            value = (value >> 1) ^ (0xA001 if value & 1 else 0)
    return value.to_bytes(2, "little")


class ModbusServer:
    """`with ModbusServer() as server:` serves Modbus TCP; `link` is the site file's section.

    `rtu` puts RTU frames on the socket, and `serial` names a path for a pseudo-terminal.
    `fault` is None, "hang", "late" (by `late_s`), "cut", "noise", "hang_up" or an exception code.
    `echo` sends each request back first, as some RS-485 adapters do. With `hang_up_after_s`, each
    connection serves one request.
    """

    def __init__(self, *, rtu=False, serial=None, units=(1,)):
        self.holding, self.input = defaultdict(int), defaultdict(int)
        self.coil, self.discrete = defaultdict(int), defaultdict(int)
        self.writes, self.requests = [], []
        self.fault, self.late_s = None, 1.0
        self.echo, self.hang_up_after_s = False, None
        self.units, self.connections = units, 0
        self.port, self.serial = free_port(), serial and Path(serial)
        self._rtu = rtu or bool(serial)
        self._threads = []
        self._stopping = threading.Event()

    @property
    def link(self):
        if self.serial:
            return {"serial": str(self.serial), "baud": 115200}
        return {"host": "127.0.0.1", "port": self.port, "framing": "rtu" if self._rtu else "tcp"}

    def written(self, table, address):
        return [w.value for w in list(self.writes) if (w.table, w.address) == (table, address)]

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.stop()

    def start(self):
        self._stopping.clear()
        if self.serial:
            ours, theirs = os.openpty()
            tty.setraw(theirs)
            self.serial.symlink_to(os.ttyname(theirs))
            self._spawn(self._serve, ours, theirs)
        else:
            self._spawn(self._accept, socket.create_server(("127.0.0.1", self.port)))

    def stop(self):
        """The port closes, or the serial device vanishes."""
        self._stopping.set()
        if self.serial:
            self.serial.unlink(missing_ok=True)
        while self._threads:
            self._threads.pop(0).join()

    def _spawn(self, job, *arguments):
        thread = threading.Thread(target=job, args=arguments, daemon=True)
        thread.start()
        self._threads.append(thread)

    def _readable(self, source):
        while not self._stopping.is_set():
            if select.select([source], [], [], 0.02)[0]:
                return True
        return False

    def _accept(self, listener):
        with listener:
            while self._readable(listener):
                connection = listener.accept()[0]
                connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
                self.connections += 1
                self._spawn(self._serve, connection.detach())

    def _serve(self, descriptor, *others):
        data = b""
        with suppress(OSError):
            while self._readable(descriptor) and (more := os.read(descriptor, 4096)):
                data += more
                while len(data) >= (size := self._size(data)):
                    self._reply(descriptor, data[:size])
                    data = data[size:]
                    if self.hang_up_after_s is not None:
                        self._stopping.wait(self.hang_up_after_s)
                        raise ConnectionAbortedError
        for each in (descriptor, *others):
            os.close(each)

    def _size(self, data):
        if len(data) < 8:
            return 8
        if self._rtu:
            return 9 + data[6] if data[1] == 16 else 8
        return 6 + int.from_bytes(data[4:6])

    def _reply(self, descriptor, frame):
        assert not self._rtu or crc(frame[:-2]) == frame[-2:]
        unit, request = (frame[0], frame[1:-2]) if self._rtu else (frame[6], frame[7:])
        fault = self.fault
        self.requests.append(Request(unit, *struct.unpack(">BHH", request[:5]), time.monotonic()))
        if self.echo:
            os.write(descriptor, frame)
            time.sleep(0.005)
        if fault == "hang_up":
            raise ConnectionAbortedError
        if fault == "hang" or unit not in self.units:
            return
        refused = isinstance(fault, int)
        body = bytes([unit, request[0] | 0x80, fault]) if refused else self._answer(unit, request)
        answer = body + crc(body) if self._rtu else frame[:4] + len(body).to_bytes(2) + body
        if fault == "late":
            self._stopping.wait(self.late_s)
        elif fault == "cut":
            answer = answer[:-3]
        elif fault == "noise":
            answer = bytes([0, unit, request[0], 250]) + answer + b"\xff"
        os.write(descriptor, answer)

    def _answer(self, unit, request):
        function, address, number = struct.unpack(">BHH", request[:5])
        name = {1: "coil", 2: "discrete", 4: "input", 5: "coil"}.get(function, "holding")
        table = getattr(self, name)
        if function <= 4:
            values = [table[address + place] for place in range(number)]
            if function <= 2:
                bits = sum(bool(value) << place for place, value in enumerate(values))
                data = bits.to_bytes((number + 7) // 8, "little")
            else:
                data = b"".join((value & 0xFFFF).to_bytes(2) for value in values)
            return bytes([unit, function, len(data)]) + data
        if function == 16:
            values = struct.unpack(f">{number}H", request[6:])
        else:
            values = [int(number == 0xFF00) if function == 5 else number]
        for place, value in enumerate(values, address):
            table[place] = value
            self.writes.append(Write(name, place, value, unit, time.monotonic()))
        return bytes([unit]) + request[:5]

"""A real Mosquitto on loopback, and a client that records what it hears."""

import getpass
import json
import os
import shutil
import socket
import subprocess
import threading
from pathlib import Path
from typing import NamedTuple

from paho.mqtt.client import Client
from paho.mqtt.enums import CallbackAPIVersion

from .waiting import free_port, wait_for

PROGRAM = shutil.which("mosquitto", path=os.pathsep.join([os.environ["PATH"], "/usr/sbin"]))


class Message(NamedTuple):
    topic: str
    payload: str
    retained: bool


class Listener:
    """Subscribes again after each restart of the broker."""

    def __init__(self, port, topic):
        self.messages = []
        subscribed = threading.Event()
        self._client = client = Client(CallbackAPIVersion.VERSION2)
        client.on_connect = lambda *_: client.subscribe(topic)
        client.on_subscribe = lambda *_: subscribed.set()
        client.on_message = lambda _client, _data, m: self.messages.append(
            Message(m.topic, m.payload.decode(errors="replace"), m.retain)
        )
        client.reconnect_delay_set(0.05, 0.05)
        client.connect("127.0.0.1", port)
        client.loop_start()
        assert subscribed.wait(30)

    def payloads(self, topic):
        return [message.payload for message in list(self.messages) if message.topic == topic]

    def last(self, topic):
        return next((m.payload for m in reversed(self.messages) if m.topic == topic), None)

    def json(self, topic):
        return json.loads(self.last(topic) or "null")

    def close(self):
        self._client.disconnect()
        self._client.loop_stop()


class Mosquitto:
    """`port` is open to anyone. `guarded` holds the settings of a second listener."""

    def __init__(self, folder, guarded=()):
        assert PROGRAM, "These tests need Mosquitto; scripts/test provides it."
        self.port, self.guarded_port = free_port(), free_port()
        self.process = None
        self._listeners = []
        self._config = Path(folder) / f"mosquitto-{self.port}.conf"
        lines = ["per_listener_settings true", f"user {getpass.getuser()}", "set_tcp_nodelay true"]
        if guarded:
            lines += [f"listener {self.guarded_port} 127.0.0.1", *guarded]
        lines += [f"listener {self.port} 127.0.0.1", "allow_anonymous true"]
        self._config.write_text("\n".join(lines) + "\n")

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        for listener in self._listeners:
            listener.close()
        self.stop()

    def start(self):
        log = self._config.with_suffix(".log")
        with log.open("ab") as output:
            command = [PROGRAM, "-c", self._config]
            self.process = subprocess.Popen(command, stdout=output, stderr=output)
        wait_for(self._listening, log.read_text)

    def _listening(self):
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) == 0

    def stop(self):
        """As a crash would: no last will is sent, and retained messages are gone."""
        self.process.kill()
        self.process.wait()

    def listen(self, topic="#"):
        self._listeners.append(Listener(self.port, topic))
        return self._listeners[-1]

    def publish(self, topic, payload, retain=False):
        """Return once the broker has the message."""
        client = Client(CallbackAPIVersion.VERSION2)
        client.connect("127.0.0.1", self.port)
        sent = client.publish(topic, payload, qos=1, retain=retain)
        wait_for(lambda: client.loop(0.1) == 0 and sent.is_published())
        client.disconnect()

"""The least that Python can do: each MQTT message becomes one Modbus write."""

import sys

from paho.mqtt.client import Client
from paho.mqtt.enums import CallbackAPIVersion
from pymodbus.client import ModbusTcpClient

if __name__ == "__main__":
    topic, broker_port, device_port = sys.argv[1:]
    device = ModbusTcpClient("127.0.0.1", port=int(device_port))
    client = Client(CallbackAPIVersion.VERSION2)
    client.on_connect = lambda *_: client.subscribe(topic)
    client.on_message = lambda _client, _data, m: device.write_register(0, int(m.payload))
    client.connect("127.0.0.1", int(broker_port))
    client.loop_forever()

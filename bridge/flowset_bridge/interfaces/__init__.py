"""What the daemon offers to the outside: MQTT, discovery, the page and the Modbus server."""

"""The core's ports, over pymodbus and paho-mqtt."""

version: 1
title: Zigbee2MQTT temperature sensor
role: sensor
source: The source code of Zigbee2MQTT and of its device converters.
notes:
  - Switch on last_seen in Zigbee2MQTT. It repeats old values when it starts, and only that time stamp shows their age.
  - A sensor may report only once an hour, so there may be no reading for that long after the first start.
on_silence: Nothing is written to it.
fails_safe: true
parameters:
  friendly_name: {title: Friendly name, description: The device's name in Zigbee2MQTT., example: garden}
  prefix: {title: Topic prefix, description: Zigbee2MQTT's base topic., default: zigbee2mqtt}
  key: {title: Key, description: The key in its messages that holds the temperature., default: temperature}
device:
  valid_if: [bridge_online, online]
  points:
    bridge_online: {topic: "{prefix}/bridge/state", path: state}
    online: {topic: "{prefix}/{friendly_name}/availability", path: state}
    temperature: {topic: "{prefix}/{friendly_name}", path: "{key}", unit: °C, max_age: 3h}

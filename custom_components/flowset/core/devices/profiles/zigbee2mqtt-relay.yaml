version: 1
title: Zigbee2MQTT relay
role: output
source: The source code of Zigbee2MQTT, and its pages for switches.
notes:
  - Wire the load so that an open relay is its safe state.
on_silence: The relay stays as it is.
fails_safe: false
parameters:
  friendly_name: {title: Friendly name, description: The device's name in Zigbee2MQTT., example: pump}
  prefix: {title: Topic prefix, description: Zigbee2MQTT's base topic., default: zigbee2mqtt}
  key: {title: Key, description: "The key that holds the relay's state, such as state_l1 on a module with several.", default: state}
device:
  valid_if: [bridge_online, online]
  points:
    bridge_online: {topic: "{prefix}/bridge/state", path: state}
    online: {topic: "{prefix}/{friendly_name}/availability", path: state}
    relay_1:
      topic: "{prefix}/{friendly_name}"
      path: "{key}"
      command_topic: "{prefix}/{friendly_name}/set"
      write_on: '{"{key}":"ON"}'
      write_off: '{"{key}":"OFF"}'

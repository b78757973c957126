version: 1
title: OpenTherm through ESPHome
kind: boiler
source: The source code of ESPHome's opentherm and mqtt components, version 2025.9.
notes:
  - ESPHome makes its topics from your entities' names. Name each entity as its key, such as t_boiler, t_set and ch_enable, or override the points' topics.
  - Expose t_set as a number without restore_value, and ch_enable as a switch.
  - Expose t_dhw_set and dhw_enable only if Flowset is to control hot water, since ESPHome starts a switch off and a number at its lowest. Give the number an initial_value, and the switch the restore_mode ALWAYS_ON.
  - Where Flowset does not control hot water, it keeps a dhw_enable switch on. Remove that point to switch it yourself.
  - Add a time-out to the node's YAML that sets a safe t_set when no command has come for some minutes.
  - The node's read-back is its own echo, not the boiler's answer. A sensor that the boiler lacks may read 0, so use t_outside only if the boiler has one.
on_silence: The last values stay until the node restarts, which it does after 15 minutes without a broker.
fails_safe: false
parameters:
  node: {title: Topic prefix, description: The node's MQTT topic prefix; by default its name., example: opentherm}
device:
  max_age: 10min
  valid_if: online
  points:
    online: {topic: "{node}/status"}
    outdoor: {topic: "{node}/sensor/t_outside/state", unit: °C}
    flow: {topic: "{node}/sensor/t_boiler/state", unit: °C, invalid: 0}
    return: {topic: "{node}/sensor/t_ret/state", unit: °C, invalid: 0}
    tank: {topic: "{node}/sensor/t_dhw/state", unit: °C, invalid: 0}
    modulation: {topic: "{node}/sensor/rel_mod_level/state", unit: "%"}
    pressure: {topic: "{node}/sensor/ch_pressure/state", unit: bar, invalid: 0}
    fault_code: {topic: "{node}/sensor/oem_fault_code/state"}
    flame: {topic: "{node}/binary_sensor/flame_on/state", max_age: 365d} # sent on change only
    dhw_active: {topic: "{node}/binary_sensor/dhw_active/state", max_age: 365d}
    fault: {topic: "{node}/binary_sensor/fault_indication/state", max_age: 365d}
    flow_setpoint: {topic: "{node}/number/t_set/state", command_topic: "{node}/number/t_set/command", unit: °C, min: 0, max: 100, step: 0.1, repeat: 1min}
    heat_enable: {topic: "{node}/switch/ch_enable/state", command_topic: "{node}/switch/ch_enable/command", repeat: 1min}
    dhw_setpoint: {topic: "{node}/number/t_dhw_set/state", command_topic: "{node}/number/t_dhw_set/command", unit: °C, step: 1, repeat: 1min}
    dhw_enable: {topic: "{node}/switch/dhw_enable/state", command_topic: "{node}/switch/dhw_enable/command", value: on, repeat: 1min}

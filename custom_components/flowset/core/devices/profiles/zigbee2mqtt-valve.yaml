version: 1
title: Zigbee2MQTT radiator valve
role: sensor
source: The source code of Zigbee2MQTT's device converters, and its pages for these models.
notes:
  - Name the device in a zone, which takes the points that its model has. Flowset only reads; the valve keeps its own schedule.
  - Switch on last_seen in Zigbee2MQTT, and retain for each valve. Without them, old values look new, and a valve is unknown until it next speaks.
  - A valve counts as lost after 3 hours of silence; after 12 for Danfoss, Tuya and Wiser, which promise no interval.
  - Its sensor reads high beside a hot radiator. Where the valve can be fed a room sensor's reading, do that.
  - The Sonoff's opening degrees and its open_window are settings, and are not read. Nor is the TV02's open_window.
  - Danfoss and Wiser have no off; their lowest target stands for it. Aqara and the TV02 tell neither position nor call.
  - On the TS0601_thermostat, the mode heat holds the valve open; use auto. If a Tuya's position sticks, remove that point.
on_silence: Nothing is written to it.
fails_safe: true
parameters:
  friendly_name: {title: Friendly name, description: The valve's name in Zigbee2MQTT., example: bath valve}
  model:
    title: Model
    description: As Zigbee2MQTT shows it; Tuya's are sold under many brands.
    example: tuya-trv601
    choices:
      aqara-e1: {target: occupied_heating_setpoint, mode: system_mode, window: window_open, silence: 3h}
      bosch-ii: {target: occupied_heating_setpoint, position: pi_heating_demand, mode: operating_mode, window: window_detection, silence: 3h}
      danfoss-ally: {target: occupied_heating_setpoint, position: pi_heating_demand, call: heat_required, window: window_open_internal, silence: 12h}
      shelly-blu: {target: occupied_heating_setpoint, position: valve_position, mode: system_mode, silence: 3h}
      sonoff-trvzb: {target: occupied_heating_setpoint, call: running_state, mode: system_mode, silence: 3h}
      tuya-thermostat: {target: current_heating_setpoint, position: position, mode: system_mode, silence: 12h}
      tuya-thermostat-3: {target: current_heating_setpoint, call: running_state, mode: system_mode, silence: 12h}
      tuya-trv601: {target: current_heating_setpoint, position: position, call: running_state, mode: system_mode, window: window, silence: 12h}
      tuya-tv02: {target: current_heating_setpoint, mode: system_mode, silence: 12h}
      wiser: {target: occupied_heating_setpoint, position: pi_heating_demand, silence: 12h}
  prefix: {title: Topic prefix, description: Zigbee2MQTT's base topic., default: zigbee2mqtt}
device:
  valid_if: [bridge_online, online]
  max_age: "{silence}"
  points:
    bridge_online: {topic: "{prefix}/bridge/state", path: state}
    online: {topic: "{prefix}/{friendly_name}/availability", path: state}
    temperature: {topic: &state "{prefix}/{friendly_name}", path: local_temperature, unit: °C}
    target: {topic: *state, path: "{target}", unit: °C}
    position: {topic: *state, path: "{position}", unit: "%"}
    call: {topic: *state, path: "{call}", on_values: [heat, "true"], off_values: [idle, "false"]}
    enabled: {topic: *state, path: "{mode}", off_values: ["off", pause]}
    window: {topic: *state, path: "{window}", on_values: [open, external_open, "on", "true"]}
